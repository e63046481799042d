import { ensure } from '../ir/collections.js';
import { isCycle, reachableFrom, stronglyConnected } from '../ir/components.js';
import type { FunctionBody, Node } from '../ir/unit.js';
import type { Program } from './program.js';
import { unroll } from './unroll.js';

/** The number of nodes that inlining aims to stay within. */
export const NODE_BUDGET = 40_000;

/** A function this small is cheaper to inline than to call. */
export const TINY_FUNCTION = 30;

const SIZE_LIMITS = [Infinity, 3000, 1000, 300, 100, TINY_FUNCTION];

const THREAD_FUNCTIONS = new Set(['pthread_create', 'pthread_join', 'thrd_create', 'thrd_join']);

/** Which functions get a copy for each call, and which loops are unrolled. */
export interface InliningPlan {
  bodyOf(symbol: number): FunctionBody | undefined;
  /** With what it inlines. */
  sizeOf(symbol: number): number;
  inlines(symbol: number): boolean;
}

function directCallee(program: Program, caller: number, { instruction }: Node): number | undefined {
  if (instruction.kind !== 'call' || instruction.callee.kind !== 'address') return undefined;
  if (instruction.callee.space !== 'symbol') return undefined;
  return program.resolution[program.symbols[caller].unit][instruction.callee.index];
}

type Bodies = ReadonlyMap<number, FunctionBody>;

function callsIn(program: Program, bodies: Bodies): Map<number, number[]> {
  const calls = new Map<number, number[]>();
  for (const [symbol, body] of bodies) {
    calls.set(
      symbol,
      body.nodes.flatMap((node) => directCallee(program, symbol, node) ?? []),
    );
  }
  return calls;
}

/** The plan with the highest of `limits` that fits the budget, or else with the lowest. */
function bestPlan(program: Program, bodies: Bodies, limits: readonly number[]): InliningPlan & { fits: boolean } {
  const calls = callsIn(program, bodies);
  const callees = (symbol: number): number[] => calls.get(symbol) ?? [];
  const callCounts = new Map<number, number>();
  for (const callee of [...calls.values()].flat()) callCounts.set(callee, (callCounts.get(callee) ?? 0) + 1);
  const calleesFirst = stronglyConnected(bodies.keys(), callees).reverse();

  const sizes = new Map<number, number>();
  const inlined = new Set<number>();
  const fits = limits.some((limit) => {
    inlined.clear();
    let total = 0;
    for (const component of calleesFirst) {
      for (const symbol of component) {
        let size = bodies.get(symbol)?.nodes.length ?? 0;
        for (const callee of callees(symbol)) if (inlined.has(callee)) size += sizes.get(callee) ?? 0;
        sizes.set(symbol, size);
        const callCount = callCounts.get(symbol) ?? 0;
        if (!isCycle(component, callees) && (size <= limit || callCount === 1)) inlined.add(symbol);
        const isExported = program.main === undefined && program.symbols[symbol].linkage !== 'internal';
        if (!inlined.has(symbol) || callCount === 0 || isExported) total += size;
      }
    }
    return total <= NODE_BUDGET;
  });
  return {
    fits,
    bodyOf: (symbol) => bodies.get(symbol),
    sizeOf: (symbol) => sizes.get(symbol) ?? 0,
    inlines: (symbol) => inlined.has(symbol),
  };
}

export function planInlining(program: Program): InliningPlan {
  const bodies = new Map<number, FunctionBody>();
  for (const [symbol, { definition }] of program.symbols.entries()) {
    if (definition?.kind === 'function') bodies.set(symbol, definition);
  }
  const unrolled = (matters: (symbol: number, node: Node) => boolean): Bodies =>
    new Map([...bodies].map(([symbol, body]) => [symbol, unroll(body, (node) => matters(symbol, node))]));

  const isSmall = [...bodies.values()].reduce((sum, body) => sum + body.nodes.length, 0) <= NODE_BUDGET / 10;
  if (isSmall) {
    const eager = unrolled((_, { instruction }) => 'access' in instruction || instruction.kind === 'call');
    const plan = bestPlan(program, eager, [Infinity]);
    if (plan.fits) return plan;
  }

  const callers = new Map<number, number[]>();
  for (const [caller, callees] of callsIn(program, bodies)) {
    for (const callee of callees) ensure(callers, callee, () => []).push(caller);
  }
  const threadFunctions = [...callers.keys()].filter((symbol) => THREAD_FUNCTIONS.has(program.symbols[symbol].name));
  const managesThreads = reachableFrom(threadFunctions, (symbol) => callers.get(symbol) ?? []);
  const sparing = unrolled((symbol, node) => managesThreads.has(directCallee(program, symbol, node) ?? -1));
  return bestPlan(program, sparing, SIZE_LIMITS);
}
