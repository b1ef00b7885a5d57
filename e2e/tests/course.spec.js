import { button, expect, expectStep, FIGURE_1, test } from "../support/fixtures.js";

const remark = (page) => page.locator("#task-remark");
const vertex = (page, name) => page.getByRole("button", { name: new RegExp(`^${name},`) });

test("the course opens from the first screen, notices each kind of task, and hands over an exercise", async ({
  page,
  open,
  api,
}) => {
  await open();
  await page.getByRole("button", { name: /^Learn/ }).click();
  await expect(page).toHaveURL(/#learn=follower$/);
  await expect(page.locator("#instance")).toBeHidden();
  await vertex(page, "v₁").click();
  await expect(remark(page)).toContainText("cheaper way");
  await vertex(page, "v₁").click();
  await vertex(page, "p₁").press("Enter");
  await expect(remark(page)).toContainText("✓");

  await button(page, "Next").click();
  await expect(page).toHaveURL(/#learn=leader$/);
  await page.getByRole("slider", { name: /Price of p/ }).press("End");
  await expect(remark(page)).toContainText("✓");
  await page.keyboard.press("PageDown");
  await expect(page.locator("#stop-title")).toHaveText("Ties go her way");
  await expect(page.locator("#prices [type=range]")).toHaveAttribute("aria-valuetext", "6, unsold");

  await button(page, "Leave the course").click();
  await expect(page.locator("#instance")).toHaveValue(FIGURE_1);
  await page.goBack();
  await expect(page.locator("#stop-title")).toHaveText("Ties go her way");

  await api("goTo", (await api("steps")) - 1);
  await page.getByRole("link", { name: "Your exercise" }).click();
  await expect(page.locator("#own-revenue")).toBeVisible();
  await expect(page.locator("#instance")).toBeVisible();
});

for (const [place, viewport, keys] of [
  ["a phone", { width: 390, height: 844 }, ""],
  ["a frame", { width: 980, height: 552 }, "&embed=1"],
]) {
  test(`on ${place} the clicker goes through every stop, and all of each is in sight`, async ({ page, open, api }) => {
    await page.setViewportSize(viewport);
    await open(`learn=1${keys}`);
    const stops = await api("steps");
    for (let stop = 0; stop < stops; stop++) {
      await expectStep(page, stop);
      const outOfSight = await page.evaluate(() => {
        const floor = document.querySelector(".transport").getBoundingClientRect();
        const parts = [...document.querySelectorAll("#figure, #sentence, .side")];
        const hidden = parts.filter((part) => part.getBoundingClientRect().bottom > floor.top + 1);
        return floor.bottom > innerHeight + 1 || floor.right > innerWidth
          ? ["the controls"]
          : hidden.map(({ id }) => id);
      });
      expect(outOfSight, `stop ${stop + 1}`).toEqual([]);
      await page.keyboard.press(["PageDown", "ArrowRight", " "][stop % 3]);
    }
  });
}
