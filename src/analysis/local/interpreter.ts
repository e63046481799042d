import type { Pack } from '../../domains/environment.js';
import { tempsIn } from '../../ir/expression.js';
import { expressionsOf, targetOf } from '../../program/graph.js';
import { append, concatMap, ensure } from '../../support/collections.js';
import { type Loop, weakTopologicalOrder } from '../../support/loops.js';
import { FEW_VALUES, RELATED_NODES } from '../limits.js';
import type { Equations, LoopHead } from '../solver/loop-solver.js';
import { solveInOrder } from '../solver/loop-solver.js';
import type { Lattice } from '../solver/partitions.js';
import type { Arrivals } from '../solver/results.js';
import { thresholdsIn, wideningWith } from '../solver/widening.js';
import { type State, stateLattice } from '../state.js';
import type { Setting } from '../transfer/evaluate.js';
import { tempVariable } from '../variables.js';
import { LoopCases, merged } from './cases.js';
import type { LocalContext } from './context.js';
import { type GraphVisit, OUTSIDE, SparseGraph } from './sparse-graph.js';
import { LocalTerms } from './terms.js';
import { LocalTransfer } from './transfer.js';
import type { Window } from './window/window.js';

type States = readonly State[];

/** What it costs to evaluate a node, where passing one costs 1. */
function costOfStep({ environment }: State): number {
  return 2 + environment.relations.variables.length ** 2 / 4;
}

function packOfWindow(window: Window, terms: LocalTerms, { invariants, paths }: LocalContext): Pack {
  const temps = [...window.included].slice(0, RELATED_NODES).flatMap((node) => {
    const { step } = invariants.graph.nodes[node];
    const reference = step.kind === 'load' ? paths.referenceAt(node) : undefined;
    return reference ? paths.pathOf(reference).content.id : expressionsOf(step).flatMap(tempsIn);
  });
  const pointers = window.aliased.flatMap(({ address, reference }) => {
    const alike = [...window.included].flatMap((node) => paths.referenceAt(node) ?? []);
    const blocks = window.blocks.map((object) => paths.unpublishedBlockOf(object));
    return [
      ...address,
      ...blocks,
      ...alike.flatMap((other) => (other.aliasSet === reference.aliasSet ? other.operands : [])),
    ];
  });
  const pack = new Set([...[...temps, ...pointers.map(({ id }) => id)].map(tempVariable), ...terms.results]);
  return { has: (variable) => pack.has(variable), isAffine: false };
}

/** Interprets one window, keeping a few cases apart at each node. */
export class WindowInterpreter implements Equations {
  private readonly visits = new Map<number, GraphVisit>();
  private readonly graph: SparseGraph;
  private readonly heads = new Map<Loop, LoopCases>();
  private readonly variables = new Map<number, number[]>();
  private readonly transfer: LocalTransfer;
  private readonly lattice: Lattice<State>;

  constructor(
    private readonly window: Window,
    private readonly local: LocalContext,
    usesOctagons: boolean,
    private budget: number,
  ) {
    const { model } = local.dependence;
    const { nodes } = model.graph;
    const terms = new LocalTerms(window, local);
    const setting: Setting = { model, pack: usesOctagons ? packOfWindow(window, terms, local) : undefined };
    this.transfer = new LocalTransfer(window, local, terms, setting);
    this.graph = new SparseGraph(window, local, this.transfer);

    const copies = [...window.included].flatMap((node) => {
      const [reference, target] = [local.paths.referenceAt(node), targetOf(nodes[node].step)];
      return reference && target ? [[local.paths.pathOf(reference).content.id, target.id].map(tempVariable)] : [];
    });
    const thresholds = thresholdsIn(model, window.included, usesOctagons, copies);
    this.lattice = stateLattice(
      setting.pack,
      wideningWith(thresholds, FEW_VALUES, () => false),
    );
  }

  /** The states at the nodes that the window includes. Undefined if the budget ran out. */
  solve(): Arrivals | undefined {
    const successors = new Map<number, number[]>();
    for (const [later, edges] of this.graph.into)
      for (const { needs } of edges) for (const earlier of needs) append(successors, earlier, later);
    solveInOrder(weakTopologicalOrder(OUTSIDE, (earlier) => successors.get(earlier) ?? []).slice(1), this);
    if (this.isAbandoned()) return undefined;
    return new Map([...this.window.included].map((node) => [node, this.visits.get(node)?.arriving ?? []]));
  }

  private variablesAt(node: number): number[] {
    const live = this.window.live.get(node) ?? [];
    return ensure(this.variables, node, () => [...live].filter((temp) => temp >= 0).map(tempVariable));
  }

  arrivingAt(node: number): States {
    const edges = this.graph.into.get(node) ?? [];
    const brought = concatMap(edges, (edge) => edge.states(this.visits));
    const states = this.transfer.memory.arriving(brought, node);
    return states.length <= (edges.length > 1 ? 1 : 2) ? states : merged(states, this.variablesAt(node), this.lattice);
  }

  visit(node: number, arriving: States): void {
    for (const state of arriving) this.budget -= this.window.included.has(node) ? costOfStep(state) : 1;
    this.visits.set(node, {
      arriving,
      leaving: this.graph.acting.has(node) ? this.transfer.apply(node, arriving) : [arriving],
    });
  }

  isAbandoned(): boolean {
    return this.budget <= 0;
  }

  enter(loop: Loop, restarts: boolean): LoopHead {
    if (restarts) {
      this.heads.delete(loop);
      for (const node of loop.members) this.visits.delete(node);
    }
    const cases = ensure(this.heads, loop, () => new LoopCases(this.flagsOf(loop), this.lattice));
    cases.absorb(this.arrivingAt(loop.head));
    return {
      states: () => cases.states,
      returning: () => this.arrivingAt(loop.head),
      absorb: (incoming) => cases.absorb(incoming),
      finish: (returned) => (cases.widened ? returned : undefined),
    };
  }

  /** The variables that tell the cases of a loop apart: not its counters, which would have it unrolled. */
  private flagsOf(loop: Loop): readonly number[] {
    const counters = [...this.window.included].flatMap((node) => {
      const { step } = this.local.invariants.graph.nodes[node];
      const counts = step.kind === 'assign' && step.value.kind !== 'constant' && step.value.kind !== 'temp';
      return counts && loop.members.has(node) && step.target.type.kind !== 'boolean'
        ? tempVariable(step.target.id)
        : [];
    });
    return this.variablesAt(loop.head).filter((variable) => !counters.includes(variable));
  }
}
