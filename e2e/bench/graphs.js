import { prepareRace } from "./graph-race.js";
import { report, withPage } from "./harness.js";

const TARGETS = [
  { what: "60 vertices, 90 edges", n: 60, least: 10, aim: 100 },
  { what: "100 vertices, 150 edges", n: 100, least: 3, aim: 30 },
  { what: "2,000 vertices, 3,000 edges, priceable on one side", n: 2000, sides: 1, least: 30, aim: 300 },
];

export default () =>
  withPage("", async (page) => {
    const race = await prepareRace(page);
    for (const { what, n, sides, least, aim } of TARGETS) {
      const { ratio, figure } = await race(n, sides);
      report(`HiGHS / solve, graph of ${what}`, figure, `≥ ${least}, aim ${aim}`, ratio >= least);
    }
  });
