import { type Expression, splitAddress, walk } from '../../ir/expression.js';
import { reachableFrom } from '../../support/components.js';
import { allExpressionsOf, type Graph, isDeclaration, type Step } from '../graph.js';
import { MAX_FRESH_LOCAL_NODES } from '../limits.js';
import { type AccessPattern, encloses, overlaps, regionAt } from './region.js';

function offsetIn(expression: Expression, object: number): number | undefined {
  const { start, bytes } = splitAddress(expression);
  return start.kind === 'address' && start.index === object ? Number(bytes) : undefined;
}

function mentions(expressions: readonly Expression[], object: number): boolean {
  let found = false;
  for (const expression of expressions) {
    walk(expression, (part) => {
      found ||= part.kind === 'address' && part.index === object;
    });
  }
  return found;
}

/** What a step does to `region` of the local `object`, while its address has gone nowhere. */
function effectOn(step: Step, object: number, region: AccessPattern): 'writes' | 'uses' | 'none' {
  if (isDeclaration(step) || !mentions(allExpressionsOf(step), object)) return 'none';
  const offset = 'access' in step ? offsetIn(step.access.address, object) : undefined;
  if (!('access' in step) || offset === undefined) return 'uses';
  const touched = regionAt(offset, step.access.bit, step.access.type.bits);
  if (step.kind === 'load') return overlaps(touched, region) ? 'uses' : 'none';
  return mentions([step.value], object) ? 'uses' : encloses(touched, region) ? 'writes' : 'none';
}

/**
 * Whether every lifetime of a local has `region` written before it is read or its address is taken. A lifetime starts
 * at the function's entry, and again at each of `declarations`.
 */
export function isWrittenBeforeUse(
  graph: Graph,
  object: number,
  region: AccessPattern,
  declarations: readonly number[],
  setsJumps: boolean,
): boolean {
  const { nodes, objects } = graph;
  const { owner } = objects[object];
  if (owner === undefined) return false;
  if (setsJumps && declarations.some((node) => mayBeJumpedOutOf(graph, owner, node))) return false;
  const unwritten = new Set([owner, ...declarations]);
  for (const node of unwritten) {
    const effect = effectOn(nodes[node].step, object, region);
    if (effect === 'uses' || unwritten.size > MAX_FRESH_LOCAL_NODES) return false;
    if (effect === 'none') for (const next of nodes[node].next) unwritten.add(next);
  }
  return true;
}

/**
 * Whether one call may pass a declaration again, by a loop or a jump, after a `setjmp` that follows it. A `longjmp` to
 * that would then skip what lies between them.
 */
function mayBeJumpedOutOf({ nodes }: Graph, entry: number, declaration: number): boolean {
  const after = (starts: readonly number[]): Set<number> =>
    reachableFrom(starts, (node) => nodes[node].next.filter((next) => next !== entry));
  const catchesIn = (reached: ReadonlySet<number>): number[] =>
    [...reached].filter((node) => nodes[node].step.kind === 'catch');
  const later = after(nodes[declaration].next);
  return catchesIn(later).length > 0 && (later.has(declaration) || after(catchesIn(after([entry]))).has(declaration));
}
