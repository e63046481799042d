import { ensure } from '../../support/collections.js';
import { CONTEXT_INSTRUCTIONS, MOST_CONTEXTS, MOST_STATES, TRANSFERS } from '../limits.js';
import type { IndexedLoop } from '../local/structure.js';
import type { Term } from '../local/terms.js';
import type { Procedure } from '../pointers/procedures.js';
import type { Region } from '../pointers/regions.js';
import type { Summaries } from '../summaries.js';
import { exported } from './calls.js';
import type { Detail } from './division.js';
import { StateFacts } from './facts.js';
import { type AbstractThread, type Context, Instance, type Slot, type WayOut } from './instance.js';
import { areDistinguishable, join } from './join.js';
import { EMPTY, entryKey, type FlowState, type Grain, shapeOf } from './state.js';
import { closeLoops, crossLoops } from './threads.js';
import { afterPhis, transfer } from './transfer.js';
import { Visit } from './visit.js';

/**
 * What other threads do to memory with some label. None writes it while a thread that accesses it runs (`settled`), or
 * only in a known order with the access (`guarded`), or at any time (`racy`).
 */
export type Stability = 'settled' | 'guarded' | 'racy';

/** What a run takes for granted. The checks confirm it afterwards, or run again with less. */
export interface Trust {
  /** Reads the program as its author means it, and proves nothing: no jump, no unknown effect, no accidental alias. */
  readonly isHopeful: boolean;
  /** No thread is detached other than where the analysis sees it. */
  readonly joinsWait: boolean;
  levelOf(label: string): Stability;
}

export class TooMuchWork extends Error {}

const BLANK: Context = { bindings: [], targets: [], origins: [], entry: EMPTY };

/** The steps of one instance that have to run again, lowest rank first. */
interface Agenda {
  readonly instance: Instance;
  readonly pending: Uint8Array;
  lowest: number;
  isScheduled: boolean;
  hasNewExits: boolean;
}

/**
 * Follows held locks and running threads through the program, by tabulation (Sharir and Pnueli, 1981): a procedure is
 * analysed once for each context, and its exit states serve every call with that context. States with different locks
 * or threads are kept apart, as in ESP (Das, Lerner and Seigle, 2002).
 */
export class LockFlow {
  readonly facts: StateFacts;
  readonly main: AbstractThread;
  /** The labels whose stability some fact has depended on. */
  readonly reliedOn = new Set<string>();
  reliesOnJoin = false;
  detachesUnknownThread = false;
  readonly vforks: boolean;
  private readonly agendas: Agenda[] = [];
  private readonly scheduled: Agenda[] = [];
  private readonly instances = new Map<Procedure, Map<string, Instance>>();
  private readonly threads = new Map<string, AbstractThread>();
  private readonly joiningLoops = new Map<Procedure, Map<number, IndexedLoop>>();
  private readonly budget: number;
  private transfers = 0;

  constructor(
    readonly summaries: Summaries,
    readonly trust: Trust,
    /** A `large` run takes the tighter limits, whatever the size of the program. */
    readonly scale: 'small' | 'large',
  ) {
    const size = summaries.pointsTo.procedures.reduce((sum, { summary }) => sum + summary.steps.length, 0);
    this.budget = TRANSFERS.least + size * TRANSFERS.perStep[scale];
    const { starts, startsOutside } = summaries.pointsTo.constraints;
    this.facts = new StateFacts(summaries.terms, trust.isHopeful);
    this.vforks = summaries.graph.callsOf('vfork').length > 0;
    for (const { procedure, index } of summaries.graph.callsOf('join')) {
      const loop = procedure.structure.countedLoopOf(index);
      if (loop) ensure(this.joiningLoops, procedure, () => new Map()).set(loop.head, loop);
    }
    this.main = this.thread('main', { kind: 'main', entries: starts.map((start) => this.instanceOf(start, BLANK)) });
    for (const kind of ['exit', 'destructor', ...(startsOutside ? (['outside'] as const) : [])] as const)
      this.handlers(kind);
    this.solve();
  }

