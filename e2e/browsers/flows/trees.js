import assert from "node:assert/strict";
import { eventually } from "../poll.js";
import { expectStep, openReady } from "./page.js";

export const trees = {
  async "a tree opens from its link, and a side trip returns to its step"(tab, host) {
    await openReady(tab, `${host.url}#v=2&tree=9(5,6,p)(2,p,1)4,p,3&step=20&n=10`);
    await tab.expectText("#revenue", "9");
    await tab.click(".reason");
    await tab.expectText("#trip-place", "1 of 3");
    await tab.click("#trip-close");
    await tab.expectText("#trip-place", null);
    await tab.click("#next");
    await expectStep(tab, 21);
  },

  async "the switch leads to a tree, which is edited on the picture"(tab, host) {
    await openReady(tab, host.url);
    await tab.click("#shape-tree");
    await tab.expectText("#revenue", "9");
    await tab.click('.spot-vertex[aria-label^="v₁₀"]');
    await tab.click("#editor-delete");
    await eventually(async () =>
      assert.equal(await tab.run(() => document.querySelector("#instance").value), "tree: 9 (5 6 p) (2 p 1) 4 p"),
    );
  },
};
