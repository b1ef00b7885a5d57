import { execFileSync } from "node:child_process";
import { readFile, writeFile } from "node:fs/promises";
import { expect, exported, test } from "../support/fixtures.js";

/** Compiles a document, and gives the text of its pages. The PDF stays in test-results, to be looked at. */
async function compile(info, source) {
  await writeFile(info.outputPath("main.tex"), source);
  const run = (...command) => execFileSync(command[0], command.slice(1), { cwd: info.outputDir, encoding: "utf8" });
  run("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "main.tex");
  expect(await readFile(info.outputPath("main.log"), "latin1")).not.toMatch(/Overfull|Missing character|Font Warning/);
  return run("pdftotext", "main.pdf", "-").split("\f").slice(0, -1);
}

for (const fragment of [
  "path=1,5,p,9,8,p,3,2,6",
  "path=p,3,1,p,2,p,2,5,p&rule=published",
  "path=0.25,-2,p,1234567,8,p,3",
]) {
  test(`Beamer has a page per step: ${fragment}`, async ({ page, open, api }, info) => {
    await open(fragment);
    const pages = await compile(info, await exported(page, "Beamer"));
    expect(pages).toHaveLength(await api("steps"));
    expect(pages[0]).toContain("The follower pays");
  });
}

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
