import type { App } from "../app";
import { byId, onClick, part } from "../dom/elements";
import { messageOf, write } from "../dom/text";
import type { Params } from "../engine/call";
import { download, fileOf, isFormat, seriesOf } from "./files";

export function setUpExport(app: App): void {
  const dialog = byId("export", HTMLDialogElement);

  const save = async ({ format = "", series, file = "" }: DOMStringMap) => {
    if (!isFormat(format)) return;
    write(part("export-problem"), "");
    const options: Params<"export"> = {
      theme: byId("export-dark", HTMLInputElement).checked ? "dark" : "light",
      bare: !byId("export-sentence", HTMLInputElement).checked,
      phase: byId("export-phase", HTMLSelectElement).value,
    };
    const progress = (done: number, total: number) => {
      if (!dialog.open) throw new Error("The export was cancelled.");
      write(part("export-status"), `Drawing step ${done + 1} of ${total}. Close this dialog to cancel.`);
    };
    try {
      const { frame, instance } = await app.settled();
      const name = file.replace("#", String(frame.step + 1)).replace("*", instance.shape.name);
      download(await (series ? seriesOf(app, format, options, progress) : fileOf(app, format, options)), name);
      write(part("export-status"), `Saved ${name}.`);
    } catch (error) {
      write(part("export-status"), "");
      write(part("export-problem"), messageOf(error));
    }
  };

  for (const button of dialog.querySelectorAll<HTMLElement>("[data-format]")) {
    button.addEventListener("click", () => app.attempt(save(button.dataset)));
  }
  app.on("instance", ({ shape }) => {
    write(part("export-text"), `${shape.title} as text`);
    for (const button of dialog.querySelectorAll<HTMLElement>(".result-format"))
      button.hidden = !shape.exports.includes(button.dataset.format ?? "");
  });
  onClick("print", () => {
    dialog.close();
    print();
  });
}
