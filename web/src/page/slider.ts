import { onDrag } from "../dom/pointer";
import { clamp } from "../numbers";

type Gesture = "key" | "slide";

/** The width of the thumb, as in side.css. Its centre travels from half a thumb in. */
const THUMB_REM = 1.3;

/** Reports the positions that a person gives a range input, and returns a way to move its thumb. */
export function watchSlider(range: HTMLInputElement, report: (gesture: Gesture, position: number) => void) {
  let gesture: Gesture = "key";
  let shown = 0;
  // The browser moves the thumb as soon as a finger lands, also one that goes on to scroll. So that is taken back,
  // and a finger is followed here.
  let touched = false;

  range.addEventListener("keydown", () => {
    gesture = "key";
  });
  range.addEventListener("pointerdown", (event) => {
    gesture = "slide";
    touched = event.pointerType === "touch";
  });
  for (const type of ["touchend", "touchcancel"]) {
    range.addEventListener(type, () => {
      touched = false;
    });
  }
  range.addEventListener("input", () => {
    if (touched) range.valueAsNumber = shown;
    else report(gesture, range.valueAsNumber);
  });
  const follow = (event: PointerEvent) => {
    const { left, width } = range.getBoundingClientRect();
    const thumb = THUMB_REM * Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
    const share = clamp((event.clientX - left - thumb / 2) / (width - thumb), 0, 1);
    report("slide", Math.round(share * Number(range.max)));
  };
  onDrag(range, follow, "touch");

  return (position: number): void => {
    shown = position;
    range.valueAsNumber = position;
  };
}
