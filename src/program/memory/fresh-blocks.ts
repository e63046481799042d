import { type Expression, splitAddress, tempsIn } from '../../ir/expression.js';
import { allExpressionsOf, type Graph, type Step, targetOf } from '../graph.js';
import { MAX_FRESH_BLOCK_STEPS } from '../limits.js';
import { type AccessPattern, encloses, regionAt } from './region.js';

/** The temporaries that point into the new block, each with its offset. */
type Aliases = ReadonlyMap<number, number>;

function offsetIn(expression: Expression, aliases: Aliases): number | undefined {
  const { start, bytes } = splitAddress(expression);
  const base = start.kind === 'temp' ? aliases.get(start.id) : undefined;
  return base === undefined ? undefined : base + Number(bytes);
}

/** The edge of a test of the block against null on which the block exists. */
function edgeWithBlock(condition: Expression, aliases: Aliases): number | undefined {
  if (offsetIn(condition, aliases) === 0) return 0;
  if (condition.kind !== 'comparison' || !['==', '!='].includes(condition.operator)) return undefined;
  const [pointer, other] =
    condition.left.kind === 'constant' ? [condition.right, condition.left] : [condition.left, condition.right];
  const isNullTest = offsetIn(pointer, aliases) === 0 && other.kind === 'constant' && other.value === 0n;
  return isNullTest ? Number(condition.operator === '==') : undefined;
}

function mentions(step: Step, aliases: Aliases): boolean {
  return allExpressionsOf(step)
    .flatMap(tempsIn)
    .some((temp) => aliases.has(temp));
}

/**
 * The parts of the block from `allocation` that every path writes before it does anything else with the pointer.
 * No load can find them uninitialised, provided that the pointer is not handed over by a relaxed access.
 */
export function writtenBeforeUse({ nodes }: Graph, allocation: number): AccessPattern[] {
  let common: AccessPattern[] | undefined;
  let steps = 0;
  const finish = (written: readonly AccessPattern[]): void => {
    common = (common ?? written).filter((region) => written.some((other) => encloses(other, region)));
  };

  const follow = (node: number, aliases: Aliases, written: readonly AccessPattern[]): void => {
    const { step, next } = nodes[node];
    const goOn = (to: readonly number[], known = aliases, parts = written): void => {
      for (const successor of to) follow(successor, known, parts);
    };
    const copied = step.kind === 'assign' ? offsetIn(step.value, aliases) : undefined;
    const edge = step.kind === 'branch' ? edgeWithBlock(step.condition, aliases) : undefined;
    const stored =
      step.kind === 'store' && !tempsIn(step.value).some((temp) => aliases.has(temp))
        ? offsetIn(step.access.address, aliases)
        : undefined;
    const leaves = step.kind === 'call' || step.kind === 'throw' || step.kind === 'end';

    if (++steps > MAX_FRESH_BLOCK_STEPS || node === allocation) finish(written);
    else if (step.kind === 'assign' && copied !== undefined) goOn(next, new Map(aliases).set(step.target.id, copied));
    else if (edge !== undefined) goOn([next[edge]]);
    else if (step.kind === 'store' && stored !== undefined)
      goOn(next, aliases, [...written, regionAt(stored, step.access.bit, step.access.type.bits)]);
    else if (leaves || mentions(step, aliases)) finish(written);
    else goOn(next, new Map([...aliases].filter(([temp]) => temp !== targetOf(step)?.id)));
  };

  const { step, next } = nodes[allocation];
  if (step.kind === 'allocate') for (const successor of next) follow(successor, new Map([[step.target.id, 0]]), []);
  return common ?? [];
}
