import assert from "node:assert/strict";
import { deck, FIRST, iframe, pausedSlide, pricesLink } from "../../support/decks.js";
import { eventually } from "../poll.js";
import { FIGURE_1, stepOf } from "./page.js";

/** Half of a 980×552 slide. */
const FRAME = { width: 490, height: 276 };

const RECORDER = `<!doctype html>
<script>
  window.reports = [];
  addEventListener("message", ({ data }) => data.stackvc === 1 && reports.push(data));
</script>`;

const slideWith = (address) => `${RECORDER}
<iframe sandbox="allow-scripts" width="${FRAME.width}" height="${FRAME.height}" src="${address}"></iframe>`;

/** Runs in the frame. Hidden overflow shows no scrollbar, so what is cut off is looked for as well. */
function measure() {
  const { clientWidth, clientHeight, scrollWidth, scrollHeight } = document.documentElement;
  const cutOff = ["#figure", "#sentence", "#play", ".timeline"].filter((selector) => {
    const box = document.querySelector(selector).getBoundingClientRect();
    return box.height === 0 || box.top < 0 || box.left < 0 || box.bottom > innerHeight || box.right > innerWidth;
  });
  return {
    visible: { width: clientWidth, height: clientHeight },
    content: { width: scrollWidth, height: scrollHeight },
    cutOff,
  };
}

async function driveFrame(tab, host, file) {
  await tab.open(host.page("slide.html", slideWith(`${host.url}${file}#${FIGURE_1}&embed=1`)));
  const reports = () => tab.run(() => window.reports);
  const ready = await eventually(async () => (await reports())[0] ?? assert.fail("The frame sent no message."));
  assert.equal(ready.type, "ready", ready.message);

  for (const step of [18, ready.last, 0]) {
    await tab.run((step) => frames[0].postMessage({ stackvc: 1, type: "goTo", step }, "*"), step);
    await eventually(async () => assert.deepEqual((await reports()).at(-1), { ...ready, type: "state", step }));
    await tab.inFrame(async () => {
      assert.equal(await tab.run(() => window.origin), "null", "the frame is not sandboxed");
      assert.equal(await stepOf(tab), step);
      assert.deepEqual(await tab.run(measure), { visible: FRAME, content: FRAME, cutOff: [] });
    });
  }
  const failures = (await reports()).filter(({ type }) => type === "error");
  assert.deepEqual(failures, []);
}

async function driveDeck(tab, host) {
  // Read from the deck, as WebKit's driver loses a frame that it has entered here.
  const shown = () => tab.run(() => frames[0].document.querySelector("#scrubber").valueAsNumber);
  const expectStep = (step) => eventually(async () => assert.equal(await shown(), step));
  await tab.open(`${deck(host, 6, pausedSlide(iframe(pricesLink(host))), { load: "late" })}#/1/0/2`);
  await expectStep(FIRST + 2);
  await tab.run(() => Reveal.prev());
  await expectStep(FIRST + 1);
}

async function startSiblings(tab, host) {
  const page = RECORDER + iframe(`${host.url}#embed=1`).repeat(3);
  await tab.open(host.page("siblings.html", page));
  const types = () => tab.run(() => window.reports.map(({ type }) => type));
  await eventually(async () => assert.deepEqual(await types(), ["ready", "ready", "ready"]));
}

export const embedding = {
  "frames that share their engine all start": startSiblings,
  "a reveal.js deck opens at its address's step, and leads its frame": driveDeck,
  "index.html obeys messages in a small sandboxed frame": (tab, host) => driveFrame(tab, host, "index.html"),
  "stackvc.html obeys messages in a small sandboxed frame": (tab, host) => driveFrame(tab, host, "stackvc.html"),
};
