import { availableParallelism } from 'node:os';
import type { Strategy } from '../../engine/stages.js';
import { UsageError } from './usage-error.js';

/** The values of each option that takes one of a few. The first is its default. */
export const CHOICES = {
  'fail-on': ['regressed', 'violated', 'unproved', 'never'],
  hazards: ['warn', 'off', 'fail'],
  analysis: ['full', 'constrained', 'flow-sensitive', 'flow-insensitive'],
  domain: ['auto', 'interval', 'octagon'],
  'shard-by': ['folder', 'file'],
  format: ['text', 'json', 'sarif'],
} as const;

export const DEFAULT_TIMEOUT = 600;

/** What both front doors fill in. Paths are absolute or relative to `cwd`. */
export interface Options extends Strategy {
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
  /** Whether races, deadlocks, misused locks and uses after free are sought, and whether they may fail the run. */
  readonly hazards?: 'off' | 'warn' | 'fail';
  /** More ways to start the program in the search, each as `ARGUMENTS [< FILE]`. */
  readonly runs?: readonly string[];
  /** The text report lists everything unproved. The JSON report is complete without it. */
  readonly all?: boolean;
  /** A folder that keeps results between runs. It changes the time, and never the report. */
  readonly cache?: string | undefined;
  /** What `shard` keeps together: the files of a folder that have no `main`, or nothing. */
  readonly shardBy?: 'folder' | 'file';
  /** Is told what the user should know and the report may not say, such as that the cache could not be used. */
  readonly onWarning?: ((message: string) => void) | undefined;
}

/** The options with every default filled in. */
export type CompleteOptions = Options & Required<Omit<Options, 'cache' | 'onWarning'>>;

export interface Progress {
  readonly stage: 'reading' | 'verifying';
  readonly done: number;
  readonly total: number;
}

/** Fills in the defaults, and refuses values that the types cannot rule out. */
export function completeOptions(given: Partial<Options>): CompleteOptions {
  const options: CompleteOptions = {
    cwd: given.cwd ?? process.cwd(),
    paths: given.paths?.length ? given.paths : ['.'],
    compilerFlags: given.compilerFlags ?? [],
    compileCommands: given.compileCommands,
    exclude: given.exclude ?? [],
    base: given.base,
    baseIsMergeBase: given.baseIsMergeBase ?? false,
    failOn: choose('fail-on', given.failOn),
    analysis: choose('analysis', given.analysis),
    domain: choose('domain', given.domain),
    assertFunctions: given.assertFunctions ?? [],
    checkFunctions: given.checkFunctions ?? [],
    assumeFunctions: given.assumeFunctions ?? [],
    errorFunctions: given.errorFunctions ?? [],
    timeout: given.timeout ?? DEFAULT_TIMEOUT,
    jobs: given.jobs ?? availableParallelism(),
    shard: given.shard,
    explain: given.explain,
    onProgress: given.onProgress,
    hazards: choose('hazards', given.hazards),
    runs: given.runs ?? [],
    all: given.all ?? false,
    cache: given.cache,
    shardBy: choose('shard-by', given.shardBy),
    onWarning: given.onWarning,
  };
  checkNumbers(options);
  checkFunctionNames(options);
  return options;
}

export function choose<Name extends keyof typeof CHOICES>(
  name: Name,
  value: string | undefined,
): (typeof CHOICES)[Name][number] {
  const choices: readonly (typeof CHOICES)[Name][number][] = CHOICES[name];
  const choice = choices.find((candidate) => candidate === (value ?? choices[0]));
  if (!choice) throw new UsageError(`--${name} cannot be '${value}'. Use one of: ${choices.join(', ')}.`);
  return choice;
}

function checkNumbers({ timeout, jobs, shard }: Options): void {
  const isCount = (value: number): boolean => Number.isInteger(value) && value >= 1;
  if (!(timeout > 0)) throw new UsageError(`--timeout cannot be ${timeout}. Give a number of seconds above 0.`);
  if (!isCount(jobs)) throw new UsageError(`--jobs cannot be ${jobs}. Give a whole number from 1 up.`);
  if (shard && !(isCount(shard.index) && isCount(shard.count) && shard.index <= shard.count)) {
    throw new UsageError(`--shard cannot be ${shard.index}/${shard.count}. Give I/N with I from 1 to N, such as 2/4.`);
  }
}

function checkFunctionNames(options: Options): void {
  const lists = {
    '--assert-function': options.assertFunctions,
    '--check-function': options.checkFunctions,
    '--assume-function': options.assumeFunctions,
    '--error-function': options.errorFunctions,
  };
  const roles = new Map<string, string>();
  for (const [flag, names] of Object.entries(lists)) {
    for (const name of names) {
      if (!/^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name)) {
        throw new UsageError(`${flag} cannot be '${name}'. Give one C identifier, and repeat the option for more.`);
      }
      const role = roles.get(name) ?? flag;
      if (role !== flag) throw new UsageError(`'${name}' is given to both ${role} and ${flag}. Keep one of them.`);
      roles.set(name, flag);
    }
  }
}
