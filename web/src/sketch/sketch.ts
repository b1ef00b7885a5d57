import { type App, sourceOf } from "../app";
import { part } from "../dom/elements";
import type { Params } from "../engine/call";
import { Refusal } from "../engine/client";
import type { Spot } from "../engine/protocol";
import type { Canvas } from "../page/canvas";
import { distanceToLine, drawLine, type Edge, edgesOfFigure, type Line, type Point } from "./marks";

const SVG = "http://www.w3.org/2000/svg";
const REFUSAL_MOTION_MS = 200;
const NO_REFUSAL = { refusedFrom: 0, refusedTo: 0 };

/** The figure while it is drawn on: what lies where, and the edits that the engine makes of it. */
export class Sketch {
  readonly guide = document.createElementNS(SVG, "path");

  constructor(
    readonly app: App,
    private readonly canvas: Canvas,
  ) {
    const overlay = document.createElementNS(SVG, "svg");
    overlay.append(this.guide);
    overlay.setAttribute("aria-hidden", "true");
    canvas.onSpot("sketch", (element) => element.append(overlay));

    // The camera holds the picture still for as long as only this drawing changes.
    app.on("intent", () => {
      const kept = app.settings.view === "draw" && [undefined, "edit", "undo"].includes(app.loading);
      if (!kept) app.lens.camera = "";
      if (!kept || app.loading) Object.assign(app.lens, NO_REFUSAL);
    });
    app.on("frame", ({ frame: { camera, figure } }) => {
      app.lens.camera = camera;
      overlay.setAttribute("viewBox", `0 0 ${figure.width} ${figure.height}`);
    });
  }

  get isOpen(): boolean {
    return Boolean(this.app.shown?.frame.camera);
  }

  get vertices(): Spot[] {
    return this.app.shown?.frame.figure.spots.filter(({ kind }) => kind === "vertex") ?? [];
  }

  /** How many of the figure's units a pixel is. */
  get pixel(): number {
    return (this.app.shown?.frame.figure.width ?? 0) / part("figure").getBoundingClientRect().width;
  }

  pointOf({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = part("figure").getBoundingClientRect();
    return { x: (clientX - left) * this.pixel, y: (clientY - top) * this.pixel };
  }

  /** The nearest edge, if it is within so many pixels. */
  edgeAt(point: Point, pixels: number): Edge | undefined {
    const reach = pixels * this.pixel;
    return edgesOfFigure()
      .filter((edge) => distanceToLine(point, edge) <= reach)
      .sort((a, b) => distanceToLine(point, a) - distanceToLine(point, b))[0];
  }

  /** Marks a line in the picture, or none. */
  showGuide(line?: Line): void {
    if (line) drawLine(this.guide, line);
    else this.guide.removeAttribute("d");
  }

  focus(vertex: number): void {
    this.canvas.spot("vertex", vertex)?.focus({ preventScroll: true });
  }

  /**
   * Makes an edit after those under way, and gives the vertex to go on with. Its parameters are worked out when its
   * turn comes. `refits` lets the picture change its size and place.
   */
  async edit(params: () => Params<"edit">, refits = false): Promise<number> {
    const { app } = this;
    let vertex = 0;
    await app.open(async (signal) => {
      const reply = await app.engine.json({ ...app.about("edit", params()), signal });
      vertex = reply.vertex;
      if (refits) app.lens.camera = "";
      return { ...sourceOf(reply.text), view: reply.reordered ? { prices: "" } : {} };
    }, "edit");
    return vertex;
  }

  /** Adds an edge, or has the picture show why it cannot be. */
  async join(vertex: number, other: number): Promise<void> {
    const { app } = this;
    try {
      await this.edit(() => ({ action: "join", vertex, other }));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      Object.assign(app.lens, { refusedFrom: vertex, refusedTo: other });
      await app.redraw(REFUSAL_MOTION_MS);
      if (!this.showsRefusal) throw error;
    }
  }

  /** Takes away the picture of a refused edge, and says whether there was one. */
  forgetRefusal(): boolean {
    const { app, showsRefusal } = this;
    Object.assign(app.lens, NO_REFUSAL);
    if (showsRefusal) app.attempt(app.redraw(REFUSAL_MOTION_MS));
    return showsRefusal;
  }

  private get showsRefusal(): boolean {
    return part("figure").querySelector('.picture [data-key="refused"]') !== null;
  }
}
