import type { Decision } from '../engine/checker-types.js';
import { append, ensure, groupBy } from '../support/collections.js';
import type { ValueRange } from '../verdicts/reason.js';
import type { Options } from './options/options.js';
import type { Occurrence, Site, Target } from './snapshot.js';
import type { Clock, Pool } from './workers/pool.js';
import type { Answers, CheckTask, Failure, Outcome } from './workers/tasks.js';

/** The worst decision on a site, and where it was made. */
export interface Judgement {
  readonly site: Site;
  readonly decision: Decision;
  readonly occurrence: Occurrence;
}

/** Puts questions about assertions to the workers, in one task for each target or each part that it is divided into. */
export class Inquiry {
  /** A target that has used up its time is not given more. */
  private readonly timedOut = new Map<string, Failure>();

  constructor(
    private readonly options: Options,
    private readonly pool: Pool,
  ) {}

  async ask<Kind extends keyof Answers>(
    kind: Kind,
    occurrences: readonly Occurrence[],
  ): Promise<(occurrence: Occurrence) => Outcome<Answers[Kind]>> {
    const answers = new Map<string, Outcome<unknown>>();
    const sizeOf = ([{ target }]: Occurrence[]): number =>
      target.units.reduce((sum, unit) => sum + unit.bytes.length, 0);
    // The largest go first, so that no worker is left with one when the others have finished.
    const batches = [...groupBy(occurrences, ({ target }) => target.key).values()].sort(
      (a, b) => sizeOf(b) - sizeOf(a),
    );
    let done = 0;
    const progress = (): void => this.options.onProgress?.({ stage: 'verifying', done, total: batches.length });
    if (kind === 'decide' && batches.length > 0) progress();
    await Promise.all(
      batches.map(async (batch) => {
        const distinct = [...new Map(batch.map((occurrence) => [nameOf(occurrence), occurrence])).values()];
        distinct.sort((a, b) => a.unit - b.unit || a.index - b.index);
        const [{ target }] = batch;
        const outcomes = await (kind === 'decide' ? this.decide(target, distinct) : this.run(kind, target, distinct));
        for (const [row, occurrence] of distinct.entries()) answers.set(nameOf(occurrence), outcomes[row]);
        done++;
        if (kind === 'decide') progress();
      }),
    );
    return (occurrence) => answers.get(nameOf(occurrence)) as Outcome<Answers[Kind]>;
  }

  /**
   * One judgement for each of `sites`, which are part of `whole`. Assertions that are decided together share budgets,
   * so each target is asked what it would be asked for the whole, and a part gets the verdicts that the whole would.
   */
  async judge(sites: readonly Site[], whole: readonly Site[]): Promise<Judgement[]> {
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
  private async decide(target: Target, occurrences: readonly Occurrence[]): Promise<Outcome<Decision>[]> {
    const clock = { milliseconds: 0 };
    const first = await this.run('decideOrDivide', target, occurrences, clock);
    const outcomes: Outcome<Decision>[] = [];
    const parts = new Map<number, number[]>();
    for (const [row, outcome] of first.entries()) {
      if ('failure' in outcome) outcomes[row] = outcome;
      else if ('part' in outcome.value) append(parts, outcome.value.part, row);
      else outcomes[row] = { value: outcome.value };
    }
    await Promise.all(
      [...parts.values()].map(async (rows) => {
        const part = await this.run(
          'decide',
          target,
          rows.map((row) => occurrences[row]),
          clock,
        );
        for (const [index, row] of rows.entries()) outcomes[row] = part[index];
      }),
    );
    return outcomes;
  }

  private async run<Kind extends keyof Answers>(
    kind: Kind,
    { key, units }: Target,
    occurrences: readonly Occurrence[],
    clock?: Clock,
  ): Promise<Outcome<Answers[Kind]>[]> {
    const failure = this.timedOut.get(key);
    if (failure) return occurrences.map(() => ({ failure }));
    const task: CheckTask = {
      kind,
      key,
      units: units.map((unit) => ({ key: unit.key, bytes: unit.bytes })),
      assertions: occurrences.map(({ unit, index }) => [unit, index]),
      options: { analysis: this.options.analysis, domain: this.options.domain },
    };
    const outcome = await this.pool.run<Answers[Kind][]>(task, this.options.timeout, clock);
    if ('value' in outcome) return outcome.value.map((value) => ({ value }));
    if (outcome.failure.kind === 'timeout') this.timedOut.set(key, outcome.failure);
    return occurrences.map(() => outcome);
  }
}

/** Whether the analysis did not get to say anything, which tells nothing about the program. */
export function isInterrupted(decision: Decision): boolean {
  return decision.verdict === 'unproved' && (decision.reason.kind === 'timeout' || decision.reason.kind === 'crashed');
}

function nameOf({ target, unit, index }: Occurrence): string {
  return `${target.key} ${unit} ${index}`;
}

function decisionOf(outcome: Outcome<Decision>): Decision {
  if ('value' in outcome) return outcome.value;
  const { kind, message } = outcome.failure;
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
