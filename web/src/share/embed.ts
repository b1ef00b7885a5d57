import { type App, sourceOf } from "../app";
import { byId, part } from "../dom/elements";
import { messageOf } from "../dom/text";
import { belongsToTarget } from "../page/keys";
import type { Player } from "../page/player";
import { Choices } from "./choices";
import { withoutEmbedding } from "./embed-keys";
import { asksForEmbed, fieldsOf, pricesOf, send, sideTripOf } from "./messages";

const SLIDE_KEYS: Record<string, "next" | "previous"> = {
  ArrowRight: "next",
  ArrowDown: "next",
  PageDown: "next",
  " ": "next",
  ArrowLeft: "previous",
  ArrowUp: "previous",
  PageUp: "previous",
};

/** Sets the layout before the engine has read the link, so that the full page never flashes. */
export function anticipateEmbed(fragment: string): void {
  document.documentElement.classList.toggle("embed", asksForEmbed(fragment));
  // A frame without a side card must not draw its first figure to fit beside one.
  if (asksForEmbed(fragment) && !/(code|view|predict|learn)=/.test(fragment)) part("code").hidden = true;
}

/** Life inside a frame: messages, slide keys, and pausing out of sight. */
export function setUpEmbed(app: App, player: Player): void {
  const framed = parent !== window;
  const choices = new Choices(app);
  let attached = false;
  let visible = false;
  let resume = false;
  let reported = "";

  const report = (always = false) => {
    if (!framed || !app.shown) return;
    const { frame, view } = app.shown;
    const state = {
      step: frame.step,
      first: frame.firstStep,
      last: frame.lastStep,
      playing: player.playing,
      autoplay: view.autoplay,
      view: view.view === "play" ? ("play" as const) : ("watch" as const),
    };
    if (always || JSON.stringify(state) !== reported) send(parent, { type: reported ? "state" : "ready", ...state });
    reported = JSON.stringify(state);
  };

  const setVisible = (now: boolean) => {
    if (visible && !now) resume = Boolean(app.view?.autoplay);
    visible = now;
    if (!now) player.pause();
    else if (resume && app.shown) player.play(true);
    if (now && app.shown) resume = false;
  };

  const obey = async (fields: Record<string, unknown>) => {
    const { type, step, input } = fields;
    const prices = pricesOf(fields);
    const trip = sideTripOf(fields);
    if (type === "load" && typeof input === "string") return app.open(sourceOf(input), "action");
    if (type === "attach") attached = true;
    if (type === "attach" && !app.shown) send(parent, { type: "loading" });
    await app.settled();
    if (type === "goTo" && typeof step === "number" && Number.isInteger(step)) {
      await player.goTo(step);
      report(attached); // two quick moves may cancel out, and a deck waits to hear of the second
    } else if (type === "next" || type === "previous")
      await player.goTo((app.view?.step ?? 0) + (type === "next" ? 1 : -1));
    else if (type === "setPrices" && prices) await choices.setPrices(prices);
    else if (type === "setTrip" && trip) await choices.setTrip(trip);
    else if (type === "play") player.play();
    else if (type === "pause") player.pause();
    else if (type === "getState" || type === "attach") report(true);
    else
      throw new Error(
        "The message has an unknown type, or lacks a whole-number step, or its input, prices or trip as text.",
      );
  };

  addEventListener("message", ({ source, data }: MessageEvent<unknown>) => {
    if (!framed || source !== parent) return;
    // A deck may keep the next slide laid out but unseen, so its word counts for more than our own eyes.
    if (data === "slide:start") resume = Boolean(app.view?.autoplay);
    if (data === "slide:start" || data === "slide:stop") setVisible(data === "slide:start");
    const fields = fieldsOf(data);
    if (fields) obey(fields).catch((error: unknown) => send(parent, { type: "error", message: messageOf(error) }));
  });

  // A click moves the focus into the frame, and the clicker's keys with it. So they are handed back:
  // all of them to the plugin, and to a plain reveal.js deck those that run off either end.
  const handBack = (event: KeyboardEvent) => {
    const direction = SLIDE_KEYS[event.key];
    if (!framed || !app.shown?.view.embed || !direction || event.altKey || event.ctrlKey || event.metaKey) return;
    if (app.view?.trip) return; // a side trip that was opened by hand keeps the keys until it ends
    if (!event.key.startsWith("Page") && belongsToTarget(event)) return;
    const { frame, view } = app.shown;
    const atEnd = view.view === "play" || app.view?.step === (direction === "next" ? frame.lastStep : frame.firstStep);
    if (!attached && (!atEnd || event.key === " ")) return;
    event.preventDefault();
    send(parent, { type: "key", direction });
    if (!attached)
      parent.postMessage(JSON.stringify({ method: direction === "next" ? "next" : "prev", args: [] }), "*");
  };
  addEventListener("keydown", handBack, { capture: true });

  let inView = false;
  const look = () => app.view?.embed !== false && setVisible(inView && !document.hidden);
  new IntersectionObserver((entries) => {
    inView = entries.at(-1)?.isIntersecting ?? false;
    look();
  }).observe(document.body);
  document.addEventListener("visibilitychange", look);

  player.onChange(report);
  app.on("instance", ({ state }, origin) => {
    resume = origin === "address" && state.autoplay;
    document.documentElement.classList.toggle("embed", Boolean(app.view?.embed));
  });
  app.on("frame", ({ frame, instance, view }) => {
    const tail = withoutEmbedding(frame.tail);
    byId("full-page", HTMLAnchorElement).href = `#${instance.head}${tail}`;
    if (resume && (visible || !view.embed)) setVisible(true);
    report();
    choices.report(attached);
  });
  app.on("problem", (error) => framed && send(parent, { type: "error", message: messageOf(error) }));
}
