import { basename, dirname, join, resolve } from 'node:path';
import { type Tree, WORK_TREE } from '../../change/base-tree.js';
import { isInside } from '../../change/paths.js';
import { append, ensure } from '../../support/collections.js';
import { UsageError } from '../options/usage-error.js';
import { type CompileCommand, type Configuration, PLAIN, readConfiguration } from './database/configuration.js';
import { readEntries } from './database/entries.js';
import { findRelocation, type Relocation } from './database/relocation.js';
import { ResponseFiles } from './database/response-files.js';
import { ancestorsOf, listFolder, realPath, relativePath, statusOf } from './files.js';
import { isSourceName, type Scope } from './scope.js';

const NAME = 'compile_commands.json';
const BUILD_FOLDER = /^(?:[._]?build|out$|cmake-build)/i;
/** Marks a command that precompiles a header, or that is the driver's own call of the compiler proper. */
const NO_OBJECT_FROM_C = /^(?:(?:-x)?c-header|-cc1)$/;

/** The database that `given` names, or else the first in the usual places. */
export function findCompileCommands(scope: Scope, given: string | undefined): string | undefined {
  if (given !== undefined) {
    const path = resolve(scope.cwd, given);
    const file = statusOf(path)?.isDirectory() ? join(path, NAME) : path;
    if (statusOf(file)) return realPath(file);
    throw new UsageError(
      `'${given}' does not exist or holds no ${NAME}. Generate it, or leave out --compile-commands.`,
    );
  }
  const subfolders = (folder: string): string[] => (listFolder(folder) ?? []).map(({ name }) => join(folder, name));
  const named = scope.folders.length === 1 ? scope.folders : [];
  for (const folder of new Set([...named, scope.cwd, ...scope.roots])) {
    const builds = subfolders(folder).filter((path) => BUILD_FOLDER.test(basename(path)));
    const places = [folder, ...builds, ...builds.flatMap(subfolders)];
    const found = places.map((place) => join(place, NAME)).find((file) => statusOf(file)?.isFile());
    if (found && scope.isOwn(dirname(found))) return realPath(found);
  }
  return undefined;
}

/** How the build compiles each C file, by a compilation database. Its commands are read, never run. */
export class CompileCommands {
  readonly relocate: Relocation = (path) => path;
  private readonly listed = new Map<string, CompileCommand[]>();
  /** For each folder, the first command for a file under it. */
  private readonly nearest = new Map<string, CompileCommand>();
  private readonly configurations = new Map<Tree, Map<CompileCommand, Configuration>>();

  constructor(
    readonly path: string | undefined,
    private readonly scope: Scope,
    tree: Tree,
  ) {
    if (path === undefined) return;
    const entries = readEntries(tree.locate(path), relativePath(scope.cwd, path))
      .map((entry) => {
        const directory = resolve(dirname(path), entry.directory);
        return { ...entry, directory, file: resolve(directory, entry.file) };
      })
      .filter(({ file, words }) => isSourceName(file) && !words.some((word) => NO_OBJECT_FROM_C.test(word)));
    this.relocate = findRelocation(entries, dirname(path), scope);
    for (const { directory, file, words, output } of entries) {
      const locate = (name: string): string => realPath(this.relocate(resolve(directory, name)));
      const command = { file: locate(file), words, output, resolve: locate };
      append(this.listed, command.file, command);
      for (const ancestor of ancestorsOf(command.file)) ensure(this.nearest, ancestor, () => command);
    }
  }

  get files(): string[] {
    return [...this.listed.keys()];
  }

  /** One for each way in which the build compiles `file`. Response files are those of `tree`. */
  configurationsOf(file: string, tree = WORK_TREE): Configuration[] | undefined {
    return this.listed.get(realPath(file))?.map((command) => this.read(command, tree));
  }

  /** For a file that is not listed, such as a new one, that of its nearest neighbour in the repository. */
  borrowedConfiguration(file: string, tree = WORK_TREE): Configuration {
    for (const folder of ancestorsOf(file)) {
      const command = this.nearest.get(folder);
      if (command) return { ...this.read(command, tree), product: undefined };
      if (this.scope.roots.includes(folder)) break;
    }
    return PLAIN;
  }

  private read(command: CompileCommand, tree: Tree): Configuration {
    const folder = dirname(this.path ?? '');
    // What lies beside a database outside the repository was written by the build, like the database.
    const isBuildFolder = !this.scope.roots.some((root) => isInside(root, folder) || isInside(folder, root));
    const pathOf = (name: string): string | undefined => {
      const path = command.resolve(name);
      return this.scope.isOwn(path) || (isBuildFolder && isInside(folder, path)) ? path : undefined;
    };
    const known = ensure(this.configurations, tree, () => new Map());
    return ensure(known, command, () => readConfiguration(command, new ResponseFiles(pathOf, tree)));
  }
}
