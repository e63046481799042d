import type { Block } from '../../machine/memory/block.js';
import { ATOMIC, ENDS, FREES, WRITES } from '../../machine/monitor.js';
import { LIMITS } from '../limits.js';
import type { VectorClock } from './vector-clock.js';

/**
 * An access is remembered as two words. Its *epoch* is its thread's time and then 10 bits of the thread's number. Its
 * *detail* is its site, 2 bits of its mode, and 4 that say which bytes of an aligned word it touched.
 */
const THREAD_BITS = 10;
const THREAD_MASK = (1 << THREAD_BITS) - 1;
const LATEST_TIME = (1 << (31 - THREAD_BITS)) - 1;
const BYTES = 15;
const MODE_SHIFT = 4;
const SITE_SHIFT = 6;
const PAGE_SHIFT = 8;
const PAGE_WORDS = 1 << PAGE_SHIFT;

/** For each word of memory, the latest write and the latest read. */
class ShadowPage {
  readonly cells = new Int32Array(4 * PAGE_WORDS);
  /** For some words, earlier accesses that a later one does not stand for. */
  overflow: (number[] | undefined)[] | undefined;
}

export type RaceListener = (
  earlier: { thread: number; site: number; mode: number },
  address: number,
  mode: number,
  site: number,
) => void;

/**
 * Finds accesses that happens-before does not order, with epochs as in FastTrack (Flanagan and Freund, 2009). What it
 * forgets can hide a race, but each that it reports is one.
 */
export class RaceDetector {
  private readonly pages: (ShadowPage | undefined)[] = [];
  private readonly used: number[] = [];
  private readonly spare: ShadowPage[] = [];
  private onRace: RaceListener = () => undefined;
  private thread = 0;
  private clock: VectorClock = [1];

  /**
   * An access at a site that is known to race stands for no other site's, since that may well race too. In a block of up
   * to `exactBytes`, no race is missed unless one with a site that is not known to race is reported.
   */
  constructor(
    private readonly racingSites: Uint8Array,
    private readonly exactBytes: number = LIMITS.exactBlockBytes,
  ) {}

  /** Starts a run. The pages are used again, since a run may be too short to pay for new ones. */
  reset(onRace: RaceListener): void {
    for (const index of this.used.splice(0)) this.dropPage(index);
    this.onRace = onRace;
  }

  /** The accesses that follow are those of `thread`, whose clock is `clock`. */
  switchTo(thread: number, clock: VectorClock): void {
    this.thread = thread;
    this.clock = clock;
  }

  access(block: Block, start: number, bytes: number, mode: number, site: number): void {
    const time = this.clock[this.thread];
    if (time > LATEST_TIME) return;
    const epoch = (time << THREAD_BITS) | this.thread;
    const detail = (site << SITE_SHIFT) | ((mode & (WRITES | ATOMIC)) << MODE_SHIFT);
    const end = start + bytes;
    // Most accesses lie in one word, and many repeat the thread's last one there, which had the same rivals.
    const known = start >> (2 + PAGE_SHIFT) < this.pages.length ? this.pages[start >> (2 + PAGE_SHIFT)] : undefined;
    if (known !== undefined && (start & 3) + bytes <= 4) {
      const { cells } = known;
      const write = start & (4 * PAGE_WORDS - 4);
      const cell = mode & WRITES ? write : write + 2;
      const mask = ((1 << bytes) - 1) << (start & 3);
      if (cells[cell] === epoch && (cells[cell + 1] & (~BYTES | mask)) === (detail | mask)) return;
      this.touch(known, start, epoch, detail | mask, mode, block);
      return;
    }
    for (let at = start; at < end; at = (at | 3) + 1) {
      const index = at >> (2 + PAGE_SHIFT);
      let page = index < this.pages.length ? this.pages[index] : undefined;
      if (page === undefined && mode & (ENDS | FREES)) {
        at |= 4 * PAGE_WORDS - 1;
        continue;
      }
      page ??= this.addPage(index);
      const mask = (end - (at & ~3) >= 4 ? BYTES : (1 << (end & 3)) - 1) & (BYTES << (at & 3));
      this.touch(page, at, epoch, detail | mask, mode, block);
    }
  }

