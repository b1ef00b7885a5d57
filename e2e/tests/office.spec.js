import { execFileSync } from "node:child_process";
import { writeFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import { expect, exported, test } from "../support/fixtures.js";

const UNITS_PER_CM = 40;

/** A presentation of one slide, with the image in its top left corner. */
function presentation(svg) {
  const [width, height] = /viewBox="0 0 (\S+) (\S+)"/
    .exec(svg)
    .slice(1)
    .map((size) => `${size / UNITS_PER_CM}cm`);
  const spaces = { office: "office", draw: "drawing", svg: "svg-compatible" };
  const declared = Object.entries(spaces).map(
    ([prefix, name]) => `xmlns:${prefix}="urn:oasis:names:tc:opendocument:xmlns:${name}:1.0"`,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>
<office:document ${declared.join(" ")} office:version="1.3" office:mimetype="application/vnd.oasis.opendocument.presentation">
<office:body><office:presentation><draw:page>
<draw:frame svg:x="0cm" svg:y="0cm" svg:width="${width}" svg:height="${height}">
<draw:image draw:mime-type="image/svg+xml"><office:binary-data>${svg.toString("base64")}</office:binary-data></draw:image>
</draw:frame></draw:page></office:presentation></office:body></office:document>`;
}

/** Each makes figure.pdf, which stays in test-results to be looked at, and gives the figure's units per point. */
const CONVERTERS = {
  async Impress(svg, info, run) {
    await writeFile(info.outputPath("figure.fodp"), presentation(svg));
    const profile = `-env:UserInstallation=${pathToFileURL(info.outputPath("profile"))}`;
    run("soffice", profile, "--headless", "--convert-to", "pdf:impress_pdf_Export", "figure.fodp");
    return (UNITS_PER_CM * 2.54) / 72;
  },
  async Inkscape(svg, info, run) {
    await writeFile(info.outputPath("figure.svg"), svg);
    run("inkscape", "--export-type=pdf", "figure.svg");
    return 96 / 72;
  },
};

function wordsIn(boxes, scale) {
  return [...boxes.matchAll(/<word xMin="(\S+)" yMin="(\S+)" xMax="(\S+)" yMax="(\S+)">([^<]*)/g)].map((match) => {
    const [left, top, right, bottom] = match.slice(1, 5).map((value) => value * scale);
    return { left, right, y: (top + bottom) / 2, text: match[5] };
  });
}

const labelsOnScreen = (labels) =>
  labels.map((label) => {
    const { x, y, width, height } = label.getBBox();
    return { left: x, right: x + width, top: y, bottom: y + height, text: label.textContent };
  });

for (const [name, convert] of Object.entries(CONVERTERS)) {
  for (const fragment of ["step=21", "view=play"]) {
    test(`${name} sets every label where the screen does: ${fragment}`, async ({ page, open }, info) => {
      await open(fragment);
      const labels = await page.locator("#figure .picture text").evaluateAll(labelsOnScreen);
      const run = (program, ...args) =>
        execFileSync(program, args, { cwd: info.outputDir, encoding: "utf8", stdio: "pipe" });
      const scale = await convert(await exported(page, "SVG"), info, run);
      const words = wordsIn(run("pdftotext", "-bbox", "figure.pdf", "-"), scale);

      const misplaced = labels.filter(({ left, right, top, bottom }) => {
        const slack = 2 + 0.02 * (right - left);
        const inLine = words.filter(({ y }) => y > top && y < bottom);
        const hasEdge = (side, at) => inLine.some((word) => Math.abs(word[side] - at) < slack);
        return !hasEdge("left", left) || !hasEdge("right", right);
      });
      expect(labels.length).toBeGreaterThan(30);
      expect(misplaced.map(({ text }) => text)).toEqual([]);
    });
  }
}
