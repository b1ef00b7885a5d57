import type { Call, Op, Params, Source } from "./engine/call";
import { type Engine, Refusal } from "./engine/client";
import type { Lens, View } from "./engine/protocol";
import { type LateSource, Opening } from "./opening";
import { DEFAULT_SETTINGS, numberedAlike, renumbering, settingsIn } from "./settings";
import type { Instance, Origin, Shown } from "./shown";

interface Events {
  /** Another instance is on show. Its first frame follows at once. */
  instance: [instance: Instance, origin: Origin];
  frame: [shown: Shown];
  /** `settings`, `loading` or `stale` may have changed. These do not wait for a frame. */
  intent: [];
  problem: [error: unknown];
}

const STEP_MOTION_MS = 650;
const NOTHING_SHOWN = "No instance is on show. Load one first.";

const encoder = new TextEncoder();

export function sourceOf(input: string | Uint8Array): Source {
  return { input: typeof input === "string" ? encoder.encode(input) : input };
}

const overtaken = () => new DOMException("A newer instance took this one's place.", "AbortError");

/**
 * The one state of the page, and the loop that turns it into frames.
 * An instance is opened whole or not at all: nothing hears of it until its first frame is there.
 */
export class App {
  shown: Shown | undefined;
  /** The view that is wanted, which may be ahead of the one on show. Its step counts in the numbering on show. */
  view: View | undefined;
  settings = DEFAULT_SETTINGS;
  /** Whether the instance last asked for failed to open, so that the one on show is an earlier one. */
  stale = false;
  /** How the stage looks at the state. It is not part of a link. */
  readonly lens: Lens = {
    width: 1000,
    stacked: false,
    peek: -1,
    replies: "",
    camera: "",
    refusedFrom: 0,
    refusedTo: 0,
  };
  private readonly listeners: { [K in keyof Events]: ((...args: Events[K]) => void)[] } = {
    instance: [],
    frame: [],
    intent: [],
    problem: [],
  };
  private opening: Opening | undefined;
  private drawing: Promise<void> | undefined;
  private nextMotion: number | undefined;
  private work = new AbortController();

  constructor(readonly engine: Engine) {}

  /** The origin of the instance that is being opened, if one is. */
  get loading(): Origin | undefined {
    return this.opening?.origin;
  }

  on<K extends keyof Events>(event: K, listener: (...args: Events[K]) => void): void {
    this.listeners[event].push(listener);
  }

  /** Lets a gesture's work run on its own, and shows its failure if it has one. */
  attempt(work: Promise<unknown>): void {
    work.catch((error: unknown) => {
      if (!(error instanceof DOMException && error.name === "AbortError")) this.emit("problem", error);
    });
  }

  /** Shows an instance, overtaking any that is still being opened. On failure the one before stays. */
  async open(source: Source | LateSource, origin: Origin, overrides: Partial<View> = {}): Promise<void> {
    const earlier = this.opening;
    // An edit builds on the edit before. And a script may be quicker than the address, whose view it must not lose.
    const follows = origin === "edit" ? earlier?.origin === "edit" : origin === "action" && !this.shown;
    const overtakes = earlier !== undefined && !follows;
    if (overtakes) earlier.abort.abort(overtaken());
    const opening = new Opening(origin, follows ? earlier : undefined);
    this.opening = opening;
    const ended = opening.prepare(this, source, overrides).then(
      (shown) => {
        opening.abort.signal.throwIfAborted();
        this.adopt(shown, opening);
      },
      (error: unknown) => {
        opening.abort.signal.throwIfAborted();
        // A refused edit asked for no other instance, and until the first opens, the page shows the address's own.
        const harmless = origin === "edit" ? error instanceof Refusal : origin === "address" && !this.shown;
        this.endOpening(opening, this.stale || overtakes || !harmless);
        throw error;
      },
    );
    opening.done = ended.catch(() => {});
    this.emit("intent");
    await ended;
  }

  /** Gives up on the instance last asked for, and goes on with the one on show. */
  keep(): void {
    if (!this.shown) return;
    this.opening?.abort.abort(overtaken());
    this.endOpening(this.opening, false);
    this.emit("instance", this.shown.instance, "kept");
    this.emit("frame", this.shown);
  }

