import { LIMITS } from '../../limits.js';
import { Scopes } from '../../scopes.js';
import { SPECIFIER_KEYWORDS } from '../keywords.js';
import type { Parse, Sentence } from '../parser.js';
import { closingBracket, errorAt, quote, type Token } from '../token.js';
import type { Syntax, SyntaxNote } from '../tree.js';

export type NameKind = 'type' | 'value';

/**
 * tree-sitter's grammar does not know which names are types, and guesses. The normaliser does know, and rewrites C
 * into a subset that has one reading:
 *
 * - Every list of specifiers is `int`, or `struct {...}` or `enum {...}` if it has a body. No name is ever a type.
 * - Every operand is `0`, which cannot be taken for a type. Declared names, members and labels are `x`.
 * - Every prefix operator is `*`, and postfix `++` and `--` are `.x`, which bind as they should.
 * - A type as an operand is `_Alignof(type)`, and forms such as `_Generic` and `asm` are calls.
 *
 * Each word keeps the token that it stands for, and a note of whatever was lifted out. This class is the state that
 * the `normalise-*` modules share; they have one function for each rule of C's grammar.
 */
export class Normaliser {
  readonly names = new Scopes<NameKind>();
  private sentence: Sentence = { words: [], tokens: [], notes: [] };
  private offset = 0;
  private depth = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly parse: Parse,
    builtinTypes: Iterable<string>,
  ) {
    for (const name of builtinTypes) this.names.declare(name, 'type');
  }

  peek(ahead = 0): Token {
    return this.tokens[Math.min(this.offset + ahead, this.tokens.length - 1)];
  }

  at(text: string): boolean {
    return this.tokens[this.offset].text === text;
  }

  /** How far ahead the token after the bracketed group at `ahead` is. */
  pastGroup(ahead: number): number {
    return closingBracket(this.tokens, this.offset + ahead) + 1 - this.offset;
  }

  /** Consumes a token and emits nothing. */
  take(): Token {
    const token = this.tokens[this.offset];
    if (token.kind === 'end') throw this.unexpected('more');
    this.offset++;
    return token;
  }

  takeIf(text: string): boolean {
    if (!this.at(text)) return false;
    this.offset++;
    return true;
  }

  expect(text: string): Token {
    if (!this.at(text)) throw this.unexpected(`'${text}'`);
    return this.take();
  }

  expectName(): Token {
    if (this.peek().kind !== 'name') throw this.unexpected('a name');
    return this.take();
  }

  /** Consumes one or more adjacent string literals. */
  expectStrings(): Token[] {
    if (this.peek().kind !== 'string') throw this.unexpected('a string');
    const strings: Token[] = [];
    while (this.peek().kind === 'string') strings.push(this.take());
    return strings;
  }

  skipParentheses(): void {
    if (!this.at('(')) throw this.unexpected("'('");
    this.offset = Math.min(this.offset + this.pastGroup(0), this.tokens.length - 1);
  }

  emit(word: string, token: Token, note?: SyntaxNote): void {
    this.sentence.words.push(word);
    this.sentence.tokens.push(token);
    this.sentence.notes.push(note);
  }

  /** Emits a word that stands for nothing in the source. */
  insert(word: string, note?: SyntaxNote): void {
    this.emit(word, { ...this.tokens[Math.max(this.offset - 1, 0)], kind: 'none', text: '' }, note);
  }

  /** Consumes `text` and emits it. */
  copy(text: string): void {
    this.emit(text, this.expect(text));
  }

  copyIf(text: string): boolean {
    if (!this.at(text)) return false;
    this.copy(text);
    return true;
  }

  isTypeName(token: Token): boolean {
    return token.kind === 'name' && this.names.lookUp(token.text) === 'type';
  }

  startsType(ahead = 0): boolean {
    const token = this.peek(ahead);
    return token.kind === 'keyword' ? SPECIFIER_KEYWORDS.has(token.text) : this.isTypeName(token);
  }

  /** Parses what `rule` emits as a sentence of its own, if it emits anything. */
  parsed(rule: () => void): Syntax | undefined {
    const outer = this.sentence;
    this.sentence = { words: [], tokens: [], notes: [] };
    rule();
    const inner = this.sentence;
    this.sentence = outer;
    return inner.words.length === 0 ? undefined : this.parse(inner);
  }

  /** Parses the expression that `rule` emits apart from the sentence, for a note to hold. */
  lifted(rule: () => void): Syntax {
    const statement = this.parsed(() => {
      this.insert('return');
      rule();
      this.insert(';');
    });
    return (statement as Syntax).children[0];
  }

  /** Every recursive rule goes through here, which bounds the stack of this stage and the later ones. */
  nested<Result>(rule: () => Result): Result {
    if (++this.depth > LIMITS.nesting) {
      throw errorAt(this.peek(), `this code is over the limit of ${LIMITS.nesting} levels of nesting; split it up`);
    }
    const result = rule();
    this.depth--;
    return result;
  }

  unexpected(wanted: string): Error {
    const token = this.peek();
    // What is missing belongs at the end of the line before, which is where compilers point too.
    const previous = this.tokens[this.offset - 1];
    const place = wanted === "';'" && previous?.line.quotable && token.line.quotable ? previous : token;
    return errorAt(
      place,
      `syntax error: expected ${wanted} before ${quote(token)}; check that the file compiles with the same flags`,
    );
  }
}
