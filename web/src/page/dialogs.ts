import { type App, sourceOf } from "../app";
import { byId, onClick, part } from "../dom/elements";
import { messageOf, write } from "../dom/text";
import { Refusal } from "../engine/client";

/** Opening and closing of every dialog, and the gallery with its generator. */
export function setUpDialogs(app: App): void {
  for (const name of ["examples", "share", "export", "help"]) {
    onClick(`open-${name}`, () => byId(name, HTMLDialogElement).showModal());
  }
  onClick("open-licences", () => {
    byId("help", HTMLDialogElement).showModal();
    byId("licences", HTMLDetailsElement).open = true;
    part("licences").scrollIntoView();
  });
  for (const dialog of document.querySelectorAll("dialog")) {
    dialog.querySelector(".close")?.addEventListener("click", () => dialog.close());
    // The content fills the dialog, so only a press on the backdrop has the dialog as its target.
    dialog.addEventListener("pointerdown", (event) => event.target === dialog && dialog.close());
  }

  const gallery = byId("examples", HTMLDialogElement);
  for (const example of gallery.querySelectorAll<HTMLElement>("[data-path]")) {
    example.addEventListener("click", () => {
      gallery.close();
      const rule = example.dataset.rule === "published" ? "published" : "corrected";
      app.attempt(app.open(sourceOf(example.dataset.path ?? ""), "action", { rule }));
    });
  }

  const form = byId("generator", HTMLFormElement);
  const generate = async () => {
    const recipe = [...new FormData(form)].map(([key, value]) => `${key}=${Number(value)}`).join("&");
    write(part("generator-problem"), "");
    gallery.close();
    try {
      await app.open({ ...sourceOf(recipe), fragment: true }, "action", app.settings);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      gallery.showModal();
      write(part("generator-problem"), messageOf(error));
    }
  };
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    app.attempt(generate());
  });
  onClick("new-seed", () => {
    byId("seed", HTMLInputElement).value = String(Math.floor(Math.random() * 100_000));
  });
  onClick("million", () => {
    byId("length", HTMLInputElement).value = "1000000";
    form.requestSubmit();
  });
}
