import type { CheckerOptions } from './checker-types.js';

/** What both front doors fill in. Paths are absolute or relative to `cwd`. */
export interface Options extends CheckerOptions {
  /** The working folder. Reports give paths relative to it. */
  readonly cwd: string;
  readonly paths: readonly string[];
  readonly compilerFlags: readonly string[];
  readonly compileCommands: string | undefined;
  readonly exclude: readonly string[];
  /** Report only the assertions touched since the merge base with this revision. */
  readonly base: string | undefined;
  /** `base` is the commit to compare with as it is: a shallow clone cannot compute a merge base. */
  readonly baseIsMergeBase: boolean;
  readonly failOn: 'regressed' | 'violated' | 'unproved' | 'never';
  readonly assertFunctions: readonly string[];
  readonly checkFunctions: readonly string[];
  readonly assumeFunctions: readonly string[];
  readonly errorFunctions: readonly string[];
  /** Seconds for each program. */
  readonly timeout: number;
  readonly jobs: number;
  /** `index` counts from 1. */
  readonly shard: { readonly index: number; readonly count: number } | undefined;
  readonly explain: { readonly file: string; readonly line: number } | undefined;
  readonly onProgress: ((progress: Progress) => void) | undefined;
}

export interface Progress {
  readonly stage: 'reading' | 'verifying';
  readonly done: number;
  readonly total: number;
}
