import type { MemoryOrder } from '../../ir/instruction.js';
import type { Channel } from '../../machine/monitor.js';
import { ensure } from '../../support/collections.js';
import { joinInto, type VectorClock } from './vector-clock.js';

interface ThreadClocks {
  readonly now: VectorClock;
  /** As it was at the latest release fence, which later relaxed stores carry. */
  fenced: VectorClock;
  /** What relaxed loads have read from, which an acquire fence takes on. */
  readonly pending: VectorClock;
}

/** The release sequences that reach the latest value of an aligned 8-byte word, and the threads that head them. */
interface ReleaseSequences {
  readonly clock: VectorClock;
  readonly heads: Set<number>;
  /** Undefined once the word has been accessed at several: a store to a part of it ends no sequence of the rest. */
  address: number | undefined;
}

const ACQUIRING: readonly MemoryOrder[] = ['acquire', 'acq_rel', 'seq_cst'];
const RELEASING: readonly MemoryOrder[] = ['release', 'acq_rel', 'seq_cst'];

/** C11's happens-before (5.1.2.4 and 7.17.4) along one interleaving, in which each load reads the latest store. */
export class HappensBefore {
  private readonly threads: ThreadClocks[] = [{ now: [1], fenced: [], pending: [] }];
  private readonly channels = new Map<Channel, VectorClock>();
  private readonly objects = new Map<number, ReleaseSequences>();

  /** With `distrustsRelaxed`, an order that the IR calls relaxed may be stronger, and counts as the strongest. */
  constructor(private readonly distrustsRelaxed: boolean) {}

  /** It has an entry for every thread, and stays the same array. */
  clockOf(thread: number): VectorClock {
    return this.threads[thread].now;
  }

  spawn(parent: number): void {
    for (const { now } of this.threads) now.push(0);
    const { now } = this.threads[parent];
    this.threads.push({ now: now.with(-1, 1), fenced: [], pending: [] });
    now[parent]++;
  }

  acquire(thread: number, channel: Channel): void {
    const released = this.channels.get(channel);
    if (released) joinInto(this.threads[thread].now, released);
  }

  release(thread: number, channel: Channel): void {
    const { now } = this.threads[thread];
    joinInto(
      ensure(this.channels, channel, () => []),
      now,
    );
    now[thread]++;
  }

  atomic(thread: number, address: number, operation: 'load' | 'store' | 'update', given: MemoryOrder): void {
    const order = this.distrustsRelaxed ? 'seq_cst' : given;
    const { now, fenced, pending } = this.threads[thread];
    const sequences = ensure(this.objects, address & ~7, () => ({ clock: [], heads: new Set<number>(), address }));
    if (sequences.address !== address) sequences.address = undefined;
    if (operation !== 'store') joinInto(ACQUIRING.includes(order) ? now : pending, sequences.clock);
    if (operation === 'load') return;
    // An update continues every sequence, and a store those of its own thread. Keeping the others too can only hide a race.
    if (operation === 'store' && sequences.address !== undefined && !sequences.heads.has(thread)) {
      sequences.clock.length = 0;
      sequences.heads.clear();
    }
    const released = RELEASING.includes(order) ? now : fenced;
    joinInto(sequences.clock, released);
    if (released.length > 0) sequences.heads.add(thread);
    if (released === now) now[thread]++;
  }

  fence(thread: number, order: MemoryOrder): void {
    const clocks = this.threads[thread];
    if (ACQUIRING.includes(order)) joinInto(clocks.now, clocks.pending);
    if (!RELEASING.includes(order)) return;
    clocks.fenced = [...clocks.now];
    clocks.now[thread]++;
  }
}
