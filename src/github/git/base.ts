import type { PullRequestEvent, WorkflowEvent } from '../event.js';
import type { Api } from '../rest/api.js';
import type { Checkout, Commit } from './checkout.js';

const DEEPENING_STEPS = [50, 500, 5000];

/** A commit that is present in the clone, or why there is none and what to do. Then everything is analysed. */
export type Base = { readonly commit: string } | { readonly commit?: undefined; readonly obstacle: string };

/** Which of a pull request's commits the workflow checked out. */
export function checkedOut(event: PullRequestEvent, head: Commit): 'head' | 'merge' | 'other' {
  if (head.id === event.head) return 'head';
  return head.parents.length === 2 && (head.id === event.merge || head.parents[1] === event.head) ? 'merge' : 'other';
}

export function notFetched(what: string, { lastError }: Checkout): string {
  const remedy = 'Give the job `contents: read`, or check out all of the history.';
  return `${what} could not be fetched (${lastError}). ${remedy}`;
}

/** Finds and fetches the commit that the checked-out one is to be compared with. */
export class BaseFinder {
  constructor(
    private readonly checkout: Checkout,
    private readonly head: Commit,
    private readonly api: Api | undefined,
  ) {}

  /** Where the whole change that the event is about started. */
  async ofEvent(event: WorkflowEvent): Promise<Base> {
    switch (event.kind) {
      case 'pull-request':
        return this.ofPullRequest(event);
      case 'merge-queue':
        return this.fetched(event.base);
      // After a forced push, `before` is no ancestor, but it is still what the branch held.
      case 'branch':
        return this.fetched(event.before);
      case 'unknown':
        return this.fetched(undefined);
    }
  }

  /** The merge base with a commit that the clone has. */
  async sharedWith(other: string): Promise<Base> {
    const { checkout, head } = this;
    let commit = head.parents.includes(other) ? other : checkout.mergeBase(other, head.id);
    if (!commit && checkout.isShallow()) {
      const remote = await this.api?.mergeBase(other, head.id);
      commit = remote && checkout.obtain(remote);
    }
    for (const generations of DEEPENING_STEPS) {
      if (commit || !checkout.isShallow() || !checkout.deepen([other, head.id], generations)) break;
      commit = checkout.mergeBase(other, head.id);
    }
    return commit ? { commit } : { obstacle: `No merge base with ${other} was found. Check out with fetch-depth: 0.` };
  }

  private async ofPullRequest(event: PullRequestEvent): Promise<Base> {
    const kind = checkedOut(event, this.head);
    if (kind === 'merge') return this.fetched(this.head.parents[0]);
    // Comparing the target branch with itself would pass any pull request.
    const notCheckedOut = {
      obstacle: 'The commit that is checked out is not that of the pull request. Give its ref to actions/checkout.',
    };
    if (kind === 'other' && event.state === 'target') return notCheckedOut;
    const target = this.fetched(event.base);
    const base = target.commit ? await this.sharedWith(target.commit) : target;
    return kind === 'other' && base.commit === this.head.id ? notCheckedOut : base;
  }

  private fetched(id: string | undefined): Base {
    if (!id) return { obstacle: 'The event names no earlier commit. Name one in the input base.' };
    const commit = this.checkout.obtain(id);
    return commit ? { commit } : { obstacle: notFetched(`Commit ${id}`, this.checkout) };
  }
}
