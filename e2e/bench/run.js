// Prints the browser figures of docs/performance.md. Each is a ratio of two things measured in this run.
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { DIST, startHost } from "../support/host.js";
import { solveWithHighs } from "./milp.js";

const host = await startHost();
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const ms = (value) => `${value.toFixed(value < 10 ? 2 : 0)} ms`;
const randomPath = (length, seed = 1) => `#seed=${seed}&length=${length}`;

function report(what, figure, target, holds) {
  console.log(`${what}: ${figure}; target ${target}${holds ? "" : "  MISSED"}`);
}

async function withPage(fragment, measure) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await page.goto(host.url + fragment);
  await page.evaluate(async () => {
    window.timed = async (job) => {
      const start = performance.now();
      await job();
      return performance.now() - start;
    };
    await stackvc.steps();
  });
  try {
    return await measure(page);
  } finally {
    await page.close();
  }
}

async function againstHighs(page) {
  const runs = [];
  for (const seed of [1, 2, 3]) {
    const { path, revenue } = await page.evaluate((link) => stackvc.solve(link), randomPath(3000, seed));
    const ours = await page.evaluate(async (text) => {
      const times = [];
      for (let i = 0; i < 51; i++) times.push(await timed(() => stackvc.solve(text)));
      return times;
    }, path.join(" "));
    const highs = await solveWithHighs(path);
    if (Math.abs(highs.revenue - Number(revenue)) > 1e-4)
      throw new Error(`HiGHS finds ${highs.revenue}, not ${revenue}`);
    runs.push({ ours: median(ours), theirs: highs.time });
  }
  const { ours, theirs } = runs.toSorted((a, b) => a.theirs / a.ours - b.theirs / b.ours)[1];
  const figure = `${(theirs / ours).toFixed(0)}× (${ms(theirs)} / ${ms(ours)}), equal revenues`;
  report("HiGHS / solve, n = 3,000", figure, "≥ 100, aim 1,000", theirs / ours >= 100);
}

async function loading(page) {
  const times = await page.evaluate(async (link) => {
    // Through bytes, so that the text is one flat string, as it is from a file.
    const text = await new Blob([(await stackvc.solve(link)).path.join(" ")]).text();
    const times = { load: [], split: [] };
    for (let i = 0; i < 9; i++) {
      times.split.push(await timed(() => text.split(" ").map(Number)));
      times.load.push(await timed(() => stackvc.load(text)));
    }
    return times;
  }, randomPath(1e6));
  const [load, split] = [median(times.load), median(times.split)];
  report(
    "load / split, n = 10^6",
    `${(load / split).toFixed(1)}× (${ms(load)} / ${ms(split)})`,
    "≤ 4",
    load / split <= 4,
  );
}

async function seeking(page) {
  const times = { 100: [], 1000000: [] };
  for (const length of [100, 1e6, 100, 1e6]) {
    const run = await page.evaluate(async (link) => {
      await stackvc.load(link);
      const [steps, times] = [await stackvc.steps(), []];
      for (let i = 1; i <= 200; i++)
        times.push(await timed(() => stackvc.goTo(Math.floor(((i * 0.618034) % 1) * steps))));
      return times;
    }, randomPath(length));
    times[length].push(...run);
  }
  const [short, long] = [median(times[100]), median(times[1e6])];
  report(
    "goTo, n = 10^6 / n = 100",
    `${(long / short).toFixed(2)}× (${ms(long)} / ${ms(short)})`,
    "≤ 2",
    long / short <= 2,
  );
}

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

async function smoothness(page) {
  const idle = median(await frameIntervals(page, () => page.waitForFunction(() => stamps.length > 90)));
  const judge = (what, intervals) => {
    const share = (100 * intervals.filter((interval) => interval <= 1.5 * idle).length) / intervals.length;
    report(
      `${what}, n = 100`,
      `${share.toFixed(1)}% of ${intervals.length} frames within 1.5 × ${ms(idle)}`,
      "≥ 95%",
      share >= 95,
    );
  };

  await page.getByLabel("Speed").selectOption("400");
  const playing = [];
  for (const phase of ["Bounds", "Compare options", "Prices", "Follower"]) {
    await page.getByRole("button", { name: phase, exact: true }).click();
    await page.locator("#play").click();
    playing.push(...(await frameIntervals(page, () => page.waitForFunction(() => stamps.length > 300))));
  }
  judge("playing at 4×", playing);

  await page.locator("#view-play").click();
  const box = await page.getByRole("slider", { name: "Price of p2" }).boundingBox();
  await page.mouse.move(box.x + 10, box.y + box.height / 2);
  await page.mouse.down();
  const dragging = await frameIntervals(page, async () => {
    for (let pass = 1; pass <= 10; pass++)
      await page.mouse.move(box.x + (pass % 2) * box.width, box.y + 10, { steps: 50 });
  });
  judge("dragging a price", dragging);
}

async function memory(page) {
  const session = await page.context().newCDPSession(page);
  const edit = (count) =>
    page.evaluate(async (count) => {
      for (let i = 0; i < count; i++) await stackvc.load(`${i} ${"p 7 3 ".repeat(33)}`);
    }, count);
  const used = async () => {
    await session.send("HeapProfiler.collectGarbage");
    const { usedSize } = await session.send("Runtime.getHeapUsage");
    const { nodes } = await session.send("Memory.getDOMCounters");
    return {
      page: usedSize,
      nodes,
      engine: await page.workers()[0].evaluate(() => stackvcHost.memory.buffer.byteLength),
    };
  };
  await edit(1000); // fills the undo history and warms the compilers
  const before = await used();
  await edit(1000);
  const after = await used();
  const ratios = Object.keys(before).map((part) => [part, after[part] / before[part]]);
  const figure = ratios.map(([part, ratio]) => `${part} ${ratio.toFixed(2)}×`).join(", ");
  report(
    "memory after / before 1,000 edits",
    figure,
    "flat",
    ratios.every(([, ratio]) => ratio <= 1.2),
  );
}

try {
  console.log(`Chromium ${browser.version()}, Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}`);
  for (const measure of [againstHighs, loading, seeking, memory]) await withPage("", measure);
  await withPage(randomPath(100), smoothness);
  const size = gzipSync(readFileSync(`${DIST}stackvc.html`)).length / 1e6;
  report("stackvc.html, gzipped", `${size.toFixed(3)} MB`, "≤ 1.15, aim 0.9", size <= 1.15);
} finally {
  await browser.close();
  host.close();
}
