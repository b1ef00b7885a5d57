import type { Source } from "./engine/call";
import type { Frame, Opened, View } from "./engine/protocol";

export interface Instance extends Opened {
  source: Source;
}

/**
 * Where an instance came from, which decides what the field, the history and undo do about it. "retyping" is a further
 * keystroke on an instance that was just typed, and "kept" a return to the one on show after another failed to open.
 */
export type Origin = "address" | "typing" | "retyping" | "action" | "edit" | "undo" | "kept";

export interface Shown {
  frame: Frame;
  view: View;
  instance: Instance;
  /** How long the change may take on screen, in milliseconds. */
  motion: number;
}
