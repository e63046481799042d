import { labelOf } from '../../summaries/effects/accesses.js';
import type { LockFlow } from '../../summaries/flow/flow.js';
import type { AbstractThread, FlowEvent, Instance, Slot } from '../../summaries/flow/instance.js';
import { EMPTY, type FlowState, type Lock, standAlike, updated } from '../../summaries/flow/state.js';
import { MOST_SURROUNDINGS } from '../../summaries/limits.js';
import { append, ensure, intersection, union } from '../../support/collections.js';

/** All that matters of where one thread stands: the state of its function, together with those of its callers. */
export interface Situation {
  readonly id: number;
  readonly thread: AbstractThread;
  /** The locks that may be held, one for each region and mode. */
  readonly held: readonly Lock[];
  /** The locks that must be held and are the same for all threads. */
  readonly fixed: readonly Lock[];
  /** How the source spells the locks that must be held; see `lockLabel`. */
  readonly labels: readonly string[];
  /** Sets of threads, as bits by id: those that may run, those that a loop is still starting, and those joined. */
  readonly running: bigint;
  readonly starting: bigint;
  readonly joined: bigint;
  readonly mayHave: readonly string[];
  readonly mustHave: readonly string[];
}

export interface Spawn {
  readonly parent: Situation;
  readonly child: AbstractThread;
}

/** An event of an instance that can run. */
export type SlotEvent<Kind extends FlowEvent['kind']> = {
  readonly slot: Slot;
  readonly event: FlowEvent & { readonly kind: Kind };
};

type Parts = Omit<Situation, 'id'>;

export function bitOf({ id }: AbstractThread): bigint {
  return 1n << BigInt(id);
}

function bitsOf(threads: readonly AbstractThread[]): bigint {
  return threads.reduce((bits, thread) => bits | bitOf(thread), 0n);
}

/** A lock's text without the variable that it is reached through, so that all functions spell it alike. */
export function lockLabel({ text }: Lock): string {
  const members = text.replace(/\[[^[\]]*\]/g, '').match(/[\w$]+/g) ?? [];
  return members.length > 2 && !text.includes('.') ? members.slice(-2).join('->') : labelOf(text);
}

const heldKey = ({ region, mode }: Lock): string => `${region.id}${mode}`;
const fixedKey = ({ name, mode }: Lock): string => `${name?.id}${mode}`;

function distinct(locks: readonly Lock[], keyOf: (lock: Lock) => string): Lock[] {
  return locks.filter((lock, index) => locks.findIndex((other) => keyOf(other) === keyOf(lock)) === index);
}

function keyOf({ thread, held, fixed, labels, running, starting, joined, mayHave, mustHave }: Parts): string {
  const sets = [held.map(heldKey), fixed.map(fixedKey), labels, mayHave, mustHave].map((set) => set.toSorted());
  return `${thread.id} ${running} ${starting} ${joined} ${sets.join('/')}`;
}

/** Passes what callers hold down the calls of each thread, which substitutes them into their callees' summaries. */
export class Situations {
  readonly threads: AbstractThread[] = [];
  readonly spawns: Spawn[] = [];
  readonly callers = new Map<Instance, SlotEvent<'call'>[]>();
  private readonly surroundings = new Map<Instance, Map<string, Situation>>();
  private readonly roots = new Map<AbstractThread, Situation>();
  private readonly events = new Map<Instance, SlotEvent<FlowEvent['kind']>[]>();
  private readonly interned = new Map<string, Situation>();
  private readonly combined = new Map<Situation, Map<string, Situation>>();
  private readonly pending = new Set<Instance>();
  private readonly passedOn = new Map<Instance, Set<Situation>>();
  private withLocks: readonly Situation[] | undefined;
  private last: { readonly state: FlowState; readonly key: string } | undefined;

