import { MAX_PARTITIONED_NODES } from '../analysis/limits.js';
import {
  MAX_INVARIANT_NODES,
  narrowingsFor,
  partitionedStepsFor,
  partitionsFor,
  stepsFor,
  THOROUGH,
} from './limits.js';

export interface Strategy {
  /** The four columns of the paper's result table. */
  readonly analysis: 'flow-insensitive' | 'flow-sensitive' | 'constrained' | 'full';
  readonly domain: 'auto' | 'interval' | 'octagon';
}

/** One run of the thread-modular fixpoint. Each function takes the number of nodes in the slice. */
export interface FixpointStage {
  readonly method: 'fixpoint';
  readonly usesOrder: boolean;
  readonly splitsLoads: boolean;
  readonly usesOctagons: boolean;
  readonly usesEquations: boolean;
  /** It differs from an earlier stage only in having more partitions. */
  readonly onlyAddsPartitions: boolean;
  /** A larger slice passes this stage by. */
  readonly maxNodes: number;
  partitions(nodes: number): number;
  steps(nodes: number): number;
  narrowings(nodes: number): number;
}

export type Stage =
  | FixpointStage
  /** The same with affine equalities, and with ghost variables for objects and counters, on a slice that has their writes. */
  | { readonly method: 'invariants'; readonly fixpoint: FixpointStage }
  /** Hands what is open back in parts, for several workers, if it is worth dividing. */
  | { readonly method: 'divide' }
  /** Searches the executions of a small program, which spares the stages after it what that settles. */
  | { readonly method: 'search' }
  /** What a fixpoint over fewer than `minNodes` left passes this stage by. */
  | {
      readonly method: 'local';
      readonly usesOrder: boolean;
      readonly usesOctagons: boolean;
      readonly minNodes: number;
    };

export type Method = Stage['method'];

/** The first stage gets all the assertions, and each later one what is still open. */
export type Stages = readonly [FixpointStage, ...Stage[]];

/** The paper's Algorithm 2: a load joins its sources. */
const FLOW_INSENSITIVE: FixpointStage = {
  method: 'fixpoint',
  usesOrder: false,
  splitsLoads: false,
  usesOctagons: false,
  usesEquations: false,
  onlyAddsPartitions: false,
  maxNodes: Infinity,
  partitions: () => 1,
  steps: stepsFor,
  narrowings: narrowingsFor,
};

/** A first run over a slice, whose order the later ones need more than its values. */
export const FIRST_LOOK: FixpointStage = { ...FLOW_INSENSITIVE, narrowings: () => 0 };

/** Cheapest first. */
export function stagesOf({ analysis, domain }: Strategy): Stages {
  const inEachDomain = (stage: FixpointStage): FixpointStage[] =>
    (domain === 'auto' ? [false, true] : [domain === 'octagon']).map((usesOctagons) => ({ ...stage, usesOctagons }));
  if (analysis === 'flow-insensitive') {
    const [cheapest, ...dearer] = inEachDomain(FLOW_INSENSITIVE);
    return [cheapest, ...dearer, { method: 'search' }];
  }

  const usesOctagons = domain !== 'interval';
  const joined = { ...FLOW_INSENSITIVE, usesOrder: analysis !== 'flow-sensitive', usesOctagons };
  const [partitioned, ...partitionedWithOctagons] = inEachDomain({
    ...joined,
    maxNodes: MAX_PARTITIONED_NODES,
    splitsLoads: true,
    partitions: partitionsFor,
    steps: partitionedStepsFor,
  });
  const withInvariants = { ...joined, usesEquations: true, maxNodes: MAX_INVARIANT_NODES, partitions: partitionsFor };
  const thorough = inEachDomain({
    ...joined,
    onlyAddsPartitions: true,
    maxNodes: THOROUGH.maxNodes,
    splitsLoads: true,
    partitions: () => THOROUGH.partitions,
    steps: () => THOROUGH.steps,
  });
  const local = { method: 'local', usesOrder: joined.usesOrder, usesOctagons, minNodes: 0 } as const;
  return [
    FIRST_LOOK,
    ...(analysis === 'full' ? [{ method: 'divide' } as const] : []),
    partitioned,
    // On a large slice it is cheaper than another fixpoint, and often spares that.
    { ...local, minNodes: MAX_PARTITIONED_NODES + 1 },
    // Partitions can use up the budget on facts that a lock's invariant does not need, so this runs on any slice.
    joined,
    ...partitionedWithOctagons,
    local,
    ...(usesOctagons ? [{ method: 'invariants', fixpoint: withInvariants } as const] : []),
    { method: 'search' },
    ...thorough,
    // Again, where a thorough stage has given it more to go on.
    local,
  ];
}
