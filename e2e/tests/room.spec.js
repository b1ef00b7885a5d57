// The page where room is short, and where the system takes its colours away.
import { button, expect, TREE_LINK, test } from "../support/fixtures.js";

const LONG_NAMES = 'tree: 19 ("Mönchengladbach"=p) (distribution_centre_north=p) (distribution_centre_south=p) 4';

/** What reaches past the right edge of the window or of its card. Only the result table may scroll sideways. */
const sticksOut = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll("body *:not(svg *, #results *, #mirror *)")]
      .filter((element) => {
        const edge = element.parentElement.closest(".card, dialog")?.getBoundingClientRect().right || innerWidth;
        return element.checkVisibility() && element.getBoundingClientRect().right > edge + 0.5;
      })
      .map((element) => element.id || element.className || element.tagName),
  );

/** The size on screen of the figure's smallest type. */
const smallestType = (page) =>
  page.locator("#figure .picture svg").evaluate((svg) => {
    const sizes = [...svg.querySelectorAll("text")].map((text) => Number(text.getAttribute("font-size")));
    return Math.min(...sizes) * svg.getScreenCTM().a;
  });

test("nothing is wider than a phone, in any view or dialog", async ({ page, show, api }) => {
  const expectFit = async (what) => {
    expect(await sticksOut(page), what).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth), what).toBe(0);
  };
  for (const fragment of [
    "seed=1&length=1000000&step=900000&rule=published",
    "shape=cycle&view=draw",
    "predict=1&step=15",
    "step=14&trip=branches",
    "learn=leader",
    "learn=plan",
    "shape=grid&step=5",
    "shape=grid&view=draw",
    "shape=tree&length=5000&step=9000",
    `${TREE_LINK}&step=20`,
    `${TREE_LINK}&view=play`,
    "view=play",
  ]) {
    await show(fragment);
    for (const width of [390, 320]) {
      await page.setViewportSize({ width, height: 640 });
      await expectFit(`${fragment} at ${width}`);
    }
  }
  await api("load", LONG_NAMES);
  await expectFit("long names");
  for (const name of ["Examples", "Share", "Export", "Help"]) {
    await button(page, name).click();
    await expectFit(name);
    await page.keyboard.press("Escape");
  }
});

test("long names stay in their card, and each slider is called by its own", async ({ page, open, api }) => {
  await open("view=play");
  await api("load", LONG_NAMES);
  expect(await sticksOut(page)).toEqual([]);
  for (const name of ["Mönchengladbach", "…north", "…south"])
    await expect(page.getByRole("slider", { name })).toHaveCount(1);
});

test("the figure sticks above the sliders only where it leaves them most of the window", async ({ page, open }) => {
  await open("view=play");
  for (const [width, height, position] of [
    [390, 844, "sticky"],
    [320, 256, "static"],
    [844, 300, "static"],
  ]) {
    await page.setViewportSize({ width, height });
    await expect(page.locator(".scene")).toHaveCSS("position", position);
  }
});

test("Share's snippet can be read on a phone, and so can a frame that is too low", async ({ page, open, host }) => {
  await open("step=17");
  await button(page, "Share").click();
  await expect(page.locator("#snippet")).toHaveValue(/iframe/);
  const snippet = await page.locator("#snippet").inputValue();
  const low = `<iframe src="${host.url}#embed=1&step=17&code=1" width="358" height="201"></iframe>`;
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto(host.page("course", `<body style="margin:16px">${snippet}${low}`));
  const frames = [0, 1].map((i) => page.frameLocator("iframe").nth(i));
  for (const frame of frames) {
    await expect(frame.locator("html")).toHaveAttribute("data-state", "ready");
    expect(await smallestType(frame)).toBeGreaterThan(8);
    await expect(frame.locator("#play")).toBeInViewport({ ratio: 0.99 });
  }
  for (const part of ["#figure", "#sentence"]) await expect(frames[0].locator(part)).toBeInViewport({ ratio: 0.99 });
});

test("forced colours keep what is chosen, every track and the figure's background", async ({ page, show }) => {
  const background = (selector) =>
    page
      .locator(selector)
      .first()
      .evaluate((element) => getComputedStyle(element).backgroundColor);
  await page.emulateMedia({ forcedColors: "active", colorScheme: "dark" });
  await show("step=17&theme=light");
  expect([await background("html"), await background("#figure")]).toEqual(["rgb(0, 0, 0)", "rgb(255, 255, 255)"]);
  for (const chosen of ["#code-lines [aria-current]", "#view-watch", "#shape-path"])
    expect(await background(chosen), chosen).not.toMatch(/^rgba?\(0, 0, 0/);
  for (const [fragment, track] of [
    ["step=17", ".track"],
    ["view=play", ".price [type=range]"],
    ["view=play", ".zones .depends"],
    ["learn=leader", ".price [type=range]"],
  ]) {
    await show(fragment);
    await expect(page.locator(track).first()).toHaveCSS("background-image", /gradient/);
  }
});
