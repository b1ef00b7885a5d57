/** What the plugin uses of reveal.js 4 to 6. */
export interface Deck {
  getRevealElement(): HTMLElement;
  getCurrentSlide(): HTMLElement | undefined;
  getSlideBackground(slide: HTMLElement): HTMLElement | undefined;
  getIndices(): { h: number; v: number; f: number | undefined };
  getConfig(): { fragments: boolean };
  isReady(): boolean;
  /** Version 4 only. */
  isPrintingPDF?(): boolean;
  /** From version 5 on. */
  isPrintView?(): boolean;
  isScrollView?(): boolean;
  on(event: string, listener: (event: Event) => void): void;
  navigateFragment(index: number): void;
  syncFragments(slide: HTMLElement): void;
  slide(h: number, v: number, f?: number): void;
  layout(): void;
  next(): void;
  prev(): void;
}

export const MOVES = ["slidechanged", "fragmentshown", "fragmenthidden"];

export const isPrinting = (deck: Deck): boolean => Boolean(deck.isPrintView?.() ?? deck.isPrintingPDF?.());

export const isScrolling = (deck: Deck): boolean => Boolean(deck.isScrollView?.());

/** Whether the first node starts before the second, which it also does if it contains it. */
export const precedes = (first: Node, second: Node): boolean =>
  (second.compareDocumentPosition(first) & Node.DOCUMENT_POSITION_PRECEDING) !== 0;

/** The fragment that the address named on loading. A deck that has started without it has rewritten the address. */
export function openingFragment(): number | undefined {
  const address = performance.getEntriesByType("navigation")[0]?.name ?? "";
  const index = /#\/?(?:\d+\/\d+|[^/]*[^\d/][^/]*)\/(\d+)$/.exec(address)?.[1];
  return index === undefined ? undefined : Number(index);
}
