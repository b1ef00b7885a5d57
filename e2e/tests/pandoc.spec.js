import { execFileSync } from "node:child_process";
import { writeFile } from "node:fs/promises";
import {
  clickThroughPauses,
  expectFragment,
  FIRST,
  LAST,
  openDeck,
  openSpeakerView,
  press,
  pricesLink,
  printed,
  REVEALS,
} from "../support/decks.js";
import { expect, expectStep, test } from "../support/fixtures.js";
import { messagesWith, targetsIn, writtenLinks } from "../support/links.js";

async function pandocDeck(host, info, version, include) {
  const markdown = `---
title: Talk
---

## Prices

. . .

<iframe data-external="1" src="${pricesLink(host)}" width="960" height="480"></iframe>

. . .

Conclusion

::: notes
Say why.
:::

## End
`;
  const tag = info.outputPath("plugin.html");
  await writeFile(tag, `<script src="${host.url}stackvc-reveal.js"></script>`);
  const options = [
    "--to=revealjs",
    "--standalone",
    `--variable=revealjs-url:${REVEALS[version].root}`,
    `${include}=${tag}`,
  ];
  return host.page(`pandoc-${crypto.randomUUID()}`, execFileSync("pandoc", options, { input: markdown }));
}

// Debian's pandoc looks for reveal.js's plugins where version 6 no longer has them.
for (const [version, include] of [
  [4.6, "--include-after-body"],
  [5.2, "--include-after-body"],
  [5.2, "--include-in-header"],
]) {
  test.describe(`reveal.js ${version}, ${include}`, () => {
    test("pauses, steps and a reload keep their order", async ({ page, host }, info) => {
      await openDeck(page, await pandocDeck(host, info, version, include));
      await clickThroughPauses(page, page.locator("div.fragment", { hasText: "Conclusion" }));
    });

    test("the speaker view leads on from the audience's step", async ({ page, host }, info) => {
      await openDeck(page, `${await pandocDeck(host, info, version, include)}#/prices/1`);
      await expectStep(page.frameLocator("iframe"), FIRST + 1);
      const { popup, copy } = await openSpeakerView(page);
      await expectStep(copy.frameLocator("iframe"), FIRST + 1);
      await press(popup, "PageDown");
      await expectFragment(page, 2);
      await expectStep(page.frameLocator("iframe"), FIRST + 2);
    });

    test("the slide prints once, at its last step", async ({ page, host }, info) => {
      await page.goto(`${await pandocDeck(host, info, version, include)}?print-pdf`);
      await expect(page.locator(".pdf-page")).toHaveCount(3);
      await expectStep(page.frameLocator("iframe"), LAST);
      expect((await printed(page, info))[1]).toMatch(/True bounds.*Conclusion/s);
    });
  });
}

test("pandoc links the whole of every link that the page writes", async ({ open, api }) => {
  await open();
  const links = await writtenLinks(api);
  const input = links.flatMap(messagesWith).join("\n\n");
  for (const dialect of ["markdown+autolink_bare_uris", "gfm", "rst"]) {
    const html = execFileSync("pandoc", ["--from", dialect, "--wrap=none"], { input, encoding: "utf8" });
    expect(targetsIn(html), dialect).toEqual(links.flatMap((link) => messagesWith(link).map(() => link)));
  }
});
