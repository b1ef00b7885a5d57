import { execFileSync } from "node:child_process";
import { writeFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import { unzipSync } from "fflate";
import { button, expect, expectStep, exported, FIGURE_1, test } from "../support/fixtures.js";

const exportText = (page, format) => page.evaluate(async (format) => (await stackvc.export(format)).text(), format);

/** The share of pixels that differ clearly between two images. */
function difference(page, ...pngs) {
  return page.evaluate(
    async (images) => {
      const pixelsOf = async (base64) => {
        const image = Object.assign(new Image(), { src: `data:image/png;base64,${base64}` });
        await image.decode();
        const context = Object.assign(new OffscreenCanvas(500, 280).getContext("2d"), {
          imageSmoothingQuality: "high",
        });
        context.drawImage(image, 0, 0, 500, 280);
        return context.getImageData(0, 0, 500, 280).data;
      };
      const [a, b] = await Promise.all(images.map(pixelsOf));
      return a.filter((value, i) => Math.abs(value - b[i]) > 60).length / a.length;
    },
    pngs.map((png) => png.toString("base64")),
  );
}

test("the SVG is plain, has the screen's layout, and rsvg-convert draws it like the PNG", async ({
  page,
  show,
  api,
}) => {
  for (const fragment of ["view=play", "step=21"]) {
    await show(fragment);
    const svg = await exportText(page, "svg");
    expect(svg).not.toMatch(/var\(|rgba|transparent|foreignObject|class=|style|currentColor/);
    // A label with a subscript is placed by its start in a file, and by its middle on screen.
    const places = (markup) => markup.match(/<text x="[^"]+" y="[^"]+"(?=[^>]*>[^<]*<\/text>)/g);
    expect(places(svg)).toEqual(expect.arrayContaining(places(await page.locator("#figure .picture").innerHTML())));
    const drawn = execFileSync("rsvg-convert", ["--width=2400"], { input: svg });
    expect(await difference(page, drawn, await exported(page, "PNG"))).toBeLessThan(0.002);
    await api("goTo", 5);
    expect(await difference(page, drawn, await exported(page, "PNG"))).toBeGreaterThan(0.02);
    await page.keyboard.press("Escape");
  }
});

test("Export gives the data, a phase as numbered images, and all steps as Beamer overlays", async ({
  page,
  open,
  api,
}) => {
  await open();
  expect((await exported(page, "Path as text")).toString()).toBe(`${FIGURE_1}\n`);
  expect((await exported(page, "Result as CSV")).toString()).toContain("6,p,3,3,11,11,O1,11,no");
  expect(JSON.parse(await exported(page, "Result as JSON"))).toEqual(await api("solve", FIGURE_1));
  expect((await exported(page, "Beamer")).toString().match(/\\only</g)).toHaveLength(30);
  expect(Object.keys(unzipSync(await exported(page, "Zip of SVG")))).toHaveLength(30);
  await page.getByLabel("Steps to export").selectOption("prices");
  const images = unzipSync(await exported(page, "Zip of PNG"));
  expect(Object.keys(images)).toEqual(["step-023.png", "step-024.png", "step-025.png", "step-026.png"]);
  expect(Buffer.from(images["step-026.png"]).toString("latin1", 1, 4)).toBe("PNG");
  expect(await exportText(page, "tikz")).toMatch(/^[\n -~]+\\end\{tikzpicture\}/);

  await page.keyboard.press("Escape");
  await api("load", "#seed=1&length=500");
  await button(page, "Export").click();
  await page.getByLabel("Steps to export").selectOption("");
  await button(page, "Zip of SVG").click();
  await expect(page.locator("#export-problem")).toContainText("at most 400");
});

test("the script API exports a whole Beamer document and the data, with their types", async ({ page, open, api }) => {
  await open("embed=1&phase=prices");
  const beamer = await exportText(page, "beamer");
  expect(beamer).toMatch(/\\documentclass.*\\end\{document\}/s);
  expect(beamer.match(/\\only</g)).toHaveLength(await api("steps"));
  expect(await exportText(page, "csv")).toContain("6,p,3,3,11,11,O1,11,no");
  expect(JSON.parse(await exportText(page, "json"))).toEqual(await api("solve", FIGURE_1));
  for (const [format, type] of Object.entries({ beamer: "text/x-tex", csv: "text/csv", json: "application/json" }))
    expect(await page.evaluate(async (format) => (await stackvc.export(format)).type, format)).toBe(type);
  await expect(api("export", "pdf")).rejects.toThrow('"beamer", "csv"');
  await expect(api("export", "dot")).rejects.toThrow(/dot/i);
});

test("the self-contained file opens offline on its state, and can export itself again", async ({
  page,
  open,
  api,
  context,
}, info) => {
  await open("path=4,p,6,1,p,5&rule=published");
  for (const step of [12, 7]) {
    await api("goTo", step);
    const file = info.outputPath(`saved-${step}.html`);
    await writeFile(file, await exported(page, "Self-contained HTML"));
    await context.setOffline(true);
    await page.goto(String(pathToFileURL(file)));
    await expectStep(page, step);
    await expect(page.locator("#instance")).toHaveValue("4 p 6 1 p 5");
    await expect(page.getByLabel("Rule")).toHaveValue("published");
  }
});

test("printing gives a one-sheet handout without controls, whatever is on show", async ({ page, show }) => {
  const handout = async (fragment) => {
    await show(fragment);
    const text = execFileSync("pdftotext", ["-", "-"], { input: await page.pdf({ format: "A4" }), encoding: "utf8" });
    expect(text.split("\f"), fragment).toHaveLength(2);
    expect(text).not.toMatch(/Play|Examples|Predict/);
    return text;
  };
  const text = await handout("step=21&theme=dark");
  for (const wanted of ["0 + 13 = 13", "Walking back", "walk back from sell", "Benchmark"])
    expect(text).toContain(wanted);
  expect(await handout("seed=1&length=900&rule=published&step=2000")).toMatch(/first\s12\sare\slisted/);
  for (const fragment of ["shape=tree&length=90&step=99", "shape=grid&length=60&view=play", "learn=leader"])
    await handout(fragment);
  await page.setViewportSize({ width: 390, height: 844 });
  await handout("seed=1&length=60&view=play");
});
