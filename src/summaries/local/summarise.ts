import { type Expression, walk } from '../../ir/expression.js';
import type { Instruction, Temp } from '../../ir/instruction.js';
import { expressionsOf } from '../../ir/operands.js';
import type { Program } from '../../ir/program.js';
import type { ScalarType } from '../../ir/scalar.js';
import type { FunctionBody } from '../../ir/unit.js';
import { rowOf } from '../../libc/functions.js';
import { append, collect, ensure } from '../../support/collections.js';
import { LARGEST_TERM, LONGEST_PATH } from '../limits.js';
import { type ControlNode, controlOf, type LibraryCallee, predecessorsIn } from './control.js';
import { type Definition, Definitions } from './definitions.js';
import {
  FIRST_SYMBOL,
  type FunctionSummary,
  OBJECTS,
  type Operand,
  type Phi,
  type Pointer,
  type PointerMove,
} from './summary.js';
import { type Atom, constantOf, type Leaf, type Term, type Terms } from './terms.js';

const ANYWHERE: PointerMove = { kind: 'anywhere' };
const NONE: readonly never[] = [];

export function pointerTo(source: Atom): Pointer {
  return { source, path: NONE, pathKey: '' };
}

export function extended({ source, path }: Pointer, move: PointerMove): Pointer {
  const last = path.at(-1);
  const moves: readonly PointerMove[] =
    move.kind === 'anywhere'
      ? [move]
      : last?.kind === 'constant' && move.kind === 'constant' && last.bytes >= 0 && move.bytes >= 0
        ? [...path.slice(0, -1), { kind: 'constant', bytes: last.bytes + move.bytes }]
        : [...path, move];
  const keyOf = (part: PointerMove): string =>
    `${part.kind}${'bytes' in part ? part.bytes : 'scale' in part ? part.scale : ''}`;
  return { source, path: moves, pathKey: moves.map(keyOf).join() };
}

export function summarise(program: Program, symbol: number, terms: Terms): FunctionSummary {
  return new Summariser(program, symbol, terms).run();
}

class Summariser {
  private readonly body: FunctionBody;
  private readonly resolution: readonly number[];
  private readonly nodes: readonly ControlNode[];
  private readonly predecessors: number[][];
  private readonly definitions: Definitions;
  private readonly values = new Map<Definition | string, Operand>();
  private readonly unknowns = new Map<number, Leaf[]>();
  private readonly inflows = new Map<number, Pointer[]>();
  private readonly definedAt = new Map<number, number>();
  private readonly exposed: Pointer[] = [];
  private readonly forged: number[] = [];
  /** Stands for a pointer that was never assigned. */
  private readonly wild: Pointer;
  private valueCount = 0;

  constructor(
    private readonly program: Program,
    private readonly symbol: number,
    private readonly terms: Terms,
  ) {
    const { definition, unit } = program.symbols[symbol];
    this.body = definition as FunctionBody;
    this.resolution = program.resolution[unit];
    this.nodes = controlOf(this.body, (instruction) => this.libraryCallee(instruction));
    this.predecessors = predecessorsIn(this.nodes);
    this.definitions = new Definitions(this.nodes, this.predecessors, this.body.parameters);
    this.wild = pointerTo(terms.object(OBJECTS.escaped));
  }

