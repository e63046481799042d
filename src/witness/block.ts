import { type Opaque, Pointer } from './value.js';

/** A number holds the byte in its low 8 bits, and in the next 8 a mask of the bits that are uninitialised. */
export type Byte = number | Opaque;

/** A `token` has no bytes: it gives a thread or a jump target an identity without inventing a number. */
export type BlockKind = 'static' | 'constant' | 'external' | 'function' | 'stack' | 'heap' | 'token';

/** One object in memory. */
export class Block {
  readonly start: Pointer;
  /** Sparse: a missing byte is `blank`. */
  bytes: (Byte | undefined)[] = [];
  isLive = true;
  /** Another thread may know its address. */
  isShared: boolean;
  /** This block's part of `Memory.hash`. */
  hash = 0;
  /** For a static object that this run has not written: `bytes` is the initial value, which every run shares. */
  isPristine = false;

  constructor(
    readonly kind: BlockKind,
    /** The same under every schedule, so that equal states get equal hashes. */
    readonly id: number,
    readonly name: string,
    readonly size: number,
    public blank: Byte,
  ) {
    this.start = new Pointer(this, 0);
    this.isShared = kind === 'static';
  }

  at(offset: number): Byte {
    return this.bytes[offset] ?? this.blank;
  }
}
