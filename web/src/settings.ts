import type { Params } from "./engine/call";
import type { View } from "./engine/protocol";

/** The part of the view that is a person's choice whatever the instance. The rest is a place within one. */
export type Settings = Pick<View, "rule" | "view" | "theme" | "speed" | "predict" | "why">;

export const DEFAULT_SETTINGS: Settings = {
  rule: "corrected",
  view: "watch",
  theme: "auto",
  speed: 100,
  predict: false,
  why: false,
};

export function settingsIn(view: Partial<View>): Partial<Settings> {
  return Object.fromEntries(Object.entries(view).filter(([key]) => key in DEFAULT_SETTINGS));
}

/** Whether a step has the same number in both views. */
export const numberedAlike = (a: Settings, b: Settings): boolean => a.rule === b.rule && a.why === b.why;

/** Asks the engine for the step of one view in the numbering of another. */
export const renumbering = (from: Settings, to: Settings): Params<"switch"> => ({
  rule: from.rule,
  why: from.why,
  published: to.rule === "published",
  withTrips: to.why,
});
