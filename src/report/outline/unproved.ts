import { groupBy } from '../../support/collections.js';
import type { AssertionResult, Report } from '../../verify/result.js';
import { REASON_HELP } from '../help.js';
import { listOf } from '../wording.js';

/** The assertions that one cause leaves unproved. Its words may have code spans. */
export interface UnprovedGroup {
  /** Such as `97 depend on libevent, whose source is not here`. */
  readonly cause: string;
  readonly nextStep: string;
  readonly results: readonly AssertionResult[];
}

/** The largest group first. */
export function groupUnproved(results: readonly AssertionResult[], { problems }: Report): UnprovedGroup[] {
  const groups = groupBy(results, ({ reason }) => `${reason?.kind} ${reason?.missing}`);
  return [...groups.values()]
    .sort((a, b) => b.length - a.length)
    .map((group) => {
      const [dependsOn, nextStep] = explain(group, (name) => problems.some(({ file }) => name.startsWith(file)));
      return {
        cause: `${group.length} ${group.length === 1 ? 'depends' : 'depend'} on ${dependsOn}`,
        nextStep,
        results: group,
      };
    });
}

function explain(group: readonly AssertionResult[], isUnread: (name: string) => boolean): readonly [string, string] {
  const { kind = 'imprecise', missing } = group[0].reason ?? {};
  if (missing !== undefined) {
    return isUnread(missing)
      ? [`${missing}, which could not be read`, 'Mend that first.']
      : [
          `${missing}, whose source is not here`,
          'Add its source to the paths, or test what it returns before relying on it.',
        ];
  }
  const [dependsOn, nextStep] = REASON_HELP[kind].brief;
  if (kind !== 'unknown-function') return [dependsOn, nextStep];
  const named = group.flatMap(({ reason }) => /what (`\w+`) /.exec(reason?.message ?? '')?.[1] ?? []);
  const commonest = [...groupBy(named, (name) => name)].sort((a, b) => b[1].length - a[1].length).slice(0, 3);
  return [named.length > 0 ? `${dependsOn}, such as ${listOf(commonest.map(([name]) => name))}` : dependsOn, nextStep];
}
