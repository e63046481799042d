import type { Scope } from '../scope.js';
/** Turns a path that a database names into the one that the same file has here. */
export type Relocation = (path: string) => string;
interface Located {
    readonly file: string;
    readonly directory: string;
}
/**
 * A database that was made in a container, or in another checkout, names the sources under another root. That root is
 * the folder which, put in the place of one of ours, makes the most of its files exist.
 */
export declare function findRelocation(entries: readonly Located[], databaseFolder: string, scope: Scope): Relocation;
export {};
