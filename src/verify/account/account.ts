import { resolve } from 'node:path';
import type { Changes } from '../../change/changes.js';
import type { Report } from '../result.js';
import type { Snapshot } from '../snapshot.js';
import { membersOf } from '../sources/database/unity.js';
import type { Project } from '../sources/project.js';
import { buildStepFor } from './build-step.js';
import { buildChangeNotices, noticesOf } from './notices.js';
import { describeUnchecked, notCheckedOut } from './problems.js';
import { withSiteFacts } from './site-facts.js';
import { withoutUnreadPrograms } from './unread-main.js';

/** What was read for a report. A comparison that finds no C to differ has no snapshots. */
export interface ReadSources {
  readonly project: Project;
  readonly head?: Snapshot;
  readonly base?: Snapshot;
  readonly changes?: Changes;
  readonly inShard: (file: string) => boolean;
}

/** Completes a report with what it does not cover: the files that were not read or not built, and how to mend that. */
export function accountForSources(findings: Omit<Report, 'problems'>, sources: ReadSources): Report {
  const { project, head, changes, inShard } = sources;
  const { unread, problems, skipped } = describeUnchecked(sources);
  const isOurs = ({ file }: { readonly file: string }): boolean => inShard(resolve(project.scope.cwd, file));
  const allSkipped = [...skipped, ...(changes ? notCheckedOut(project, changes) : [])].filter(isOurs);
  const notices = [
    ...noticesOf(project),
    ...(changes ? buildChangeNotices(project, changes) : []),
    ...(findings.notices ?? []),
  ];
  const build = head && buildStepFor(project, problems);
  const results = head
    ? withSiteFacts(withoutUnreadPrograms(findings, head, unread, project), head, unread, project)
    : findings;
  return {
    ...withoutExcluded(results, project),
    problems: problems.filter(isOurs),
    ...(allSkipped.length > 0 && { skipped: allSkipped }),
    ...(build && { build }),
    ...(notices.length > 0 && { notices }),
  };
}

/** The generated file of a unity build also brings in the sources that the options leave out. */
function withoutExcluded<Findings extends Pick<Report, 'assertions' | 'hazards'>>(
  findings: Findings,
  { files, commands, scope }: Project,
): Findings {
  const members = files.flatMap((file) => (scope.holds(file) ? [] : membersOf(file, commands)));
  const excluded = new Set(members.filter((member) => !scope.holds(member)));
  if (excluded.size === 0) return findings;
  const isWanted = ({ file }: { readonly file: string }): boolean => !excluded.has(resolve(scope.cwd, file));
  return {
    ...findings,
    assertions: findings.assertions.filter(isWanted),
    hazards: findings.hazards?.filter((hazard) => [hazard, ...hazard.others].some(isWanted)),
  };
}