  run(): FunctionSummary {
    const { body, nodes, definitions, values } = this;
    const parameters = body.parameters.map(({ type }) => this.newValue(type));
    for (const [index, { id }] of body.parameters.entries()) values.set(`${id}`, this.operandOf(parameters[index]));
    const results = nodes.map(({ instruction }, node) => {
      for (const expression of expressionsOf(instruction))
        walk(expression, (part) => part.kind === 'temp' && definitions.before(node, part));
      if (instruction.kind === 'assign' || !('target' in instruction) || !instruction.target) return undefined;
      const leaf = this.newValue(instruction.target.type);
      values.set(node, this.operandOf(leaf));
      this.definedAt.set(leaf.index, node);
      return leaf;
    });
    const merges = definitions.complete().map((merge) => ({ merge, leaf: this.newValue(merge.temp.type) }));
    for (const { merge, leaf } of merges) values.set(merge, this.operandOf(leaf));

    const operands = nodes.map(({ instruction }, node) =>
      instruction.kind === 'assign'
        ? [this.valueOf(node, instruction.target)]
        : expressionsOf(instruction).map((expression) => this.evaluate(expression, node)),
    );
    const phis = new Map<number, Phi[]>();
    for (const { merge, leaf } of merges) {
      const inputs = merge.inputs.map((input) => this.valueOf(input, merge.temp));
      // A pointer that is assigned somewhere is not used before that.
      const pointers = collect(inputs, ({ pointer }) => (pointer === this.wild ? undefined : pointer));
      this.inflows.set(leaf.index, [...new Set(pointers)]);
      append(phis, merge.node, { leaf, inputs: inputs.map(({ term }) => term) });
    }
    return {
      name: this.program.symbols[this.symbol].name,
      parameters,
      parameterNames: body.parameters.map(({ id }) => body.tempNames[id]),
      localNames: body.locals.map(({ name }) => name),
      variadicArea: body.variadicArea,
      steps: nodes.map(({ instruction, position, next, jump, unwind, isLanding }, index) => ({
        instruction,
        position,
        next,
        jump,
        unwind,
        isLanding,
        operands: operands[index],
        result: results[index],
        unknowns: this.unknowns.get(index) ?? NONE,
        phis: phis.get(index) ?? NONE,
      })),
      predecessors: this.predecessors,
      valueCount: this.valueCount,
      definedAt: this.definedAt,
      inflows: this.inflows,
      exposed: this.exposed,
      forged: this.forged,
    };
  }

  private libraryCallee(instruction: Instruction): LibraryCallee | undefined {
    if (instruction.kind !== 'call' || instruction.callee.kind !== 'address') return undefined;
    const callee = this.program.symbols[this.resolution[instruction.callee.index]];
    const row = instruction.callee.space === 'symbol' && !callee.definition ? rowOf(callee) : undefined;
    return row && { name: callee.name, row };
  }

  private newValue(type: ScalarType): Leaf {
    return this.terms.leaf('value', this.valueCount++, type);
  }

  private operandOf(atom: Atom): Operand {
    return { term: this.terms.of(atom), pointer: pointerTo(atom) };
  }

  private unknown(type: ScalarType, node: number): Term {
    const leaf = this.newValue(type);
    append(this.unknowns, node, leaf);
    return this.terms.of(leaf);
  }

  /** An assignment is no value of its own: it stands for what is assigned. */
  private valueOf(definition: Definition, { id, type }: Temp): Operand {
    const unassigned = (): Operand => ({
      term: this.terms.of(this.newValue(type)),
      pointer: type.kind === 'pointer' ? this.wild : undefined,
    });
    if (definition === 'entry') return ensure(this.values, `${id}`, unassigned);
    const known = this.values.get(definition);
    if (known) return known;
    const node = definition as number;
    // What an initialiser reads of its own variable is not yet assigned.
    this.values.set(node, unassigned());
    const value = this.evaluate(expressionsOf(this.nodes[node].instruction)[0], node);
    this.values.set(node, value);
    return value;
  }

  /** One variable for all of `pointers`, moved anywhere in their objects if `blurs`. */
  private gathered(pointers: readonly Pointer[], blurs: boolean): Pointer {
    const leaf = this.newValue(this.terms.pointerType);
    this.inflows.set(leaf.index, blurs ? pointers.map((pointer) => extended(pointer, ANYWHERE)) : [...pointers]);
    return pointerTo(leaf);
  }

  private mixed(operands: readonly Operand[]): Pointer | undefined {
    const pointers = collect(operands, ({ pointer }) => pointer);
    return pointers.length > 1 ? this.gathered(pointers, true) : pointers[0] && extended(pointers[0], ANYWHERE);
  }

  private moved(pointer: Pointer | undefined, move: PointerMove): Pointer | undefined {
    if (!pointer) return undefined;
    return extended(pointer.path.length < LONGEST_PATH ? pointer : this.gathered([pointer], false), move);
  }

  private forge(pointer: Pointer | undefined): Pointer {
    const forged = this.gathered(pointer ? [pointer] : [], false);
    this.forged.push((forged.source as Leaf).index);
    return forged;
  }

