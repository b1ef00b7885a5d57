import { setTimeout as pause } from "node:timers/promises";

/** Generous, because a cold browser on a busy machine compiles the engine slowly. */
export const DEADLINE_MS = 30_000;
const INTERVAL_MS = 50;

/** Repeats an attempt until it stops throwing, and gives its result. Past the deadline its last error stands. */
export async function eventually(attempt) {
  const deadline = Date.now() + DEADLINE_MS;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
    await pause(INTERVAL_MS);
  }
}
