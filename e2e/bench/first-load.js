import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { DIST, MOST_BYTES } from "../support/host.js";
import { browser, host, median, ms, report } from "./harness.js";

const SLOW_LINE = { offline: false, latency: 40, downloadThroughput: 5e6 / 8, uploadThroughput: -1 };

const megabytes = (bytes) => `${(bytes / 1e6).toFixed(2)} MB`;

/** A visit with an empty cache, from the request until the first step is in the DOM. */
async function visit(file, line) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  try {
    const session = await page.context().newCDPSession(page);
    await session.send("Network.enable");
    if (line) await session.send("Network.emulateNetworkConditions", line);
    const sentBefore = host.sent();
    await page.goto(host.url + file, { waitUntil: "domcontentloaded" });
    const time = await page.evaluate(() => stackvc.goTo(1).then(() => performance.now()));
    return { time, bytes: host.sent() - sentBefore };
  } finally {
    await page.close();
  }
}

async function medianVisit(file, line) {
  const visits = [];
  for (let i = 0; i < 5; i++) visits.push(await visit(file, line));
  return { time: median(visits.map(({ time }) => time)), bytes: visits[0].bytes };
}

export default async () => {
  for (const file of ["index.html", "stackvc.html"]) {
    const [slow, local] = [await medianVisit(file, SLOW_LINE), await medianVisit(file)];
    const figure = `${megabytes(slow.bytes)}, first step after ${ms(slow.time)} at 5 Mbit/s and ${ms(local.time)} on loopback`;
    if (file === "stackvc.html") console.log(`first load of ${file}: ${figure}`);
    else
      report(
        `first load of ${file}`,
        figure,
        `≤ ${megabytes(MOST_BYTES.firstLoad)}`,
        slow.bytes <= MOST_BYTES.firstLoad,
      );
  }
  const size = gzipSync(readFileSync(`${DIST}stackvc.html`)).length;
  report(
    "stackvc.html, gzipped",
    megabytes(size),
    `≤ ${megabytes(MOST_BYTES.singleFile)}`,
    size <= MOST_BYTES.singleFile,
  );
};
