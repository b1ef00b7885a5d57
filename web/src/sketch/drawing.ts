import type { App } from "../app";
import { byId, onClick, part } from "../dom/elements";
import { keyOf } from "../dom/keys";
import { write } from "../dom/text";
import type { Params } from "../engine/call";
import type { Spot } from "../engine/protocol";
import { nameOf } from "../page/editor";
import type { Stage } from "../page/stage";
import { makeDraggable } from "./dragging";
import { setUpEdgeEditor } from "./edge-editor";
import { centreOf, edgesOfFigure } from "./marks";
import { Sketch } from "./sketch";

/** How near a press must be to an edge to mean it. */
const EDGE_REACH_PX = { mouse: 8, touch: 14 };
/** How far Shift and an arrow move a vertex, in the figure's units. */
const NUDGE = 20;
const NUDGES: Record<string, [x: number, y: number]> = {
  ArrowLeft: [-NUDGE, 0],
  ArrowRight: [NUDGE, 0],
  ArrowUp: [0, -NUDGE],
  ArrowDown: [0, NUDGE],
};

/** Draw your own: the tab, its buttons, and the gestures and keys on the sketch. */
export function setUpDrawing(app: App, stage: Stage): void {
  const sketch = new Sketch(app, stage.figure);
  const editEdge = setUpEdgeEditor(sketch);
  /** The vertex whose editor was opened last, and the one that waits for the other end of its edge. */
  let selected: Spot | undefined;
  let joining: Spot | undefined;

  const add = async (params: Params<"edit">) => sketch.focus(await sketch.edit(() => params));

  // Joining neighbours again leads to their edge, which a keyboard could not reach otherwise.
  const join = (from: number, to: number) => {
    const edge = edgesOfFigure().find(({ ends }) => ends.includes(from) && ends.includes(to));
    if (edge) editEdge(edge);
    else app.attempt(sketch.join(from, to));
  };

  const setJoining = (from: Spot | undefined) => {
    joining = from;
    sketch.showGuide();
    const prompt = from && `Select the other end of the edge from ${nameOf(from)}. Esc or a free place cancels.`;
    write(part("sentence"), prompt ?? app.shown?.frame.sentence ?? "");
  };

  const endJoining = (from: Spot, to: Spot) => {
    setJoining(undefined);
    if (from.id !== to.id) join(from.id, to.id);
  };

  const nudge = (vertex: number, [dx, dy]: [number, number]) =>
    sketch.edit(() => {
      const spot = sketch.vertices[vertex - 1];
      const { x, y } = spot ? centreOf(spot) : { x: 0, y: 0 };
      return { action: "move", vertex, x: x + dx, y: y + dy };
    });

  const onKey = (event: KeyboardEvent, spot: Spot) => {
    selected = spot;
    if (!sketch.isOpen || event.ctrlKey || event.metaKey || event.altKey) return;
    const by = event.shiftKey ? NUDGES[event.key] : undefined;
    if (by) app.attempt(nudge(spot.id, by));
    else if (keyOf(event) !== "j") return;
    else if (joining) endJoining(joining, spot);
    else setJoining(spot);
    event.preventDefault();
    event.stopImmediatePropagation();
  };

  const onSelect = (event: Event, spot: Spot) => {
    selected = spot;
    if (!joining) return;
    event.stopImmediatePropagation();
    endJoining(joining, spot);
  };

  stage.figure.onSpot("vertex", (element, spot) => {
    makeDraggable(sketch, element, spot, join);
    // These capture, so that they come before the editor's.
    element.addEventListener("keydown", (event) => onKey(event, spot()), { capture: true });
    element.addEventListener("click", (event) => onSelect(event, spot()), { capture: true });
    const preview = () => joining && sketch.showGuide({ from: centreOf(joining), to: centreOf(spot()) });
    for (const type of ["focus", "pointerenter"]) element.addEventListener(type, preview);
  });

  stage.figure.onSpot("sketch", (element) => {
    let reach = EDGE_REACH_PX.mouse;
    element.addEventListener("pointerdown", ({ pointerType }) => {
      reach = EDGE_REACH_PX[pointerType === "touch" ? "touch" : "mouse"];
    });
    element.addEventListener("pointermove", (event) => {
      if (event.pointerType === "touch") return;
      const point = sketch.pointOf(event);
      const edge = joining ? undefined : sketch.edgeAt(point, EDGE_REACH_PX.mouse);
      element.classList.toggle("on-edge", edge !== undefined);
      sketch.showGuide(joining ? { from: centreOf(joining), to: point } : edge);
    });
    element.addEventListener("pointerleave", () => byId("edge-editor", HTMLDialogElement).open || sketch.showGuide());
    element.addEventListener("click", (event) => {
      if (joining) return setJoining(undefined);
      if (sketch.forgetRefusal()) return;
      const point = sketch.pointOf(event);
      const edge = sketch.edgeAt(point, reach);
      if (edge) editEdge(edge);
      else app.attempt(add({ action: "addAt", ...point }));
    });
  });

  document.addEventListener("keydown", ({ key }) => {
    if (key !== "Escape") return;
    if (joining) setJoining(undefined);
    sketch.forgetRefusal();
  });

  onClick("view-draw", () => app.attempt(app.set({ view: "draw", at: 0 })));
  onClick("draw-add", () => app.attempt(add({ action: "add" })));
  onClick("draw-tidy", () => app.attempt(sketch.edit(() => ({ action: "tidy" }), true)));
  onClick("draw-blank", () => app.attempt(sketch.edit(() => ({ action: "blank" }), true)));
  onClick("editor-join", () => {
    byId("editor", HTMLDialogElement).close();
    setJoining(selected);
  });

  app.on("intent", () => part("view-draw").setAttribute("aria-pressed", String(app.settings.view === "draw")));
  app.on("instance", () => {
    joining = undefined;
    sketch.showGuide();
  });
  app.on("frame", ({ instance, view }) => {
    if (joining) setJoining(sketch.isOpen ? sketch.vertices[joining.id - 1] : undefined);
    part("view-draw").hidden = !instance.shape.draws;
    part("draw").hidden = view.view !== "draw";
    part("editor-join").hidden = !sketch.isOpen;
    part("draw-add").hidden = !sketch.isOpen;
  });
}
