import type { Deck } from "./deck";

/**
 * The print view copies a slide for each of its fragments, frame and all. Gives a way to spare a slide
 * that: its fragments pass for plain content until the pages are made, and then show.
 */
export function singlePages(deck: Deck): (slide: HTMLElement) => void {
  const disguised: Element[] = [];
  deck.on("pdf-ready", () => {
    for (const fragment of disguised.splice(0)) {
      fragment.classList.add("fragment");
      fragment.classList.toggle("visible", !fragment.matches(".fade-out"));
    }
  });
  return (slide) => {
    if (slide.closest(".pdf-page")) return;
    for (const fragment of slide.querySelectorAll(".fragment")) {
      fragment.classList.remove("fragment");
      disguised.push(fragment);
    }
  };
}
