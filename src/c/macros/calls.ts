import { ensure } from '../../support/collections.js';
import { closingBracket, type Token } from '../syntax/token.js';
import { type ExpandedToken, Expander, isChoice } from './expansion.js';
import type { MacroHistory } from './history.js';
import { firstWordFrom, type SourceWords, type Word } from './words.js';

/** Where a token of the preprocessor's output comes from. */
export interface TokenOrigin {
  readonly piece: ExpandedToken;
  /** The first and the last bracket or choice of the whole expansion that it is part of. */
  readonly first: Token;
  readonly last: Token;
}

/** The tokens by which an expansion is recognised. Names and literals may be spelt otherwise in the output. */
const isLandmark = ({ text }: { readonly text: string }): boolean => isChoice(text) || /^[(){};]$/.test(text);

/** Traces the brackets and choices of the output back to the calls of macros in the project's own files. */
export class MacroCalls {
  private readonly expander = new Expander();
  /** By the first token of each line that has been asked about. */
  private readonly lines = new Map<number, ReadonlyMap<number, TokenOrigin>>();

  constructor(
    private readonly sources: SourceWords,
    private readonly tokens: readonly Token[],
    private readonly history: MacroHistory,
  ) {}

  provenanceOf(token: Token): TokenOrigin | undefined {
    let start = token.index;
    while (start > 0 && this.isBeside(token, start - 1)) start--;
    return ensure(this.lines, start, () => this.trace(this.tokens[start])).get(token.index);
  }

  /** The words of the call that starts with `name`, in the file of `token`. */
  callAt(name: Word, token: Token): readonly Word[] {
    const words = this.sources.of(token.line.position.file);
    const index = words.indexOf(name, firstWordFrom(words, name.line));
    return words.slice(index, 1 + (words[index + 1]?.text === '(' ? closingBracket(words, index + 1) : index));
  }

  private isBeside({ line: { position } }: Token, index: number): boolean {
    const other = this.tokens[index]?.line.position;
    return other?.line === position.line && other.file === position.file;
  }

  /** The preprocessor puts all of an expansion on the line where its call starts. */
  private trace(first: Token): Map<number, TokenOrigin> {
    const { file, line } = first.line.position;
    const words = this.sources.of(file);
    const definitionOf = (name: string): string | undefined => this.history.textAt(name, first.index);
    const landmarks: Token[] = [];
    for (let index = first.index; this.isBeside(first, index); index++)
      if (isLandmark(this.tokens[index])) landmarks.push(this.tokens[index]);

    const found = new Map<number, TokenOrigin>();
    let [cursor, lastLine] = [0, line];
    for (let index = firstWordFrom(words, line); words[index]?.line <= lastLine; index++) {
      if (definitionOf(words[index].text) === undefined) {
        if (landmarks[cursor]?.text === words[index].text) cursor++;
        continue;
      }
      const call = this.callAt(words[index], first);
      index += call.length - 1;
      // clang keeps what follows a call of several lines on the first of them.
      lastLine = words[index].line;
      const pieces = this.expander.expandSource(call, definitionOf).filter(isLandmark);
      const matches = (start: number): boolean => pieces.every(({ text }, at) => landmarks[start + at]?.text === text);
      let start = cursor;
      while (start < landmarks.length && !matches(start)) start++;
      if (start === landmarks.length) continue;
      cursor = start + pieces.length;
      for (const [at, piece] of pieces.entries())
        found.set(landmarks[start + at].index, { piece, first: landmarks[start], last: landmarks[cursor - 1] });
    }
    return found;
  }
}
