import type { Source } from "../engine/call";
import type { View } from "../engine/protocol";

/** An instance that was on show, as it was left. */
export interface Visit {
  source: Source;
  view: View;
}

const MOST_VISITS = 200;
const MOST_BYTES = 48 << 20;

/** How many of the oldest visits to forget, to bound the memory. The last two stay whatever their size. */
export function surplus(visits: Visit[]): number {
  let bytes = 0;
  const tooOld = visits.slice(0, -1).findLastIndex(({ source }, i) => {
    if (source !== visits[i + 1]?.source) bytes += source.input.length;
    const age = visits.length - 1 - i;
    return age > MOST_VISITS || (age > 1 && bytes > MOST_BYTES);
  });
  return tooOld + 1;
}
