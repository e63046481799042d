import { basename, dirname, join, resolve } from 'node:path';
import { parse } from 'shell-quote';
import type { Tree } from '../../change/base-tree.js';
import { append, ensure } from '../../support/collections.js';
import { UsageError } from '../options/usage-error.js';
import { ancestorsOf, listFolder, readText, realPath, relativePath, statusOf } from './files.js';
import { type Flag, meaningfulFlags } from './flags.js';
import { isSourceName, type Scope } from './scope.js';

const NAME = 'compile_commands.json';
const BUILD_FOLDER = /^(?:[._]?build|out$|cmake-build)/i;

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

/** The flags of each C file in a compilation database. Its commands are read, never run. */
export class CompileCommands {
  private readonly listed = new Map<string, Flag[][]>();
  /** For each folder, the flags of the first file listed under it. */
  private readonly nearest = new Map<string, Flag[]>();

  constructor(
    readonly path: string | undefined,
    scope: Scope,
    tree: Tree,
  ) {
    if (path === undefined) return;
    for (const entry of readEntries(tree.locate(path), relativePath(scope.cwd, path))) {
      const folder = resolve(dirname(path), entry.directory ?? '.');
      const file = realPath(resolve(folder, entry.file));
      if (!isSourceName(file)) continue;
      const flags = meaningfulFlags((entry.arguments ?? splitCommand(entry.command ?? '')).slice(1), folder);
      const known = this.listed.get(file)?.some((other) => JSON.stringify(other) === JSON.stringify(flags));
      if (!known) append(this.listed, file, flags);
      for (const ancestor of ancestorsOf(file)) ensure(this.nearest, ancestor, () => flags);
    }
  }

  /** One list for each way in which the build compiles `file`. */
  configurationsOf(file: string): readonly (readonly Flag[])[] | undefined {
    return this.listed.get(realPath(file));
  }

  /** For a file that is not listed, such as a new one, the flags of a neighbour under `root`. */
  borrowedFlags(file: string, roots: readonly string[]): readonly Flag[] {
    for (const folder of ancestorsOf(file)) {
      const flags = this.nearest.get(folder);
      if (flags || roots.includes(folder)) return flags ?? [];
    }
    return [];
  }
}

interface Entry {
  readonly file: string;
  readonly directory?: string;
  readonly command?: string;
  readonly arguments?: readonly string[];
}

function readEntries(path: string, shown: string): Entry[] {
  const refuse = (fault: string): never => {
    throw new UsageError(`${shown} ${fault}. Generate it again, or name another with --compile-commands.`);
  };
  const text = readText(path) ?? refuse('cannot be read');
  let entries: unknown;
  try {
    entries = JSON.parse(text);
  } catch (error) {
    // The parser's own message quotes the file, which a link may have led out of the repository.
    const offset = /position (\d+)/.exec((error as Error).message)?.[1];
    refuse(`is not valid JSON${offset ? ` at line ${text.slice(0, Number(offset)).split('\n').length}` : ''}`);
  }
  if (!Array.isArray(entries)) return refuse('is not a list of commands');
  return entries.map((entry, index) =>
    isEntry(entry) ? entry : refuse(`has no "file" with a "command" or "arguments" in entry ${index + 1}`),
  );
}

function isEntry(entry: Partial<Record<keyof Entry, unknown>> | null): entry is Entry {
  const isText = (value: unknown): boolean => typeof value === 'string' && !value.includes('\0');
  if (!entry || !isText(entry.file) || !isText(entry.directory ?? '')) return false;
  return entry.arguments === undefined
    ? isText(entry.command)
    : Array.isArray(entry.arguments) && entry.arguments.every(isText);
}

/** The format gives only quotes and backslashes a meaning, so the rest of the shell's syntax is made literal. */
function splitCommand(command: string): string[] {
  const separators = process.platform === 'win32' ? command.replace(/\\(?!")/g, '/') : command;
  const literal = separators.replace(/\\.|'[^']*'|"(?:\\.|[^"\\])*"|[$#*?()<>|&;]/gs, (part) =>
    part.startsWith('"') ? part.replace(/\\.|\$/gs, escapeBare) : escapeBare(part),
  );
  return parse(literal).flatMap((word) => (typeof word === 'string' ? word : 'pattern' in word ? word.pattern : []));
}

function escapeBare(part: string): string {
  return part.length === 1 ? `\\${part}` : part;
}
