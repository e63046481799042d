import { basename } from 'node:path';
import { type Changes, changedPaths } from '../../change/changes.js';
import { builtUnits, includedFiles } from '../grouping/groups.js';
import type { Problem, SkippedFile } from '../result.js';
import type { Snapshot } from '../snapshot.js';
import { relativePath, statusOf } from '../sources/files.js';
import type { Project } from '../sources/project.js';
import type { ReadSources } from './account.js';
import { isForAnotherSystem } from './other-systems.js';
import { ChangeReach } from './reach.js';
import { describeUnread, type UnreadFile } from './unread-file.js';

export interface Unchecked {
  /** The files behind `problems`. */
  readonly unread: readonly UnreadFile[];
  readonly problems: readonly Problem[];
  readonly skipped: readonly SkippedFile[];
}

/** Tells the files that should have been read from those that are no part of the build. */
export function describeUnchecked({ project, head, base, changes }: ReadSources): Unchecked {
  if (!head) return { unread: [], problems: [], skipped: [] };
  const changed = changes ? changedPaths(changes) : new Set<string>();
  const reach = base && new ChangeReach(project, head, base, changed);
  const reasons = skippedFiles(project, head, base);
  const unread = head.failed
    .filter(({ file }) => !reasons.has(file))
    .map((reading) => describeUnread(reading, project));

  const formerFaults = new Map(base?.failed.map(({ file, fault }) => [file, fault?.message]));
  const overridable = weakNames(head);
  const problems = unread.map((file): Problem => {
    const problem = problemOf(file, project, overridable);
    // A file that this change did not edit, and that fails as it did before, is not this change's fault.
    if (changed.has(file.path) || formerFaults.get(file.path) !== file.fault.message) return problem;
    return { ...problem, preexisting: true, ...(reach?.coversUnread(file) && { reached: true }) };
  });
  const skipped = [...reasons.keys()].sort().map((file): SkippedFile => {
    const reason = reasons.get(file) as SkippedFile['reason'];
    const isReached = reason === 'not-listed' ? reach?.isOnlyThrough(file) : reach?.coversText(file);
    return { file: relativePath(project.scope.cwd, file), reason, ...(isReached && { reached: true }) };
  });
  return { unread, problems, skipped };
}

/** The C files of the change that a sparse checkout leaves out. */
export function notCheckedOut({ scope }: Project, { files }: Changes): SkippedFile[] {
  return files.flatMap(({ head }) => {
    const isAbsent = head && scope.holds(head.replace(/\.h$/, '.c')) && !statusOf(head);
    return isAbsent ? [{ file: relativePath(scope.cwd, head), reason: 'not-checked-out', reached: true }] : [];
  });
}

function skippedFiles(
  project: Project,
  head: Snapshot,
  base: Snapshot | undefined,
): Map<string, SkippedFile['reason']> {
  const reasons = new Map<string, SkippedFile['reason']>();
  const built = builtUnits(head.units);
  const used = new Set([...built.map(({ file }) => file), ...includedFiles(built)]);
  // The parts of a listed file are built, even if that file cannot be read.
  const listed = head.failed.filter(({ file }) => project.listingOf(file) === 'listed');
  const parts = new Set(
    listed.flatMap(({ file }) => project.index.includesOf(file).named.map(({ name }) => basename(name))),
  );
  const wasRead = new Set(base?.units.map(({ file }) => file));
  const omit = (file: string): void => void (parts.has(basename(file)) || reasons.set(file, 'not-listed'));
  for (const { file } of head.units) if (!used.has(file)) omit(file);
  for (const { file } of head.failed) {
    const listing = project.listingOf(file);
    if (listing === 'omitted') omit(file);
    // A file that the user named, or that could be read before the change, is meant for this system.
    const isMeant = wasRead.has(file) || project.scope.paths.includes(file);
    if (listing === 'unknown' && !isMeant && isForAnotherSystem(file, project)) reasons.set(file, 'other-system');
  }
  return reasons;
}

function weakNames({ units }: Snapshot): Set<string> {
  return new Set(
    units.flatMap(({ externals }) => [...externals].flatMap(([name, { linkage }]) => (linkage === 'weak' ? name : []))),
  );
}

/** It is filed under the file that could not be read, even if the fault is in a header. */
function problemOf({ path, fault, words }: UnreadFile, { scope }: Project, overridable: ReadonlySet<string>): Problem {
  const { file, line, message } = fault;
  const place = `${relativePath(scope.cwd, file)}${line === undefined ? '' : `:${line}`}`;
  const isHere = file === path;
  return {
    file: relativePath(scope.cwd, path),
    ...(isHere && line !== undefined && { line }),
    message: (isHere ? message : `in ${place}: ${message}`) + caveatFor(words, overridable),
  };
}

/**
 * What a file defines for others is over-approximated when it is missing. What it does unasked is not: other verdicts
 * then hold only for the programs as they are linked without it.
 */
function caveatFor(words: ReadonlySet<string>, overridable: ReadonlySet<string>): string {
  const overridden = [...words].find((word) => overridable.has(word));
  const risks = [
    ...([...words].some((word) => /^_*(?:con|de)structor_*$/i.test(word))
      ? ['have a constructor or a destructor']
      : []),
    ...(overridden ? [`override the weak '${overridden}'`] : []),
  ];
  return risks.length > 0 ? `. It may ${risks.join(' and ')}, which the other verdicts do not allow for` : '';
}
