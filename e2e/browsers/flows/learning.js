import assert from "node:assert/strict";
import { eventually } from "../poll.js";
import { expectStep, openReady } from "./page.js";

export const learning = {
  async "the course notices a task that is done, and goes on"(tab, host) {
    await openReady(tab, host.url);
    await tab.click("#learn");
    await tab.expectText("#stop-title", "Be the follower");
    await tab.click('.spot-choice[aria-label^="p₁"]');
    await eventually(async () => assert.match(await tab.text("#task-remark"), /^✓/));
    await tab.click("#course-next");
    await expectStep(tab, 1);
  },

  async "a graph is solved, and drawn on"(tab, host) {
    await openReady(tab, `${host.url}#graph=a=4,b=p,c=7,d=5,a-b-c-d-a&view=draw`);
    await tab.expectText("#revenue", "6");
    await tab.click(".spot-sketch");
    await eventually(async () => assert.match(await tab.run(() => document.querySelector("#instance").value), /@/));
  },
};
