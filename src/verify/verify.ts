import { CompilerMissingError } from '../c/source-error.js';
import { type Changes, findChanges, findWorkTree } from '../change/changes.js';
import { GitError } from '../change/git.js';
import { isInside } from '../change/paths.js';
import { accountForSources } from './account/account.js';
import { withCache } from './cache/cache.js';
import { compare, prepareAsBase } from './compare/compare.js';
import { checkTargets } from './hazards/checked-targets.js';
import { withoutVoidProofs } from './hazards/misused-locks.js';
import { presentHazards } from './hazards/present.js';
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

/** Verifies what `given` asks for. Rejects with `UsageError` if it cannot run at all. */
export async function verify(given: Partial<Options> = {}): Promise<Report> {
  const options = completeOptions(given);
  const pool = new Pool(options.jobs, startWorker);
  try {
    const scope = new Scope(options);
    return await withCache(options, scope, pool, (workers) => reportOn(new Verification(options, scope, workers)));
  } catch (error) {
    throw error instanceof GitError || error instanceof CompilerMissingError ? new UsageError(error.message) : error;
  } finally {
    pool.close();
  }
}

/** @internal Published, its type would draw in those of the whole engine, and Node's. */
export async function reportOn(verification: Verification): Promise<Report> {
  const { options, scope } = verification;
  const project = openProject(options, scope);
  try {
    if (options.base === undefined) return await verifyAll(verification, project);
    return await compare(verification, project, await changesSince(options.base, verification));
  } finally {
    project.close();
  }
}

async function verifyAll(verification: Verification, project: Project): Promise<Report> {
  const { checker, inShard } = verification;
  const snapshot = takeSnapshot(await verification.reader.read(project, project.files));
  const selected = verification.select(snapshot.sites);
  verification.checkExplained(selected, snapshot.failed);
  // The proofs of hazards are one long task, which the many short ones should not hold up.
  const [checked, judgements] = await Promise.all([
    checkTargets(verification.selectTargets(snapshot.targets), verification.hazards),
    checker.judge(selected),
  ]);
  if (verification.options.cache !== undefined) await prepareAsBase(verification, snapshot);
  const presenter = new Presenter(verification.scope, snapshot.units);
  const assertions = await verification.present(await withoutVoidProofs(judgements, checked, checker), presenter);
  const entries = checked.flatMap(({ hazards }) => hazards.map((hazard) => ({ hazard })));
  return accountForSources(
    { version: 1, assertions, ...presentHazards({ checked, entries }, presenter, inShard) },
    { project, head: snapshot, inShard },
  );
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
