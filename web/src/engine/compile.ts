import { engineFile, packedEngine } from "./assets";

const GZIP_FIRST_BYTE = 0x1f;
const EMPTY_MODULE = new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0]);

const BLOCKED =
  "WebAssembly is blocked here, and the solver needs it. Add 'wasm-unsafe-eval' to script-src in the " +
  "Content-Security-Policy, or turn off Lockdown Mode or a similar setting for this site.";

/** Unpacks and compiles the engine while it downloads. The host's MIME type does not matter, and gzip checks every byte. */
export async function compileEngine(): Promise<WebAssembly.Module> {
  try {
    const binary = await unpacked(await packedEngine());
    const response = new Response(binary, { headers: { "Content-Type": "application/wasm" } });
    return await WebAssembly.compileStreaming(response);
  } catch (cause) {
    const lost =
      `The solver could not be loaded: ${engineFile} is missing, damaged or blocked. ` +
      "Reload, or copy the page and its files again.";
    throw new Error((await wasmAllowed()) ? lost : BLOCKED, { cause });
  }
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
