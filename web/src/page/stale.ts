import type { App } from "../app";
import { onClick, part } from "../dom/elements";
import { write } from "../dom/text";
import { count } from "../numbers";
import type { Instance } from "../shown";

const LONGEST_QUOTED = 40;

/** An instance in a few words: its text, or the start of that and its size. */
function nameOf({ text, vertices }: Instance): string {
  if (text === "") return `${count(vertices)} vertices`;
  if (text.length <= LONGEST_QUOTED) return text;
  return `${text.slice(0, text.lastIndexOf(" ", LONGEST_QUOTED))} … (${count(vertices)} vertices)`;
}

/** Says so, wherever a result is shown or handed out, when it is not for what was last asked. */
export function setUpStale(app: App): void {
  const root = document.documentElement;

  const show = () => {
    const { shown, stale, loading, settings } = app;
    const name = shown ? `${shown.instance.shape.name}: ${nameOf(shown.instance).replace(/^\w+: /, "")}` : "path";
    const waiting = shown ? loading || settings.rule !== shown.view.rule : loading && loading !== "address";
    root.classList.toggle("stale", stale);
    root.classList.toggle("waiting", Boolean(waiting));
    write(part("stale-text"), stale ? `Showing the last valid ${name}` : "");
    part("stale-keep").hidden = !shown;

    let holds = `This holds the ${name}`;
    if (loading) holds = "This waits for the instance that is being opened.";
    else if (!shown) holds = "Nothing is on show.";
    else if (stale) holds = `Your last input was not opened. This holds the last valid ${name}`;
    for (const line of document.querySelectorAll(".holds")) write(line, holds);
  };

  app.on("intent", show);
  app.on("frame", show);
  onClick("stale-keep", () => app.keep());
}
