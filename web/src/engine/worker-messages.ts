export type ToWorker =
  { type: "boot"; module: WebAssembly.Module } | { type: "call"; op: string; params: string; input: Uint8Array };

export type FromWorker =
  | { type: "ready" }
  | { type: "started" }
  | { type: "progress"; stage: string; done: number }
  | { type: "reply"; ok: boolean; bytes: Uint8Array<ArrayBuffer> }
  | { type: "dead" };
