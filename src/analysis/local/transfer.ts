import { adopt, indexOf, restrictTo } from '../../domains/environment.js';
import { addressOf, meetValues, type Value } from '../../domains/value.js';
import { type Expression, operandsOf, walk } from '../../ir/expression.js';
import type { Temp } from '../../ir/instruction.js';
import { expressionsOf, read, type Step, targetOf } from '../../program/graph.js';
import { collect, concatMap, ensure } from '../../support/collections.js';
import { keepEqualities } from '../equalities.js';
import { forgetVariables, readVariable, type State, setVariable, updated } from '../state.js';
import { assume, dereferenced, narrowVariable } from '../transfer/assume.js';
import type { Setting } from '../transfer/evaluate.js';
import { tempVariable } from '../variables.js';
import { splitBy } from './cases.js';
import type { LocalContext } from './context.js';
import { assigned, SymbolicMemory } from './symbolic-memory.js';
import type { LocalTerms } from './terms.js';
import type { Window } from './window/window.js';

type States = readonly State[];
type Call = Step & { kind: 'call' };

/** The transfer functions of a window. Its states have temporaries only, those of access paths among them. */
export class LocalTransfer {
  readonly memory: SymbolicMemory;
  /** Pointers that only compare equal may be into a freed block and a new one, so with aliases a test relates nothing. */
  private readonly testing: Setting;
  private readonly known = new Map<number, readonly (readonly [Temp, Value])[]>();
  private readonly lost = new Map<number, readonly number[]>();

  constructor(
    private readonly window: Window,
    private readonly local: LocalContext,
    private readonly terms: LocalTerms,
    private readonly setting: Setting,
  ) {
    this.testing = window.aliased.length > 0 ? { ...setting, pack: undefined } : setting;
    this.memory = new SymbolicMemory(window, local, setting);
  }

  /** The states that leave `node` by each of its edges. After a call, they are those that ignore the callee. */
  apply(node: number, arriving: States): States[] {
    const { step, next } = this.local.invariants.graph.nodes[node];
    const states =
      'access' in step && this.window.dereferences.has(node)
        ? arriving.map((state) => dereferenced(state, step.access.address, this.setting))
        : arriving;
    if (!this.window.included.has(node)) {
      const lost = this.lostAt(node);
      const after = lost.length > 0 ? states.map((state) => forgetVariables(state, lost)) : states;
      return next.map(() => after);
    }
    const informed = this.informed(states, node);
    if (step.kind === 'branch') {
      const operands = operandsOf(step.condition).filter((operand) => operand.kind === 'comparison');
      const cases = concatMap(informed, (state) => splitBy(state, operands, this.testing));
      const named = cases.map((state) => this.terms.named(state, step.condition, this.setting));
      return [true, false].map((truth) =>
        collect(named, ([state, condition]) => {
          const passed = assume(state, step.condition, truth, this.testing);
          return passed && condition !== step.condition ? assume(passed, condition, truth, this.testing) : passed;
        }),
      );
    }
    const after = concatMap(informed, (state) => this.step(state, node, step));
    return next.map(() => after);
  }

  /** The states in which the call at `node` starts another procedure. */
  entering(states: States, node: number): States {
    const { step } = this.local.invariants.graph.nodes[node];
    if (step.kind !== 'call') return states;
    const { entry, parameters } = this.local.invariants.graph.procedures[step.procedure];
    const wanted = parameters.filter(({ id }) => this.window.live.get(entry)?.has(id));
    const isKept = (variable: number): boolean =>
      indexOf(variable) >= this.local.invariants.graph.tempNames.length ||
      wanted.some(({ id }) => id === indexOf(variable));
    return this.informed(states, node).map((state) => {
      const { environment, equalities } = wanted.reduce(
        (result, parameter) => assigned(result, parameter, step.arguments[parameters.indexOf(parameter)], this.setting),
        state,
      );
      return updated(state, {
        environment: restrictTo(environment, isKept),
        equalities: keepEqualities(equalities, isKept),
      });
    });
  }

  /** `states`, which ignore the callee, with what each of its `endings` says of its result and of fixed paths. */
  returning(states: States, endings: States, step: Call): States {
    const { exit, result } = this.local.invariants.graph.procedures[step.procedure];
    const live = this.window.live.get(exit);
    const written = this.memory.writtenIn(step.procedure).filter(({ address }) => address.length === 0);
    const isReturned = (variable: number): boolean => written.some(({ content }) => content.id === indexOf(variable));
    const { target } = step;
    return states.flatMap((state) =>
      endings.map((ended) => {
        const after = updated(state, { environment: adopt(state.environment, ended.environment, isReturned) });
        if (!target || !result || !live?.has(result.id)) return after;
        const value = readVariable(ended, tempVariable(result.id), result.type);
        return setVariable(after, tempVariable(target.id), { value }, this.setting.pack);
      }),
    );
  }

  private step(state: State, node: number, step: Step): States {
    const { setting, memory } = this;
    switch (step.kind) {
      case 'assign':
        return splitBy(state, [step.value], this.testing).map((part) => {
          const [named, value] = this.terms.named(part, step.value, setting);
          return assigned(named, step.target, value, setting);
        });
      case 'load':
        return [memory.load(state, node, step.target)];
      case 'store': {
        const [named, value] = this.terms.named(state, step.value, setting);
        return [memory.store(named, node, value)];
      }
      case 'allocate': {
        const value = addressOf(step.object, step.mayFail);
        const after = setVariable(state, tempVariable(step.target.id), { value }, setting.pack);
        if (!this.window.blocks.includes(step.object)) return [after];
        return [assigned(after, this.local.paths.unpublishedBlockOf(step.object), read(step.target), setting)];
      }
      default:
        return [forgetVariables(state, this.lostAt(node))];
    }
  }

  private lostAt(node: number): readonly number[] {
    return ensure(this.lost, node, () => {
      const target = targetOf(this.local.invariants.graph.nodes[node].step);
      return [...this.memory.lostAt(node), ...(target ? [tempVariable(target.id)] : [])];
    });
  }

  /** `states` within what the whole program's analysis found for the temporaries that `node` reads. */
  private informed(states: States, node: number): States {
    const known = ensure(this.known, node, () => this.knownAt(node));
    return collect(states, (state) => {
      let result: State | undefined = state;
      for (const [{ id, type }, value] of known) {
        const variable = tempVariable(id);
        result &&= narrowVariable(result, variable, meetValues(readVariable(result, variable, type), value));
      }
      return result;
    });
  }

  private knownAt(node: number): (readonly [Temp, Value])[] {
    const { invariants } = this.local;
    const known = new Map<number, readonly [Temp, Value]>();
    const add = (part: Expression): void => {
      if (part.kind !== 'temp' || part.type.kind === 'float' || !this.window.live.get(node)?.has(part.id)) return;
      const value = invariants.valueAt(node, part);
      if (value) known.set(part.id, [part, value]);
    };
    for (const expression of expressionsOf(invariants.graph.nodes[node].step)) walk(expression, add);
    return [...known.values()];
  }
}
