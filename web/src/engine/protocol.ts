// The shapes that wasm/engine sends and takes.

/** Everything but the instance that decides what the page shows. Its keys are those of a link. */
export interface View {
  rule: "corrected" | "published";
  view: "watch" | "play";
  step: number;
  prices: string;
  pick: number;
  pair: number;
  at: number;
  zoom: number;
  speed: number;
  predict: boolean;
  theme: "auto" | "light" | "dark";
  embed: boolean;
  phase: string;
  autoplay: boolean;
  loop: boolean;
  code: boolean;
}

export type Params = Record<string, string | number | boolean>;

/** An instance as it was given, which is all that a restarted engine needs. */
export interface Source {
  input: Uint8Array;
  fragment?: boolean;
}

export interface Opened {
  vertices: number;
  priceable: number;
  /** Empty if the path is too long for a text field. */
  text: string;
  /** With a frame's tail, the fragment for the address bar. */
  head: string;
  isLink: boolean;
  notices: string[];
  state: View;
}

export interface Spot {
  kind: "vertex" | "branch" | "overview" | "plot" | "plot-handle" | "map" | "map-handle";
  id: number;
  label: string;
  value: string;
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Picture {
  svg: string;
  width: number;
  height: number;
  spots: Spot[];
}

export interface Phase {
  key: string;
  title: string;
  first: number;
  count: number;
}

export interface Listing {
  title: string;
  lines: string[];
  lit: number;
  values: [name: string, value: string][];
}

export interface Slider {
  index: number;
  name: string;
  price: string;
  sold: boolean;
  why: string;
  lower: string;
  upper: string;
  /** The position that stands for ∞. */
  end: number;
  position: number;
  lowerPosition: number;
  upperPosition: number;
}

export interface Leader {
  sliders: Slider[];
  pick: number;
  pair: number;
  revenue: string;
  shortfall: string;
  atLower: string;
}

export interface Frame {
  figure: Picture;
  charts: Picture | null;
  sentence: string;
  listing: Listing | null;
  question: { prompt: string; choices: string[] } | null;
  leader: Leader | null;
  result: { revenue: string; claimed: string; optimum: string; checked: boolean; missStep: number | null };
  table: string[][] | null;
  step: number;
  steps: number;
  firstStep: number;
  lastStep: number;
  phases: Phase[];
  firstVertex: number;
  lastVertex: number;
  tail: string;
}

export interface Failure {
  message: string;
  empty: boolean;
  start: number;
  end: number;
}

export type ToWorker =
  { type: "boot"; binary: ArrayBuffer } | { type: "call"; op: string; params: string; input: Uint8Array };

export type FromWorker =
  | { type: "ready" }
  | { type: "started" }
  | { type: "progress"; stage: string; done: number }
  | { type: "reply"; ok: boolean; bytes: Uint8Array<ArrayBuffer> }
  | { type: "dead"; cause: "blocked" | "damaged" | "crashed" };
