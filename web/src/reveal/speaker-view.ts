// The speaker view opens at the start of the slide, perhaps before its markers are there, and reports
// that to the audience's window as a move. So the audience tells it where to stand, and stays put
// until it has really moved.
import { fieldsOf } from "../share/messages";
import { type Deck, MOVES } from "./deck";
import { audience, onPeer, tell } from "./peers";

export function keepSpeakerViewInStep(deck: Deck): void {
  if (audience) join(deck, audience);
  else receive(deck);
}

function join(deck: Deck, audience: Window): void {
  const showsPresent = /postMessageEvents=true/.test(location.search);
  onPeer("deckAt", (_, { h, v, f }) => {
    if (typeof h !== "number" || typeof v !== "number") return;
    deck.slide(h, v, typeof f === "number" ? f : undefined);
    if (!showsPresent) return deck.next();
    for (const event of MOVES) deck.on(event, () => tell(audience, { type: "deckMoved" }));
  });
  const greet = () => tell(audience, { type: "deckJoined" });
  if (deck.getRevealElement().matches(".ready")) greet();
  else deck.on("ready", greet);
}

function receive(deck: Deck): void {
  let view: MessageEventSource | null = null;
  let settling = false;
  addEventListener("message", ({ source, data }: MessageEvent<unknown>) => {
    if (typeof data === "string" && data.includes('"reveal-notes"') && source !== view)
      [view, settling] = [source, true];
    // The notes plugin of version 4 parses every message as JSON, and would throw on ours.
    if (fieldsOf(data)) Object.defineProperty(data, "toString", { value: () => JSON.stringify(data), writable: true });
  });
  onPeer("deckJoined", (copy) => tell(copy, { type: "deckAt", ...deck.getIndices() }));
  onPeer("deckMoved", () => {
    settling = false;
  });
  deck.on("beforeslidechange", (change) => {
    if (!settling || !view || Reflect.get(view, "closed")) return;
    const { h, v } = deck.getIndices();
    if (Reflect.get(change, "indexh") === h && Reflect.get(change, "indexv") === v) change.preventDefault();
  });
}
