import type { MemoryAccess } from '../../summaries/effects/accesses.js';
import type { Origin } from '../../summaries/effects/privacy.js';
import type { AbstractThread, Instance, Slot } from '../../summaries/flow/instance.js';
import { updated } from '../../summaries/flow/state.js';
import { columnOf, isUniversal } from '../../summaries/flow/threads.js';
import type { Site, SummaryStep } from '../../summaries/local/summary.js';
import { distance, scaleOf, type Term } from '../../summaries/local/terms.js';
import type { Region } from '../../summaries/pointers/regions.js';
import { ensure } from '../../support/collections.js';
import type { Situation, Situations } from '../threads/situations.js';
import { type AccessGuard, guardKey, guardsOf } from './guards.js';

/** One access of one step, in one state. */
export interface Use {
  readonly site: Site;
  readonly step: SummaryStep;
  readonly access: MemoryAccess;
  readonly slot: Slot;
}

/** `bytes` bytes at `base + stride * n`, where `n` is the round of the loop that started, or is about to start, `thread`. */
export interface Share {
  readonly thread: AbstractThread;
  readonly base: Term;
  readonly stride: number;
  readonly bytes: number;
}

/** The accesses that no rule can tell apart. */
export interface Touch {
  readonly region: Region;
  readonly writes: boolean;
  readonly isAtomic: boolean;
  readonly role: MemoryAccess['role'];
  readonly origin: Origin;
  readonly isOwned: boolean;
  readonly guards: readonly AccessGuard[];
  readonly share: Share | undefined;
  readonly situation: Situation;
  readonly uses: (readonly Use[])[];
}

type Local = Omit<Touch, 'situation' | 'uses' | 'share'> & {
  readonly key: string;
  readonly address: Term;
  /** For an access by the thread that runs the loop. */
  readonly share: Share | undefined;
  readonly uses: Use[];
  /** The threads that the step itself starts. */
  readonly spawned: readonly AbstractThread[];
};

/** The share of a thread that is about to be started in this round of the loop. */
function shareAhead(
  situations: Situations,
  spawns: readonly (readonly [Slot, AbstractThread])[],
  { slot, access }: Use,
): Share | undefined {
  const { summaries } = situations.flow;
  const { instance, index, state } = slot;
  const { structure } = instance.procedure;
  for (const [spawn, thread] of typeof access.size === 'number' ? spawns : []) {
    const { ticket } = thread;
    const isAhead =
      ticket &&
      index !== spawn.index &&
      structure.countedLoopOf(index) === ticket.loop &&
      structure.dominates(index, spawn.index);
    const column = isAhead ? columnOf(summaries, access.address.term, ticket.loop.counter) : undefined;
    if (!ticket || !column || spawns.some(([other, rival]) => other.index === spawn.index && rival !== thread))
      continue;
    const known = instance.addressOf({ term: column.base, pointer: undefined }, state);
    const apart = distance(column.base, ticket.base);
    const base = isUniversal(summaries, known)
      ? known
      : apart === undefined
        ? undefined
        : summaries.terms.shift(ticket.baseName, apart);
    if (base) return { thread, base, stride: column.stride, bytes: access.size as number };
  }
  return undefined;
}

/** The share of the thread that makes the access. */
function ownShare(situations: Situations, thread: AbstractThread, { address, uses }: Local): Share | undefined {
  const { summaries } = situations.flow;
  const { size } = uses[0].access;
  const stride = thread.ticket ? scaleOf(address, thread.ticket.counter) : 0;
  if (!thread.ticket || stride <= 0 || typeof size !== 'number') return undefined;
  const base = summaries.terms.add(address, summaries.terms.of(thread.ticket.counter), -stride);
  return isUniversal(summaries, base) || distance(base, thread.ticket.baseName) !== undefined
    ? { thread, base, stride, bytes: size }
    : undefined;
}

