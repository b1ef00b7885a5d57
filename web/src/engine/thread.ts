import type { FromWorker, ToWorker } from "./worker-messages";

declare const WORKER_SOURCE: string;

// A killed worker sends no event, so silence has to count as death.
const ANSWER_WITHIN_MS = 3000;
const WORK_WITHIN_MS = 120_000;

const DEATHS = {
  crashed: "The solver stopped, perhaps for lack of memory. Your instance is kept, and the next action restarts it.",
  refused:
    "The solver's worker could not start. If the site has a Content-Security-Policy, it must allow worker-src blob:.",
};

export class ThreadDied extends Error {}

type Reply = Extract<FromWorker, { type: "reply" | "ready" }>;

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

  send(message: ToWorker): Promise<Reply> {
    return new Promise((resolve, reject) => {
      if (!this.alive) return reject(new ThreadDied(this.booted ? DEATHS.crashed : DEATHS.refused));
      this.waiting = { resolve, reject };
      this.expectWithin(this.booted ? ANSWER_WITHIN_MS : WORK_WITHIN_MS);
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