  /** Changes the view. Resolves when a frame at least as new is in the DOM. */
  set(changes: Partial<View>, motion?: number): Promise<void> {
    const leavesPlace = ["step", "view", "rule", "why"].some((key) => key in changes);
    if (leavesPlace || "trip" in changes) this.lens.peek = -1;
    this.opening?.choose(settingsIn(changes));
    this.want(leavesPlace ? { trip: "", frame: 0, ...changes } : changes);
    return this.redraw(motion ?? STEP_MOTION_MS * Math.min(1.5, 100 / this.settings.speed));
  }

  redraw(motion = 0): Promise<void> {
    this.nextMotion = motion;
    this.drawing ??= this.drawUntilCurrent();
    return this.drawing;
  }

  /** Waits for what is being opened or drawn, and gives what then shows. */
  async settled(): Promise<Shown> {
    while (this.opening || this.drawing) await (this.opening?.done ?? this.drawing);
    if (!this.shown) throw new Error(NOTHING_SHOWN);
    return this.shown;
  }

  /** Asks something about the instance on show. The answer is dropped if another has taken its place by then. */
  async whileShown<T>(ask: () => Promise<T>): Promise<T> {
    const instance = this.shown?.instance;
    if ((await this.settled()).instance !== instance) throw overtaken();
    const answer = await ask();
    if ((await this.settled()).instance !== instance) throw overtaken();
    return answer;
  }

  /** A call about the instance on show, in the present view. */
  about<O extends Op>(op: O, params: NoInfer<Params<O>>): Call<O> {
    if (!this.shown) throw new Error(NOTHING_SHOWN);
    const { source } = this.shown.instance;
    return { op, params: { ...this.view, ...this.lens, ...params }, source, signal: this.work.signal };
  }

  /** Stops the instance that is being opened, or else the work on the one on show. */
  cancel(): void {
    const reason = new DOMException("The work was cancelled.", "AbortError");
    if (this.opening) {
      this.opening.abort.abort(reason);
      this.endOpening(this.opening, true);
      return;
    }
    this.work.abort(reason);
    this.work = new AbortController();
    this.nextMotion = undefined;
    // These two need no work, so there is nothing about them to cancel.
    const { theme, speed } = this.settings;
    this.want({ ...this.shown?.view, theme, speed });
  }

  private emit<K extends keyof Events>(event: K, ...args: Events[K]): void {
    for (const listener of this.listeners[event]) listener(...args);
  }

  private want(changes: Partial<View>): void {
    this.view &&= { ...this.view, ...changes };
    this.settings = { ...this.settings, ...settingsIn(changes) };
    this.emit("intent");
  }

  private endOpening(opening: Opening | undefined, stale: boolean): void {
    if (this.opening === opening) this.opening = undefined;
    this.stale = stale;
    this.emit("intent");
  }

  private adopt(shown: Shown, opening: Opening): void {
    this.shown = shown;
    this.view = shown.view;
    this.settings = { ...this.settings, ...settingsIn(shown.view) };
    this.lens.peek = -1;
    this.nextMotion = undefined;
    this.endOpening(opening, false);
    this.emit("instance", shown.instance, opening.origin);
    this.emit("frame", shown);
  }

  private async drawUntilCurrent(): Promise<void> {
    try {
      await Promise.resolve(); // lets the caller finish, and `drawing` be set, first
      while (this.nextMotion !== undefined) {
        if (this.opening) await this.opening.done;
        else await this.draw(this.nextMotion);
      }
    } finally {
      this.drawing = undefined;
    }
  }

  private async draw(motion: number): Promise<void> {
    const { shown, view } = this;
    this.nextMotion = undefined;
    if (!shown || !view) return;
    const switching = !numberedAlike(view, shown.view);
    const step = switching ? await this.engine.json(this.about("switch", renumbering(shown.view, view))) : view.step;
    const table = switching || view.view !== shown.view.view;
    // A change of rule or of why renumbers the steps, so it starts again if anything else was asked for meanwhile.
    const outdated = () => switching && (this.view !== view || this.opening !== undefined);
    const frame = outdated() ? undefined : await this.engine.json(this.about("frame", { step, table }));
    if (!frame || outdated()) {
      this.nextMotion ??= motion;
      return;
    }
    this.shown = { frame, instance: shown.instance, view: { ...view, step: frame.step }, motion };
    if (this.view === view) this.view = this.shown.view;
    this.emit("frame", this.shown);
  }
}
