import type { App } from "../app";
import { byId, make, onClick, part } from "../dom/elements";
import { onDrag, shareOf } from "../dom/pointer";
import { write } from "../dom/text";
import type { Frame, Phase } from "../engine/protocol";
import { clamp, count } from "../numbers";
import type { Player } from "./player";

const SCRUB_MOTION_MS = 140;

/** The playback buttons and the timeline. */
export function setUpTransport(app: App, player: Player): void {
  const scrubber = byId("scrubber", HTMLInputElement);
  const speed = byId("speed", HTMLSelectElement);
  let segments: { phase: Phase; element: HTMLElement; track: HTMLElement }[] = [];

  onClick("play", () => player.toggle());
  onClick("previous", () => app.attempt(player.step(-1)));
  onClick("next", () => app.attempt(player.step(1)));
  onClick("previous-phase", () => app.attempt(player.phase(-1)));
  onClick("next-phase", () => app.attempt(player.phase(1)));
  scrubber.addEventListener("input", () => app.attempt(player.goTo(scrubber.valueAsNumber, SCRUB_MOTION_MS)));
  speed.addEventListener("change", () => app.attempt(app.set({ speed: Number(speed.value) })));
  player.onChange(() => {
    part("play").classList.toggle("playing", player.playing);
    write(part("play-label"), player.playing ? "Pause" : "Play");
  });

  // Each phase has a stretch of its own, so that a short one stays in reach beside a million steps.
  onDrag(part("scrub-area"), (event) => {
    const segment =
      segments.findLast(({ track }) => track.getBoundingClientRect().left <= event.clientX) ?? segments[0];
    if (!segment) return;
    const { first, count } = segment.phase;
    const step = first + Math.min(count - 1, Math.floor(shareOf(event, segment.track).x * count));
    if (step !== app.view?.step) app.attempt(player.goTo(step, SCRUB_MOTION_MS));
  });

  const build = (phases: Phase[]) => {
    const steps = phases.reduce((sum, phase) => sum + phase.count, 0);
    segments = phases.map((phase) => {
      const [element, track, button] = [make("div", "segment"), make("div", "track"), make("button", "", phase.title)];
      button.addEventListener("click", () => app.attempt(player.goTo(phase.first)));
      element.style.flexGrow = String((100 * phase.count) / steps);
      element.append(track, button);
      return { phase, element, track };
    });
    part("segments").replaceChildren(...segments.map(({ element }) => element));
  };

  const show = (frame: Frame) => {
    const phases = frame.phases.filter(({ first }) => first >= frame.firstStep && first <= frame.lastStep);
    if (JSON.stringify(phases) !== JSON.stringify(segments.map(({ phase }) => phase))) build(phases);
    const place = `${count(frame.step + 1)} of ${count(frame.steps)}`;
    for (const { phase, element } of segments) {
      const done = (frame.step - phase.first + 0.5) / phase.count;
      element.style.setProperty("--done", `${100 * clamp(done, 0, 1)}%`);
      if (element.classList.toggle("current", done > 0 && done < 1)) {
        scrubber.setAttribute("aria-valuetext", `Step ${place}, ${phase.title}`);
      }
    }
    Object.assign(scrubber, { min: frame.firstStep, max: frame.lastStep, value: app.view?.step });
    write(part("place"), place);
  };

  // A link may ask for a speed that the list lacks.
  const oddSpeed = make("option");
  app.on("frame", ({ frame }) => show(frame));
  app.on("intent", () => {
    const value = String(app.settings.speed);
    if (speed.value === value) return;
    if (![...speed.options].some((option) => option.value === value))
      speed.append(Object.assign(oddSpeed, { value, text: `${app.settings.speed / 100}×` }));
    speed.value = value;
  });
}
