import { type App, sourceOf } from "../app";
import { byId, onClick, part } from "../dom/elements";
import { write } from "../dom/text";
import type { Source } from "../engine/call";
import { belongsToTarget } from "../page/keys";
import type { Player } from "../page/player";
import type { Stage } from "../page/stage";
import { setUpTasks } from "./tasks";

const linkSource = (fragment: string): Source => ({ ...sourceOf(fragment), fragment: true });

/** Dense enough to have several priceable vertices whatever the seed. */
const freshExercise = () => `#seed=${Math.ceil(Math.random() * 9999)}&length=9&density=75&max=9&view=play`;

/** The ways into and out of the course, and its keys. The engine serves its stops as steps. */
export function setUpCourse(app: App, player: Player, stage: Stage): void {
  const root = document.documentElement;
  const exercise = byId("course-exercise", HTMLAnchorElement);
  /** What was on show before the course, and where the course was left. */
  let outside = linkSource("");
  let stopName = "1";

  setUpTasks(app, stage);
  onClick("learn", () => app.attempt(app.open(linkSource(`learn=${stopName}`), "action")));
  onClick("course-leave", () => app.attempt(app.open(outside, "action")));
  onClick("course-next", () => app.attempt(player.step(1)));

  // A clicker must get past a slider that has the focus, and Space goes on where it would otherwise play.
  const keys: Record<string, 1 | -1> = { PageDown: 1, PageUp: -1, " ": 1 };
  const onKey = (event: KeyboardEvent) => {
    const by = keys[event.key];
    const onSlider = event.target instanceof HTMLInputElement && event.target.type === "range";
    if (!app.view?.learn || !by || event.defaultPrevented || (belongsToTarget(event) && !onSlider)) return;
    event.preventDefault();
    app.attempt(player.step(by));
  };
  document.addEventListener("keydown", onKey, { capture: true });
  // Some clickers send arrows, so a pointer leaves no focus on a slider.
  part("prices").addEventListener("pointerup", ({ target }) => {
    if (app.view?.learn && target instanceof HTMLElement) setTimeout(() => target.blur());
  });

  app.on("instance", ({ state, source }) => {
    root.classList.toggle("learning", state.learn !== "");
    if (!state.learn) outside = source;
    exercise.href = freshExercise();
  });
  app.on("frame", ({ frame, view }) => {
    const last = frame.stop !== null && frame.step === frame.lastStep;
    const handsOver = last && document.activeElement === part("course-next");
    part("course-next").hidden = last;
    exercise.hidden = !last;
    exercise.target = view.embed ? "_blank" : "";
    if (handsOver) exercise.focus();
    if (!frame.stop) return;
    if (frame.stop.name !== stopName && !view.embed) scrollTo(0, 0);
    stopName = frame.stop.name;
    write(part("stop-title"), frame.stop.title);
  });
}
