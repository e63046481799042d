import type { Changes } from './changes.js';
/** One end of a comparison. Its files go by their work-tree paths, wherever they are kept. */
export interface Tree {
    /** Where the content of `path` is. */
    locate(path: string): string;
    /** Undoes `locate` on every path in `text`. */
    restore(text: string): string;
    /** Compiler flags that undo `locate` in `__FILE__`. */
    readonly flags: readonly string[];
}
export declare const WORK_TREE: Tree;
/**
 * The files at the base, in a temporary folder: those of the work tree, but for what changed. Untracked files stay,
 * because a generated header is needed at both ends. Folders are real, so that `..` does not lead out of the copy.
 */
export declare class BaseTree implements Tree {
    private readonly root;
    private readonly folder;
    private readonly drive;
    readonly flags: readonly string[];
    private constructor();
    static create(changes: Changes): Promise<BaseTree>;
    locate(path: string): string;
    restore(text: string): string;
    remove(): void;
    /** Every folder is made before any link, so no write is led out of the copy. */
    private fill;
    private mirror;
    private entryAt;
    private copyLink;
    private link;
}
