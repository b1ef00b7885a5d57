import { type App, sourceOf } from "../app";
import { byId, inside, onClick, part } from "../dom/elements";
import { write } from "../dom/text";
import { howToRead, type Source } from "../engine/call";
import { Refusal } from "../engine/client";

/** A row of the engine's table of shapes, as the build wrote it into the switch and the gallery. */
interface Shape {
  button: HTMLElement;
  name: string;
  /** Starts its notation. A bare list of weights has none. */
  prefix: string;
  /** Whether an instance of any other shape opens as this one. */
  holdsAll: boolean;
  example: string;
}

function readShapes(): Shape[] {
  return [...document.querySelectorAll<HTMLElement>(".shapes button")].map((button) => {
    const { name = "", prefix = "", holdsAll } = button.dataset;
    const example = inside(part(`${name}-gallery`), "button", HTMLElement).dataset.text ?? "";
    return { button, name, prefix, holdsAll: Boolean(holdsAll), example };
  });
}

/** What was entered, written for another shape. Nothing, if the switch should show another instance. */
function rewritten(text: string, { prefix }: Shape, shapes: Shape[]): string | undefined {
  if (prefix === "") {
    const [, title = "", rest = ""] = /^\s*(\w+)\s*:\s*([^(=]*)$/.exec(text) ?? [];
    return shapes.some((shape) => shape.prefix === `${title.toLowerCase()}:`) ? rest : undefined;
  }
  // The opening path would make a poor first tree.
  return /^[^\n:#]+$/.test(text) && text !== shapes[0]?.example ? `${prefix} ${text}` : undefined;
}

/** The switch between shapes, the offer to read brackets as branches, and what else depends on the shape. */
export function setUpShapes(app: App): void {
  const field = byId("instance", HTMLTextAreaElement);
  const shapes = readShapes();
  const latest = new Map<string, Source>();
  /** What the switch last brought back in place of an instance that it could not rewrite, and that one's shape. */
  let recalled: { source: Source; from: string | undefined } | undefined;

  /** What was last refused, if that was only for the limit of its own shape's solver. */
  let tooHard: Source | undefined;

  const openAs = ({ name }: Shape, source: Source) => {
    const { input } = source;
    const params = { ...howToRead(source), shape: name };
    const written = (signal: AbortSignal) => app.engine.bytes({ op: "rewrite", input, params, signal });
    return app.open(async (signal) => sourceOf(await written(signal)), "action");
  };

  const recall = ({ name, example }: Shape) => {
    recalled = { source: latest.get(name) ?? sourceOf(example), from: app.shown?.instance.shape.name };
    return app.open(recalled.source, "action", { step: 0 });
  };

  const switchTo = async (shape: Shape) => {
    const instance = app.shown?.instance;
    if (shape.name === instance?.shape.name && !app.stale) return;
    const valid = app.stale ? tooHard : instance?.source;
    if (shape.holdsAll && valid) {
      // A look at another shape must not cost a drawing.
      const returning = recalled?.source === valid && recalled.from === shape.name;
      return returning || app.view?.learn ? recall(shape) : openAs(shape, valid);
    }
    // A table or a program's list is a path only to the tolerant reader, so its plain text goes over.
    const { text = "", mayBeTree = false } = instance ?? {};
    const entered = rewritten(app.stale || mayBeTree ? field.value : text, shape, shapes);
    if (entered === undefined) return recall(shape);
    field.value = entered;
    field.dispatchEvent(new Event("blur")); // a change of its own, for undo
    field.dispatchEvent(new Event("input"));
  };

  // The offer also holds for a file, whose text is not in the field.
  const readAsTree = (source: Source | undefined) => {
    if (!source) return;
    const prefix = sourceOf("tree: ").input;
    const input = new Uint8Array(prefix.length + source.input.length);
    input.set(prefix);
    input.set(source.input, prefix.length);
    app.attempt(app.open({ input }, "action"));
  };

  for (const shape of shapes) shape.button.addEventListener("click", () => app.attempt(switchTo(shape)));
  onClick("notice-tree", () => readAsTree(app.shown?.instance.source));
  onClick("problem-tree", () => readAsTree(sourceOf(field.value)));

  app.on("problem", (error) => {
    tooHard = error instanceof Refusal && error.failure.tooHard ? error.source : undefined;
    part("problem-tree").hidden = !(
      error instanceof Refusal &&
      error.failure.mayBeTree &&
      field.matches("[aria-invalid=true]")
    );
  });
  app.on("instance", ({ shape, source, hasRules, mayBeTree }) => {
    latest.set(shape.name, source);
    document.documentElement.toggleAttribute("data-rules", hasRules);
    document.documentElement.toggleAttribute("data-pans", shape.pans);
    for (const { button, name } of shapes) button.setAttribute("aria-pressed", String(name === shape.name));
    write(part("instance-name"), shape.title);
    write(part("heading-shape"), `on a ${shape.title}`);
    write(part("zone-prices"), hasRules ? "later" : "other");
    part("notice-tree").hidden = !mayBeTree;
  });

  let listed = "";
  app.on("frame", ({ frame: { phases } }) => {
    const keys = phases.map(({ key }) => key).join();
    if (keys === listed) return;
    listed = keys;
    for (const list of document.querySelectorAll<HTMLSelectElement>("select.phases"))
      list.replaceChildren(new Option("All steps", ""), ...phases.map(({ key, title }) => new Option(title, key)));
  });
}
