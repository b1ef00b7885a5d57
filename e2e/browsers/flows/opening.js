import assert from "node:assert/strict";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { DIST } from "../../support/host.js";
import { eventually } from "../poll.js";
import { expectStep, openReady, stepOf } from "./page.js";

// The published rule fails on this path, so the result shows that the link's rule was used too.
const LINK = "#path=p,3,1,p,2,2,p,2,5,p&rule=published&step=7";

async function expectLinkedState(tab) {
  assert.equal(await tab.run(() => document.querySelector("#instance").value), "p 3 1 p 2 2 p 2 5 p");
  assert.equal(await stepOf(tab), 7);
  assert.equal(await tab.text("#revenue"), "8");
  assert.match(await tab.text("#miss-text"), /claims 10, its prices earn 8, and the optimum is 9/);
}

/** Exporting a PNG loads an image, which both the policy and a file's origin could forbid. */
async function expectWorkingPage(tab) {
  await tab.click("#next");
  await expectStep(tab, 8);
  assert.equal(await tab.run(async () => (await stackvc.export("png")).type), "image/png");
}

export const opening = {
  async "a link opens its instance, rule and step, and so does the link that the page writes"(tab, host) {
    await openReady(tab, host.url + LINK);
    await expectLinkedState(tab);
    const written = await tab.run(() => stackvc.link());
    assert.match(written, /#v=1&.*&n=10$/);
    await openReady(tab, written);
    await expectLinkedState(tab);
  },

  async "stackvc.html works from disk"(tab) {
    await openReady(tab, pathToFileURL(join(DIST, "stackvc.html")) + LINK);
    await expectLinkedState(tab);
    await expectWorkingPage(tab);
  },

  async "the page works under the strict Content-Security-Policy"(tab, host) {
    await openReady(tab, `${host.origin}/strict/${LINK}`);
    await expectLinkedState(tab);
    await expectWorkingPage(tab);
    // A blocked style sheet would be reported before anything listens, so its effect is checked.
    assert.equal(await tab.run(() => getComputedStyle(document.querySelector(".workspace")).display), "grid");
    assert.deepEqual(await tab.takeErrors(), []);

    // That silence counts only if the policy is in force and a breach of it would be heard.
    await tab.run(() => {
      document.head.append(Object.assign(document.createElement("style"), { textContent: "p { color: red }" }));
    });
    await eventually(async () => assert.match((await tab.takeErrors()).join(), /style-src/));
  },
};
