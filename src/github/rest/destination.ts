import { isUnfinished } from '../../report/tally.js';
import type { Options } from '../../verify/options/options.js';
import type { Report } from '../../verify/result.js';
import type { WorkflowEvent } from '../event.js';
import { checkedOut } from '../git/base.js';
import type { Commit } from '../git/checkout.js';

export interface Destination {
  readonly ref: string;
  readonly commit: string;
  readonly isFromFork?: boolean;
}

/**
 * The only source of a ref to upload to. Code scanning closes as fixed whatever an upload omits, so a branch gets
 * nothing but a full analysis, and a pull request nothing less than its whole change, which started at `eventBase`.
 */
export function chooseDestination(
  report: Report,
  event: WorkflowEvent,
  head: Commit,
  eventBase: string | undefined,
): Destination | { readonly refusal: string } {
  const otherCommit = { refusal: 'the commit that is checked out is not the one that the run was started for' };
  switch (event.kind) {
    case 'branch':
      if (report.comparison) return { refusal: 'only touched assertions were checked, and a branch needs all' };
      return head.id === event.commit ? { ref: event.ref, commit: head.id } : otherCommit;
    case 'pull-request': {
      if (event.state === 'target') return { refusal: 'a pull_request_target run belongs to the target branch' };
      if (event.state === 'closed') return { refusal: 'the pull request is closed' };
      if (report.comparison && report.comparison.commit !== eventBase) {
        return { refusal: 'the base input is not where the pull request starts' };
      }
      const kind = checkedOut(event, head);
      return kind === 'other'
        ? otherCommit
        : { ref: `refs/pull/${event.number}/${kind}`, commit: head.id, isFromFork: event.isFromFork };
    }
    case 'merge-queue':
      return { refusal: "a merge queue's ref is temporary" };
    case 'unknown':
      return { refusal: 'the run is for no branch, tag or pull request' };
  }
}

/** What the upload holds. An assertion that ran out of time stays, or an open alert on it would close as fixed. */
export function selectResults(report: Report, withUnproved: boolean): Report {
  if (withUnproved) return report;
  return {
    ...report,
    assertions: report.assertions.filter((result) => result.verdict !== 'unproved' || isUnfinished(result)),
    hazards: report.hazards?.filter((result) => result.verdict !== 'unproved'),
  };
}

/** Each shard needs a category of its own, or it would close the alerts of the others. */
export function categoryOf(name: string, shard: Options['shard']): string {
  return shard ? `${name.replace(/\/+$/, '')}/shard-${shard.index}-of-${shard.count}` : name;
}
