import type { App } from "../app";
import { part } from "../dom/elements";
import { clamp } from "../numbers";
import { Canvas } from "./canvas";

const FIGURE_HEIGHT = 468;
/** A figure that stays in sight above the sliders may take this much of the window. */
const MOST_STICKY_SHARE = 0.45;
const PEEK_MOTION_MS = 160;

export interface Stage {
  figure: Canvas;
  charts: Canvas;
}

/** The figure's width in its own units. Only the stage's shape is measured: a hidden one keeps the default. */
function shapeOf(stage: HTMLElement): { width: number; stacked: boolean } | undefined {
  const { clientWidth, clientHeight } = stage;
  if (clientWidth === 0 || clientHeight === 0) return undefined;
  const stacked = getComputedStyle(stage).getPropertyValue("--stacked") === "1";
  const width = stacked ? clientWidth * 1.12 : (FIGURE_HEIGHT * clientWidth) / clientHeight;
  return { width: clamp(Math.round(width / 20) * 20, 400, 1600), stacked };
}

export function setUpStage(app: App): Stage {
  const element = part("stage");
  const stage = { figure: new Canvas(part("figure")), charts: new Canvas(part("charts")) };

  const fit = () => {
    const shape = shapeOf(element);
    if (!shape || (shape.width === app.lens.width && shape.stacked === app.lens.stacked)) return;
    Object.assign(app.lens, shape);
    if (app.shown) app.attempt(app.redraw());
  };
  new ResizeObserver(fit).observe(element);
  fit();

  const offerSticking = () => {
    const root = document.documentElement;
    root.classList.toggle("room-to-stick", element.clientHeight <= MOST_STICKY_SHARE * root.clientHeight);
  };
  new ResizeObserver(offerSticking).observe(element);
  addEventListener("resize", offerSticking);

  app.on("frame", ({ frame, motion }) => {
    stage.figure.show(frame.figure, motion);
    part("charts").hidden = !frame.charts;
    if (frame.charts) stage.charts.show(frame.charts, motion);
  });

  const peek = (branch: number) => {
    if (app.lens.peek === branch) return;
    app.lens.peek = branch;
    app.attempt(app.redraw(PEEK_MOTION_MS));
  };
  stage.figure.onSpot("branch", (target, spot) => {
    // Only a pointer that moves counts: one at rest must not spoil the steps that pass under it.
    for (const event of ["pointermove", "focus", "click"]) target.addEventListener(event, () => peek(spot().id));
    for (const event of ["mouseleave", "blur"]) target.addEventListener(event, () => peek(-1));
  });
  return stage;
}
