import { instance } from "@viz-js/viz";
import { expect, GRAPH, test } from "../support/fixtures.js";

test("Graphviz draws the DOT export with every name legible, and keeps positions", async ({ page, open, api }) => {
  const graphviz = await instance();
  const drawn = async (input) => {
    await api("load", input);
    return graphviz.renderJSON(await page.evaluate(async () => (await stackvc.export("dot")).text())).objects;
  };
  await open();
  for (const input of ["tree: hub=p (a=5) (b=9) c=8", GRAPH]) {
    const vertices = await drawn(input);
    expect(vertices.length).toBeGreaterThan(3);
    for (const { xlabel, _ldraw_: labelling } of vertices) {
      expect(labelling.map(({ text }) => text)).toContain(xlabel);
      expect(new Set(labelling.flatMap(({ color }) => color ?? []))).toEqual(new Set(["#000000"]));
    }
  }

  const corners = await drawn("graph: a=1@0,0 b=p@2000,0 c=3@2000,1000 d=2@0,1000 a-b-c-d-a");
  const [[left, top], , [right, bottom]] = corners.map(({ pos }) => pos.split(",").map(Number));
  expect((right - left) / (top - bottom)).toBeCloseTo(2, 1);
  expect(right - left).toBeLessThan(400);
});
