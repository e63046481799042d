import { ProgramOrder, type Section } from '../concurrency/order/program-order.js';
import type { Assertion } from '../ir/unit.js';
import { Flow } from '../program/flow.js';
import type { Dependence } from '../slice/dependence.js';
import { intersection } from '../support/collections.js';
import { assume } from './assume.js';
import { joinHeld } from './locks.js';
import type { Run } from './run.js';
import { writesOf } from './stores.js';
import { joinedThread } from './threads.js';

/** Whether a node of the given kind, of any copy of `assertion`, was reached. */
export function reaches(
  run: Run,
  dependence: Dependence,
  assertion: Assertion,
  kinds: readonly ('check' | 'fail')[],
): boolean {
  const isOfKind = (node: number): boolean => kinds.some((kind) => run.model.graph.nodes[node].step.kind === kind);
  return (dependence.assertionNodes.get(assertion) ?? []).some(
    (node) => isOfKind(node) && run.arrivals[node] !== undefined,
  );
}

/**
 * The order that a finished run has established: which nodes and edges are dead, which stores surely overwrite, which joins
 * surely wait, which locks are surely held. It is valid for the run's slice and for any slice within that.
 */
export function orderAfter(run: Run): ProgramOrder {
  const { graph, memory } = run.model;
  const overwrites = new Map<number, readonly number[]>();
  const joins = new Map<number, number>();
  const onlyEdge = new Map<number, number>();
  const sections = new Map<number, readonly Section[]>();
  for (const node of run.slice) {
    const states = run.arrivals[node];
    if (!states) continue;
    const { step } = graph.nodes[node];
    const held = states.map((state) => state.held).reduce(joinHeld);
    if (held.length > 0) sections.set(node, held);
    if (step.kind === 'branch') {
      const [mayPass, mayFail] = [true, false].map((truth) =>
        states.some((state) => assume(state, step.condition, truth, run)),
      );
      if (mayPass !== mayFail) onlyEdge.set(node, mayPass ? 0 : 1);
    } else if (step.kind === 'store' || step.kind === 'clobber') {
      const replaced = states.map((state): readonly number[] =>
        writesOf(state, node, step, run).flatMap(({ cell, replaces }) =>
          replaces && memory.cells[cell].shared ? cell : [],
        ),
      );
      overwrites.set(node, replaced.reduce(intersection));
    } else if (step.kind === 'join') {
      const [thread, ...others] = states.map((state) => joinedThread(state, node, step, run));
      if (thread !== undefined && others.every((other) => other === thread)) joins.set(node, thread);
    }
  }
  const relays = new Set(graph.nodes.flatMap(({ step }) => (step.kind === 'throw' ? step.relay : [])));
  const flow = new Flow(graph, (node) => run.arrivals[node] !== undefined || relays.has(node), onlyEdge);
  return new ProgramOrder(flow, { overwrites, joins, sections });
}
