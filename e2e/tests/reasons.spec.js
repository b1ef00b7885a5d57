import { button, expect, expectStep, exported, TREE_LINK, test } from "../support/fixtures.js";

for (const [shape, fragment, step] of [
  ["path", "step=14", 14],
  ["tree", `${TREE_LINK}&step=3`, 3],
]) {
  test(`Why? opens a side trip on a ${shape}, which has a link and returns to its step`, async ({
    page,
    open,
    api,
  }) => {
    await open(fragment);
    const [sentence, place] = [await page.locator("#sentence").textContent(), page.locator("#trip-place")];
    await page.getByRole("button", { name: /^Why two/ }).click();
    await expect(place).toHaveText(/^1 of/);
    await page.keyboard.press("ArrowRight");
    await expect(place).toHaveText(/^2 of/);
    await open((await api("link")).split("#")[1]);
    const frames = Number((await place.textContent()).match(/^2 of (\d+)/)[1]);
    for (let frame = 2; frame <= frames; frame++) {
      await expect(place).toHaveText(`${frame} of ${frames}`);
      await page.keyboard.press("PageDown");
    }
    await expect(page.locator("#sentence")).toHaveText(sentence);
    await expectStep(page, step);
    await page.keyboard.press("w");
    await expect(place).toBeVisible();
    await page.keyboard.press("Escape");
    await expect(place).toBeHidden();
  });

  test(`Explain why plays the trips of a ${shape} in line, and keeps the place`, async ({ page, open, api }) => {
    await open(fragment);
    const [sentence, plain] = [await page.locator("#sentence").textContent(), await api("steps")];
    await page.getByLabel("Explain why").check();
    await expect(page).toHaveURL(/why=1/);
    await expect(page.locator("#sentence")).toHaveText(sentence);
    expect(await api("steps")).toBeGreaterThan(plain + 10);
    await button(page, "Next step").click();
    await expect(page.locator("#trip-title")).toContainText("Why");
    await expect(button(page, "Back to the step")).toBeHidden();
    expect((await exported(page, "SVG")).toString()).toMatch(/<title>Why/);
    await page.keyboard.press("Escape");
    await page.getByLabel("Explain why").uncheck();
    await expectStep(page, step);
  });

  test(`the badge of a ${shape} says what was checked, from either view`, async ({ page, open }) => {
    await open(`${fragment}&view=play`);
    await button(page, "✓ checked").click();
    await expect(page.locator("#trip-place")).toHaveText(/^1 of/);
    await button(page, "Back to the step").click();
    await expect(page.locator("#trip")).toBeHidden();
    await expectStep(page, step);
  });
}
