import type { Expression } from '../../ir/expression.js';
import type { Flow } from '../../program/flow.js';
import { targetOf } from '../../program/graph.js';
import { reachableFrom } from '../../support/components.js';
import { type Loop, loopsIn } from '../../support/loops.js';

/** `for (counter = start; counter < limit; counter++)`, whose test fails by its second edge. */
export interface CountedLoop {
  readonly loop: Loop;
  readonly test: number;
  readonly counter: number;
  /** The limit, without its conversions. */
  readonly limit: Expression;
  /** Equal for two loops that run equally often if their limits are equal. */
  readonly shape: string;
}

function withoutConversions(expression: Expression): { operand: Expression; types: string } {
  const type = `${expression.type.bits}${expression.type.signed}`;
  if (expression.kind !== 'convert') return { operand: expression, types: type };
  const { operand, types } = withoutConversions(expression.operand);
  return { operand, types: `${types} ${type}` };
}

/** The nodes that a thread may run after `start` and up to the first of `ends`, which are included. */
export function nodesAfter(flow: Flow, start: number, ends: readonly number[]): Set<number> {
  return reachableFrom(flow.successors(start), (node) => (ends.includes(node) ? [] : flow.successors(node)));
}

/** The nodes of `loop` that one round may run after `start` and up to the first of `ends`. */
export function roundAfter(flow: Flow, loop: Loop, start: number, ends: readonly number[]): Set<number> {
  const inside = (node: number): number[] => flow.graph.nodes[node].next.filter((next) => loop.members.has(next));
  return reachableFrom(inside(start), (node) => (ends.includes(node) ? [] : inside(node)));
}

/** Whether `node` runs at most once for each time that `test` passes. */
export function runsOncePerRound(flow: Flow, loop: Loop, test: number, node: number): boolean {
  const isBeforeTest =
    loop.head !== test && (loop.head === node || roundAfter(flow, loop, loop.head, [test]).has(node));
  return !isBeforeTest && !loopsIn(loop.body).some((inner) => inner.members.has(node));
}

function startOf(flow: Flow, loop: Loop, counter: number): bigint | undefined {
  const outside = (node: number): number[] => flow.predecessors(node).filter((earlier) => !loop.members.has(earlier));
  if ([...loop.members].some((node) => node !== loop.head && outside(node).length > 0)) return undefined;
  for (let before = outside(loop.head); before.length === 1; before = outside(before[0])) {
    const { step } = flow.graph.nodes[before[0]];
    if (targetOf(step)?.id !== counter) continue;
    return step.kind === 'assign' && step.value.kind === 'constant' ? step.value.value : undefined;
  }
  return undefined;
}

function isIncrement(flow: Flow, node: number, counter: number): boolean {
  const { step } = flow.graph.nodes[node];
  if (step.kind !== 'assign' || step.value.kind !== 'arithmetic' || step.value.operator !== '+') return false;
  const { left, right } = step.value;
  return left.kind === 'temp' && left.id === counter && right.kind === 'constant' && right.value === 1n;
}

function countedBy(flow: Flow, loop: Loop, test: number): CountedLoop | undefined {
  const { nodes } = flow.graph;
  const { step, next } = nodes[test];
  if (step.kind !== 'branch' || step.condition.kind !== 'comparison' || loop.members.has(next[1])) return undefined;
  const { operator } = step.condition;
  const [left, right] = [withoutConversions(step.condition.left), withoutConversions(step.condition.right)];
  if ((operator !== '<' && operator !== '<=') || left.operand.kind !== 'temp') return undefined;

  const counter = left.operand.id;
  const [increment, ...others] = [...loop.members].filter((node) => targetOf(nodes[node].step)?.id === counter);
  if (increment === undefined || others.length > 0 || !isIncrement(flow, increment, counter)) return undefined;
  if (!runsOncePerRound(flow, loop, test, increment) || roundAfter(flow, loop, test, [increment]).has(test))
    return undefined;
  const start = startOf(flow, loop, counter);
  if (start === undefined) return undefined;
  return { loop, test, counter, limit: right.operand, shape: `${start} ${left.types} ${operator} ${right.types}` };
}

export function asCounted(flow: Flow, loop: Loop): CountedLoop | undefined {
  for (const member of loop.members) {
    const counted = countedBy(flow, loop, member);
    if (counted) return counted;
  }
  return undefined;
}
