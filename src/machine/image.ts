import { type Expression, operandsOf } from '../ir/expression.js';
import type { LinkedSymbol, Program } from '../ir/program.js';
import type { FunctionBody, Node, Position, StaticObject } from '../ir/unit.js';
import { ensure } from '../support/collections.js';
import { apply, applyReal, isComputable } from './compiler/evaluate.js';
import { poke, type Scalar } from './memory/bit-fields.js';
import type { Block } from './memory/block.js';
import type { Memory } from './memory/memory.js';
import { Stop } from './stop.js';
import { type ConcreteValue, fromNumber, fromWords, POISON, poisoned } from './value.js';

/** The size of an object that no analysed file defines is not known. */
const EXTERNAL_BYTES = 4096;
/** C allows `#line` no greater number. */
const LINES_IN_FILE = 2 ** 31;

/** The program as it is loaded: its functions and static objects in memory, and a number, or *site*, for each node. */
export class Image {
  /** By site. */
  readonly nodes: Node[] = [];
  readonly destructors: readonly number[];
  private readonly owners: number[] = [];
  private readonly firstSites = new Map<number, number>();
  private readonly blocks: (Block | undefined)[];
  private readonly undefinedNames = new Map<string, number>();
  private readonly files = new Map<string, number>();
  private readonly mentioned = new Map<RegExp, boolean>();

  constructor(
    readonly program: Program,
    private readonly memory: Memory,
  ) {
    for (const [index, { name, definition }] of program.symbols.entries()) {
      if (!definition) this.undefinedNames.set(name, index);
      if (definition?.kind !== 'function') continue;
      this.firstSites.set(index, this.nodes.length);
      for (const node of definition.nodes) {
        this.nodes.push(node);
        this.owners.push(index);
      }
    }
    this.destructors = this.functions((body) => body.runsAtExit);
    this.blocks = program.symbols.map((symbol, index) => this.place(symbol, index));
    for (const [index, block] of this.blocks.entries()) {
      if (block && program.symbols[index].definition?.kind === 'object') this.initialise(block, index);
    }
  }

  firstSiteOf(symbol: number): number {
    return this.firstSites.get(symbol) as number;
  }

  firstSiteAround(site: number): number {
    return this.firstSiteOf(this.owners[site]);
  }

  ownerOf(site: number): number {
    return this.owners[site];
  }

  /** A number for the file and the line. */
  lineOf({ file, line }: Position): number {
    return ensure(this.files, file, () => this.files.size) * LINES_IN_FILE + line;
  }

  lineAt(site: number): number {
    return this.lineOf(this.nodes[site].position);
  }

  /** The function that a site is in. */
  symbolAt(site: number): LinkedSymbol {
    return this.program.symbols[this.owners[site]];
  }

  /** The symbol that the call at `site` names, unless it goes through a pointer. */
  calleeAt(site: number): number | undefined {
    const { instruction } = this.nodes[site];
    if (instruction.kind !== 'call' || instruction.callee.kind !== 'address') return undefined;
    return this.program.resolution[this.symbolAt(site).unit][instruction.callee.index];
  }

  addressOf(symbol: number): ConcreteValue | 'thread-local' {
    const block = this.blocks[symbol];
    if (block) return fromNumber(block.address);
    const { definition } = this.program.symbols[symbol];
    if (definition?.kind === 'object' && definition.threadLocal) return 'thread-local';
    return poisoned(definition ? POISON.oversized : POISON.external);
  }

  /** The block of an object that the program declares and does not define, such as `optind`. */
  declared(name: string): Block | undefined {
    const symbol = this.undefinedNames.get(name);
    return symbol === undefined ? undefined : this.blocks[symbol];
  }

  /** Whether the program refers to something that it does not define, with a name that `pattern` matches. */
  mentions(pattern: RegExp): boolean {
    return ensure(this.mentioned, pattern, () => [...this.undefinedNames.keys()].some((name) => pattern.test(name)));
  }

  /** The symbols of the defined functions that `accepts` picks. */
  functions(accepts: (body: FunctionBody, symbol: LinkedSymbol) => boolean): number[] {
    const { symbols } = this.program;
    return [...this.firstSites.keys()].filter((index) =>
      accepts(symbols[index].definition as FunctionBody, symbols[index]),
    );
  }

  /** Gives a static object, or a thread's copy of one, its first value. */
  initialise(block: Block, symbol: number): void {
    const { program, memory } = this;
    const { unit, definition } = program.symbols[symbol];
    const { initial, readOnly } = definition as StaticObject;
    // A library may require calls that set its state up, so a failure must not rest on their absence.
    if (program.main === undefined && !readOnly) memory.fill(block.start, block.end, POISON.caller - 1, 0xff);
    else {
      for (const { offset, bit, value } of initial) {
        // Most are the characters of strings.
        const isByte = value.kind === 'constant' && value.type.bits === 8 && bit === 0;
        if (isByte) memory.data[block.start + offset] = Number(value.value);
        else poke(memory, block.start + offset, value.type, bit, this.constantValue(value, unit));
      }
    }
  }

  /** Undefined for a weak symbol that may be missing, and for an object that is each thread's or is too large. */
  private place({ kind, name, linkage, definition }: LinkedSymbol, index: number): Block | undefined {
    const { memory } = this;
    if (!definition && linkage === 'weak') return undefined;
    if (kind === 'function') return memory.allocate('function', name, 0, 0, index);
    if (definition?.kind !== 'object') return memory.allocate('external', name, EXTERNAL_BYTES, POISON.external);
    if (definition.threadLocal) return undefined;
    const { bytes, readOnly, alignment } = definition;
    return unlessStopped(() => memory.allocate(readOnly ? 'constant' : 'static', name, bytes, 0, -1, alignment));
  }

  private constantValue(expression: Expression, unit: number): Scalar {
    const unknown = (poison: number): Scalar => ({ value: 0n, poison });
    const known = ({ low, high, poison }: ConcreteValue): Scalar => ({
      value: fromWords([low, high], expression.type),
      poison,
    });
    if (expression.kind === 'constant') return { value: expression.value, poison: 0 };
    if (expression.kind === 'temp') return unknown(POISON.unmodelled);
    if (expression.kind === 'address') {
      const address = this.addressOf(this.program.resolution[unit][expression.index]);
      return address === 'thread-local' ? unknown(POISON.unmodelled) : known(address);
    }
    const operands = operandsOf(expression).map((operand) => this.constantValue(operand, unit));
    const values = operands.map(({ value }) => value);
    const isConstant = expression.kind === 'unknown' && typeof expression.real === 'number';
    const poison = operands.find((operand) => operand.poison)?.poison;
    if (poison && !isConstant) return unknown(poison);
    const computed = unlessStopped(() => {
      if (expression.kind !== 'unknown') return { value: apply(expression, values), poison: 0 };
      return isComputable(expression) ? known(applyReal(expression, values.map(fromNumber))) : undefined;
    });
    return computed ?? unknown(POISON.unmodelled);
  }
}

function unlessStopped<Result>(compute: () => Result): Result | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof Stop) return undefined;
    throw error;
  }
}
