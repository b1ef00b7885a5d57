/** The gzipped engine, as a file or as the single file holds it. */
export type PackedEngine = { address: string } | { base64: string };

export type ToWorker =
  | { type: "compile"; engine: PackedEngine }
  | { type: "boot"; module: WebAssembly.Module }
  | { type: "call"; op: string; params: string; input: Uint8Array };

export type FromWorker =
  | { type: "compiled"; module: WebAssembly.Module }
  | { type: "lost" | "blocked" }
  | { type: "ready" }
  | { type: "started" }
  | { type: "progress"; stage: string; done: number }
  | { type: "reply"; ok: boolean; bytes: Uint8Array<ArrayBuffer> }
  | { type: "dead" };
