import { createHash } from "node:crypto";
import { readdir, readFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import { button, COUNTEREXAMPLE_2, expect, FIGURE_1, item, test } from "../support/fixtures.js";
import { DIST } from "../support/host.js";

test("Figure 1 shows before any script has run", async ({ browser, host }) => {
  const page = await browser.newPage({ javaScriptEnabled: false });
  await page.goto(host.url);
  await expect(item(page, "value.2")).toHaveText("13");
  await expect(page.locator("#sentence")).toContainText("earns 13");
  await page.close();
});

test("works under a sub-path with no type for .wasm, and no request leaves its folder", async ({
  page,
  host,
  open,
}) => {
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await open();
  await expect(page.locator(".result")).toHaveText(/Best revenue 13\s+✓ checked/, { useInnerText: true });
  expect(requests.filter((url) => url.endsWith(".wasm"))).toHaveLength(1);
  expect(requests.filter((url) => !url.startsWith(host.url) && !/^(blob|data):/.test(url))).toEqual([]);
  expect(page.workers()).toHaveLength(1);
});

for (const file of ["stackvc.html", "index.html"]) {
  test(`${file} works from disk`, async ({ page, api }) => {
    await page.goto(`${pathToFileURL(DIST + file)}#path=4,p,6`);
    expect(await api("steps")).toBeGreaterThan(5);
    await expect(page.locator("#revenue")).toHaveText("10");
  });
}

test("assets are named by their content, so a cache cannot mix versions", async () => {
  const named = (await readFile(`${DIST}index.html`, "utf8")).match(/[\w-]+\.(wasm|js|css)(?=")/g);
  expect(named).toHaveLength(4);
  for (const name of named) {
    expect(name).toContain(
      createHash("sha256")
        .update(await readFile(DIST + name))
        .digest("hex")
        .slice(0, 10),
    );
  }
  expect(await readdir(DIST)).toContain("stackvc-reveal.js");
});

test("solves as you type, and keeps the last good picture on bad input", async ({ page, open }) => {
  await open();
  await page.getByLabel("Path", { exact: true }).fill("");
  await expect(page.locator("#notices")).toContainText("1 5 p");
  await expect(page.locator("#problem-text")).toBeEmpty();
  await page.keyboard.type("0.1 0.2 p 0.3 0.1 p 0.2");
  await expect(page.locator("#revenue")).toHaveText("0.5");
  await page.keyboard.type("o 8");
  await expect(page.getByRole("alert").filter({ hasText: "0.2o" })).toContainText("Value 7");
  await expect(page.locator("#mirror mark")).toHaveText("0.2o");
  await expect(page.locator("#instance")).toHaveAttribute("aria-invalid", "true");
  await expect(item(page, "value.0")).toHaveText("0.1");
  await page.locator("#instance").fill("1 5 p p 3");
  await expect(page.locator("#problem-text")).toContainText("v3 and v4");
});

test("the result is a table, and the page credits the paper and carries the licences", async ({ page, open }) => {
  await open();
  await expect(page.getByRole("table").getByRole("row")).toHaveText([
    /Vertex/,
    "p135 to 13O35 to 1313yes",
    "p263 to 3O111 to 1111no",
  ]);
  await expect(page.locator("footer")).toContainText("Eickhoff");
  await button(page, "Licences").click();
  for (const text of ["Creative Commons Attribution 4.0", "Apache License", "The Go Authors"]) {
    await expect(page.locator("#licences")).toContainText(text, { useInnerText: true });
  }
});

test("the script API is there at once and keeps its contract", async ({ page, host, api }) => {
  await page.goto(host.url, { waitUntil: "domcontentloaded" });
  expect(await api("solve", FIGURE_1)).toEqual({
    path: FIGURE_1.split(" "),
    revenue: "13",
    prices: ["13", "11"],
    bounds: [
      { lower: "5", upper: "13" },
      { lower: "3", upper: "3" },
    ],
    cover: [1, 3, 5, 7, 8],
    notices: [],
  });
  expect(await api("solve", COUNTEREXAMPLE_2, { rule: "published" })).toMatchObject({ claimed: "10", revenue: "8" });
  expect(await api("respond", FIGURE_1, [13, Infinity])).toEqual({ revenue: "13", cost: "27", cover: [1, 3, 5, 7, 8] });
  expect(await api("bounds", FIGURE_1, ["13"])).toEqual({ lower: "11", upper: "11" });
  expect(
    await page.evaluate(async () => (await stackvc.solve(new Uint8Array([255, 254, 52, 0, 32, 0, 112, 0]))).revenue),
  ).toBe("4");

  const drawn = await page.evaluate(async () => {
    await stackvc.load("4 p 6");
    await stackvc.goTo((await stackvc.steps()) - 1);
    return document.querySelector("#sentence").textContent;
  });
  expect(drawn).toContain("The leader earns 10");

  await expect(api("solve", "1 5 p 9o 8")).rejects.toThrow("9o");
  await expect(api("solve", 7)).rejects.toThrow("string");
  await expect(api("respond", FIGURE_1, "13")).rejects.toThrow("array");
  await expect(api("load", "p p")).rejects.toThrow("unbounded");
  await expect(api("goTo", 999)).rejects.toThrow("from 0 to");
  await expect(api("export", "gif")).rejects.toThrow("svg");
  await expect(page.locator("#revenue")).toHaveText("10");
});

test("every known optimum holds in the browser", async ({ page, open }) => {
  const table = await readFile(new URL("../../solver/testdata/optima.tsv", import.meta.url), "utf8");
  const rows = table
    .split("\n")
    .slice(1, -1)
    .map((line) => line.split("\t"));
  await open();
  const solved = await page.evaluate((rows) => Promise.all(rows.map(([path]) => stackvc.solve(path))), rows);
  expect(solved.map(({ revenue }) => revenue)).toEqual(rows.map(([, revenue]) => revenue));
});

test("a text that fits the field in smaller type stands in its middle", async ({ page, open }) => {
  await open(`path=${Array(20).fill("4,p")}`);
  await expect(page.locator("#field-text")).toHaveClass(/dense/);
  const offCentre = await page.locator("#mirror").evaluate((mirror) => {
    const text = document.createRange();
    text.selectNodeContents(mirror);
    const [line, box] = [text.getBoundingClientRect(), mirror.getBoundingClientRect()];
    return Math.abs(line.top + line.bottom - box.top - box.bottom) / 2;
  });
  expect(offCentre).toBeLessThan(2);
});
