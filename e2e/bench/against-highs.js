import { median, ms, randomPath, randomTree, report, withPage } from "./harness.js";
import { programOf, solveWithHighs } from "./milp.js";

/** Loads a generated instance, and gives it as a person would type it. */
const typed = (link) => async (page, seed) => {
  await page.evaluate((link) => stackvc.load(link), link(3000, seed));
  return page.locator("#instance").inputValue();
};

/** 18 even items up to 1,000 and an odd target near half their sum, so no subset hits it. */
function subsetSum(_, seed) {
  let state = seed;
  const items = Array.from({ length: 18 }, () => {
    state = (state * 48271 + 11) % 2147483647;
    return 2 * (1 + (state % 500));
  });
  const sum = items.reduce((a, b) => a + b);
  const legs = items.map((item) => `(${2 * item} p ${item})`).join(" ");
  return `tree: ${3 * sum + 2 * ((sum / 2) | 1)} (${3 * sum} ${3 * sum} p) ${legs}`;
}

async function againstHighs(page, what, textOf, aim) {
  const runs = [];
  for (const seed of [1, 2, 3]) {
    const text = await textOf(page, seed);
    const solution = await page.evaluate((text) => stackvc.solve(text), text);
    const ours = await page.evaluate(async (text) => {
      const times = [];
      for (let i = 0; i < 51; i++) times.push(await timed(() => stackvc.solve(text)));
      return times;
    }, text);
    const highs = await solveWithHighs(await programOf(page, text));
    // HiGHS keeps its constraints only to within a tolerance, and the true optimum is whole.
    if (Math.round(highs.revenue) !== Number(solution.revenue))
      throw new Error(`HiGHS finds ${highs.revenue}, not ${solution.revenue}`);
    runs.push({ ours: median(ours), theirs: highs.time });
  }
  const { ours, theirs } = runs.toSorted((a, b) => a.theirs / a.ours - b.theirs / b.ours)[1];
  const all = runs.map((run) => (run.theirs / run.ours).toFixed(0)).join(", ");
  const figure = `${(theirs / ours).toFixed(0)}× (${ms(theirs)} / ${ms(ours)}; the three: ${all}), equal revenues`;
  report(`HiGHS / solve, ${what}`, figure, `≥ 100, aim ${aim}`, theirs / ours >= 100);
}

export default async () => {
  for (const job of [
    ["path, n = 3,000", typed(randomPath), "1,000"],
    ["random tree, n = 3,000", typed(randomTree), "500"],
    ["Subset Sum, 18 items", subsetSum, "1,000"],
  ])
    await withPage("", (page) => againstHighs(page, ...job));
};
