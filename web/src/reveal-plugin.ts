// Lets a reveal.js deck drive embedded frames. The slide holds an empty fragment for each step, so
// clicker, keys, speaker view and the deck's address all work as they do for any fragment.
import { type FrameState, fieldsOf, send } from "./share/messages";

interface Deck {
  getRevealElement(): HTMLElement;
  getCurrentSlide(): HTMLElement | undefined;
  isPrintView(): boolean;
  isReady(): boolean;
  on(event: string, listener: () => void): void;
  navigateFragment(index: number): void;
  syncFragments(slide: HTMLElement): void;
  next(): void;
  prev(): void;
}

/** The deck waits this long for its frames to say how many steps they have. Later ones still join. */
const WAIT_FOR_FRAMES_MS = 6000;

class Embedded {
  readonly ready: Promise<void>;
  private announceReady = () => {};
  private state: FrameState | undefined;
  private markers: HTMLElement[] = [];
  private awaited: number | undefined;
  private following = false;

  constructor(
    private readonly deck: Deck,
    readonly frame: HTMLIFrameElement,
  ) {
    this.ready = new Promise((resolve) => {
      this.announceReady = resolve;
    });
    // reveal.js unloads lazy frames when their slide is left, and prints them blank.
    if (frame.dataset.src) frame.src = frame.dataset.src;
    frame.removeAttribute("data-src");
    send(frame.contentWindow, { type: "attach" });
  }

  private get slide(): HTMLElement | null {
    return this.frame.closest("section");
  }

  private get isCurrent(): boolean {
    return this.slide === this.deck.getCurrentSlide();
  }

  hear(fields: Record<string, unknown>): void {
    const { type, step, first, last } = fields;
    if (type === "error") this.announceReady();
    if (type === "key") {
      // The presenter has gone back to the clicker, so the deck takes the focus, and with it all its keys.
      this.frame.blur();
      window.focus();
      this.deck[fields.direction === "next" ? "next" : "prev"]();
    }
    if (type !== "ready" && type !== "state") return;
    if (typeof step !== "number" || typeof first !== "number" || typeof last !== "number") return;
    const joining = type === "ready" || !this.state;
    const view = fields.view === "play" ? "play" : "watch";
    this.state = { step, first, last, view, playing: fields.playing === true, autoplay: fields.autoplay === true };
    if (type === "ready") {
      // The frame has started afresh, perhaps because the print view moved it, and knows nothing sent before.
      this.awaited = undefined;
      send(this.frame.contentWindow, { type: "attach" });
    }
    this.placeMarkers(this.state);
    if (joining || !this.isCurrent) this.lead();
    else if (this.awaited === undefined) this.follow(step - first);
    if (this.awaited === step) this.awaited = undefined;
    this.announceReady();
  }

  /** A frame that plays by itself, or is for setting prices, takes no clicks. Nor does a printed one. */
  private placeMarkers({ first, last, autoplay, view }: FrameState): void {
    const wanted = autoplay || view === "play" || this.deck.isPrintView() ? 0 : Math.min(last - first, 2000);
    if (wanted === this.markers.length || !this.slide) return;
    for (const marker of this.markers) marker.remove();
    this.markers = Array.from({ length: wanted }, () =>
      Object.assign(document.createElement("span"), { className: "fragment" }),
    );
    this.frame.after(...this.markers);
    if (this.deck.isReady()) this.deck.syncFragments(this.slide);
  }

  /** Brings the frame to the step that the deck's fragments stand at. */
  lead(): void {
    if (!this.state || this.following) return;
    const { first, last, view, playing } = this.state;
    let step = first + this.markers.filter((marker) => marker.classList.contains("visible")).length;
    if (this.deck.isPrintView() && view === "watch") {
      step = last;
    } else if (!this.isCurrent) {
      if (playing) send(this.frame.contentWindow, { type: "pause" });
      return;
    } else if (this.markers.length === 0) {
      return;
    }
    if (step === (this.awaited ?? this.state.step)) return;
    this.awaited = step;
    send(this.frame.contentWindow, { type: "goTo", step });
  }

  /** Brings the deck's fragments to where the frame's own controls have gone. */
  private follow(shown: number): void {
    if (!this.isCurrent || this.markers.length === 0) return;
    const indexOf = (marker: HTMLElement | undefined) => Number(marker?.dataset.fragmentIndex);
    if (shown === this.markers.filter((marker) => marker.classList.contains("visible")).length) return;
    this.following = true;
    this.deck.navigateFragment(
      shown > 0 ? indexOf(this.markers[shown - 1] ?? this.markers.at(-1)) : indexOf(this.markers[0]) - 1,
    );
    this.following = false;
  }
}

function init(deck: Deck): Promise<unknown> {
  const frames = deck
    .getRevealElement()
    .querySelectorAll<HTMLIFrameElement>('iframe[src*="embed=1"], iframe[data-src*="embed=1"]');
  const all = [...frames].map((frame) => new Embedded(deck, frame));
  addEventListener("message", ({ source, data }: MessageEvent<unknown>) => {
    const fields = fieldsOf(data);
    if (fields) all.find(({ frame }) => frame.contentWindow === source)?.hear(fields);
  });
  for (const event of ["ready", "slidechanged", "fragmentshown", "fragmenthidden"]) {
    deck.on(event, () => {
      for (const embedded of all) embedded.lead();
    });
  }
  const patience = new Promise((resolve) => setTimeout(resolve, WAIT_FOR_FRAMES_MS));
  return Promise.race([Promise.all(all.map(({ ready }) => ready)), patience]);
}

const plugin = { id: "stackvc", init };
Object.assign(window, { RevealStackvc: plugin });

declare const Reveal: { registerPlugin(plugin: unknown): void } | undefined;
if (typeof Reveal !== "undefined") Reveal.registerPlugin(plugin);
