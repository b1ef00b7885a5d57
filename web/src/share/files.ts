import type { App } from "../app";
import { selfContainedPage } from "../engine/assets";
import { howToRead, type Params, type Source } from "../engine/call";
import type { ExportParams } from "../engine/protocol";
import { zip } from "./zip";

const PNG_WIDTH = 2400;

export type Format = ExportParams["format"] | "png" | "html";

const TYPES: Record<Format, string> = {
  png: "image/png",
  html: "text/html",
  svg: "image/svg+xml",
  tikz: "text/x-tex",
  beamer: "text/x-tex",
  text: "text/plain",
  csv: "text/csv",
  json: "application/json",
  dot: "text/vnd.graphviz",
  lp: "text/plain",
};

export const isFormat = (name: string): name is Format => name in TYPES;

export function fragmentOf(app: App, changes: Params<"link"> = {}): Promise<string> {
  return app.engine.text(app.about("link", changes));
}

export async function linkOf(app: App, changes: Params<"link"> = {}): Promise<string> {
  return `${location.href.split("#")[0]}#${await fragmentOf(app, changes)}`;
}

export const svgAddress = (svg: string): string => `data:image/svg+xml,${encodeURIComponent(svg)}`;

async function rasterise(svg: Blob): Promise<Blob> {
  const image = new Image();
  // A data address keeps the canvas readable from disk and in a sandbox, where a blob's may not.
  image.src = svgAddress(await svg.text());
  await image.decode();
  const canvas = document.createElement("canvas");
  canvas.width = PNG_WIDTH;
  canvas.height = Math.round((PNG_WIDTH * image.naturalHeight) / image.naturalWidth);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, "image/png"));
  if (!png) throw new Error("The browser could not make a PNG. Export SVG instead.");
  return png;
}

async function selfContained(app: App): Promise<Blob> {
  const state = (await fragmentOf(app, { embed: false })).replaceAll("&", "&amp;");
  const page = (await selfContainedPage()).replace(
    /(<meta id="saved-state" name="[^"]*" content=")[^"]*/,
    (_, start) => start + state,
  );
  return new Blob([page], { type: "text/html" });
}

/** The present state as a file. */
export async function fileOf(app: App, format: Format, options: Params<"export"> = {}): Promise<Blob> {
  if (format === "html") return selfContained(app);
  if (format === "png") return rasterise(await fileOf(app, "svg", options));
  return new Blob([await app.engine.bytes(app.about("export", { ...options, format }))], { type: TYPES[format] });
}

/** The program of an instance that need not be on show, and may be too hard to open. */
export async function programOf(app: App, source: Source): Promise<Blob> {
  const program = await app.engine.bytes({ op: "lp", input: source.input, params: howToRead(source) });
  return new Blob([program], { type: TYPES.lp });
}

/** Every step of a phase, or of the whole story, as numbered images. `each` may throw to stop. */
export async function seriesOf(
  app: App,
  format: Format,
  options: Params<"export">,
  each: (done: number, total: number) => void,
): Promise<Blob> {
  const { first, last } = await app.engine.json(app.about("series", options));
  const files = new Map<string, Blob>();
  for (let step = first; step <= last; step++) {
    each(files.size, last - first + 1);
    const name = `step-${String(step + 1).padStart(Math.max(3, String(last + 1).length), "0")}.${format}`;
    files.set(name, await fileOf(app, format, { ...options, step, view: "watch", at: 0 }));
  }
  return zip(files);
}

export function download(file: Blob, name: string): void {
  const anchor = document.createElement("a");
  anchor.href = URL.createObjectURL(file);
  anchor.download = name;
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), 60_000);
}
