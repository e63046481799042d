import { COSTS, LIMITS } from '../limits.js';
import type { Machine } from '../machine.js';
import { WRITES } from '../monitor.js';
import { fault, Stop, undefinedBehaviour, unsupported } from '../stop.js';
import { highOf, mix, numberOf, POISON, UNKNOWNS } from '../value.js';
import { AddressSpace, FIRST_ADDRESS, PAGE_SHIFT } from './address-space.js';
import { type Block, type BlockKind, NO_TAG } from './block.js';

/** Tags have 15 bits, so that pointers have the 47 that they have on real systems. */
const TAGS = { first: 0x1000, count: 0x7000 } as const;

/** True of every pointer of 64 bits that is in or near an object, and of few numbers. */
export function looksLikeAddress(low: number, high: number): boolean {
  return (high - TAGS.first) >>> 0 < TAGS.count && low > FIRST_ADDRESS / 2 && low < 2 * LIMITS.memoryBytes;
}

/** A heap block that was freed. */
export interface Grave {
  readonly tag: number;
  readonly start: number;
  readonly end: number;
  readonly site: number;
  readonly thread: number;
}

/**
 * Little-endian memory that stops the thread at any access that C leaves undefined. The low word of a pointer is a real
 * address, so casts, masks and copies of its bytes need no special case. The high word is the tag of its block, as in
 * hardware memory tagging. Pointers of 32 bits have no tag, and then no heap chunk is used twice.
 */
export class Memory extends AddressSpace {
  /** What the latest `load` gave besides its result. */
  high = 0;
  poison = 0;
  allocations = 0;
  graves: Grave[] = [];

  constructor(
    private readonly machine: Machine,
    readonly pointerBytes: number,
  ) {
    super();
  }

  /** A block that is zero, or has `poison` in each byte. */
  allocate(kind: BlockKind, name: string, bytes: number, poison: number, origin = -1, alignment = 1): Block {
    const { machine } = this;
    const block = this.takeChunk(bytes, alignment);
    // A local gets the same tag in each turn of a loop, so that a thread which polls comes back to the same state.
    const serial = kind === 'stack' ? mix(origin, block.start) >>> 1 : this.allocations++;
    block.tag = this.pointerBytes === 8 ? TAGS.first + (serial % TAGS.count) : 0;
    block.kind = kind;
    block.name = name;
    block.end = block.start + bytes;
    block.isWritable = kind !== 'constant' && kind !== 'function';
    block.origin = origin;
    block.owner = kind === 'stack' ? machine.current.id : -1;
    if (machine.isObserved) machine.monitor.forget(block);
    this.fill(block.start, block.end, poison === 0 ? 0 : poison - 1, poison === 0 ? 0 : 0xff);
    machine.fuel -= bytes >> 8;
    return block;
  }

  /** Ends the object in `block`, at `site`. */
  release(block: Block, site: number): void {
    const { tag, start, end, kind } = block;
    if (kind === 'heap') {
      if (this.graves.length === LIMITS.frees) this.graves = this.graves.slice(LIMITS.frees / 2);
      this.graves.push({ tag, start, end, site, thread: this.machine.current.id });
    }
    block.tag = NO_TAG;
    block.origin = site;
    if (this.pointerBytes === 8 || kind === 'stack') this.giveBack(block);
  }

  holds(low: number, high: number, bytes: number): boolean {
    const block = this.blockAt(low);
    return block.tag === high && low + bytes <= block.end;
  }

  /** The block of an access that is allowed. The monitor is told of it. */
  reach(low: number, high: number, bytes: number, mode: number, site: number): Block {
    const block = this.blockAt(low);
    if (block.tag !== high || low + bytes > block.end) this.refuse(low, high, site);
    if (mode & WRITES && !block.isWritable) undefinedBehaviour('it writes to a constant', site);
    const { machine } = this;
    if (!machine.isObserved) return block;
    machine.guard?.access(block, low, bytes, mode, site);
    if (!block.isWritable) return block;
    if (block.owner !== machine.current.id) block.owner = -1;
    machine.monitor.access(block, low, bytes, mode, site);
    return block;
  }

  /** Stops the thread for an access that lies in no live object. */
  refuse(low: number, high: number, site: number): never {
    const block = this.blockAt(low);
    if (block.tag === high) undefinedBehaviour('it accesses memory out of bounds', site);
    this.machine.monitor.depend(low & ~3, 'read');
    const grave = this.graves.findLast(({ tag, start, end }) => tag === high && start <= low && low <= end);
    if (grave) fault({ kind: 'use-after-free', freedAt: grave.site, freedBy: grave.thread, address: low }, site);
    if (block.kind === 'stack' && block.tag === NO_TAG) {
      throw new Stop(
        { kind: 'undefined', why: 'it uses a local of a call that has ended', endedAt: block.origin },
        site,
      );
    }
    if (block.start > 0) undefinedBehaviour('it follows a stray pointer', site);
    if (numberOf(low, high) < block.capacity)
      throw new Stop({ kind: 'undefined', why: 'it follows a null pointer', isNull: true }, site);
    unsupported('it accesses an address at which the search has no memory', site);
  }

