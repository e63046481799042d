const WORD = /[\w$]+/g;
const DEFINITION = /^[ \t]*#[ \t]*define\b(?:\/\*[\s\S]*?\*\/|\\\r?\n|.)*/gm;

/** A macro carries text from its own file into others. These are the words that only `outside` files' macros have. */
export function hiddenWordsOf(inside: readonly string[], outside: readonly string[]): string[] {
  const definitions = outside.flatMap((text) => text.match(DEFINITION) ?? []);
  const words = new Set(
    definitions.flatMap((definition) => definition.replace(/\/\*[\s\S]*?\*\/|\s\/\/ .*/g, ' ').match(WORD) ?? []),
  );
  if (words.size > 0) for (const text of inside) for (const word of text.match(WORD) ?? []) words.delete(word);
  return [...words];
}

export type Redact = (text: string) => string;

export function redactor(hiddenWords: readonly string[]): Redact {
  const hidden = new Set(hiddenWords);
  return (text) => (hidden.size === 0 ? text : text.replace(WORD, (word) => (hidden.has(word) ? '…' : word)));
}
