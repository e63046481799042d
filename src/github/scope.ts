import { UsageError } from '../verify/options/usage-error.js';
import type { WorkflowEvent } from './event.js';
import { type Base, BaseFinder, notFetched } from './git/base.js';
import type { Checkout, Commit } from './git/checkout.js';
import type { Inputs } from './inputs.js';
import type { Api } from './rest/api.js';

export interface RunScope {
  /** The commit to compare with. Without one, everything is analysed. */
  readonly base?: string;
  /** Where the change that the event is about started, which the `base` input may contradict. */
  readonly eventBase?: string;
  /** Why everything is analysed although a comparison was wanted, and what to change. */
  readonly obstacle?: string;
}

export interface RunSetting {
  readonly event: WorkflowEvent;
  readonly checkout: Checkout;
  readonly head: Commit | undefined;
  readonly api: Api | undefined;
}

/** By default a proposed change gets its touched assertions, and a branch gets all. */
export async function chooseScope(inputs: Inputs, { event, checkout, head, api }: RunSetting): Promise<RunScope> {
  const revision = inputs.options.base;
  const proposed = event.kind === 'pull-request' || event.kind === 'merge-queue';
  if (inputs.scope === 'all' || (inputs.scope === 'auto' && !proposed && !revision)) return {};
  if (!head) return { obstacle: checkout.describeFault() };

  const finder = new BaseFinder(checkout, head, api);
  const ofEvent = await finder.ofEvent(event);
  let base: Base = ofEvent;
  if (revision) {
    const commit = checkout.obtain(revision);
    if (!commit) {
      throw new UsageError(
        `The input base is '${revision}', which is not in the checkout and could not be fetched ` +
          `(${checkout.lastError}). Give a branch or a full commit id, or check out with fetch-depth: 0.`,
      );
    }
    base = await finder.sharedWith(commit);
  }
  if (base.commit === undefined) return { obstacle: base.obstacle };
  if (!checkout.obtainFilesOf(base.commit)) return { obstacle: notFetched("The base's files", checkout) };
  return { base: base.commit, eventBase: ofEvent.commit };
}
