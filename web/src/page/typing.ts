import type { Origin } from "../app";
import { part } from "../dom";

/** Returns a test for whether an instance is a new one, or only another keystroke of the last. */
export function burstTracker(): (origin: Origin) => boolean {
  let typing = false;
  for (const event of ["change", "blur"]) {
    part("instance").addEventListener(event, () => {
      typing = false;
    });
  }
  return (origin) => {
    const continues = typing && origin === "typing";
    typing = origin === "typing";
    return !continues;
  };
}
