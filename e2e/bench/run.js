// Prints the browser figures of docs/performance.md. Arguments choose among the jobs.
import { cpus } from "node:os";
import { browser, host } from "./harness.js";

/** Each is a file here whose default export measures and reports. */
const JOBS = ["against-highs", "graphs", "crossover", "loading", "seeking", "memory", "smoothness", "first-load"];

const chosen = process.argv.length > 2 ? process.argv.slice(2) : JOBS;
try {
  const unknown = chosen.find((job) => !JOBS.includes(job));
  if (unknown) throw new Error(`There is no job ${unknown}. The jobs are ${JOBS.join(", ")}.`);
  console.log(`Chromium ${browser.version()}, Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}`);
  for (const job of chosen) await (await import(`./${job}.js`)).default();
} finally {
  await browser.close();
  host.close();
}
