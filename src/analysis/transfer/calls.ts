import { adopt, adoptSpace, indexOf, restrictTo, spaceOf, UNCONSTRAINED } from '../../domains/environment.js';
import { filter, overlay } from '../../domains/int-map.js';
import type { Step } from '../../program/graph.js';
import { append, ensure, union } from '../../support/collections.js';
import { stronglyConnected } from '../../support/components.js';
import { keepEqualities } from '../equalities.js';
import { joinUnpublished } from '../locks/unpublished.js';
import type { AnalysisContext } from '../solver/context.js';
import { forgetVariables, readVariable, type State, setVariable, updated, withEnvironment } from '../state.js';
import { SHARED, TEMPS, tempVariable } from '../variables.js';
import { withArguments } from './threads.js';

/** What a procedure, with all that it calls, does within the slice. */
interface Effects {
  readonly written: Set<number>;
  readonly touched: Set<number>;
  /** It takes or releases locks. */
  locks: boolean;
  /** It hands its state to a new thread or a `catch`. */
  forwards: boolean;
}

export function withoutTemps(state: State): State {
  return updated(state, { environment: adoptSpace(state.environment, UNCONSTRAINED, TEMPS), equalities: [] });
}

/** `thrown`, with the temporaries that `landing` had. */
export function caught(landing: State, thrown: State, forgets: readonly number[]): State {
  const environment = adoptSpace(thrown.environment, landing.environment, TEMPS);
  return forgetVariables(withEnvironment(thrown, environment), forgets.map(tempVariable));
}

/**
 * Calls of procedures that all their callers share. One sees only the cells that it touches and changes only those
 * that it writes, so what its callers know of the rest does not mix.
 */
export class ProcedureCalls {
  private readonly effects = new Map<number, Effects>();

  constructor(
    private readonly context: AnalysisContext,
    writesLockWord: (node: number) => boolean,
  ) {
    const { graph, memory } = context.model;
    if (graph.procedures.length === graph.threads.length) return;
    const callees = new Map<number, number[]>();
    for (const [node, { step, procedure }] of graph.nodes.entries()) {
      const effects = this.effectsOf(procedure);
      if (step.kind === 'call') append(callees, procedure, step.procedure);
      effects.forwards ||=
        step.kind === 'throw' && context.flow.successors(step.relay).length > 0 && context.flow.rank[node] >= 0;
      if (!context.slice.has(node)) continue;
      effects.locks ||= step.kind === 'lock' || step.kind === 'unlock' || writesLockWord(node);
      effects.forwards ||= step.kind === 'spawn';
      for (const cell of memory.footprintOf(node).cells) {
        effects.touched.add(cell);
        if (step.kind !== 'load') effects.written.add(cell);
      }
    }
    const calleesOf = (procedure: number): number[] => callees.get(procedure) ?? [];
    for (const component of stronglyConnected(callees.keys(), calleesOf).reverse()) {
      const total = this.effectsOf(component[0]);
      for (const other of new Set(
        [...component, ...component.flatMap(calleesOf)].map((member) => this.effectsOf(member)),
      )) {
        for (const cell of other.written) total.written.add(cell);
        for (const cell of other.touched) total.touched.add(cell);
        total.locks ||= other.locks;
        total.forwards ||= other.forwards;
      }
      for (const member of component) this.effects.set(member, total);
    }
  }

  /** The state in which the callee starts. A call outside the slice passes no arguments. */
  entering(state: State, node: number, step: Step & { kind: 'call' }): State {
    const { context } = this;
    const { touched, locks, forwards } = this.effectsOf(step.procedure);
    const { parameters } = context.model.graph.procedures[step.procedure];
    const isPassed = (variable: number): boolean =>
      touched.has(indexOf(variable)) || (locks && spaceOf(variable) === SHARED);
    const bare = withoutTemps(state);
    const memory = forwards ? bare.environment : restrictTo(bare.environment, isPassed);
    return updated(bare, {
      environment: withArguments(memory, parameters, context.slice.has(node) ? step.arguments : [], state, context),
      origins: forwards || locks ? state.origins : filter(state.origins, (cell) => touched.has(cell)),
      unpublished: forwards || locks ? state.unpublished : [],
    });
  }

  /** The caller's state after the callee has ended in `ended`. */
  returning(state: State, ended: State, step: Step & { kind: 'call' }): State {
    const { context } = this;
    const { written, locks } = this.effectsOf(step.procedure);
    // Locks are known together with the views that they keep up to date.
    const isReturned = (variable: number): boolean =>
      spaceOf(variable) !== TEMPS && (written.has(indexOf(variable)) || (locks && spaceOf(variable) === SHARED));
    const changes = locks || written.size > 0;
    const returned: State = updated(ended, {
      environment: changes ? adopt(state.environment, ended.environment, isReturned) : state.environment,
      equalities: keepEqualities(state.equalities, (variable) => !isReturned(variable)),
      facts: union(state.facts, ended.facts),
      origins: locks ? ended.origins : overlay(state.origins, ended.origins, (cell) => written.has(cell)),
      held: locks ? ended.held : state.held,
      unpublished: locks ? ended.unpublished : joinUnpublished(state.unpublished, ended.unpublished),
    });
    const { result } = context.model.graph.procedures[step.procedure];
    if (!step.target || !result) return returned;
    const value = readVariable(ended, tempVariable(result.id), result.type);
    return setVariable(returned, tempVariable(step.target.id), { value }, context.pack);
  }

  private effectsOf(procedure: number): Effects {
    return ensure(this.effects, procedure, () => ({
      written: new Set(),
      touched: new Set(),
      locks: false,
      forwards: false,
    }));
  }
}
