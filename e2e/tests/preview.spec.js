import { expectNoViolations } from "../support/audit.js";
import { button, expect, FIGURE_1, openFile, test } from "../support/fixtures.js";

const UNSURE = "vertex,up,weight\n1,,p\n2,1,5\n3,1,9\n4,1,8";

test("an unsure file opens only from the preview, which works by keyboard on a phone", async ({ page, open }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await open();
  await openFile(page, UNSURE, "staff.csv");
  const outcome = page.locator("#preview-outcome");
  await expect(outcome).toHaveText("A path of 4 vertices, 1 priceable.");
  await expect(page.locator("#instance")).toHaveValue(FIGURE_1);
  await expectNoViolations(page);

  await button(page, "Try the other reading").press("Enter");
  await expect(outcome).toHaveText("A tree of 4 vertices, 1 priceable.");
  await expect(page.getByLabel("Role of up")).toHaveValue("parent");
  await page.getByLabel("Role of up").selectOption("weight");
  await expect(page.getByLabel("Role of weight")).toHaveValue("none");
  await page.getByLabel("Role of weight").selectOption("weight");
  await page.getByLabel("Role of up").selectOption("parent");
  await expect(outcome).toHaveText("A tree of 4 vertices, 1 priceable.");
  await expect(button(page, "Open")).toBeInViewport();
  await button(page, "Open").press("Enter");
  await expect(page.locator("#revenue")).toHaveText("22");
  await expect(page.locator("#instance")).toHaveValue("tree: p (5) (9) 8");

  await button(page, "Graph").click();
  await expect(page.locator("#instance")).toHaveValue(/^graph: /);
  await expect(page.locator("#revenue")).toHaveText("22");
});

test("typing is not interrupted, and a notice or a refusal of a table leads to the preview", async ({ page, open }) => {
  await open();
  const field = page.locator("#instance");
  await field.press("End");
  await field.fill(UNSURE);
  await expect(page.locator("#problem-text")).toContainText("more than one way");
  await expect(field).toBeFocused();
  await expect(page.locator("#checked")).toBeHidden();
  await button(page, "Preview").click();
  await button(page, "Open").click();
  await expect(field).toHaveValue("p 5 9 8");

  await openFile(page, "3 2\n2\n1 3 4", "ragged.txt");
  await expect(page.locator("#preview-doubt")).toContainText("unequal length");
  await button(page, "Open").click();
  await expect(field).toHaveValue("3 2 2 1 3 4");

  await openFile(page, "Knoten;Gebühr;Notiz\nA;4;<b>x</b>\nB;-1;y\nC;3;z", "tolls.csv");
  await expect(page.locator(".messages")).toContainText("tolls.csv");
  await button(page, "Choose columns").click();
  await expect(page.locator("#preview-rows")).toContainText("<b>x</b>");
  await page.getByLabel("Role of Gebühr").selectOption("weight");
  await page.getByLabel("A vertex is priceable if").selectOption("-1");
  await expect(page.locator("#preview-outcome")).toHaveText("A path of 3 vertices, 1 priceable.");
  await button(page, "Open").click();
  await expect(field).toHaveValue("4 p 3");
});
