import { WORK_TREE } from '../../change/base-tree.js';
import type { Options } from '../options/options.js';
import { UsageError } from '../options/usage-error.js';
import { CompileCommands, findCompileCommands } from './compile-commands.js';
import { unityFiles } from './database/unity.js';
import { parseFlags } from './flags.js';
import { Project } from './project.js';
import type { Scope } from './scope.js';

/** The sources of the work tree. */
export function openProject(options: Options, scope: Scope): Project {
  const found = scope.find();
  // With a base, the change may be the one that deletes the last file.
  if (found.length === 0 && options.base === undefined) {
    const hint = options.exclude.length > 0 ? 'Check the paths and --exclude.' : 'Give a file or a folder of C.';
    throw new UsageError(
      `There is no .c or .i file in ${options.paths.map((path) => `'${path}'`).join(', ')}. ${hint}`,
    );
  }
  const commands = new CompileCommands(findCompileCommands(scope, options.compileCommands), scope, WORK_TREE);
  const files = [...found, ...unityFiles(found, commands)].sort();
  return new Project(scope, WORK_TREE, files, commands, parseFlags(options.compilerFlags, scope.cwd));
}
