import { type App, sourceOf } from "../app";
import { showBelow } from "../dom/dialog";
import { byId, make, onClick, part } from "../dom/elements";
import { keyOf } from "../dom/keys";
import { messageOf, write } from "../dom/text";
import { Refusal } from "../engine/client";
import type { Action, Spot } from "../engine/protocol";
import { clamp } from "../numbers";
import type { Stage } from "./stage";

const ARROWS = ["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown"];

export const nameOf = (vertex: Spot): string => vertex.label.replace(/, (priceable|weight \S+)(, in the cover)?$/, "");

/** Editing on the picture: a vertex opens a small form where it stands. */
export function setUpEditor(app: App, stage: Stage): void {
  const editor = byId("editor", HTMLDialogElement);
  const field = byId("editor-value", HTMLInputElement);
  let vertex = 1;
  const actions = () => app.shown?.instance.shape.edits ?? [];

  // The vertices share one tab stop, and arrow keys move along them.
  const setTabStop = () => {
    const spots = [...document.querySelectorAll<HTMLElement>(".spot-vertex")];
    const stop = stage.figure.spot("vertex", vertex) ?? spots[0];
    for (const spot of spots) spot.tabIndex = spot === stop ? 0 : -1;
  };

  const focusVertex = async (target: number) => {
    vertex = clamp(target, 1, app.shown?.instance.vertices ?? 1);
    if (!stage.figure.spot("vertex", vertex)) await app.set({ at: vertex }, 200);
    setTabStop();
    stage.figure.spot("vertex", vertex)?.focus();
  };

  const edit = (action: string, text = "") => {
    const params = { action, vertex, text };
    const { firstVertex = 1, lastVertex = 1 } = app.shown?.frame ?? {};
    const scrolled = lastVertex - firstVertex + 1 < (app.shown?.instance.vertices ?? 0);
    const edited = async (signal: AbortSignal) => {
      const reply = await app.engine.json({ ...app.about("edit", params), signal });
      vertex = action === "reverse" ? 1 : reply.vertex;
      // A stretch of a path holds still. Any other window opens around the vertex.
      const at = firstVertex < lastVertex ? Math.round((firstVertex + lastVertex) / 2) : vertex;
      const view = { at: scrolled && action !== "reverse" ? at : 0, ...(reply.reordered && { prices: "" }) };
      return { ...sourceOf(reply.text), view };
    };
    return app.open(edited, "edit");
  };

  const editVertex = async (action: string, text = "") => {
    try {
      await edit(action, text);
    } catch (error) {
      if (!(error instanceof Refusal) || !editor.open) throw error;
      write(part("editor-problem"), messageOf(error));
      return;
    }
    editor.close();
    await focusVertex(vertex);
    // A new vertex wants its weight next.
    if (actions().some(({ key, adds }) => key === action && adds)) stage.figure.spot("vertex", vertex)?.click();
  };

  const open = (target: HTMLElement, spot: Spot, typed?: string) => {
    vertex = spot.id;
    field.value = typed ?? spot.value;
    write(part("editor-title"), `Weight of ${nameOf(spot)}`);
    write(part("editor-toggle"), spot.value === "p" ? "Make fixed" : "Make priceable");
    write(part("editor-problem"), "");
    showBelow(editor, target.getBoundingClientRect());
    if (typed === undefined) field.select();
  };

  stage.figure.onSpot("vertex", (target, spot) => {
    target.addEventListener("click", () => open(target, spot()));
    target.addEventListener("keydown", (event) => {
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      vertex = spot().id;
      const move = { Home: 1, End: Infinity }[event.key] ?? spot().moves[ARROWS.indexOf(event.key)];
      const lettered = actions().find(({ letter }) => letter === keyOf(event));
      if (move !== undefined) app.attempt(focusVertex(move || vertex));
      else if (lettered) app.attempt(editVertex(lettered.key));
      else if (event.key === "Delete" || event.key === "Backspace") app.attempt(editVertex("delete"));
      else if (keyOf(event) === "p") app.attempt(editVertex("toggle"));
      else if (/^\d$/.test(event.key)) open(target, spot(), event.key);
      else return;
      event.preventDefault();
    });
  });

  part("editor-form").addEventListener("submit", (event) => {
    event.preventDefault();
    app.attempt(editVertex("set", field.value));
  });
  onClick("editor-toggle", () => app.attempt(editVertex("toggle")));
  onClick("reverse", () => {
    vertex = 1;
    if (app.shown) app.attempt(edit("reverse"));
  });

  const buttonFor = ({ key, label }: Action) => {
    const button = Object.assign(make("button", "button", label), { type: "button", id: `editor-${key}` });
    button.addEventListener("click", () => app.attempt(editVertex(key)));
    return button;
  };
  app.on("instance", ({ shape }, origin) => {
    if (origin === "edit") return;
    editor.close();
    const buttons = shape.edits.filter(({ label }) => label).map(buttonFor);
    part("editor-actions").replaceChildren(part("editor-toggle"), ...buttons, part("editor-join"));
    byId("reverse", HTMLButtonElement).disabled = !shape.edits.some(({ key }) => key === "reverse");
  });
  app.on("frame", setTabStop);
}
