import { type Choice, choiceOf } from "../share/messages";
import { audience, onPeer, tell } from "./peers";

/**
 * reveal.js keeps the speaker view's fragments in step with the audience's. This does the same for what a person
 * chooses inside a frame: prices and side trips.
 */
export class Mirror {
  private readonly byFrame = new Map<string, Choice[]>();
  private readonly peers = new Set<Window>(audience ? [audience] : []);

  constructor(onHeard: (frame: string, choice: Choice) => void) {
    onPeer("deckJoined", (peer) => {
      this.peers.add(peer);
      for (const [frame, choices] of this.byFrame) {
        for (const choice of choices) tell(peer, { type: "deckChoice", frame, choice });
      }
    });
    onPeer("deckChoice", (peer, fields) => {
      const choice = choiceOf(Object(fields.choice));
      if (!choice || typeof fields.frame !== "string") return;
      this.peers.add(peer); // the audience's window may have been reloaded
      this.set(fields.frame, choice, peer);
      onHeard(fields.frame, choice);
    });
  }

  /** The latest choice of each type. */
  get(frame: string): Choice[] {
    return this.byFrame.get(frame) ?? [];
  }

  set(frame: string, choice: Choice, from?: Window): void {
    this.byFrame.set(frame, [...this.get(frame).filter(({ type }) => type !== choice.type), choice]);
    for (const peer of this.peers) if (peer !== from) tell(peer, { type: "deckChoice", frame, choice });
  }
}