  thread(key: string, thread: Omit<AbstractThread, 'id'>): AbstractThread {
    return ensure(this.threads, key, () => ({ ...thread, id: this.threads.size }));
  }

  /** The thread that stands for all handlers or callbacks of a kind, if they can do anything. */
  handlers(kind: 'signal' | 'outside' | 'exit' | 'destructor'): AbstractThread | undefined {
    const known = this.threads.get(kind);
    if (known) return known;
    const { callbacks, library, foreignCode } = this.summaries.pointsTo.constraints;
    const entries = {
      signal: library.signalHandlers,
      outside: callbacks,
      exit: library.exitHandlers,
      destructor: library.destructors,
    }[kind];
    if (entries.size === 0 && !(kind === 'outside' && (foreignCode !== undefined || library.writesLater)))
      return undefined;
    // A function that the program calls itself is meant to be called as it is there.
    const isMeant = ({ id }: Procedure): boolean =>
      !this.trust.isHopeful || kind !== 'outside' || this.summaries.graph.isEntryOnly(id);
    return this.thread(kind, {
      kind,
      entries: [...entries].filter(isMeant).map((entry) => this.instanceOf(entry, BLANK)),
    });
  }

  threadEntry(routine: Procedure, context: Context | undefined): Instance {
    return this.enter(routine, (detail) => ({ context: detail === 'all' && context ? context : BLANK })).instance;
  }

  /** The instance for the most detailed division that `callee` has, or still has room for. */
  enter<Division extends { readonly context: Context }>(
    callee: Procedure,
    divide: (detail: Detail) => Division,
  ): { instance: Instance; division: Division } {
    const known = ensure(this.instances, callee, () => new Map<string, Instance>());
    const share = CONTEXT_INSTRUCTIONS[this.scale] / callee.summary.steps.length;
    const room = Math.min(MOST_CONTEXTS, Math.ceil(share) + (this.scale === 'small' ? 8 : 0));
    for (const [detail, most] of [
      ['all', room],
      ['locks', 2 * room + 8],
      ['nothing', Infinity],
    ] as const) {
      const division = divide(detail);
      const key = keyOf(division.context);
      if (known.size < most || known.has(key))
        return { instance: this.instanceOf(callee, division.context, key), division };
    }
    throw new Error('the last detail has room');
  }

  /** Whether what lies in a region can be followed at all: memory outside the program may change at any time. */
  follows({ region }: { readonly region: Region }): boolean {
    const { objects } = this.summaries.pointsTo;
    const isOwn = ({ object }: Region['pieces'][number]): boolean =>
      !['external', 'library', 'thread-library'].includes(objects[object].kind);
    return (
      this.trust.isHopeful ||
      (region.pieces.length > 0 && region.pieces.every(isOwn) && !this.summaries.primitives.isForeign(region))
    );
  }

  relyOn(label: string): void {
    this.reliedOn.add(label);
  }

  joiningLoopAt(procedure: Procedure, head: number): IndexedLoop | undefined {
    return this.joiningLoops.get(procedure)?.get(head);
  }

  /** An abrupt edge is taken before the step has yielded anything. */
  pass(visit: Visit, to: number, state: FlowState, isAbrupt: boolean): void {
    const crossed = state.threads.length > 0 || state.sweep ? crossLoops(visit, to, state, isAbrupt) : state;
    const hasPhis = visit.instance.procedure.summary.steps[to].phis.length > 0;
    if (crossed) this.add(visit.instance, to, hasPhis ? afterPhis(visit, to, crossed, isAbrupt) : crossed);
  }

  /** Runs the visited step again. */
  repeat({ instance, index }: Visit, state: FlowState): void {
    this.add(instance, index, state);
  }

  leave(visit: Visit, exit: WayOut, state: FlowState, result: Term | undefined): void {
    const closed = closeLoops(state, () => true);
    this.add(visit.instance, visit.instance.exitIndex(exit), exported(visit, closed, result));
  }

