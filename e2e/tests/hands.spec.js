import { button, expect, expectStep, FIGURE_1, item, test, testWithClock } from "../support/fixtures.js";
import { PHONE, swipe } from "../support/touch.js";

const price = (page, i) => page.getByRole("textbox", { name: `Price of p${i}` });
const slider = (page, i) => page.getByRole("slider", { name: `Price of p${i}` });

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a finger that scrolls changes nothing, wherever it lands", async ({ page, show, api }) => {
    for (const [fragment, selector] of [
      ["view=play&prices=best", ".price [type=range]"],
      ["view=play&prices=best", ".spot-map"],
      ["step=3", "#scrub-area"],
      ["seed=1&length=300&step=9", ".spot-overview"],
    ]) {
      await show(fragment);
      const target = page.locator(selector).first();
      await target.evaluate((element) => element.scrollIntoView({ block: "end" }));
      const [link, scrolled] = [await api("link"), await page.evaluate(() => scrollY)];
      const scrollEnded = await page.evaluateHandle(() => ({
        promise: new Promise((resolve) => addEventListener("scrollend", () => resolve(), { once: true })),
      }));
      await swipe(page, target, 6, selector === ".spot-map" ? 150 : -150);
      await expect.poll(() => page.evaluate(() => scrollY), selector).not.toBe(scrolled);
      await scrollEnded.evaluate(({ promise }) => promise);
      expect(await api("link"), selector).toBe(link);
    }
  });

  test("a finger slides a price, taps one and drags the dot, and Undo takes each back", async ({ page, open }) => {
    await open("view=play&prices=best");
    await slider(page, 1).scrollIntoViewIfNeeded();
    await swipe(page, slider(page, 1), -190, 10);
    await expect(price(page, 1)).toHaveValue("0");
    await slider(page, 1).tap();
    await expect(price(page, 1)).toHaveValue(/^[89]$/);
    for (const earlier of ["0", "13"]) {
      await button(page, "Undo").tap();
      await expect(price(page, 1)).toHaveValue(earlier);
    }

    await button(page, "All at α: 8").tap();
    await expect(price(page, 2)).toHaveValue("3");
    await page.locator(".spot-map").scrollIntoViewIfNeeded();
    await swipe(page, page.locator(".spot-map-handle"), 0, -120);
    await expect(item(page, "fate.1")).toHaveText("unsold");
    await expect(price(page, 2)).toHaveValue("11"); // where the drag ends; p2 is unsold well before that
  });
});

for (const [keyboard, keys] of Object.entries({
  Russian: { W: "ц", K: "л", P: "з", Z: "я" },
  Greek: { W: "ς", K: "κ", P: "π", Z: "ζ" },
  "Caps Lock": { W: "W", K: "K", P: "P", Z: "Z" },
})) {
  test(`letter keys work with ${keyboard}`, async ({ page, open }) => {
    const press = (place, init = {}) =>
      page.evaluate((init) => document.activeElement.dispatchEvent(new KeyboardEvent("keydown", init)), {
        key: keys[place],
        code: `Key${place}`,
        bubbles: true,
        ...init,
      });
    await open("step=14");
    // On a French keyboard this key is a Z, and means that.
    await press("W", { key: "z" });
    await press("K");
    await expectStep(page, 15);
    await press("K");
    await expect(button(page, "Play")).toBeVisible();
    await page.keyboard.press("ArrowLeft");
    await expectStep(page, 14);
    await press("W");
    await expect(page.locator("#trip")).toBeVisible();
    await page.keyboard.press("Escape");
    await expect(page.locator("#trip")).toBeHidden();
    await page.locator(".spot-vertex").first().focus();
    await press("P");
    await expect(page.locator("#instance")).toHaveValue("p 5 p 9 8 p 3 2 6");
    await press("Z", { ctrlKey: true });
    await expect(page.locator("#instance")).toHaveValue(FIGURE_1);
  });
}

testWithClock("stepping leaves few addresses in the history list, and loses no place", async ({ page, open, api }) => {
  await page.clock.install();
  await open();
  const addresses = new Set();
  page.on("framenavigated", (frame) => addresses.add(frame.url()));
  await api("load", "1 5 p 9 8 p 3 2 7");
  for (let step = 1; step <= 15; step++) {
    await api("goTo", step);
    await page.clock.runFor(2000);
  }
  expect(addresses.size).toBeLessThanOrEqual(4);
  await page.reload();
  await expectStep(page, 15);

  for (const [step, catchUp] of [
    [20, () => page.evaluate(() => dispatchEvent(new Event("blur")))],
    [25, () => page.clock.runFor(30_000)],
  ]) {
    for (let before = 4; before >= 0; before--) {
      await api("goTo", step - before);
      await page.clock.runFor(1000);
    }
    expect(page.url()).not.toContain(`step=${step}`);
    await catchUp();
    await expect(page).toHaveURL(new RegExp(`step=${step}`));
  }
});
