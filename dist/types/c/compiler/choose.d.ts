import type { ReadOptions } from '../read-options.js';
import { SourceError } from '../source-error.js';
export type CompilerFamily = 'gcc' | 'clang';
export interface CompilerChoice {
    readonly compiler: readonly string[];
    readonly flags: readonly string[];
    /** The triple that the flags ask for, if it is not the compiler's own. */
    readonly foreignTarget?: string;
}
/**
 * The compiler that preprocesses as the build's does. It is always `$CC` or one of the usual names on the PATH, and
 * never a program that the build names. Only clang takes `--target`, which any other compiler has to match as it is.
 */
export declare function chooseCompiler(file: string, { flags, cwd }: ReadOptions, family: CompilerFamily | undefined): Promise<CompilerChoice>;
export declare function crossCompilerNeeded(file: string, target: string, failure: string): SourceError;
