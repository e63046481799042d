import { BaseTree } from '../../change/base-tree.js';
import { type Changes, changedPaths } from '../../change/changes.js';
import { diffFiles } from '../../change/diff.js';
import type { Decision } from '../../engine/checker-types.js';
import { isRegression } from '../gate.js';
import { isInterrupted, type Judgement } from '../inquiry.js';
import { Presenter } from '../presenter.js';
import { describeProblems } from '../problems.js';
import type { Reading } from '../reader.js';
import type { AssertionResult, Change, Report } from '../result.js';
import type { Run } from '../run.js';
import { type Site, type Snapshot, takeSnapshot } from '../snapshot.js';
import { relativePath } from '../sources/files.js';
import type { Project } from '../sources/project.js';
import { baseFiles, openBase, suspectFiles } from './base-project.js';
import { blame, type Regression } from './blame.js';
import { type Pair, pairSites } from './touched.js';

type Findings = Pick<Report, 'assertions' | 'problems'> & { readonly removed: number };

type Compared = Regression & { readonly result: AssertionResult };

const NOTHING: Findings = { assertions: [], problems: [], removed: 0 };

/** Reports the assertions that `changes` touch, each with its verdict at both ends. */
export async function compare(run: Run, head: Project, changes: Changes): Promise<Report> {
  const { assertions, problems, removed } = await findDifferences(run, head, changes);
  const changedFiles = [...changedPaths(changes)].map((path) => relativePath(run.scope.cwd, path)).sort();
  return {
    version: 1,
    assertions,
    hazards: [],
    problems,
    comparison: { commit: changes.commit, changedFiles, removed },
  };
}

export function changeOf(head: Decision, base: Decision | undefined): Change {
  if (!base) return head.verdict === 'violated' ? 'newly-violated' : 'new';
  if (isInterrupted(head) || isInterrupted(base)) return 'unchanged';
  if (head.verdict === 'violated') return base.verdict === 'violated' ? 'unchanged' : 'newly-violated';
  if (base.verdict === 'proved') return head.verdict === 'proved' ? 'unchanged' : 'lost-proof';
  return head.verdict === 'proved' ? 'newly-proved' : 'unchanged';
}

/** Stops at the first of three ever dearer tests that shows no C to differ: by names, by preprocessing, by parsing. */
async function findDifferences(run: Run, head: Project, changes: Changes): Promise<Findings> {
  const suspects = suspectFiles(head, changes);
  const mustRead = run.options.explain !== undefined || baseFiles(head, changes).join('\0') !== head.files.join('\0');
  if (suspects.size === 0 && !mustRead) return NOTHING;

  const tree = await BaseTree.create(changes);
  let base: Project | undefined;
  try {
    base = openBase(head, changes, tree);
    if (!mustRead && !(await anyDiffers(run, head, base, suspects, changedPaths(changes)))) return NOTHING;
    return await compareProjects(run, head, base, changes, suspects);
  } finally {
    base?.close();
    tree.remove();
  }
}

async function anyDiffers(
  { reader }: Run,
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
  run: Run,
  headProject: Project,
  baseProject: Project,
  changes: Changes,
  suspects: ReadonlySet<string>,
): Promise<Findings> {
  const { head, base } = await readBothEnds(run, headProject, baseProject, changes, suspects);
  const sources = new Set([...head.units, ...base.units].flatMap((unit) => unit.sources));
  const diffs = await diffFiles(changes, baseProject.tree, sources);
  const pairs = await pairSites(head.sites, base.sites, diffs, run.inquiry);

  const selected = run.select(head.sites);
  const problems = describeProblems(head, run.scope, preexistingIn(base, changes));
  run.checkExplained(selected, problems);
  const wanted = new Set(selected);
  const touched = pairs.filter((pair) => pair.touched || (run.options.explain && wanted.has(pair.head)));
  const reported = touched.filter((pair) => wanted.has(pair.head));
  const judgements = await run.inquiry.judge(sitesOf(reported), sitesOf(touched));
  const presenter = new Presenter(run.scope, head.units);
  const compared = withBases(await run.present(judgements.slice(0, reported.length), presenter), reported, judgements);
  const regressions = compared.filter(({ result }) => isRegression(result));
  const causes = await blame(regressions, diffs, baseProject.tree, run.inquiry);
  return {
    assertions: compared.map((item) => {
      const remarks = causes.get(item);
      return remarks ? { ...item.result, causes: presenter.notes(remarks) } : item.result;
    }),
    problems: run.selectProblems(problems),
    removed: countRemoved(run, pairs, head, base),
  };
}

async function readBothEnds(
  { reader }: Run,
  headProject: Project,
  baseProject: Project,
  changes: Changes,
  suspects: ReadonlySet<string>,
): Promise<{ readonly head: Snapshot; readonly base: Snapshot }> {
  const changed = changedPaths(changes);
  const isSame = ({ file, units }: Reading): boolean =>
    !suspects.has(file) && !units.some((unit) => unit.sources.some((source) => changed.has(source)));
  // The head goes first, so that a unit which both ends share has the positions of the work tree.
  const readings = await reader.read(headProject, headProject.files);
  const former = new Map(readings.filter(isSame).map((reading) => [reading.file, reading]));
  const others = baseProject.files.filter((file) => !former.has(file));
  for (const reading of await reader.read(baseProject, others)) former.set(reading.file, reading);
  return {
    head: takeSnapshot(readings),
    base: takeSnapshot(baseProject.files.flatMap((file) => former.get(file) ?? [])),
  };
}

function withBases(
  results: readonly AssertionResult[],
  pairs: readonly Pair[],
  judgements: readonly Judgement[],
): Compared[] {
  const decisions = new Map(judgements.map(({ site, decision }) => [site, decision]));
  return pairs.map(({ base }, row) => {
    const former = base && decisions.get(base);
    const { decision, occurrence } = judgements[row];
    const baseCondition = base?.assertion.condition;
    const edit = base && baseCondition !== results[row].condition ? { baseCondition } : {};
    return {
      result: { ...results[row], base: former?.verdict ?? 'absent', change: changeOf(decision, former), ...edit },
      head: occurrence,
      base: base?.occurrences ?? [],
    };
  });
}

/** The heads in order, then the bases. */
function sitesOf(pairs: readonly Pair[]): Site[] {
  return [...pairs.map(({ head }) => head), ...pairs.flatMap(({ base }) => base ?? [])];
}

/** A file that this change did not edit, and that fails as it did before, is not this change's fault. */
function preexistingIn(base: Snapshot, changes: Changes): (reading: Reading) => boolean {
  const changed = changedPaths(changes);
  const faults = new Map(base.failed.map(({ file, fault }) => [file, fault]));
  return ({ file, fault }) => !changed.has(file) && faults.get(file)?.message === fault?.message;
}

/** The assertions of a file that can no longer be read are not known to be gone. */
function countRemoved(run: Run, pairs: readonly Pair[], head: Snapshot, base: Snapshot): number {
  const kept = new Set(pairs.map((pair) => pair.base));
  const unread = new Set(head.failed.map(({ file }) => file));
  return base.sites.filter(
    (site) =>
      !kept.has(site) &&
      run.inShard(site.assertion.position.file) &&
      !site.occurrences.some(({ target, unit }) => unread.has(target.units[unit].file)),
  ).length;
}
