import assert from "node:assert/strict";
import { FIGURE_1, openReady } from "./page.js";

// By this step the options are compared, so the picture holds a sum that the opening one lacks.
const openComparison = (tab, host) => openReady(tab, `${host.url}#${FIGURE_1}&step=18`);

/** Runs in the page. */
async function readSvg() {
  const file = await stackvc.export("svg");
  const svg = new DOMParser().parseFromString(await file.text(), "image/svg+xml");
  return {
    type: file.type,
    fault: svg.querySelector("parsererror")?.textContent,
    labels: [...svg.querySelectorAll("text")].map((label) => label.textContent),
  };
}

/** Runs in the page. Gives the share of pixels that are white, dark and magenta. */
async function readPng() {
  const file = await stackvc.export("png");
  const image = await createImageBitmap(file);
  const { width, height } = image;
  const context = Object.assign(document.createElement("canvas"), { width, height }).getContext("2d");
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, width, height);
  const share = (matches) => {
    let count = 0;
    for (let i = 0; i < data.length; i += 4) if (data[i + 3] === 255 && matches(data[i], data[i + 1])) count++;
    return count / (width * height);
  };
  return {
    signature: await file.slice(1, 4).text(),
    width,
    white: share((red, green) => red === 255 && green === 255),
    dark: share((red, green) => red < 60 && green < 60),
    magenta: share((red, green) => red > 180 && green < 30),
  };
}

export const exporting = {
  async "the SVG export is well formed and shows the present step"(tab, host) {
    await openComparison(tab, host);
    const { type, fault, labels } = await tab.run(readSvg);
    assert.equal(type, "image/svg+xml");
    assert.equal(fault, undefined);
    assert.ok(labels.includes("0 + 13 = 13"), `the labels are ${labels.join(" | ")}`);
  },

  async "the PNG export has the picture on white"(tab, host) {
    await openComparison(tab, host);
    const png = await tab.run(readPng);
    assert.equal(png.signature, "PNG");
    assert.equal(png.width, 2400);
    assert.ok(png.white > 0.1 && png.dark > 0.005 && png.magenta > 0.0005, JSON.stringify(png));
  },

  async "the TikZ export is a whole picture of the present step, in ASCII"(tab, host) {
    await openComparison(tab, host);
    const tikz = await tab.run(async () => (await stackvc.export("tikz")).text());
    assert.match(tikz, /\\begin\{tikzpicture\}.*0 \+ 13 = 13.*\\end\{tikzpicture\}/s);
    assert.doesNotMatch(tikz, /[^\n -~]/);
  },
};
