import type { App } from "../app";
import { onClick, part } from "../dom/elements";
import { keyOf } from "../dom/keys";
import type { Shown } from "../shown";
import { belongsToTarget } from "./keys";
import { surplus, type Visit } from "./visits";

/** Undo and redo, over every change of instance and every gesture that changes a price. */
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
    // A change of prices is undone where it can be seen.
    const view = visit.source === visits[present]?.source ? "play" : app.settings.view;
    app.attempt(app.open(visit.source, "undo", { prices, pick, pair, at, step, zoom, ...app.settings, view }));
  };

  const add = (visit: Visit, place: number) => {
    visits.splice(place, Infinity, visit);
    visits.splice(0, surplus(visits));
    present = visits.length - 1;
  };

  app.on("intent", showButtons);
  app.on("instance", ({ source, state }, origin) => {
    if (origin === "undo") {
      present = target;
    } else if (origin !== "kept") {
      add({ source, view: state }, origin === "retyping" ? present : present + 1);
    }
    showButtons();
  });

  // One drag, or a run of keys in one control, is undone as a whole.
  let pricing = false;
  let before: Shown | undefined;
  for (const type of ["pointerdown", "focusin"]) {
    document.addEventListener(type, () => {
      pricing = false;
    });
  }
  app.on("frame", (shown) => {
    const { instance, view } = shown;
    const visit = { source: instance.source, view };
    if (instance !== before?.instance) {
      pricing = false;
    } else if (view.prices !== before.view.prices && !view.learn && !pricing) {
      pricing = true;
      add(visit, present + 1);
      showButtons();
    }
    visits[present] = visit;
    before = shown;
  });

  onClick("undo", () => travel(-1));
  onClick("redo", () => travel(1));
  document.addEventListener("keydown", (event) => {
    const key = keyOf(event);
    if (!(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y") || belongsToTarget(event)) return;
    event.preventDefault();
    travel(key === "y" || event.shiftKey ? 1 : -1);
  });
}
