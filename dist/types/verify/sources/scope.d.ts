import type { Options } from '../options/options.js';
/** Folders that hold nothing of the project's own. In the last two, CMake and Meson probe the compiler. */
export declare const SKIPPED_FOLDERS: ReadonlySet<string>;
export declare function isSourceName(path: string): boolean;
/** The files that the options ask for. Every path is absolute, and the links among its folders are resolved. */
export declare class Scope {
    readonly cwd: string;
    /** The folders that were named, and those of the files that were. */
    readonly folders: readonly string[];
    /** The repository of each path. Without one, the working folder if that holds the path, or else the path's folder. */
    readonly roots: readonly string[];
    readonly paths: readonly string[];
    private readonly matchesExclude;
    constructor({ cwd, paths, exclude }: Pick<Options, 'cwd' | 'paths' | 'exclude'>);
    /** Whether a source file at `file` would be found, if there were one. */
    holds(file: string): boolean;
    /**
     * The source files in order, each once however many links lead to it. A folder that cannot be listed may hold some,
     * so it counts as one, which then cannot be read.
     */
    find(): string[];
    /** Whether `path` is the repository's, wherever links lead. git's own folder is not: it may hold a token. */
    isOwn(path: string): boolean;
    private skips;
    private normaliseGlob;
    private locate;
    private rootOf;
}
