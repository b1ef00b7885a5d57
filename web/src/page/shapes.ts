import { type App, type Instance, sourceOf } from "../app";
import { byId, inside, onClick, part } from "../dom/elements";
import { write } from "../dom/text";
import type { Source } from "../engine/call";
import { Refusal } from "../engine/client";

type Shape = Instance["shape"];

const SHAPES = ["path", "tree"] as const;
const TREE_PREFIX = /^\s*tree\s*:\s*/i;

/** The first example of a shape, which the gallery holds. */
const exampleOf = (shape: Shape) => inside(part(`${shape}-gallery`), "button", HTMLElement).dataset.text ?? "";

/** What was entered, written for the other shape. Nothing, if the switch should show another instance. */
function rewritten(text: string, shape: Shape): string | undefined {
  if (shape === "path") return TREE_PREFIX.test(text) && !/[(=]/.test(text) ? text.replace(TREE_PREFIX, "") : undefined;
  // The opening path would make a poor first tree.
  return /^[^\n:#]+$/.test(text) && text !== exampleOf("path") ? `tree: ${text}` : undefined;
}

/** The Path | Tree switch, the offer to read brackets as branches, and what else depends on the shape. */
export function setUpShapes(app: App): void {
  const field = byId("instance", HTMLTextAreaElement);
  const latest: Partial<Record<Shape, Source>> = {};

  const switchTo = async (shape: Shape) => {
    if (shape === app.shown?.instance.shape && !app.stale) return;
    // A table or a program's list is a path only to the tolerant reader, so its plain text goes over.
    const { text = "", mayBeTree = false } = app.shown?.instance ?? {};
    const entered = rewritten(app.stale || mayBeTree ? field.value : text, shape);
    if (entered === undefined) return app.open(latest[shape] ?? sourceOf(exampleOf(shape)), "action", { step: 0 });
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

  for (const shape of SHAPES) onClick(`shape-${shape}`, () => app.attempt(switchTo(shape)));
  onClick("notice-tree", () => readAsTree(app.shown?.instance.source));
  onClick("problem-tree", () => readAsTree(sourceOf(field.value)));

  app.on("problem", (error) => {
    part("problem-tree").hidden = !(
      error instanceof Refusal &&
      error.failure.mayBeTree &&
      field.matches("[aria-invalid=true]")
    );
  });
  app.on("instance", ({ shape, source, mayBeTree }) => {
    latest[shape] = source;
    document.documentElement.dataset.shape = shape;
    for (const other of SHAPES) part(`shape-${other}`).setAttribute("aria-pressed", String(other === shape));
    const name = shape === "tree" ? "Tree" : "Path";
    write(part("instance-name"), name);
    write(part("heading-shape"), `on a ${name}`);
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
