import { median, ms, randomPath, randomTree, report, withPage } from "./harness.js";

async function seeking(page, shape, link, power) {
  const [few, many] = [100, 10 ** power];
  const times = { [few]: [], [many]: [] };
  for (const length of [few, many, few, many]) {
    const run = await page.evaluate(async (link) => {
      await stackvc.load(link);
      const [steps, times] = [await stackvc.steps(), []];
      for (let i = 1; i <= 200; i++)
        times.push(await timed(() => stackvc.goTo(Math.floor(((i * 0.618034) % 1) * steps))));
      return times;
    }, link(length));
    times[length].push(...run);
  }
  const [short, long] = [median(times[few]), median(times[many])];
  const figure = `${(long / short).toFixed(2)}× (${ms(long)} / ${ms(short)})`;
  report(`goTo, ${shape}, n = 10^${power} / n = 100`, figure, "≤ 2", long / short <= 2);
}

export default async () => {
  await withPage("", (page) => seeking(page, "path", randomPath, 6));
  await withPage("", (page) => seeking(page, "tree", randomTree, 5));
};
