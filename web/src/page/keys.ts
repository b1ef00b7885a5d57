import type { App } from "../app";
import { part } from "../dom/elements";
import { keyOf } from "../dom/keys";
import { nextLevel } from "../numbers";
import type { Player } from "./player";

const SPEEDS = [50, 100, 200, 400];

/** Whether the focused control has a use of its own for the key. */
export function belongsToTarget(event: KeyboardEvent): boolean {
  const { target, key } = event;
  if (event.defaultPrevented || !(target instanceof Element)) return event.defaultPrevented;
  if (target.closest("dialog, textarea, select, input:not([type=range], [type=checkbox])")) return true;
  if (target.matches("[type=range]") && /^(Arrow|Home|End|Page)/.test(key)) return true;
  return key === " " && target.matches("button, summary, [type=checkbox]");
}

export function setUpKeys(app: App, player: Player): void {
  const speed = (by: 1 | -1) => app.set({ speed: nextLevel(SPEEDS, app.settings.speed, by) });
  const toggle = async () => player.toggle();
  const actions: Record<string, (shift: boolean) => Promise<void>> = {
    ArrowRight: (shift) => (shift ? player.phase(1) : player.step(1)),
    ArrowLeft: (shift) => (shift ? player.phase(-1) : player.step(-1)),
    PageDown: () => player.step(1),
    PageUp: () => player.step(-1),
    Home: () => player.goTo(0),
    End: () => player.goTo(Infinity),
    " ": toggle,
    k: toggle,
    "+": () => speed(1),
    "=": () => speed(1),
    "-": () => speed(-1),
  };

  // Left on a clicked button, the focus would turn the next space into another press of it.
  document.addEventListener("click", (event) => {
    const focused = document.activeElement;
    if (event.detail > 0 && focused instanceof HTMLButtonElement && !focused.closest("dialog, .spots, #quiz"))
      focused.blur();
  });

  document.addEventListener("keydown", (event) => {
    if (belongsToTarget(event) || event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.key === "?" && !app.view?.embed) part("open-help").click();
    const action = actions[keyOf(event)];
    if (!action || app.view?.view !== "watch") return;
    event.preventDefault();
    app.attempt(action(event.shiftKey));
  });
}
