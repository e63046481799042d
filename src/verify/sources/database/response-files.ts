import type { Tree } from '../../../change/base-tree.js';
import { readText } from '../files.js';

/** gcc's limit, which also ends a file that names itself. */
const MOST_EXPANSIONS = 2000;
/** In a response file a backslash protects any character, also between single quotes. */
const WORD = /(?:'(?:\\.|[^'\\])*'?|"(?:\\.|[^"\\])*"?|\\.|[^\s'"\\])+/gs;
const QUOTED = /'((?:\\.|[^'\\])*)'?|"((?:\\.|[^"\\])*)"?|\\./gs;

/** Replaces each `@FILE` of a command by the words in that file, and remembers which files those were. */
export class ResponseFiles {
  readonly paths: string[] = [];
  /** The first that could not be read, as the command names it. */
  unread: string | undefined;

  constructor(
    /** Gives no path for a file that must not be read, since a notice may quote its words. */
    private readonly pathOf: (name: string) => string | undefined,
    private readonly tree: Tree,
  ) {}

  expand(words: readonly string[]): string[] {
    const expanded: string[] = [];
    const pending = words.toReversed();
    for (let word = pending.pop(); word !== undefined; word = pending.pop()) {
      if (!word.startsWith('@')) expanded.push(word);
      else for (const inner of this.read(word.slice(1)).reverse()) pending.push(inner);
    }
    return expanded;
  }

  private read(name: string): string[] {
    const path = this.unread === undefined && this.paths.length < MOST_EXPANSIONS ? this.pathOf(name) : undefined;
    // A file that the base lacks came with the database that names it.
    const text = path && (readText(this.tree.locate(path)) ?? readText(path));
    if (path !== undefined) this.paths.push(path);
    if (text === undefined || text.includes('\0')) this.unread ??= name;
    return this.unread === undefined ? (text?.match(WORD) ?? []).map(unquote) : [];
  }
}

function unquote(word: string): string {
  return word.replace(QUOTED, (part, single, double) => (single ?? double ?? part).replace(/\\(.)/gs, '$1'));
}
