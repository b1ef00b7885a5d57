import type { App } from "../app";
import { type Choice, type Prices, pricesOf, type SideTrip, send, sideTripOf } from "./messages";

/** A person's prices and side trips, as a frame exchanges them with its parent. */
export class Choices {
  /** What the parent knows of, by type, so that its own choices are not reported back to it. */
  private readonly agreed = new Map<Choice["type"], string>();

  constructor(private readonly app: App) {}

  /** Notes the choices on show, and tells a parent that listens of those that have changed. */
  report(listens: boolean): void {
    const view = { ...this.app.view };
    const prices = pricesOf(view);
    const trip = sideTripOf(view);
    if (prices && this.agree("prices", prices) && listens) send(parent, { type: "prices", ...prices });
    if (trip && this.agree("trip", placeIn(trip)) && listens) send(parent, { type: "trip", ...trip });
  }

  async setPrices(prices: Prices): Promise<void> {
    // Asked first, since what the engine refuses must not become the state.
    await this.app.engine.json(this.app.about("frame", { ...prices, view: "play" }));
    this.agree("prices", prices);
    await this.app.set(prices, 0);
  }

  /** A frame at another step, such as the speaker's preview of the next, stays as it is. */
  async setTrip(trip: SideTrip): Promise<void> {
    const applies = () => this.app.view?.step === trip.step;
    if (!applies()) return;
    await this.app.engine.json(this.app.about("frame", trip));
    if (!applies()) return;
    this.agree("trip", placeIn(trip));
    await this.app.set({ ...placeIn(trip), at: 0 });
  }

  /** Says whether this differs from what was agreed before. */
  private agree(type: Choice["type"], choice: object): boolean {
    const before = this.agreed.get(type);
    this.agreed.set(type, JSON.stringify(choice));
    return before !== undefined && before !== this.agreed.get(type);
  }
}

const placeIn = ({ trip, frame }: SideTrip) => ({ trip, frame });
