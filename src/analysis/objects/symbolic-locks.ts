import type { ProgramOrder } from '../../concurrency/order/program-order.js';
import { UNCONSTRAINED } from '../../domains/environment.js';
import { intersect, refines } from '../../domains/int-map.js';
import { anyValue, includesValue, NOTHING } from '../../domains/value.js';
import type { Step } from '../../program/graph.js';
import { isOutsiders, targetOf } from '../../program/graph.js';
import type { ReachedPart } from '../../program/memory/reach.js';
import { overlaps } from '../../program/memory/region.js';
import { append, collect, ensure, isSubset, union } from '../../support/collections.js';
import { MAX_LOCKSETS } from '../limits.js';
import { mayLetIn } from '../locks/locking.js';
import type { Turn } from '../locks/turns.js';
import { turnsAtStart, turnsIn } from '../locks/turns.js';
import type { State } from '../state.js';
import { BLANK, forgetVariables, setVariable, withEnvironment } from '../state.js';
import { assume } from '../transfer/assume.js';
import type { Setting } from '../transfer/evaluate.js';
import { evaluate, valueOfInput } from '../transfer/evaluate.js';
import { lockOf } from '../transfer/locations.js';
import { TEMPS, tempVariable } from '../variables.js';
import type { SymbolicValue } from './aliases/symbolic-values.js';
import type { ValueNumbering } from './aliases/value-numbering.js';
import { Dataflow, type ReachedGraph } from './reached-graph.js';

/** A lock that is held: the one `lock` of the whole execution, or whichever is at `address`. */
export interface SymbolicLock {
  readonly lock: number | undefined;
  readonly address: SymbolicValue | undefined;
  readonly exclusive: boolean;
  /** The nodes that may have taken it. */
  readonly takenAt: readonly number[];
}

/** Paths that hold the same locks, and the values that they agree on, which tell whether a `trylock` succeeded. */
interface LockCase {
  readonly locks: readonly SymbolicLock[];
  readonly state: State;
}

interface LockCases {
  readonly cases: readonly LockCase[];
  /** There were too many, so there is only one from now on. */
  readonly isMerged: boolean;
}

const isSame = (a: SymbolicLock, b: SymbolicLock): boolean =>
  a.lock === b.lock && a.address === b.address && a.exclusive === b.exclusive;

const holdsEach = (a: LockCase, b: LockCase): boolean =>
  b.locks.every((lock) => a.locks.some((own) => isSame(own, lock)));

function withLocks(locks: readonly SymbolicLock[], added: readonly SymbolicLock[]): readonly SymbolicLock[] {
  const all = [...locks];
  for (const lock of added) if (!all.some((other) => isSame(other, lock))) all.push(lock);
  return all;
}

/** Returns `a` itself if it covers `b`. A value that would have to grow is dropped, so chains are short. */
function joinCases(a: LockCase, b: LockCase): LockCase {
  const locks = collect(a.locks, (lock) => {
    const other = b.locks.find((candidate) => isSame(candidate, lock));
    if (!other) return undefined;
    return isSubset(other.takenAt, lock.takenAt) ? lock : { ...lock, takenAt: union(lock.takenAt, other.takenAt) };
  });
  const [own, others] = [a, b].map(({ state }) => state.environment.spaces[TEMPS]);
  if (isSubset(a.locks, locks) && refines(others, own, includesValue)) return a;
  const temps = intersect(own, others, (first, second) => (includesValue(first, second) ? first : undefined));
  return {
    locks,
    state: withEnvironment(BLANK, { ...UNCONSTRAINED, spaces: UNCONSTRAINED.spaces.with(TEMPS, temps) }),
  };
}

function merge(known: LockCases, incoming: LockCases): LockCases {
  const cases = [...known.cases];
  for (const each of incoming.cases) {
    const index = cases.findIndex((other) => known.isMerged || (holdsEach(other, each) && holdsEach(each, other)));
    if (index < 0) cases.push(each);
    else cases[index] = joinCases(cases[index], each);
  }
  if (cases.length > MAX_LOCKSETS) return { cases: [cases.reduce(joinCases)], isMerged: true };
  return isSubset(cases, known.cases) ? known : { cases, isMerged: known.isMerged };
}

