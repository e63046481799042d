export interface ReadOptions {
    /** Flags for the compiler. Relative paths in them start from `cwd`. */
    readonly flags: readonly string[];
    /** Messages and conditions quote only the file being read and the files under this folder. */
    readonly cwd: string;
    readonly assertFunctions: readonly string[];
    readonly checkFunctions: readonly string[];
    readonly assumeFunctions: readonly string[];
    readonly errorFunctions: readonly string[];
}
