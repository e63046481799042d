import { tempsIn } from '../ir/expression.js';
import type { Assertion } from '../ir/unit.js';
import { expressionsOf, isOutsiders, type Step, targetOf } from '../program/graph.js';
import type { ReachedPart } from '../program/memory/memory.js';
import type { ProgramModel } from '../program/model.js';
import { append, collect, concatMap, ensure, groupBy } from '../support/collections.js';
import { reachableFrom } from '../support/components.js';
import { type Control, controlOf, waitingExits } from './control.js';
import { MAX_CONDITION_NODES, MAX_UNTRACKED_STORES } from './limits.js';
import { Writes } from './writes.js';

/**
 * Nodes that a slice takes in together, such as the stores to one cell in one thread. They are sorted by rank, so
 * those that may run before a given node are a prefix.
 */
export interface Group {
  readonly id: number;
  readonly thread: number;
  readonly nodes: readonly number[];
}

/** What a node depends on directly. */
export interface Needs {
  readonly thread: number;
  /** The choices that lead to it. All nodes under the same choices share one list, and its number. */
  readonly deciders: { readonly id: number; readonly nodes: readonly number[] };
  /** The other end of a call, a jump or a join. */
  readonly nodes: readonly number[];
  /** The definitions of the temporaries that it uses. */
  readonly definitions: readonly Group[];
  /** The failures of assertions on those temporaries. */
  readonly aborts: readonly number[];
  readonly cells: readonly number[];
  /** The writes to each piece of shared memory that it reads and that no cell follows. */
  readonly rivals: readonly (readonly number[])[];
}

/** The program dependence graph, across threads. Data edges go through groups, which keeps it linear in size. */
export class Dependence {
  readonly assertionNodes = new Map<Assertion, number[]>();
  readonly writes: Writes;
  /** The unlocks by which a callback may release a lock of the thread that it runs on. */
  readonly callbackReleases: number[] = [];
  groupCount = 0;
  /** The failures that abort, by each temporary and each cell that their conditions read. */
  private readonly abortsOnTemp = new Map<number, number[]>();
  readonly abortsOnCell = new Map<number, number[]>();
  private readonly definitions: Map<number, Group[]>;
  private readonly writers: Map<number, Group[]>;
  private readonly waits: Map<number, Group[]>;
  private readonly synchronisers: Map<number, Group[]>;
  private readonly releases: Map<number, Group[]>;
  private readonly regions = new Map<string, Needs['deciders']>();
  private readonly untrackedStores = new Map<Assertion, readonly number[]>();
  private readonly conditions = new Map<number, readonly number[]>();
  private readonly controls = new Map<number, Control>();
  private readonly needs: (Needs | undefined)[];
  /** The node that each `catch` takes its temporaries from. */
  private readonly landings = new Map<number, number[]>();

  constructor(readonly model: ProgramModel) {
    const { graph, flow, memory } = model;
    this.needs = new Array(graph.nodes.length).fill(undefined);
    this.writes = new Writes(model);
    const lists = Array.from({ length: 5 }, () => new Map<number, number[]>());
    const [definitions, writers, waits, synchronisers, releases] = lists;
    for (const [node, { step, thread, next }] of graph.nodes.entries()) {
      if (flow.rank[node] < 0) continue;
      for (const temp of this.definedBy(node)) append(definitions, temp, node);
      for (const successor of next)
        if (graph.nodes[successor].step.kind === 'catch') append(this.landings, successor, node);
      if (step.kind === 'check' || step.kind === 'fail') append(this.assertionNodes, step.assertion, node);
      if (step.kind === 'check') this.addAborts(node);
      if (step.kind === 'store' || step.kind === 'clobber') {
        for (const cell of memory.footprintOf(node).cells) append(writers, cell, node);
      }
      if (step.kind === 'lock' || step.kind === 'join' || step.kind === 'fence') append(synchronisers, thread, node);
      if (step.kind === 'unlock') append(releases, thread, node);
      if (step.kind === 'unlock' && graph.threads[thread].interrupts && step.address && !isOutsiders(step))
        this.callbackReleases.push(node);
    }
    for (const [procedure, { thread }] of graph.procedures.entries()) {
      for (const exit of waitingExits(graph, procedure)) if (flow.rank[exit] >= 0) append(waits, thread, exit);
    }
    [this.definitions, this.writers, this.waits, this.synchronisers, this.releases] = lists.map((list) =>
      this.group(list),
    );
  }

  controlIn(thread: number): Control {
    return ensure(this.controls, thread, () => controlOf(this.model.flow, thread));
  }

  decidersOf(node: number): readonly number[] {
    return this.controlIn(this.model.graph.nodes[node].thread).deciders.get(node) ?? [];
  }

  needsOf(node: number): Needs {
    this.needs[node] ??= this.findNeeds(node);
    return this.needs[node];
  }

  definitionsOf(temp: number): readonly Group[] {
    return this.definitions.get(temp) ?? [];
  }

  writersOf(cell: number): readonly Group[] {
    return this.writers.get(cell) ?? [];
  }

  /** The exits of the thread's loops that may wait. */
  waitsIn(thread: number): readonly Group[] {
    return this.waits.get(thread) ?? [];
  }

