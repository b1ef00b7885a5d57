import { readFile } from "node:fs/promises";
import {
  button,
  drag,
  expect,
  expectStep,
  exported,
  FIGURE_1,
  item,
  TREE,
  TREE_LINK,
  test,
} from "../support/fixtures.js";

const vertex = (page, name) => page.getByRole("button", { name: new RegExp(`^${name},`) });

test("a tree is typed, drawn, solved and shared", async ({ page, open, api }) => {
  await open("rule=published");
  await page.locator("#instance").fill(TREE);
  await expect(page.locator(".result")).toHaveText(/Best revenue 9\s+✓ checked/, { useInnerText: true });
  await expect(item(page, "share.1")).toHaveText("5");
  await expect(page.getByLabel("Rule")).toBeHidden();
  await expect(page.getByRole("table").getByRole("row").last()).toHaveText("p39v8033yes");
  await expect(page).toHaveURL(/#v=2&zt=t200GDmI5urK48bHxQ98&n=10$/);
  await api("goTo", 20);
  const [link, picture] = [await api("link"), await page.locator("#figure .picture").innerHTML()];
  await open(`${encodeURIComponent(link.split("#")[1])}).`);
  expect(await page.locator("#figure .picture").innerHTML()).toBe(picture);

  await expect(api("bounds", TREE, [])).rejects.toThrow("only on a path");
  await expect(api("solve", TREE, { rule: "published" })).rejects.toThrow("is for paths");
  expect(await api("respond", TREE, [6, 3, 3])).toMatchObject({ revenue: "9", cost: "21" });
  await api("load", FIGURE_1);
  expect(await api("link")).toContain("#v=1&path=");
});

test("every known optimum of a tree holds in the browser", async ({ page, open }) => {
  const table = await readFile(new URL("../../solver/tree/testdata/optima.tsv", import.meta.url), "utf8");
  const rows = table
    .split("\n")
    .slice(1, -1)
    .map((line) => line.split("\t"));
  await open();
  const solved = await page.evaluate((rows) => Promise.all(rows.map(([tree]) => stackvc.solve(`tree: ${tree}`))), rows);
  expect(solved.map(({ revenue }) => revenue)).toEqual(rows.map(([, revenue]) => revenue));
  expect(rows.length).toBeGreaterThan(100);
});

test("the switch and the notice lead from a path to a tree and back", async ({ page, open }) => {
  await open();
  const field = page.locator("#instance");
  await button(page, "Tree").click();
  await expect(field).toHaveValue(TREE);
  await button(page, "Path").click();
  await expect(field).toHaveValue(FIGURE_1);
  await field.fill("4 p 6");
  await expect(page.locator("#revenue")).toHaveText("10");
  for (const [shape, text] of [
    ["Tree", "tree: 4 p 6"],
    ["Path", "4 p 6"],
  ]) {
    await button(page, shape).click();
    await expect(field).toHaveValue(text);
    await expect(button(page, shape)).toHaveAttribute("aria-pressed", "true");
  }
  for (const [text, revenue] of [
    ["1 5 (p 3) 9", "3"],
    ["7 (p) (p) p", "7"],
  ]) {
    await field.fill(text);
    await button(page, "Read as a tree").click();
    await expect(field).toHaveValue(`tree: ${text}`);
    await expect(page.locator("#revenue")).toHaveText(revenue);
  }
});

test("a tree is edited on the picture by mouse and by keys, with undo", async ({ page, open }) => {
  await open("tree=7(p)3");
  const field = page.locator("#instance");
  await vertex(page, "v₃").click();
  await button(page, "Add a child").click();
  await expect(page.locator("#editor-title")).toHaveText("Weight of v4");
  await page.keyboard.type("p\n");
  await expect(field).toHaveValue("tree: 7 (p) 3 p");
  await expect(vertex(page, "p₂")).toBeFocused();
  for (const [key, focused, text] of [
    ["ArrowLeft", "v₃"],
    ["ArrowUp", "p₁"],
    ["r", "p₁", "tree: p 7 3 p"],
    ["ArrowRight", "v₂"],
    ["ArrowRight", "v₃"],
    ["Delete", "v₂", "tree: p 7"],
  ]) {
    await page.keyboard.press(key);
    if (text) await expect(field).toHaveValue(text);
    await expect(vertex(page, focused)).toBeFocused();
  }
  await page.keyboard.press("p");
  await expect(page.locator("#problem-text")).toContainText("adjacent");
  for (const text of ["tree: p 7 3 p", "tree: 7 (p) 3 p"]) {
    await button(page, "Undo").click();
    await expect(field).toHaveValue(text);
  }
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("a tap edits a tree, and nothing is wider than the screen", async ({ page, open }) => {
    for (const fragment of ["shape=tree&length=5000&step=9000", `${TREE_LINK}&view=play`, `${TREE_LINK}&step=20`]) {
      await open(fragment);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    }
    await vertex(page, "v₅").tap();
    await button(page, "Remove subtree").tap();
    await expect(page.locator("#instance")).toHaveValue("tree: 9 (5 6 p) 4 p 3");
  });
});

test("own prices on a tree move its cover, its shares and the charts", async ({ page, open }) => {
  await open(`${TREE_LINK}&view=play`);
  await expect(page.locator(".own")).toHaveText(/You earn 8\s+1 short/);
  await drag(page, page.locator(".spot-map-handle"), page.locator(".spot-map"), 6 / 7, 1 / 4);
  await page.mouse.up();
  await expect(page.locator("#shortfall")).toHaveText("✓ optimal");
  await expect(item(page, "share.3")).toHaveText("6");
  await page.getByRole("textbox", { name: "Price of p1" }).fill("6.5");
  await expect(page.locator(".price-why").first()).toContainText("Unsold");
});

test("pointing at a ramp shows whom it sells, and Predict asks on the way up", async ({ page, open }) => {
  await open(`${TREE_LINK}&step=22`);
  await page.getByRole("button", { name: "Ramp 2 of Skipped: children forced" }).focus();
  await expect(item(page, "card.0.title")).toHaveText(/This\sramp\ssells\sp1/);
  await expect(vertex(page, "p₁")).toHaveAccessibleName(/in the cover/);

  await open(`${TREE_LINK}&predict=1&step=21`);
  await expect(page.locator("#revenue")).toHaveText("?");
  await page.locator("#reply").fill("9");
  await page.keyboard.press("Enter");
  await expect(page.locator("#verdict")).toContainText("Right");
  await expectStep(page, 22);
});

test("Subset Sum is built, solved and read off, or refused past the limit", async ({ page, open }) => {
  await open();
  const build = async (items, target) => {
    await button(page, "Examples").click();
    await page.getByLabel("Items").fill(items);
    await page.getByLabel("Target").fill(target);
    await button(page, "Build and solve").click();
  };
  await build("2 3 7", "9");
  await expect(page.locator("#sentence")).toContainText("2 + 7 = 9");
  await build("2, 3, 7", "6");
  await expect(page.locator("#sentence")).toContainText("no subset sums to 6");
  await expect(item(page, "card.1.series.1")).toHaveText(/path.*2$/);
  await build(Array.from({ length: 30 }, (_, bit) => 4 * 2 ** bit).join(" "), "4000000001");
  await expect(page.locator("#subset-problem")).toContainText(/v1.*ramps/);
  await expect(page.locator("#revenue")).toHaveText("41");
});

test("100,000 vertices fold, and the badge says only what was checked", async ({ page, open }) => {
  await open("shape=tree&length=100000");
  await expect(page.locator("#checked")).toBeHidden();
  await expect(item(page, "shown")).toHaveText(/of\s100,000/);
  const names = () => page.locator(".spot-vertex").evaluateAll((spots) => spots.map((spot) => spot.ariaLabel));
  const before = await names();
  await page.locator(".spot-fold").last().click();
  await expect.poll(names).not.toEqual(before);
  await button(page, "Up from the leaves").click();
  await page.getByLabel("Jump to vertex").fill("54321");
  await page.keyboard.press("Enter");
  await expect(item(page, "name.54320")).toBeVisible();
  await page.getByRole("button", { name: /prices confirmed/ }).click();
  for (const _ of [1, 2]) await button(page, "Next step").click();
  await expect(page.locator("#sentence")).toContainText("too many here");
});

test("names from a file show, and stay text in the page, the link and the exports", async ({ page, open, api }) => {
  const name = "<img id=planted>";
  await open();
  const buffer = Buffer.from(
    `graph { "${name}" [weight=9]; a [weight=p]; b [weight=p]; c [weight=2]; "${name}" -- {a b c} }`,
  );
  await page.locator("#file").setInputFiles({ name: "star.dot", mimeType: "text/plain", buffer });
  await expect(item(page, "name.0")).toHaveText(name);
  await open((await api("link")).split("#")[1]);
  await api("goTo", 11);
  await expect(page.locator("#sentence")).toContainText(name);
  await expect(page.locator("#planted")).toHaveCount(0);
  expect((await exported(page, "SVG")).toString()).toContain("&lt;img");
  await page.getByLabel("Steps to export").selectOption("down");
  expect((await exported(page, "Beamer")).toString()).not.toContain("Up from the leaves");
  for (const file of ["Graphviz DOT", "Tree as text", "Result as CSV", "Result as JSON", "Self-contained HTML"]) {
    const text = (await exported(page, file)).toString();
    expect(await api("solve", text), file).toMatchObject({ shape: "tree", revenue: "7", names: [name, "a", "b", "c"] });
  }
});
