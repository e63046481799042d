import type { ProgramOrder } from '../../concurrency/order/program-order.js';
import { Parallelism } from '../../concurrency/parallelism.js';
import { exactResult, rangeOfType } from '../../domains/arithmetic.js';
import { valueIn, variableIn } from '../../domains/environment.js';
import { add, ofVariable, subtract } from '../../domains/linear.js';
import type { Ranges } from '../../domains/ranges.js';
import { between, EMPTY, EVERYTHING, includes, join, meet, ONE, UNBOUNDED, ZERO } from '../../domains/ranges.js';
import { rangeOfForm } from '../../domains/relations.js';
import { asNumbers, NOTHING, ofNumbers } from '../../domains/value.js';
import type { Expression } from '../../ir/expression.js';
import { tempsIn } from '../../ir/expression.js';
import type { Access } from '../../ir/instruction.js';
import { sameType } from '../../ir/scalar.js';
import type { Step } from '../../program/graph.js';
import { read, targetOf } from '../../program/graph.js';
import { keyOfRegion } from '../../program/memory/region.js';
import type { ProgramModel } from '../../program/model.js';
import type { Dependence } from '../../slice/dependence.js';
import type { Slice } from '../../slice/slice.js';
import { collect, ensure } from '../../support/collections.js';
import { MAX_LIVE_THREADS } from '../limits.js';
import type { AnalysisContext } from '../solver/context.js';
import type { ThreadModularFixpoint } from '../solver/fixpoint.js';
import type { Ghosts, Instrumentation } from '../solver/ghosts.js';
import type { Stored } from '../solver/interferences.js';
import { GlobalUnknown } from '../solver/side-effects.js';
import type { Measure, State } from '../state.js';
import { BLANK, formOf, setVariable } from '../state.js';
import { confine } from '../transfer/assume.js';
import { evaluate, measure } from '../transfer/evaluate.js';
import { cellsWritten } from '../transfer/locations.js';
import { PRIVATE, tempVariable } from '../variables.js';

type States = readonly State[];

/** A store that adds `amount` to what `load` has just read, or subtracts it. */
interface Increment {
  readonly load: number;
  readonly amount: Expression;
  readonly operator: '+' | '-';
  readonly wraps: boolean;
}

/** A shared cell that, once it is initialised, only increments change, and no two of them at once. */
interface Counter {
  readonly cell: number;
  readonly increments: ReadonlyMap<number, Increment>;
  /** The stores of constants that precede all the increments. */
  readonly initialisers: readonly number[];
}

/** A thread's share is in the space of its private cells, where a shared cell has no variable. */
const shareOf = (cell: number): number => variableIn(PRIVATE, cell);

function incrementAt(node: number, cell: number, { model, flow }: AnalysisContext): Increment | undefined {
  const { nodes } = model.graph;
  const { step } = nodes[node];
  const { type, object, region } = model.memory.cells[cell];
  const isWhole = (access: number, { type: own }: Access): boolean => {
    const { targets, reachesWorld } = model.memory.footprintOf(access);
    const isOnly = !reachesWorld && targets.length === 1 && targets[0].object === object;
    return isOnly && keyOfRegion(targets[0].region) === keyOfRegion(region) && sameType(own, type);
  };
  // Conversions that keep the cell's bits change nothing modulo its width.
  const bare = (value: Expression): Expression =>
    value.kind === 'convert' &&
    value.type.kind === 'integer' &&
    value.operand.type.kind === 'integer' &&
    value.operand.type.bits >= type.bits
      ? bare(value.operand)
      : value;
  if (step.kind !== 'store' || !isWhole(node, step.access)) return undefined;
  const sum = bare(step.value);
  if (sum.kind !== 'arithmetic' || (sum.operator !== '+' && sum.operator !== '-')) return undefined;
  const old = bare(sum.left);
  if (old.kind !== 'temp') return undefined;

  for (let earlier = flow.predecessors(node); earlier.length === 1; earlier = flow.predecessors(earlier[0])) {
    const before = nodes[earlier[0]].step;
    if (before.kind === 'load' && before.target.id === old.id) {
      const wraps = sum.wraps || sum !== step.value;
      return isWhole(earlier[0], before.access)
        ? { load: earlier[0], amount: sum.right, operator: sum.operator, wraps }
        : undefined;
    }
    if (!['load', 'assign', 'branch', 'check', 'skip'].includes(before.kind) || targetOf(before)?.id === old.id) break;
  }
  return undefined;
}

