import { median, ms, randomPath, report, withPage } from "./harness.js";

/** The intervals between animation frames while something goes on. */
async function frameIntervals(page, during) {
  await page.evaluate(() => {
    window.stamps = [];
    const note = (stamp) => {
      stamps.push(stamp);
      window.recording = requestAnimationFrame(note);
    };
    requestAnimationFrame(note);
  });
  await during();
  const stamps = await page.evaluate(() => cancelAnimationFrame(recording) ?? stamps);
  return stamps.slice(1).map((stamp, i) => stamp - stamps[i]);
}

/** Measures the idle page, and gives a way to report other intervals against it. */
async function judgeOf(page, size) {
  const idle = median(await frameIntervals(page, () => page.waitForFunction(() => stamps.length > 90)));
  return (what, intervals) => {
    const share = (100 * intervals.filter((interval) => interval <= 1.5 * idle).length) / intervals.length;
    report(
      `${what}, ${size}`,
      `${share.toFixed(1)}% of ${intervals.length} frames within 1.5 × ${ms(idle)}`,
      "≥ 95%",
      share >= 95,
    );
  };
}

async function smoothness(page) {
  const judge = await judgeOf(page, "n = 100");
  await page.getByLabel("Speed").selectOption("400");
  const playing = [];
  for (const phase of ["Bounds", "Compare options", "Prices", "Follower"]) {
    await page.getByRole("button", { name: phase, exact: true }).click();
    await page.locator("#play").click();
    playing.push(...(await frameIntervals(page, () => page.waitForFunction(() => stamps.length > 300))));
  }
  judge("playing at 4×", playing);
  await dragAPrice(page, judge);
}

async function dragAPrice(page, judge) {
  await page.locator("#view-play").click();
  // The sliders come with the next frame, and hovering waits until this one stands still.
  await page.evaluate(() => stackvc.steps());
  const slider = page.getByRole("slider", { name: "Price of p2," });
  await slider.hover();
  const box = await slider.boundingBox();
  await page.mouse.move(box.x + 10, box.y + box.height / 2);
  await page.mouse.down();
  const dragging = await frameIntervals(page, async () => {
    for (let pass = 1; pass <= 10; pass++)
      await page.mouse.move(box.x + (pass % 2) * box.width, box.y + 10, { steps: 50 });
  });
  judge("dragging a price", dragging);
}

async function dragAVertex(page, judge) {
  await page.locator("#view-draw").click();
  const box = await page.locator(".spot-sketch").boundingBox();
  await page.locator(".spot-vertex").first().hover();
  await page.mouse.down();
  const dragging = await frameIntervals(page, async () => {
    for (let pass = 1; pass <= 10; pass++)
      await page.mouse.move(box.x + (pass % 2) * box.width, box.y + (pass / 11) * box.height, { steps: 50 });
  });
  await page.mouse.up();
  judge("dragging a vertex", dragging);
}

export default async () => {
  await withPage(randomPath(100), smoothness);
  await withPage("#shape=graph&length=60", async (page) => {
    const judge = await judgeOf(page, "graph of 60");
    await dragAVertex(page, judge);
    await dragAPrice(page, judge);
  });
};
