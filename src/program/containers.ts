import { type Expression, tempsIn, walk } from '../ir/expression.js';
import { expressionsOf, type Graph } from './graph.js';

/**
 * Tells the distances by which a program may step back from a member to its struct, as `container_of` does.
 * Doing so from null is undefined, but loops rely on stepping forward again to give null.
 */
export function containerDistancesIn({ nodes }: Graph): (bytes: bigint) => boolean {
  const distances = new Set<bigint>();
  let hasUnknown = false;
  const add = (part: Expression): void => {
    if (part.kind !== 'offset') return;
    if (part.index.kind === 'constant') distances.add(-part.index.value * BigInt(part.scale));
    else hasUnknown ||= part.scale < 0 && tempsIn(part.index).length === 0;
  };
  for (const { step } of nodes) for (const expression of expressionsOf(step)) walk(expression, add);
  // A step of one byte is the common `p--`.
  return (bytes) => bytes > 1n && (hasUnknown || distances.has(bytes));
}
