import type { ProgramOrder } from '../../concurrency/order/program-order.js';
import { exactResult, rangeOfType, satisfying } from '../../domains/arithmetic.js';
import { valueIn, variableIn } from '../../domains/environment.js';
import { add, ofVariable, subtract } from '../../domains/linear.js';
import type { Ranges } from '../../domains/ranges.js';
import { between, EMPTY, EVERYTHING, includes, join, meet, ONE, UNBOUNDED, ZERO } from '../../domains/ranges.js';
import { rangeOfForm } from '../../domains/relations.js';
import { asNumbers, ofNumbers } from '../../domains/value.js';
import { tempsIn } from '../../ir/expression.js';
import type { Step } from '../../program/graph.js';
import { read } from '../../program/graph.js';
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
import { PRIVATE, tempVariable } from '../variables.js';
import type { Counter } from './counters.js';
import { asCounter } from './counters.js';

type States = readonly State[];

/** A thread's share is in the space of its private cells, where a shared cell has no variable. */
const shareOf = (cell: number): number => variableIn(PRIVATE, cell);

/** Counters whose shares are followed as one number: each alone, and each with each semaphore. */
type Sum = readonly Counter[];

type When = 'ever' | 'finally';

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
  private readonly pairs: readonly Sum[];

  constructor(
    private readonly context: AnalysisContext,
    private readonly order: ProgramOrder,
    private readonly counters: readonly Counter[],
  ) {
    const { graph, memory } = context.model;
    const isOwn = (node: number): boolean =>
      graph.nodes[node].procedure === graph.threads[graph.nodes[node].thread].procedure;
    this.followsJoins = [...graph.nodes.keys()].every((node) => order.joinedAt(node) === undefined || isOwn(node));
    // Two cells have values at one instant only if all their accesses are in one order.
    const ordered = counters.filter(({ cell }) => !context.weakCells.has(cell));
    const semaphores = ordered.filter(({ cell, wraps }) => !wraps && !memory.cells[cell].type.signed);
    this.pairs = semaphores.flatMap((semaphore) =>
      collect(ordered, (counter) => (semaphores.includes(counter) ? undefined : [counter, semaphore])),
    );
  }

  before(node: number, arriving: States): States {
    const { flow, model } = this.context;
    const { thread } = model.graph.nodes[node];
    if (node === flow.exitOf(thread)) {
      for (const state of arriving) for (const counter of this.counters) this.report(node, [counter], 'finally', state);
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
    const increment = counter.increments.get(node);
    if (increment) {
      const { value, form } = measure(increment.amount, state, context);
      const amount = { value: ofNumbers(asNumbers(value, increment.amount.type)), form };
      return this.add(node, counter, state, increment.operator, amount);
    }
    const joined = this.followsJoins ? this.order.joinedAt(node) : undefined;
    if (joined !== undefined) {
      const share = this.rangeOf(node, [counter], joined, 'finally');
      return share.length > 0 ? this.add(node, counter, state, '+', { value: ofNumbers(share) }) : undefined;
    }
    const { cells, readsUntracked } = context.model.memory.footprintOf(node);
    const readsCounter = step.kind === 'load' && !readsUntracked && cells.length === 1 && cells[0] === counter.cell;
    if (!readsCounter || !context.slice.has(node)) return state;

    let total = this.totalAt(node, [counter], state);
    // A semaphore is never negative, so the counter is at most its sum with one.
    for (const pair of this.pairs.filter(([first]) => first === counter))
      total = satisfying('<=', total, this.totalAt(node, pair, state));
    const mayWrap = counter.wraps && !includes(rangeOfType(step.target.type), total);
    return mayWrap ? state : confine(state, read(step.target), total, context);
  }

  private add(node: number, counter: Counter, state: State, operator: '+' | '-', amount: Measure): State {
    const share = shareOf(counter.cell);
    const form = (operator === '+' ? add : subtract)(ofVariable(share), formOf(amount));
    const sum = meet(exactResult(operator, ownShare(state, [counter]), amount.value.numbers), EVERYTHING);
    const added = setVariable(state, share, { value: ofNumbers(sum), form }, this.context.pack);
    for (const each of [[counter], ...this.pairs.filter((pair) => pair.includes(counter))])
      this.report(node, each, 'ever', added);
    return added;
  }

  /** The values that `sum` may have at `load`, over the mathematical integers. */
  private totalAt(load: number, sum: Sum, state: State): Ranges {
    const { flow, model } = this.context;
    let total = sum.reduce(
      (first, counter) => exactResult('+', first, this.firstValuesAt(load, counter)),
      ownShare(state, sum),
    );
    for (const [thread, { interrupts }] of model.graph.threads.entries()) {
      const isSingle = flow.isSingle(thread);
      const isInOwnShare = (): boolean =>
        thread === model.graph.nodes[load].thread || (this.followsJoins && this.order.hasEnded(thread, load));
      if (isSingle && isInOwnShare()) continue;
      const share = join(ZERO, this.rangeOf(load, sum, thread, 'ever'));
      const onlyLiveOnesCount = (): boolean =>
        sum.length === 1 && sum[0].wraps && !interrupts && includes(ZERO, this.rangeOf(load, sum, thread, 'finally'));
      const count = isSingle ? ONE : between(0n, onlyLiveOnesCount() ? MAX_LIVE_THREADS : UNBOUNDED);
      total = exactResult('+', total, exactResult('*', share, count));
    }
    return total;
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

  private report(node: number, sum: Sum, when: When, state: State): void {
    const { thread } = this.context.model.graph.nodes[node];
    this.context.emit(node, this.unknownOf(sum, thread, when), { value: ofNumbers(ownShare(state, sum)), facts: [] });
  }

  private rangeOf(node: number, sum: Sum, thread: number, when: When): Ranges {
    const items = this.context.consult(node, this.unknownOf(sum, thread, when));
    return items.map(({ value }) => value.numbers).reduce(join, EMPTY);
  }

  private unknownOf(sum: Sum, thread: number, when: When): GlobalUnknown<Stored> {
    const key = `${sum.map(({ cell }) => cell)} ${thread} ${when}`;
    return ensure(this.shares, key, () => new GlobalUnknown(this.context.interferences.latticeOf(sum[0].cell)));
  }
}

function ownShare({ environment }: State, sum: Sum): Ranges {
  const variables = sum.map(({ cell }) => shareOf(cell));
  const values = variables.map((variable) => valueIn(environment, variable)?.numbers ?? EVERYTHING);
  const known = values.reduce((a, b) => meet(exactResult('+', a, b), EVERYTHING));
  const related = meet(known, rangeOfForm(environment, variables.map((variable) => ofVariable(variable)).reduce(add)));
  return related.length > 0 ? related : known;
}
