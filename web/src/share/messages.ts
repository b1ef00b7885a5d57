// The frame protocol of docs/embedding.md. Both the page and the reveal.js plugin speak it.

export type Command =
  | { type: "goTo"; step: number }
  | { type: "load"; input: string }
  | ({ type: "setPrices" } & Prices)
  | ({ type: "setTrip" } & SideTrip)
  | { type: "next" | "previous" | "play" | "pause" | "getState" | "attach" };

export interface FrameState {
  step: number;
  first: number;
  last: number;
  playing: boolean;
  autoplay: boolean;
  view: "watch" | "play";
}

/** A person's own prices, and the vertices on the charts, as a link writes them. */
export interface Prices {
  prices: string;
  pick: number;
  pair: number;
}

/** The side trip that is open on a step, as a link writes it. With none, `trip` is empty. */
export interface SideTrip {
  step: number;
  trip: string;
  frame: number;
}

/** What a person has chosen inside a frame. */
export type Choice = ({ type: "prices" } & Prices) | ({ type: "trip" } & SideTrip);

export type Report =
  | ({ type: "ready" | "state" } & FrameState)
  | Choice
  | { type: "loading" }
  | { type: "key"; direction: "next" | "previous" }
  | { type: "error"; message: string };

export function send(target: Window | null | undefined, message: Command | Report): void {
  // A sandboxed frame has no origin to name, and nothing here is secret.
  target?.postMessage({ stackvc: 1, ...message }, "*");
}

/** The fields of a message in this protocol, or nothing for anyone else's. */
export function fieldsOf(data: unknown): Record<string, unknown> | undefined {
  return typeof data === "object" && data !== null && Reflect.get(data, "stackvc") === 1 ? { ...data } : undefined;
}

export function stateOf(fields: Record<string, unknown>): FrameState | undefined {
  const { type, step, first, last } = fields;
  if (type !== "ready" && type !== "state") return undefined;
  if (typeof step !== "number" || typeof first !== "number" || typeof last !== "number") return undefined;
  const view = fields.view === "play" ? "play" : "watch";
  return { step, first, last, view, playing: fields.playing === true, autoplay: fields.autoplay === true };
}

export function pricesOf({ prices, pick = 1, pair = 0 }: Record<string, unknown>): Prices | undefined {
  const valid = typeof prices === "string" && typeof pick === "number" && typeof pair === "number";
  return valid ? { prices, pick, pair } : undefined;
}

export function sideTripOf({ step, trip, frame = 0 }: Record<string, unknown>): SideTrip | undefined {
  const valid = typeof step === "number" && typeof trip === "string" && typeof frame === "number";
  return valid ? { step, trip, frame } : undefined;
}

export function choiceOf(fields: Record<string, unknown>): Choice | undefined {
  const prices = pricesOf(fields);
  if (fields.type === "prices" && prices) return { type: "prices", ...prices };
  const trip = sideTripOf(fields);
  return fields.type === "trip" && trip ? { type: "trip", ...trip } : undefined;
}

/** Whether a link's fragment sets `embed`, even if it was encoded again on its way. */
export const asksForEmbed = (fragment: string): boolean => /(^|&|;|%26)embed(=|%3D)(1|true)/i.test(fragment);
