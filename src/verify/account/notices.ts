import type { Notice } from '../result.js';
import { relativePath } from '../sources/files.js';
import type { Project } from '../sources/project.js';

/** Enough to show what kind of build it is. */
const MOST_FLAGS = 20;
const LONGEST_FLAG = 100;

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
