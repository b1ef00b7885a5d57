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

export default () => withPage("", loading);
