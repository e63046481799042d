import type { Strategy } from '../../engine/stages.js';
/** The values of each option that takes one of a few. The first is its default. */
export declare const CHOICES: {
    readonly 'fail-on': readonly ["regressed", "violated", "unproved", "never"];
    readonly hazards: readonly ["warn", "off", "fail"];
    readonly analysis: readonly ["full", "constrained", "flow-sensitive", "flow-insensitive"];
    readonly domain: readonly ["auto", "interval", "octagon"];
    readonly 'shard-by': readonly ["folder", "file"];
    readonly format: readonly ["text", "json", "sarif"];
};
export declare const DEFAULT_TIMEOUT = 600;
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
    readonly shard: {
        readonly index: number;
        readonly count: number;
    } | undefined;
    readonly explain: {
        readonly file: string;
        readonly line: number;
    } | undefined;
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
export declare function completeOptions(given: Partial<Options>): CompleteOptions;
export declare function choose<Name extends keyof typeof CHOICES>(name: Name, value: string | undefined): (typeof CHOICES)[Name][number];
