import type { Decision } from '../engine/checker-types.js';
import { append, ensure, groupBy } from '../support/collections.js';
import { isInterrupted } from '../verdicts/obligation.js';
import type { ValueRange } from '../verdicts/reason.js';
import type { Options } from './options/options.js';
import type { AssertionSite, LinkTarget, Occurrence } from './snapshot.js';
import { type Dispatcher, largestFirst } from './workers/dispatcher.js';
import type { Clock } from './workers/pool.js';
import type { Answers, Failure, Reply } from './workers/tasks.js';

/** The worst decision on a site, and where it was made. */
export interface Judgement {
  readonly site: AssertionSite;
  readonly decision: Decision;
  readonly occurrence: Occurrence;
}

/** Puts questions about assertions to the workers, in one task for each target or each part that it is divided into. */
export class RemoteChecker {
  /** A target that has used up its time is not given more. */
  private readonly timedOut = new Map<string, Failure>();

  constructor(
    private readonly dispatcher: Dispatcher,
    private readonly onProgress: Options['onProgress'],
  ) {}

  async ask<Kind extends keyof Answers>(
    kind: Kind,
    occurrences: readonly Occurrence[],
  ): Promise<(occurrence: Occurrence) => Reply<Answers[Kind]>> {
    const answers = new Map<string, Reply<unknown>>();
    const batches = [...groupBy(occurrences, ({ target }) => target.key).values()].sort(([a], [b]) =>
      largestFirst(a.target, b.target),
    );
    let done = 0;
    const progress = (): void => this.onProgress?.({ stage: 'verifying', done, total: batches.length });
    if (kind === 'decide' && batches.length > 0) progress();
    await Promise.all(
      batches.map(async (batch) => {
        const distinct = [...new Map(batch.map((occurrence) => [nameOf(occurrence), occurrence])).values()];
        distinct.sort((a, b) => a.unit - b.unit || a.index - b.index);
        const [{ target }] = batch;
        const replies = await (kind === 'decide' ? this.decide(target, distinct) : this.run(kind, target, distinct));
        for (const [row, occurrence] of distinct.entries()) answers.set(nameOf(occurrence), replies[row]);
        done++;
        if (kind === 'decide') progress();
      }),
    );
    return (occurrence) => answers.get(nameOf(occurrence)) as Reply<Answers[Kind]>;
  }

  /**
   * One judgement for each of `sites`, which are part of `whole`. Assertions that are decided together share budgets,
   * so each target is asked what it would be asked for the whole, and a part gets the verdicts that the whole would.
   */
  async judge(sites: readonly AssertionSite[], whole: readonly AssertionSite[]): Promise<Judgement[]> {
    const needed = new Set(sites.flatMap((site) => site.occurrences.map(({ target }) => target.key)));
    const occurrences = whole.flatMap((site) => site.occurrences.filter(({ target }) => needed.has(target.key)));
    const answerFor = await this.ask('decide', occurrences);
    return sites.map((site) => {
      const all = site.occurrences.map((occurrence) => ({ occurrence, decision: decisionOf(answerFor(occurrence)) }));
      const worst = all.reduce((a, b) => (severityOf(b.decision) > severityOf(a.decision) ? b : a));
      const ranges = joinRanges(all.map(({ decision }) => decision));
      return { site, occurrence: worst.occurrence, decision: { ...worst.decision, ranges } };
    });
  }

  /** The parts that a program is divided into share its time limit, but fail apart. */
  private async decide(target: LinkTarget, occurrences: readonly Occurrence[]): Promise<Reply<Decision>[]> {
    const clock = { milliseconds: 0 };
    const first = await this.run('decideOrDivide', target, occurrences, clock);
    const replies: Reply<Decision>[] = [];
    const parts = new Map<number, number[]>();
    for (const [row, reply] of first.entries()) {
      if ('failure' in reply) replies[row] = reply;
      else if ('part' in reply.value) append(parts, reply.value.part, row);
      else replies[row] = { value: reply.value };
    }
    await Promise.all(
      [...parts.values()].map(async (rows) => {
        const part = await this.run(
          'decide',
          target,
          rows.map((row) => occurrences[row]),
          clock,
        );
        for (const [index, row] of rows.entries()) replies[row] = part[index];
      }),
    );
    return replies;
  }

  private async run<Kind extends keyof Answers>(
    kind: Kind,
    target: LinkTarget,
    occurrences: readonly Occurrence[],
    clock?: Clock,
  ): Promise<Reply<Answers[Kind]>[]> {
    const failure = this.timedOut.get(target.key);
    if (failure) return occurrences.map(() => ({ failure }));
    const assertions = occurrences.map(({ unit, index }) => [unit, index] as const);
    const reply = await this.dispatcher.send<Answers[Kind][]>(target, { kind, assertions }, clock);
    if ('value' in reply) return reply.value.map((value) => ({ value }));
    if (reply.failure.kind === 'timeout') this.timedOut.set(target.key, reply.failure);
    return occurrences.map(() => reply);
  }
}

function nameOf({ target, unit, index }: Occurrence): string {
  return `${target.key} ${unit} ${index}`;
}

function decisionOf(reply: Reply<Decision>): Decision {
  if ('value' in reply) return reply.value;
  const { kind, message } = reply.failure;
  const reason = { kind, message: `its program was not analysed: ${message}`, places: [] };
  return { verdict: 'unproved', reachable: true, ranges: [], reason };
}

/** A finding outranks an interruption, so that one program's timeout does not hide a proof that another lost. */
function severityOf(decision: Decision): number {
  switch (decision.verdict) {
    case 'violated':
      return 4;
    case 'unproved':
      return isInterrupted(decision) ? 2 : 3;
    case 'proved':
      return decision.reachable ? 1 : 0;
  }
}

/** A range is an invariant only if it covers every target that reaches the assertion. */
function joinRanges(decisions: readonly Decision[]): readonly ValueRange[] {
  const reached = decisions.filter((decision) => decision.reachable);
  if (reached.length <= 1) return reached[0]?.ranges ?? [];
  const values = new Map<string, Set<string>>();
  for (const range of reached.flatMap(({ ranges }) => ranges)) {
    ensure(values, range.name, () => new Set()).add(range.values);
  }
  return [...values]
    .filter(([name]) => reached.every(({ ranges }) => ranges.some((range) => range.name === name)))
    .map(([name, parts]) => ({ name, values: [...parts].join(' or ') }));
}
