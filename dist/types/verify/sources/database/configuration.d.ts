import type { CompilerFamily } from '../../../c/compiler/choose.js';
import { type Flag } from '../flags.js';
import type { ResponseFiles } from './response-files.js';
/** One way in which a file is compiled. */
export interface Configuration {
    readonly flags: readonly Flag[];
    readonly family?: CompilerFamily;
    /** The program or library that the object file is for, if its name tells. */
    readonly product?: string;
    /** Why the program that is built cannot be read. */
    readonly refusal?: string;
    /** The flags that were left out because their effect is not known. */
    readonly unknown: readonly string[];
    readonly responseFiles: readonly string[];
}
export declare const PLAIN: Configuration;
export interface Command {
    readonly file: string;
    readonly words: readonly string[];
    readonly output: string | undefined;
    /** Makes a path of the command absolute. */
    readonly resolve: (path: string) => string;
}
/** Reads a build's command, which is not to be trusted: nothing in it is run, and only known flags are passed on. */
export declare function readConfiguration(command: Command, responses: ResponseFiles): Configuration;
