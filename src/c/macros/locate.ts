import type { Assertion } from '../../ir/unit.js';
import { ASSERT_MARKER } from '../preprocessed.js';
import { closingBracket, type Token } from '../syntax/token.js';
import type { TypedAssertion } from '../typing/ast.js';
import { bodyWordsOf, firstWordFrom, type SourceWords, type Word } from './words.js';

/** A place in the source that gives rise to `count` assertions: a name written there, or a call of a macro. */
interface Origin {
  readonly word: Word;
  readonly count: number;
  /** For a name, the text of the arguments after it, without spaces. */
  readonly operands: string | undefined;
}

const withoutSpaces = (text: string): string => text.replace(/\s+/g, '');

/**
 * The preprocessor keeps no columns, and puts all of a macro's expansion on the line where its call starts. So the
 * assertions on each of its lines are paired, in order, with the names and macro calls that the source has there.
 */
class Locator {
  private readonly counts = new Map<string, number>();

  constructor(
    private readonly sources: SourceWords,
    private readonly tokens: readonly Token[],
    private readonly macros: ReadonlyMap<string, string>,
    private readonly names: ReadonlySet<string>,
  ) {}

  /** `found` holds every token on one line of output that names an assertion. */
  locate(found: readonly Token[], sites: ReadonlyMap<number, TypedAssertion>): Assertion[] {
    const { position } = found[0].line;
    const [origins, fallback] = this.originsFrom(position.file, position.line, this.nextLine(found[found.length - 1]));
    let next = 0;
    let used = 0;
    return found.flatMap((token) => {
      const site = sites.get(token.index);
      const fits = ({ word, operands }: Origin): boolean =>
        site?.spelling === undefined
          ? word.text === sourceName(token)
          : word.text === 'assert' && operands === withoutSpaces(site.spelling);
      // A macro may repeat or drop an argument, which puts the count out. The text then decides.
      const expected = origins.at(next);
      const inStep = expected !== undefined && (expected.operands === undefined || fits(expected));
      const origin = inStep
        ? expected
        : (origins.slice(next).find(fits) ??
          origins.findLast(fits) ??
          origins.slice(0, next + 1).findLast(({ operands }) => operands === undefined));
      if (inStep && ++used === expected.count) [next, used] = [next + 1, 0];
      else if (!inStep && origin && origins.indexOf(origin) > next) next = origins.indexOf(origin) + 1;
      if (site === undefined) return [];
      const { line, column } = origin?.word ?? fallback ?? position;
      const condition = origin?.operands !== undefined && site.spelling !== undefined ? site.spelling : site.condition;
      return [{ position: { file: position.file, line, column }, function: site.function, condition }];
    });
  }

  /** The line of the source that the next line of output comes from. */
  private nextLine(last: Token): number {
    const { file, line } = last.line.position;
    for (let index = last.index; index < this.tokens.length; index++) {
      const { position } = this.tokens[index].line;
      if (position.file !== file || position.line < line) break;
      if (position.line > line) return position.line;
    }
    return Number.POSITIVE_INFINITY;
  }

  /** Also gives the likeliest place of an assertion that no origin explains, as when a system's macro makes it. */
  private originsFrom(file: string, line: number, nextLine: number): [Origin[], Word | undefined] {
    const words = this.sources.of(file);
    const start = firstWordFrom(words, line);
    const origins: Origin[] = [];
    let end = start;
    let firstMacro: Word | undefined;
    for (let index = start; index < words.length && (words[index].line < nextLine || index <= end); index++) {
      const word = words[index];
      const count = this.countIn(word.text);
      const isCall = words[index + 1]?.text === '(';
      if (isCall && this.macros.has(word.text)) end = Math.max(end, closingBracket(words, index + 1));
      if (this.macros.has(word.text) || (isCall && /^[A-Z_\d]+$/.test(word.text))) firstMacro ??= word;
      if (count === 0) continue;
      const list = isCall ? words.slice(index + 2, closingBracket(words, index + 1)) : [];
      origins.push({
        word,
        count,
        operands: this.macros.has(word.text) ? undefined : withoutSpaces(list.map(({ text }) => text).join('')),
      });
    }
    return [origins, [firstMacro, words[start]].find((word) => word?.line === line)];
  }

  /** How many assertions `name` stands for, leaving aside those in its arguments. */
  private countIn(name: string): number {
    const definition = this.macros.get(name);
    if (definition === undefined) return Number(this.names.has(name));
    let count = this.counts.get(name);
    if (count === undefined) {
      this.counts.set(name, Number(this.names.has(name)));
      count = bodyWordsOf(definition).reduce((sum, word) => sum + this.countIn(word), 0);
      this.counts.set(name, count);
    }
    return count;
  }
}

function sourceName(token: Token): string {
  return token.text === ASSERT_MARKER ? 'assert' : token.text;
}

/** Finds where each of `sites`, which are in the order of their tokens, stands in the source. */
export function locateAssertions(
  sites: readonly TypedAssertion[],
  sources: SourceWords,
  tokens: readonly Token[],
  macros: ReadonlyMap<string, string>,
): Assertion[] {
  const names = new Set(sites.map(({ token }) => sourceName(token)));
  const locator = new Locator(sources, tokens, macros, names);
  const byToken = new Map(sites.map((site) => [site.token.index, site]));
  const assertions: Assertion[] = [];
  while (assertions.length < sites.length) {
    const { index, line } = sites[assertions.length].token;
    const sameLine = (token: Token | undefined): boolean =>
      token?.line.position.line === line.position.line && token.line.position.file === line.position.file;
    let [start, end] = [index, index];
    while (sameLine(tokens[start - 1])) start--;
    while (sameLine(tokens[end])) end++;
    const found = tokens.slice(start, end).filter((token) => token.kind === 'name' && names.has(sourceName(token)));
    assertions.push(...locator.locate(found, byToken));
  }
  return assertions;
}
