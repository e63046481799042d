import type { Decision, Finding } from '../../engine/checker-types.js';
import { withFinding } from '../../engine/findings.js';
import type { ProgramSize } from '../../engine/sizes.js';
import { append } from '../../support/collections.js';
import { type LinkTarget, type Occurrence, sizeOf } from '../snapshot.js';
import type { Dispatcher } from '../workers/dispatcher.js';
import type { Clock } from '../workers/pool.js';
import type { Answers, Failure, Reply } from '../workers/tasks.js';

/** Has the workers decide the assertions of one target. Unless it is small, its proofs and its search run and fail apart. */
export class TargetChecker {
  private readonly size: ProgramSize;
  /** A target whose analysis has used up its time is not given more. */
  private timeout: Failure | undefined;

  constructor(
    private readonly target: LinkTarget,
    private readonly dispatcher: Pick<Dispatcher, 'send'>,
  ) {
    this.size = sizeOf(target);
  }

  /** Assertions that are analysed or searched for together share budgets, so that is always done for all of them. */
  async decide(wanted: readonly Occurrence[]): Promise<Decision[]> {
    const all = this.beside(wanted);
    const proving = this.prove(this.size === 'large' ? wanted : all);
    const searching = this.search(this.size === 'small' ? [] : all);
    const proofs = await proving;
    // A search that can add nothing is not waited for.
    const isSettled = this.size === 'medium' && [...proofs.values()].every(({ verdict }) => verdict === 'proved');
    const findings = isSettled ? undefined : await searching;
    return wanted.map((occurrence) => {
      const [decision, reply] = [proofs.get(occurrence) as Decision, findings?.get(occurrence)];
      if (!reply || 'value' in reply) return withFinding(decision, reply?.value);
      // Had the search ended, it might have shown a violation, so this must not pass for a finished verdict.
      return decision.verdict === 'proved' ? decision : decisionOf(reply);
    });
  }

  /** In a large program each does, unless the search, which any edit may affect, has more to say. */
  async followFingerprints(wanted: readonly Occurrence[]): Promise<boolean[]> {
    if (this.size !== 'large') return wanted.map(() => false);
    const findings = await this.search(this.beside(wanted));
    return wanted.map((occurrence) => {
      const reply = findings.get(occurrence) as Reply<Finding | undefined>;
      return 'value' in reply && (reply.value === undefined || reply.value.kind === 'invented');
    });
  }

  async ask<Kind extends keyof Answers>(
    kind: Kind,
    occurrences: readonly Occurrence[],
    clock?: Clock,
  ): Promise<Reply<Answers[Kind]>[]> {
    const { timeout } = this;
    const needsGraph = kind !== 'search';
    if (timeout && needsGraph) return occurrences.map(() => ({ failure: timeout }));
    const assertions = occurrences.map(({ unit, index }) => [unit, index] as const);
    const reply = await this.dispatcher.send<Answers[Kind][]>(this.target, { kind, assertions }, clock);
    if ('value' in reply) return reply.value.map((value) => ({ value }));
    const { failure, early = new Map() } = reply;
    if (failure.kind === 'timeout' && needsGraph) this.timeout = failure;
    return occurrences.map((_, row) => (early.has(row) ? { value: early.get(row) } : { failure }));
  }

  /** The parts that a program is divided into share its time limit, but fail apart. */
  private async prove(occurrences: readonly Occurrence[]): Promise<Map<Occurrence, Decision>> {
    const clock = { milliseconds: 0 };
    const decisions = new Map<Occurrence, Decision>();
    const parts = new Map<number, Occurrence[]>();
    for (const [row, reply] of (await this.ask('prove-or-divide', occurrences, clock)).entries()) {
      if ('value' in reply && 'part' in reply.value) append(parts, reply.value.part, occurrences[row]);
      else decisions.set(occurrences[row], decisionOf(reply as Reply<Decision>));
    }
    await Promise.all(
      [...parts.values()].map(async (part) => {
        for (const [row, reply] of (await this.ask('prove', part, clock)).entries())
          decisions.set(part[row], decisionOf(reply));
      }),
    );
    return decisions;
  }

  private async search(occurrences: readonly Occurrence[]): Promise<Map<Occurrence, Reply<Finding | undefined>>> {
    const replies = occurrences.length > 0 ? await this.ask('search', occurrences) : [];
    return new Map(replies.map((reply, row) => [occurrences[row], reply]));
  }

  /** `wanted`, and the other assertions that their targets own, in order. */
  private beside(wanted: readonly Occurrence[]): Occurrence[] {
    const owned = new Set(
      [...new Set(wanted.map(({ target }) => target))].flatMap((target) => target.owned.map(({ key }) => key)),
    );
    const given = new Map(wanted.map((occurrence) => [`${occurrence.unit} ${occurrence.index}`, occurrence]));
    const { target } = this;
    return target.units.flatMap(({ key, assertions }, unit) =>
      owned.has(key) ? assertions.map((_, index) => given.get(`${unit} ${index}`) ?? { target, unit, index }) : [],
    );
  }
}

export function decisionOf(reply: Reply<Decision>): Decision {
  if ('value' in reply) return reply.value;
  const { kind, message } = reply.failure;
  const reason = { kind, message: `its program was not analysed: ${message}`, places: [] };
  return { verdict: 'unproved', reachable: true, ranges: [], reason };
}
