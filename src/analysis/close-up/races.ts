import type { Expression } from '../../ir/expression.js';
import type { Step } from '../../program/graph.js';
import { ensure } from '../../support/collections.js';
import { type Guard, keyOfGuards, rivalOf } from '../locks.js';
import type { Extent } from './places.js';
import type { Survey } from './survey.js';

/** For each write that may race, the locks that it is made under. */
export type Rivals = readonly (readonly Guard[])[];

const UNGUARDED: Rivals = [[]];

function valuesHandedOn(step: Step): readonly Expression[] {
  if (step.kind === 'store') return [step.value];
  if (step.kind === 'keep') return step.values;
  return step.kind === 'call' || step.kind === 'spawn' ? step.arguments : [];
}

/** Tells when another thread may change memory that a close-up follows. */
export class Races {
  private readonly handedOn = new Map<number, ReadonlySet<number>>();

  constructor(private readonly survey: Survey) {}

  /** The writes to `extent` that may come between two of `accesses`, which are of one thread. */
  rivalsOf({ targets, writers }: Extent, accesses: readonly number[]): Rivals {
    const { survey } = this;
    const { order, flow, model } = survey.run;
    const { nodes } = model.graph;
    if (!targets.some(({ object }) => model.memory.sharing[object].shared)) return [];
    const { thread } = nodes[accesses[0]];
    const isApart = (store: number): boolean =>
      order !== undefined &&
      survey.isSeen(store) &&
      (accesses.every((access) => order.mustPrecede(store, access)) ||
        accesses.every((access) => order.mustPrecede(access, store)));

    const rivals = new Map<string, readonly Guard[]>();
    for (const store of writers) {
      const guards = survey.guardsAt(store);
      const key = keyOfGuards(guards);
      if (rivals.has(key) || (nodes[store].thread === thread && flow.isSingle(thread)) || isApart(store)) continue;
      if (guards.length === 0) return UNGUARDED;
      rivals.set(key, guards);
    }
    return [...rivals.values()];
  }

  /** Whether one of `rivals` may run when the thread is about to run `node`. */
  isExposedAt(node: number, rivals: Rivals): boolean {
    const held = this.survey.guardsAt(node);
    return !rivals.every((guards) => guards.some((guard) => rivalOf(held, guard)));
  }

  /** Whether `node` may put an address of `object` where another thread can find it. */
  mayPublish(node: number, object: number): boolean {
    const { graph, memory } = this.survey.run.model;
    const { step } = graph.nodes[node];
    const values = valuesHandedOn(step);
    return (
      values.length > 0 && ensure(this.handedOn, node, () => new Set(values.flatMap(memory.pointeesOf))).has(object)
    );
  }
}
