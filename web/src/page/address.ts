import { type App, sourceOf } from "../app";
import { byId } from "../dom/elements";
import { settingsIn } from "../settings";
import type { Instance, Shown } from "../shown";
import { surplus, type Visit } from "./visits";

/** Safari throws after 100 writes in 30 seconds, so the address waits for an action to end. */
const SETTLE_MS = 400;

/** The fragment to open: the address's, else the one that a self-contained file was saved with. */
export function startingFragment(): string {
  return location.hash.slice(1) || byId("saved-state", HTMLMetaElement).content;
}

const isOmitted = (instance: Instance) => instance.head.includes("omitted");

const same = (a: Instance, b: Instance) => (isOmitted(a) ? a.source === b.source : a.head === b.head);

/** Tells history entries apart. Paths too long for the address can share a fragment, but not a token. */
const presentEntry = () => `${history.state} ${location.hash}`;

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

  const write = () => {
    clearTimeout(timer);
    if (!unwritten) return;
    const { shown, push } = unwritten;
    const { instance, frame, view } = shown;
    const fragment = `#${instance.head}${frame.tail}`;
    const token = isOmitted(instance) ? (!push && history.state) || Math.random() : null;
    try {
      history[push ? "pushState" : "replaceState"](token, "", fragment);
    } catch {
      // Refused for now or, in some sandboxes, for good.
    }
    if (location.hash !== fragment || history.state !== token) {
      if (window === parent) timer = window.setTimeout(write, 5 * SETTLE_MS);
      return;
    }
    [written, unwritten, known] = [shown, undefined, presentEntry()];
    if (!token) return;
    omitted.delete(token); // so that it counts as the newest
    omitted.set(token, { source: instance.source, view });
    for (const old of [...omitted.keys()].slice(0, surplus([...omitted.values()]))) omitted.delete(old);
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
      const chosen = JSON.stringify(settingsIn(shown.view)) !== JSON.stringify(settingsIn(instance.state));
      if (chosen || omitted.has(history.state)) unwritten = { shown, push: false };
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
    timer = window.setTimeout(write, SETTLE_MS);
  });

  const open = () => {
    [written, unwritten, known] = [undefined, undefined, presentEntry()];
    const visit = omitted.get(history.state);
    const source = visit?.source ?? { ...sourceOf(startingFragment()), fragment: true };
    app.attempt(app.open(source, "address", visit?.view));
  };
  // Only popstate comes between equal fragments, and only hashchange is promised for an edited one.
  addEventListener("popstate", open);
  addEventListener("hashchange", () => known !== presentEntry() && open());
  return open;
}
