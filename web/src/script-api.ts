// window.stackvc, whose contract is docs/script-api.md.
import { type App, sourceOf } from "./app";
import type { Source } from "./engine/call";
import type { Player } from "./page/player";
import { fileOf, linkOf, programOf } from "./share/files";

const FORMATS = ["svg", "png", "tikz", "beamer", "csv", "json", "dot", "lp"] as const;

function checked(input: unknown): Source {
  if (typeof input === "string") return sourceOf(input);
  // Not instanceof, so that bytes from another window pass. The copy is ours, whatever the caller does next.
  if (ArrayBuffer.isView(input) && Reflect.get(input, Symbol.toStringTag) === "Uint8Array") {
    return sourceOf(new Uint8Array(input.buffer, input.byteOffset, input.byteLength).slice());
  }
  throw new Error("The input must be a string, or a file's bytes as a Uint8Array.");
}

function priceLines(prices: unknown): string {
  if (!Array.isArray(prices)) throw new Error('The prices must be an array, such as ["13", "inf"].');
  return prices.map((price) => `${String(price).replaceAll("\n", " ")}\n`).join("");
}

export function scriptApi(app: App, player: Player) {
  const priced = (op: "respond" | "bounds", input: unknown, prices: unknown) =>
    app.engine.json({ op, input: checked(input).input, params: { prices: priceLines(prices) } });

  return Object.freeze({
    solve: async (input: unknown, options?: { rule?: string }) =>
      app.engine.json({ op: "solve", input: checked(input).input, params: { method: String(options?.rule ?? "") } }),
    respond: async (input: unknown, prices: unknown) => priced("respond", input, prices),
    bounds: async (input: unknown, prices: unknown = []) => priced("bounds", input, prices),
    load: async (input: unknown) => app.open(checked(input), "action"),
    steps: async () => (await app.settled()).frame.steps,
    async goTo(step: unknown) {
      const { firstStep, lastStep } = (await app.settled()).frame;
      const index = typeof step === "string" && step.trim() !== "" ? Number(step) : step;
      if (typeof index !== "number" || !Number.isInteger(index) || index < firstStep || index > lastStep) {
        throw new Error(`The step must be a whole number from ${firstStep} to ${lastStep}, not ${String(step)}.`);
      }
      await player.goTo(index, Math.abs(index - (app.view?.step ?? 0)) > 1 ? 0 : undefined);
    },
    async link() {
      await app.settled();
      return linkOf(app);
    },
    async export(wanted: unknown, input?: unknown) {
      const format = FORMATS.find((known) => known === wanted);
      if (!format) {
        throw new Error(`The format must be one of "${FORMATS.join('", "')}", not ${String(wanted)}.`);
      }
      if (format === "lp" && input !== undefined) return programOf(app, checked(input));
      await app.settled();
      // A frame may show one phase only, but the document is the whole story.
      return fileOf(app, format, format === "beamer" ? { phase: "" } : {});
    },
  });
}
