/** Finds an element that the page's HTML is known to have. */
export function byId<T extends HTMLElement>(id: string, type: new () => T): T {
  return inside(document, `#${id}`, type);
}

export function inside<T extends Element>(root: ParentNode, selector: string, type: new () => T): T {
  const element = root.querySelector(selector);
  if (!(element instanceof type)) throw new Error(`The page has no ${selector}.`);
  return element;
}

export const part = (id: string): HTMLElement => byId(id, HTMLElement);

export function onClick(id: string, action: () => void): void {
  part(id).addEventListener("click", action);
}

export function make<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  className = "",
  text = "",
): HTMLElementTagNameMap[K] {
  const element = document.createElement(tag);
  if (className) element.className = className;
  write(element, text);
  return element;
}

const SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉ᵢ₊";
const PLAIN = "0123456789i+";
const written = new WeakMap<Element, string>();

/** Sets text, never markup, with real subscripts. The same text again is left alone, so it is not read out twice. */
export function write(element: Element, text: string): void {
  if (written.get(element) === text) return;
  written.set(element, text);
  const pieces = text.split(new RegExp(`([${SUBSCRIPTS}]+)`)).map((piece, i) => {
    if (i % 2 === 0) return piece;
    const sub = document.createElement("sub");
    sub.textContent = [...piece].map((sign) => PLAIN[SUBSCRIPTS.indexOf(sign)]).join("");
    return sub;
  });
  element.replaceChildren(...pieces.filter((piece) => piece !== ""));
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export const clamp = (value: number, low: number, high: number): number => Math.min(Math.max(value, low), high);

/** The next of some rising levels, from a value that need not be one of them. Past the last, the value stays. */
export function nextLevel(levels: number[], value: number, by: 1 | -1): number {
  return (by > 0 ? levels.find((level) => level > value) : levels.findLast((level) => level < value)) ?? value;
}

export const count = (value: number): string => value.toLocaleString("en-US");

/** Calls back for a press on the element and for each move until the release. */
export function onDrag(element: HTMLElement, move: (event: PointerEvent) => void): void {
  element.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    element.setPointerCapture(event.pointerId);
    // A finger may be starting to scroll the page, so it counts only once it moves or lifts.
    if (event.pointerType !== "touch") move(event);
  });
  element.addEventListener("pointermove", (event) => {
    const scrolling =
      event.pointerType === "touch" &&
      getComputedStyle(element).touchAction !== "none" &&
      Math.abs(event.movementY) > Math.abs(event.movementX);
    if (element.hasPointerCapture(event.pointerId) && !scrolling) move(event);
  });
  element.addEventListener("pointerup", (event) => {
    if (event.pointerType === "touch") move(event);
  });
}

/** Where the pointer is within an element, as shares from its bottom left corner. */
export function shareOf(event: PointerEvent, element: Element): { x: number; y: number } {
  const box = element.getBoundingClientRect();
  return {
    x: clamp((event.clientX - box.left) / box.width, 0, 1),
    y: clamp((box.bottom - event.clientY) / box.height, 0, 1),
  };
}

/** Runs one job at a time. Of those that come meanwhile only the last is kept, which suits a drag. */
export function latestOnly(): (job: () => Promise<void>) => Promise<void> {
  let next: (() => Promise<void>) | undefined;
  let busy = false;
  return async (job) => {
    next = job;
    if (busy) return;
    busy = true;
    try {
      while (next) {
        const current = next;
        next = undefined;
        await current();
      }
    } finally {
      busy = false;
    }
  };
}
