import { targetOf } from '../../program/graph.js';
import type { Edge } from '../solver/procedure-graphs.js';
import { forgetVariables, type State } from '../state.js';
import { tempVariable } from '../variables.js';
import type { LocalContext } from './context.js';
import { contract } from './contract.js';
import type { LocalTransfer } from './transfer.js';
import type { Window } from './window/window.js';

type States = readonly State[];

export interface GraphVisit {
  readonly arriving: States;
  readonly leaving: readonly States[];
}

type Visits = ReadonlyMap<number, GraphVisit>;

/** One way into a node: the nodes that it needs, and the states that it brings once they have been visited. */
export interface SparseEdge {
  readonly needs: readonly number[];
  states(visits: Visits): States;
}

/** Stands for all that runs before the window. */
export const OUTSIDE = -1;

/** The graph that a window is interpreted on: the nodes at which something happens, and where their paths meet. */
export class SparseGraph {
  readonly into = new Map<number, readonly SparseEdge[]>();
  /** The others only merge what they are brought. */
  readonly acting: ReadonlySet<number>;

  constructor(
    private readonly window: Window,
    private readonly local: LocalContext,
    private readonly transfer: LocalTransfer,
  ) {
    const { invariants } = local;
    const nodes = [...window.live.keys()];
    const starts = new Set(nodes.filter((node) => this.isStart(node)));
    this.acting = new Set(nodes.filter((node) => starts.has(node) || this.acts(node)));
    const edgesInto = (node: number): readonly Edge[] => (starts.has(node) ? [] : invariants.edgesInto(node));
    for (const [node, edges] of contract(nodes, this.acting, edgesInto))
      this.into.set(node, starts.has(node) ? this.startsOf(node) : edges.map((edge) => this.along(edge, node)));
  }

  /** Whether control comes to `node` by other ways than the window's edges. */
  private isStart(node: number): boolean {
    const { invariants } = this.local;
    const { procedure, step } = invariants.graph.nodes[node];
    const isEntry = invariants.graph.procedures[procedure].entry === node;
    return (
      isEntry || step.kind === 'catch' || !invariants.edgesInto(node).every(({ from }) => this.window.live.has(from))
    );
  }

  private acts(node: number): boolean {
    const { live, included, dereferences } = this.window;
    const { step, next } = this.local.invariants.graph.nodes[node];
    if (
      included.has(node) ||
      dereferences.has(node) ||
      step.kind === 'end' ||
      step.kind === 'call' ||
      this.transfer.memory.changesAt(node)
    )
      return true;
    const [here, target] = [live.get(node), targetOf(step)?.id];
    for (const successor of next)
      for (const temp of live.get(successor) ?? []) if (temp >= 0 && (temp === target || !here?.has(temp))) return true;
    return false;
  }

  private startsOf(node: number): readonly SparseEdge[] {
    const { invariants } = this.local;
    const { nodes, procedures } = invariants.graph;
    const { procedure } = nodes[node];
    const calls = procedures[procedure].entry === node ? invariants.callsOf(procedure) : [];
    const areInside = calls.every((call) => this.window.live.has(call) && nodes[call].procedure !== procedure);
    if (calls.length === 0 || !areInside) {
      const start = [this.transfer.memory.startingAt(node)];
      return [{ needs: [OUTSIDE], states: () => start }];
    }
    return calls.map((call) => {
      const dying = this.dyingBetween(call, node);
      return {
        needs: [call],
        states: (visits) => dying(this.transfer.entering(visits.get(call)?.arriving ?? [], call)),
      };
    });
  }

  private along({ from, index }: Edge, to: number): SparseEdge {
    const { nodes, procedures } = this.local.invariants.graph;
    const { step } = nodes[from];
    const dying = this.dyingBetween(from, to);
    const leaving = (visits: Visits): States => visits.get(from)?.leaving[index] ?? [];
    if (step.kind !== 'call' || !this.window.live.has(procedures[step.procedure].exit))
      return { needs: [from], states: (visits) => dying(leaving(visits)) };
    const { exit } = procedures[step.procedure];
    return {
      needs: [from, exit],
      states: (visits) => dying(this.transfer.returning(leaving(visits), visits.get(exit)?.arriving ?? [], step)),
    };
  }

  /** Drops what is not live at `to`. Only a live path is checked for races, so soundness needs this too. */
  private dyingBetween(from: number, to: number): (states: States) => States {
    const { live, paths } = this.window;
    const target = targetOf(this.local.invariants.graph.nodes[from].step);
    const isDead = (temp: number): boolean => temp >= 0 && !live.get(to)?.has(temp);
    const dying = [
      ...[...(live.get(from) ?? []), ...(target ? [target.id] : [])].filter(isDead),
      ...paths.flatMap(({ content, address }) => (isDead(content.id) ? [content, ...address] : [])).map(({ id }) => id),
    ].map(tempVariable);
    return (states) => (dying.length > 0 ? states.map((state) => forgetVariables(state, dying)) : states);
  }
}
