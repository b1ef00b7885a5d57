const SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉ᵢ₊";
const PLAIN = "0123456789i+";
const written = new WeakMap<Element, string>();

export function withoutSubscripts(text: string): string {
  return [...text].map((sign) => PLAIN[SUBSCRIPTS.indexOf(sign)] ?? sign).join("");
}

/** Sets text, never markup, with real subscripts. The same text again is left alone, so it is not read out twice. */
export function write(element: Element, text: string): void {
  if (written.get(element) === text) return;
  written.set(element, text);
  const pieces = text.split(new RegExp(`([${SUBSCRIPTS}]+)`)).map((piece, i) => {
    if (i % 2 === 0) return piece;
    const sub = document.createElement("sub");
    sub.textContent = withoutSubscripts(piece);
    return sub;
  });
  element.replaceChildren(...pieces.filter((piece) => piece !== ""));
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
