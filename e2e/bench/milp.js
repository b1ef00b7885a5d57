import loadHighs from "highs";

/** The page's own mixed-integer program for an instance. */
export const programOf = (page, text) => page.evaluate(async (text) => (await stackvc.export("lp", text)).text(), text);

/** Solves to proven optimality, in a fresh HiGHS unless one is given. The time leaves out loading it. */
export async function solveWithHighs(program, loaded) {
  const highs = loaded ?? (await loadHighs());
  const start = performance.now();
  const { Status, ObjectiveValue } = highs.solve(program, { mip_rel_gap: 0 });
  if (Status !== "Optimal") throw new Error(`HiGHS ended with ${Status}`);
  return { revenue: ObjectiveValue, time: performance.now() - start };
}
