import { ensure } from '../../support/collections.js';

/** A token of the source as it was written. */
export interface Word {
  readonly text: string;
  readonly line: number;
  readonly column: number;
}

const WORD =
  /\/\*[\s\S]*?(?:\*\/|$)|\/\/(?:\\\n|.)*|^[ \t]*#(?:\/\*[\s\S]*?\*\/|\\\n|.)*|\\\n|"(?:\\[\s\S]|[^"\\\n])*"|'(?:\\[\s\S]|[^'\\\n])*'|[\w$\u0080-\uffff]+|\|\||&&|##|\.\.\.|\S/gm;
const NOT_CODE = /^(\/[*/]|[ \t]*#|\\\n)/;

/** The words of one source file, without its comments and directives. */
export function wordsOf(original: string): Word[] {
  const text = original.replace(/\r\n?/g, '\n');
  const words: Word[] = [];
  let line = 1;
  let lineStart = 0;
  let lineEnd = text.indexOf('\n');
  for (const { 0: word, index } of text.matchAll(WORD)) {
    for (; lineEnd >= 0 && lineEnd < index; lineEnd = text.indexOf('\n', lineStart)) {
      line++;
      lineStart = lineEnd + 1;
    }
    if (!NOT_CODE.test(word)) words.push({ text: word, line, column: index - lineStart + 1 });
  }
  return words;
}

/** The tokens of a macro's body. */
export function bodyWordsOf(body: string): string[] {
  // The extra word keeps a body that starts with `#` from looking like a directive.
  return `body ${body}`.match(WORD)?.slice(1) ?? [];
}

export function firstWordFrom(words: readonly Word[], line: number): number {
  let [low, high] = [0, words.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (words[middle].line < line) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The text of `words` on one line, with a space wherever the source has a gap. */
export function spellWords(words: readonly Word[]): string {
  const touches = (a: Word, b: Word): boolean => a.line === b.line && a.column + a.text.length === b.column;
  return words.map((word, index) => (index === 0 || touches(words[index - 1], word) ? '' : ' ') + word.text).join('');
}

/** The words of the files that a report may quote. Any other file has none. */
export class SourceWords {
  private readonly words = new Map<string, readonly Word[]>();

  constructor(private readonly originals: Readonly<Record<string, string>>) {}

  of(file: string): readonly Word[] {
    return ensure(this.words, file, () => (Object.hasOwn(this.originals, file) ? wordsOf(this.originals[file]) : []));
  }
}
