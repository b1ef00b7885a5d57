import { showBelow } from "../dom/dialog";
import { byId, onClick, part } from "../dom/elements";
import { messageOf, write } from "../dom/text";
import { Refusal } from "../engine/client";
import { nameOf } from "../page/editor";
import type { Edge } from "./marks";
import type { Sketch } from "./sketch";

const VERTEX_RADIUS_PX = 20;

/** Returns a way to open the small form that gives an edge other ends, or removes it. */
export function setUpEdgeEditor(sketch: Sketch): (edge: Edge) => void {
  const dialog = byId("edge-editor", HTMLDialogElement);
  const choosers = [byId("edge-from", HTMLSelectElement), byId("edge-to", HTMLSelectElement)];
  let ends: Edge["ends"] = [0, 0];

  const edit = async (action: string) => {
    const [vertex, other] = ends;
    const text = choosers.map(({ value }) => value).join(" ");
    try {
      await sketch.edit(() => ({ action, vertex, other, text }));
    } catch (error) {
      if (!(error instanceof Refusal && dialog.open)) throw error;
      write(part("edge-problem"), messageOf(error));
    }
  };

  part("edge-form").addEventListener("submit", (event) => {
    event.preventDefault();
    sketch.app.attempt(edit("rejoin"));
  });
  onClick("edge-remove", () => sketch.app.attempt(edit("cut")));
  dialog.addEventListener("close", () => sketch.showGuide());
  sketch.app.on("instance", () => dialog.close());

  return (edge) => {
    ends = edge.ends;
    for (const [end, chooser] of choosers.entries()) {
      chooser.replaceChildren(...sketch.vertices.map((spot) => new Option(nameOf(spot), String(spot.id))));
      chooser.value = String(ends[end]);
    }
    write(part("edge-problem"), "");
    sketch.showGuide(edge);
    const { x, y, width, height } = sketch.guide.getBoundingClientRect();
    showBelow(dialog, new DOMRect(x, y, width, height + VERTEX_RADIUS_PX));
  };
}