  /** Reads 1, 2, 4 or 8 bytes. Returns the low word, filled up with zeros, and sets `high` and `poison`. */
  load(low: number, high: number, bytes: number, site: number, mode = 0): number {
    this.reach(low, high, bytes, mode, site);
    const { dataView, undefinedView } = this;
    let word: number;
    let unknown: number;
    if (bytes === 1) {
      word = this.data[low];
      unknown = this.undefinedBits[low];
    } else if (bytes === 2) {
      word = dataView.getUint16(low, true);
      unknown = undefinedView.getUint16(low, true);
    } else {
      word = dataView.getInt32(low, true);
      unknown = undefinedView.getInt32(low, true);
      if (bytes === 8) {
        this.high = dataView.getInt32(low + 4, true);
        unknown |= undefinedView.getInt32(low + 4, true);
      }
    }
    this.poison = unknown === 0 ? 0 : this.poisonIn(low, bytes);
    return word;
  }

  /** Writes 1, 2, 4 or 8 bytes of the words `word` and `upper`. */
  store(
    low: number,
    high: number,
    bytes: number,
    word: number,
    upper: number,
    poison: number,
    site: number,
    mode = 0,
  ): void {
    const block = this.reach(low, high, bytes, mode | WRITES, site);
    if (poison !== 0 || block.kind === 'external') {
      this.spoil(block, low, bytes, poison);
      return;
    }
    const { dataView, undefinedView } = this;
    let differs: number;
    if (bytes === 1) {
      differs = (this.data[low] ^ (word & 0xff)) | this.undefinedBits[low];
      this.data[low] = word;
      this.undefinedBits[low] = 0;
    } else if (bytes === 2) {
      differs = (dataView.getUint16(low, true) ^ (word & 0xffff)) | undefinedView.getUint16(low, true);
      dataView.setUint16(low, word, true);
      undefinedView.setUint16(low, 0, true);
    } else {
      differs = (dataView.getInt32(low, true) ^ word) | undefinedView.getInt32(low, true);
      dataView.setInt32(low, word, true);
      undefinedView.setInt32(low, 0, true);
      if (bytes === 8) {
        differs |= (dataView.getInt32(low + 4, true) ^ upper) | undefinedView.getInt32(low + 4, true);
        dataView.setInt32(low + 4, upper, true);
        undefinedView.setInt32(low + 4, 0, true);
      }
    }
    if (differs === 0) return;
    this.dirty[low >> PAGE_SHIFT] = 1;
    this.dirty[(low + bytes - 1) >> PAGE_SHIFT] = 1;
    if (block.owner < 0) this.machine.changes++;
  }

  /** Copies bytes, known or not. The two ranges may overlap. */
  copy(to: number, toHigh: number, from: number, fromHigh: number, bytes: number, site: number): void {
    if (bytes === 0) return;
    this.reach(from, fromHigh, bytes, 0, site);
    const block = this.reach(to, toHigh, bytes, WRITES, site);
    if (block.kind === 'external') return;
    const { data, undefinedBits } = this;
    if (bytes <= 16 && (to <= from || to >= from + bytes)) {
      for (let index = 0; index < bytes; index++) {
        data[to + index] = data[from + index];
        undefinedBits[to + index] = undefinedBits[from + index];
      }
    } else {
      data.copyWithin(to, from, from + bytes);
      undefinedBits.copyWithin(to, from, from + bytes);
    }
    this.changed(block, to, bytes);
  }

  /** Sets each byte to `byte`, or makes it unknown if there is `poison`. */
  set(low: number, high: number, bytes: number, byte: number, poison: number, site: number): void {
    if (bytes === 0) return;
    const block = this.reach(low, high, bytes, WRITES, site);
    if (poison !== 0 || block.kind === 'external') this.spoil(block, low, bytes, poison);
    else {
      this.fill(low, low + bytes, byte, 0);
      this.changed(block, low, bytes);
    }
  }

  /** Accounts for bytes that were written in bulk. */
  changed(block: Block, start: number, bytes: number): void {
    this.soil(start, start + bytes);
    this.machine.fuel -= Math.floor(bytes / COSTS.bytesInStep);
    if (block.owner < 0) this.machine.changes++;
  }

  /** Why some of these bytes are not known, or 0 if all are. */
  poisonIn(start: number, bytes: number): number {
    let at = start;
    while (at + 4 <= start + bytes && this.undefinedView.getInt32(at) === 0) at += 4;
    for (; at < start + bytes; at++) {
      const mask = this.undefinedBits[at];
      if (mask !== 0) return mask === 0xff && UNKNOWNS[this.data[at] + 1] ? this.data[at] + 1 : POISON.uninitialised;
    }
    return 0;
  }

  /** The live object that `pointer` is in, or just past. */
  objectAt(pointer: number): Block | undefined {
    const block = this.blockAt(pointer | 0);
    return block.tag === highOf(pointer) && (pointer | 0) <= block.end ? block : undefined;
  }

  /** Code that was not analysed may change an external object again at once, so it stays unknown. */
  private spoil(block: Block, start: number, bytes: number, poison: number): void {
    if (block.kind === 'external') return;
    this.fill(start, start + bytes, poison - 1, 0xff);
    this.changed(block, start, bytes);
  }
}
