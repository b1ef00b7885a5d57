import { execFileSync } from "node:child_process";
import { button, expect, expectStep, test } from "../support/fixtures.js";

const expectSlide = (page, h) => expect.poll(() => page.evaluate(() => Reveal.getIndices().h)).toBe(h);

const framesReady = (page) =>
  expect(page.locator(".reveal.ready span.fragment")).toHaveCount(2 + 10 + 7 + 3 + 16, { timeout: 60_000 });

test("a clicker steps through a frame and on, both ways, also after a click inside", async ({ page, host }) => {
  await page.goto(`${host.url}lecture/`);
  await framesReady(page);
  const game = page.frameLocator('iframe[title="The game"]');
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
  await expect.poll(() => page.evaluate(() => Reveal.getIndices().f)).toBe(-1);
  await press("Space", 1, 1);
  await press("ArrowRight", 1, 2);
  await press("PageDown", 2);
  await press("PageDown", 3);
  await press("PageUp", 2);
  await page.frameLocator('iframe[title="Set the prices"]').getByRole("slider").first().click();
  await press("PageUp", 1, 2);
});

test("a lazy frame joins a deck that loads the plugin after it has started", async ({ page, host }) => {
  const html = `<!doctype html><link rel="stylesheet" href="${host.url}lecture/reveal.css"><div class="reveal"><div class="slides">
    <section><iframe width="900" height="500" data-src="${host.url}stackvc.html#embed=1&phase=prices"></iframe></section><section>End</section></div></div>
    <script src="${host.url}lecture/reveal.js"></script><script>Reveal.initialize()</script><script src="${host.url}stackvc-reveal.js"></script>`;
  await page.goto(host.page("deck", html));
  await expect(page.locator(".reveal.ready span.fragment")).toHaveCount(3);
  for (let i = 0; i < 4; i++) await page.keyboard.press("PageDown");
  await expectSlide(page, 1);
  await page.keyboard.press("PageUp");
  await expectStep(page.frameLocator("iframe"), 25);
});

test("the print view has a page per slide, with every frame drawn at its last step", async ({ page, host }, info) => {
  await page.goto(`${host.url}lecture/?print-pdf`);
  await expect(page.locator(".pdf-page")).toHaveCount(8, { timeout: 60_000 });
  for (const [title, step] of [
    ["The game", 2],
    ["ComputeBounds", 13],
    ["CompareOptions", 21],
    ["ResolvePrices", 25],
    ["The published rule on a counterexample", 36],
  ]) {
    await expectStep(page.frameLocator(`iframe[title="${title}"]`), step);
  }
  await page.pdf({ path: info.outputPath("lecture.pdf"), preferCSSPageSize: true, printBackground: true });
  const pages = execFileSync("pdftotext", [info.outputPath("lecture.pdf"), "-"], { encoding: "utf8" })
    .split("\f")
    .slice(0, -1);
  expect(pages).toHaveLength(8);
  expect(pages[4]).toContain("0 + 13 = 13");
});

test("a frame with autoplay plays only while its slide shows, and takes no clicks", async ({ page, host }) => {
  const html = `<!doctype html><link rel="stylesheet" href="${host.url}lecture/reveal.css"><div class="reveal"><div class="slides">
    <section>Start</section><section><iframe width="900" height="500" src="${host.url}#embed=1&autoplay=1&loop=1"></iframe></section><section>End</section></div></div>
    <script src="${host.url}lecture/reveal.js"></script><script src="${host.url}stackvc-reveal.js"></script><script>Reveal.initialize({ transition: "fade" })</script>`;
  await page.goto(host.page("autoplay-deck", html));
  const frame = page.frameLocator("iframe");
  await expect(page.locator(".reveal.ready")).toBeVisible();
  await expect(frame.locator("html")).toHaveAttribute("data-state", "ready");
  await expect(frame.locator("#play-label")).toHaveText("Play");
  for (const [key, slide, label] of [
    ["PageDown", 1, "Pause"],
    ["PageDown", 2, "Play"],
    ["PageUp", 1, "Pause"],
  ]) {
    await page.keyboard.press(key);
    await expectSlide(page, slide);
    await expect(frame.locator("#play-label")).toHaveText(label);
  }
});
