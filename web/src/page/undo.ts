import type { App } from "../app";
import { onClick, part } from "../dom";
import type { Source, View } from "../engine/protocol";
import { belongsToTarget } from "./keys";
import { burstTracker } from "./typing";

const UNDO_DEPTH = 200;
const UNDO_BYTES = 48 << 20;

/** Undo and redo, over every change of instance. */
export function setUpUndo(app: App): void {
  type Entry = { source: Source; view: View };
  const startsAnew = burstTracker();
  const past: Entry[] = [];
  const future: Entry[] = [];
  let present: Entry | undefined;

  const showButtons = () => {
    part("undo").setAttribute("aria-disabled", String(past.length === 0));
    part("redo").setAttribute("aria-disabled", String(future.length === 0));
  };

  const travel = (from: Entry[], to: Entry[]) => {
    const entry = from.pop();
    if (!entry || !present) return;
    to.push(present);
    present = entry;
    const { prices, pick, pair, at, step } = entry.view;
    const { rule = "corrected", view = "watch", predict = false } = app.view ?? {};
    app.attempt(app.open(entry.source, "undo", { prices, pick, pair, at, step, rule, view, predict }));
  };

  app.on("instance", (instance, origin) => {
    if (startsAnew(origin) && origin !== "undo" && present) past.push(present);
    if (origin !== "undo") future.length = 0;
    present = { source: instance.source, view: instance.state };
    let bytes = past.reduce((sum, entry) => sum + entry.source.input.length, 0);
    while (past.length > UNDO_DEPTH || (bytes > UNDO_BYTES && past.length > 1))
      bytes -= past.shift()?.source.input.length ?? 0;
    showButtons();
  });
  app.on("frame", ({ instance, view }) => {
    if (present?.source === instance.source) present.view = view;
  });

  onClick("undo", () => travel(past, future));
  onClick("redo", () => travel(future, past));
  document.addEventListener("keydown", (event) => {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y") || belongsToTarget(event)) return;
    event.preventDefault();
    if (key === "y" || event.shiftKey) travel(future, past);
    else travel(past, future);
  });
}
