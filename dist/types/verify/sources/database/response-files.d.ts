import type { Tree } from '../../../change/base-tree.js';
/** Replaces each `@FILE` of a command by the words in that file, and remembers which files those were. */
export declare class ResponseFiles {
    /** Gives no path for a file that must not be read, since a notice may quote its words. */
    private readonly pathOf;
    private readonly tree;
    readonly paths: string[];
    /** The first that could not be read, as the command names it. */
    unread: string | undefined;
    constructor(
    /** Gives no path for a file that must not be read, since a notice may quote its words. */
    pathOf: (name: string) => string | undefined, tree: Tree);
    expand(words: readonly string[]): string[];
    private read;
}
