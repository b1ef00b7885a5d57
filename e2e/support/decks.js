import { execFileSync } from "node:child_process";
import { expect, expectStep } from "./fixtures.js";

/** Where the test host serves each version of reveal.js, and its plugins. */
export const REVEALS = {
  4.6: { root: "/npm/reveal.js-4", plugin: (name) => `plugin/${name}/${name}.js` },
  5.2: { root: "/npm/reveal.js-5", plugin: (name) => `plugin/${name}/${name}.js` },
  6: { root: "/npm/reveal.js", plugin: (name) => `dist/plugin/${name}.js` },
};

/** ResolvePrices on Figure 1 has these steps. */
export const [FIRST, LAST] = [22, 25];

export const pricesLink = (host, keys = "") => `${host.url}#embed=1&phase=prices${keys}`;

export const iframe = (address, attribute = "src") =>
  `<iframe width="900" height="480" ${attribute}="${address}"></iframe>`;

/** A slide with a pause before its frame and one after. */
export const pausedSlide = (frame) =>
  `<section><p id="question" class="fragment">Question</p>${frame}<p id="conclusion" class="fragment">Conclusion</p></section>`;

/** Serves a deck of the slides between a first and a last one. `load` places our script: in the head, early or late. */
export function deck(host, version, slides, { load = "early", config = "" } = {}) {
  const { root, plugin } = REVEALS[version];
  const script = (source) => `<script src="${source}"></script>`;
  const ours = (place) => (place === load ? script(`${host.url}stackvc-reveal.js`) : "");
  return host.page(
    `deck-${crypto.randomUUID()}`,
    `<!doctype html><meta name="viewport" content="width=device-width">
    <link rel="stylesheet" href="${root}/dist/reveal.css">${ours("head")}
    <div class="reveal"><div class="slides"><section>Start</section>${slides}<section>End</section></div></div>
    ${["dist/reveal.js", plugin("markdown"), plugin("notes")].map((file) => script(`${root}/${file}`)).join("")}
    ${ours("early")}
    <script>Reveal.initialize({ hash: true, transition: "none", plugins: [RevealMarkdown, RevealNotes], ${config} })</script>
    ${ours("late")}`,
  );
}

export const expectSlide = (page, h) => expect.poll(() => page.evaluate(() => Reveal.getIndices().h)).toBe(h);

export const expectFragment = (page, f) => expect.poll(() => page.evaluate(() => Reveal.getIndices().f)).toBe(f);

export async function openDeck(page, address) {
  await page.goto(address);
  await expect(page.locator(".reveal.ready")).toBeAttached();
}

export async function press(page, key, times = 1) {
  for (let i = 0; i < times; i++) await page.keyboard.press(key);
}

/** Clicks from the first slide through a paused slide to the last one, and back in, with a reload on the way. */
export async function clickThroughPauses(page, conclusion) {
  const frame = page.frameLocator("iframe");
  await press(page, "PageDown", 2);
  await expectStep(frame, FIRST);
  await press(page, "PageDown", 2);
  await expectStep(frame, FIRST + 2);
  await expect(page).toHaveURL(/\/2$/);
  await page.reload();
  await expectStep(frame, FIRST + 2);
  await press(page, "PageDown");
  await expectStep(frame, LAST);
  await expect(conclusion).not.toHaveClass(/visible/);
  await press(page, "PageDown");
  await expect(conclusion).toHaveClass(/visible/);
  await press(page, "PageDown");
  await expectSlide(page, 2);
  await press(page, "PageUp", 3);
  await expectStep(frame, LAST - 1);
}

/** Opens the speaker view, and gives its window and its copy of the deck once that stands where the audience does. */
export async function openSpeakerView(page) {
  const [popup] = await Promise.all([page.waitForEvent("popup"), page.keyboard.press("s")]);
  const copy = popup.frameLocator("#current-slide iframe");
  const place = () => JSON.stringify(Reveal.getIndices());
  await expect.poll(() => copy.locator(".reveal.ready").evaluate(place)).toBe(await page.evaluate(place));
  return { popup, copy };
}

/** Prints the deck, and gives the text of its pages. */
export async function printed(page, info) {
  const path = info.outputPath("deck.pdf");
  await page.pdf({ path, preferCSSPageSize: true, printBackground: true });
  return execFileSync("pdftotext", [path, "-"], { encoding: "utf8" }).split("\f").slice(0, -1);
}
