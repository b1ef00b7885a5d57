import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { DIST } from "../support/host.js";
import { browser, host, median, ms, report } from "./harness.js";

const MOST_BYTES = 2.1e6;
const SLOW_LINE = { offline: false, latency: 40, downloadThroughput: 5e6 / 8, uploadThroughput: -1 };

const megabytes = (bytes) => `${(bytes / 1e6).toFixed(2)} MB`;

const firstStep = () => stackvc.goTo(1).then(() => performance.now());

const FRAMES = 10;
const WAIT_FOR_FRAMES = `<script>
  let ready = 0;
  const allReady = new Promise((resolve) =>
    addEventListener("message", ({ data }) =>
      data.type === "ready" && ++ready === ${FRAMES} && resolve(performance.now())));
</script>`;

/** A visit with an empty cache, from the request until the time that `finish` gives. */
async function visit(address, finish, line) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  try {
    const session = await page.context().newCDPSession(page);
    await session.send("Network.enable");
    if (line) await session.send("Network.emulateNetworkConditions", line);
    const sentBefore = host.sent();
    await page.goto(address, { waitUntil: "domcontentloaded" });
    const time = await page.evaluate(finish);
    return { time, bytes: host.sent() - sentBefore };
  } finally {
    await page.close();
  }
}

async function medianVisit(address, finish, line) {
  const visits = [];
  for (let i = 0; i < 5; i++) visits.push(await visit(address, finish, line));
  return { time: median(visits.map(({ time }) => time)), bytes: visits[0].bytes };
}

function reportSize(what, bytes) {
  report(what, megabytes(bytes), `≤ ${megabytes(MOST_BYTES)}`, bytes <= MOST_BYTES);
}

async function reportVisit(what, address, finish) {
  const slow = await medianVisit(address, finish, SLOW_LINE);
  const local = await medianVisit(address, finish);
  console.log(`${what}: ${megabytes(slow.bytes)}, ${ms(slow.time)} at 5 Mbit/s, ${ms(local.time)} on loopback`);
  return slow.bytes;
}

export default async () => {
  const bytes = await reportVisit("first step of index.html", host.url, firstStep);
  await reportVisit("first step of stackvc.html", `${host.url}stackvc.html`, firstStep);
  const frames = `<iframe width="490" height="276" src="${host.url}#embed=1"></iframe>`.repeat(FRAMES);
  await reportVisit("ten frames, until all are ready", host.page("frames", WAIT_FOR_FRAMES + frames), () => allReady);
  reportSize("index.html with its assets", bytes);
  reportSize("stackvc.html, gzipped", gzipSync(readFileSync(`${DIST}stackvc.html`)).length);
};
