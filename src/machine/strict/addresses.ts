import type { Machine } from '../machine.js';
import type { Block } from '../memory/block.js';
import { looksLikeAddress } from '../memory/memory.js';
import { unsupported } from '../stop.js';

const POINTER_BYTES = 8;
/** No system puts an object at a number as near to zero as this, so programs use those as markers. */
const MARKERS = 4096;

function refuse(): never {
  unsupported('what happens next may depend on where objects lie in memory');
}

/**
 * Stops a thread before a step whose outcome could be another if objects lay elsewhere. An address may be copied, moved
 * within its object and followed. A number that merely looks like one is treated as one, which can only stop more.
 */
export class AddressGuard {
  /** Objects that were found to differ from another that is not static, each with its tag and the thread that looked. */
  private readonly distinguished = new Map<Block, { readonly tag: number; readonly threads: Set<number> }>();

  /** Until then an address outside static memory starts at a multiple of its size, and other bytes that look like one are none. */
  private hasMovedUnaligned = false;

  constructor(private readonly machine: Machine) {}

  reset(): void {
    this.distinguished.clear();
    this.hasMovedUnaligned = false;
  }

  /** To be called for every access. */
  noteAlignment(start: number, bytes: number): void {
    this.hasMovedUnaligned ||= bytes >= POINTER_BYTES && start % POINTER_BYTES !== 0;
  }

  /** The value is used as a number. */
  compute(low: number, high: number): void {
    if (looksLikeAddress(low, high)) refuse();
  }

  /** The values are subtracted, or compared by size. */
  order(low: number, high: number, otherLow: number, otherHigh: number): void {
    if (!looksLikeAddress(low, high) && !looksLikeAddress(otherLow, otherHigh)) return;
    const block = this.objectAt(low, high);
    if (!block || block !== this.objectAt(otherLow, otherHigh)) refuse();
  }

  /** The values are tested for equality. */
  equate(low: number, high: number, otherLow: number, otherHigh: number): void {
    const isAddress = looksLikeAddress(low, high);
    if (isAddress !== looksLikeAddress(otherLow, otherHigh)) {
      const [word, upper] = isAddress ? [otherLow, otherHigh] : [low, high];
      if (upper !== word >> 31 || Math.abs(word) >= MARKERS) refuse();
      return;
    }
    if (!isAddress || (low === otherLow && high === otherHigh)) return;
    const first = this.objectAt(low, high) ?? refuse();
    const second = this.objectAt(otherLow, otherHigh) ?? refuse();
    if (first === second) return;
    // The end of one object may be the start of the next. Constants may share bytes, and so may locals of two scopes.
    const isInside = (block: Block, at: number): boolean =>
      block.kind === 'function' ||
      (block.kind === 'library' && block.size === 0
        ? !this.isSpentHandle(block)
        : block.kind !== 'external' && at < block.end);
    const mayShare = first.kind === second.kind && (first.kind === 'constant' || first.kind === 'stack');
    if (mayShare || !isInside(first, low) || !isInside(second, otherLow)) refuse();
    if ([first, second].some(({ kind }) => kind === 'static' || kind === 'constant' || kind === 'function')) return;
    for (const block of [first, second]) {
      const threads = this.distinguished.get(block)?.threads ?? new Set();
      this.distinguished.set(block, { tag: block.tag, threads: threads.add(this.machine.current.id) });
    }
  }

  /** Some of the bytes of an address would be read or replaced. With `isInspected`, so would all of one. */
  access(block: Block, start: number, bytes: number, isInspected: boolean): void {
    const { dataView } = this.machine.memory;
    const end = start + bytes;
    const isAnywhere = this.hasMovedUnaligned || (block.kind !== 'heap' && block.kind !== 'stack');
    const last = Math.min(end - 1, block.end - POINTER_BYTES);
    for (let at = Math.max(block.start, start - POINTER_BYTES + 1); at <= last; at++) {
      if (!isInspected && at >= start && at + POINTER_BYTES <= end) at = end - POINTER_BYTES;
      else if (isAnywhere || at % POINTER_BYTES === 0)
        this.compute(dataView.getInt32(at, true), dataView.getInt32(at + 4, true));
    }
  }

  /**
   * To be called after each move, with whether the thread was alone when it began. If one thread ends an object that
   * another has told from a second, then in an order that counts as the same, the second may lie in its place.
   */
  settle(wasAlone: boolean): boolean {
    const { id } = this.machine.current;
    for (const [block, { tag, threads }] of this.distinguished) {
      if (block.tag === tag && !this.isSpentHandle(block)) continue;
      if (!wasAlone && (threads.size > 1 || !threads.has(id))) return false;
      this.distinguished.delete(block);
    }
    return true;
  }

  private objectAt(low: number, high: number): Block | undefined {
    const { memory } = this.machine;
    return memory.holds(low, high, 0) ? memory.blockAt(low) : undefined;
  }

  /** A system gives the handle of a thread that is joined or detached to a later one. */
  private isSpentHandle({ kind, address }: Block): boolean {
    return kind === 'library' && this.machine.threads.some(({ data }) => data.handle === address && data.isClaimed);
  }
}
