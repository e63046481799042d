/** One way to start the program, as `--run` gives it. */
export interface Invocation {
    /** Without the program's own name. */
    readonly arguments: readonly string[];
    /** The path of the file on standard input, which is one of `files`. */
    readonly input: string | undefined;
    /** The files that exist at the start, by the paths that the command line spells. */
    readonly files: ReadonlyMap<string, Uint8Array>;
}
/** An invocation, and what comes through a pipe on standard input if no file is there. */
export interface World extends Invocation {
    readonly piped: Uint8Array;
}
