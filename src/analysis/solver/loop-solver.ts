import type { Element, Loop } from '../../support/loops.js';
import { MAX_RESTARTED_HEIGHT } from '../limits.js';
import type { State } from '../state.js';

type States = readonly State[];

/** The states at the head of a loop, while it is being stabilised. */
export interface LoopHead {
  states(): States;
  /** What comes back after a round. */
  returning(): States;
  /** Joins or widens by `incoming`, and tells whether that added anything. */
  absorb(incoming: States): boolean;
  /** Ends the ascent, whose last round brought back `returned`. Gives the states for a narrowing round, if one may gain. */
  finish(returned: States): States | undefined;
}

/** The dataflow equations of one graph. */
export interface Equations {
  /** The solution is no longer wanted. */
  isAbandoned(): boolean;
  arrivingAt(node: number): States;
  visit(node: number, arriving: States): void;
  /** Undefined if the loop is stable already. With `restarts`, what earlier entries found may be forgotten. */
  enter(loop: Loop, restarts: boolean): LoopHead | undefined;
}

/** Bourdoncle's recursive strategy over a weak topological order: each loop is widened until stable, then narrowed once. */
export function solveInOrder(elements: readonly Element[], equations: Equations): void {
  for (const element of elements) {
    if (equations.isAbandoned()) return;
    if (typeof element === 'number') equations.visit(element, equations.arrivingAt(element));
    else stabilise(element, equations);
  }
}

function stabilise(loop: Loop, equations: Equations): void {
  const head = equations.enter(loop, loop.height <= MAX_RESTARTED_HEIGHT);
  if (!head) return;
  const round = (states: States): States => {
    equations.visit(loop.head, states);
    solveInOrder(loop.body, equations);
    return head.returning();
  };
  let returned = round(head.states());
  while (!equations.isAbandoned() && head.absorb(returned)) returned = round(head.states());
  const narrowed = head.finish(returned);
  if (narrowed) round(narrowed);
}
