import { part } from "../dom/elements";
import type { Spot } from "../engine/protocol";
import { clamp } from "../numbers";

/** In the figure's units. */
export interface Point {
  x: number;
  y: number;
}

export interface Line {
  from: Point;
  to: Point;
}

/** An edge as it is drawn. Its ends count from 1. */
export interface Edge extends Line {
  ends: [number, number];
}

export const centreOf = ({ x, y, width, height }: Spot): Point => ({ x: x + width / 2, y: y + height / 2 });

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

export function distanceToLine(point: Point, { from, to }: Line): number {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const share = clamp(((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy), 0, 1);
  return distance(point, { x: from.x + share * dx, y: from.y + share * dy });
}

/** The items of the figure, each with the parts of its key: "edge.0.4" joins the first vertex and the fifth. */
function itemsOfFigure(): { element: SVGElement; kind: string; vertices: number[] }[] {
  return [...part("figure").querySelectorAll<SVGElement>(".picture [data-key]")].map((element) => {
    const [kind = "", ...rest] = (element.dataset.key ?? "").split(".");
    return { element, kind, vertices: rest.map((index) => Number(index) + 1).filter(Boolean) };
  });
}

function readLine(path: Element): Line {
  const [x = 0, y = 0, toX = 0, toY = 0] = (path.getAttribute("d")?.match(/-?[\d.]+/g) ?? []).map(Number);
  return { from: { x, y }, to: { x: toX, y: toY } };
}

export function drawLine(path: Element, { from, to }: Line): void {
  path.setAttribute("d", `M${from.x} ${from.y}L${to.x} ${to.y}`);
}

export function edgesOfFigure(): Edge[] {
  return itemsOfFigure()
    .filter(({ kind }) => kind === "edge")
    .map(({ element, vertices: [first = 0, second = 0] }) => ({ ends: [first, second], ...readLine(element) }));
}

/**
 * Returns a way to shift a vertex in the picture, with its labels and the ends of its edges. A drag thus asks nothing
 * of the engine. It changes the attributes themselves, so that the next frame's motion starts from there.
 */
export function grab(vertex: number): (by: Point) => void {
  const shifts = itemsOfFigure()
    .filter(({ kind, vertices }) => kind !== "refused" && vertices.includes(vertex))
    .map(({ element, kind, vertices }): ((by: Point) => void) => {
      if (kind === "edge") {
        const line = readLine(element);
        const end = vertices[0] === vertex ? "from" : "to";
        return (by) => drawLine(element, { ...line, [end]: { x: line[end].x + by.x, y: line[end].y + by.y } });
      }
      const [x, y] = [Number(element.getAttribute("x")), Number(element.getAttribute("y"))];
      // A share goes half the way, with the middle of its edge.
      return (by) => {
        element.setAttribute("x", String(x + by.x / vertices.length));
        element.setAttribute("y", String(y + by.y / vertices.length));
      };
    });
  return (by) => {
    for (const shift of shifts) shift(by);
  };
}
