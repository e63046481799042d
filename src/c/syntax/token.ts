import type { Position } from '../../ir/unit.js';
import { decodeBytes } from '../decode.js';
import { OUTSIDE_MESSAGE, SourceError } from '../source-error.js';

/** What the tokens of one line share. */
export interface Line {
  readonly position: Position;
  readonly system: boolean;
  /** Whether a report may show this line's text. */
  readonly quotable: boolean;
  /** The alignment that `#pragma pack` allows here. */
  readonly pack: number | undefined;
}

export interface Token {
  /** `none` stands where the grammar needs a token that the source leaves out. */
  readonly kind: 'name' | 'keyword' | 'number' | 'string' | 'character' | 'punctuator' | 'none' | 'end';
  /** A keyword has one spelling here, which no name can have. */
  readonly text: string;
  readonly line: Line;
  /** Its place among all the tokens of the unit. */
  readonly index: number;
  readonly afterSpace: boolean;
}

export interface TokenSpan {
  readonly first: Token;
  readonly last: Token;
}

export const HIDDEN_TEXT = '(text outside the working folder)';

/** `message` may quote `token`, and nothing else. */
export function errorAt(token: Pick<Token, 'line'>, message: string): SourceError {
  const { position, quotable } = token.line;
  return new SourceError(position.file, position.line, quotable ? message : OUTSIDE_MESSAGE);
}

export function quote(token: Token): string {
  return token.kind === 'end' ? 'the end of the file' : `'${decodeBytes(token.text.slice(0, 60))}'`;
}

const TIGHT_AFTER = new Set(['(', '[', '!', '~']);
const TIGHT_BEFORE = new Set([')', ']', ',', ';']);

/** The text of `span` on one line, cut after `limit` tokens. */
export function spell(tokens: readonly Token[], { first, last }: TokenSpan, limit: number): string {
  let text = '';
  for (let index = first.index; index <= last.index; index++) {
    const token = tokens[index];
    if (!token.line.quotable) return HIDDEN_TEXT;
    if (index - first.index === limit) return `${decodeBytes(text)} ...`;
    const tight = text === '' || TIGHT_AFTER.has(tokens[index - 1].text) || TIGHT_BEFORE.has(token.text);
    text += token.afterSpace && !tight ? ` ${token.text}` : token.text;
  }
  return decodeBytes(text);
}

const BRACKET_DEPTH: ReadonlyMap<string, number> = new Map([
  ...['(', '[', '{'].map((text) => [text, 1] as const),
  ...[')', ']', '}'].map((text) => [text, -1] as const),
]);

export function opensBracket(token: Pick<Token, 'text'>): boolean {
  return BRACKET_DEPTH.get(token.text) === 1;
}

/** The index of the bracket that closes the one at `open`, or of the last token if none does. */
export function closingBracket(tokens: readonly Pick<Token, 'text'>[], open: number): number {
  let depth = 0;
  for (let index = open; index < tokens.length; index++) {
    const { text } = tokens[index];
    if (text.length !== 1) continue;
    depth += BRACKET_DEPTH.get(text) ?? 0;
    if (depth === 0) return index;
  }
  return tokens.length - 1;
}
