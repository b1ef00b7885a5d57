import axe from "axe-core";
import { expect } from "./fixtures.js";

export async function expectNoViolations(page) {
  if (await page.evaluate(() => !window.axe)) await page.evaluate(axe.source);
  const { violations, passes } = await page.evaluate(() => axe.run());
  expect(
    violations.map(({ id, nodes }) => [id, nodes.map(({ target, failureSummary }) => `${target} ${failureSummary}`)]),
  ).toEqual([]);
  expect(passes.length).toBeGreaterThan(10);
}
