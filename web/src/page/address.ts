import { type App, sourceOf } from "../app";
import { byId } from "../dom/elements";
import type { View } from "../engine/protocol";
import { settingsIn } from "../settings";
import type { Instance, Shown } from "../shown";
import { surplus, type Visit } from "./visits";

/** Safari throws after 100 writes in 30 seconds, so the address waits for an action to end. */
const SETTLE_MS = 400;

/**
 * Browsers list every address that a page writes in their history. So each time that the address has followed a move
 * within an instance, it waits twice as long for the next, up to this. It catches up when the person turns away.
 */
const LONGEST_WAIT_MS = 30_000;

/** A history entry's state. `latest` is the fragment to which its address has not caught up. */
const entryState = (): { token?: number | undefined; latest?: string } => history.state ?? {};

/** The fragment to open: the history entry's, else the one that a self-contained file was saved with. */
export function startingFragment(): string {
  return entryState().latest || location.hash.slice(1) || byId("saved-state", HTMLMetaElement).content;
}

const isOmitted = (instance: Instance) => instance.head.includes("omitted");

const same = (a: Instance, b: Instance) => (isOmitted(a) ? a.source === b.source : a.head === b.head);

const fragmentOf = ({ instance, frame }: Shown) => instance.head + frame.tail;

const sameSettings = (a: View, b: View) => JSON.stringify(settingsIn(a)) === JSON.stringify(settingsIn(b));

/** Whether only the step, the prices or the like differ. A stop of the course counts as a page of its own. */
const isMove = (from: Shown, to: Shown) =>
  same(from.instance, to.instance) && sameSettings(from.view, to.view) && !to.view.learn;

/** Tells history entries apart. Paths too long for the address can share a fragment, but not a token. */
const presentEntry = () => `${entryState().token} ${location.hash}`;

/** Keeps the address in step with the state, and the other way round. Returns a way to open the address. */
export function setUpAddress(app: App): () => void {
  /** The paths that the address cannot hold, by the token in their history entry. */
  const omitted = new Map<unknown, Visit>();
  /** What the present entry stands for. Nothing, from a move in the history until the entry has opened. */
  let written: Shown | undefined;
  let unwritten: { shown: Shown; push: boolean } | undefined;
  /** Whether keystrokes have an entry of their own. A first one that changes nothing, such as a space, makes none. */
  let typingHere = false;
  let known = presentEntry();
  let timer = 0;
  let moveWait = SETTLE_MS;

  const write = () => {
    clearTimeout(timer);
    if (!unwritten) return;
    const { shown, push } = unwritten;
    const fragment = `#${fragmentOf(shown)}`;
    const token = isOmitted(shown.instance) ? (!push && entryState().token) || Math.random() : undefined;
    try {
      history[push ? "pushState" : "replaceState"]({ token }, "", fragment);
    } catch {
      // Refused for now or, in some sandboxes, for good.
    }
    if (location.hash !== fragment || entryState().token !== token) {
      if (window === parent) timer = window.setTimeout(write, 5 * SETTLE_MS);
      return;
    }
    moveWait = written && isMove(written, shown) ? Math.min(2 * moveWait, LONGEST_WAIT_MS) : SETTLE_MS;
    [written, unwritten, known] = [shown, undefined, presentEntry()];
    keepOmitted(shown);
  };

  const keepOmitted = ({ instance, view }: Shown) => {
    const { token } = entryState();
    if (!token) return;
    omitted.delete(token); // so that it counts as the newest
    omitted.set(token, { source: instance.source, view });
    for (const old of [...omitted.keys()].slice(0, surplus([...omitted.values()]))) omitted.delete(old);
  };

  /** While the address waits, the entry's state has the place, for a reload or a return. */
  const settle = () => {
    if (!unwritten || !written || !isMove(written, unwritten.shown) || moveWait === SETTLE_MS) return write();
    try {
      history.replaceState({ ...entryState(), latest: fragmentOf(unwritten.shown) }, "");
    } catch {
      // The address itself is tried next.
    }
    keepOmitted(unwritten.shown);
    timer = window.setTimeout(write, moveWait - SETTLE_MS);
  };

  app.on("instance", (instance, origin) => {
    const { shown } = app;
    if (!shown || shown.view.embed) return;
    const before = unwritten?.shown ?? written;
    const unchanged = before !== undefined && same(before.instance, instance);
    const typedOver = origin === "retyping" && typingHere && before !== undefined;
    typingHere = typedOver || !unchanged;
    if (origin === "address") {
      written = shown;
      // An address stays as it was typed, unless something else was chosen while it opened.
      const chosen = !sameSettings(shown.view, instance.state);
      const { token, latest } = entryState();
      if (chosen || latest || omitted.has(token)) unwritten = { shown, push: false };
    } else if (!unchanged && !typedOver) {
      write(); // the entry that is left gets its last step
      // Inside a frame, entries would clog the Back button of the page around it.
      unwritten = { shown, push: window === parent };
      write();
    }
  });
  app.on("frame", (shown) => {
    // An entry that has not opened is another instance's, and must not be written over.
    if (shown.view.embed || !(written || unwritten)) return;
    if (unwritten || !written || !same(written.instance, shown.instance) || written.frame.tail !== shown.frame.tail)
      unwritten = { shown, push: unwritten?.push ?? false };
    clearTimeout(timer);
    timer = window.setTimeout(settle, SETTLE_MS);
  });
  // On the way to the address bar, a bookmark or another app.
  addEventListener("blur", write);
  document.addEventListener("visibilitychange", write);
  document.documentElement.addEventListener("mouseleave", write);

  const open = () => {
    [written, unwritten, known] = [undefined, undefined, presentEntry()];
    moveWait = SETTLE_MS;
    const visit = omitted.get(entryState().token);
    const source = visit?.source ?? { ...sourceOf(startingFragment()), fragment: true };
    app.attempt(app.open(source, "address", visit?.view));
  };
  // Only popstate comes between equal fragments, and only hashchange is promised for an edited one.
  addEventListener("popstate", open);
  addEventListener("hashchange", () => known !== presentEntry() && open());
  return open;
}
