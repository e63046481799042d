import type { Section } from '../../concurrency/locks.js';
import { ProgramOrder } from '../../concurrency/order/program-order.js';
import type { Assertion } from '../../ir/unit.js';
import { Flow } from '../../program/flow.js';
import type { Dependence } from '../../slice/dependence.js';
import { intersection } from '../../support/collections.js';
import type { Held } from '../locks/holds.js';
import { joinHeld } from '../locks/holds.js';
import type { State } from '../state.js';
import { assume } from '../transfer/assume.js';
import { writesOf } from '../transfer/stores.js';
import { joinedThread } from '../transfer/threads.js';
import type { AnalysisContext } from './context.js';

/** The states on arrival at some nodes. */
export type Arrivals = ReadonlyMap<number, readonly State[]>;

/** Whether a node of the given kind, of any copy of `assertion`, was reached. */
export function reaches(
  context: AnalysisContext,
  dependence: Dependence,
  assertion: Assertion,
  kinds: readonly ('check' | 'fail')[],
): boolean {
  const isOfKind = (node: number): boolean => kinds.some((kind) => context.model.graph.nodes[node].step.kind === kind);
  return (dependence.assertionNodes.get(assertion) ?? []).some(
    (node) => isOfKind(node) && context.arrivals[node] !== undefined,
  );
}

/** The locks that a finished run found to be held whenever `node` runs. */
export function heldAt({ arrivals }: AnalysisContext, node: number): readonly Held[] {
  return arrivals[node]?.map((state) => state.held).reduce(joinHeld) ?? [];
}

/**
 * The order that a finished run has established: which nodes and edges are dead, which stores surely overwrite, which joins
 * surely wait, which locks are surely held. It is valid for the run's slice and for any slice within that.
 */
export function orderAfter(context: AnalysisContext): ProgramOrder {
  const { graph, memory } = context.model;
  const overwrites = new Map<number, readonly number[]>();
  const joins = new Map<number, number>();
  const onlyEdge = new Map<number, number>();
  const sections = new Map<number, readonly Section[]>();
  for (const node of context.slice) {
    const states = context.arrivals[node];
    if (!states) continue;
    const { step } = graph.nodes[node];
    const held = heldAt(context, node);
    if (held.length > 0) sections.set(node, held);
    if (step.kind === 'branch') {
      const [mayPass, mayFail] = [true, false].map((truth) =>
        states.some((state) => assume(state, step.condition, truth, context)),
      );
      if (mayPass !== mayFail) onlyEdge.set(node, mayPass ? 0 : 1);
    } else if (step.kind === 'store' || step.kind === 'clobber') {
      const replaced = states.map((state): readonly number[] =>
        writesOf(state, node, step, context).flatMap(({ cell, replaces }) =>
          replaces && memory.cells[cell].shared ? cell : [],
        ),
      );
      overwrites.set(node, replaced.reduce(intersection));
    } else if (step.kind === 'join') {
      const [thread, ...others] = states.map((state) => joinedThread(state, node, step, context));
      if (thread !== undefined && others.every((other) => other === thread)) joins.set(node, thread);
    }
  }
  const relays = new Set(graph.nodes.flatMap(({ step }) => (step.kind === 'throw' ? step.relay : [])));
  const flow = new Flow(graph, (node) => context.arrivals[node] !== undefined || relays.has(node), onlyEdge);
  return new ProgramOrder(flow, { overwrites, joins, sections });
}
