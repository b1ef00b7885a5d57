import type { Call, Engine } from "./engine/client";
import type { Frame, Opened, Params, Source, View } from "./engine/protocol";

export interface Instance extends Opened {
  source: Source;
}

/** Where an instance came from, which decides what the field, the history and undo do about it. */
export type Origin = "address" | "typing" | "action" | "edit" | "undo";

export interface Shown {
  frame: Frame;
  view: View;
  instance: Instance;
  /** How long the change may take on screen, in milliseconds. */
  motion: number;
}

interface Events {
  instance: (instance: Instance, origin: Origin) => void;
  frame: (shown: Shown) => void;
  problem: (error: unknown) => void;
}

const STEP_MOTION_MS = 650;

const encoder = new TextEncoder();

export function sourceOf(input: string | Uint8Array): Source {
  return { input: typeof input === "string" ? encoder.encode(input) : input };
}

/** The one state of the page, and the loop that turns it into frames. */
export class App {
  shown: Shown | undefined;
  /** How the stage looks at the state. It is not part of a link. */
  readonly lens = { width: 1000, stacked: false, peek: -1 };
  private state: { instance: Instance; view: View } | undefined;
  private readonly listeners: { [K in keyof Events]: Events[K][] } = { instance: [], frame: [], problem: [] };
  private opening: { done: Promise<unknown>; abort: AbortController } | undefined;
  private drawing: Promise<void> | undefined;
  private nextMotion: number | undefined;
  private work = new AbortController();

  constructor(readonly engine: Engine) {}

  get view(): View | undefined {
    return this.state?.view;
  }

  on<K extends keyof Events>(event: K, listener: Events[K]): void {
    this.listeners[event].push(listener);
  }

  /** Lets a gesture's work run on its own, and shows its failure if it has one. */
  attempt(work: Promise<unknown>): void {
    work.catch((error: unknown) => {
      if (error instanceof DOMException && error.name === "AbortError") return;
      for (const listener of this.listeners.problem) listener(error);
    });
  }

  /** Shows an instance, overtaking any that is still being opened. On failure the one before stays. */
  async open(source: Source, origin: Origin, overrides: Partial<View> = {}): Promise<void> {
    // A script may be quicker than the address, whose view (embedded, say) it must not lose.
    if (!this.state && this.opening && origin === "action") await this.opening.done;
    this.opening?.abort.abort(new DOMException("A newer instance took this one's place.", "AbortError"));
    const abort = new AbortController();
    const start = {
      ...this.view,
      step: 0,
      at: 0,
      ...(origin === "edit" ? {} : { prices: "", pick: 1, pair: 0, zoom: 100 }),
    };
    const call = { op: "open", source, params: { ...start, ...overrides }, signal: abort.signal };
    const adopted = this.engine.json<Opened>(call).then((opened) => {
      abort.signal.throwIfAborted();
      this.adopt({ ...opened, source }, origin, overrides);
    });
    const opening = { abort, done: adopted.catch(() => {}) };
    this.opening = opening;
    try {
      await adopted;
    } finally {
      if (this.opening === opening) this.opening = undefined;
    }
    await this.redraw(origin === "address" ? 0 : STEP_MOTION_MS / 2);
  }

  private adopt(instance: Instance, origin: Origin, overrides: Partial<View>): void {
    let view = instance.state;
    if (instance.isLink && origin !== "address") {
      // A pasted link brings its state, but does not turn the page into a frame or back.
      const { embed = false, theme = "auto", phase = "", loop = false, code = false } = this.view ?? {};
      view = { ...view, embed, theme, phase, loop, code, autoplay: false, ...overrides };
    }
    this.state = { instance, view };
    this.lens.peek = -1;
    for (const listener of this.listeners.instance) listener(instance, origin);
  }

  /** Changes the view. Resolves when a frame at least as new is in the DOM. */
  set(changes: Partial<View>, motion?: number): Promise<void> {
    if (!this.state) return Promise.resolve();
    if ("step" in changes) this.lens.peek = -1;
    this.state = { ...this.state, view: { ...this.state.view, ...changes } };
    return this.redraw(motion ?? STEP_MOTION_MS * Math.min(1.5, 100 / this.state.view.speed));
  }

  redraw(motion = 0): Promise<void> {
    this.nextMotion = motion;
    this.drawing ??= this.drawUntilCurrent();
    return this.drawing;
  }

  /** Waits for what is being opened or drawn, and gives what then shows. */
  async settled(): Promise<Shown> {
    while (this.opening || this.drawing) await (this.opening?.done ?? this.drawing);
    if (!this.shown) throw new Error("No instance is on show. Load one first.");
    return this.shown;
  }

  /** A call about the instance on show, in the present view. */
  about(op: string, params: Params = {}): Call {
    if (!this.state) throw new Error("No instance is on show. Load one first.");
    return {
      op,
      params: { ...this.state.view, ...this.lens, ...params },
      source: this.state.instance.source,
      signal: this.work.signal,
    };
  }

  /** Stops long work, and keeps what is on show. */
  cancel(): void {
    const reason = new DOMException("The work was cancelled.", "AbortError");
    this.opening?.abort.abort(reason);
    this.work.abort(reason);
    this.work = new AbortController();
    if (this.shown) this.state = { instance: this.shown.instance, view: this.shown.view };
  }

  private async drawUntilCurrent(): Promise<void> {
    try {
      await Promise.resolve(); // lets the caller finish, and `drawing` be set, first
      while (this.nextMotion !== undefined) {
        while (this.opening) await this.opening.done;
        const { state, nextMotion: motion, shown } = this;
        this.nextMotion = undefined;
        if (!state) return;
        const { instance, view } = state;
        const sameResult =
          shown?.instance === instance && shown.view.rule === view.rule && shown.view.view === view.view;
        const frame = await this.engine.json<Frame>(this.about("frame", { table: sameResult ? "" : 1 }));
        if (this.state === state) this.state = { instance, view: { ...view, step: frame.step } };
        this.shown = { frame, instance, view: { ...view, step: frame.step }, motion };
        for (const listener of this.listeners.frame) listener(this.shown);
      }
    } finally {
      this.drawing = undefined;
    }
  }
}
