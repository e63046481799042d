export interface Strategy {
  /** The four columns of the paper's result table. */
  readonly analysis: 'flow-insensitive' | 'flow-sensitive' | 'constrained' | 'full';
  readonly domain: 'auto' | 'interval' | 'octagon';
}

/** One run of the fixpoint. */
export interface Stage {
  readonly usesOrder: boolean;
  readonly usesOctagons: boolean;
  /** The partitions to keep at a node, for a slice of so many nodes. */
  boundFor(size: number): number;
  /** The stage is skipped for a slice with more nodes. */
  readonly largestSlice: number;
  readonly budget: number;
}

const BUDGET = 3_000_000;

function scaledBound(size: number): number {
  if (size <= 3000) return 8;
  return size <= 8000 ? 3 : 1;
}

/** Cheapest first. The first is the paper's Algorithm 2, whose findings the order of the others is built on. */
export function stagesOf({ analysis, domain }: Strategy): Stage[] {
  const usesOctagons = domain === 'octagon';
  const first: Stage = { usesOrder: false, usesOctagons, boundFor: () => 1, largestSlice: Infinity, budget: BUDGET };
  const usesOrder = analysis === 'constrained' || analysis === 'full';
  const stages = analysis === 'flow-insensitive' ? [first] : [first, { ...first, usesOrder, boundFor: scaledBound }];
  if (domain === 'auto') stages.push({ ...stages[stages.length - 1], usesOctagons: true });
  if (analysis === 'flow-insensitive') return stages;
  const thorough = { usesOrder, boundFor: () => 48, largestSlice: 600, budget: BUDGET / 3 };
  return [
    ...stages,
    { ...thorough, usesOctagons },
    ...(domain === 'auto' ? [{ ...thorough, usesOctagons: true }] : []),
  ];
}
