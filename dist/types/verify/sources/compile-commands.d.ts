import { type Tree } from '../../change/base-tree.js';
import { type Configuration } from './database/configuration.js';
import { type Relocation } from './database/relocation.js';
import { type Scope } from './scope.js';
/** The database that `given` names, or else the first in the usual places. */
export declare function findCompileCommands(scope: Scope, given: string | undefined): string | undefined;
/** How the build compiles each C file, by a compilation database. Its commands are read, never run. */
export declare class CompileCommands {
    readonly path: string | undefined;
    private readonly scope;
    readonly relocate: Relocation;
    private readonly listed;
    /** For each folder, the first command for a file under it. */
    private readonly nearest;
    private readonly configurations;
    constructor(path: string | undefined, scope: Scope, tree: Tree);
    get files(): string[];
    /** One for each way in which the build compiles `file`. Response files are those of `tree`. */
    configurationsOf(file: string, tree?: Tree): Configuration[] | undefined;
    /** For a file that is not listed, such as a new one, that of its nearest neighbour in the repository. */
    borrowedConfiguration(file: string, tree?: Tree): Configuration;
    private read;
}
