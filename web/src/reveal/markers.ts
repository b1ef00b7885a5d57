import { type Deck, isScrolling, precedes } from "./deck";
import type { Place } from "./places";

const HOLDER = "stackvc-steps";

const indexOf = (fragment: Element | null | undefined) => Number(fragment?.getAttribute("data-fragment-index"));

const lastIndexOf = (fragments: Element[]) => fragments.reduce((last, one) => Math.max(last, indexOf(one)), -1);

/** The empty fragments that stand for one frame's steps, and their place among the slide's own. */
export class Markers {
  private readonly holder: Element;

  constructor(
    private readonly deck: Deck,
    private readonly place: Place,
  ) {
    // Leaving the scroll view rebuilds the slides from their markup, markers included.
    const { element, slide } = place;
    const found = element === slide ? slide.querySelector(`:scope > .${HOLDER}.behind`) : element.nextElementSibling;
    this.holder = found?.matches(`.${HOLDER}`) ? found : document.createElement("span");
    this.holder.setAttribute("hidden", "");
    this.holder.className = element === slide ? `${HOLDER} behind` : HOLDER;
  }

  get count(): number {
    return this.holder.childElementCount;
  }

  get shown(): number {
    return this.holder.querySelectorAll(".visible").length;
  }

  /** The deck keeps its number of clicks from the slide's start or, with `fromEnd`, to the slide's end. */
  resize(count: number, fromEnd: boolean): void {
    const { deck, holder } = this;
    const { element, slide } = this.place;
    const growth = count - this.count;
    if (element === slide) slide.append(holder);
    else element.after(holder);
    deck.syncFragments(slide);

    const all = [...slide.querySelectorAll(".fragment")];
    const reached = lastIndexOf(all.filter((one) => one.matches(".visible"))) + (fromEnd ? growth : 0);
    const before = all.filter((one) => one === element || precedes(one, element));
    const start = this.count > 0 ? indexOf(holder.firstElementChild) : lastIndexOf(before) + 1;
    for (const one of all) {
      if (indexOf(one) >= start) one.setAttribute("data-fragment-index", String(indexOf(one) + growth));
    }

    const current = deck.getCurrentSlide();
    const isPast = current !== undefined && precedes(slide, current);
    holder.replaceChildren(
      ...Array.from({ length: count }, (_, i) => {
        const marker = document.createElement("span");
        marker.className = (slide === current ? start + i <= reached : isPast) ? "fragment visible" : "fragment";
        marker.dataset.fragmentIndex = String(start + i);
        return marker;
      }),
    );

    if (isScrolling(deck)) this.measureScrollView();
    else if (slide === current)
      deck.navigateFragment(Math.max(-1, Math.min(reached, lastIndexOf([...slide.querySelectorAll(".fragment")]))));
  }

  /** Moves the deck, which is on this slide, to where so many markers show. */
  show(shown: number): void {
    const clicks = shown - this.shown;
    const index = indexOf(this.holder.firstElementChild) + shown - 1;
    // In the scroll view the scroll position decides, and would undo the move.
    for (let i = 0; isScrolling(this.deck) && i < Math.abs(clicks); i++) this.deck[clicks > 0 ? "next" : "prev"]();
    this.deck.navigateFragment(index);
  }

  /** Each fragment is a screen of scrolling, so new ones on an earlier slide would push the present one away. */
  private measureScrollView(): void {
    const page = this.deck.getCurrentSlide()?.closest(".scroll-page");
    const top = () => page?.getBoundingClientRect().top ?? 0;
    const before = top();
    this.deck.layout();
    this.deck
      .getRevealElement()
      .closest(".reveal-viewport")
      ?.scrollBy(0, top() - before);
  }
}
