import { type App, type Shown, sourceOf } from "../app";
import { byId } from "../dom";
import type { Source } from "../engine/protocol";
import { burstTracker } from "./typing";

/** Safari throws after 100 writes in 30 seconds, so the address waits for an action to end. */
const SETTLE_MS = 400;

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
