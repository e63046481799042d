import { join } from 'node:path';
import type { Tree } from '../../change/base-tree.js';
import { append, ensure } from '../../support/collections.js';
import { type Includes, readIncludes } from './directives.js';
import { listFolder, statusOf } from './files.js';
import { SKIPPED_FOLDERS } from './scope.js';

/** A root may be a home folder. The deepest files of one that large go unseen. */
const MOST_ENTRIES = 500_000;

/** The files of a repository by name, and what each includes. Nothing is read before it is asked for. */
export class FileIndex {
  private byName: Map<string, string[]> | undefined;
  private readonly includes = new Map<string, Includes>();
  private readonly files = new Map<string, boolean>();

  constructor(
    private readonly roots: readonly string[],
    private readonly tree: Tree,
  ) {}

  named(name: string): readonly string[] {
    this.byName ??= this.walk();
    return this.byName.get(name) ?? [];
  }

  isFile(path: string): boolean {
    return ensure(this.files, path, () => statusOf(this.tree.locate(path))?.isFile() ?? false);
  }

  includesOf(path: string): Includes {
    return ensure(this.includes, path, () => readIncludes(this.tree.locate(path)));
  }

  private walk(): Map<string, string[]> {
    const byName = new Map<string, string[]>();
    const folders = new Set(this.roots);
    let entries = 0;
    for (const folder of folders) {
      if (entries > MOST_ENTRIES) break;
      for (const entry of listFolder(this.tree.locate(folder)) ?? []) {
        entries++;
        if (!entry.isDirectory()) append(byName, entry.name, join(folder, entry.name));
        else if (!SKIPPED_FOLDERS.has(entry.name)) folders.add(join(folder, entry.name));
      }
    }
    return byName;
  }
}
