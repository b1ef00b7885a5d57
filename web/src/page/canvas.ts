import { inside, make } from "../dom/elements";
import type { Picture, Spot } from "../engine/protocol";
import { showPicture } from "./tween";

export type SpotSetup = (element: HTMLElement, spot: () => Spot) => void;

/** A picture with real HTML controls over its spots. Those outlive frames, so focus and drags do too. */
export class Canvas {
  private readonly spots = new Map<string, { element: HTMLElement; spot: Spot }>();
  private readonly setups = new Map<Spot["kind"], SpotSetup[]>();
  private markup = "";

  constructor(private readonly root: HTMLElement) {}

  /** Registers what to do with each new spot of a kind. */
  onSpot(kind: Spot["kind"], setup: SpotSetup): void {
    this.setups.set(kind, [...(this.setups.get(kind) ?? []), setup]);
  }

  spot(kind: Spot["kind"], id = 0): HTMLElement | undefined {
    return [...this.spots.values()].find(({ spot }) => spot.kind === kind && spot.id === id)?.element;
  }

  show(picture: Picture, motion: number): void {
    if (picture.svg === this.markup) return;
    this.markup = picture.svg;
    this.root.style.setProperty("--ratio", String(picture.width / picture.height));
    showPicture(this.layer("picture"), this.layer("ghosts"), picture.svg, motion);

    const stale = new Set(this.spots.keys());
    let previous: HTMLElement | undefined;
    for (const spot of picture.spots) {
      const key = `${spot.kind} ${spot.id} ${spot.label !== ""}`;
      stale.delete(key);
      const entry = this.spots.get(key) ?? this.add(key, spot, previous);
      entry.spot = spot;
      previous = entry.element;
      if (spot.label) previous.setAttribute("aria-label", spot.label);
      Object.assign(previous.style, {
        left: `${(100 * spot.x) / picture.width}%`,
        top: `${(100 * spot.y) / picture.height}%`,
        width: `${(100 * spot.width) / picture.width}%`,
        height: `${(100 * spot.height) / picture.height}%`,
      });
    }
    for (const key of stale) {
      this.spots.get(key)?.element.remove();
      this.spots.delete(key);
    }
  }

  private layer(name: string): HTMLElement {
    return inside(this.root, `.${name}`, HTMLElement);
  }

  private add(key: string, spot: Spot, previous: HTMLElement | undefined) {
    const entry = { element: make(spot.label ? "button" : "div", `spot spot-${spot.kind}`), spot };
    this.spots.set(key, entry);
    if (previous) previous.after(entry.element);
    else this.layer("spots").prepend(entry.element);
    for (const setup of this.setups.get(spot.kind) ?? []) setup(entry.element, () => entry.spot);
    return entry;
  }
}