function localsOf(situations: Situations, instance: Instance, isShared: (region: Region) => boolean): Iterable<Local> {
  const { summaries } = situations.flow;
  const { procedure, context } = instance;
  const locals = new Map<string, Local>();
  const spawnedAt = ({ events }: Slot): AbstractThread[] =>
    events?.flatMap((event) => (event.kind === 'spawn' && event.thread.kind !== 'exit' ? [event.thread] : [])) ?? [];
  const starters = [...procedure.routines.keys()].flatMap((index) => instance.slots[index] ?? []);
  const spawns = starters.flatMap((slot) => spawnedAt(slot).map((thread) => [slot, thread] as const));
  for (const [index, accesses] of summaries.accesses.of(procedure).entries()) {
    const step = procedure.summary.steps[index];
    for (const access of accesses) {
      const { pointer } = access.address;
      if (access.role === 'declaration' || !isShared(summaries.accesses.regionOf(access, instance.targetsOf(pointer))))
        continue;
      const isDirect = !access.indirections;
      const origin = isDirect ? summaries.privacy.originOf(procedure, index, pointer, context.origins) : undefined;
      for (const slot of instance.slots[index] ?? []) {
        const address = isDirect ? instance.addressOf(access.address, slot.state) : summaries.terms.zero;
        const region = summaries.accesses.regionOf(access, instance.targetsAt(pointer, address));
        const guards = isDirect ? guardsOf(summaries, slot.state, address, access.size) : [];
        const use = { site: summaries.siteOf(procedure, step), step, access, slot };
        const share = spawns.length > 0 && isDirect ? shareAhead(situations, spawns, use) : undefined;
        const { writes, role } = access;
        const isAtomic = access.order !== 'plain';
        // What a call writes of its own results, it may write after the thread or handler has started.
        const spawned = slot.events && (writes || role === 'outside') ? spawnedAt(slot) : [];
        const isOwned = summaries.owned.has(access);
        const key = `${region.id} ${writes} ${isAtomic} ${role} ${origin} ${isOwned} ${guards.map(guardKey)}`;
        const isTicketed = address.summands.some(({ atom }) => atom.kind === 'fixed');
        const localKey = `${key} ${isTicketed && `${address.id} ${access.size}`} ${shareKey(share)} ${spawned.map(({ id }) => id)} ${situations.localKey(slot.state)}`;
        ensure(locals, localKey, () => ({
          key,
          region,
          writes,
          isAtomic,
          role,
          origin,
          isOwned,
          guards,
          address,
          share,
          spawned,
          uses: [],
        })).uses.push(use);
      }
    }
  }
  return locals.values();
}

function shareKey(share: Share | undefined): string {
  return share ? `${share.thread.id} ${share.base.id} ${share.stride} ${share.bytes}` : '';
}

/** Every access that can run and may be to memory which threads share. */
export function touchesOf(situations: Situations): Touch[] {
  const { flow } = situations;
  const { shared, objects, regions, constraints } = flow.summaries.pointsTo;
  const sharing = new Map<Region, boolean>();
  const isShared = (region: Region): boolean =>
    ensure(sharing, region, () =>
      region.pieces.some(({ object }) => shared.has(object) && !objects[object].isReadOnly),
    );
  const touches = new Map<string, Touch>();
  for (const instance of situations.instances) {
    const around = situations.around(instance);
    for (const local of localsOf(situations, instance, isShared)) {
      const { key, region, writes, isAtomic, role, isOwned, guards, uses, spawned } = local;
      const { state } = uses[0].slot;
      for (const outer of around) {
        const { thread } = outer;
        const situation = situations.within(
          outer,
          spawned.length === 0 ? state : updated(state, { loose: [...state.loose, ...spawned] }),
        );
        const share = local.share ?? ownShare(situations, thread, local);
        // A handler shares the thread-local objects of the thread that it interrupts.
        const isHandler = thread.kind !== 'created' && thread.kind !== 'main';
        const origin =
          isHandler && region.pieces.some(({ object }) => objects[object].kind === 'thread-local')
            ? undefined
            : local.origin;
        const create = (): Touch => ({
          region,
          writes,
          isAtomic,
          role,
          origin,
          isOwned,
          guards,
          share,
          situation,
          uses: [],
        });
        ensure(touches, `${key} ${situation.id} ${shareKey(share)}`, create).uses.push(uses);
      }
    }
  }
  const outside = situations.threads.find(({ kind }) => kind === 'outside');
  if (!outside || (constraints.foreignCode === undefined && !constraints.library.writesLater))
    return [...touches.values()];
  const region = regions.region(regions.anywhere, 'whole');
  const situation = situations.rootOf(outside);
  return [
    {
      region,
      writes: true,
      isAtomic: false,
      role: 'outside',
      origin: undefined,
      isOwned: false,
      guards: [],
      share: undefined,
      situation,
      uses: [],
    },
    ...touches.values(),
  ];
}
