// What the benchmarks share: one host, one browser, and a way to report.
import { chromium } from "@playwright/test";
import { startHost } from "../support/host.js";

export const host = await startHost();
export const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
export const ms = (value) => `${value.toFixed(value < 10 ? 2 : 0)} ms`;
export const randomPath = (length, seed = 1) => `#seed=${seed}&length=${length}`;
export const randomTree = (length, seed = 1) => `${randomPath(length, seed)}&shape=tree`;

export function report(what, figure, target, holds) {
  console.log(`${what}: ${figure}; target ${target}${holds ? "" : "  MISSED"}`);
}

/** Measures on a fresh page, whose scripts can call `timed(job)`. */
export async function withPage(fragment, measure) {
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
