import { prepareRace } from "./graph-race.js";
import { withPage } from "./harness.js";

/** Finds the size from which HiGHS is the faster on the median random graph. */
export default () =>
  withPage("", async (page) => {
    const race = await prepareRace(page);
    for (let n = 150; n <= 500; n += 50) {
      const { ratio, figure } = await race(n);
      console.log(`HiGHS / solve, graph of ${n} vertices: ${figure}`);
      if (ratio < 1) return console.log(`HiGHS is the faster from ${n} vertices on.`);
    }
    console.log("HiGHS is not the faster up to 500 vertices.");
  });
