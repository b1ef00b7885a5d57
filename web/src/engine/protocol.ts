// Written by `go test ./wasm/engine -update` from the types in wasm/engine, which have the comments.

export interface Action {
  key: string;
  label: string;
  letter: string;
  adds: boolean;
}

export interface AnswerParams {
  reply: string;
  skip: boolean;
}

export interface Columns {
  headings: string[];
  rows: string[][];
  length: number;
  roles: string[];
  suggested: string[];
}

export interface EditParams {
  action: string;
  vertex: number;
  other: number;
  text: string;
  x: number;
  y: number;
}

export interface Edited {
  text: string;
  vertex: number;
  reordered: boolean;
}

export interface ExportParams {
  format: "svg" | "tikz" | "beamer" | "text" | "csv" | "json" | "dot" | "lp";
  bare: boolean;
}

export interface Failure {
  message: string;
  empty: boolean;
  mayBeTree: boolean;
  tooHard: boolean;
  tabular: boolean;
  unsure: boolean;
  start: number;
  end: number;
}

export interface Frame {
  figure: Picture;
  charts: Picture | null;
  sentence: string;
  listing: Listing | null;
  question: Question | null;
  questions: number;
  reasons: Reason[];
  trip: Trip | null;
  leader: Leader | null;
  stop: Stop | null;
  result: Result;
  miss: Miss | null;
  table: Table | null;
  step: number;
  steps: number;
  firstStep: number;
  lastStep: number;
  phases: Phase[];
  firstVertex: number;
  lastVertex: number;
  camera: string;
  tail: string;
}

export interface FrameParams {
  table: boolean;
}

export interface Leader {
  sliders: Slider[];
  pick: number;
  pair: number;
  revenue: string;
  atLower: string;
  standing: string;
  optimal: boolean;
  short: boolean;
  pickName: string;
  pairName: string;
}

export interface Lens {
  width: number;
  stacked: boolean;
  peek: number;
  replies: string;
  camera: string;
  refusedFrom: number;
  refusedTo: number;
}

export interface Listing {
  title: string;
  lines: string[];
  lit: number;
  values: [string, string][];
}

export interface LocateParams {
  vertex: number;
}

export interface Location {
  at: number;
  step: number;
  pick: number;
}

export interface Miss {
  step: number;
  claimed: string;
  optimum: string;
}

export interface OpenParams {
  fragment: boolean;
  ask: boolean;
  roles: string;
  mark: string;
}

export interface Opened {
  shape: Profile;
  vertices: number;
  priceable: number;
  text: string;
  head: string;
  hasRules: boolean;
  mayBeTree: boolean;
  tabular: boolean;
  isLink: boolean;
  notices: string[];
  state: View;
}

export interface Operations {
  answer: { params: AnswerParams; reply: Verdict };
  bounds: { params: PricedParams; reply: unknown };
  edit: { params: EditParams; reply: Edited };
  export: { params: ExportParams; reply: Uint8Array };
  frame: { params: FrameParams; reply: Frame };
  link: { params: object; reply: Uint8Array };
  locate: { params: LocateParams; reply: Location };
  lp: { params: OpenParams; reply: Uint8Array };
  open: { params: OpenParams; reply: Opened };
  preview: { params: OpenParams; reply: Preview };
  price: { params: PriceParams; reply: Uint8Array };
  qr: { params: object; reply: Uint8Array };
  respond: { params: PricedParams; reply: unknown };
  rewrite: { params: RewriteParams; reply: Uint8Array };
  series: { params: object; reply: Series };
  solve: { params: SolveParams; reply: unknown };
  subsetSum: { params: SubsetSumParams; reply: Uint8Array };
  switch: { params: SwitchParams; reply: number };
  thumbnail: { params: object; reply: Uint8Array };
}

export interface Phase {
  key: string;
  title: string;
  first: number;
  count: number;
}

export interface Picture {
  svg: string;
  width: number;
  height: number;
  spots: Spot[];
}

export interface Preview {
  table: Columns;
  allRoles: string[];
  doubt: string;
  opens: boolean;
  outcome: string;
  picture: string;
}

export interface PriceParams {
  gesture: "text" | "key" | "slide" | "plot" | "map";
  text: string;
  x: number;
  y: number;
}

export interface PricedParams {
  prices: string;
}

export interface Profile {
  name: string;
  title: string;
  edits: Action[];
  exports: string[];
  draws: boolean;
  pans: boolean;
}

export interface Question {
  prompt: string;
  choices: string[];
}

export interface Reason {
  key: string;
  title: string;
}

export interface Result {
  revenue: string;
  ceiling: string;
  verdict: "checked" | "replayed" | "failed";
}

export interface RewriteParams {
  shape: string;
}

export interface Series {
  first: number;
  last: number;
}

export interface Slider {
  index: number;
  name: string;
  price: string;
  why: string;
  lower: string;
  upper: string;
  sold: boolean;
  end: number;
  position: number;
  lowerPosition: number;
  upperPosition: number;
}

export interface SolveParams {
  method: string;
}

export interface Spot {
  kind: "vertex" | "choice" | "branch" | "fold" | "overview" | "plot" | "plot-handle" | "map" | "map-handle" | "sketch";
  id: number;
  label: string;
  value: string;
  moves: [number, number, number, number];
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Stop {
  name: string;
  title: string;
  prompt: string;
  remark: string;
  options: string[];
  done: boolean;
}

export interface SubsetSumParams {
  items: string;
  target: string;
}

export interface SwitchParams {
  published: boolean;
  withTrips: boolean;
}

export interface Table {
  columns: string[];
  rows: string[][];
  note: string;
}

export interface Trip {
  title: string;
  frame: number;
  frames: number;
  inLine: boolean;
}

export interface Verdict {
  right: boolean;
  answer: string;
  explanation: string;
}

export interface View {
  rule: "corrected" | "published";
  view: "watch" | "play" | "draw";
  prices: string;
  theme: "auto" | "light" | "dark";
  phase: string;
  trip: string;
  learn: string;
  step: number;
  pick: number;
  pair: number;
  at: number;
  zoom: number;
  speed: number;
  frame: number;
  predict: boolean;
  why: boolean;
  embed: boolean;
  autoplay: boolean;
  loop: boolean;
  code: boolean;
}
