import { type App, sourceOf } from "../app";
import { byId, onClick, part } from "../dom/elements";
import { Refusal } from "../engine/client";
import { count } from "../numbers";
import { showNotices, showProblem } from "./status";

/** A paste longer than this goes straight to the engine, since a text field would choke on it. */
const LONGEST_PASTE = 100_000;
/** One byte more than the reader takes, so that a huge file is refused without being read. */
const READ_UP_TO = 64 * 1024 * 1024 + 1;

/** A person can be asked what an unsure reading means, as a script cannot. */
const entered = (input: string | Uint8Array) => ({ ...sourceOf(input), ask: true });

/** The instance field, and files that are picked or dropped. Returns a way to open the field's text again. */
export function setUpField(app: App): () => void {
  const field = byId("instance", HTMLTextAreaElement);
  const picker = byId("file", HTMLInputElement);
  const invitation = field.placeholder;
  if (document.documentElement.dataset.state === "linked") field.value = "";

  const mark = (start: number, end: number) => {
    // The mirror lies under the field with the same text, so the mark sits under the fault.
    const marked = document.createElement("mark");
    marked.textContent = field.value.slice(start, end);
    part("mirror").replaceChildren(field.value.slice(0, start), marked, `${field.value.slice(end)}\n`);
    part("mirror").scrollTop = field.scrollTop;
    return marked;
  };

  const fit = () => {
    const box = part("field-text").classList;
    box.remove("dense", "wrapped");
    box.toggle("dense", field.scrollHeight > 2 * parseFloat(getComputedStyle(field).lineHeight));
    box.toggle("wrapped", field.scrollHeight > Math.ceil(parseFloat(getComputedStyle(field).minHeight)) + 1);
    part("mirror").scrollTop = field.scrollTop;
  };

  // The keystrokes up to Enter or to leaving the field are one change, for undo and for Back.
  let burst = { opened: false };
  const endBurst = () => {
    burst = { opened: false };
  };

  const openTyped = async (pasted = false) => {
    const [text, ownBurst] = [field.value, burst];
    mark(0, 0);
    fit();
    try {
      await app.open(entered(text), ownBurst.opened ? "retyping" : "typing");
      ownBurst.opened = true;
    } catch (error) {
      if (text === field.value) {
        field.setAttribute("aria-invalid", String(error instanceof Refusal && !error.failure.empty));
        const marked = error instanceof Refusal && mark(error.failure.start, error.failure.end);
        // While typing, the field must stay with the caret.
        if (marked && pasted) field.scrollTop = marked.offsetTop;
      }
      throw error;
    }
  };

  const openFile = async (file: File) => {
    try {
      await app.open(async () => entered(new Uint8Array(await file.slice(0, READ_UP_TO).arrayBuffer())), "action");
      showNotices([`Opened ${file.name}.`, ...(app.shown?.instance.notices ?? [])]);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (error.failure.empty) return showProblem(`${file.name}: This file holds no values.`);
      error.message = `${file.name}: ${error.message}`;
      throw error;
    }
  };

  field.addEventListener("input", (event) =>
    app.attempt(openTyped(event instanceof InputEvent && event.inputType === "insertFromPaste")),
  );
  // The count of notes narrows the field too.
  new ResizeObserver(fit).observe(field, { box: "border-box" });
  field.addEventListener("blur", endBurst);
  field.addEventListener("scroll", () => {
    part("mirror").scrollTop = field.scrollTop;
  });
  field.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.shiftKey || field.value.includes("\n")) return;
    event.preventDefault();
    endBurst();
  });
  field.addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text") ?? "";
    if (text.length <= LONGEST_PASTE) return;
    event.preventDefault();
    app.attempt(app.open(entered(text), "action"));
  });

  onClick("open-file", () => picker.click());
  picker.addEventListener("change", () => {
    const file = picker.files?.[0];
    if (file) app.attempt(openFile(file));
    picker.value = "";
  });
  for (const type of ["dragover", "dragleave", "drop"] as const) {
    document.addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.toggle("dropping", type === "dragover");
      const file = event.dataTransfer.files[0];
      if (type === "drop" && file) app.attempt(openFile(file));
    });
  }

  app.on("instance", (instance, origin) => {
    field.removeAttribute("aria-invalid");
    const typed = origin === "typing" || origin === "retyping";
    if (!typed) endBurst();
    if (!typed || instance.isLink) field.value = instance.text;
    field.placeholder = instance.text
      ? invitation
      : `A ${instance.shape.name} of ${count(instance.vertices)} vertices. Type here to replace it.`;
    mark(0, 0);
    fit();
  });
  return () => app.attempt(field.value ? openTyped() : app.redraw());
}
