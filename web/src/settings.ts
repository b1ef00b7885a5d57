import type { View } from "./engine/protocol";

/** The part of the view that is a person's choice whatever the instance. The rest is a place within one. */
export type Settings = Pick<View, "rule" | "view" | "theme" | "speed" | "predict">;

export const DEFAULT_SETTINGS: Settings = {
  rule: "corrected",
  view: "watch",
  theme: "auto",
  speed: 100,
  predict: false,
};

export function settingsIn(view: Partial<View>): Partial<Settings> {
  return Object.fromEntries(Object.entries(view).filter(([key]) => key in DEFAULT_SETTINGS));
}
