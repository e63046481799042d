import { type Expression, tempsIn, walk } from '../../ir/expression.js';
import { expressionsOf, type Graph } from '../graph.js';

/** A step back by one byte, or by a number of bytes that is computed. */
function isOddStepBack(pointer: Expression): boolean {
  if (pointer.kind === 'convert') return isOddStepBack(pointer.operand);
  if (pointer.kind === 'arithmetic')
    return pointer.operator === '-' && (pointer.right.kind !== 'constant' || pointer.right.value === 1n);
  if (pointer.kind !== 'offset') return false;
  return pointer.index.kind === 'constant' ? pointer.index.value * BigInt(pointer.scale) === -1n : pointer.scale === -1;
}

/**
 * Tells the distances by which a program may step back from a member to its struct, as `container_of` does.
 * Doing so from null is undefined, but loops rely on stepping forward again to give null.
 */
export function containerDistancesIn({ nodes, pointerBits }: Graph): (bytes: bigint) => boolean {
  const [distances, subtracted] = [new Set<bigint>(), new Set<bigint>()];
  let [hasUnknown, hasCasts, mayBeAny] = [false, false, false];
  const add = (part: Expression): void => {
    if (part.kind === 'offset' && part.index.kind === 'constant')
      distances.add(BigInt.asIntN(pointerBits, -part.index.value * BigInt(part.scale)));
    else if (part.kind === 'offset')
      hasUnknown ||= part.scale === -1 || (part.scale < 0 && tempsIn(part.index).length === 0);
    else if (part.kind === 'array') mayBeAny ||= part.isCast === true && isOddStepBack(part.pointer);
    else if (part.kind === 'convert') hasCasts ||= part.type.kind === 'pointer' && part.operand.type.kind !== 'pointer';
    else if (part.kind === 'arithmetic' && part.operator === '-' && part.right.kind === 'constant')
      subtracted.add(part.right.value);
  };
  for (const { step } of nodes) for (const expression of expressionsOf(step)) walk(expression, add);
  // The step may also be taken on an integer that then becomes a pointer.
  if (hasCasts) for (const bytes of subtracted) distances.add(bytes);
  // A step of one byte is the common `p--`, and 0 stands for a step that is not a constant.
  return (bytes) => mayBeAny || (bytes > 1n && (hasUnknown || distances.has(bytes)));
}
