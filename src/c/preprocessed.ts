import type { CompilerTarget } from './target.js';

/** What `assert(e)` expands to: a call of this name with the spelling of `e`, then `e`. */
export const ASSERT_MARKER = '__threadproof_assert';

/** One file after the preprocessor, as plain data. */
export interface Preprocessed {
  readonly file: string;
  /** The preprocessor's output with its line markers and macro definitions, one byte in each character. */
  readonly text: string;
  /** Every file that the preprocessor read outside the system's folders, `file` included. */
  readonly sources: readonly string[];
  /** The text of those sources that a report may quote. */
  readonly originals: Readonly<Record<string, string>>;
  /** Words that no report may show, because only the other sources have them. */
  readonly hiddenWords: readonly string[];
  readonly target: CompilerTarget;
}

export function isPreprocessedFile(file: string): boolean {
  return file.endsWith('.i');
}
