/** A `library` block belongs to the C library, and a `mapping` comes from `mmap`. */
export type BlockKind = 'static' | 'constant' | 'external' | 'function' | 'library' | 'stack' | 'heap' | 'mapping';

/** No pointer that a program makes up, such as `(void *)-1`, is likely to have this for its high word. */
export const NO_TAG = -0x2bad_b10c;

/** A chunk of the address space, and the object that lives in it now or lived there last. */
export class Block {
  kind: BlockKind = 'library';
  name = '';
  /** The high word of every pointer to the object. It tells a pointer that has strayed here from one that belongs. */
  tag = NO_TAG;
  end: number;
  isWritable = false;
  /** For a function its symbol, and for a local or a heap block the site that made it or, once dead, ended it. */
  origin = -1;
  /** The thread whose local it is, until another touches it. Otherwise -1. */
  owner = -1;

  constructor(
    readonly start: number,
    /** Always more than the object's size, so that a pointer to its end is still in the chunk. */
    readonly capacity: number,
  ) {
    this.end = start;
  }

  get size(): number {
    return this.end - this.start;
  }

  get address(): number {
    return this.tag * 2 ** 32 + this.start;
  }

  /** Takes on the object that lives in `other`. */
  copyFrom({ kind, name, tag, end, isWritable, origin, owner }: Block): this {
    this.kind = kind;
    this.name = name;
    this.tag = tag;
    this.end = end;
    this.isWritable = isWritable;
    this.origin = origin;
    this.owner = owner;
    return this;
  }
}
