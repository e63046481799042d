import { append } from '../../support/collections.js';

interface Definition {
  /** The index of the first token after the directive. */
  readonly from: number;
  /** All that follows the name. Undefined for an `#undef`. */
  readonly text: string | undefined;
}

const DIRECTIVE = /^#(define|undef) ([^\s(]+)/;

/** What each macro meant at each token of the preprocessor's output. */
export class MacroHistory {
  private readonly definitions = new Map<string, Definition[]>();

  follow(directive: string, from: number): void {
    const match = DIRECTIVE.exec(directive);
    if (!match) return;
    append(this.definitions, match[2], {
      from,
      text: match[1] === 'define' ? directive.slice(match[0].length) : undefined,
    });
  }

  textAt(name: string, tokenIndex: number): string | undefined {
    return this.definitions.get(name)?.findLast(({ from }) => from <= tokenIndex)?.text;
  }

  wasEverDefined(name: string): boolean {
    return this.definitions.get(name)?.some(({ text }) => text !== undefined) ?? false;
  }
}
