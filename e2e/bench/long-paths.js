import { median, ms, randomPath, report, withPage } from "./harness.js";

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

export default async () => {
  for (const measure of [loading, seeking]) await withPage("", measure);
};
