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
export const LARGE = 8000;

const PLAIN: Stage = {
  usesOrder: false,
  usesOctagons: false,
  isCostly: false,
  suits: () => true,
  boundFor: () => 1,
  budgetFor: (size) => Math.min(30_000 + 100 * size, 1_000_000),
  narrowings: (size) => (size <= LARGE ? 3 : 1),
};

/** Cheapest first. The first is the paper's Algorithm 2, whose findings the order of the others is built on. */
export function stagesOf({ analysis, domain }: Strategy): Stage[] {
  const inDomains = (stage: Stage): Stage[] =>
    (domain === 'auto' ? [false, true] : [domain === 'octagon']).map((usesOctagons) => ({ ...stage, usesOctagons }));
  if (analysis === 'flow-insensitive') return inDomains(PLAIN);

  const usesOrder = analysis !== 'flow-sensitive';
  const joined: Stage = { ...PLAIN, usesOrder, usesOctagons: domain !== 'interval' };
  const [cheaper, ...dearer] = inDomains({
    ...PLAIN,
    usesOrder,
    suits: (size) => size <= LARGE,
    boundFor: (size) => (size <= MEDIUM ? 8 : 3),
  });
  const thorough = inDomains({
    ...PLAIN,
    usesOrder,
    isCostly: true,
    suits: (size) => size <= SMALL,
    boundFor: () => 48,
    budgetFor: () => 400_000,
  });
  // Partitions can use up the budget on facts that a lock's invariant does not need, so `joined` runs on any slice.
  return [{ ...PLAIN, narrowings: () => 0 }, cheaper, joined, ...dearer, ...thorough];
}
