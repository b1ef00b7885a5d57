// What several flows need to know about the page.
import assert from "node:assert/strict";
import { eventually } from "../poll.js";

export const FIGURE_1 = "path=1,5,p,9,8,p,3,2,6";

/** Waits for the engine's first frame. Until then the page shows what the build drew, which proves nothing. */
export async function openReady(tab, url) {
  await tab.open(url);
  await eventually(async () => {
    const state = await tab.run(() => document.documentElement.dataset.state);
    assert.equal(state, "ready", `The engine drew nothing. ${await tab.text("#problem-text")}`);
  });
}

/** The step on show, from 0. */
export const stepOf = (tab) => tab.run(() => document.querySelector("#scrubber").valueAsNumber);

export const expectStep = (tab, step) => eventually(async () => assert.equal(await stepOf(tab), step));
