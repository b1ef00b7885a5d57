// Finds the frames of a deck, in slides and behind them.
import { asksForEmbed } from "../share/messages";
import type { Deck } from "./deck";

/** An iframe, or a slide with a background frame, which reveal.js makes and discards as it likes. */
export class Place {
  constructor(
    private readonly deck: Deck,
    readonly element: HTMLElement,
    readonly slide: HTMLElement,
    readonly address: string,
  ) {}

  get frame(): HTMLIFrameElement | undefined {
    if (this.element instanceof HTMLIFrameElement) return this.element;
    return this.deck.getSlideBackground(this.slide)?.querySelector("iframe") ?? undefined;
  }

  /** Whether the address alone shows that the frame is ours. Any other has to say so. */
  get isKnown(): boolean {
    const page = new URL(this.address, document.baseURI);
    return /stackvc/i.test(page.pathname) || folderOf(page.href) === OWN_FOLDER;
  }

  /** reveal.js loads a lazy frame only as its slide shows, unloads it on leaving, and prints it blank. */
  keepLoaded(): void {
    const { frame } = this;
    if (this.element === frame) {
      for (const name of ["data-src", "data-lazy-loaded", "loading"]) frame.removeAttribute(name);
    } else {
      const background = this.deck.getSlideBackground(this.slide);
      background?.setAttribute("data-preload", "");
      if (background?.style.display === "none") return;
    }
    if (frame && !frame.hasAttribute("src")) frame.src = this.address;
  }
}

const folderOf = (address: string) => address.replace(/[?#].*/s, "").replace(/[^/]*$/, "");

const OWN_FOLDER = document.currentScript instanceof HTMLScriptElement ? folderOf(document.currentScript.src) : "";

function isEmbedLink(address: string): boolean {
  try {
    return asksForEmbed(new URL(address, document.baseURI).hash.slice(1));
  } catch {
    return false;
  }
}

/** Every frame that may be ours, in the order of the slides. */
export function findPlaces(deck: Deck): Place[] {
  const selector = ".slides section iframe, .slides section[data-background-iframe]";
  return [...deck.getRevealElement().querySelectorAll<HTMLElement>(selector)].flatMap((element) => {
    const address = element.dataset.backgroundIframe ?? element.dataset.src ?? element.getAttribute("src") ?? "";
    const slide = element.closest("section");
    const inNotes = element.closest("aside.notes");
    return slide && !inNotes && isEmbedLink(address) ? [new Place(deck, element, slide, address)] : [];
  });
}
