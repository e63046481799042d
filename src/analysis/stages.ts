export interface Strategy {
  /** The four columns of the paper's result table. */
  readonly analysis: 'flow-insensitive' | 'flow-sensitive' | 'constrained' | 'full';
  readonly domain: 'auto' | 'interval' | 'octagon';
}

/** One run of the fixpoint. Each function takes the number of nodes in the slice. */
export interface Stage {
  readonly usesOrder: boolean;
  readonly usesOctagons: boolean;
  /** Worth running only on assertions for which no failure has been found. */
  readonly isCostly: boolean;
  suits(size: number): boolean;
  boundFor(size: number): number;
  budgetFor(size: number): number;
  narrowings(size: number): number;
}

/** The sizes of slice up to which more partitions are affordable. */
const SMALL = 600;
const MEDIUM = 3000;
const LARGE = 8000;

const PLAIN: Stage = {
  usesOrder: false,
  usesOctagons: false,
  isCostly: false,
  suits: () => true,
  boundFor: () => 1,
  budgetFor: (size) => Math.min(30_000 + 100 * size, 1_000_000),
  narrowings: (size) => (size <= LARGE ? 3 : 1),
};

function scaledBound(size: number): number {
  if (size <= MEDIUM) return 8;
  return size <= LARGE ? 3 : 1;
}

/** Cheapest first. The first is the paper's Algorithm 2, whose findings the order of the others is built on. */
export function stagesOf({ analysis, domain }: Strategy): Stage[] {
  const inEachDomain = (stage: Stage): Stage[] => {
    if (domain !== 'auto') return [{ ...stage, usesOctagons: domain === 'octagon' }];
    // On a large slice a pass costs about the same in either domain, so only the stronger is run.
    return [
      { ...stage, suits: (size) => stage.suits(size) && size <= LARGE },
      { ...stage, usesOctagons: true },
    ];
  };
  if (analysis === 'flow-insensitive') return inEachDomain(PLAIN);
  const partitioned = { ...PLAIN, usesOrder: analysis !== 'flow-sensitive', boundFor: scaledBound };
  const thorough: Stage = {
    ...partitioned,
    isCostly: true,
    suits: (size) => size <= SMALL,
    boundFor: () => 48,
    budgetFor: () => 400_000,
  };
  return [{ ...PLAIN, narrowings: () => 0 }, ...inEachDomain(partitioned), ...inEachDomain(thorough)];
}
