import type { App } from "../app";
import { clamp } from "../numbers";

/** A step stays up long enough to take in its sentence. */
const dwellMs = (sentence: string, speed: number) => ((1200 + 18 * sentence.length) * 100) / speed;

/** Moves through the steps, by hand or on a timer. */
export class Player {
  playing = false;
  /** Says whether something must be done before the story goes on. `asked` is true for a person's own press. */
  holds: (asked: boolean) => boolean = () => false;
  private readonly listeners: (() => void)[] = [];
  private timer = 0;
  private timed = "";

  constructor(private readonly app: App) {
    app.on("instance", () => this.pause());
    // Its steps would count as choices made during the load.
    app.on("intent", () => app.loading && this.pause());
    app.on("problem", () => this.pause());
    app.on("frame", () => this.schedule());
  }

  onChange(listener: () => void): void {
    this.listeners.push(listener);
  }

  goTo(step: number, motion?: number): Promise<void> {
    this.pause();
    return this.show(step, motion);
  }

  step(by: 1 | -1): Promise<void> {
    if (this.app.view?.trip) {
      this.pause();
      return this.moveInTrip(by);
    }
    if (by > 0 && this.holds(true)) return Promise.resolve();
    return this.goTo((this.app.view?.step ?? 0) + by);
  }

  /** Opens a side trip from the step on show. Stepping off either end of it returns there. */
  openTrip(trip: string): Promise<void> {
    this.pause();
    return this.app.set({ view: "watch", trip, frame: 0, at: 0 });
  }

  closeTrip(): Promise<void> {
    return this.app.set({ trip: "", frame: 0, at: 0 });
  }

  /** Goes to the start of the next phase, or back to the start of this one or the one before. */
  phase(by: 1 | -1): Promise<void> {
    const step = this.app.view?.step ?? 0;
    const starts = this.app.shown?.frame.phases.map((phase) => phase.first) ?? [];
    return this.goTo(
      by > 0 ? (starts.find((first) => first > step) ?? Infinity) : (starts.findLast((first) => first < step) ?? 0),
    );
  }

  /** `dwell` lets the present step be read first, as it should be when nobody pressed Play. */
  play(dwell = false): void {
    if (this.playing || !this.app.shown || this.holds(!dwell)) return;
    this.setPlaying(true);
    if (dwell) this.schedule();
    else this.advance();
  }

  pause(): void {
    if (this.playing) this.setPlaying(false);
  }

  toggle(): void {
    if (this.playing) this.pause();
    else this.play();
  }

  private setPlaying(playing: boolean): void {
    this.playing = playing;
    this.timed = "";
    clearTimeout(this.timer);
    for (const listener of this.listeners) listener();
  }

  private show(step: number, motion?: number): Promise<void> {
    const { firstStep = 0, lastStep = 0 } = this.app.shown?.frame ?? {};
    return this.app.set({ step: clamp(step, firstStep, lastStep), at: 0, view: "watch" }, motion);
  }

  private moveInTrip(by: 1 | -1): Promise<void> {
    const frame = (this.app.view?.frame ?? 0) + by;
    const frames = this.app.shown?.frame.trip?.frames ?? Infinity;
    return frame < 0 || frame >= frames ? this.closeTrip() : this.app.set({ frame, at: 0 });
  }

  private advance(): void {
    const step = this.app.view?.step ?? 0;
    this.timed = "";
    if (this.app.view?.trip) this.app.attempt(this.moveInTrip(1));
    else this.app.attempt(this.show(step === this.app.shown?.frame.lastStep ? 0 : step + 1));
  }

  private schedule(): void {
    if (!this.playing || !this.app.shown) return;
    const { frame, view } = this.app.shown;
    const ended = frame.step === frame.lastStep && !view.loop && !view.trip;
    const moment = `${frame.step} ${view.trip} ${view.frame} ${view.speed}`;
    if (view.view !== "watch" || this.holds(false) || ended) {
      this.pause();
    } else if (this.timed !== moment) {
      this.timed = moment;
      clearTimeout(this.timer);
      // The other view may have been chosen, and not be drawn yet.
      const due = () => (this.app.view?.view === "watch" ? this.advance() : this.pause());
      this.timer = window.setTimeout(due, dwellMs(frame.sentence, view.speed));
    }
  }
}
