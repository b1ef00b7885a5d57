import { button, expect, expectStep, item, test } from "../support/fixtures.js";

const LISTENER = "<script>heard = []; addEventListener('message', ({ data }) => heard.push(data))</script>";

const frameTag = (address, style = "") =>
  `<iframe sandbox="allow-scripts" src="${address}" style="width:490px;height:276px;border:0;${style}"></iframe>`;

const post = (page, message, index = 0) =>
  page.evaluate(([message, index]) => frames[index].postMessage(message, "*"), [message, index]);

const lastHeard = (page) => expect.poll(() => page.evaluate(() => heard.at(-1)));

test("an embed fills its frame without scrollbars at every size", async ({ page, show }) => {
  for (const fragment of ["step=2", "step=15&code=1", "view=play", "path=p,3,1,p,2,p,2,5,p&rule=published&step=27"]) {
    await show(`embed=1&${fragment}`);
    await expect(page.locator("#instance")).toBeHidden();
    for (const [width, height] of [
      [490, 276],
      [980, 552],
      [800, 600],
      [1920, 1080],
    ]) {
      await page.setViewportSize({ width, height });
      for (const selector of ["#figure", "#sentence", "#full-page"])
        await expect(page.locator(selector)).toBeInViewport({ ratio: 0.99 });
      await expect.poll(async () => (await page.locator("#figure").boundingBox()).width / width).toBeGreaterThan(0.62);
      expect(await page.evaluate(() => [document.body.scrollWidth, document.body.scrollHeight])).toEqual([
        width,
        height,
      ]);
    }
  }
  await expect(page.locator("#full-page")).toHaveAttribute(
    "href",
    "#v=1&path=p,3,1,p,2,p,2,5,p&rule=published&step=27&n=9",
  );
});

test("several sandboxed frames work, hidden or not, and none takes the focus", async ({ page, host }) => {
  const html =
    `${LISTENER}<input autofocus>${frameTag(`${host.url}#embed=1&phase=compare&theme=dark`)}` +
    `${frameTag(`${host.url}stackvc.html#embed=1&path=4,p,6`)}${frameTag(`${host.url}#embed=1&step=17`, "display:none")}`;
  await page.goto(host.page("several", html));
  await expect.poll(() => page.evaluate(() => heard.filter(({ type }) => type === "ready").length)).toBe(3);
  await expect(page.locator("input")).toBeFocused();
  const [first, second, hidden] = [0, 1, 2].map((i) => page.frameLocator("iframe").nth(i));
  await expectStep(first, 14);
  await expect(first.locator("html")).toHaveAttribute("data-theme", "dark");
  await expect(item(second, "value.1")).toHaveText("10");
  await page
    .locator("iframe")
    .last()
    .evaluate((frame) => frame.style.removeProperty("display"));
  await expect.poll(async () => (await hidden.locator("#figure").boundingBox())?.width).toBeGreaterThan(440);
  expect(await page.evaluate(() => history.length)).toBe(2);
});

test("messages drive a frame, are validated, and count only from the parent", async ({ page, host }) => {
  const sibling = host.page("sibling", "<p>another frame</p>");
  await page.goto(host.page("driver", LISTENER + frameTag(`${host.url}#embed=1&phase=compare`) + frameTag(sibling)));
  await lastHeard(page).toEqual({
    stackvc: 1,
    type: "ready",
    step: 14,
    first: 14,
    last: 21,
    playing: false,
    autoplay: false,
    view: "watch",
  });
  for (const [message, expected] of [
    [{ type: "goTo", step: 17 }, { step: 17 }],
    [{ type: "next" }, { step: 18 }],
    [{ type: "goTo", step: 1e300 }, { step: 21 }],
    [{ type: "previous" }, { step: 20 }],
    [{ type: "goTo", step: "3" }, { type: "error" }],
    [{ type: "getState" }, { type: "state", step: 20 }],
    [{ type: "load", input: "<img src=x onerror=alert(1)> p" }, { type: "error" }],
    [
      { type: "load", input: "p 6 5 p 7 2 p" },
      { type: "state", first: 16, step: 16 },
    ],
    [{ type: "play" }, { playing: true }],
    [{ type: "pause" }, { playing: false }],
    [{ type: "goTo", step: 0 }, { step: 16 }],
  ]) {
    await post(page, { stackvc: 1, ...message });
    await lastHeard(page).toMatchObject(expected);
  }
  await page
    .frame({ url: sibling })
    .evaluate(() => parent.frames[0].postMessage({ stackvc: 1, type: "goTo", step: 22 }, "*"));
  for (const foreign of [null, "text", { type: "goTo", step: 22 }]) await post(page, foreign);
  await post(page, { stackvc: 1, type: "next" });
  await lastHeard(page).toMatchObject({ step: 17 });
});

test("an attached frame reports a person's prices, and takes its parent's without an echo", async ({ page, host }) => {
  await page.goto(host.page("prices", LISTENER + frameTag(`${host.url}#embed=1&view=play`)));
  await lastHeard(page).toMatchObject({ type: "ready" });
  const frame = page.frameLocator("iframe");
  await post(page, { stackvc: 1, type: "attach" });
  await post(page, { stackvc: 1, type: "setPrices", prices: "12,inf" });
  await expect(frame.locator("#own-revenue")).toHaveText("12");
  await post(page, { stackvc: 1, type: "setPrices", prices: "dear" });
  await lastHeard(page).toMatchObject({ type: "error" });
  await button(frame, "Show me the best").click();
  await lastHeard(page).toEqual({ stackvc: 1, type: "prices", prices: "best", pick: 1, pair: 0 });
  expect(await page.evaluate(() => heard.filter(({ type }) => type === "prices").length)).toBe(1);
});

test("autoplay waits until the frame shows, loops, and pauses when its slide is left", async ({ page, host }) => {
  await page.goto(
    host.page(
      "auto",
      LISTENER + frameTag(`${host.url}#embed=1&phase=game&autoplay=1&loop=1&speed=400&step=2`, "display:none"),
    ),
  );
  await lastHeard(page).toMatchObject({ type: "ready", playing: false });
  const display = (value) =>
    page.locator("iframe").evaluate((frame, value) => frame.style.setProperty("display", value), value);
  await display("block");
  await expect.poll(() => page.evaluate(() => heard.some(({ step, playing }) => step === 0 && playing))).toBe(true);
  for (const [change, playing] of [
    [() => post(page, "slide:stop"), false],
    [() => post(page, "slide:start"), true],
    [() => display("none"), false],
  ]) {
    await change();
    await lastHeard(page).toMatchObject({ playing });
  }
});

test("with no plugin, keys step the frame and go to the deck at its end", async ({ page, host }) => {
  await page.goto(host.page("keys", LISTENER + frameTag(`${host.url}#embed=1&phase=game`)));
  await lastHeard(page).toMatchObject({ type: "ready" });
  await button(page.frameLocator("iframe"), "Next step").click();
  await page.keyboard.press("PageDown");
  await lastHeard(page).toMatchObject({ step: 2 });
  await page.keyboard.press("PageDown");
  await lastHeard(page).toBe('{"method":"next","args":[]}');
});

test("an instance loaded before the frame is ready keeps the frame's options", async ({ page, host, api }) => {
  await page.goto(`${host.url}#embed=1&theme=dark`, { waitUntil: "domcontentloaded" });
  await api("load", "4 p");
  expect(await api("link")).toContain("path=4,p&theme=dark&embed=1");
});
