import type { Lens, OpenParams, Operations, View } from "./protocol";

export type Op = keyof Operations;

/** An operation's own parameters, with any of the state's and the lens's. */
export type Params<O extends Op> = Partial<Operations[O]["params"]> & Partial<View & Lens>;

export type Reply<O extends Op> = Operations[O]["reply"];

/** The operations that answer with a file's bytes. The others answer in JSON. */
export type BytesOp = { [O in Op]: Reply<O> extends Uint8Array ? O : never }[Op];

/** An instance as it was given, which is all that a restarted engine needs. */
export interface Source extends Partial<OpenParams> {
  input: Uint8Array;
}

/** How a source is to be read. */
export const howToRead = ({ fragment = false, ask = false, roles = "", mark = "" }: Partial<OpenParams>) => ({
  fragment,
  ask,
  roles,
  mark,
});

export interface Call<O extends Op> {
  op: O;
  params?: Params<O>;
  input?: Uint8Array;
  /** The instance that the call is about. "open" makes it the engine's; any other call needs it to be. */
  source?: Source;
  signal?: AbortSignal;
}
