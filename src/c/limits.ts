const MEBIBYTE = 1 << 20;

/** What the front end refuses to go beyond. docs/front-end.md states the same figures. */
export const LIMITS = {
  fileBytes: 64 * MEBIBYTE,
  preprocessedBytes: 64 * MEBIBYTE,
  compilerMemoryBytes: 2048 * MEBIBYTE,
  compilerSeconds: 30,
  tokens: 8_000_000,
  /** Brackets and statements inside one another. A chain of `else if` counts as one level. */
  nesting: 256,
  /** Levels of the syntax tree. A chain of `else if`, `&&`, `||` or commas counts as one level. */
  treeDepth: 1000,
  /** The elements that ranges such as `[0 ... 9]` in one initialiser may set to something other than zero. */
  rangeElements: 1 << 20,
} as const;

export function inMebibytes(bytes: number): string {
  return `${bytes / MEBIBYTE} MiB`;
}

/** The tokens of an assertion's condition that a report quotes. */
export const QUOTED_TOKENS = 400;

/** The steps spent on expanding one call of a macro again. A call that needs more is not searched for assertions. */
export const MAX_EXPANSION_STEPS = 100_000;
