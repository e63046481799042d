import type { Program } from '../../ir/program.js';
import type { FunctionBody, Node } from '../../ir/unit.js';
import { libraryFunction } from '../../libc/functions.js';
import { ensure } from '../../support/collections.js';
import { isCycle, reachableFrom, stronglyConnected } from '../../support/components.js';
import { INLINED_SIZES, LIBRARY_CALL_NODES, MAX_SOLE_CALLEE, PLANNED_NODES, SMALL_PROGRAM } from '../limits.js';
import { unroll } from './unroll.js';

/** Which functions get a copy for each call, and which loops are unrolled. */
export interface InliningPlan {
  bodyOf(symbol: number): FunctionBody | undefined;
  /** With what it inlines. */
  sizeOf(symbol: number): number;
  inlines(symbol: number): boolean;
  /** Every call but a recursive one is inlined. */
  readonly isComplete: boolean;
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
function bestPlan(program: Program, bodies: Bodies, limits: readonly number[]): InliningPlan {
  const calls = callsIn(program, bodies);
  const callees = (symbol: number): number[] => calls.get(symbol) ?? [];
  const callCounts = new Map<number, number>();
  for (const callee of [...calls.values()].flat()) callCounts.set(callee, (callCounts.get(callee) ?? 0) + 1);
  const calleesFirst = stronglyConnected(bodies.keys(), callees).reverse();

  const sizes = new Map<number, number>();
  const inlined = new Set<number>();
  const fitting = limits.find((limit) => {
    inlined.clear();
    let total = 0;
    for (const component of calleesFirst) {
      for (const symbol of component) {
        let size = bodies.get(symbol)?.nodes.length ?? LIBRARY_CALL_NODES;
        for (const callee of callees(symbol)) if (inlined.has(callee)) size += sizes.get(callee) ?? 0;
        sizes.set(symbol, size);
        const callCount = callCounts.get(symbol) ?? 0;
        // A function that never returns gains nothing from its context, and such error paths are many.
        const returns = bodies.get(symbol)?.nodes.some(({ instruction }) => instruction.kind === 'return');
        const isWorthIt =
          limit === Infinity || (callCount === 1 && size <= MAX_SOLE_CALLEE) || (returns && size <= limit);
        if (isWorthIt && !isCycle(component, callees)) inlined.add(symbol);
        const isExported = program.main === undefined && program.symbols[symbol].linkage !== 'internal';
        if (!inlined.has(symbol) || callCount === 0 || isExported) total += size;
      }
    }
    return total <= PLANNED_NODES;
  });
  return {
    isComplete: fitting === Infinity,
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

  const isSmall = [...bodies.values()].reduce((sum, body) => sum + body.nodes.length, 0) <= SMALL_PROGRAM;
  if (isSmall) {
    const eager = unrolled((_, { instruction }) => 'access' in instruction || instruction.kind === 'call');
    const plan = bestPlan(program, eager, [Infinity]);
    if (plan.isComplete) return plan;
  }

  const callers = new Map<number, number[]>();
  for (const [caller, callees] of callsIn(program, bodies)) {
    for (const callee of callees) ensure(callers, callee, () => []).push(caller);
  }
  const threadFunctions = [...callers.keys()].filter((symbol) => {
    const kind = libraryFunction(program.symbols[symbol].name)?.action?.kind;
    return kind === 'create' || kind === 'join';
  });
  const managesThreads = reachableFrom(threadFunctions, (symbol) => callers.get(symbol) ?? []);
  const sparing = unrolled((symbol, node) => managesThreads.has(directCallee(program, symbol, node) ?? -1));
  return bestPlan(program, sparing, INLINED_SIZES);
}
