import type { Tree } from '../../change/base-tree.js';
import { type Includes } from './directives.js';
/** The files of a repository by name, and what each includes. Nothing is read before it is asked for. */
export declare class FileIndex {
    private readonly roots;
    private readonly tree;
    private byName;
    private readonly includes;
    private readonly files;
    constructor(roots: readonly string[], tree: Tree);
    named(name: string): readonly string[];
    isFile(path: string): boolean;
    includesOf(path: string): Includes;
    private walk;
}
