// The frame protocol of docs/embedding.md. Both the page and the reveal.js plugin speak it.

export type Command =
  | { type: "goTo"; step: number }
  | { type: "load"; input: string }
  | { type: "next" | "previous" | "play" | "pause" | "getState" | "attach" };

export interface FrameState {
  step: number;
  first: number;
  last: number;
  playing: boolean;
  autoplay: boolean;
  view: "watch" | "play";
}

export type Report =
  | ({ type: "ready" | "state" } & FrameState)
  | { type: "key"; direction: "next" | "previous" }
  | { type: "error"; message: string };

export function send(target: Window | null, message: Command | Report): void {
  // A sandboxed frame has no origin to name, and nothing here is secret.
  target?.postMessage({ stackvc: 1, ...message }, "*");
}

/** The fields of a message in this protocol, or nothing for anyone else's. */
export function fieldsOf(data: unknown): Record<string, unknown> | undefined {
  return typeof data === "object" && data !== null && Reflect.get(data, "stackvc") === 1 ? { ...data } : undefined;
}
