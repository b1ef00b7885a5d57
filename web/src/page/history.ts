import { type App, type Origin, type Shown, sourceOf } from "../app";
import { byId, onClick, part } from "../dom";
import type { Source, View } from "../engine/protocol";
import { belongsToTarget } from "./keys";

/** Safari throws after 100 writes in 30 seconds, so the address waits for an action to end. */
const SETTLE_MS = 400;
const UNDO_DEPTH = 200;
const UNDO_BYTES = 48 << 20;

/** Returns a test for whether an instance is a new one, or only another keystroke of the last. */
function burstTracker(): (origin: Origin) => boolean {
  let typing = false;
  for (const event of ["change", "blur"]) {
    part("instance").addEventListener(event, () => {
      typing = false;
    });
  }
  return (origin) => {
    const continues = typing && origin === "typing";
    typing = origin === "typing";
    return !continues;
  };
}

/** The fragment to open: the address's, else the one that a self-contained file was saved with. */
export function startingFragment(): string {
  return location.hash.slice(1) || byId("saved-state", HTMLMetaElement).content;
}

/** Keeps the address in step with the state, and the other way round. Returns a way to open the address. */
export function setUpAddress(app: App): () => void {
  const startsAnew = burstTracker();
  // A path too long for the address can still be gone back to, for as long as undo holds it.
  const omitted = new Map<unknown, WeakRef<Source>>();
  let pending: "push" | "adopt" | undefined;
  let written = "";
  let timer = 0;

  const write = ({ instance, frame }: Shown) => {
    const fragment = instance.head + frame.tail;
    if (fragment === written) {
      pending = undefined;
      return;
    }
    const token = instance.head.includes("omitted") ? Math.random() : null;
    if (token) omitted.set(token, new WeakRef(instance.source));
    // Inside a frame, entries would clog the Back button of the page around it.
    const push = pending === "push" && window === parent && !written.startsWith(`${instance.head}&`);
    try {
      history[push || (token && pending === "push") ? "pushState" : "replaceState"](token, "", `#${fragment}`);
    } catch {
      // Refused for now or, in some sandboxes, for good. The next write tries again.
    }
    if (location.hash.slice(1) === fragment) [written, pending] = [fragment, undefined];
    else if (window === parent) timer = window.setTimeout(() => app.shown && write(app.shown), 5 * SETTLE_MS);
  };

  let latest: Source | undefined;
  app.on("instance", (instance, origin) => {
    latest = instance.source;
    if (origin === "address") pending = "adopt";
    if (startsAnew(origin) && origin !== "address") pending = "push";
  });
  app.on("frame", (shown) => {
    if (shown.instance.source !== latest || shown.view.embed) return;
    clearTimeout(timer);
    if (pending === "adopt") [written, pending] = [shown.instance.head + shown.frame.tail, undefined];
    else if (pending === "push") write(shown);
    else timer = window.setTimeout(() => write(shown), SETTLE_MS);
  });

  const open = () => {
    clearTimeout(timer);
    written = "";
    const source = omitted.get(history.state)?.deref() ?? { ...sourceOf(startingFragment()), fragment: true };
    app.attempt(app.open(source, "address"));
  };
  addEventListener("hashchange", open);
  return open;
}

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
