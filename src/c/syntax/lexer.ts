import { decodeBytes } from '../decode.js';
import { LIMITS } from '../limits.js';
import type { Preprocessed } from '../preprocessed.js';
import type { Directives } from './directives.js';
import { keywordsOf } from './keywords.js';
import { errorAt, type Token } from './token.js';

const NAME = /(?:[\w$\x80-\xff]+|\\u[\dA-Fa-f]{4}|\\U[\dA-Fa-f]{8})+/y;
const NUMBER = /\.?\d(?:[eEpP][+-]|'?\w|\.)*/y;
const PUNCTUATOR = /\.\.\.|<<=?|>>=?|->|\+\+|--|&&|\|\||<:|:>|<%|%>|[-+*/%&|^<>=!]=?|[.?:~]/y;
const RAW_STRING = /"([^\s()\\]{0,16})\(([\s\S]*?)\)\1"/y;
const LITERAL_PREFIX = /^(?:L|u8?|U)$/;
const RAW_PREFIX = /^(?:L|u8?|U)?R$/;
const DIGRAPHS: Readonly<Record<string, string>> = { '<:': '[', ':>': ']', '<%': '{', '%>': '}' };

function matchAt(pattern: RegExp, text: string, start: number): string | undefined {
  pattern.lastIndex = start;
  return pattern.test(text) ? text.slice(start, pattern.lastIndex) : undefined;
}

function endOfLine(text: string, start: number): number {
  const end = text.indexOf('\n', start);
  return end < 0 ? text.length : end;
}

const NAME_CHARACTERS = Uint8Array.from({ length: 128 }, (_, code) => Number(/[\w$]/.test(String.fromCharCode(code))));
const BACKSLASH = 0x5c;

/** Most tokens are names in ASCII, which this finds faster than a regular expression does. */
function endOfPlainName(text: string, start: number): number | undefined {
  if (text[start] >= '0' && text[start] <= '9') return undefined;
  let end = start;
  let code = text.charCodeAt(end);
  while (code < 128 && NAME_CHARACTERS[code] === 1) code = text.charCodeAt(++end);
  return end === start || code >= 128 || (code === BACKSLASH && text[end + 1] !== '\n') ? undefined : end;
}

/** gcc writes `é` in a name as `\U000000e9`, and clang as UTF-8. */
function plainName(name: string): string {
  const character = (code: string): string =>
    String.fromCodePoint(Math.min(Number.parseInt(code.slice(2), 16), 0x10ffff));
  return decodeBytes(name).replace(/\\u.{4}|\\U.{8}/g, character);
}

class Lexer {
  private readonly tokens: Token[] = [];
  private offset = 0;
  private afterSpace = false;

  constructor(
    private readonly text: string,
    private readonly keywords: ReadonlyMap<string, string>,
    private readonly directives: Directives,
  ) {}

  run(): Token[] {
    const { text, directives } = this;
    while (this.offset < text.length) {
      const character = text[this.offset];
      switch (character) {
        case '\n':
          directives.nextLine();
          this.skipTo(this.offset + 1);
          break;
        case ' ':
        case '\t':
        case '\r':
        case '\f':
        case '\v':
        case '\x1a':
          this.skipTo(this.offset + 1);
          break;
        case '#': {
          if (this.tokens.at(-1)?.line === directives.line)
            throw errorAt(directives, 'syntax error: stray "#"; remove it');
          const end = endOfLine(text, this.offset);
          directives.follow(text.slice(this.offset, end), this.tokens.length);
          this.skipTo(end);
          break;
        }
        case '(':
        case ')':
        case '[':
        case ']':
        case '{':
        case '}':
        case ',':
        case ';':
          this.add('punctuator', character, 1);
          break;
        case '"':
        case "'":
          this.literal('');
          break;
        default: {
          const end = endOfPlainName(text, this.offset);
          if (end === undefined) this.other(character);
          else this.word(text.slice(this.offset, end));
        }
      }
    }
    const line = this.tokens.at(-1)?.line ?? directives.line;
    this.tokens.push({ kind: 'end', text: '', line, index: this.tokens.length, afterSpace: true });
    return this.tokens;
  }

  private skipTo(offset: number): void {
    this.offset = offset;
    this.afterSpace = true;
  }

  private add(kind: Token['kind'], text: string, length: number): void {
    const { tokens, directives } = this;
    if (tokens.length === LIMITS.tokens) {
      throw errorAt(directives, `the file is over the limit of ${LIMITS.tokens} tokens; split it or exclude it`);
    }
    tokens.push({ kind, text, line: directives.line, index: tokens.length, afterSpace: this.afterSpace });
    this.offset += length;
    this.afterSpace = false;
  }

  private other(character: string): void {
    const { text, offset } = this;
    const number = character <= '9' && character >= '.' ? matchAt(NUMBER, text, offset) : undefined;
    const name = number === undefined ? matchAt(NAME, text, offset) : undefined;
    if (number !== undefined) this.add('number', number, number.length);
    else if (name !== undefined) this.add('name', plainName(name), name.length);
    else if (text.startsWith('//', offset)) this.skipTo(endOfLine(text, offset));
    else if (text.startsWith('/*', offset)) this.comment();
    else if (text.startsWith('\\\n', offset)) this.skipTo(offset + 1);
    else {
      const punctuator = matchAt(PUNCTUATOR, text, offset);
      if (punctuator === undefined)
        throw errorAt(this.directives, `syntax error: stray ${JSON.stringify(character)}; remove it`);
      this.add('punctuator', DIGRAPHS[punctuator] ?? punctuator, punctuator.length);
    }
  }

  private word(name: string): void {
    const following = this.text[this.offset + name.length];
    if (following === '"' && RAW_PREFIX.test(name) && this.rawString(name)) return;
    const keyword = this.keywords.get(name);
    if ((following === '"' || following === "'") && LITERAL_PREFIX.test(name)) this.literal(name);
    else if (keyword === undefined) this.add('name', name, name.length);
    else if (keyword === '') this.offset += name.length;
    else this.add('keyword', keyword, name.length);
  }

  private literal(prefix: string): void {
    const { text, offset } = this;
    const mark = text[offset + prefix.length];
    let end = offset + prefix.length + 1;
    for (; text[end] !== mark; end += text[end] === '\\' ? 2 : 1) {
      if (end >= text.length || text[end] === '\n')
        throw errorAt(this.directives, `syntax error: add the closing ${mark}`);
    }
    this.add(mark === '"' ? 'string' : 'character', text.slice(offset, end + 1), end + 1 - offset);
  }

  private rawString(prefix: string): boolean {
    RAW_STRING.lastIndex = this.offset + prefix.length;
    const match = RAW_STRING.exec(this.text);
    if (match === null) return false;
    const escaped = match[2].replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n');
    this.add('string', `${prefix.slice(0, -1)}"${escaped}"`, prefix.length + match[0].length);
    this.countLines(match[0]);
    return true;
  }

  private comment(): void {
    const end = this.text.indexOf('*/', this.offset + 2);
    if (end < 0) throw errorAt(this.directives, 'syntax error: this comment never ends; close it with */');
    this.countLines(this.text.slice(this.offset, end));
    this.skipTo(end + 2);
  }

  private countLines(text: string): void {
    for (const _ of text.matchAll(/\n/g)) this.directives.nextLine();
  }
}

/** Splits preprocessed text into tokens. The last has the kind `end`. */
export function tokenise(source: Preprocessed, directives: Directives): Token[] {
  return new Lexer(source.text, keywordsOf(source.target), directives).run();
}
