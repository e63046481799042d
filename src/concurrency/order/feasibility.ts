import { ensure } from '../../support/collections.js';
import { EventGraph } from './event-graph.js';
import { eventsOf } from './events.js';
import { type Fact, type Facts, keyOfFacts, OUTCOMES } from './facts.js';
import type { StaticOrder } from './program-order.js';
import {
  coherenceRule,
  exclusionRule,
  overwriteRule,
  presentRule,
  programOrderRule,
  type Rule,
  readsFromRule,
} from './rules.js';

/** The rule that showed that no execution has some facts. */
export type Contradiction = 'program order' | 'overwrite' | 'coherence' | 'exclusion';

const GIVEN: readonly Rule[] = [readsFromRule, presentRule, programOrderRule];

const DEDUCED: readonly (readonly [Contradiction, Rule])[] = [
  ['overwrite', overwriteRule],
  ['coherence', coherenceRule],
  ['exclusion', exclusionRule],
];

/** The paper's Algorithm 4: can these loads read from these stores? */
export class Feasibility {
  /** The work done so far, in units of about one transfer function. */
  work = 0;
  private readonly answers = new Map<string, Contradiction | 'none'>();

  /** `isWeak` tells the cells that some access uses with an order weaker than `seq_cst`. */
  constructor(
    private readonly order: StaticOrder,
    private readonly isWeak: (cell: number) => boolean,
  ) {}

  /** Why `present` cannot happen after all of `past`, or undefined if it may. */
  conflictOf(past: Facts, present: Fact): Contradiction | undefined {
    const answer = ensure(
      this.answers,
      `${keyOfFacts(past)} ${present.id}`,
      () => this.decide(past, present) ?? 'none',
    );
    return answer === 'none' ? undefined : answer;
  }

  /**
   * C11 puts the sequentially consistent accesses in one order, and each single cell's accesses in one order, and both
   * agree with happens-before. It promises no order that holds two weak cells at once. So reads are followed for one of
   * those groups, that of the present load, and the other facts count only where they synchronise.
   */
  private decide(past: Facts, present: Fact): Contradiction | undefined {
    const { isWeak, order } = this;
    const isFollowed = (cell: number): boolean => (isWeak(present.cell) ? cell === present.cell : !isWeak(cell));
    const facts = [...past.filter((fact) => fact.synchronises || isFollowed(fact.cell)), present];
    const hasBothOutcomes = ({ reader, cell }: Fact): boolean =>
      cell === OUTCOMES.failed &&
      order.runsOnce(reader) &&
      facts.some((other) => other.reader === reader && other.cell === OUTCOMES.succeeded);
    if (facts.some(hasBothOutcomes)) return 'program order';
    const events = eventsOf(facts, order, isFollowed);
    const graph = new EventGraph(events.events.length);
    this.work += 2 + ((graph.size * graph.size) >> 4);

    for (const rule of GIVEN) rule(graph, events, order);
    if (graph.isCyclic) return 'program order';
    for (let known = -1; known < graph.edgesAdded; ) {
      known = graph.edgesAdded;
      for (const [conflict, rule] of DEDUCED) {
        rule(graph, events, order);
        if (graph.isCyclic) return conflict;
      }
    }
    return undefined;
  }
}
