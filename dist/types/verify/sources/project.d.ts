import type { Tree } from '../../change/base-tree.js';
import type { CompileCommands } from './compile-commands.js';
import type { Configuration } from './database/configuration.js';
import { FileIndex } from './file-index.js';
import { type Flag } from './flags.js';
import { type Scope } from './scope.js';
export type Listing = 'listed' | 'omitted' | 'unknown';
/** The source files at one end of a comparison, and how each is compiled. */
export declare class Project {
    readonly scope: Scope;
    readonly tree: Tree;
    readonly files: readonly string[];
    readonly commands: CompileCommands;
    readonly userFlags: readonly Flag[];
    readonly index: FileIndex;
    private readonly forwarders;
    private readonly user;
    private scratch;
    private coveredPaths;
    constructor(scope: Scope, tree: Tree, files: readonly string[], commands: CompileCommands, userFlags: readonly Flag[]);
    /** Whether the build compiles `file`, as far as a compilation database tells. */
    listingOf(file: string): Listing;
    /** Whether the database lists any of the files, or a file that includes one. */
    get isCovered(): boolean;
    /** The user's flags come last, so that their macros win. */
    configurationsOf(file: string): Configuration[];
    /** What to pass to the compiler. */
    compilerFlags(file: string, given: readonly Flag[]): string[];
    /** Where this end has the file that a generated one includes by its absolute path. The base may lack a source. */
    redirect(path: string): string | undefined;
    /**
     * Where the compiler runs, which is also the folder whose files a report may quote. Paths in flags are absolute by
     * now, unless they are in a flag that is not understood.
     */
    workingFolder(file: string): string;
    close(): void;
    private findCoveredPaths;
    /** The user's response files are read here, because their flags also say how types are laid out. */
    private expandUserFlags;
    /** A folder in which each of these headers, and no other, is found by its name. */
    private forward;
}