/** The locks that each node surely holds, by address, so that one of many locks can guard its own object. */
export class SymbolicLocks {
  private readonly dataflow: Dataflow<LockCases>;
  private readonly setting: Setting;
  private readonly turns: readonly Turn[];
  private readonly unlocksUnder = new Map<number, number[]>();
  private readonly lent: readonly number[];
  private readonly held = new Map<number, readonly SymbolicLock[]>();

  constructor(
    private readonly graph: ReachedGraph,
    private readonly numbering: ValueNumbering,
    order: ProgramOrder,
  ) {
    const { model, invariants } = graph;
    this.setting = { model, pack: undefined };
    this.turns = turnsIn(order, model, invariants.context.slice);
    this.dataflow = new Dataflow(graph, merge);
    for (const node of graph.nodes) {
      const { step, thread } = model.graph.nodes[node];
      if (step.kind === 'unlock')
        for (const procedure of invariants.proceduresAround([node])) append(this.unlocksUnder, procedure, node);
      if (step.kind === 'catch') this.deliver(node, [{ locks: [], state: BLANK }]);
      if (node !== model.flow.entryOf(thread)) continue;
      const locks = turnsAtStart(this.turns, thread).map((guard) => ({ ...guard, address: undefined, takenAt: [] }));
      this.deliver(node, [{ locks, state: BLANK }]);
    }
    this.dataflow.solve((node, { cases }) => this.visit(node, cases));
    this.lent = model.graph.nodes.flatMap((_, node) => (this.isOnBehalf(node) ? node : []));
  }

  heldAt(node: number): readonly SymbolicLock[] {
    const isKept = (lock: SymbolicLock): boolean => !this.lent.some((unlock) => this.mayRelease(unlock, lock, false));
    return ensure(this.held, node, () => this.dataflow.at(node)?.cases.reduce(joinCases).locks.filter(isKept) ?? []);
  }

  /** Whether `node` is an unlock by which a callback may release a lock of the thread that it runs on. */
  private isOnBehalf(node: number): boolean {
    const { graph } = this;
    const { step, thread } = graph.model.graph.nodes[node];
    if (step.kind !== 'unlock' || isOutsiders(step) || !graph.model.graph.threads[thread].interrupts) return false;
    return (
      graph.invariants.mayRun(node) &&
      !this.dataflow.at(node)?.cases.every(({ locks }) => locks.some((lock) => this.isNamedAt(node, lock)))
    );
  }

  private isNamedAt(node: number, { lock, address }: SymbolicLock): boolean {
    return address ? address === this.numbering.addressAt(node) : lock === this.onlyLockAt(node);
  }

  private deliver(node: number, cases: readonly LockCase[]): void {
    const { invariants, model } = this.graph;
    if (cases.length === 0) return;
    const incoming = merge({ cases: [], isMerged: false }, { cases, isMerged: false });
    if (!this.dataflow.deliver(node, incoming) || this.graph.stepAt(node).kind !== 'end') return;
    for (const call of invariants.callsOf(model.graph.nodes[node].procedure)) this.dataflow.revisit(call);
  }

  private visit(node: number, cases: readonly LockCase[]): void {
    const { graph, numbering } = this;
    const step = graph.stepAt(node);
    const after =
      step.kind === 'call' ? this.call(node, step, cases) : cases.map((each) => this.step(node, step, each));
    for (const [edge, next] of graph.successorsOf(node)) {
      const renamings = numbering.renamingsBetween(node, next);
      const regained = this.turns
        .filter(({ ends }) => ends.some((end) => end.node === node && end.edge === edge))
        .map(({ lock }) => ({ lock, address: undefined, exclusive: true, takenAt: [] }));
      const arriving = collect(after, ({ locks, state }) => {
        if (step.kind === 'holds' && edge === 1 && locks.some((lock) => this.isNamedAt(node, lock))) return undefined;
        const taken = step.kind === 'branch' ? assume(state, step.condition, edge === 0, this.setting) : state;
        const valid = locks.filter(({ address }) => !address || numbering.isValidAt(address, next));
        const all = withLocks(valid, [...this.renamed(locks, renamings), ...regained]);
        return taken && { locks: all, state: forgetVariables(taken, graph.dying[next] ?? []) };
      });
      this.deliver(next, arriving);
    }
  }

