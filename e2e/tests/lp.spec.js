import loadHighs from "highs";
import { expect, FIGURE_1, TREE, test } from "../support/fixtures.js";

test("HiGHS finds the revenue in the LP export of every shape", async ({ page, open }) => {
  const highs = await loadHighs();
  await open();
  for (const input of [
    FIGURE_1,
    "p",
    "2.5 p -1 0.75 p 4 0 p 3.25",
    TREE,
    "tree: 1.5 (p (-2) 3.5) (0 p) 0.5 p",
    "graph: a=6 b=p c=3 d=8 e=p f=1 g=6 h=p i=p a-b-c-d-e-f-a c-f-g-h f-i",
    "graph: a=p b=0.7 c=-2 d=p e=5 f=1.25 g=4 h=p a-b-c-d-e-f-a",
    "#shape=grid&seed=1&length=40",
  ]) {
    const { revenue, program } = await page.evaluate(async (input) => {
      await stackvc.load(input);
      const { revenue } = await stackvc.solve(input);
      return { revenue, program: await (await stackvc.export("lp")).text() };
    }, input);
    const { Status, ObjectiveValue } = highs.solve(program, { mip_rel_gap: 0 });
    expect(Status, input).toBe("Optimal");
    expect(ObjectiveValue, input).toBeCloseTo(Number(revenue), 4);
  }
});