  private instanceOf(procedure: Procedure, context: Context, key = keyOf(context)): Instance {
    return ensure(
      ensure(this.instances, procedure, () => new Map()),
      key,
      () => {
        const instance = new Instance(this.agendas.length, procedure, context, this.summaries);
        const { order } = procedure.structure;
        this.agendas.push({
          instance,
          pending: new Uint8Array(order.steps.length),
          lowest: 0,
          isScheduled: false,
          hasNewExits: false,
        });
        this.add(instance, procedure.summary.steps.length - 1, context.entry);
        return instance;
      },
    );
  }

  private add(instance: Instance, index: number, state: FlowState): void {
    instance.slots[index] ??= [];
    const slots = instance.slots[index];
    const grain =
      instance.grains.get(index) ?? (this.summaries.relevance.managers.has(instance.procedure) ? 'threads' : 'locks');
    // Ways out that a caller cannot tell apart would only multiply its states.
    const isExit = index >= instance.exitIndex('return');
    const slot =
      slots.find((other) => isAlike(other.state, state, grain)) ??
      (isExit
        ? slots.find(
            (other) =>
              other.state.threads.length + state.threads.length === 0 && !areDistinguishable(other.state, state),
          )
        : undefined);
    if (slot) {
      const joined = join(slot.state, state, this.trust.isHopeful && grain !== 'none');
      if (joined === slot.state) return;
      slot.state = joined;
      this.touch(slot);
    } else if (slots.length < MOST_STATES[this.scale]) {
      slots.push({ instance, index, state, isPending: false, events: undefined, entered: undefined });
      this.touch(slots[slots.length - 1]);
    } else {
      instance.grains.set(index, grain === 'threads' ? 'locks' : 'none');
      instance.slots[index] = [];
      for (const each of [...slots.map((old) => old.state), state]) this.add(instance, index, each);
    }
  }

  private touch(slot: Slot): void {
    const agenda = this.agendas[slot.instance.id];
    const rank = slot.instance.procedure.structure.order.ranks[slot.index];
    if (rank === undefined) agenda.hasNewExits = true;
    else {
      slot.isPending = true;
      agenda.pending[rank] = 1;
      agenda.lowest = Math.min(agenda.lowest, rank);
    }
    if (!agenda.isScheduled) this.scheduled.push(agenda);
    agenda.isScheduled = true;
  }

  /** A new callee lands on top of the stack, and so is solved before its caller goes on. */
  private solve(): void {
    for (let agenda = this.scheduled.at(-1); agenda; agenda = this.scheduled.at(-1)) {
      const { instance, pending } = agenda;
      const { order } = instance.procedure.structure;
      const rank = pending.indexOf(1, agenda.lowest);
      if (rank < 0) {
        this.scheduled.pop();
        agenda.isScheduled = false;
        if (agenda.hasNewExits) for (const slot of instance.dependents) this.touch(slot);
        agenda.hasNewExits = false;
        continue;
      }
      agenda.lowest = rank;
      pending[rank] = 0;
      for (const slot of instance.slots[order.steps[rank]] ?? []) {
        if (!slot.isPending) continue;
        if (++this.transfers > this.budget) throw new TooMuchWork();
        slot.isPending = false;
        slot.events = undefined;
        transfer(new Visit(this, slot), slot.state);
      }
    }
  }
}

/** Follows the program as closely as its budget allows. */
export function followFlow(summaries: Summaries, trust: Trust): LockFlow {
  try {
    return new LockFlow(summaries, trust, summaries.pointsTo.scale);
  } catch (error) {
    if (!(error instanceof TooMuchWork) || summaries.pointsTo.scale === 'large') throw error;
    return new LockFlow(summaries, trust, 'large');
  }
}

function isAlike(a: FlowState, b: FlowState, grain: Grain): boolean {
  return (
    (a.locks === b.locks && a.threads === b.threads && a.sweep === b.sweep) || shapeOf(a, grain) === shapeOf(b, grain)
  );
}

function keyOf({ bindings, targets, origins, entry }: Context): string {
  let key = entryKey(entry);
  for (let at = Math.max(bindings.length, targets.length, origins.length) - 1; at >= 0; at--) {
    if (bindings[at] || targets[at] || origins[at])
      key += `/${at} ${bindings[at]?.id} ${targets[at]?.id} ${origins[at]}`;
  }
  return key;
}