  constructor(readonly flow: LockFlow) {
    const { startsOutside } = flow.summaries.pointsTo.constraints;
    const outside = startsOutside ? flow.handlers('outside') : undefined;
    const first = this.start(flow.main, outside);
    if (outside) this.spawn(first, outside);
    for (const handlers of [flow.handlers('exit'), flow.handlers('destructor')])
      if (handlers) this.start(handlers, undefined);
    this.propagate();
    for (const { slot, event } of this.occurrences('call')) append(this.callers, event.callee, { slot, event });
    for (const { slot, event } of this.occurrences('spawn'))
      for (const parent of this.at(slot)) this.spawn(parent, event.thread);
    this.spawnAtEnds();
  }

  /** The instances that can run. */
  get instances(): Iterable<Instance> {
    return this.surroundings.keys();
  }

  /** Every situation in which a lock may be held. */
  get holding(): readonly Situation[] {
    if (this.withLocks) return this.withLocks;
    const found = new Set<Situation>();
    for (const instance of this.instances) {
      const states = new Map(
        instance.slots.flatMap((slots) => slots?.map(({ state }) => [this.localKey(state), state] as const) ?? []),
      );
      for (const outer of this.around(instance))
        for (const state of states.values()) found.add(this.within(outer, state));
    }
    this.withLocks = [...found].filter(({ held }) => held.length > 0);
    return this.withLocks;
  }

  rootOf(thread: AbstractThread): Situation {
    return this.roots.get(thread) as Situation;
  }

  /** The situations of the calls of `instance`. */
  around(instance: Instance): Situation[] {
    return [...new Set(this.surroundings.get(instance)?.values())];
  }

  at({ instance, state }: Slot): Situation[] {
    return this.around(instance).map((outer) => this.within(outer, state));
  }

  /** The states in which a thread may end. The process ends instead if `main` returns. */
  endsOf(thread: AbstractThread): { readonly entry: Instance; readonly state: FlowState }[] {
    const ways =
      thread.kind === 'main'
        ? (['unwind'] as const)
        : thread.kind === 'exit'
          ? []
          : (['return', 'unwind', 'jump'] as const);
    return thread.entries.flatMap((entry) =>
      ways.flatMap((way) =>
        way === 'jump' && thread.kind === 'created' ? [] : entry.statesAt(way).map((state) => ({ entry, state })),
      ),
    );
  }

  occurrences<Kind extends FlowEvent['kind']>(...kinds: readonly Kind[]): SlotEvent<Kind>[] {
    return [...this.instances].flatMap((instance) =>
      this.eventsOf(instance).filter(({ event }) => kinds.includes(event.kind as Kind)),
    ) as SlotEvent<Kind>[];
  }

  /** Equal for states that add the same to a situation. */
  localKey(state: FlowState): string {
    const { last } = this;
    if (last && standAlike(last.state, state)) return last.key;
    const key = keyOf(this.extended(undefined, state));
    this.last = { state, key };
    return key;
  }

  within(outer: Situation, state: FlowState): Situation {
    return ensure(
      ensure(this.combined, outer, () => new Map()),
      this.localKey(state),
      () => this.intern(this.extended(outer, state)),
    );
  }

  private extended(outer: Parts | undefined, state: FlowState): Parts {
    const { locks, unsure, threads, loose, joined, mayHave, mustHave } = state;
    const started = (isOpen: boolean): bigint =>
      bitsOf(threads.flatMap(({ thread, loop }) => (Boolean(loop) === isOpen ? [thread] : [])));
    const fixed = locks.filter(({ name }) => name && this.flow.summaries.isFixed(name));
    return {
      thread: outer?.thread ?? this.flow.main,
      held: distinct([...(outer?.held ?? []), ...locks, ...unsure], heldKey),
      fixed: distinct([...(outer?.fixed ?? []), ...fixed], fixedKey),
      labels: union(outer?.labels ?? [], [...new Set(locks.map(lockLabel))]),
      // A caller's loop is one that this function knows nothing about.
      running: (outer ? outer.running | outer.starting : 0n) | started(false) | bitsOf(loose),
      starting: started(true),
      joined: (outer?.joined ?? 0n) | bitsOf(joined),
      mayHave: union(outer?.mayHave ?? [], mayHave),
      mustHave: union(outer?.mustHave ?? [], mustHave),
    };
  }