  private evaluate(expression: Expression, node: number): Operand {
    const operand = this.compute(expression, node);
    const { type } = expression;
    const isFollowed = type.bits <= 64 && type.kind !== 'float' && operand.term.size <= LARGEST_TERM;
    return isFollowed ? operand : { term: this.unknown(type, node), pointer: operand.pointer };
  }

  private compute(expression: Expression, node: number): Operand {
    const { terms } = this;
    const { type } = expression;
    switch (expression.kind) {
      case 'constant': {
        // 0, 1 and -1 are no addresses but marks, such as `SIG_IGN` and `MAP_FAILED`.
        const isAddress = type.kind === 'pointer' && BigInt.asUintN(type.bits, expression.value + 1n) > 2n;
        const pointer = isAddress ? pointerTo(terms.object(OBJECTS.fixedAddress)) : undefined;
        return { term: terms.number(expression.value), pointer };
      }
      case 'temp':
        return this.valueOf(this.definitions.before(node, expression), expression);
      case 'address':
        return this.operandOf(
          expression.space === 'local'
            ? terms.leaf('local', expression.index, type)
            : terms.object(FIRST_SYMBOL + this.resolution[expression.index]),
        );
      case 'arithmetic': {
        const [left, right] = [this.evaluate(expression.left, node), this.evaluate(expression.right, node)];
        const term =
          expression.wraps && type.bits < 64
            ? terms.operation(expression.operator, type, [left.term, right.term])
            : terms.exact(expression.operator, type, left.term, right.term);
        return { term, pointer: this.mixed([left, right]) };
      }
      case 'comparison':
      case 'difference': {
        const sides = [this.evaluate(expression.left, node).term, this.evaluate(expression.right, node).term];
        const term =
          expression.kind === 'comparison'
            ? terms.operation(expression.operator, expression.left.type, sides)
            : terms.operation('difference', type, [...sides, terms.number(BigInt(expression.scale))]);
        return { term, pointer: undefined };
      }
      case 'convert': {
        const from = expression.operand.type;
        const operand = this.evaluate(expression.operand, node);
        const term = terms.convert(operand.term, from, type);
        if (term === terms.zero) return { term, pointer: undefined };
        if (from.kind === 'pointer' && type.kind !== 'pointer' && operand.pointer) this.exposed.push(operand.pointer);
        return {
          term,
          pointer: type.kind === 'pointer' && from.kind !== 'pointer' ? this.forge(operand.pointer) : operand.pointer,
        };
      }
      case 'offset': {
        const [start, index] = [this.evaluate(expression.pointer, node), this.evaluate(expression.index, node)];
        const term = terms.add(start.term, index.term, expression.scale);
        const steps = constantOf(index.term);
        if (steps !== undefined)
          return { term, pointer: this.moved(start.pointer, { kind: 'constant', bytes: steps * expression.scale }) };
        if (expression.pointer.kind === 'constant') return { term, pointer: this.forge(index.pointer) };
        const isNarrowUnsigned = !expression.index.type.signed && expression.index.type.bits < type.bits;
        const kind = expression.isSubscript || (isNarrowUnsigned && expression.scale > 0) ? 'subscript' : 'index';
        return { term, pointer: this.moved(start.pointer, { kind, scale: expression.scale }) };
      }
      case 'array': {
        const { term, pointer } = this.evaluate(expression.pointer, node);
        return {
          term,
          pointer: this.moved(pointer, { kind: expression.isCast ? 'cast' : 'array', bytes: expression.bytes }),
        };
      }
      case 'unknown': {
        const term = this.unknown(type, node);
        if (expression.cause === 'uninitialised')
          return { term, pointer: type.kind === 'pointer' ? this.wild : undefined };
        const carried = this.mixed(expression.operands.map((operand) => this.evaluate(operand, node)));
        if (expression.cause === 'floating-point' || type.bits < terms.pointerType.bits)
          return { term, pointer: carried };
        // The output of inline assembly may be any pointer that it can reach.
        const pointer = this.gathered([pointerTo(terms.object(OBJECTS.escaped)), ...(carried ? [carried] : [])], false);
        return { term, pointer };
      }
    }
  }
}
