import { button, expect, expectStep, GRAPH_LINK, item, test } from "../support/fixtures.js";

test("pointing at a node of the search shows its choice, and Predict asks before each", async ({ page, show }) => {
  await show(`${GRAPH_LINK}&step=23`);
  const [b, e] = [item(page, "value.1"), item(page, "value.4")];
  await expect(e).toHaveText("✓");
  await page.getByRole("button", { name: "Give up e, ceiling 15" }).hover();
  await expect(e).toHaveText("✗");
  await expect(b).toHaveText("✓");
  await expect(item(page, "gauge.total")).toHaveText(/15\s−\s0\s=\s15/);
  await page.mouse.move(0, 0);
  await expect(e).toHaveText("✓");

  await show(`${GRAPH_LINK}&predict=1&step=16`);
  await expect(page.locator("#revenue")).toHaveText("?");
  await button(page, "No, drop it").click();
  await expect(page.locator("#verdict")).toContainText("Right");
  await expectStep(page, 17);
});
