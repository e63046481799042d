/** A file as the base had it. */
export interface BaseFile {
    readonly path: string;
    /** The repository or submodule that holds `blob`. */
    readonly repository: string;
    readonly blob: string;
    readonly isLink: boolean;
}
/** An added file has no `base`, and a deleted one no `head`. Paths are absolute. */
export interface ChangedFile {
    readonly base: BaseFile | undefined;
    readonly head: string | undefined;
    readonly untracked: boolean;
}
/** How the work tree under `root` differs from `commit`. */
export interface Changes {
    readonly root: string;
    readonly commit: string;
    readonly files: readonly ChangedFile[];
}
/** The top of the work tree that holds `folder`. Seen from `cwd` outside it, a submodule is part of its parent. */
export declare function findWorkTree(folder: string, cwd: string): Promise<string>;
export declare function findChanges(root: string, revision: string, isMergeBase: boolean): Promise<Changes>;
/** Every path that was added, edited or deleted, with both names of a renamed file. */
export declare function changedPaths({ files }: Changes): Set<string>;
