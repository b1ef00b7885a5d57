import type { View } from "../engine/protocol";

/** The keys of a link that concern only a frame, each with its value on the full page. */
const NOT_EMBEDDED = { embed: false, phase: "", autoplay: false, loop: false, code: false } satisfies Partial<View>;

export const EMBED_KEYS = Object.keys(NOT_EMBEDDED);

/** How a view is embedded. Without a view, it is not. */
export function embeddingOf(view: Partial<View> = {}): Partial<View> {
  return { ...NOT_EMBEDDED, ...Object.fromEntries(Object.entries(view).filter(([key]) => key in NOT_EMBEDDED)) };
}

/** The end of a link, for the full page. */
export function withoutEmbedding(tail: string): string {
  return tail.replace(new RegExp(`&(${EMBED_KEYS.join("|")})=\\w+`, "g"), "");
}
