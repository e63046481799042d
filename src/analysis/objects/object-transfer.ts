import { restrictTo } from '../../domains/environment.js';
import { ofVariable } from '../../domains/linear.js';
import { meetEnvironments } from '../../domains/relations.js';
import { joinValues, meetValues, NOTHING } from '../../domains/value.js';
import type { Expression } from '../../ir/expression.js';
import type { Temp } from '../../ir/instruction.js';
import type { ScalarType } from '../../ir/scalar.js';
import { initialValues } from '../../program/memory/initial-values.js';
import { collect, concatMap, ensure } from '../../support/collections.js';
import { OCTAGON_STEP } from '../limits.js';
import type { AnalysisContext } from '../solver/context.js';
import type { Instrumentation } from '../solver/ghosts.js';
import { GlobalUnknown } from '../solver/side-effects.js';
import type { State } from '../state.js';
import { BLANK, classOfVariable, forgetVariables, readVariable, setVariable, withEnvironment } from '../state.js';
import { narrowVariable } from '../transfer/assume.js';
import { evaluate, measure } from '../transfer/evaluate.js';
import { tempVariable } from '../variables.js';
import type { Member } from './layout.js';
import { regionOf } from './layout.js';
import type { NodePlan, ObjectAction, Variables } from './plan.js';
import type { MemberGroup } from './protection.js';

type States = readonly State[];

/** Carries out the plan of each node, and keeps the invariants, which are global unknowns like any interference. */
export class ObjectTransfer implements Instrumentation {
  private readonly invariants = new Map<MemberGroup, GlobalUnknown<State>>();

  /** The `tags` are the members whose values tell the cases of an invariant apart. */
  constructor(
    private readonly context: AnalysisContext,
    private readonly plans: ReadonlyMap<number, NodePlan>,
    private readonly variables: Variables,
    private readonly tags: ReadonlySet<Member>,
  ) {}

  before(node: number, states: States): States {
    const { step } = this.context.model.graph.nodes[node];
    // The plan has nothing for the way past a failure, which a node outside the slice would take.
    if (step.kind === 'fail' && step.aborts) return [];
    return this.perform(node, this.plans.get(node)?.before, states);
  }

  after(node: number, leaving: States[]): States[] {
    const plan = this.plans.get(node);
    if (!plan) return leaving;
    return leaving.map((states, edge) =>
      this.perform(node, plan.onEdges[edge], this.perform(node, plan.after, states)),
    );
  }

  private perform(node: number, actions: readonly ObjectAction[] | undefined, states: States): States {
    let result = states;
    for (const action of actions ?? []) {
      if (action.kind !== 'set') this.context.steps += OCTAGON_STEP * result.length;
      result = concatMap(result, (state) => this.act(node, action, state));
    }
    return result;
  }

  private act(node: number, action: ObjectAction, state: State): States {
    const { context, variables } = this;
    const { step } = context.model.graph.nodes[node];
    switch (action.kind) {
      case 'read':
        return step.kind === 'load' && context.slice.has(node)
          ? this.read(state, step.target, action.variable)
          : [state];
      case 'write':
        if (step.kind !== 'store' || !context.slice.has(node)) return [forgetVariables(state, [action.variable])];
        return [setVariable(state, action.variable, measure(step.value, state, context), context.pack)];
      case 'set':
        return [this.set(state, action.variable, action.values)];
      case 'move':
        return [this.moved(state, action.members, action.object)];
      case 'unfold': {
        const wanted = action.members.map((member) => variables(member));
        return collect(context.consult(node, this.invariantOf(action.group)), (known) => {
          const environment = meetEnvironments(state.environment, only(known, wanted).environment);
          return environment && withEnvironment(state, environment);
        });
      }
      case 'fold': {
        const { group, object } = action;
        const instance = only(
          state,
          group.members.map((member) => variables(member, object)),
        );
        this.emit(node, group, object === undefined ? instance : this.moved(instance, group.members, object));
        return [state];
      }
      case 'create': {
        const { group, placement } = action;
        const object = context.model.graph.objects[placement.object];
        const create = (created: State, member: Member): State =>
          this.set(created, variables(member), initialValues(object, regionOf(member, placement), member.type));
        this.emit(node, group, group.members.reduce(create, BLANK));
        return [state];
      }
      case 'havoc':
        for (const known of context.consult(node, this.invariantOf(action.group)))
          this.emit(node, action.group, forgetVariables(known, [variables(action.member)]));
        return [state];
    }
  }

  /** The cells have given `target` a value already, which may say more in some respects. */
  private read(state: State, target: Temp, variable: number): States {
    const value = meetValues(
      readVariable(state, variable, target.type),
      readVariable(state, tempVariable(target.id), target.type),
    );
    const narrowed = narrowVariable(state, variable, value);
    return narrowed ? [this.copy(narrowed, tempVariable(target.id), variable, target.type)] : [];
  }

  private copy(state: State, to: number, from: number, type: ScalarType): State {
    const { pack } = this.context;
    const form = pack?.has(from) ? ofVariable(from) : undefined;
    return setVariable(state, to, { value: readVariable(state, from, type), form, copyOf: from }, pack);
  }

  private moved(state: State, members: readonly Member[], object: number): State {
    return members.reduce((result, member) => {
      const from = this.variables(member, object);
      return forgetVariables(this.copy(result, this.variables(member), from, member.type), [from]);
    }, state);
  }

  private set(state: State, variable: number, values: readonly Expression[] | undefined): State {
    if (!values) return forgetVariables(state, [variable]);
    const value = values.map((each) => evaluate(each, BLANK, this.context)).reduce(joinValues, NOTHING);
    return setVariable(state, variable, { value }, this.context.pack);
  }

  private emit(node: number, group: MemberGroup, { environment }: State): void {
    this.context.emit(node, this.invariantOf(group), withEnvironment(BLANK, environment));
  }

  private invariantOf(group: MemberGroup): GlobalUnknown<State> {
    return ensure(this.invariants, group, () => {
      const tags = group.members.filter((member) => this.tags.has(member)).map((member) => this.variables(member));
      const kindOf = (state: State): string => tags.map((variable) => classOfVariable(state, variable)).join();
      return new GlobalUnknown({ ...this.context.patientStates, kindOf });
    });
  }
}

function only({ environment }: State, variables: readonly number[]): State {
  return withEnvironment(
    BLANK,
    restrictTo(environment, (variable) => variables.includes(variable)),
  );
}
