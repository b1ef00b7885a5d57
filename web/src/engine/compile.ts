// Runs in the worker, so that the page lays itself out meanwhile.
import type { FromWorker, PackedEngine } from "./worker-messages";

const GZIP_FIRST_BYTE = 0x1f;
const EMPTY_MODULE = new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0]);

/** Unpacks and compiles the engine while it downloads. The host's MIME type does not matter, and gzip checks it. */
export async function compile(engine: PackedEngine): Promise<FromWorker> {
  try {
    const packed = "address" in engine ? await fetch(engine.address) : new Response(decoded(engine.base64));
    const binary = new Response(await unpacked(packed), { headers: { "Content-Type": "application/wasm" } });
    return { type: "compiled", module: await WebAssembly.compileStreaming(binary) };
  } catch (error) {
    console.error(error);
    return { type: (await wasmAllowed()) ? "lost" : "blocked" };
  }
}

function decoded(base64: string): ArrayBuffer {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes.buffer;
}

/** A host may declare the file's gzip as its own Content-Encoding, and then the browser has unpacked it already. */
async function unpacked(response: Response): Promise<ReadableStream> {
  if (!response.ok || !response.body) throw new Error(response.statusText);
  const [probe, whole] = response.body.tee();
  const reader = probe.getReader();
  const { value: start } = await reader.read();
  reader.cancel().catch(() => {}); // a failure reaches the other branch too
  return start?.[0] === GZIP_FIRST_BYTE ? whole.pipeThrough(new DecompressionStream("gzip")) : whole;
}

/** Browsers report a policy's refusal as a compile error, so an empty module tells the two apart. */
async function wasmAllowed(): Promise<boolean> {
  try {
    await WebAssembly.compile(EMPTY_MODULE);
    return true;
  } catch {
    return false;
  }
}
