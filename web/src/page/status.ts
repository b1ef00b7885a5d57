import type { App } from "../app";
import { byId, make, messageOf, onClick, part, write } from "../dom";
import { Refusal } from "../engine/client";

/** Quick work shows no progress bar, which would only flicker. */
const SHOW_PROGRESS_AFTER_MS = 200;

export function showNotices(notices: string[]): void {
  part("notices").replaceChildren(...notices.map((notice) => make("li", "", notice)));
}

export function showProblem(message: string): void {
  write(part("problem-text"), message);
  part("problem").classList.toggle("shown", message !== "");
  part("problem-retry").hidden = true;
}

/** Errors, notices, and the progress of long work. */
export function setUpStatus(app: App, retry: () => void): void {
  let timer = 0;
  app.engine.onProgress = (stage, done) => {
    write(part("progress-stage"), `${stage}…`);
    byId("progress-bar", HTMLProgressElement).value = done;
    part("cancel").hidden = done === 0;
    timer ||= window.setTimeout(() => {
      part("progress").hidden = false;
    }, SHOW_PROGRESS_AFTER_MS);
  };
  app.engine.onIdle = () => {
    clearTimeout(timer);
    timer = 0;
    part("progress").hidden = true;
  };
  onClick("cancel", () => {
    app.cancel();
    if (!app.shown) document.documentElement.dataset.state = "failed";
    showNotices([app.shown ? "Cancelled. The picture is still that of the instance before." : "Cancelled."]);
  });
  onClick("problem-retry", retry);
  onClick("problem-close", () => showProblem(""));

  app.on("instance", (instance) => {
    showProblem("");
    showNotices(instance.notices);
  });
  app.on("problem", (error) => {
    const empty = error instanceof Refusal && error.failure.empty;
    showProblem(empty ? "" : messageOf(error));
    if (empty) showNotices([error.message]);
    part("problem-retry").hidden = error instanceof Refusal;
    // With a link that failed, Figure 1 must not stand there as if it were that link's instance.
    if (!app.shown && document.documentElement.dataset.state === "linked")
      document.documentElement.dataset.state = "failed";
  });
}
