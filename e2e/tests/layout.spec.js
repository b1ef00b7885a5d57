import { button, COUNTEREXAMPLE_1, expect, openFile, test } from "../support/fixtures.js";

const CONTROLS = "nav button, .field, .tools button, .tabs button, .buttons button, .timeline, #speed";
const NOISY_TABLE = "Vertex;Weight\n1;1,5\n2;P\n3;-2\n4;3\n";

/** Where each control is, and whether a click on its centre would reach it. */
const places = (page) =>
  page.locator(CONTROLS).evaluateAll((controls) =>
    controls.map((control) => {
      const { x, y, width, height } = control.getBoundingClientRect();
      const hit = document.elementFromPoint(x + width / 2, y + height / 2);
      const covered = hit !== null && !control.contains(hit) && !hit.contains(control);
      return { name: control.id || control.className, x, y, width, height, covered };
    }),
  );

for (const [width, height] of [
  [1280, 720],
  [1024, 768],
  [390, 664],
]) {
  test(`no control moves or is covered at ${width}×${height}, and messages leave the path`, async ({
    page,
    hold,
    open,
    api,
  }) => {
    await page.setViewportSize({ width, height });
    await open(`path=${COUNTEREXAMPLE_1.replaceAll(" ", ",")}`);
    const field = page.locator("#instance");
    const atRest = await places(page);
    const expectStill = async (message) => {
      if (message) await expect(page.locator(message)).toBeInViewport({ ratio: 0.99 });
      expect(await places(page)).toEqual(atRest);
      await expect(page.locator("#play")).toBeInViewport({ ratio: 1 });
    };

    await page.getByLabel("Rule").selectOption("published");
    await page.evaluate(() => scrollTo(0, 0));
    await expectStill("#miss");
    await field.fill("1 5 p p 3");
    await expectStill("#problem.shown");
    await expectStill("#stale-keep");
    await button(page, "Dismiss").click();
    await page.locator(".spot-vertex").first().click({ trial: true });

    await openFile(page, NOISY_TABLE);
    await expect(page.locator("#notices li").nth(2)).toBeVisible();
    await expectStill("#notices");
    await button(page, "Next step").click();
    await expect(page.locator("#notices")).toBeHidden();
    await page.locator("#notices-toggle").click();
    await expectStill("#notices");

    await hold.start();
    await field.fill("1 p 1 0 0 0 0 0 0 0 ".repeat(8));
    await expectStill("#cancel");
    await hold.release();
    await api("steps");
    await expectStill();
    await button(page, "Set the prices yourself").click({ trial: true });
    await field.blur();
    await expectStill();
  });
}

test("a fault deep in a pasted column is scrolled into view", async ({ page, open, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open();
  await page.evaluate(() => navigator.clipboard.writeText(`${"1\n".repeat(9)}9o\n${"1\n".repeat(9)}`));
  await page.locator("#instance").selectText();
  await page.keyboard.press("ControlOrMeta+v");
  await expect(page.locator("#mirror mark")).toHaveText("9o");
  await expect(page.locator("#mirror mark")).toBeInViewport({ ratio: 0.8 });
});
