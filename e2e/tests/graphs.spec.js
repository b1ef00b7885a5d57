import { text } from "node:stream/consumers";
import {
  button,
  drag,
  expect,
  expectStep,
  exported,
  GRAPH,
  GRAPH_LINK,
  item,
  TREE,
  test,
} from "../support/fixtures.js";

const HARD_GRAPH = "shape=graph&length=400&seed=1";

const expectResult = (page, text) => expect(page.locator(".result")).toHaveText(text, { useInnerText: true });

const picture = (page) => page.locator("#figure .picture").innerHTML();

async function saved(page, opener) {
  const [download] = await Promise.all([page.waitForEvent("download"), opener.click()]);
  return text(await download.createReadStream());
}

test("a graph is typed, drawn, solved, shared and exported", async ({ page, open, api }) => {
  await open("rule=published");
  await page.locator("#instance").fill(GRAPH);
  await expectResult(page, /Best revenue 17\s+✓ checked/);
  await expect(page.locator(".spot-vertex")).toHaveCount(9);
  await expect(page.getByLabel("Rule")).toBeHidden();
  await expect(button(page, "Graph")).toHaveAttribute("aria-pressed", "true");
  await expect.poll(() => page.url()).toContain(`#v=3&${GRAPH_LINK}&n=9`);
  await api("goTo", 19);
  const [link, shown] = [await api("link"), await picture(page)];
  await open(`${encodeURIComponent(link.split("#")[1])}).`);
  expect(await picture(page)).toBe(shown);

  for (const [name, holds] of [
    ["SVG", "<svg"],
    ["PNG", "PNG"],
    ["TikZ", "tikzpicture"],
    ["Beamer", "\\end{document}"],
    ["Zip of SVG", "step-031.svg"],
    ["Self-contained HTML", "v=3&amp;graph="],
    ["Graph as text", GRAPH],
    ["Result as CSV", "neighbours"],
    ["Result as JSON", '"ceiling":"17"'],
    ["Graphviz DOT", "v6 -- v9"],
    ["LP for a MILP solver", "Maximize"],
  ])
    expect((await exported(page, name)).includes(holds), name).toBe(true);
});

test("the switch opens a path or a tree as a graph, and the generators make more", async ({ page, open, api }) => {
  const field = page.locator("#instance");
  await open();
  await button(page, "Graph").click();
  await expect(field).toHaveValue(/^graph:/);
  await expectResult(page, /Best revenue 13\s/);
  await api("load", TREE);
  await button(page, "Graph").click();
  await expect(field).toHaveValue(/^graph:/);
  await expectResult(page, /Best revenue 9\s/);

  // A look at another shape does not cost the graph.
  await api("load", GRAPH);
  await button(page, "Tree").click();
  await expect(field).toHaveValue(TREE);
  await button(page, "Graph").click();
  await expect(field).toHaveValue(GRAPH);

  await button(page, "Examples").click();
  await expect(page.locator("#graph-gallery svg").first()).toBeVisible();
  await expect(button(page, "A million vertices")).toBeHidden();
  await page.locator("#generator-shape").selectOption("Grid");
  await button(page, "Generate").click();
  await expect(page).toHaveURL(/#v=3&shape=grid&seed=1&length=12&.*n=12$/);
  await expect(page.locator("#generator-shape")).toHaveValue("grid");

  await api("load", "#length=2001");
  await button(page, "Graph").click();
  await expect(page.locator("#problem")).toContainText("not 2001");
});

test("own prices on a graph move its cover, its shares and the charts", async ({ page, open }) => {
  await open(`${GRAPH_LINK}&view=play`);
  await button(page, "Show me the best").click();
  await expect(page.locator("#shortfall")).toHaveText("✓ optimal");
  await page.getByRole("textbox", { name: "Price of b" }).fill("5.5");
  await expect(page.locator("#own-revenue")).toHaveText("16.5");
  await expect(item(page, "value.1")).toHaveText("5.5");
  await drag(page, page.locator(".spot-map-handle"), page.locator(".spot-map"), 0, 1);
  await page.mouse.up();
  await expect(page).toHaveURL(/prices=0,0,6,inf/);
});

test("a long search shows progress, can be cancelled, and ends with both bounds", async ({ page, hold, open, api }) => {
  await open(GRAPH_LINK);
  await hold.start();
  const cancelled = api("load", `#${HARD_GRAPH}`).catch((error) => error.message);
  await expect(page.locator("#progress-stage")).toBeVisible();
  await button(page, "Cancel").click();
  expect(await cancelled).toContain("cancelled");
  await hold.release();
  await expect(page.locator("#revenue")).toHaveText("17");

  await api("load", `#${HARD_GRAPH}`);
  await expectResult(page, /^Best: at least \d+\s+at most \d+$/);
  await expect(page.locator("#miss")).toContainText(/at least \d+, at most \d+/);
  expect(await saved(page, button(page, "Export as LP"))).toContain("x400");
});

test("a tree past its limit leads to its LP", async ({ page, open }) => {
  await open();
  await button(page, "Examples").click();
  await page.getByLabel("Items").fill(Array.from({ length: 30 }, (_, bit) => 4 * 2 ** bit).join(" "));
  await page.getByLabel("Target").fill("4000000001");
  await button(page, "Build and solve").click();
  expect(await saved(page, button(page, "Export as LP"))).toContain("x94");
});

test("an embedded graph keeps to its phase, and fits a slide", async ({ page, open }) => {
  await page.setViewportSize({ width: 980, height: 552 });
  await open(`${GRAPH_LINK}&embed=1&phase=search`);
  await expectStep(page, 11);
  await page.keyboard.press("End");
  await expectStep(page, 23);
  await expect(page.locator("#figure .picture svg")).toBeInViewport({ ratio: 1 });
  await expect(page.locator("#sentence")).toBeInViewport({ ratio: 1 });
  await expect(page.locator("#full-page")).toHaveAttribute("href", `#v=3&${GRAPH_LINK}&step=23&n=9`);
});
