import { expectNoViolations } from "../support/audit.js";
import { button, expect, GRAPH_LINK, TREE_LINK, test } from "../support/fixtures.js";

const VIEWS = [
  "step=0",
  "step=17",
  "view=play",
  "seed=3&length=40&view=play",
  "predict=1&step=4",
  "predict=1&step=15",
  "path=p,3,1,p,2,p,2,5,p&rule=published&step=21",
  "embed=1&code=1&step=17",
  "embed=1&view=play",
  "learn=ties",
  "learn=plan",
  `${TREE_LINK}&step=20`,
  `${TREE_LINK}&step=7&trip=turn`,
  `${TREE_LINK}&view=play`,
  "shape=tree&length=300&step=400",
  `${GRAPH_LINK}&step=19`,
  `${GRAPH_LINK}&view=play`,
  `${GRAPH_LINK}&view=draw`,
  `${GRAPH_LINK}&embed=1&predict=1&step=4`,
  "shape=graph&length=400",
];

for (const [colorScheme, viewport] of [
  ["light", { width: 1280, height: 720 }],
  ["dark", { width: 390, height: 844 }],
]) {
  test.describe(`axe finds nothing, ${colorScheme} at ${viewport.width} px`, () => {
    test.use({ colorScheme, viewport });

    test("in every view", async ({ page, show }) => {
      for (const fragment of VIEWS) {
        await show(fragment);
        await expectNoViolations(page);
      }
    });

    test("in every dialog, and with an error or a notice", async ({ page, open }) => {
      await open("path=4,-2,p,3");
      for (const opener of [
        ...["Examples", "Share", "Export", "Licences"].map((name) => button(page, name)),
        page.locator(".spot-vertex").first(),
      ]) {
        await opener.click();
        await expectNoViolations(page);
        await page.keyboard.press("Escape");
      }
      await page.locator("#instance").fill("1 x");
      await expect(page.locator("#problem")).toContainText("x");
      await expectNoViolations(page);
    });
  });
}

test("the theme follows the system until it is switched, and the sentence is announced", async ({ page, open }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await open();
  await expect(page.locator("html")).toHaveCSS("background-color", "rgb(22, 26, 34)");
  await page.getByRole("button", { name: /light and dark/ }).click();
  await expect(page.locator('[data-key="vertex.1"]').first()).toHaveCSS("fill", "rgb(255, 255, 255)");
  await expect(page.locator("#sentence")).toHaveAttribute("aria-live", "polite");
});
