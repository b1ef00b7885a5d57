import { type App, sourceOf } from "../app";
import { byId, inside, onClick, part } from "../dom/elements";
import { messageOf, write } from "../dom/text";
import { Refusal } from "../engine/client";
import { offerProgram } from "./result";

const MILLION = 1_000_000;

/** The Examples dialog: the gallery, the generator, and the form that builds a Subset Sum tree. */
export function setUpGallery(app: App): void {
  const dialog = byId("examples", HTMLDialogElement);
  const examples = dialog.querySelectorAll<HTMLElement>("[data-text]");
  const drawThumbnails = async () => {
    for (const example of examples) {
      const thumbnail = inside(example, ".thumbnail", HTMLElement);
      const { input } = sourceOf(example.dataset.text ?? "");
      if (!thumbnail.hasChildNodes()) thumbnail.innerHTML = await app.engine.text({ op: "thumbnail", input });
    }
  };
  onClick("open-examples", () => app.attempt(drawThumbnails()));
  for (const example of examples) {
    example.addEventListener("click", () => {
      dialog.close();
      const rule = example.dataset.rule === "published" ? "published" : "corrected";
      app.attempt(app.open(sourceOf(example.dataset.text ?? ""), "action", { rule }));
    });
  }

  /** The dialog closes so that progress shows, and comes back with a refusal. */
  const onSubmit = (id: string, open: (fields: FormData) => Promise<void>) => {
    const form = byId(id, HTMLFormElement);
    const submit = async () => {
      write(part(`${id}-problem`), "");
      part(`${id}-lp`).hidden = true;
      dialog.close();
      try {
        await open(new FormData(form));
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        dialog.showModal();
        write(part(`${id}-problem`), messageOf(error));
        offerProgram(app, part(`${id}-lp`), error);
        part(`${id}-problem`).scrollIntoView({ block: "nearest" });
      }
    };
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      app.attempt(submit());
    });
  };

  const generators = byId("generator-shape", HTMLSelectElement);
  const length = byId("length", HTMLInputElement);
  const fitLength = () => {
    const most = Number(generators.selectedOptions[0]?.dataset.most);
    length.max = String(most);
    if (length.valueAsNumber > most) length.value = length.defaultValue;
    part("million").hidden = most < MILLION;
  };
  generators.addEventListener("change", fitLength);
  onSubmit("generator", (fields) => {
    const recipe = [...fields].map(([key, value]) => `${key}=${key === "shape" ? value : Number(value)}`).join("&");
    const { rule, view, predict, why } = app.settings;
    return app.open({ ...sourceOf(recipe), fragment: true }, "action", { rule, view, predict, why });
  });
  onClick("new-seed", () => {
    byId("seed", HTMLInputElement).value = String(Math.floor(Math.random() * 100_000));
  });
  onClick("million", () => {
    length.value = String(MILLION);
    byId("generator", HTMLFormElement).requestSubmit();
  });

  onSubmit("subset", (fields) => {
    const params = { items: String(fields.get("items")), target: String(fields.get("target")) };
    const built = async (signal: AbortSignal) => sourceOf(await app.engine.bytes({ op: "subsetSum", params, signal }));
    return app.open(built, "action", { view: "watch" });
  });

  app.on("instance", ({ shape }) => {
    if (generators.selectedOptions[0]?.dataset.shape !== shape.name) generators.value = shape.name;
    fitLength();
  });
}
