import type { App } from "../app";
import { byId, onClick, part } from "../dom/elements";
import { onDrag, shareOf } from "../dom/pointer";
import { clamp, nextLevel } from "../numbers";
import { latestOnly } from "../scheduling";
import type { Stage } from "./stage";

const ZOOMS = [40, 55, 75, 100, 130, 170];
const PAN_MOTION_MS = 260;

/** Moving about an instance that is too large to show at once: overview, jump, pan and zoom. */
export function setUpNavigator(app: App, stage: Stage): void {
  const field = byId("jump-vertex", HTMLInputElement);
  const latest = latestOnly();

  const jump = (vertex: number) =>
    app.attempt(
      latest(async () => {
        const { at, step, pick } = await app.whileShown(() => app.engine.json(app.about("locate", { vertex })));
        await app.set(app.view?.view === "play" ? { at, pick } : { at, step }, 0);
      }),
    );

  const pan = (windows: number) => {
    if (!app.shown) return;
    const { firstVertex, lastVertex } = app.shown.frame;
    const reach = Math.max(1, Math.round((lastVertex - firstVertex) * Math.abs(windows)));
    const from = app.view?.at || Math.round((firstVertex + lastVertex) / 2);
    app.attempt(
      app.set({ at: clamp(from + Math.sign(windows) * reach, 1, app.shown.instance.vertices) }, PAN_MOTION_MS),
    );
  };

  const zoom = (by: 1 | -1) => app.attempt(app.set({ zoom: nextLevel(ZOOMS, app.view?.zoom ?? 100, by) }, 0));

  stage.figure.onSpot("overview", (strip) =>
    onDrag(strip, (event) => jump(Math.ceil(shareOf(event, strip).x * (app.shown?.instance.vertices ?? 1)))),
  );
  stage.figure.onSpot("fold", (fold, spot) =>
    fold.addEventListener("click", () => app.attempt(app.set({ at: spot().id }, PAN_MOTION_MS))),
  );
  part("jump").addEventListener("submit", (event) => {
    event.preventDefault();
    jump(Math.round(field.valueAsNumber) || 1);
  });
  onClick("pan-left", () => pan(-0.6));
  onClick("pan-right", () => pan(0.6));
  onClick("zoom-in", () => zoom(1));
  onClick("zoom-out", () => zoom(-1));

  app.on("frame", ({ frame, instance, view }) => {
    const whole = frame.firstVertex === 1 && frame.lastVertex === instance.vertices;
    // Once needed it stays for this instance, so that the controls do not jump between phases.
    part("navigator").hidden = whole && view.zoom === 100 && (frame.table !== null || part("navigator").hidden);
    field.max = String(instance.vertices);
  });
}
