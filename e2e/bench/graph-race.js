// Races `stackvc.solve` against a warmed-up HiGHS on random graphs.
import loadHighs from "highs";
import { median, ms } from "./harness.js";
import { programOf, solveWithHighs } from "./milp.js";

const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8, 9];

/**
 * Equal sides, three edges for every two vertices, and weights 1 to 30. A vertex with no priceable neighbour is
 * priceable with probability ½, if it lies on one of the first `sides` sides.
 */
function randomGraph(n, sides, seed) {
  let state = seed * 7919;
  const below = (limit) => {
    state = (state * 48271) % 2147483647;
    return Math.floor((state / 2147483647) * limit);
  };
  const edges = new Set();
  const neighbours = Array.from({ length: n }, () => []);
  while (edges.size < 1.5 * n) {
    const [u, v] = [2 * below(n / 2), 2 * below(n / 2) + 1];
    edges.add(`v${u + 1}-v${v + 1}`);
    neighbours[u].push(v);
    neighbours[v].push(u);
  }
  const weights = [];
  for (let v = 0; v < n; v++) {
    const eligible = v % 2 < sides && neighbours[v].every((u) => weights[u] !== "p");
    weights.push(eligible && below(2) ? "p" : 1 + below(30));
  }
  return `graph: ${weights.map((weight, v) => `v${v + 1}=${weight}`).join(" ")} ${[...edges].join(" ")}`;
}

/** The median of up to 21 calls, within about a second. */
async function timeSolve(page, text) {
  const times = await page.evaluate(async (text) => {
    const times = [];
    const until = performance.now() + 1000;
    while (times.length < 21 && performance.now() < until) times.push(await timed(() => stackvc.solve(text)));
    return times;
  }, text);
  return median(times);
}

async function raceOnce(page, highs, text) {
  const { revenue, ceiling } = await page.evaluate((text) => stackvc.solve(text), text);
  const ours = await timeSolve(page, text);
  const theirs = await solveWithHighs(await programOf(page, text), highs);
  // HiGHS keeps its constraints only to within a tolerance, and the true optimum is whole.
  const optimum = Math.round(theirs.revenue);
  if (optimum < Number(revenue) || optimum > Number(ceiling))
    throw new Error(`HiGHS finds ${theirs.revenue}, but solve finds ${revenue} to ${ceiling}`);
  const proved = revenue === ceiling;
  return { ours, theirs: theirs.time, proved, ratio: proved ? theirs.time / ours : 0 };
}

/** Warms both up on graphs that are not measured, and returns the race. A search that is cut short loses. */
export async function prepareRace(page) {
  const highs = await loadHighs();
  for (const seed of SEEDS) await raceOnce(page, highs, randomGraph(80, 2, seed));
  return async (n, sides = 2) => {
    const runs = [];
    for (const seed of SEEDS) runs.push(await raceOnce(page, highs, randomGraph(n, sides, seed)));
    runs.sort((a, b) => a.ratio - b.ratio);
    const { ratio, ours, theirs } = runs[runs.length >> 1];
    const times = (run) => `${run.toFixed(run < 10 ? 1 : 0)}×`;
    const cut = runs.filter((run) => !run.proved).length;
    const range = `the nine from ${times(runs[0].ratio)} to ${times(runs.at(-1).ratio)}`;
    const outcome = cut ? `${cut} cut short` : "equal revenues";
    return { ratio, figure: `${times(ratio)} (${ms(theirs)} / ${ms(ours)}; ${range}), ${outcome}` };
  };
}
