import { button, drag, expect, FIGURE_1, item, test } from "../support/fixtures.js";
import { PHONE } from "../support/touch.js";

const price = (page, i) => page.getByRole("textbox", { name: `Price of p${i}` });
const vertex = (page, number) => page.locator(".spot-vertex").nth(number - 1);

test("prices answer while they are dragged, typed and keyed", async ({ page, open }) => {
  await open();
  await button(page, "Set the prices yourself").click();
  await expect(page.locator(".own")).toHaveText(/You earn 8\s+5 short/);
  await expect(page.locator("#show-lower")).toHaveText("All at α: 8");

  await button(page, "Price p2 at ∞").click();
  await expect(price(page, 2)).toHaveValue("∞");
  const slider = page.getByRole("slider", { name: "Price of p1" });
  await drag(page, slider, slider, 0.74);
  await expect(page.locator("#own-revenue")).toHaveText("13");
  await expect(page.locator(".price-bounds").last()).toHaveText("α 11 β 11");
  await page.mouse.up();

  await slider.press("ArrowRight");
  await expect(page.locator(".price-why").first()).toHaveText(
    "Unsold: the cheapest cover with it would cost 28, not 27.",
  );
  await expect(item(page, "fate.0")).toHaveText("unsold");
  await price(page, 1).fill("12,5");
  await expect(page.locator("#own-revenue")).toHaveText("12.5");
  await price(page, 1).fill("-1");
  await expect(page.getByRole("alert").filter({ hasText: "negative" })).toBeVisible();
  await button(page, "Show me the best").click();
  await expect(page.locator("#shortfall")).toHaveText("✓ optimal");
  await expect(price(page, 2)).toHaveValue("11");
});

test("the map names both corners of Figure 1, and its dot drags to the best", async ({ page, open }) => {
  await open("view=play");
  await expect(item(page, "map.corner.0")).toHaveText("(13, 11) earns 13");
  await expect(item(page, "map.corner.1")).toHaveText("(5, 3) earns 8");
  await drag(page, page.locator(".spot-map-handle"), page.locator(".spot-map"), 13 / 16, 2 / 13);
  await expect(page.locator("#own-revenue")).toHaveText("13");
  await page.mouse.up();
  await drag(page, page.locator(".spot-plot-handle"), page.locator(".spot-plot"), 0.5);
  await expect(price(page, 1)).toHaveValue("8");
});

test("any two prices can be mapped", async ({ page, open }) => {
  await open("seed=3&length=60&view=play");
  await page.locator("#pick").fill("12");
  await page.locator("#pair").fill("3");
  await expect(item(page, "map.title")).toHaveText(/π3\sand\sπ12/);
  await expect(price(page, 12)).toBeVisible();
});

test("the path is edited on the picture, with undo and redo", async ({ page, open }) => {
  await open();
  const field = page.locator("#instance");
  await vertex(page, 2).click();
  await page.keyboard.type("7.5\n");
  await expect(field).toHaveValue("1 7.5 p 9 8 p 3 2 6");
  await vertex(page, 4).click();
  await button(page, "Make priceable").click();
  await expect(page.locator("#editor").getByRole("alert")).toContainText("v3 and v4 would be adjacent");
  await button(page, "Insert after").click();
  await expect(page.locator("#editor-title")).toHaveText("Weight of v5");
  await page.keyboard.type("p\n");
  await expect(field).toHaveValue("1 7.5 p 9 p 8 p 3 2 6");
  await button(page, "Reverse the path").click();
  await expect(field).toHaveValue("6 2 3 p 8 p 9 p 7.5 1");
  for (const text of ["1 7.5 p 9 p 8 p 3 2 6", "1 7.5 p 9 1 8 p 3 2 6", "1 7.5 p 9 8 p 3 2 6", FIGURE_1]) {
    await button(page, "Undo").click();
    await expect(field).toHaveValue(text);
  }
  await page.keyboard.press("Control+Shift+z");
  await expect(field).toHaveValue("1 7.5 p 9 8 p 3 2 6");
});

test("the keyboard alone edits the picture", async ({ page, open }) => {
  await open();
  const field = page.locator("#instance");
  await page.getByLabel("Rule").focus();
  await page.keyboard.press("Tab");
  await expect(vertex(page, 1)).toBeFocused();
  await expect(vertex(page, 1)).toHaveCSS("outline-style", "solid");
  await page.keyboard.press("p");
  await expect(field).toHaveValue("p 5 p 9 8 p 3 2 6");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Delete");
  await expect(page.locator("#problem-text")).toContainText("v1 and v2 would be adjacent");
  await page.keyboard.type("42\n");
  await expect(field).toHaveValue("p 42 p 9 8 p 3 2 6");
  await expect(vertex(page, 2)).toBeFocused();
});

test("the gallery and the seeded generator", async ({ page, open }) => {
  await open();
  await button(page, "Examples").click();
  await expect(page.locator("#path-gallery button svg")).toHaveCount(9);
  await page.getByRole("button", { name: /Counterexample 2/ }).click();
  await expect(page.locator("#miss")).toBeVisible();
  await button(page, "Examples").click();
  await page.getByLabel("Seed").fill("42");
  await page.getByLabel("Lowest weight").fill("20");
  await button(page, "Generate").click();
  await expect(page.locator("#generator-problem")).toContainText("above the highest");
  await page.getByLabel("Lowest weight").fill("1");
  await button(page, "Generate").click();
  await expect(page.locator("#instance")).toHaveValue("p 2 1 7 p 6 p 3 p 8 2 3");
  await expect(page).toHaveURL(/seed=42&length=12/);
});

test("files are picked or dropped, with a notice of what was interpreted", async ({ page, open }) => {
  await open();
  const table = '\ufeff"Vertex";"Weight"\r\n1;1,5\r\n2;P\r\n3;2,25\r\n';
  await page
    .locator("#file")
    .setInputFiles({ name: "week.csv", mimeType: "text/csv", buffer: Buffer.from(table, "utf16le") });
  await expect(page.locator("#instance")).toHaveValue("1.5 p 2.25");
  await expect(page.locator("#notices")).toContainText(/week\.csv.*decimal/s);
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["[4, None, 6]"], "list.txt"));
    return transfer;
  });
  await page.dispatchEvent("#stage", "drop", { dataTransfer });
  await expect(page.locator("#revenue")).toHaveText("10");
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a tap edits", async ({ page, open }) => {
    await open();
    await vertex(page, 9).tap();
    await button(page, "Delete").tap();
    await expect(page.locator("#instance")).toHaveValue("1 5 p 9 8 p 3 2");
  });
});

test("prices entered faster than they are answered all count", async ({ page, open }) => {
  await open("view=play");
  await page.locator(".price [type=text]").evaluateAll((fields) => {
    fields.forEach((field, i) => {
      field.value = ["20", "11"][i];
      field.dispatchEvent(new Event("input"));
    });
  });
  await expect(page).toHaveURL(/prices=20,11/);
  await expect(page.locator("#own-revenue")).toHaveText("11");
});
