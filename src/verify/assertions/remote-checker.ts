import type { Decision } from '../../engine/checker-types.js';
import { groupBy } from '../../support/collections.js';
import type { Options } from '../options/options.js';
import type { AssertionSite, Occurrence } from '../snapshot.js';
import { type Dispatcher, largestFirst } from '../workers/dispatcher.js';
import type { Answers, Reply } from '../workers/tasks.js';
import { type Judgement, judgementOf } from './judgement.js';
import { decisionOf, TargetChecker } from './target-checker.js';

/** Puts questions about the assertions of any targets to the workers. */
export class RemoteChecker {
  private readonly targets = new Map<string, TargetChecker>();

  constructor(
    private readonly dispatcher: Pick<Dispatcher, 'send'>,
    private readonly onProgress?: Options['onProgress'],
  ) {}

  ask<Kind extends 'fingerprint' | 'slice' | 'explain'>(
    kind: Kind,
    occurrences: readonly Occurrence[],
  ): Promise<(occurrence: Occurrence) => Reply<Answers[Kind]>> {
    return this.inEachTarget(occurrences, (checker, own) => checker.ask(kind, own));
  }

  /** For each of `sites`, the judgement that a full run gives. */
  async judge(sites: readonly AssertionSite[]): Promise<Judgement[]> {
    const total = new Set(occurrencesOf(sites).map(({ target }) => target.key)).size;
    let done = 0;
    if (total > 0) this.onProgress?.({ stage: 'verifying', done, total });
    const decisionAt = await this.inEachTarget(occurrencesOf(sites), async (checker, own) => {
      const decisions = await checker.decide(own);
      this.onProgress?.({ stage: 'verifying', done: ++done, total });
      return decisions;
    });
    return sites.map((site) => judgementOf(site, decisionAt));
  }

  /** The same, but `sites` share their budgets with no others. */
  async judgeApart(sites: readonly AssertionSite[]): Promise<Judgement[]> {
    const replyAt = await this.inEachTarget(occurrencesOf(sites), (checker, own) => checker.ask('decide', own));
    return sites.map((site) => judgementOf(site, (occurrence): Decision => decisionOf(replyAt(occurrence))));
  }

  /** Whether an occurrence has its verdict from its fingerprint alone. */
  followsFingerprint(occurrences: readonly Occurrence[]): Promise<(occurrence: Occurrence) => boolean> {
    return this.inEachTarget(occurrences, (checker, own) => checker.followFingerprints(own));
  }

  private async inEachTarget<Answer>(
    occurrences: readonly Occurrence[],
    answer: (checker: TargetChecker, own: readonly Occurrence[]) => Promise<readonly Answer[]>,
  ): Promise<(occurrence: Occurrence) => Answer> {
    const answers = new Map<string, Answer>();
    const batches = [...groupBy(occurrences, ({ target }) => target.key).values()];
    await Promise.all(
      batches
        .sort(([a], [b]) => largestFirst(a.target, b.target))
        .map(async (batch) => {
          const own = [...new Map(batch.map((occurrence) => [nameOf(occurrence), occurrence])).values()];
          own.sort((a, b) => a.unit - b.unit || a.index - b.index);
          const [{ target }] = own;
          const checker = this.targets.get(target.key) ?? new TargetChecker(target, this.dispatcher);
          this.targets.set(target.key, checker);
          for (const [row, each] of (await answer(checker, own)).entries()) answers.set(nameOf(own[row]), each);
        }),
    );
    return (occurrence) => answers.get(nameOf(occurrence)) as Answer;
  }
}

function occurrencesOf(sites: readonly AssertionSite[]): Occurrence[] {
  return sites.flatMap((site) => site.occurrences);
}

function nameOf({ target, unit, index }: Occurrence): string {
  return `${target.key} ${unit} ${index}`;
}
