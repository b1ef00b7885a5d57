import { clamp } from "../numbers";
import { type Choice, type FrameState, send, stateOf } from "../share/messages";
import { type Deck, isPrinting, isScrolling } from "./deck";
import { Markers } from "./markers";
import type { Place } from "./places";

const MOST_CLICKS = 2000;

/** A frame that gives no sign of life for this long stops taking clicks. It may still join later. */
const PATIENCE_MS = 10_000;

/** Keeps one frame and the deck at the same step. */
export class Embedded {
  private readonly markers: Markers;
  private state: FrameState | undefined;
  /** The step before the first click: the one that the link names. */
  private start = 0;
  /** The step that the frame was last sent to, until it reports being there. */
  private awaited: number | undefined;
  private starting: boolean;
  private patience: number | undefined;
  /** Whether the deck got to its place by clicks back from the slide's end, so that it counts from there. */
  private enteredFromBehind = false;
  private shownBefore = 0;

  constructor(
    private readonly deck: Deck,
    readonly place: Place,
    private readonly onChange: () => void,
  ) {
    this.markers = new Markers(deck, place);
    this.starting = place.isKnown && !/[#&](autoplay=(1|true)|view=play)/.test(place.address);
    this.attach();
  }

  private get isCurrent(): boolean {
    return this.place.slide === this.deck.getCurrentSlide();
  }

  attach(): void {
    send(this.place.frame?.contentWindow, { type: "attach" });
  }

  show(choice: Choice): void {
    const frame = this.place.frame?.contentWindow;
    send(frame, choice.type === "prices" ? { ...choice, type: "setPrices" } : { ...choice, type: "setTrip" });
  }

  /** Brings the markers up to date with the frame, and says whether they changed. */
  placeMarkers(): boolean {
    if (this.state || this.place.isKnown || isPrinting(this.deck)) this.place.keepLoaded();
    if (this.starting && this.place.frame?.src) {
      this.patience ??= window.setTimeout(() => this.stopWaiting(), PATIENCE_MS);
    }
    const { count, shown } = this.markers;
    const jumped = Math.abs(shown - this.shownBefore) > 1;
    if (jumped || shown === 0 || shown === MOST_CLICKS) this.enteredFromBehind = shown === MOST_CLICKS;
    this.shownBefore = shown;
    if (count === this.clicks()) return false;
    this.markers.resize(this.clicks(), this.enteredFromBehind);
    this.enteredFromBehind = false;
    return true;
  }

  /** Brings the frame to the step that the deck's fragments stand at. */
  lead(): void {
    if (!this.state) return;
    const { last, view, playing } = this.state;
    const step = this.awaited ?? this.state.step;
    const { count, shown } = this.markers;
    if (playing && !this.isCurrent) send(this.place.frame?.contentWindow, { type: "pause" });
    let wanted = step;
    if (isPrinting(this.deck)) wanted = view === "watch" ? last : step;
    else if (count > 0 && (!this.isCurrent || shown !== this.clicksTo(step))) wanted = this.start + shown;
    if (wanted === step) return;
    this.awaited = wanted;
    send(this.place.frame?.contentWindow, { type: "goTo", step: wanted });
  }

  hear(fields: Record<string, unknown>): void {
    const state = stateOf(fields);
    if (state) this.adopt(state, fields.type === "ready");
    else if (fields.type === "loading") clearTimeout(this.patience);
    else if (fields.type === "error") this.stopWaiting();
    else if (fields.type === "key") {
      // The presenter has gone back to the clicker, so the deck takes the focus, and with it all its keys.
      this.place.frame?.blur();
      window.focus();
      this.deck[fields.direction === "next" ? "next" : "prev"]();
    }
  }

  /** A frame is fresh again whenever reveal.js moves it, and then knows nothing that it was told. */
  private adopt(state: FrameState, fresh: boolean): void {
    const before = fresh ? undefined : this.state;
    const { step, first, last } = state;
    this.state = state;
    if (fresh) this.attach();
    if (!before) {
      [this.start, this.awaited] = [step, undefined];
    } else if (first !== before.first || last !== before.last) {
      [this.start, this.awaited] = [clamp(this.start, first, step), undefined];
      this.placeMarkers();
    }
    const movedByItself = before && before.step !== step && this.awaited === undefined;
    if (this.awaited === step) this.awaited = undefined;
    if (movedByItself && this.isCurrent && this.clicksTo(step) !== this.markers.shown) {
      this.markers.show(this.clicksTo(step));
    }
    this.onChange();
  }

  private stopWaiting(): void {
    this.starting = false;
    this.onChange();
  }

  private clicksTo(step: number): number {
    return clamp(step - this.start, 0, this.markers.count);
  }

  /**
   * A frame that is starting takes all the clicks that it could come to need. So no click, address or
   * speaker view gets past it meanwhile, and the deck need not wait for it.
   */
  private clicks(): number {
    if (isPrinting(this.deck) || !this.deck.getConfig().fragments) return 0;
    if (!this.state) return this.starting && !isScrolling(this.deck) ? MOST_CLICKS : 0;
    const { last, autoplay, view } = this.state;
    return autoplay || view === "play" ? 0 : Math.min(last - this.start, MOST_CLICKS);
  }
}
