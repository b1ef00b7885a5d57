import { type Prices, pricesOf } from "../share/messages";
import { audience, onPeer, tell } from "./peers";

/** reveal.js keeps the speaker view's fragments in step with the audience's. This does the same for prices. */
export class SharedPrices {
  private readonly byFrame = new Map<string, Prices>();
  private readonly peers = new Set<Window>(audience ? [audience] : []);

  constructor(onHeard: (frame: string, prices: Prices) => void) {
    onPeer("deckJoined", (peer) => {
      this.peers.add(peer);
      for (const [frame, prices] of this.byFrame) tell(peer, { type: "deckPrices", frame, ...prices });
    });
    onPeer("deckPrices", (peer, fields) => {
      const prices = pricesOf(fields);
      if (!prices || typeof fields.frame !== "string") return;
      this.peers.add(peer); // the audience's window may have been reloaded
      this.set(fields.frame, prices, peer);
      onHeard(fields.frame, prices);
    });
  }

  get(frame: string): Prices | undefined {
    return this.byFrame.get(frame);
  }

  set(frame: string, prices: Prices, from?: Window): void {
    this.byFrame.set(frame, prices);
    for (const peer of this.peers) if (peer !== from) tell(peer, { type: "deckPrices", frame, ...prices });
  }
}
