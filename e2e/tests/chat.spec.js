import markdownIt from "markdown-it";
import { expect, test } from "../support/fixtures.js";
import { messagesWith, targetsIn, writtenLinks } from "../support/links.js";

test("markdown-it links the whole of every link that the page writes", async ({ open, api }) => {
  const markdown = markdownIt({ linkify: true, typographer: true });
  await open();
  for (const link of await writtenLinks(api)) {
    expect(link).not.toMatch(/[()[\]%]/);
    for (const message of [...messagesWith(link), `[this](${link})`])
      expect(targetsIn(markdown.render(message))).toEqual([link]);
  }
});
