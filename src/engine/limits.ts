import { MAX_PARTITIONED_NODES } from '../analysis/limits.js';

// What each method may spend. Budgets count steps and not time, so that a run always gives the same verdicts.

/** The steps of one fixpoint: about a hundred visits to each node of its slice, and a few seconds at most. */
export function stepsFor(nodes: number): number {
  return Math.min(30_000 + 100 * nodes, 1_000_000);
}

/** Partitions that lead to a proof do so early: on the paper's and Goblint's programs, within the first 30,000 steps. */
export function partitionedStepsFor(nodes: number): number {
  return 30_000 + 40 * nodes;
}

/** Each round of narrowing analyses every thread again, which a large slice affords once. */
export function narrowingsFor(nodes: number): number {
  return nodes <= MAX_PARTITIONED_NODES ? 3 : 1;
}

/** Every partition multiplies the work at a node, so a larger slice keeps fewer. */
export function partitionsFor(nodes: number): number {
  return nodes <= 3000 ? 8 : 3;
}

/** Protocols such as Peterson's need dozens of partitions, and are short. */
export const THOROUGH = { maxNodes: 600, partitions: 48, steps: 400_000 };

/** Invariants take two more runs, on a slice with all the writes to some structs. On larger ones that doubled the time for under 1% more proofs. */
export const MAX_INVARIANT_NODES = 8000;

/** A slice with this share of the nodes of one that spent its steps would spend them too. */
export const SIMILAR_SLICE = 0.9;
