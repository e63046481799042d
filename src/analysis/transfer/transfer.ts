import { INITIAL, OUTCOMES, withFact } from '../../concurrency/order/facts.js';
import { ONE, ZERO } from '../../domains/ranges.js';
import { addressOf, anyValue, ofNumbers, onlyBase, type Value } from '../../domains/value.js';
import type { Expression } from '../../ir/expression.js';
import type { Temp } from '../../ir/instruction.js';
import type { Step } from '../../program/graph.js';
import { collect, concatMap } from '../../support/collections.js';
import { OCTAGON_STEP } from '../limits.js';
import { LockWords } from '../locks/lock-words.js';
import { Locking } from '../locks/locking.js';
import { Turns } from '../locks/turns.js';
import type { AnalysisContext } from '../solver/context.js';
import type { Instrumentation } from '../solver/ghosts.js';
import { BLANK, type Measure, readVariable, type State, setVariable, updated } from '../state.js';
import { tempVariable } from '../variables.js';
import { assume } from './assume.js';
import { caught, ProcedureCalls, withoutTemps } from './calls.js';
import { evaluate, measure, valueOfInput } from './evaluate.js';
import { Loads } from './loads.js';
import { store, writesOf } from './stores.js';
import { fence, initialState, joinThread, startOf } from './threads.js';

type States = readonly State[];

/** The steps that move control between procedures. They take effect whether or not they are in the slice. */
const ALWAYS_TAKEN: ReadonlySet<Step['kind']> = new Set(['call', 'end', 'throw', 'catch']);

const BOTH = [true, false];

function comparisonIn(expression: Expression): Expression | undefined {
  if (expression.kind === 'convert') return comparisonIn(expression.operand);
  return expression.kind === 'comparison' ? expression : undefined;
}

/** The paper's `Transfer`: what one node does to the partitions that reach it. */
export class Transfer {
  readonly loads: Loads;
  readonly initial: State;
  private readonly locking: Locking;
  private readonly words: LockWords;
  private readonly turns: Turns;
  private readonly instrumentation: readonly Instrumentation[];
  private readonly calls: ProcedureCalls;

  /** `analyseFirst` analyses a procedure that has not been analysed yet, so that its caller can go on at once. */
  constructor(
    private readonly context: AnalysisContext,
    private readonly analyseFirst: (procedure: number) => void,
  ) {
    this.loads = new Loads(context);
    this.locking = new Locking(context);
    this.words = new LockWords(context, this.locking);
    this.turns = new Turns(context);
    this.instrumentation = context.ghosts.map((ghosts) => ghosts.instrument(context));
    this.calls = new ProcedureCalls(context, (node) => this.words.isWrittenBy(node));
    this.initial = this.turns.atStart(initialState(context), 0);
  }

  /** The partitions that leave `node` by each of its edges. */
  apply(node: number, states: States): States[] {
    let arriving = states;
    for (const ghosts of this.instrumentation) arriving = ghosts.before(node, arriving);
    let leaving = this.turns.after(node, this.leaving(node, arriving));
    for (const ghosts of this.instrumentation) leaving = ghosts.after(node, leaving);
    return leaving;
  }

  /** A node outside the slice is the identity. */
  private leaving(node: number, states: States): States[] {
    const { context } = this;
    const { step, next } = context.model.graph.nodes[node];
    if (step.kind === 'skip' || !(context.slice.has(node) || ALWAYS_TAKEN.has(step.kind))) {
      return next.length === 1 ? [states] : next.map(() => states);
    }
    context.steps += context.pack ? OCTAGON_STEP * states.length : states.length;
    if (step.kind === 'branch') {
      return BOTH.map((truth) => collect(states, (state) => assume(state, step.condition, truth, context)));
    }
    // A lock may be held although that is not known. Edges that a stage does not take are dead for the later ones.
    if (step.kind === 'holds')
      return [states, states.filter((state) => !this.locking.holdsLockAt(state, node, step.address))];
    if (step.kind === 'dispatch') {
      const callees = states.map((state) => onlyBase(evaluate(step.callee, state, context)) ?? -1);
      return step.targets.map((target) =>
        states.filter((_, index) => callees[index] === target || !step.targets.includes(callees[index])),
      );
    }
    const after =
      step.kind === 'call' ? this.call(states, node, step) : concatMap(states, (state) => this.step(state, node, step));
    return next.length === 1 ? [after] : next.map(() => after);
  }

