import { clamp } from "../numbers";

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
