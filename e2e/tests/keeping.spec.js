import { execFileSync } from "node:child_process";
import { button, expect, expectStep, exported, FIGURE_1, openFile, test } from "../support/fixtures.js";

const field = (page) => page.locator("#instance");

async function expectStale(page, path) {
  await expect(page.locator("#stale-text")).toHaveText(`Showing the last valid path: ${path}`);
  await expect(page.locator("#stale")).toHaveCSS("opacity", "1");
  await expect(page.locator(".result")).toContainText("last valid", { useInnerText: true });
  expect(await page.locator("body").innerText()).not.toContain("✓");
}

test("with the field in error, the page, Share, Export and the handout name the last valid path", async ({
  page,
  open,
  api,
}, info) => {
  await open();
  await field(page).fill("1 5 p");
  await api("steps");
  await page.keyboard.type(" p");
  await expect(page.locator("#problem-text")).toContainText("unbounded");
  await button(page, "Dismiss").click();
  await expectStale(page, "1 5 p");

  await page.pdf({ path: info.outputPath("handout.pdf") });
  const handout = execFileSync("pdftotext", [info.outputPath("handout.pdf"), "-"], { encoding: "utf8" });
  expect(handout).toContain("last valid path: 1 5 p\n");
  expect(handout).not.toMatch(/checked|p p/);

  await button(page, "Share").click();
  await expect(page.locator("#share-holds")).toHaveText(/not opened.*last valid path: 1 5 p$/);
  await expect(page.locator("#link")).toHaveValue(/path=1,5,p&/);
  await page.keyboard.press("Escape");
  expect(String(await exported(page, "Path as text"))).toBe("1 5 p\n");
  await expect(page.locator("#export-holds")).toHaveText(/not opened.*last valid path: 1 5 p$/);
});

test("whatever fails to open marks the picture, until one goes back to it", async ({ page, hold, open }) => {
  await open("view=play&prices=best");
  for (const fail of [
    () => field(page).fill(""),
    () => openFile(page, "p p"),
    () => page.evaluate(() => location.assign("#v=1&path=1,p")),
    async () => {
      await hold.start();
      await field(page).fill("4 p 6");
      await expect(page.locator("#checked")).toBeHidden();
      await button(page, "Cancel").click();
      await hold.release();
    },
  ]) {
    await fail();
    await expectStale(page, FIGURE_1);
    await button(page, "Back to it").click();
    await expect(field(page)).toHaveValue(FIGURE_1);
    await expect(page.locator("#checked")).toBeVisible();
    await expect(page.locator("#problem-text")).toBeEmpty();
    await expect(page).toHaveURL(/prices=best/);
  }
  await page.locator(".spot-vertex").nth(1).press("p");
  await expect(page.locator("#problem-text")).toContainText("adjacent");
  await expect(page.locator("#checked")).toBeVisible();
});

test("Back tells two paths apart that are too long for the address, and keeps their steps", async ({
  page,
  open,
  api,
}) => {
  await open();
  for (const weight of [7, 8]) await api("load", `${weight} p${" 0".repeat(60_000)}`);
  await api("load", "4 p");
  await page.goBack();
  await expect(page.locator("#revenue")).toHaveText("8");
  await page.goBack();
  await expect(page.locator("#revenue")).toHaveText("7");
  await api("goTo", 5);
  await api("load", "4 p");
  await page.goBack();
  await expectStep(page, 5);
});

test("typing that starts with a space leaves the instance before in the history", async ({ page, open, api }) => {
  await open();
  for (const text of [`${FIGURE_1} `, `${FIGURE_1} 1`, `${FIGURE_1} 12`]) {
    await field(page).fill(text);
    await api("steps");
  }
  await page.goBack();
  await expect(field(page)).toHaveValue(FIGURE_1);
});

test("a cancelled undo loses nothing", async ({ page, hold, open, api }) => {
  await open();
  await api("load", "4 p 6");
  await hold.start();
  await button(page, "Undo").click();
  await button(page, "Cancel").click();
  await hold.release();
  await button(page, "Reverse the path").click();
  await expect(field(page)).toHaveValue("6 p 4");
  await button(page, "Undo").click();
  await expect(field(page)).toHaveValue("4 p 6");
});

test("another path brings its own answers to the same question", async ({ page, open, api }) => {
  const choicesAt14 = async () => {
    await api("goTo", 14);
    return page.locator("#choices button").allTextContents();
  };
  await open("path=p,3,p,2,1&predict=1");
  const own = await choicesAt14();
  await open("path=p,3,1,p,2&predict=1&step=14");
  expect(await choicesAt14()).not.toEqual(own);
  await page.evaluate(() => location.assign("#path=p,3,p,2,1&predict=1&step=14"));
  await expect(page.locator("#choices button")).toHaveText(own);
});

test("the last rule chosen wins while a switch is being worked out", async ({ page, hold, open, api }) => {
  await open("step=29");
  await hold.start("switch");
  for (const rule of ["published", "corrected"]) await page.getByLabel("Rule").selectOption(rule);
  await hold.release();
  expect(await api("link")).toMatch(/6&step=29&n=9$/);
  await expect(page.getByLabel("Rule")).toHaveValue("corrected");
});

test("cancelling a switch of rule takes back the rule alone", async ({ page, hold, open, api }) => {
  await open("step=29");
  await hold.start("switch");
  await page.getByLabel("Rule").selectOption("published");
  await page.locator("#theme").click();
  await button(page, "Cancel").click();
  await hold.release();
  await expect(page.getByLabel("Rule")).toHaveValue("corrected");
  await expect(page.locator("#checked")).toBeVisible();
  expect(await api("link")).toMatch(/6&step=29&theme=dark&n=9$/);
});

test("choices made while the first link opens count, and its step follows the rule", async ({
  page,
  hold,
  host,
  api,
}) => {
  await page.addInitScript(() => addEventListener("DOMContentLoaded", () => Object.assign(gate, { op: "open" })));
  await page.goto(`${host.url}#step=29`);
  await page.getByLabel("Rule").selectOption("published");
  await page.locator("#theme").click();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await hold.release();
  expect(await api("link")).toContain("rule=published&step=30&theme=dark");
  await expect(page).toHaveURL(/rule=published&step=30&theme=dark/);
});

test("zoom and speed never step the wrong way from a link's value", async ({ page, show, api }) => {
  for (const [from, act, to] of [
    ["zoom=200", () => button(page, "Zoom in").click(), "zoom=200"],
    ["zoom=200", () => button(page, "Zoom out").click(), "zoom=170"],
    ["zoom=25", () => button(page, "Zoom out").click(), "zoom=25"],
    ["zoom=60", () => button(page, "Zoom in").click(), "zoom=75"],
    ["speed=25", () => page.keyboard.press("-"), "speed=25"],
  ]) {
    await show(`seed=1&length=60&${from}`);
    await act();
    expect(await api("link")).toContain(to);
  }
  await expect(page.getByLabel("Speed")).toHaveValue("25");
});