  private step(node: number, step: Step, { locks, state }: LockCase): LockCase {
    if (step.kind === 'unlock') return { locks: locks.filter((lock) => !this.mayRelease(node, lock, true)), state };
    if (step.kind === 'lock') return { locks: withLocks(locks, this.takenAt(node, step)), state };
    if (step.kind === 'spawn') {
      const turn = this.turns.find(({ spawn }) => spawn === node);
      return { locks: locks.filter(({ lock }) => !turn || lock !== turn.lock), state };
    }
    const target = targetOf(step);
    if (!target) return { locks, state };
    const value =
      step.kind === 'assign'
        ? evaluate(step.value, state, this.setting)
        : step.kind === 'input'
          ? valueOfInput(step)
          : anyValue(target.type);
    return { locks, state: setVariable(state, tempVariable(target.id), { value }, undefined) };
  }

  private takenAt(node: number, { mode }: Step & { kind: 'lock' }): SymbolicLock[] {
    const { model } = this.graph;
    const { targets, reachesWorld } = model.memory.footprintOf(node);
    const isReliable =
      !reachesWorld && targets.length > 0 && !targets.some(({ object }) => mayLetIn(node, object, model));
    if (!isReliable || mode === 'passed') return [];
    const [lock, taken] = [this.onlyLockAt(node), { exclusive: mode === 'write', takenAt: [node] }];
    const byAddress = { lock: undefined, address: this.numbering.addressAt(node), ...taken };
    return lock === undefined ? [byAddress] : [byAddress, { lock, address: undefined, ...taken }];
  }

  private onlyLockAt(node: number): number | undefined {
    return lockOf(node, NOTHING, this.graph.model);
  }

  /** Addresses can be compared only if both are `inOneCall`. */
  private mayRelease(unlock: number, { address, takenAt }: SymbolicLock, inOneCall: boolean): boolean {
    const { memory } = this.graph.model;
    const step = this.graph.stepAt(unlock);
    const released = inOneCall ? this.numbering.addressAt(unlock) : undefined;
    if (address && released?.base === address.base) return released === address;
    const { targets, reachesWorld } = memory.footprintOf(unlock);
    const isReleased = ({ object, region }: ReachedPart): boolean =>
      (reachesWorld && (memory.escaped.has(object) || !(step.kind === 'unlock' && isOutsiders(step)))) ||
      targets.some((target) => target.object === object && overlaps(target.region, region));
    return takenAt.some((node) => memory.footprintOf(node).targets.some(isReleased));
  }

  /** A callee holds the locks that all its callers hold, as far as its parameters name them, and hands back those too. */
  private call(node: number, step: Step & { kind: 'call' }, cases: readonly LockCase[]): readonly LockCase[] {
    const { entry, exit } = this.graph.model.graph.procedures[step.procedure];
    const [given, taken] = [this.numbering.operandsAt(node), this.numbering.parametersOf(step.procedure)];
    const across = (
      locks: readonly SymbolicLock[],
      from: readonly SymbolicValue[],
      to: readonly SymbolicValue[],
    ): readonly SymbolicLock[] => {
      const pairs = from.slice(0, to.length).map((value, index) => [value, to[index]] as const);
      return withLocks(
        locks.filter(({ address }) => !address),
        this.renamed(locks, pairs),
      );
    };
    const entering = cases.map(({ locks }) => ({ locks: across(locks, given, taken), state: BLANK }));
    this.deliver(entry, [entering.reduce(joinCases)]);

    const ended = this.dataflow.at(exit)?.cases.reduce(joinCases);
    if (!ended) return [];
    const unlocks = this.unlocksUnder.get(step.procedure) ?? [];
    return cases.map(({ locks, state }) => ({
      locks: withLocks(
        locks.filter((lock) => !unlocks.some((unlock) => this.mayRelease(unlock, lock, false))),
        across(ended.locks, taken, given),
      ),
      state: step.target ? forgetVariables(state, [tempVariable(step.target.id)]) : state,
    }));
  }

  private renamed(
    locks: readonly SymbolicLock[],
    pairs: readonly (readonly [SymbolicValue, SymbolicValue])[],
  ): SymbolicLock[] {
    return pairs.flatMap(([from, to]) =>
      collect(locks, (lock) =>
        lock.address?.base === from.base
          ? { ...lock, address: this.numbering.values.moved(to, lock.address.offset - from.offset) }
          : undefined,
      ),
    );
  }
}
