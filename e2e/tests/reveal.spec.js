import {
  clickThroughPauses,
  deck,
  expectFragment,
  expectSlide,
  FIRST,
  iframe,
  LAST,
  openDeck,
  openSpeakerView,
  pausedSlide,
  press,
  pricesLink,
  printed,
  REVEALS,
} from "../support/decks.js";
import { button, expect, expectStep, TREE_LINK, test, testWithClock } from "../support/fixtures.js";

/** Keeps frames from starting until the function that it gives is called. */
async function holdEngine(page) {
  let release;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  await page.route("**/engine-*", (route) => released.then(() => route.continue()));
  return release;
}

for (const version of Object.keys(REVEALS)) {
  test.describe(`reveal.js ${version}`, () => {
    for (const load of ["early", "late"]) {
      test(`pauses, steps and a reload keep their order, with the plugin loaded ${load}`, async ({ page, host }) => {
        await openDeck(page, deck(host, version, pausedSlide(iframe(pricesLink(host), "data-src")), { load }));
        await clickThroughPauses(page, page.locator("#conclusion"));
      });
    }

    test("the speaker view joins at the audience's step, and leads on from there", async ({ page, host }) => {
      await openDeck(page, `${deck(host, version, pausedSlide(iframe(pricesLink(host))), { load: "late" })}#/1/0/2`);
      await expectStep(page.frameLocator("iframe"), FIRST + 2);
      await page.evaluate(() => Reveal.on("fragmenthidden", () => Object.assign(window, { wentBack: true })));
      const { popup, copy } = await openSpeakerView(page);
      await expectStep(popup.frameLocator("#upcoming-slide iframe").frameLocator("iframe"), LAST);
      await press(popup, "PageDown");
      for (const view of [page, copy]) await expectStep(view.frameLocator("iframe"), LAST);
      expect(await page.evaluate(() => window.wentBack)).toBeUndefined();
    });

    test("frames in Markdown and in the background take clicks, from their link's step on", async ({ page, host }) => {
      const slides = `<section data-markdown><textarea data-template>## Title\n\n${iframe(pricesLink(host, "&step=23"))}</textarea></section>
        <section data-background-iframe="${pricesLink(host)}"></section>`;
      await openDeck(page, deck(host, version, slides, { load: "head" }));
      const [inline, background] = [".slides iframe", ".backgrounds iframe"].map((frame) => page.frameLocator(frame));
      for (const [key, times, slide, frame, step] of [
        ["PageDown", 1, 1, inline, 23],
        ["PageDown", 2, 1, inline, LAST],
        ["PageDown", 1, 2, background, FIRST],
        ["PageDown", 3, 2, background, LAST],
        ["PageDown", 1, 3, inline, LAST],
        ["PageUp", 2, 2, background, LAST - 1],
        ["PageUp", 5, 1, inline, 23],
      ]) {
        await press(page, key, times);
        await expectSlide(page, slide);
        await expectStep(frame, step);
      }
    });

    test("a slide with pauses prints once, whole, and so does a background", async ({ page, host }, info) => {
      const slides = `${pausedSlide(iframe(pricesLink(host), "data-src"))}<section data-background-iframe="${pricesLink(host)}"></section>
        <section><p class="fragment">No frame here</p></section>`;
      await page.goto(`${deck(host, version, slides, { load: "late" })}?print-pdf`);
      await expect(page.locator(".pdf-page")).toHaveCount(6);
      for (const i of [0, 1]) await expectStep(page.frameLocator("iframe").nth(i), LAST);
      const sentence = await page.frameLocator("iframe").first().locator("#sentence").textContent();
      const pages = await printed(page, info);
      const firstWord = /[a-z]{4,}/.exec(sentence)[0];
      expect(pages.flatMap((text, i) => (text.includes(firstWord) ? [i] : []))).toEqual([1, 2]);
      expect(pages[1]).toMatch(/Question.*Conclusion/s);
    });

    if (version === "4.6") return; // it has no scroll view

    test("a phone opens in the scroll view, and keeps the step when it is turned", async ({ page, host }) => {
      const frame = page.frameLocator("iframe");
      await page.setViewportSize({ width: 390, height: 844 });
      await openDeck(page, deck(host, version, `<section>${iframe(pricesLink(host))}</section>`));
      await expect(page.locator(".reveal-scroll span.fragment")).toHaveCount(LAST - FIRST);
      await press(page, "PageDown");
      await expectSlide(page, 1);
      await button(frame, "Next step").click();
      await expectFragment(page, 0);
      await press(page, "PageDown");
      await expectStep(frame, FIRST + 2);

      await page.setViewportSize({ width: 844, height: 390 });
      await expect(page.locator(".scroll-page")).toHaveCount(0);
      await expectStep(frame, FIRST + 2);
      await press(page, "PageDown");
      await expectStep(frame, LAST);
    });
  });
}

test("a side trip is mirrored between speaker and audience, also one that was open before", async ({ page, host }) => {
  await openDeck(page, `${deck(host, 6, `<section>${iframe(`${host.url}#embed=1&phase=compare`)}</section>`)}#/1/0/2`);
  const audience = page.frameLocator("iframe");
  await expectStep(audience, 17);
  await button(audience, "Why two branches?").click();
  await page.evaluate(() => document.activeElement.blur());
  const { popup, copy } = await openSpeakerView(page);
  const speaker = copy.frameLocator("iframe");
  await expect(speaker.locator("#trip-place")).toHaveText(/^1 of/);
  await button(speaker, "Next step").click();
  await expect(audience.locator("#trip-place")).toHaveText(/^2 of/);
  const upcoming = popup.frameLocator("#upcoming-slide iframe").frameLocator("iframe");
  await expectStep(upcoming, 18);
  await expect(upcoming.locator("#trip")).toBeHidden();
  await button(audience, "Back to the step").click();
  await expect(speaker.locator("#trip")).toBeHidden();
  await button(speaker, "Why two branches?").click();
  await expect(audience.locator("#trip-place")).toHaveText(/^1 of/);
  await expectFragment(page, 2);
});