  forget({ start, end }: Block): void {
    for (let word = start >> 2; 4 * word < end; word = (word | (PAGE_WORDS - 1)) + 1) {
      const index = word >> PAGE_SHIFT;
      const page = index < this.pages.length ? this.pages[index] : undefined;
      if (!page) continue;
      const first = word & (PAGE_WORDS - 1);
      const last = Math.min(PAGE_WORDS, first + ((end + 3) >> 2) - word);
      if (last - first === PAGE_WORDS) this.dropPage(index);
      else for (let cell = 4 * first; cell < 4 * last; cell++) page.cells[cell] = 0;
      page.overflow?.fill(undefined, first, last);
    }
  }

  private isConcurrent(epoch: number): boolean {
    return epoch >> THREAD_BITS > this.clock[epoch & THREAD_MASK];
  }

  private touch(page: ShadowPage, at: number, epoch: number, detail: number, mode: number, block: Block): void {
    const { cells } = page;
    const slot = (at >> 2) & (PAGE_WORDS - 1);
    const write = 4 * slot;
    const read = write + 2;
    const followsWrite = !this.isConcurrent(cells[write]);
    const followsRead = !this.isConcurrent(cells[read]);
    if (!followsWrite) this.check(cells[write], cells[write + 1], at, detail, mode);
    if (!followsRead && mode & WRITES) this.check(cells[read], cells[read + 1], at, detail, mode);
    const earlier = page.overflow?.[slot];
    for (let index = 0; earlier && index < earlier.length; index += 2) {
      if (this.isConcurrent(earlier[index])) this.check(earlier[index], earlier[index + 1], at, detail, mode);
    }
    const cell = mode & WRITES ? write : read;
    const old = cells[cell + 1];
    if (cells[cell] === epoch && ((old ^ detail) & ~BYTES) === 0) {
      cells[cell + 1] = old | detail;
      return;
    }
    if (old === 0) {
      cells[cell] = epoch;
      cells[cell + 1] = detail;
      return;
    }
    const hasOtherBytes = (old & ~detail & BYTES) !== 0 && block.end - block.start <= this.exactBytes;
    const isSuspect = (old ^ detail) >> SITE_SHIFT !== 0 && this.racingSites[detail >> SITE_SHIFT] !== 0;
    const wasPlain = (detail & ~old & (ATOMIC << MODE_SHIFT)) !== 0;
    if (!(mode & WRITES ? followsWrite : followsRead) || hasOtherBytes || wasPlain || isSuspect)
      spill(page, slot, cells[cell], old);
    cells[cell] = epoch;
    cells[cell + 1] = detail;
  }

  /** The earlier access is known to be concurrent. */
  private check(epoch: number, earlier: number, at: number, detail: number, mode: number): void {
    const earlierMode = (earlier >> MODE_SHIFT) & (WRITES | ATOMIC);
    if ((earlier & detail & BYTES) === 0 || ((earlierMode | mode) & WRITES) === 0 || earlierMode & mode & ATOMIC)
      return;
    this.onRace(
      { thread: epoch & THREAD_MASK, site: earlier >> SITE_SHIFT, mode: earlierMode },
      at,
      mode,
      detail >> SITE_SHIFT,
    );
  }

  private addPage(index: number): ShadowPage {
    const page = this.spare.pop() ?? new ShadowPage();
    page.cells.fill(0);
    page.overflow = undefined;
    while (this.pages.length <= index) this.pages.push(undefined);
    this.pages[index] = page;
    this.used.push(index);
    return page;
  }

  private dropPage(index: number): void {
    const page = this.pages[index];
    if (page) this.spare.push(page);
    this.pages[index] = undefined;
  }
}

/** A thread's later access at the same site to the same bytes stands for its earlier one. */
function spill(page: ShadowPage, slot: number, epoch: number, detail: number): void {
  page.overflow ??= new Array(PAGE_WORDS).fill(undefined);
  page.overflow[slot] ??= [];
  const accesses = page.overflow[slot];
  const isAlike = (index: number): boolean =>
    ((accesses[index] ^ epoch) & THREAD_MASK) === 0 && accesses[index + 1] === detail;
  let index = 0;
  while (index < accesses.length && !isAlike(index)) index += 2;
  accesses[index] = epoch;
  accesses[index + 1] = detail;
}
