// Runs Go off the page's thread. The build puts the toolchain's wasm_exec.js in front of this file.
import { compile } from "./compile";
import type { FromWorker, ToWorker } from "./worker-messages";

type Handler = (op: string, params: string, input: Uint8Array) => [boolean, Uint8Array<ArrayBuffer>] | string;

declare const Go: new () => { importObject: WebAssembly.Imports; run(instance: WebAssembly.Instance): Promise<void> };

let handle: Handler | undefined;

function post(message: FromWorker, transfer: Transferable[] = []): void {
  self.postMessage(message, { transfer });
}

async function boot(module: WebAssembly.Module): Promise<void> {
  const host = {
    progress: (stage: string, done: number) => post({ type: "progress", stage, done }),
    ready: (handler: Handler) => {
      handle = handler;
      post({ type: "ready" });
    },
  };
  try {
    const go = new Go();
    const instance = await WebAssembly.instantiate(module, go.importObject);
    // Go calls the two functions; the memory is there for the benchmark to watch.
    Object.assign(self, { stackvcHost: { ...host, memory: instance.exports.mem } });
    await go.run(instance);
  } catch (error) {
    console.error(error);
  }
  post({ type: "dead" });
}

function call(op: string, params: string, input: Uint8Array): void {
  post({ type: "started" });
  try {
    const result = handle?.(op, params, input);
    if (!Array.isArray(result)) throw new Error(result ?? "Go has exited");
    post({ type: "reply", ok: result[0], bytes: result[1] }, [result[1].buffer]);
  } catch (error) {
    console.error(error);
    post({ type: "dead" });
  }
}

self.onmessage = ({ data }: MessageEvent<ToWorker>) => {
  if (data.type === "compile") void compile(data.engine).then(post);
  else if (data.type === "boot") void boot(data.module);
  else call(data.op, data.params, data.input);
};