/** The writes to the exact shared cells that `slice` reads and that something increments. */
export function counterWritesFor(slice: Slice, dependence: Dependence): Map<number, number[]> {
  const { graph, memory } = dependence.model;
  const writes = new Map<number, number[]>();
  const isSum = (value: Expression): boolean =>
    value.kind === 'convert'
      ? isSum(value.operand)
      : value.kind === 'arithmetic' && ['+', '-'].includes(value.operator);
  for (const cell of new Set([...slice].flatMap((node) => dependence.needsOf(node).cells))) {
    const { shared, exact, type } = memory.cells[cell];
    const writers =
      shared && exact && type.kind === 'integer' ? dependence.writersOf(cell).flatMap(({ nodes }) => nodes) : [];
    const steps = writers.map((node) => graph.nodes[node].step);
    const sums = steps.filter((step) => step.kind === 'store' && isSum(step.value));
    const others = steps.filter((step) => !sums.includes(step));
    if (sums.length > 0 && others.every((step) => step.kind === 'store' && step.value.kind === 'constant'))
      writes.set(cell, writers);
  }
  return writes;
}

function asCounter(
  cell: number,
  writers: readonly number[],
  { context, order }: ThreadModularFixpoint,
): Counter | undefined {
  const { nodes } = context.model.graph;
  const parallelism = new Parallelism(order.flow, order);
  const increments = new Map<number, Increment>();
  const initialisers: number[] = [];
  for (const node of writers.filter((writer) => context.arrivals[writer] !== undefined)) {
    const { step } = nodes[node];
    const increment = incrementAt(node, cell, context);
    if (increment) increments.set(node, increment);
    else if (step.kind === 'store' && step.value.kind === 'constant' && isSameCell(node, cell, context.model))
      initialisers.push(node);
    else return undefined;
  }
  const isAtomic = (node: number): boolean => {
    const { step } = nodes[node];
    const load = nodes[increments.get(node)?.load ?? node].step;
    return step.kind === 'store' && step.completes !== undefined && step.completes.id === targetOf(load)?.id;
  };
  const all = [...increments.keys()];
  const isUndisturbed = ([node, { load }]: [number, Increment]): boolean => {
    const others = isAtomic(node) ? all.filter((other) => !isAtomic(other)) : all;
    const rivals = parallelism.rivalsAmong(others, [load, node]);
    return !parallelism.isExposedAt(load, rivals) && initialisers.every((store) => order.mustPrecede(store, load));
  };
  return all.length > 0 && [...increments].every(isUndisturbed) ? { cell, increments, initialisers } : undefined;
}

function isSameCell(store: number, cell: number, model: ProgramModel): boolean {
  const { step } = model.graph.nodes[store];
  const write = cellsWritten(store, NOTHING, undefined, model).find((each) => each.cell === cell);
  return step.kind === 'store' && write?.fits === true && sameType(step.value.type, model.memory.cells[cell].type);
}

/** Ghost variables for each thread's share of each counter. `fixpoint` is over a slice that has all of `writes`. */
export function counterGhosts(
  fixpoint: ThreadModularFixpoint,
  writes: ReadonlyMap<number, readonly number[]>,
): Ghosts | undefined {
  const counters = collect([...writes], ([cell, writers]) => asCounter(cell, writers, fixpoint));
  if (counters.length === 0) return undefined;
  const links = counters.map(({ cell, increments }) => [
    shareOf(cell),
    ...[...increments.values()].flatMap(({ amount }) => tempsIn(amount).map(tempVariable)),
  ]);
  return { links, instrument: (context) => new CounterShares(context, fixpoint.order, counters) };
}

/**
 * A counter is its first value plus the sum of all threads' shares. A thread's share is what it has added itself, and
 * what the threads that it has joined had. It knows its own exactly, and the others' by the ranges that they ever have.
 */
class CounterShares implements Instrumentation {
  private readonly shares = new Map<string, GlobalUnknown<Stored>>();
  /** A procedure returns a share only if it writes the counter, so a join inside one would be lost. */
  private readonly followsJoins: boolean;

  constructor(
    private readonly context: AnalysisContext,
    private readonly order: ProgramOrder,
    private readonly counters: readonly Counter[],
  ) {
    const { nodes, threads } = context.model.graph;
    const isOwn = (node: number): boolean => nodes[node].procedure === threads[nodes[node].thread].procedure;
    this.followsJoins = [...nodes.keys()].every((node) => order.joinedAt(node) === undefined || isOwn(node));
  }

  before(node: number, arriving: States): States {
    const { flow, model } = this.context;
    const { thread } = model.graph.nodes[node];
    if (node === flow.exitOf(thread)) {
      for (const state of arriving) for (const { cell } of this.counters) this.report(node, cell, 'finally', state);
    }
    if (node !== flow.entryOf(thread)) return arriving;
    const none = { value: ofNumbers(ZERO) };
    return arriving.map((state) =>
      this.counters.reduce((result, { cell }) => setVariable(result, shareOf(cell), none, undefined), state),
    );
  }

  after(node: number, leaving: States[]): States[] {
    const { step } = this.context.model.graph.nodes[node];
    if (step.kind !== 'load' && step.kind !== 'store' && step.kind !== 'join') return leaving;
    return leaving.map((states) =>
      this.counters.reduce(
        (result, counter) => collect(result, (state) => this.step(node, step, counter, state)),
        states,
      ),
    );
  }

