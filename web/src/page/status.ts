import type { App } from "../app";
import { byId, make, onClick, part } from "../dom/elements";
import { messageOf, write } from "../dom/text";
import { Refusal } from "../engine/client";
import type { Shown } from "../shown";

/** Quick work shows no progress bar, which would only flicker. */
const SHOW_PROGRESS_AFTER_MS = 200;

/** Notices lie over the figure, so they fold away into a button in the field. */
function unfoldNotices(open: boolean): void {
  part("notice-box").classList.toggle("shown", open && part("notices").childElementCount > 0);
  part("notices-toggle").setAttribute("aria-expanded", String(open));
}

export function showNotices(notices: string[]): void {
  part("notices").replaceChildren(...notices.map((notice) => make("li", "", notice)));
  part("notices-toggle").hidden = notices.length === 0;
  write(part("notices-toggle"), notices.length === 1 ? "1 note" : `${notices.length} notes`);
  unfoldNotices(true);
}

export function showProblem(message: string): void {
  write(part("problem-text"), message);
  part("problem").classList.toggle("shown", message !== "");
  for (const offer of part("problem").querySelectorAll<HTMLElement>(".button")) offer.hidden = true;
  if (message !== "") unfoldNotices(false);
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
    showProblem("");
    showNotices(["Cancelled.", ...(app.stale ? [] : (app.shown?.instance.notices ?? []))]);
  });
  onClick("problem-retry", retry);
  onClick("problem-close", () => showProblem(""));
  onClick("notices-close", () => unfoldNotices(false));
  onClick("notices-toggle", () => unfoldNotices(!part("notice-box").classList.contains("shown")));

  app.on("instance", (instance) => {
    showProblem("");
    showNotices(instance.notices);
  });
  let before: Shown | undefined;
  app.on("frame", (shown) => {
    const movedOn = shown.view.step !== before?.view.step || shown.view.view !== before.view.view;
    if (shown.instance === before?.instance && movedOn) unfoldNotices(false);
    before = shown;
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