  private intern(parts: Parts): Situation {
    return ensure(this.interned, keyOf(parts), () => ({ ...parts, id: this.interned.size }));
  }

  private merge(a: Situation, b: Situation): Situation {
    return this.intern({
      thread: a.thread,
      held: distinct([...a.held, ...b.held], heldKey),
      fixed: a.fixed.filter((lock) => b.fixed.some((other) => fixedKey(other) === fixedKey(lock))),
      labels: intersection(a.labels, b.labels),
      running: a.running | b.running,
      starting: a.starting | b.starting,
      joined: a.joined | b.joined,
      mayHave: union(a.mayHave, b.mayHave),
      mustHave: intersection(a.mustHave, b.mustHave),
    });
  }

  private eventsOf(instance: Instance): SlotEvent<FlowEvent['kind']>[] {
    return ensure(this.events, instance, () => {
      const found: SlotEvent<FlowEvent['kind']>[] = [];
      for (const slots of instance.slots)
        for (const slot of slots ?? []) for (const event of slot.events ?? []) found.push({ slot, event });
      return found;
    });
  }

  /** Handlers and constructors run one after another, so each may find what any has left behind. */
  private start(thread: AbstractThread, companion: AbstractThread | undefined): Situation {
    return ensure(this.roots, thread, () => {
      const { main } = this.flow.summaries.program;
      const earlier =
        thread.kind === 'created'
          ? []
          : thread.entries.filter(({ procedure }) => thread.kind !== 'main' || procedure.symbol !== main);
      const blank = this.intern({
        ...this.extended(undefined, updated(EMPTY, { loose: companion ? [companion] : [] })),
        thread,
      });
      const root = earlier
        .flatMap((entry) => entry.statesAt('return'))
        .reduce((sum, state) => this.merge(sum, this.within(blank, state)), blank);
      this.threads.push(thread);
      for (const entry of thread.entries) this.surround(entry, root);
      return root;
    });
  }

  private spawn(parent: Situation, child: AbstractThread): void {
    this.start(child, undefined);
    this.spawns.push({ parent, child });
  }

  private spawnAtEnds(): void {
    const [exit, destructor] = [this.flow.handlers('exit'), this.flow.handlers('destructor')];
    for (const thread of this.threads) {
      const root = this.rootOf(thread);
      const ends = this.endsOf(thread).map(({ state }) => this.within(root, state));
      if (destructor && thread.kind !== 'destructor') for (const end of ends) this.spawn(end, destructor);
      if (!exit || (thread.kind !== 'main' && thread.kind !== 'outside')) continue;
      const returns = thread.entries
        .flatMap((entry) => entry.statesAt('return'))
        .map((state) => this.within(root, state));
      for (const end of new Set([root, ...ends, ...returns])) this.spawn(end, exit);
    }
  }

  private surround(instance: Instance, situation: Situation): void {
    const known = ensure(this.surroundings, instance, () => new Map<string, Situation>());
    const { thread, fixed, labels } = situation;
    const exact = `${thread.id} ${fixed.map(fixedKey).sort()} ${labels.toSorted()}`;
    const count = (): number => [...known.values()].filter((other) => other.thread === thread).length;
    const key =
      known.has(exact) || count() < MOST_SURROUNDINGS[this.flow.summaries.pointsTo.scale] ? exact : `${thread.id}`;
    const before = known.get(key);
    const after = before && before !== situation ? this.merge(before, situation) : situation;
    if (after === before) return;
    known.set(key, after);
    this.pending.add(instance);
  }

  private propagate(): void {
    for (const instance of this.pending) {
      this.pending.delete(instance);
      const done = ensure(this.passedOn, instance, () => new Set<Situation>());
      const news = this.around(instance).filter((outer) => !done.has(outer));
      for (const outer of news) done.add(outer);
      for (const { event } of this.eventsOf(instance)) {
        if (event.kind === 'spawn') this.start(event.thread, undefined);
        else if (event.kind === 'call')
          for (const outer of news) this.surround(event.callee, this.within(outer, event.frame));
      }
    }
  }
}
