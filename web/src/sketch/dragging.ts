import { part } from "../dom/elements";
import type { Spot } from "../engine/protocol";
import { clamp } from "../numbers";
import { centreOf, distance, grab, type Point } from "./marks";
import type { Sketch } from "./sketch";

/** A press that moves less than this is a click. A finger is less steady. */
const SLACK_PX = { mouse: 4, touch: 9 };
/** How far beyond its outline a vertex catches one that is dragged to it. */
const CATCH_PX = 5;
const HOME = { x: 0, y: 0 };

/** A dragged vertex follows the pointer. Over another it springs back, and the edge between the two shows instead. */
export function makeDraggable(
  sketch: Sketch,
  element: HTMLElement,
  spot: () => Spot,
  join: (from: number, to: number) => void,
): void {
  let pressed: Point | undefined;
  let dragged = false;
  let held: { picture: Element | null; shift: (by: Point) => void } | undefined;

  // A frame may arrive during a drag, and brings new elements.
  const shift = (by: Point) => {
    const picture = part("figure").querySelector(".picture svg");
    if (held?.picture !== picture) held = { picture, shift: grab(spot().id) };
    held?.shift(by);
  };

  const targetAt = (point: Point) => {
    const reach = CATCH_PX * sketch.pixel;
    return sketch.vertices.find(
      (other) => other.id !== spot().id && distance(point, centreOf(other)) < other.width / 2 + reach,
    );
  };

  const placeFor = (point: Point, from: Point): Point => {
    const { width = 0, height = 0 } = sketch.app.shown?.frame.figure ?? {};
    const [home, margin] = [centreOf(spot()), spot().height / 2];
    return {
      x: clamp(home.x + point.x - from.x, margin, width - margin),
      y: clamp(home.y + point.y - from.y, margin, height - margin),
    };
  };

  const letGo = () => {
    pressed = undefined;
    element.classList.remove("held");
    sketch.showGuide();
  };

  const cancel = () => {
    if (!pressed) return;
    letGo();
    held?.shift(HOME);
  };

  element.addEventListener("pointerdown", (event) => {
    dragged = false;
    if (event.button !== 0 || !event.isPrimary || !sketch.isOpen) return;
    pressed = sketch.pointOf(event);
    element.setPointerCapture(event.pointerId);
    sketch.forgetRefusal();
  });

  element.addEventListener("pointermove", (event) => {
    if (!pressed || !event.isPrimary) return;
    const point = sketch.pointOf(event);
    dragged ||= distance(point, pressed) > SLACK_PX[event.pointerType === "touch" ? "touch" : "mouse"] * sketch.pixel;
    if (!dragged) return;
    const [home, place, target] = [centreOf(spot()), placeFor(point, pressed), targetAt(point)];
    element.classList.add("held");
    sketch.showGuide(target && { from: home, to: centreOf(target) });
    shift(target ? HOME : { x: place.x - home.x, y: place.y - home.y });
  });

  element.addEventListener("pointerup", (event) => {
    const [from, vertex, point] = [pressed, spot().id, sketch.pointOf(event)];
    if (!from || !event.isPrimary) return;
    letGo();
    if (!dragged) return;
    const target = targetAt(point);
    if (target) return join(vertex, target.id);
    const [place, dropped] = [placeFor(point, from), held];
    // If the picture stays the same, or the move is refused, no frame puts the vertex back.
    const moved = sketch.edit(() => ({ action: "move", vertex, ...place })).finally(() => dropped?.shift(HOME));
    sketch.app.attempt(moved);
  });

  element.addEventListener("lostpointercapture", cancel);
  element.addEventListener("keydown", (event) => event.key === "Escape" && cancel());
  const dropClick = (event: MouseEvent) => dragged && event.detail > 0 && event.stopImmediatePropagation();
  element.addEventListener("click", dropClick, { capture: true });
}
