import assert from "node:assert/strict";
import { eventually } from "../poll.js";
import { FIGURE_1, openReady } from "./page.js";

const FIRST_SLIDER = ".price [type=range]";

/** Reads prices and revenue at once, so that they belong to one frame. */
const offerOf = (tab) =>
  tab.run(() => ({
    prices: [...document.querySelectorAll(".price [type=text]")].map((field) => Number(field.value)),
    revenue: Number(document.querySelector("#own-revenue").textContent),
  }));

async function openAtLowerBounds(tab, host) {
  await openReady(tab, `${host.url}#${FIGURE_1}`);
  await tab.click("#view-play");
  await tab.expectText("#own-revenue", "8");
  assert.deepEqual((await offerOf(tab)).prices, [5, 3]);
}

async function thumbOf(tab) {
  const share = await tab.run((selector) => {
    const { value, max } = document.querySelector(selector);
    return value / max;
  }, FIRST_SLIDER);
  return tab.pointIn(FIRST_SLIDER, share);
}

export const pricing = {
  async "the revenue follows a price slider while it is dragged"(tab, host) {
    await openAtLowerBounds(tab, host);
    // With the second price at 3, the first vertex is sold up to 5 and not above.
    await tab.drag(await thumbOf(tab), await tab.pointIn(FIRST_SLIDER, 0.6), () =>
      eventually(async () => {
        const { prices, revenue } = await offerOf(tab);
        assert.ok(prices[0] > 8, `the first price is ${prices[0]}`);
        assert.equal(revenue, 3);
      }),
    );
    await tab.drag(await thumbOf(tab), await tab.pointIn(FIRST_SLIDER, 0.15), () =>
      eventually(async () => {
        const { prices, revenue } = await offerOf(tab);
        assert.ok(prices[0] > 0 && prices[0] < 5, `the first price is ${prices[0]}`);
        assert.equal(revenue, prices[0] + 3);
      }),
    );
  },

  async "the revenue follows the map's dot while it is dragged"(tab, host) {
    await openAtLowerBounds(tab, host);
    // The target lies where only the first vertex is sold.
    await tab.drag(await tab.pointIn(".spot-map-handle"), await tab.pointIn(".spot-map", 0.63, 0.1), () =>
      eventually(async () => {
        const { prices, revenue } = await offerOf(tab);
        assert.ok(prices[0] > 8 && prices[1] > 9, `the prices are ${prices}`);
        assert.equal(revenue, prices[0]);
      }),
    );
  },
};
