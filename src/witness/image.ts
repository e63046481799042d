import type { LinkedSymbol, Program } from '../ir/program.js';
import type { FunctionBody, StaticObject } from '../ir/unit.js';
import { Block } from './block.js';
import { evaluate, type Scope } from './evaluate.js';
import type { Memory } from './memory.js';
import { ADDRESS, FROM_CALLER, HALT, mix, Opaque, UNINITIALISED, type Value } from './value.js';

/** The size of an object that no analysed file defines is not known, so any access to it passes. */
const EXTERNAL_BYTES = 2 ** 31;

/** The program's functions and static objects, laid out when first used and kept for all the runs of a search. */
export class Image {
  readonly constructors: readonly number[];
  readonly destructors: readonly number[];
  private readonly pending: [Block, LinkedSymbol, StaticObject][] = [];
  private readonly addresses: (Value | undefined)[] = [];

  constructor(
    readonly program: Program,
    private readonly memory: Memory,
  ) {
    this.constructors = this.functions((body) => body.runsAtStart);
    this.destructors = this.functions((body) => body.runsAtExit);
  }

  /** The `id` of a function's block is its index in the program's symbols. */
  addressOf(index: number): Value {
    const known = this.addresses[index];
    if (known !== undefined) return known;
    const symbol = this.program.symbols[index];
    const { name, definition } = symbol;
    if (definition?.kind === 'object') {
      const block = new Block(definition.readOnly ? 'constant' : 'static', mix(0, index), name, definition.bytes, 0);
      this.addresses[index] = block.start;
      block.isPristine = true;
      // Objects can point to each other in long chains, so the outermost call initialises them all.
      if (this.pending.push([block, symbol, definition]) > 1) return block.start;
      for (const object of this.pending) this.initialise(...object);
      this.pending.length = 0;
      return block.start;
    }
    const address = !definition && symbol.linkage === 'weak' ? ADDRESS : declare(symbol, index).start;
    this.addresses[index] = address;
    return address;
  }

  threadLocalCopy(index: number, thread: number): Block {
    const symbol = this.program.symbols[index];
    const definition = symbol.definition as StaticObject;
    const block = new Block('stack', mix(mix(1, thread), index), symbol.name, definition.bytes, 0);
    this.initialise(block, symbol, definition);
    return block;
  }

  /** The indices of the defined functions that `accepts` picks. */
  functions(accepts: (body: FunctionBody, symbol: LinkedSymbol) => boolean): number[] {
    return this.program.symbols.flatMap((symbol, index) =>
      symbol.definition?.kind === 'function' && accepts(symbol.definition, symbol) ? [index] : [],
    );
  }

  private initialise(block: Block, symbol: LinkedSymbol, definition: StaticObject): void {
    const { program, memory } = this;
    // A library may require calls that set its state up, so a failure must not rest on their absence.
    if (program.main === undefined && !definition.readOnly) {
      block.blank = FROM_CALLER;
      return;
    }
    const scope: Scope = {
      temps: [],
      pointerBits: program.pointerBits,
      addressOf: (_, index) => this.addressOf(program.resolution[symbol.unit][index]),
    };
    const { hash } = memory;
    for (const { offset, bit, value } of definition.initial) {
      memory.place(
        block,
        offset,
        value.type,
        unlessUndefined(() => evaluate(value, scope)),
        bit,
      );
    }
    memory.hash = hash;
    block.hash = 0;
  }
}

function declare({ kind, name }: LinkedSymbol, index: number): Block {
  if (kind === 'function') return new Block('function', index, name, 0, 0);
  const contents = new Opaque('external-memory', `\`${name}\`, which no analysed file defines`);
  return new Block('external', mix(0, index), name, EXTERNAL_BYTES, contents);
}

function unlessUndefined(compute: () => Value): Value {
  try {
    return compute();
  } catch (error) {
    if (error !== HALT) throw error;
    return UNINITIALISED;
  }
}
