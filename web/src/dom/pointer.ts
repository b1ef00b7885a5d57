import { clamp } from "../numbers";

/** A finger that has moved less than this may still be tapping, or starting to scroll. */
const SLOP_PX = 8;

/**
 * Calls back for a press on the element and for each move until the release. Where the element lets the page
 * scroll, a finger counts only once it has set off sideways, or has tapped. `only` names one type of pointer.
 */
export function onDrag(element: HTMLElement, move: (event: PointerEvent) => void, only?: "touch"): void {
  let start = { x: 0, y: 0 };
  let gesture: "undecided" | "drag" | "scroll" = "scroll";
  element.addEventListener("pointerdown", (event) => {
    if (event.button !== 0 || (only && event.pointerType !== only)) return;
    element.setPointerCapture(event.pointerId);
    start = { x: event.clientX, y: event.clientY };
    const mayScroll = event.pointerType !== "mouse" && getComputedStyle(element).touchAction !== "none";
    gesture = mayScroll ? "undecided" : "drag";
    if (event.pointerType === "mouse") move(event);
  });
  element.addEventListener("pointermove", (event) => {
    if (!element.hasPointerCapture(event.pointerId)) return;
    const across = Math.abs(event.clientX - start.x);
    const down = Math.abs(event.clientY - start.y);
    if (gesture === "undecided" && Math.max(across, down) > SLOP_PX) gesture = across > down ? "drag" : "scroll";
    if (gesture === "drag") move(event);
  });
  element.addEventListener("pointerup", (event) => {
    if (event.pointerType !== "mouse" && gesture !== "scroll") move(event);
    gesture = "scroll";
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
