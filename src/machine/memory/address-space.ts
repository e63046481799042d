import { LIMITS } from '../limits.js';
import { unsupported } from '../stop.js';
import { Block } from './block.js';

/** No object lies this close to address 0, where programs keep markers such as `(void *)1`. */
export const FIRST_ADDRESS = 0x4000;
const GRANULE_SHIFT = 4;
const GRANULE = 1 << GRANULE_SHIFT;
export const PAGE_SHIFT = 10;

export interface AddressSpaceSnapshot {
  readonly top: number;
  readonly data: Uint8Array;
  readonly undefinedBits: Uint8Array;
  readonly granules: Int32Array;
  readonly blocks: readonly Block[];
  /** The blocks that can change, each with a copy. */
  readonly copies: readonly (readonly [Block, Block])[];
  readonly spare: readonly (readonly [number, readonly Block[]])[];
}

/** Chunks come in few sizes, so that they can be used again. */
function capacityFor(bytes: number): number {
  const step = Math.max(GRANULE, 2 ** (29 - Math.clz32(bytes)));
  return (Math.floor(bytes / step) + 1) * step;
}

/** The flat memory of a program, divided into chunks. It grows by doubling, which replaces its arrays. */
export class AddressSpace {
  data = new Uint8Array(2 * FIRST_ADDRESS);
  /** For each byte, the bits that hold no known value. If that is all of them, the byte itself says why. */
  undefinedBits = new Uint8Array(this.data.length);
  dataView = new DataView(this.data.buffer);
  undefinedView = new DataView(this.undefinedBits.buffer);
  /** The pages that differ from the latest snapshot. */
  dirty = new Uint8Array(this.data.length >> PAGE_SHIFT);
  private granules = new Int32Array(this.data.length >> GRANULE_SHIFT);
  private blocks = [new Block(0, FIRST_ADDRESS)];
  private top = FIRST_ADDRESS;
  private readonly spare = new Map<number, Block[]>();
  private latest: AddressSpaceSnapshot | undefined;

  /** The chunk around the low word of a pointer. The one at address 0 stands for every place that has none. */
  blockAt(low: number): Block {
    return this.blocks[low >>> 0 < this.top ? this.granules[low >> GRANULE_SHIFT] : 0];
  }

  takeChunk(bytes: number, alignment: number): Block {
    if (bytes >= LIMITS.memoryBytes) refuse();
    const capacity = capacityFor(bytes);
    const used = alignment <= GRANULE ? this.spare.get(capacity)?.pop() : undefined;
    if (used) return used;
    const start = Math.ceil(this.top / alignment) * alignment;
    if (start + capacity > LIMITS.memoryBytes) refuse();
    if (start + capacity > this.data.length) this.grow(start + capacity);
    const block = new Block(start, capacity);
    this.granules.fill(0, this.top >> GRANULE_SHIFT, start >> GRANULE_SHIFT);
    this.top = start + capacity;
    this.granules.fill(this.blocks.push(block) - 1, start >> GRANULE_SHIFT, this.top >> GRANULE_SHIFT);
    return block;
  }

  giveBack(block: Block): void {
    const spare = this.spare.get(block.capacity);
    if (spare) spare.push(block);
    else this.spare.set(block.capacity, [block]);
  }

  /** Sets bytes to `byte`, and their undefined bits to `mask`. */
  fill(start: number, end: number, byte: number, mask: number): void {
    if (end - start > 2 * GRANULE) {
      this.data.fill(byte, start, end);
      this.undefinedBits.fill(mask, start, end);
    } else {
      for (let at = start; at < end; at++) {
        this.data[at] = byte;
        this.undefinedBits[at] = mask;
      }
    }
    this.soil(start, end);
  }

  soil(start: number, end: number): void {
    for (let page = start >> PAGE_SHIFT; page <= (end - 1) >> PAGE_SHIFT; page++) this.dirty[page] = 1;
  }

  snapshot(): AddressSpaceSnapshot {
    const { top, blocks } = this;
    const canChange = ({ kind }: Block): boolean => ['stack', 'heap', 'mapping', 'library'].includes(kind);
    this.dirty.fill(0);
    this.latest = {
      top,
      data: this.data.slice(0, top),
      undefinedBits: this.undefinedBits.slice(0, top),
      granules: this.granules.slice(0, top >> GRANULE_SHIFT),
      blocks: [...blocks],
      copies: blocks.filter(canChange).map((block) => [block, new Block(block.start, block.capacity).copyFrom(block)]),
      spare: [...this.spare].map(([capacity, chunks]) => [capacity, [...chunks]]),
    };
    return this.latest;
  }

  /** Returns roughly the number of bytes that it copied. */
  restore(snapshot: AddressSpaceSnapshot): number {
    const pages = ((snapshot.top - 1) >> PAGE_SHIFT) + 1;
    let copied = pages + 64 * snapshot.copies.length;
    if (snapshot === this.latest) this.blocks.length = snapshot.blocks.length;
    else {
      this.blocks = [...snapshot.blocks];
      this.granules.set(snapshot.granules);
      this.dirty.fill(1, 0, pages);
    }
    for (let page = 0; page < pages; page++) {
      if (this.dirty[page] === 0) continue;
      const start = page << PAGE_SHIFT;
      const end = start + (1 << PAGE_SHIFT);
      this.data.set(snapshot.data.subarray(start, end), start);
      this.undefinedBits.set(snapshot.undefinedBits.subarray(start, end), start);
      this.dirty[page] = 0;
      copied += end - start;
    }
    for (const [block, copy] of snapshot.copies) block.copyFrom(copy);
    this.spare.clear();
    for (const [capacity, chunks] of snapshot.spare) this.spare.set(capacity, [...chunks]);
    this.top = snapshot.top;
    this.latest = snapshot;
    return copied;
  }

  private grow(needed: number): void {
    const bytes = 2 ** Math.ceil(Math.log2(needed));
    const extended = <Items extends Uint8Array | Int32Array>(old: Items, fresh: Items): Items => {
      fresh.set(old);
      return fresh;
    };
    this.data = extended(this.data, new Uint8Array(bytes));
    this.undefinedBits = extended(this.undefinedBits, new Uint8Array(bytes));
    this.dirty = extended(this.dirty, new Uint8Array(bytes >> PAGE_SHIFT));
    this.granules = extended(this.granules, new Int32Array(bytes >> GRANULE_SHIFT));
    this.dataView = new DataView(this.data.buffer);
    this.undefinedView = new DataView(this.undefinedBits.buffer);
  }
}

function refuse(): never {
  unsupported(`the program needs more than the ${LIMITS.memoryBytes / 2 ** 20} MiB of memory that the search gives it`);
}
