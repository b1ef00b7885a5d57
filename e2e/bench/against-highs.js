import { median, ms, randomPath, report, withPage } from "./harness.js";
import { solveWithHighs } from "./milp.js";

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

export default () => withPage("", againstHighs);
