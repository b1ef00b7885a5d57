import type { Source } from "./engine/call";
import type { Engine } from "./engine/client";
import type { Lens, View } from "./engine/protocol";
import { DEFAULT_SETTINGS, numberedAlike, renumbering, type Settings } from "./settings";
import { embeddingOf } from "./share/embed-keys";
import type { Origin, Shown } from "./shown";

const ARRIVAL_MOTION_MS = 325;

/**
 * A source that takes time to get, such as a file's. It takes its turn when it is asked for, not when it arrives,
 * and may bring a part of the view.
 */
export type LateSource = (signal: AbortSignal) => Promise<Source & { view?: Partial<View> }>;

/** What an opening reads of the page, which may change while it waits. */
interface Host {
  readonly engine: Engine;
  readonly view: View | undefined;
  readonly settings: Settings;
  readonly lens: Lens;
}

/** An instance on its way to the page. */
export class Opening {
  readonly abort = new AbortController();
  /** Resolves when it has ended, however it did. */
  done: Promise<unknown> = Promise.resolve();
  private chosen: Partial<Settings> = {};

  /** `before` is one that it waits for, and is given up with. */
  constructor(
    readonly origin: Origin,
    private readonly before?: Opening,
  ) {
    const { signal } = this.abort;
    signal.addEventListener("abort", () => before?.abort.abort(signal.reason));
  }

  /** What is chosen meanwhile counts for more than the view that the instance brings. */
  choose(settings: Partial<Settings>): void {
    this.chosen = { ...this.chosen, ...settings };
    this.before?.choose(settings);
  }

  /** Reads an instance and draws its first frame, with no change to the page. */
  async prepare(app: Host, given: Source | LateSource, overrides: Partial<View>): Promise<Shown> {
    const { origin } = this;
    const { signal } = this.abort;
    await this.before?.done;
    signal.throwIfAborted();
    const source: Awaited<ReturnType<LateSource>> = typeof given === "function" ? await given(signal) : given;
    const fresh = { step: 0, at: 0, ...(origin === "edit" ? {} : { prices: "", pick: 1, pair: 0, zoom: 100 }) };
    const params = { ...app.view, ...app.settings, ...fresh, ...overrides, ...source.view };
    const instance = { ...(await app.engine.json({ op: "open", source, params, signal })), source };
    let brought = instance.state;
    if (instance.isLink && origin !== "address") {
      // A pasted link brings its state, but does not turn the page into a frame or back.
      brought = { ...brought, ...embeddingOf(app.view), autoplay: false, theme: app.settings.theme };
    }
    const fixed = instance.hasRules ? {} : { rule: DEFAULT_SETTINGS.rule };
    if (instance.isLink) brought = { ...brought, ...overrides, ...fixed };

    // Drawn again for as long as choices or the stage change under it.
    for (;;) {
      const { chosen } = this;
      const view = { ...brought, ...chosen, ...fixed };
      if (view.view === "draw" && (view.embed || !instance.shape.draws)) view.view = "watch";
      if (!numberedAlike(view, brought)) {
        const params = { ...brought, ...renumbering(brought, view) };
        view.step = await app.engine.json({ op: "switch", source, params, signal });
      }
      const first = { ...view, ...app.lens, peek: -1, table: true };
      const frame = await app.engine.json({ op: "frame", source, params: first, signal });
      const motion = origin === "address" ? 0 : ARRIVAL_MOTION_MS;
      if (chosen === this.chosen && first.width === app.lens.width && first.stacked === app.lens.stacked)
        return { frame, instance, view: { ...view, step: frame.step }, motion };
    }
  }
}
