import assert from "node:assert/strict";
import { eventually } from "../poll.js";
import { expectStep, FIGURE_1, openReady, stepOf } from "./page.js";

/** Runs in the page. It looks as each picture goes in, since a poll could miss a short animation. */
function countAnimations() {
  const picture = document.querySelector("#figure .picture");
  window.animationsStarted = 0;
  new MutationObserver(() => {
    window.animationsStarted += picture.getAnimations({ subtree: true }).length;
  }).observe(picture, { childList: true });
}

export const playback = {
  async "Play advances the steps until Pause"(tab, host) {
    await openReady(tab, `${host.url}#${FIGURE_1}`);
    const firstSentence = await tab.text("#sentence");
    await tab.click("#play");
    await tab.expectText("#play-label", "Pause");
    // The click itself makes one step; the next needs the timer.
    await eventually(async () => assert.ok((await stepOf(tab)) >= 2, "playback stalled"));
    assert.notEqual(await tab.text("#sentence"), firstSentence);
    await tab.click("#play");
    await tab.expectText("#play-label", "Play");
  },

  async "stepping animates every phase, and leaves nothing behind"(tab, host) {
    await openReady(tab, `${host.url}#${FIGURE_1}`);
    await tab.run(countAnimations);
    const steps = await tab.run(() => stackvc.steps());
    const animatedPhases = new Set();
    let started = 0;
    for (let step = 1; step < steps; step++) {
      await tab.click("#next");
      await expectStep(tab, step);
      const total = await tab.run(() => window.animationsStarted);
      if (total > started) animatedPhases.add(await tab.text(".segment.current button"));
      started = total;
    }
    assert.deepEqual([...animatedPhases], ["Game", "Bounds", "Compare options", "Prices", "Follower"]);

    const leftOver = () => [document.getAnimations().length, document.querySelectorAll(".ghosts > *").length];
    await eventually(async () => assert.deepEqual(await tab.run(leftOver), [0, 0]));
    assert.equal(await tab.text("#problem-text"), "");
  },
};
