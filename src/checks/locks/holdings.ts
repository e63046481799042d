import type { AbstractThread, Instance, Slot } from '../../summaries/flow/instance.js';
import type { Lock } from '../../summaries/flow/state.js';
import type { Site } from '../../summaries/local/summary.js';
import { ensure } from '../../support/collections.js';
import type { ThreadOverlap } from '../threads/parallel.js';
import type { Situation, Situations } from '../threads/situations.js';

export function siteAt({ flow }: Situations, { instance: { procedure }, index }: Slot): Site {
  return flow.summaries.siteOf(procedure, procedure.summary.steps[index]);
}

function unnamed(locks: readonly Lock[]): Lock[] {
  return [...new Map(locks.map((lock) => [`${lock.region.id}${lock.mode}`, { ...lock, name: undefined }])).values()];
}

/** A lock that a thread may still hold when it ends, or a handler when it returns. */
export interface Leak {
  readonly thread: AbstractThread;
  readonly entry: Instance;
  readonly lock: Lock;
}

/** The locks that a thread may hold, beyond those that its own function knows of. */
export class Holdings {
  readonly leaks: readonly Leak[];
  private readonly borrowed = new Map<AbstractThread, readonly Lock[]>();
  private readonly outer = new Map<Situation, readonly Lock[]>();

  constructor(
    private readonly situations: Situations,
    private readonly parallelism: ThreadOverlap,
  ) {
    this.leaks = situations.threads.flatMap((thread) =>
      situations
        .endsOf(thread)
        .flatMap(({ entry, state }) => [...state.locks, ...state.unsure].map((lock) => ({ thread, entry, lock }))),
    );
  }

  /** `surroundings` is the situation of the call of the slot's function. */
  at({ state }: Slot, surroundings: Situation): Lock[] {
    const outer = ensure(this.outer, surroundings, () =>
      unnamed([...surroundings.held, ...this.borrowedBy(surroundings.thread)]),
    );
    return [...state.locks, ...state.unsure, ...outer];
  }

  /** A handler or a callback runs on some other thread, whose locks it so holds, and to which it leaves its own. */
  private borrowedBy(thread: AbstractThread): readonly Lock[] {
    const known = this.borrowed.get(thread);
    if (known) return known;
    const left = this.leaks.flatMap((leak) =>
      leak.thread.kind === 'signal' || leak.thread.kind === 'outside' ? [leak.lock] : [],
    );
    this.borrowed.set(thread, unnamed(left));
    if (thread.kind === 'main' || thread.kind === 'created') return this.borrowedBy(thread);
    const hosts =
      thread.kind === 'signal'
        ? this.situations.holding
        : (this.parallelism.spawnsOf.get(thread) ?? []).map(({ parent }) => parent);
    const isHosted = (host: Situation): boolean => host.thread.kind !== 'main' && host.thread.kind !== 'created';
    const further = [...new Set(hosts.filter(isHosted).map((host) => host.thread))].flatMap((host) =>
      this.borrowedBy(host),
    );
    this.borrowed.set(thread, unnamed([...left, ...further, ...[...new Set(hosts)].flatMap(({ held }) => held)]));
    return this.borrowedBy(thread);
  }
}
