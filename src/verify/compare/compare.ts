import { BaseTree } from '../../change/base-tree.js';
import { type Changes, changedPaths } from '../../change/changes.js';
import { diffFiles } from '../../change/diff.js';
import { changeOf } from '../../change/verdict-change.js';
import { accountForSources } from '../account/account.js';
import { isRegression } from '../gate.js';
import { presentHazards } from '../hazards/present.js';
import { Presenter } from '../presenter.js';
import type { Reading } from '../reader.js';
import type { AssertionResult, Report } from '../result.js';
import { type AssertionSite, type Snapshot, takeSnapshot } from '../snapshot.js';
import { relativePath } from '../sources/files.js';
import type { Project } from '../sources/project.js';
import type { Verification } from '../verification.js';
import { alteredTargets, type Ends } from './altered-targets.js';
import { compareAssertions, type JudgedPair } from './assertions.js';
import { baseFiles, openBase, suspectFiles } from './base-project.js';
import { Blame } from './blame.js';
import { compareHazards, withoutVoidPairs } from './hazards.js';

type Findings = Pick<Report, 'assertions' | 'hazards' | 'coverage'> & {
  readonly removed: number;
  readonly snapshots?: Ends<Snapshot>;
};

const NOTHING: Findings = { assertions: [], hazards: [], removed: 0 };

/** Reports the obligations that `changes` touch, each with its verdict at both ends. */
export async function compare(verification: Verification, head: Project, changes: Changes): Promise<Report> {
  const { removed, snapshots, ...results } = await findDifferences(verification, head, changes);
  const changedFiles = [...changedPaths(changes)].map((path) => relativePath(verification.scope.cwd, path)).sort();
  return accountForSources(
    { version: 1, ...results, comparison: { commit: changes.commit, changedFiles, removed } },
    { project: head, ...snapshots, changes, inShard: verification.inShard },
  );
}

/** Asks what a comparison asks of its base and a full run does not, so that the cache has it. */
export async function prepareAsBase(
  { dispatcher, checker }: Verification,
  { targets, sites }: Snapshot,
): Promise<void> {
  const occurrences = sites.flatMap((site) => site.occurrences);
  await Promise.all([checker.ask('fingerprint', occurrences), ...targets.map((target) => dispatcher.digestOf(target))]);
}

/** Stops at the first of three ever dearer tests that shows no C to differ: by names, by preprocessing, by parsing. */
async function findDifferences(verification: Verification, head: Project, changes: Changes): Promise<Findings> {
  const suspects = suspectFiles(head, changes);
  const mustRead =
    verification.options.explain !== undefined || baseFiles(head, changes).join('\0') !== head.files.join('\0');
  if (suspects.size === 0 && !mustRead) return NOTHING;

  const tree = await BaseTree.create(changes);
  let base: Project | undefined;
  try {
    base = openBase(head, changes, tree);
    if (!mustRead && !(await anyDiffers(verification, head, base, suspects, changedPaths(changes)))) return NOTHING;
    return await compareProjects(verification, head, base, changes, suspects);
  } finally {
    base?.close();
    tree.remove();
  }
}

async function anyDiffers(
  { reader }: Verification,
  head: Project,
  base: Project,
  suspects: ReadonlySet<string>,
  changed: ReadonlySet<string>,
): Promise<boolean> {
  if (head.files.some((file) => changed.has(file))) return true;
  for (const file of suspects) {
    const [now, then] = await Promise.all([reader.digest(head, file), reader.digest(base, file)]);
    if (now !== then) return true;
  }
  return false;
}

async function compareProjects(
  verification: Verification,
  headProject: Project,
  baseProject: Project,
  changes: Changes,
  suspects: ReadonlySet<string>,
): Promise<Findings> {
  const { head, base } = await readBothEnds(verification, headProject, baseProject, changes, suspects);
  const sources = new Set([...head.units, ...base.units].flatMap((unit) => unit.sources));
  const diffs = await diffFiles(changes, baseProject.tree, sources);
  const snapshots = { head, base };
  const difference = { snapshots, altered: await alteredTargets(snapshots, verification.dispatcher), diffs };

  const selected = verification.select(head.sites);
  verification.checkExplained(selected, head.failed);
  const selection = { sites: new Set(selected), evenUntouched: verification.options.explain !== undefined };
  const { checker, hazards, inShard } = verification;
  const blame = new Blame(diffs, baseProject.tree);
  const comparing = compareHazards(verification.selectTargets(difference.altered.head), difference, hazards, blame);
  const [listing, { touched, removed }] = await Promise.all([
    comparing,
    compareAssertions(difference, selection, checker, async (pairs) =>
      withoutVoidPairs(pairs, await comparing, checker),
    ),
  ]);
  const presenter = new Presenter(verification.scope, head.units);
  return {
    assertions: await presentPairs(touched, verification, presenter, blame),
    ...presentHazards(listing, presenter, inShard),
    snapshots,
    removed: countRemoved(verification, removed, head),
  };
}

async function readBothEnds(
  { reader }: Verification,
  headProject: Project,
  baseProject: Project,
  changes: Changes,
  suspects: ReadonlySet<string>,
): Promise<Ends<Snapshot>> {
  const changed = changedPaths(changes);
  const isSame = ({ file, units }: Reading): boolean =>
    !suspects.has(file) && !units.some((unit) => unit.sources.some((source) => changed.has(source)));
  const readings = await reader.read(headProject, headProject.files);
  const former = new Map(readings.filter(isSame).map((reading) => [reading.file, reading]));
  const others = baseProject.files.filter((file) => !former.has(file));
  for (const reading of await reader.read(baseProject, others)) former.set(reading.file, reading);
  return {
    head: takeSnapshot(readings),
    base: takeSnapshot(baseProject.files.flatMap((file) => former.get(file) ?? [])),
  };
}

async function presentPairs(
  pairs: readonly JudgedPair[],
  verification: Verification,
  presenter: Presenter,
  blame: Blame,
): Promise<AssertionResult[]> {
  const heads = await verification.present(
    pairs.map(({ head }) => head),
    presenter,
  );
  const results = pairs.map(({ head, base }, row): AssertionResult => {
    const baseCondition = base?.site.assertion.condition;
    return {
      ...heads[row],
      base: base?.decision.verdict ?? 'absent',
      change: changeOf(head.decision, base?.decision),
      ...(base && baseCondition !== heads[row].condition && { baseCondition }),
    };
  });
  const regressions = pairs.filter((_, row) => isRegression(results[row]));
  const causes = await blame.ofAssertions(regressions, verification.checker);
  return results.map((result, row) => {
    const remarks = causes.get(pairs[row]);
    return remarks ? { ...result, causes: presenter.notes(remarks) } : result;
  });
}

/** The assertions of a file that can no longer be read are not known to be gone. */
function countRemoved({ inShard }: Verification, sites: readonly AssertionSite[], head: Snapshot): number {
  const unread = new Set(head.failed.map(({ file }) => file));
  return sites.filter(
    ({ assertion, occurrences }) =>
      inShard(assertion.position.file) && !occurrences.some(({ target, unit }) => unread.has(target.units[unit].file)),
  ).length;
}
