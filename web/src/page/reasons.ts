import type { App } from "../app";
import { byId, make, onClick, part } from "../dom/elements";
import { keyOf } from "../dom/keys";
import { write } from "../dom/text";
import type { Shown } from "../shown";
import { belongsToTarget } from "./keys";
import type { Player } from "./player";
import { BADGES } from "./result";

/** The trip that says what was checked. Every story has it. */
const BEST_TRIP = "best";

/** Side trips: the Why? buttons, the way back, and the switch that plays them all in line. */
export function setUpReasons(app: App, player: Player): void {
  const toggle = byId("why", HTMLInputElement);
  let offered = "";

  /** The button that was pressed is about to go, so the keyboard's focus is handed on. */
  const travel = async (move: Promise<void>, next: () => HTMLElement | null) => {
    const hadFocus = part("reasons").contains(document.activeElement);
    await move;
    if (hadFocus && document.activeElement === document.body && document.hasFocus())
      next()?.focus({ preventScroll: true });
  };
  const open = (key: string) => app.attempt(travel(player.openTrip(key), () => part("next")));
  const close = () => app.attempt(travel(player.closeTrip(), () => part("reason-list").querySelector("button")));

  const showReasons = ({ frame }: Shown) => {
    // A trip may give away what is being asked.
    const reasons = frame.question ? [] : frame.reasons;
    if (offered === JSON.stringify(reasons)) return;
    offered = JSON.stringify(reasons);
    part("reason-list").replaceChildren(
      ...reasons.map(({ key, title }) => {
        const button = make("button", "reason", title);
        button.type = "button";
        button.addEventListener("click", () => open(key));
        return button;
      }),
    );
  };

  toggle.addEventListener("change", () => app.attempt(app.set({ why: toggle.checked })));
  onClick("trip-close", close);
  for (const badge of BADGES) onClick(badge, () => open(BEST_TRIP));
  document.addEventListener("keydown", (event) => {
    if (belongsToTarget(event) || event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.key === "Escape" && app.view?.trip) close();
    else if (keyOf(event) === "w") part("reason-list").querySelector("button")?.click();
  });

  app.on("intent", () => {
    toggle.checked = app.settings.why;
  });
  app.on("frame", (shown) => {
    const { trip } = shown.frame;
    showReasons(shown);
    document.documentElement.classList.toggle("on-trip", trip !== null);
    part("trip").hidden = !trip;
    part("trip-close").hidden = !trip || trip.inLine;
    write(part("trip-title"), trip?.title ?? "");
    write(part("trip-place"), trip ? `${trip.frame + 1} of ${trip.frames}` : "");
  });
}
