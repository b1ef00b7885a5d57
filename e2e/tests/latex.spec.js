import { execFileSync } from "node:child_process";
import { readFile, writeFile } from "node:fs/promises";
import { expect, exported, GRAPH_LINK, test } from "../support/fixtures.js";

/** Compiles a document, and gives the text of its pages. The PDF stays in test-results, to be looked at. */
async function compile(info, source, passes = 1) {
  await writeFile(info.outputPath("main.tex"), source);
  const run = (...command) => execFileSync(command[0], command.slice(1), { cwd: info.outputDir, encoding: "utf8" });
  // A theme's headline gets its size from the first pass.
  for (let pass = 0; pass < passes; pass++) run("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "main.tex");
  expect(await readFile(info.outputPath("main.log"), "latin1")).not.toMatch(/Overfull|Missing character|Font Warning/);
  return run("pdftotext", "main.pdf", "-").split("\f").slice(0, -1);
}

for (const fragment of [
  "path=1,5,p,9,8,p,3,2,6",
  "path=p,3,1,p,2,p,2,5,p&rule=published",
  "path=0.25,-2,p,1234567,8,p,3",
  "path=4,p,6,1,p,5&why=1",
  "tree=54(36,36,p)(4,p,2)(6,p,3)14,p,7&why=1",
  `${GRAPH_LINK}&why=1`,
]) {
  test(`Beamer has a page per step: ${fragment}`, async ({ page, open, api }, info) => {
    await open(fragment);
    const pages = await compile(info, await exported(page, "Beamer"));
    expect(pages).toHaveLength(await api("steps"));
    expect(pages[0]).toContain((await page.locator("#sentence").textContent()).slice(0, 11));
  });
}

/** The export's frames, copied into a talk of one's own. */
function talk(exported, options, theme) {
  const frames = /\\begin\{frame\}.*\\end\{frame\}/s.exec(exported)[0];
  return `\\documentclass[${options}]{beamer}\\usetheme{${theme}}\\usepackage{tikz}\\title{Talk}\\author{Author}
\\begin{document}\\section{Section}\\subsection{Subsection}\n${frames}\n\\end{document}`;
}

for (const [options, theme] of [
  ["", "default"],
  ["aspectratio=169", "Warsaw"],
  ["aspectratio=169,14pt", "Berlin"],
  ["aspectratio=1610", "Berkeley"],
]) {
  test(`the frames fit a talk with the theme ${theme} and [${options}]`, async ({ page, open, api }, info) => {
    await open("path=4,p,6,1,p,5");
    const pages = await compile(info, talk(await exported(page, "Beamer"), options, theme), 2);
    expect(pages).toHaveLength(await api("steps"));
  });
}

test("a handout has a page per phase, at its last step", async ({ page, open }, info) => {
  await open();
  const document = (await exported(page, "Beamer")).toString();
  const steps = await compile(info, talk(document, "", "default"));
  const titleOf = (text) => text?.split("\n")[0];
  const lasts = steps.filter((text, i) => titleOf(text) !== titleOf(steps[i + 1]));
  expect(lasts).toHaveLength(5);
  expect(await compile(info, talk(document, "handout", "default"))).toEqual(lasts);
});

test("a tree's names stay text", async ({ page, open, api }, info) => {
  await open();
  const names = ["Köln", "\\end{a}", "5%_#$&~^", "Αθήνα", "猫"];
  const nodes = names.map((id, i) => ({ id, weight: i === 1 ? "p" : i + 2 }));
  const links = names.slice(1).map((target, i) => ({ source: names[i >> 1], target }));
  await api("load", JSON.stringify({ nodes, links }));
  const pages = await compile(info, await exported(page, "Beamer"));
  expect(pages).toHaveLength(await api("steps"));
  for (const name of names.slice(0, 3)) expect(pages[0].normalize()).toContain(name);
});

test("TikZ pictures compile in an article with nothing but the tikz package", async ({ page, open }, info) => {
  const pictures = [];
  for (const fragment of ["step=21", "view=play", "seed=3&length=40&step=30"]) {
    await open(fragment);
    pictures.push(`\\noindent\n${await exported(page, "TikZ")}\n\n`);
  }
  const pages = await compile(
    info,
    `\\documentclass{article}\\usepackage{tikz}\\begin{document}\n${pictures.join("")}\\end{document}`,
  );
  expect(pages.join("")).toMatch(/0 \+ 13 = 13.*earns 13/s);
});
