import type { App } from "../app";
import { byId, onClick, part } from "../dom/elements";
import { messageOf, write } from "../dom/text";
import { Refusal } from "../engine/client";
import { count } from "../numbers";
import { EMBED_KEYS } from "./embed-keys";
import { download, fileOf, linkOf, svgAddress } from "./files";

/** Some chat apps and mail programs break links longer than this. */
const SAFE_LENGTH = 2000;
const LONGEST_SHOWN = 100_000;

/** At 16:9 alone, a frame on a phone would be too low to read. */
const FLUID_HEIGHT = "aspect-ratio:16/9;min-height:500px";

function snippet(kind: string, link: string): string {
  const escaped = (text: string) => text.replaceAll("&", "&amp;").replaceAll('"', "&quot;").replaceAll("<", "&lt;");
  const frame = (extra: string, height = FLUID_HEIGHT) =>
    `<iframe src="${escaped(link)}" title="Stackelberg Vertex Cover on a Path"${extra} style="width:100%;${height};border:0"></iframe>`;
  const plugin = escaped(new URL("stackvc-reveal.js", link).href);
  const snippets: Record<string, string> = {
    reveal: `<section>${frame("")}</section>\n<!-- once, after reveal.js: -->\n<script src="${plugin}"></script>`,
    quarto: frame(' data-external="1"'),
    slidev: frame("", "height:400px"),
    marp: `<!-- build with: marp --html -->\n${frame("", "height:480px")}`,
  };
  return snippets[kind] ?? frame("");
}

/** Course pages often forbid the clipboard. Then the text is left selected, to be copied by hand. */
async function copy(field: HTMLInputElement | HTMLTextAreaElement): Promise<void> {
  field.focus();
  field.select();
  let copied = true;
  try {
    await navigator.clipboard.writeText(field.value);
  } catch {
    copied = document.execCommand("copy");
  }
  write(part("copy-status"), copied ? "Copied." : "The text is selected. Press Ctrl+C, or ⌘C, to copy it.");
}

function warningFor(link: string): string {
  if (location.protocol === "file:") {
    return "This page was opened from disk, so the link works only on this computer. Send the self-contained file instead.";
  }
  if (link.length <= SAFE_LENGTH) return "";
  return `This link has ${count(link.length)} characters, and some apps break links that long. The self-contained file is safer.`;
}

export function setUpShare(app: App): void {
  const [linkField, snippetField] = [byId("link", HTMLInputElement), byId("snippet", HTMLTextAreaElement)];
  const form = byId("embed-options", HTMLFormElement);

  const showSnippet = async () => {
    await app.settled();
    const options = new FormData(form);
    const choices = Object.fromEntries(["theme", ...EMBED_KEYS].map((key) => [key, String(options.get(key) ?? "")]));
    const link = await linkOf(app, { ...choices, embed: true });
    snippetField.value = link.length > LONGEST_SHOWN ? "" : snippet(String(options.get("kind")), link);
  };

  const showCode = async (link: string) => {
    let problem = "";
    try {
      byId("qr", HTMLImageElement).src = svgAddress(
        await app.engine.text({ op: "qr", input: new TextEncoder().encode(link) }),
      );
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      problem = messageOf(error);
    }
    part("qr-toggle").hidden = problem !== "";
    write(part("qr-note"), problem || "Select the code to fill the screen.");
  };

  const fill = async () => {
    // What was shared last time must not be copied while another instance opens.
    linkField.value = snippetField.value = linkField.placeholder = snippetField.placeholder = "";
    part("qr-toggle").hidden = true;
    await app.settled();
    const link = await linkOf(app);
    linkField.placeholder = snippetField.placeholder = "Too long to show";
    linkField.value = link.length > LONGEST_SHOWN ? "" : link;
    write(part("copy-status"), "");
    write(part("share-warning"), warningFor(link));
    await Promise.all([showCode(link), showSnippet()]);
  };

  const saveFile = async () => {
    await app.settled();
    download(await fileOf(app, "html"), "stackvc.html");
  };

  const enlarge = (large: boolean) => part("qr-toggle").setAttribute("aria-pressed", String(large));
  onClick("open-share", () => app.attempt(fill()));
  app.on("instance", () => byId("share", HTMLDialogElement).open && app.attempt(fill()));
  onClick("copy-link", () => app.attempt(copy(linkField)));
  onClick("copy-snippet", () => app.attempt(copy(snippetField)));
  onClick("qr-toggle", () => enlarge(part("qr-toggle").getAttribute("aria-pressed") !== "true"));
  onClick("share-file", () => app.attempt(saveFile()));
  part("share").addEventListener("close", () => enlarge(false));
  form.addEventListener("change", () => app.attempt(showSnippet()));
}
