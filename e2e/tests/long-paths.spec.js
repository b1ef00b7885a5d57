import { button, expect, item, test } from "../support/fixtures.js";

test("a million generated vertices solve, scrub, jump and zoom", async ({ page, open, api }) => {
  await open();
  await button(page, "Examples").click();
  await button(page, "A million vertices").click();
  await expect(item(page, "overview.range")).toContainText("of 1,000,000");
  await expect(page.locator("#checked")).toBeVisible();
  await expect(page).toHaveURL(/length=1000000/);
  expect(await api("steps")).toBeGreaterThan(3e6);

  await button(page, "Compare options").click();
  await page.getByLabel("Jump to vertex").fill("654321");
  await page.keyboard.press("Enter");
  await expect(item(page, "name.654320")).toBeVisible();
  const vertices = page.locator(".spot-vertex");
  const shown = await vertices.count();
  await button(page, "Zoom out").click();
  await expect.poll(() => vertices.count()).toBeGreaterThan(shown);
  await page.locator(".spot-overview").click();
  await expect(item(page, "overview.range")).toHaveText(/^(49|50)\d,/);
  const range = await item(page, "overview.range").textContent();
  await button(page, "Scroll right").click();
  await expect(item(page, "overview.range")).not.toHaveText(range);
  expect(await page.locator("#figure .picture svg > *").count()).toBeLessThan(500);
  await api("load", "1 5 p 9");
  expect(await api("link")).not.toContain("zoom");
});

test("two million vertices load as text, and too many bytes are refused", async ({ page, open }) => {
  await open();
  await page.evaluate(() => stackvc.load("3 p ".repeat(1e6)));
  await expect(page.locator("#revenue")).toHaveText("3000000");
  await expect(page).toHaveURL(/omitted=1&n=2000000/);
  await expect(page.evaluate(() => stackvc.solve(new Uint8Array(65 << 20)))).rejects.toThrow("64 MiB");
  await page.evaluate(() => stackvc.load("4 p"));
  await page.goBack();
  await expect(page.locator("#revenue")).toHaveText("3000000");
});

test.describe("work that does not end by itself", () => {
  // Holds the worker in the middle of a call, as a huge input would, but for certain.
  test.beforeEach(async ({ page, open }) => {
    await open("path=4,p,6");
    await page.workers()[0].evaluate(() => {
      const report = stackvcHost.progress;
      stackvcHost.progress = (...args) => {
        report(...args);
        for (;;);
      };
    });
    await page.locator("#instance").fill("7 p 7");
    await expect(page.locator("#progress")).toContainText("Reading", { useInnerText: true });
    await expect(page.getByRole("progressbar")).toBeVisible();
  });

  test("is cancelled, and the instance before goes on working", async ({ page }) => {
    await button(page, "Cancel").click();
    await button(page, "Follower").click();
    await expect(page.locator("#sentence")).toContainText("for 10");
    await expect(page.locator("#progress")).toBeHidden();
  });

  test("is overtaken by a newer edit", async ({ page }) => {
    await page.locator("#instance").fill("8 p 8");
    await expect(page.locator("#revenue")).toHaveText("16");
  });
});
