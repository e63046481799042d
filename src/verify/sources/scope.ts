import { existsSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import picomatch from 'picomatch';
import { isInside } from '../../change/paths.js';
import type { Options } from '../options/options.js';
import { UsageError } from '../options/usage-error.js';
import { ancestorsOf, listFolder, realPath, relativePath, statusOf } from './files.js';

/** Folders that hold nothing of the project's own. In the last two, CMake and Meson probe the compiler. */
export const SKIPPED_FOLDERS: ReadonlySet<string> = new Set(['.git', 'node_modules', 'CMakeFiles', 'meson-private']);

export function isSourceName(path: string): boolean {
  return /\.[ci]$/.test(path);
}

/** The files that the options ask for. Every path is absolute, and the links among its folders are resolved. */
export class Scope {
  readonly cwd: string;
  /** The folders that were named, and those of the files that were. */
  readonly folders: readonly string[];
  /** The repository of each path. Without one, the working folder if that holds the path, or else the path's folder. */
  readonly roots: readonly string[];
  readonly paths: readonly string[];
  private readonly matchesExclude: (path: string) => boolean;

  constructor({ cwd, paths, exclude }: Pick<Options, 'cwd' | 'paths' | 'exclude'>) {
    if (!statusOf(cwd)?.isDirectory()) throw new UsageError(`The working folder '${cwd}' does not exist.`);
    this.cwd = realPath(cwd);
    this.paths = paths.map((path) => this.locate(path));
    this.folders = [...new Set(this.paths.map((path) => (statusOf(path)?.isDirectory() ? path : dirname(path))))];
    this.roots = [...new Set(this.folders.map((folder) => this.rootOf(folder)))];
    const globs = exclude.filter((glob) => glob !== '').map((glob) => this.normaliseGlob(glob));
    this.matchesExclude = globs.length > 0 ? picomatch(globs, { dot: true }) : () => false;
  }

  /** Whether a source file at `file` would be found, if there were one. */
  holds(file: string): boolean {
    if (!isSourceName(file)) return false;
    return this.paths.some((path) => {
      const steps = [file, ...ancestorsOf(file)].filter((step) => isInside(path, step));
      return steps.length > 0 && !steps.some((step) => this.skips(step, path));
    });
  }

  /**
   * The source files in order, each once however many links lead to it. A folder that cannot be listed may hold some,
   * so it counts as one, which then cannot be read.
   */
  find(): string[] {
    const files: string[] = [];
    const seen = new Set<string>();
    const links: (readonly [link: string, start: string])[] = [];
    const visit = (path: string, start: string, isFolder: boolean): void => {
      if (!(isFolder || isSourceName(path)) || this.skips(path, start)) return;
      const real = realPath(path);
      if (seen.has(real)) return;
      seen.add(real);
      if (!isFolder) return void files.push(path);
      const entries = listFolder(path);
      if (!entries) files.push(path);
      for (const entry of entries ?? []) {
        if (entry.isSymbolicLink()) links.push([join(path, entry.name), start]);
        else visit(join(path, entry.name), start, entry.isDirectory());
      }
    };
    for (const path of this.paths) visit(path, path, statusOf(path)?.isDirectory() ?? false);
    // Links go last, so that a file is known by its own name. One that leads to a folder elsewhere could lead to `/`.
    for (const [link, start] of links) {
      const target = realPath(link);
      if (!statusOf(link)?.isDirectory()) visit(link, start, false);
      else if (this.isOwn(target) && !isInside(target, link) && !this.skips(link, start)) visit(target, start, true);
    }
    return files.sort();
  }

  /** Whether `path` is the repository's, wherever links lead. git's own folder is not: it may hold a token. */
  isOwn(path: string): boolean {
    const real = realPath(path);
    return this.roots.some((root) => isInside(root, real) && !relativePath(root, real).split('/').includes('.git'));
  }

  private skips(path: string, start: string): boolean {
    if (path !== start && SKIPPED_FOLDERS.has(basename(path))) return true;
    // The walk has already passed the folders between `start` and `path`.
    const steps = path === start ? [path, ...ancestorsOf(path)] : [path];
    const origins = isInside(this.cwd, path) ? [this.cwd] : [this.cwd, dirname(start), start];
    return steps.some((step) =>
      origins.some((origin) => !isInside(step, origin) && this.matchesExclude(relativePath(origin, step))),
    );
  }

  private normaliseGlob(given: string): string {
    const glob = given.replace(/(?<=.)\/+$/, '');
    if (isAbsolute(glob)) return relativePath(this.cwd, realPath(glob)) || '*';
    return glob.includes('/') ? glob : `**/${glob}`;
  }

  private locate(given: string): string {
    const path = resolve(this.cwd, given);
    const status = statusOf(path);
    if (!status) throw new UsageError(`'${given}' does not exist. Give a .c or .i file, or a folder.`);
    if (status.isDirectory()) return realPath(path);
    if (!isSourceName(path))
      throw new UsageError(`'${given}' is not a source file. Give a .c or .i file, or a folder.`);
    return join(realPath(dirname(path)), basename(path));
  }

  private rootOf(folder: string): string {
    const repositories = [folder, ...ancestorsOf(folder)].filter((candidate) => existsSync(join(candidate, '.git')));
    // A submodule belongs to the repository that the command runs in.
    const repository = repositories.find((candidate) => isInside(candidate, this.cwd)) ?? repositories[0];
    return repository ?? (isInside(this.cwd, folder) ? this.cwd : folder);
  }
}