  private step(state: State, node: number, step: Step): States {
    const { context, locking } = this;
    switch (step.kind) {
      case 'assign':
        return this.assign(state, step.target, step.value);
      case 'input':
        return [this.set(state, step.target, { value: valueOfInput(step) })];
      case 'allocate':
        return this.allocate(state, node, step);
      case 'load':
        return this.loads.transfer(state, node, step);
      case 'store':
      case 'clobber': {
        locking.invariants?.checkStore(state, node);
        const writes = writesOf(state, node, step, context);
        return this.words.around(state, node, step, writes, (before) =>
          store(before, node, step, writes, context, this.loads),
        );
      }
      case 'lock':
        return locking.lock(state, node, step);
      case 'unlock':
        return [locking.unlock(state, node, step)];
      case 'fence':
        return [fence(state, node, step, context)];
      case 'spawn': {
        const start = this.turns.atStart(startOf(state, step, this.initial, context), step.thread);
        context.emit(node, context.unknownAt(context.flow.entryOf(step.thread)), start);
        return [this.turns.beforeSpawn(state, node)];
      }
      case 'join':
        return joinThread(state, node, step, context);
      case 'fail':
        return step.aborts ? [] : [state];
      case 'throw':
        if (context.model.graph.threads[context.model.graph.nodes[node].thread].interrupts)
          locking.releaseAll(state, node);
        context.emit(node, context.unknownAt(step.relay), withoutTemps(state));
        return [];
      case 'catch':
        return context
          .consult(node, context.unknownAt(step.relay))
          .map((thrown) => caught(state, thrown, step.forgets));
      case 'end':
        context.emit(node, context.unknownAt(node), this.ending(state, node, step.result));
        return [];
      case 'skip':
      case 'keep':
      case 'check':
      case 'branch':
      case 'dispatch':
      case 'holds':
      case 'call':
        return [state];
    }
  }

  private set(state: State, target: Temp, measured: Measure): State {
    return setVariable(state, tempVariable(target.id), measured, this.context.pack);
  }

  /** Where facts can tell a failed allocation from one that succeeded, a reader that saw the thread go on sees no null. */
  private allocate(state: State, node: number, { target, object, mayFail }: Step & { kind: 'allocate' }): States {
    const { context } = this;
    const splits =
      mayFail && context.bound > 1 && context.model.graph.threads.length > 1 && context.order?.runsOnce(node);
    if (!splits) return [this.set(state, target, { value: addressOf(object, mayFail) })];
    const outcome = (cell: number, value: Value): State =>
      this.set(updated(state, { facts: withFact(state.facts, context.facts.get(node, INITIAL, cell, true)) }), target, {
        value,
      });
    return [outcome(OUTCOMES.succeeded, addressOf(object)), outcome(OUTCOMES.failed, ofNumbers(ZERO))];
  }

  /** A condition that is kept in a variable splits the partition, so that a later test of the variable still tells. */
  private assign(state: State, target: Temp, value: Expression): States {
    const { context } = this;
    const condition = context.bound > 1 ? comparisonIn(value) : undefined;
    if (!condition) return [this.set(state, target, measure(value, state, context))];
    return collect(BOTH, (truth) => {
      const decided = assume(state, condition, truth, context);
      const outcome: Value = target.type.bits > 1 ? ofNumbers(truth ? ONE : ZERO) : anyValue(target.type);
      return decided && this.set(decided, target, { value: outcome });
    });
  }

  /** A joiner learns only a thread's facts and its result. */
  private ending(state: State, node: number, result: Temp | undefined): State {
    const { context } = this;
    const endsThread = node === context.flow.exitOf(context.model.graph.nodes[node].thread);
    if (endsThread) this.locking.releaseAll(state, node);
    const ended = endsThread ? updated(BLANK, { facts: state.facts }) : withoutTemps(state);
    if (!result || !context.slice.has(node)) return ended;
    return this.set(ended, result, { value: readVariable(state, tempVariable(result.id), result.type) });
  }

  private call(states: States, node: number, step: Step & { kind: 'call' }): States {
    const { context, calls } = this;
    const { entry, exit } = context.model.graph.procedures[step.procedure];
    const entering = states.map((state) => calls.entering(state, node, step));
    for (const state of entering) context.emit(node, context.unknownAt(entry), state);
    if (context.unknownAt(entry).items.length === 0) {
      context.sideEffects.deliver(context.unknownAt(entry), entering, context.bound);
      this.analyseFirst(step.procedure);
    }
    const endings = context.consult(node, context.unknownAt(exit));
    return concatMap(states, (state) => endings.map((ended) => calls.returning(state, ended, step)));
  }
}
