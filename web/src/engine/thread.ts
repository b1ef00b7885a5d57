import { engineFile, packedEngine } from "./assets";
import type { FromWorker, ToWorker } from "./worker-messages";

declare const WORKER_SOURCE: string;

// A killed worker sends no event, so silence has to count as death.
const ANSWER_WITHIN_MS = 3000;
const WORK_WITHIN_MS = 120_000;

const DEATHS = {
  lost:
    `The solver could not be loaded: ${engineFile} is missing, damaged or blocked. ` +
    "Reload, or copy the page and its files again.",
  blocked:
    "WebAssembly is blocked here, and the solver needs it. Add 'wasm-unsafe-eval' to script-src in the " +
    "Content-Security-Policy, or turn off Lockdown Mode or a similar setting for this site.",
  crashed: "The solver stopped, perhaps for lack of memory. Your instance is kept, and the next action restarts it.",
  refused:
    "The solver's worker could not start. If the site has a Content-Security-Policy, it must allow worker-src blob:.",
};

export class ThreadDied extends Error {}

type Reply = Extract<FromWorker, { type: "reply" | "ready" | "compiled" }>;

/** One worker, which does one thing at a time. */
export class Thread {
  private readonly worker: Worker;
  private waiting: { resolve(reply: Reply): void; reject(error: Error): void } | undefined;
  private watchdog = 0;
  private booted = false;
  alive = true;

  constructor(private readonly onProgress: (stage: string, done: number) => void) {
    // A classic worker from a blob is the one kind that starts from disk and in a sandbox.
    Thread.address ??= URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));
    try {
      this.worker = new Worker(Thread.address);
    } catch {
      throw new Error(DEATHS.refused);
    }
    this.worker.onmessage = ({ data }: MessageEvent<FromWorker>) => this.hear(data);
    this.worker.onerror = (event) => {
      event.preventDefault();
      this.kill(this.booted ? DEATHS.crashed : DEATHS.refused);
    };
  }

  private static address: string | undefined;

  async compile(): Promise<WebAssembly.Module> {
    const engine = await packedEngine().catch((cause: unknown) => {
      throw new Error(DEATHS.lost, { cause });
    });
    const reply = await this.send({ type: "compile", engine });
    if (reply.type !== "compiled") throw new Error("The solver answered out of turn.");
    return reply.module;
  }

  send(message: ToWorker): Promise<Reply> {
    return new Promise((resolve, reject) => {
      if (!this.alive) return reject(new ThreadDied(this.booted ? DEATHS.crashed : DEATHS.refused));
      this.waiting = { resolve, reject };
      // A download takes as long as the line makes it.
      if (message.type !== "compile") this.expectWithin(this.booted ? ANSWER_WITHIN_MS : WORK_WITHIN_MS);
      this.worker.postMessage(message);
    });
  }

  kill(reason = DEATHS.crashed): void {
    this.alive = false;
    this.worker.terminate();
    clearTimeout(this.watchdog);
    this.waiting?.reject(new ThreadDied(reason));
  }

  private expectWithin(ms: number): void {
    clearTimeout(this.watchdog);
    this.watchdog = window.setTimeout(() => this.kill(), ms);
  }

  private hear(message: FromWorker): void {
    if (message.type === "dead") {
      this.kill();
    } else if (message.type === "lost" || message.type === "blocked") {
      this.kill(DEATHS[message.type]);
    } else if (message.type === "compiled") {
      this.waiting?.resolve(message);
    } else if (message.type === "ready" || message.type === "reply") {
      this.booted = true;
      clearTimeout(this.watchdog);
      this.waiting?.resolve(message);
    } else {
      this.expectWithin(WORK_WITHIN_MS);
      if (message.type === "progress") this.onProgress(message.stage, message.done);
    }
  }
}
