import { groupBy } from '../../support/collections.js';
import type { AssertionResult, Report } from '../../verify/result.js';
import { REASON_HELP } from '../help.js';
import { isUnfinished } from '../tally.js';
import { listOf, plural } from '../wording.js';

/** The assertions that one cause leaves unproved. Its words may have code spans. */
export interface UnprovedGroup {
  /** Such as `97 depend on libevent, whose source is not here`. */
  readonly cause: string;
  readonly nextStep: string;
  readonly results: readonly AssertionResult[];
}

/** The largest group first. */
export function groupUnproved(results: readonly AssertionResult[], report: Report): UnprovedGroup[] {
  const groups = [...groupBy(results, ({ reason }) => `${reason?.kind} ${reason?.missing}`).values()];
  return groups
    .sort((a, b) => b.length - a.length)
    .map((group) => {
      const [cause, nextStep] = explain(group, report);
      const verb = isUnfinished(group[0]) ? ['was not checked:', 'were not checked:'] : ['depends on', 'depend on'];
      return { cause: `${plural(group.length, verb[0], verb[1])} ${cause}`, nextStep, results: group };
    });
}

function explain(group: readonly AssertionResult[], { problems }: Report): readonly [string, string] {
  const { kind = 'imprecise', missing } = group[0].reason ?? {};
  const [cause, nextStep] = REASON_HELP[kind].brief;
  if (missing === undefined) return [cause + examplesOf(group), nextStep];
  if (missing === 'the C library') {
    return [`the results of the C library's functions${examplesOf(group)}`, 'Test each result before relying on it.'];
  }
  return problems.some(({ file }) => missing.startsWith(file))
    ? [`${missing}, which could not be read`, 'Mend that first.']
    : [
        `${missing}, whose source is not here`,
        'Add its source to the paths, or test its results before relying on them.',
      ];
}

function examplesOf(group: readonly AssertionResult[]): string {
  const named = group.flatMap(({ reason }) => /what (`\w+`) /.exec(reason?.message ?? '')?.[1] ?? []);
  const commonest = [...groupBy(named, (name) => name)].sort((a, b) => b[1].length - a[1].length).slice(0, 3);
  return named.length > 0 ? `, such as ${listOf(commonest.map(([name]) => name))}` : '';
}
