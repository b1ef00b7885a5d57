// The speaker view holds two copies of the deck, for the present step and the next. Each talks to the
// audience's window, and to no other.
import { type Choice, fieldsOf } from "../share/messages";

type Message =
  | { type: "deckJoined" | "deckMoved" }
  | { type: "deckAt"; h: number; v: number; f: number | undefined }
  | { type: "deckChoice"; frame: string; choice: Choice };

/** Set only in a copy. */
export const audience: Window | null = /receiver/i.test(location.search) ? parent.opener : null;

export function tell(peer: Window, message: Message): void {
  peer.postMessage({ stackvc: 1, ...message }, "*");
}

export function onPeer(type: Message["type"], listener: (peer: Window, fields: Record<string, unknown>) => void): void {
  addEventListener("message", ({ source, data }: MessageEvent<unknown>) => {
    const fields = fieldsOf(data);
    // Messages to a window come from windows, and these properties can be read across origins.
    const peer = source as Window | null;
    if (fields?.type === type && peer && (peer === audience || peer.parent?.opener === window)) listener(peer, fields);
  });
}
