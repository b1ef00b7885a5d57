import type { App } from "../app";
import { onClick, part } from "../dom/elements";
import { belongsToTarget } from "./keys";
import { surplus, type Visit } from "./visits";

/** Undo and redo, over every change of instance. */
export function setUpUndo(app: App): void {
  const visits: Visit[] = [];
  let present = -1;
  // Where the last press leads. It becomes the present only once it has opened, so a cancelled one changes nothing.
  let target = -1;

  const heading = () => (app.loading === "undo" ? target : present);

  const showButtons = () => {
    part("undo").setAttribute("aria-disabled", String(!visits[heading() - 1]));
    part("redo").setAttribute("aria-disabled", String(!visits[heading() + 1]));
  };

  const travel = (by: 1 | -1) => {
    const visit = visits[heading() + by];
    if (!visit) return;
    target = heading() + by;
    const { prices, pick, pair, at, step, zoom } = visit.view;
    app.attempt(app.open(visit.source, "undo", { prices, pick, pair, at, step, zoom, ...app.settings }));
  };

  app.on("intent", showButtons);
  app.on("instance", ({ source, state }, origin) => {
    if (origin === "undo") {
      present = target;
    } else if (origin !== "kept") {
      visits.splice(origin === "retyping" ? present : present + 1, Infinity, { source, view: state });
      visits.splice(0, surplus(visits));
      present = visits.length - 1;
    }
    showButtons();
  });
  app.on("frame", ({ instance, view }) => {
    visits[present] = { source: instance.source, view };
  });

  onClick("undo", () => travel(-1));
  onClick("redo", () => travel(1));
  document.addEventListener("keydown", (event) => {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y") || belongsToTarget(event)) return;
    event.preventDefault();
    travel(key === "y" || event.shiftKey ? 1 : -1);
  });
}
