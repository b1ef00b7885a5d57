import type { App } from "../app";
import { make, part } from "../dom/elements";
import { write } from "../dom/text";
import type { Stop } from "../engine/protocol";
import type { Stage } from "../page/stage";

const REPLY_MOTION_MS = 200;

function progressOf({ prompt, done }: Stop): string {
  if (!prompt) return "none";
  return done ? "done" : "open";
}

/** What a student does at a stop. The engine judges it. */
export function setUpTasks(app: App, stage: Stage): void {
  const replies = new Map<string, string>();
  let stop: Stop | undefined;
  let step: number | undefined;

  const given = () => replies.get(stop?.name ?? "") ?? "";
  const reply = (text: string) => {
    if (!stop) return;
    replies.set(stop.name, text);
    app.lens.replies = [...replies].map(([name, given]) => `${name}=${given}`).join("\n");
    app.attempt(app.redraw(REPLY_MOTION_MS));
  };

  stage.figure.onSpot("choice", (target, spot) =>
    target.addEventListener("click", (event) => {
      const chosen = new Set(given().split(",").filter(Boolean));
      const vertex = String(spot().id);
      if (!chosen.delete(vertex)) chosen.add(vertex);
      if (event.detail > 0) target.blur(); // or the next Space would undo it
      reply([...chosen].join());
    }),
  );

  const optionButton = (option: string) => {
    const button = make("button", "button", option);
    button.type = "button";
    button.addEventListener("click", () => reply(option));
    return button;
  };

  // Prices belong to the stop at which they were set.
  app.on("intent", () => {
    const moved = app.view?.step !== step;
    step = app.view?.step;
    if (moved && app.view?.learn && app.view.prices) app.attempt(app.set({ prices: "", pick: 1 }));
  });

  app.on("frame", ({ frame }) => {
    const arrived = frame.stop?.name !== stop?.name;
    stop = frame.stop ?? undefined;
    part("task").hidden = !stop?.prompt;
    if (!stop) return;
    const { options } = stop;
    if (arrived) part("task-options").replaceChildren(...options.map(optionButton));
    [...part("task-options").children].forEach((button, i) => {
      button.setAttribute("aria-pressed", String(options[i] === given()));
    });
    document.documentElement.dataset.task = progressOf(stop);
    write(part("task-prompt"), stop.prompt);
    write(part("task-remark"), stop.done ? `✓ ${stop.remark}` : stop.remark);
  });
}
