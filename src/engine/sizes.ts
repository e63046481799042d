import type { Unit } from '../ir/unit.js';

/**
 * Which methods a program can afford.
 *
 * | Size | Proofs | The search | An edit touches an assertion through |
 * |---|---|---|---|
 * | `small` | on slices of the whole | among them, on the slices that stay open | its slice |
 * | `medium` | on slices of the whole | beside them | its excerpt |
 * | `large` | on excerpts | beside them | its excerpt |
 */
export type ProgramSize = 'small' | 'medium' | 'large';

/** Beyond this, the slice of an assertion is most of its program, and so narrows neither a search nor a change. */
const LARGEST_SMALL = 4000;

/** Beyond this, the graph of all threads takes minutes and gigabytes to build. */
const LARGEST_MEDIUM = 60_000;

/** The excerpts in one task, which then takes a second or two. */
export const EXCERPTS_IN_PART = 32;

export function instructionsIn({ symbols }: Unit): number {
  return symbols.reduce(
    (sum, { definition }) => sum + (definition?.kind === 'function' ? definition.nodes.length : 0),
    0,
  );
}

/** From the instructions in each unit. */
export function programSize(instructions: readonly number[]): ProgramSize {
  const total = instructions.reduce((sum, count) => sum + count, 0);
  return total <= LARGEST_SMALL ? 'small' : total <= LARGEST_MEDIUM ? 'medium' : 'large';
}
