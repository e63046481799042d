import { basename, dirname, resolve } from 'node:path';
import type { CompileCommands } from '../compile-commands.js';
import { readIncludes } from '../directives.js';
import { realPath, statusOf } from '../files.js';
import { isForcedInclude } from '../flags.js';
import { isSourceName } from '../scope.js';

/** The sources that a listed file includes, as the generated file of a unity build does. */
export function membersOf(file: string, commands: CompileCommands): string[] {
  const names = readIncludes(file).named.flatMap(({ name }) => (isSourceName(name) ? name : []));
  if (names.length === 0) return [];
  const flags = commands.configurationsOf(file)?.flatMap((configuration) => configuration.flags) ?? [];
  const folders = [dirname(file), ...flags.flatMap((flag) => (isForcedInclude(flag) ? [] : (flag.path ?? [])))];
  return names.flatMap((name) => {
    const found = folders.map((folder) => commands.relocate(resolve(folder, name))).find((path) => statusOf(path));
    return found ? realPath(found) : [];
  });
}

/** The generated files through which the build compiles some of `sources`. They are what the compiler really reads. */
export function unityFiles(sources: readonly string[], commands: CompileCommands): string[] {
  const own = new Set(sources.map(realPath));
  // A file of the project's own that the options leave out stays out, unless a source is compiled only through it.
  const isNeeded = (file: string, member: string): boolean =>
    own.has(member) && (/unity/i.test(basename(file)) || !commands.configurationsOf(member));
  return commands.files.filter(
    (file) => !own.has(file) && membersOf(file, commands).some((member) => isNeeded(file, member)),
  );
}
