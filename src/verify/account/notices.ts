import { basename } from 'node:path';
import type { Changes } from '../../change/changes.js';
import type { Notice } from '../result.js';
import { relativePath } from '../sources/files.js';
import type { Project } from '../sources/project.js';

/** Enough to show what kind of build it is. */
const MOST_FLAGS = 20;
const LONGEST_FLAG = 100;
/** Files from which a build derives flags and headers. */
const BUILD_INPUT =
  /^(?:CMakeLists\.txt|meson(?:\.build|\.options|_options\.txt)|configure(?:\.ac|\.in)?|(?:GNUm|[Mm])akefile(?:\.\w+)?|.+\.(?:cmake|mk|[ch]\.in))$/;

/** Where the program that is verified may differ from the one that the compilation database builds. */
export function noticesOf(project: Project): Notice[] {
  const { commands, files, scope } = project;
  if (commands.path === undefined || files.length === 0) return [];
  const file = relativePath(scope.cwd, commands.path);
  if (!project.isCovered) {
    const message =
      'this compilation database matches no file that is checked, so their flags are guessed; generate it again in ' +
      'this checkout, from a clean build, or name another with --compile-commands';
    return [{ file, message }];
  }
  const configurations = files.flatMap((source) => commands.configurationsOf(source, project.tree) ?? []);
  const flags = [...new Set(configurations.flatMap(({ unknown }) => unknown))];
  if (flags.length === 0) return [];
  const shown = flags.slice(0, MOST_FLAGS).map((flag) => `'${flag.slice(0, LONGEST_FLAG)}'`);
  const rest = flags.length > MOST_FLAGS ? ` and ${flags.length - MOST_FLAGS} more` : '';
  const message =
    `left out ${shown.join(', ')}${rest}, whose effect is not known; if that changes the program, the verdicts are ` +
    'about another one, so pass what it means as compiler flags';
  return [{ file, message }];
}

/** The base is read with the head's generated database and headers, so an edit to what generates them goes unseen. */
export function buildChangeNotices({ commands, scope }: Project, { files }: Changes): Notice[] {
  const edited = files.flatMap(({ head, untracked }) => (head && !untracked ? head : []));
  if (commands.path === undefined || edited.includes(commands.path)) return [];
  const script = edited.find((path) => BUILD_INPUT.test(basename(path)));
  const message =
    'the base was read with the flags and generated headers of the head, so what this edit does to them was not ' +
    'checked; a run with no base, as with `scope: all`, checks it';
  return script === undefined ? [] : [{ file: relativePath(scope.cwd, script), message }];
}