test("clicks made while a frame starts count, in either direction", async ({ page, host }) => {
  const release = await holdEngine(page);
  const slide = pausedSlide(iframe(pricesLink(host)));
  await openDeck(page, `${deck(host, 6, slide)}#/2`);
  await press(page, "PageUp", 3);
  release();
  await expectStep(page.frameLocator("iframe"), LAST - 1);

  const releaseAgain = await holdEngine(page);
  await openDeck(page, deck(host, 6, slide));
  await press(page, "PageDown", 4);
  await expect(page.locator("#conclusion")).not.toHaveClass(/visible/);
  releaseAgain();
  await expectStep(page.frameLocator("iframe"), FIRST + 2);
});

test("a jump to a fragment holds, on a slide that was entered from behind as its frame started", async ({
  page,
  host,
}) => {
  const release = await holdEngine(page);
  await openDeck(page, `${deck(host, 6, pausedSlide(iframe(pricesLink(host))))}#/2`);
  await press(page, "PageUp");
  await page.evaluate(() => Reveal.slide(1, 0, 2));
  release();
  await expectStep(page.frameLocator("iframe"), FIRST + 2);
});

test("a tree with its reasons and a path share a slide, and take their clicks in turn", async ({ page, host }) => {
  const frames = [`${host.url}#${TREE_LINK}&embed=1&phase=up&why=1`, pricesLink(host)].map((link) => iframe(link));
  await openDeck(page, `${deck(host, 6, `<section>${frames.join("")}</section>`)}#/2`);
  const [tree, path] = [0, 1].map((i) => page.frameLocator("iframe").nth(i));
  await expectStep(path, LAST);
  await expect(tree.locator("html")).toHaveAttribute("data-state", "ready");
  const last = Number(await tree.locator("#scrubber").getAttribute("max"));
  await expectStep(tree, last);
  await press(page, "PageUp", 1 + (LAST - FIRST) + 2);
  await expectStep(path, FIRST);
  await expectStep(tree, last - 2);
});

test("in the scroll view, a frame that joins further up does not move the reader", async ({ page, host }) => {
  const release = await holdEngine(page);
  await openDeck(page, deck(host, 6, `<section>${iframe(pricesLink(host))}</section>`, { config: 'view: "scroll"' }));
  for (const slide of [1, 2]) {
    await press(page, "PageDown");
    await expectSlide(page, slide);
  }
  release();
  await expect(page.locator("span.fragment")).toHaveCount(LAST - FIRST);
  await expect(page.locator("section").last()).toBeInViewport();
  await expectSlide(page, 2);
});

test("other sites' frames stay lazy and take no clicks", async ({ page, host }) => {
  const other = host.page("video", "<p>Not ours</p>");
  const frames = [`${other}?embed=1`, `${other}#embed=1`].map((address) => iframe(address, "data-src"));
  await openDeck(page, deck(host, 6, `<section>${frames.join("")}</section>`));
  await expect(page.locator("iframe[data-src]:not([src])")).toHaveCount(2);
  await press(page, "PageDown", 2);
  await expectSlide(page, 2);
});

test("a copy of the page under another name joins when it speaks", async ({ page, host }) => {
  const slide = pausedSlide(iframe(`${host.origin}/strict/#embed=1&phase=prices`, "data-src"));
  await openDeck(page, `${deck(host, 6, slide, { load: "late" })}#/1/0/2`);
  await expectStep(page.frameLocator("iframe"), FIRST + 2);
  await expect(page.locator("#conclusion")).not.toHaveClass(/visible/);
});

testWithClock("a frame that fails or is missing does not hold the clicker", async ({ page, host }) => {
  const frames = [`${host.url}#embed=1&path=p,p`, `${host.url}missing.html#embed=1`].map((link) => iframe(link));
  await page.clock.install();
  await openDeck(page, `${deck(host, 6, `<section>${frames.join("")}</section>`)}#/1`);
  await expect(page.frameLocator("iframe").first().locator("#problem-text")).not.toBeEmpty();
  await page.clock.fastForward(10_000);
  await expect(page.locator("span.fragment")).toHaveCount(0);
  await press(page, "PageDown");
  await expectSlide(page, 2);
});

test("a frame with autoplay plays only while its slide shows, and takes no clicks", async ({ page, host }) => {
  const slide = `<section data-transition="fade">${iframe(`${host.url}#embed=1&autoplay=1&loop=1`)}</section>`;
  await openDeck(page, deck(host, 6, slide));
  const frame = page.frameLocator("iframe");
  await expect(frame.locator("html")).toHaveAttribute("data-state", "ready");
  await expect(frame.locator("#play-label")).toHaveText("Play");
  for (const [key, slide, label] of [
    ["PageDown", 1, "Pause"],
    ["PageDown", 2, "Play"],
    ["PageUp", 1, "Pause"],
  ]) {
    await press(page, key);
    await expectSlide(page, slide);
    await expect(frame.locator("#play-label")).toHaveText(label);
  }
});
