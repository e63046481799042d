import { CompilerMissingError } from '../c/source-error.js';
import { type Changes, findChanges, findWorkTree } from '../change/changes.js';
import { GitError } from '../change/git.js';
import { isInside } from '../change/paths.js';
import { accountForSources } from './account/account.js';
import { compare } from './compare/compare.js';
import { completeOptions, type Options } from './options/options.js';
import { UsageError } from './options/usage-error.js';
import { Presenter } from './presenter.js';
import type { Report } from './result.js';
import { takeSnapshot } from './snapshot.js';
import { relativePath } from './sources/files.js';
import { openProject } from './sources/open-project.js';
import type { Project } from './sources/project.js';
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

async function verifyAll(verification: Verification, project: Project): Promise<Report> {
  const snapshot = takeSnapshot(await verification.reader.read(project, project.files));
  const selected = verification.select(snapshot.sites);
  verification.checkExplained(selected, snapshot.failed);
  const judgements = await verification.checker.judge(selected, snapshot.sites);
  const assertions = await verification.present(judgements, new Presenter(verification.scope, snapshot.units));
  const sources = { project, head: snapshot, inShard: verification.inShard };
  return accountForSources({ version: 1, assertions, hazards: [] }, sources);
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
