import type { LinkedSymbol } from '../ir/program.js';
import type { FunctionBody, Node } from '../ir/unit.js';
import { Block } from './block.js';
import type { Scope } from './evaluate.js';
import type { Image } from './image.js';
import type { Thread } from './thread.js';
import { mix, UNINITIALISED, type Value } from './value.js';

/** One call of a function that the program defines. */
export class Frame implements Scope {
  readonly kind = 'frame';
  readonly symbol: LinkedSymbol;
  readonly body: FunctionBody;
  readonly pointerBits: number;
  readonly temps: (Value | undefined)[];
  /** The locals by index, each made when first used, and after them the blocks from `alloca`. */
  readonly blocks: (Block | undefined)[];
  /** The index of the node that runs next, or of the call that has not returned. */
  at = 0;
  private readonly depth: number;

  constructor(
    private readonly image: Image,
    private readonly thread: Thread,
    readonly symbolIndex: number,
  ) {
    this.symbol = image.program.symbols[symbolIndex];
    this.body = this.symbol.definition as FunctionBody;
    this.pointerBits = image.program.pointerBits;
    this.temps = new Array(this.body.tempNames.length);
    this.blocks = new Array(this.body.locals.length);
    this.depth = thread.stack.length;
  }

  get node(): Node {
    return this.body.nodes[this.at];
  }

  get isAtomic(): boolean {
    return this.symbol.name.startsWith('__VERIFIER_atomic_');
  }

  allocate(index: number, name: string, bytes: number): Block {
    const block = new Block('stack', mix(mix(mix(3, this.thread.id), this.depth), index), name, bytes, UNINITIALISED);
    this.blocks[index] = block;
    return block;
  }

  addressOf(space: 'symbol' | 'local', index: number): Value {
    if (space === 'local') {
      const { name, bytes } = this.body.locals[index];
      return (this.blocks[index] ?? this.allocate(index, name, bytes)).start;
    }
    const { image, thread } = this;
    const linked = image.program.resolution[this.symbol.unit][index];
    const { definition } = image.program.symbols[linked];
    if (definition?.kind !== 'object' || !definition.threadLocal) return image.addressOf(linked);
    const copy = thread.threadLocals.get(linked) ?? image.threadLocalCopy(linked, thread.id);
    thread.threadLocals.set(linked, copy);
    return copy.start;
  }
}
