import { expectFragment, expectSlide, openDeck, openSpeakerView, printed } from "../support/decks.js";
import { button, expect, expectStep, test } from "../support/fixtures.js";

test("a clicker steps through a frame and on, both ways, also after a click inside", async ({ page, host }) => {
  await openDeck(page, `${host.url}lecture/`);
  const game = page.frameLocator('iframe[title="The game"]');
  await expect(game.locator("html")).toHaveAttribute("data-state", "ready", { timeout: 60_000 });
  const press = async (key, slide, step) => {
    await page.keyboard.press(key);
    await expectSlide(page, slide);
    if (step !== undefined) await expectStep(game, step);
  };
  await press("PageDown", 1, 0);
  await press("PageDown", 1, 1);
  await press("PageDown", 1, 2);
  await press("PageDown", 2);
  await press("PageUp", 1, 2);
  await press("PageUp", 1, 1);

  await button(game, "Previous step").click();
  await expectFragment(page, -1);
  await press("Space", 1, 1);
  await press("ArrowRight", 1, 2);
  await press("PageDown", 2);
  await press("PageDown", 3);
  await press("PageUp", 2);
  await page.frameLocator('iframe[title="Set the prices"]').getByRole("slider").first().click();
  await press("PageUp", 1, 2);
});

test("every slide has notes, and the speaker view and the audience share their prices", async ({ page, host }) => {
  await openDeck(page, `${host.url}lecture/#/2`);
  await expect(page.locator(".slides > section:not(:has(aside.notes))")).toHaveCount(0);
  const audience = page.frameLocator('iframe[title="Set the prices"]');
  await button(audience, "Show me the best").click();
  await page.locator(".present h2").click();

  const { popup, copy } = await openSpeakerView(page);
  const speaker = copy.frameLocator('iframe[title="Set the prices"]');
  await expect(popup.locator(".speaker-controls-notes")).toContainText("Take prices from the hall");
  await expect(speaker.locator("#own-revenue")).toHaveText("13", { timeout: 60_000 });
  await speaker.getByLabel("Price of p1", { exact: true }).fill("12");
  await expect(audience.getByLabel("Price of p1", { exact: true })).toHaveValue("12");
});

test("the print view has a page per slide, with every frame drawn at its last step", async ({ page, host }, info) => {
  // Counted in the source, since the print view takes the slides out of the page for a moment.
  const source = await page.goto(`${host.url}lecture/?print-pdf`);
  const slides = (await source.text()).match(/<section/g).length;
  await expect(page.locator(".pdf-page")).toHaveCount(slides, { timeout: 60_000 });
  for (const [title, step] of [
    ["The game", 2],
    ["ComputeBounds", 13],
    ["CompareOptions", 21],
    ["ResolvePrices", 25],
    ["The published rule on a counterexample", 36],
    ["Up from the leaves", 22],
    ["Subset Sum", 67],
    ["The search", 23],
  ]) {
    await expectStep(page.frameLocator(`iframe[title="${title}"]`), step);
  }
  const pages = await printed(page, info);
  expect(pages).toHaveLength(slides);
  expect(pages[4]).toContain("0 + 13 = 13");
});