  private step(node: number, step: Step, counter: Counter, state: State): State | undefined {
    const { context } = this;
    const { cell } = counter;
    const increment = counter.increments.get(node);
    if (increment) {
      const { value, form } = measure(increment.amount, state, context);
      return this.add(node, cell, state, increment.operator, {
        value: ofNumbers(asNumbers(value, increment.amount.type)),
        form,
      });
    }
    const joined = this.followsJoins ? this.order.joinedAt(node) : undefined;
    if (joined !== undefined) {
      const share = this.rangeOf(node, cell, joined, 'finally');
      return share.length > 0 ? this.add(node, cell, state, '+', { value: ofNumbers(share) }) : undefined;
    }
    const { cells, readsUntracked } = context.model.memory.footprintOf(node);
    if (step.kind !== 'load' || !context.slice.has(node) || readsUntracked || cells.length !== 1 || cells[0] !== cell)
      return state;
    const total = this.totalAt(node, counter, state);
    return total ? confine(state, read(step.target), total, context) : state;
  }

  private add(node: number, cell: number, state: State, operator: '+' | '-', amount: Measure): State {
    const form = (operator === '+' ? add : subtract)(ofVariable(shareOf(cell)), formOf(amount));
    const sum = meet(exactResult(operator, this.ownShare(state, cell), amount.value.numbers), EVERYTHING);
    const added = setVariable(state, shareOf(cell), { value: ofNumbers(sum), form }, this.context.pack);
    this.report(node, cell, 'ever', added);
    return added;
  }

  /** The values that the counter may have at `load`, or undefined if it may have wrapped around. */
  private totalAt(load: number, counter: Counter, state: State): Ranges | undefined {
    const { flow, model } = this.context;
    const { cell, increments } = counter;
    const wraps = [...increments.values()].some((increment) => increment.wraps);
    let total = exactResult('+', this.firstValuesAt(load, counter), this.ownShare(state, cell));
    for (const [thread, { interrupts }] of model.graph.threads.entries()) {
      const isSingle = flow.isSingle(thread);
      if (
        isSingle &&
        (thread === model.graph.nodes[load].thread || (this.followsJoins && this.order.hasEnded(thread, load)))
      )
        continue;
      const share = join(ZERO, this.rangeOf(load, cell, thread, 'ever'));
      const leavesNone = (): boolean => !interrupts && includes(ZERO, this.rangeOf(load, cell, thread, 'finally'));
      const count = isSingle ? ONE : between(0n, wraps && leavesNone() ? MAX_LIVE_THREADS : UNBOUNDED);
      total = exactResult('+', total, exactResult('*', share, count));
    }
    return wraps && !includes(rangeOfType(model.memory.cells[cell].type), total) ? undefined : total;
  }

  private firstValuesAt(load: number, { cell, increments, initialisers }: Counter): Ranges {
    const { context, order } = this;
    const { initial, type } = context.model.memory.cells[cell];
    const readers = [load, ...[...increments.values()].map((increment) => increment.load)];
    // If some store comes before every load, the first of all stores is no increment.
    const isOverwritten = initialisers.length > 0 && readers.every((reader) => order.lastStores(reader, cell));
    if (!isOverwritten && !initial?.length) return rangeOfType(type);
    const stored = initialisers
      .map((node) => context.model.graph.nodes[node].step)
      .flatMap((step) => (step.kind === 'store' ? step.value : []));
    return [...stored, ...(isOverwritten ? [] : (initial ?? []))]
      .map((value) => asNumbers(evaluate(value, BLANK, context), type))
      .reduce(join);
  }

  private ownShare({ environment }: State, cell: number): Ranges {
    const known = valueIn(environment, shareOf(cell))?.numbers ?? EVERYTHING;
    const related = meet(known, rangeOfForm(environment, ofVariable(shareOf(cell))));
    return related.length > 0 ? related : known;
  }

  private report(node: number, cell: number, when: 'ever' | 'finally', state: State): void {
    const { thread } = this.context.model.graph.nodes[node];
    this.context.emit(node, this.unknownOf(cell, thread, when), {
      value: ofNumbers(this.ownShare(state, cell)),
      facts: [],
    });
  }

  private rangeOf(node: number, cell: number, thread: number, when: 'ever' | 'finally'): Ranges {
    const items = this.context.consult(node, this.unknownOf(cell, thread, when));
    return items.map(({ value }) => value.numbers).reduce(join, EMPTY);
  }

  private unknownOf(cell: number, thread: number, when: 'ever' | 'finally'): GlobalUnknown<Stored> {
    const { interferences } = this.context;
    return ensure(this.shares, `${cell} ${thread} ${when}`, () => new GlobalUnknown(interferences.latticeOf(cell)));
  }
}
