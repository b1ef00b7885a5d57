const OTHER_SCRIPT = /^[^\p{ASCII}\p{Script=Latin}]$/u;

/** The key for shortcuts: a letter is in lower case, and one of another script is the Latin letter in its place. */
export function keyOf({ key, code }: KeyboardEvent): string {
  const letter = OTHER_SCRIPT.test(key) ? (/^Key([A-Z])$/.exec(code)?.[1] ?? key) : key;
  return letter.length === 1 ? letter.toLowerCase() : letter;
}