  /** The thread's locks, joins and fences. */
  synchronisersIn(thread: number): readonly Group[] {
    return this.synchronisers.get(thread) ?? [];
  }

  releasesIn(thread: number): readonly Group[] {
    return this.releases.get(thread) ?? [];
  }

  /** The nodes that evaluate the condition that starts at `check`, up to and with its failure. */
  conditionAt(check: number): readonly number[] {
    return ensure(this.conditions, check, () => this.findCondition(check));
  }

  private findCondition(check: number): number[] {
    const { nodes } = this.model.graph;
    const start = nodes[check].step;
    const isFailure = (node: number): boolean => {
      const { step } = nodes[node];
      return step.kind === 'fail' && start.kind === 'check' && step.assertion === start.assertion;
    };
    const ahead = new Set(nodes[check].next);
    const behind = new Map<number, number[]>();
    for (const node of ahead) {
      if (isFailure(node) || nodes[node].step.kind === 'check' || ahead.size > MAX_CONDITION_NODES) continue;
      for (const next of nodes[node].next) {
        ahead.add(next);
        append(behind, next, node);
      }
    }
    const leadToFailure = reachableFrom([...ahead].filter(isFailure), (node) => behind.get(node) ?? []);
    return [...ahead].filter((node) => leadToFailure.has(node));
  }

  /** The stores, if they are few, to what the condition of `assertion` reads and no cell follows. The local analysis does. */
  untrackedStoresBehind(assertion: Assertion): readonly number[] {
    const isA =
      (kind: Step['kind']) =>
      (node: number): boolean =>
        this.model.graph.nodes[node].step.kind === kind;
    return ensure(this.untrackedStores, assertion, () => {
      const condition = (this.assertionNodes.get(assertion) ?? [])
        .filter(isA('check'))
        .flatMap((check) => this.conditionAt(check));
      const lists = condition.flatMap((node) => this.untrackedTargetsOf(node)).map((target) => this.writes.to(target));
      return lists.flatMap((writes) => (writes.length <= MAX_UNTRACKED_STORES ? writes.filter(isA('store')) : []));
    });
  }

  private untrackedTargetsOf(node: number): readonly ReachedPart[] {
    const { graph, memory } = this.model;
    const { readsUntracked, reachesWorld, targets } = memory.footprintOf(node);
    return graph.nodes[node].step.kind === 'load' && readsUntracked && !reachesWorld ? targets : [];
  }

  private usedBy(node: number): readonly number[] {
    return concatMap(expressionsOf(this.model.graph.nodes[node].step), tempsIn);
  }

  private findNeeds(node: number): Needs {
    const { graph, flow, memory } = this.model;
    const { step, thread } = graph.nodes[node];
    const temps = this.usedBy(node);
    const choices = this.decidersOf(node);
    const deciders = ensure(this.regions, choices.join(), () => ({ id: this.regions.size, nodes: choices }));
    const nodes: number[] = [];
    if (step.kind === 'call') nodes.push(graph.procedures[step.procedure].exit);
    else if (step.kind === 'catch') nodes.push(...(this.landings.get(node) ?? []));
    else if (step.kind === 'join') nodes.push(...memory.joinedBy(node).map((joined) => flow.exitOf(joined)));
    return {
      thread,
      deciders,
      nodes,
      definitions: concatMap(temps, (temp) => this.definitionsOf(temp)),
      aborts: concatMap(temps, (temp) => this.abortsOnTemp.get(temp) ?? []),
      rivals: collect(this.untrackedTargetsOf(node), (target) =>
        memory.sharing[target.object].shared ? this.writes.to(target) : undefined,
      ),
      cells: step.kind === 'load' ? memory.footprintOf(node).cells : [],
    };
  }

  private addAborts(check: number): void {
    const { graph, memory } = this.model;
    const condition = this.conditionAt(check);
    for (const failure of condition) {
      const { step } = graph.nodes[failure];
      if (step.kind !== 'fail' || !step.aborts) continue;
      for (const node of condition) {
        for (const temp of this.usedBy(node)) append(this.abortsOnTemp, temp, failure);
        if (graph.nodes[node].step.kind !== 'load') continue;
        for (const cell of memory.footprintOf(node).cells) append(this.abortsOnCell, cell, failure);
      }
    }
  }

  /** A call or a spawn also defines the parameters on the other side. */
  private definedBy(node: number): number[] {
    const { nodes, procedures, threads } = this.model.graph;
    const { step } = nodes[node];
    const callee =
      step.kind === 'call' ? step.procedure : step.kind === 'spawn' ? threads[step.thread].procedure : undefined;
    const temps = [targetOf(step), ...(callee === undefined ? [] : procedures[callee].parameters)];
    return collect(temps, (temp) => temp?.id);
  }

  private group(lists: ReadonlyMap<number, number[]>): Map<number, Group[]> {
    const { graph, flow } = this.model;
    const groups = new Map<number, Group[]>();
    for (const [key, list] of lists) {
      for (const [thread, nodes] of groupBy(list, (node) => graph.nodes[node].thread)) {
        append(groups, key, {
          id: this.groupCount++,
          thread,
          nodes: nodes.sort((a, b) => flow.rank[a] - flow.rank[b]),
        });
      }
    }
    return groups;
  }
}
