import type { App } from "../app";
import { onClick, part } from "../dom/elements";
import { write } from "../dom/text";
import { Refusal } from "../engine/client";
import type { Frame } from "../engine/protocol";
import { download, fileOf, programOf } from "../share/files";
import type { Player } from "./player";

const PROGRAM_FILE = "stackvc.lp";
export const BADGES = ["checked", "replayed", "failed", "ceiling"];
const REVENUE_NAMES: Record<string, string> = { failed: "Revenue", ceiling: "Best: at least" };

/** The revenue, with the one badge that says what is known of it. */
function showRevenue({ result: { revenue, ceiling, verdict }, miss }: Frame, secret: boolean): void {
  const badge = ceiling && verdict !== "failed" ? "ceiling" : verdict;
  for (const id of BADGES) part(id).hidden = secret || id !== badge;
  write(part("revenue-name"), (!secret && REVENUE_NAMES[badge]) || "Best revenue");
  write(part("revenue"), secret ? "?" : revenue);
  write(part("ceiling"), `at most ${ceiling}`);
  write(part("failed"), miss ? "not optimal" : "failed its check");
  const digits = (miss?.optimum ?? revenue).length + ceiling.length;
  part("result").style.setProperty("--digits", String(secret ? 1 : digits));
}

/** Why the revenue on show may not be the best, or nothing. */
function caveat({ result: { revenue, ceiling, verdict }, miss }: Frame): string {
  const range = `at least ${revenue}, at most ${ceiling}`;
  if (ceiling) return `The search was cut short: the best revenue is ${range}. A MILP solver can go further.`;
  if (!miss) return "";
  const fault = verdict === "checked" ? "misjudges its revenue" : "misses the optimum";
  const amounts = `it claims ${miss.claimed}, its prices earn ${revenue}, and the optimum is ${miss.optimum}`;
  return `The published rule ${fault} here: ${amounts}.`;
}

function save(app: App, program: Promise<Blob>): void {
  app.attempt(program.then((file) => download(file, PROGRAM_FILE)));
}

/** Shows a button only beside the refusal of an instance that is too hard, and lets it save that one's program. */
export function offerProgram(app: App, button: HTMLElement, error: unknown): void {
  const source = error instanceof Refusal && error.failure.tooHard ? error.source : undefined;
  button.hidden = !source;
  button.onclick = () => source && save(app, programOf(app, source));
}

/** The result, what stands against it, and the way on where a solver has reached its limit. */
export function setUpResult(app: App, player: Player): void {
  onClick("miss-show", () => app.attempt(player.goTo(app.shown?.frame.miss?.step ?? 0)));
  onClick("miss-lp", () => save(app, fileOf(app, "lp")));

  app.on("problem", (error) => offerProgram(app, part("problem-lp"), error));
  app.on("frame", ({ frame, view }) => {
    const secret = view.predict && view.view === "watch" && frame.step < frame.steps - 1;
    showRevenue(frame, secret);
    part("results").hidden = secret;
    write(part("miss-text"), caveat(frame));
    part("miss").hidden = secret || caveat(frame) === "";
    part("miss-show").hidden = !frame.miss;
    part("miss-lp").hidden = !frame.result.ceiling;
  });
}
