import * as fs from 'node:fs';
import { dirname, join, parse, resolve, sep } from 'node:path';
import type { Changes } from './changes.js';
import { readBlobs } from './git.js';
import { isInside } from './paths.js';
import { createTemporaryFolder } from './temporary-folder.js';

/** Paths that start with `from` stand for those that start with `to`. */
export interface TreeRelocation {
  readonly from: string;
  readonly to: string;
}

/** One end of a comparison. Its files go by their work-tree paths, wherever they are kept. */
export interface Tree {
  /** Where the content of `path` is. */
  locate(path: string): string;
  /** Undoes `locate` on every path in `text`. */
  restore(text: string): string;
  /** Compiler flags that undo `locate` in `__FILE__`. */
  readonly flags: readonly string[];
  /** What `restore` does, as data. */
  readonly relocation?: TreeRelocation;
}

export const WORK_TREE: Tree = { locate: (path) => path, restore: (text) => text, flags: [] };

/** These are copied, not linked, because the front end quotes nothing from a file that leads out of its folder. */
const C_FILE = /\.(?:[chi]|in[cl]|def)$/;

/**
 * The files at the base, in a temporary folder: those of the work tree, but for what changed. Untracked files stay,
 * because a generated header is needed at both ends. Folders are real, so that `..` does not lead out of the copy.
 */
export class BaseTree implements Tree {
  private readonly folder = createTemporaryFolder();
  private readonly drive: string;
  readonly flags: readonly string[];
  readonly relocation: TreeRelocation;

  private constructor(private readonly root: string) {
    this.drive = parse(root).root;
    this.relocation = { from: this.folder.path + sep, to: this.drive };
    this.flags = [`-fmacro-prefix-map=${this.relocation.from}=${this.relocation.to}`];
  }

  static async create(changes: Changes): Promise<BaseTree> {
    const tree = new BaseTree(changes.root);
    try {
      await tree.fill(changes);
      return tree;
    } catch (error) {
      tree.remove();
      throw error;
    }
  }

  locate(path: string): string {
    return isInside(this.root, path) ? join(this.folder.path, path.slice(this.drive.length)) : path;
  }

  restore(text: string): string {
    return text.replaceAll(this.relocation.from, this.relocation.to);
  }

  remove(): void {
    this.folder.remove();
  }

  /** Every folder is made before any link, so no write is led out of the copy. */
  private async fill({ root, files }: Changes): Promise<void> {
    const old = files.flatMap(({ base }) => (base && isInside(root, base.path) ? base : []));
    for (const { path } of old) fs.mkdirSync(dirname(this.locate(path)), { recursive: true });
    for (const repository of new Set(old.map((file) => file.repository))) {
      const own = old.filter((file) => file.repository === repository);
      const ids = own.map(({ blob }) => blob);
      for (const [index, content] of (await readBlobs(repository, ids)).entries()) {
        const { path, isLink } = own[index];
        if (this.entryAt(path)) continue;
        if (isLink) this.copyLink(path, content.toString());
        else fs.writeFileSync(this.locate(path), content);
      }
    }
    this.mirror(root, new Set(files.flatMap(({ head, untracked }) => (head && !untracked ? head : []))));
  }

  private mirror(folder: string, changed: ReadonlySet<string>): void {
    fs.mkdirSync(this.locate(folder), { recursive: true });
    for (const entry of entriesOf(folder)) {
      const path = join(folder, entry.name);
      if (entry.name === '.git' || path === this.folder.path || changed.has(path)) continue;
      const present = this.entryAt(path);
      if (entry.isDirectory() && (present ? present.isDirectory() : entry.name !== 'node_modules')) {
        this.mirror(path, changed);
      } else if (!present) {
        if (entry.isSymbolicLink()) this.copyLink(path, fs.readlinkSync(path));
        else if (entry.isFile() && C_FILE.test(path) && isReadable(path)) fs.copyFileSync(path, this.locate(path));
        else this.link(path, path);
      }
    }
  }

  private entryAt(path: string): fs.Stats | undefined {
    return fs.lstatSync(this.locate(path), { throwIfNoEntry: false });
  }

  private copyLink(path: string, target: string): void {
    this.link(path, this.locate(resolve(dirname(path), target)));
  }

  private link(path: string, target: string): void {
    try {
      fs.symlinkSync(target, this.locate(path));
    } catch {
      // Windows lets few accounts make links.
      if (fs.existsSync(path)) fs.cpSync(path, this.locate(path), { recursive: true, dereference: true });
    }
  }
}

function isReadable(path: string): boolean {
  try {
    fs.accessSync(path, fs.constants.R_OK);
    return true;
  } catch {
    return false;
  }
}

/** A folder that cannot be listed is as empty for the compiler at the base as it is at the head. */
function entriesOf(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}
