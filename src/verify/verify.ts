import { CompilerMissingError } from '../c/source-error.js';
import { WORK_TREE } from '../change/base-tree.js';
import { type Changes, findChanges, findWorkTree } from '../change/changes.js';
import { GitError } from '../change/git.js';
import { isInside } from '../change/paths.js';
import { compare } from './compare/compare.js';
import { completeOptions, type Options } from './options/options.js';
import { UsageError } from './options/usage-error.js';
import { Presenter } from './presenter.js';
import { describeProblems } from './problems.js';
import type { Report } from './result.js';
import { takeSnapshot } from './snapshot.js';
import { CompileCommands, findCompileCommands } from './sources/compile-commands.js';
import { relativePath } from './sources/files.js';
import { parseFlags } from './sources/flags.js';
import { Project } from './sources/project.js';
import { Scope } from './sources/scope.js';
import { Verification } from './verification.js';
import { Pool } from './workers/pool.js';
import { startWorker } from './workers/start.js';

/** Verifies the assertions that `given` asks for. Rejects with `UsageError` if it cannot run at all. */
export async function verify(given: Partial<Options> = {}): Promise<Report> {
  const options = completeOptions(given);
  const scope = new Scope(options);
  const project = openProject(options, scope);
  const pool = new Pool(options.jobs, startWorker);
  try {
    const verification = new Verification(options, scope, pool);
    if (options.base === undefined) return await verifyAll(verification, project);
    return await compare(verification, project, await changesSince(options.base, verification));
  } catch (error) {
    throw error instanceof GitError || error instanceof CompilerMissingError ? new UsageError(error.message) : error;
  } finally {
    pool.close();
    project.close();
  }
}

function openProject(options: Options, scope: Scope): Project {
  const files = scope.find();
  // With a base, the change may be the one that deletes the last file.
  if (files.length === 0 && options.base === undefined) {
    const hint = options.exclude.length > 0 ? 'Check the paths and --exclude.' : 'Give a file or a folder of C.';
    throw new UsageError(
      `There is no .c or .i file in ${options.paths.map((path) => `'${path}'`).join(', ')}. ${hint}`,
    );
  }
  const commands = new CompileCommands(findCompileCommands(scope, options.compileCommands), scope, WORK_TREE);
  return new Project(scope, WORK_TREE, files, commands, parseFlags(options.compilerFlags, scope.cwd));
}

async function verifyAll(verification: Verification, project: Project): Promise<Report> {
  const snapshot = takeSnapshot(await verification.reader.read(project, project.files));
  const selected = verification.select(snapshot.sites);
  const problems = describeProblems(snapshot, verification.scope, () => false);
  verification.checkExplained(selected, problems);
  const judgements = await verification.checker.judge(selected, snapshot.sites);
  const assertions = await verification.present(judgements, new Presenter(verification.scope, snapshot.units));
  return { version: 1, assertions, hazards: [], problems: verification.selectProblems(problems) };
}

async function changesSince(revision: string, { scope, options }: Verification): Promise<Changes> {
  const root = await findWorkTree(scope.folders[0], scope.cwd);
  const stray = scope.folders.find((folder) => !isInside(root, folder));
  if (stray !== undefined) {
    throw new UsageError(
      `'${relativePath(scope.cwd, stray) || '.'}' is outside the repository of the first path. ` +
        'With --base, give the paths of one repository.',
    );
  }
  return findChanges(root, revision, options.baseIsMergeBase);
}
