export const clamp = (value: number, low: number, high: number): number => Math.min(Math.max(value, low), high);

/** The next of some rising levels, from a value that need not be one of them. Past the last, the value stays. */
export function nextLevel(levels: number[], value: number, by: 1 | -1): number {
  return (by > 0 ? levels.find((level) => level > value) : levels.findLast((level) => level < value)) ?? value;
}

/** A whole number with commas. The first call of toLocaleString would add some 30 ms to the start. */
export const count = (value: number): string => String(value).replace(/\B(?=(\d{3})+$)/g, ",");
