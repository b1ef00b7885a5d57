import { type BytesOp, type Call, howToRead, type Op, type Reply, type Source } from "./call";
import type { Failure } from "./protocol";
import { sharedModule } from "./shared-module";
import { Thread, ThreadDied } from "./thread";

/** Work that ends sooner than this is cheaper to wait for than to restart the worker. */
const GRACE_MS = 120;

/** The engine's own refusal, as opposed to a fault in loading or running it. */
export class Refusal extends Error {
  // Not a plain property: whatever logs or serialises the error would copy the whole input.
  readonly #source: Source;

  constructor(
    readonly failure: Failure,
    source: Source,
  ) {
    super(failure.message);
    this.#source = source;
  }

  /** What was refused, if the call brought an input. */
  get source(): Source {
    return this.#source;
  }
}

type AnyCall = Omit<Call<Op>, "params"> & { params?: object };
type Bytes = Uint8Array<ArrayBuffer>;

const decoder = new TextDecoder();

/** Queues calls to the worker, restarts it when it dies, and gives it back its instance. */
export class Engine {
  onProgress: (stage: string, done: number) => void = () => {};
  onIdle: () => void = () => {};
  /** Kept, so that a restart compiles nothing. */
  private module: WebAssembly.Module | undefined;
  /** The first worker starts at once, and not when the page is set up. The first call hears how that went. */
  private first: Promise<Thread> | undefined;
  private thread: Thread | undefined;
  private held: Source | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  constructor() {
    this.first = this.start();
    this.first.catch(() => {});
  }

  bytes<O extends BytesOp>(call: Call<O>): Promise<Bytes> {
    return this.enqueue(call);
  }

  async text<O extends BytesOp>(call: Call<O>): Promise<string> {
    return decoder.decode(await this.enqueue(call));
  }

  async json<O extends Exclude<Op, BytesOp>>(call: Call<O>): Promise<Reply<O>> {
    return JSON.parse(decoder.decode(await this.enqueue(call)));
  }

  private enqueue(call: AnyCall): Promise<Bytes> {
    const result = this.queue.then(() => this.runWithRestart(call)).finally(() => this.onIdle());
    this.queue = result.then(
      () => {},
      () => {},
    );
    return call.signal ? untilAborted(result, call.signal) : result;
  }

  private async runWithRestart(call: AnyCall): Promise<Bytes> {
    for (let retried = false; ; retried = true) {
      call.signal?.throwIfAborted();
      const thread = await this.started();
      call.signal?.throwIfAborted();
      let grace = 0;
      const stop = () => {
        grace = window.setTimeout(() => thread.kill(), GRACE_MS);
      };
      call.signal?.addEventListener("abort", stop);
      try {
        return await this.run(thread, call);
      } catch (error) {
        call.signal?.throwIfAborted();
        if (retried || !(error instanceof ThreadDied)) throw error;
      } finally {
        clearTimeout(grace);
        call.signal?.removeEventListener("abort", stop);
      }
    }
  }

  private async started(): Promise<Thread> {
    if (this.thread?.alive) return this.thread;
    this.held = undefined;
    this.onProgress("Loading the solver", 0);
    const starting = this.first ?? this.start();
    this.first = undefined;
    this.thread = await starting;
    return this.thread;
  }

  private async start(): Promise<Thread> {
    const thread = new Thread((stage, done) => this.onProgress(stage, done));
    try {
      this.module ??= await sharedModule(() => thread.compile());
      await thread.send({ type: "boot", module: this.module });
      return thread;
    } catch (error) {
      thread.kill();
      throw error;
    }
  }

  private async run(thread: Thread, { op, params = {}, input, source }: AnyCall): Promise<Bytes> {
    if (source && op === "open") {
      const reply = await exchange(thread, op, { ...params, ...howToRead(source) }, source.input);
      this.held = source;
      return reply;
    }
    if (source && source !== this.held) await this.run(thread, { op: "open", source });
    return exchange(thread, op, params, input ?? new Uint8Array());
  }
}

/** A caller hears of an abort at once, though the worker may take a moment to stop. */
function untilAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const stop = () => reject(signal.reason);
    if (signal.aborted) stop();
    signal.addEventListener("abort", stop);
    work.then(resolve, reject).finally(() => signal.removeEventListener("abort", stop));
  });
}

async function exchange(thread: Thread, op: Op, params: object, input: Uint8Array): Promise<Bytes> {
  const joined = Object.entries(params)
    .flatMap(([key, value]) => [key, String(value).replaceAll("\0", "\ufffd")])
    .join("\0");
  const reply = await thread.send({ type: "call", op, params: joined, input });
  if (reply.type !== "reply") throw new Error("The solver answered out of turn.");
  if (!reply.ok) throw new Refusal(JSON.parse(decoder.decode(reply.bytes)), { input, ...howToRead(params) });
  return reply.bytes;
}
