import { byId, onClick, part } from "../dom/elements";

/** Opening and closing of every dialog. */
export function setUpDialogs(): void {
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
}
