import { constant, type Expression, operandsOf } from '../../ir/expression.js';
import type { Temp } from '../../ir/instruction.js';
import type { ScalarType } from '../../ir/scalar.js';
import { ensure } from '../../support/collections.js';
import type { Image } from '../image.js';
import { fromReal, POISON, toWords } from '../value.js';
import { addPairs, emitArithmetic, emitComparison, shiftPairLeft } from './arithmetic.js';
import { type EmittedOperand, type Emitter, literal, poisonOf, poisonsOf } from './emitter.js';
import { isComputable, type Operation } from './evaluate.js';
import { isOpaque, type RegisterLayout, wordsIn } from './layout.js';
import type { Runtime } from './runtime.js';

type Of<Kind extends Expression['kind']> = Extract<Expression, { readonly kind: Kind }>;

const POISON_BY_CAUSE = {
  uninitialised: POISON.uninitialised,
  'floating-point': POISON.real,
  unmodelled: POISON.unmodelled,
} as const;

function isUsual({ bits }: ScalarType): boolean {
  return bits <= 32 || bits === 64;
}

function unknown(type: ScalarType, poison: number): EmittedOperand {
  return { words: new Array(wordsIn(type)).fill('0'), poisons: [String(poison)] };
}

/** Compiles the expressions of one function. */
export class ExpressionCompiler {
  constructor(
    private readonly image: Image,
    private readonly runtime: Runtime,
    private readonly unit: number,
    private readonly layout: RegisterLayout,
    /** The temporaries that are needed after some label, and so must be kept in registers. */
    private readonly lasting: ReadonlySet<number>,
    readonly isStrict: boolean,
  ) {}

  emit(code: Emitter, expression: Expression): EmittedOperand {
    const { type } = expression;
    if (isOpaque(type)) return unknown(type, POISON.real);
    switch (expression.kind) {
      case 'constant':
        return { words: toWords(expression.value, wordsIn(type)).map(literal), poisons: [] };
      case 'temp':
        return this.read(code, expression);
      case 'address':
        return this.address(code, expression);
      case 'unknown':
        return this.real(code, expression);
      case 'difference':
        return this.emit(code, quotientFor(expression));
      default: {
        const operands = operandsOf(expression).map((operand) => this.emit(code, operand));
        if (this.isStrict) guardAddresses(code, expression, operands);
        return { words: this.operate(code, expression, operands), poisons: poisonsOf(operands) };
      }
    }
  }

  /** The two words of an address that is about to be followed. */
  pointer(code: Emitter, expression: Expression): string {
    this.checkIndex(code, expression);
    const operand = this.emit(code, expression);
    code.decide(operand);
    return `${operand.words[0]},${operand.words[1] ?? 0}`;
  }

  /** The parts of `value` may be any JavaScript expressions. */
  write(code: Emitter, { id, type }: Temp, value: EmittedOperand): void {
    const words = Array.from({ length: wordsIn(type) }, (_, index) => code.bind(value.words[index] ?? '0'));
    const poison = code.bind(poisonOf(code.current(value)));
    code.temps.set(id, { words, poisons: [poison] });
    if (!this.lasting.has(id)) return;
    for (const [index, part] of [poison, ...words].entries())
      code.add(`r[b+${this.layout.offsetOf(id) + index}]=${part}`);
  }

  private read(code: Emitter, { id }: Temp): EmittedOperand {
    const held = ensure(code.temps, id, () => {
      const [poison, ...words] = this.layout.registersOf(id).map((register) => code.bind(`r[b+${register}]`));
      return { words, poisons: [poison] };
    });
    return code.current(held);
  }

  private address(code: Emitter, { space, index, type }: Of<'address'>): EmittedOperand {
    const known = (words: readonly string[]): EmittedOperand => ({ words: words.slice(0, wordsIn(type)), poisons: [] });
    if (space === 'local') return known([0, 1].map((word) => code.bind(`r[b+${2 * index + word}]`)));
    const symbol = this.image.program.resolution[this.unit][index];
    const address = this.image.addressOf(symbol);
    if (address === 'thread-local') {
      const block = code.bind(`m.threadLocal(${symbol})`);
      return known([code.bind(`${block}.start`), code.bind(`${block}.tag`)]);
    }
    return address.poison ? unknown(type, address.poison) : known([address.low, address.high].map(literal));
  }

  private real(code: Emitter, expression: Of<'unknown'>): EmittedOperand {
    const { type } = expression;
    if (!isComputable(expression)) return unknown(type, POISON_BY_CAUSE[expression.cause]);
    if (typeof expression.real === 'number') {
      const { low, high } = fromReal(expression.real, type.bits);
      return { words: [low, high].slice(0, wordsIn(type)).map(literal), poisons: [] };
    }
    // Compilers differ in how they round.
    if (this.isStrict) return unknown(type, POISON.real);
    const operands = expression.operands.map((operand) => this.emit(code, operand));
    const poisons = poisonsOf(operands);
    const index = this.runtime.expressions.push(expression) - 1;
    const call = `X.real(${index},${code.site},${operands.map(({ words }) => `${words[0]},${words[1] ?? 0}`)})`;
    return { words: code.bindPair(`${poisons.join('|') || 0}?0:${call}`).slice(0, wordsIn(type)), poisons };
  }

  private operate(
    code: Emitter,
    expression: Exclude<Operation, Of<'difference'>>,
    operands: readonly EmittedOperand[],
  ): readonly string[] {
    const [first, second] = operands;
    const { type } = expression;
    switch (expression.kind) {
      case 'array':
        return first.words;
      case 'convert':
        return code.resize(first.words, expression.operand.type, type, wordsIn(type));
      case 'offset':
        return emitOffset(code, expression, first, second);
      case 'comparison': {
        if (expression.left.type.bits > 64) return this.wide(code, expression, operands);
        const truth = code.bind(emitComparison(expression.operator, expression.left.type.signed, first, second));
        return Array.from({ length: wordsIn(type) }, (_, index) => (index === 0 ? truth : '0'));
      }
      case 'arithmetic':
        return isUsual(type) ? emitArithmetic(code, expression, first, second) : this.wide(code, expression, operands);
    }
  }

  private wide(code: Emitter, expression: Operation, operands: readonly EmittedOperand[]): string[] {
    const index = this.runtime.expressions.push(expression) - 1;
    const result = code.bind(`X.wide(${index},${code.site},[${operands.map(({ words }) => `[${words}]`)}])`);
    return Array.from({ length: wordsIn(expression.type) }, (_, word) => code.bind(`${result}[${word}]`));
  }

  /** An array inside a struct has bounds of its own, which its block does not show. */
  private checkIndex(code: Emitter, address: Expression): void {
    if (address.kind !== 'offset' || address.index.kind === 'constant' || address.scale <= 0) return;
    const { pointer, scale } = address;
    if (pointer.kind !== 'array' || pointer.isCast) return;
    const { words, poisons } = this.emit(code, address.index);
    code.refuseIf(`${words[0]}>>>0>=${Math.ceil(pointer.bytes / scale)}`, 'index', poisons);
  }
}

/** An integer of 64 bits may hold an address, and the guard lets none into a wider one. */
function guardAddresses(code: Emitter, expression: Operation, operands: readonly EmittedOperand[]): void {
  const pairs = operands.map(({ words }) => (words.length === 2 ? `${words}` : undefined));
  const isCopy = expression.kind === 'array' || (expression.kind === 'convert' && expression.type.bits === 64);
  const operator = 'operator' in expression ? expression.operator : undefined;
  if (pairs[0] && pairs[1] && (expression.kind === 'comparison' || operator === '-')) {
    code.add(`A.${operator === '==' || operator === '!=' ? 'equate' : 'order'}(${pairs})`);
  } else if (!isCopy) {
    for (const pair of pairs.slice(expression.kind === 'offset' ? 1 : 0)) if (pair) code.add(`A.compute(${pair})`);
  }
}

function quotientFor({ type, left, right, scale }: Of<'difference'>): Expression {
  const [from, to] = [left, right].map((operand): Expression => ({ kind: 'convert', type, operand }));
  const bytes: Expression = { kind: 'arithmetic', type, operator: '-', left: from, right: to, wraps: true };
  if (scale <= 1) return bytes;
  return { kind: 'arithmetic', type, operator: '/', left: bytes, right: constant(type, BigInt(scale)), wraps: true };
}

function emitOffset(code: Emitter, expression: Of<'offset'>, pointer: EmittedOperand, index: EmittedOperand): string[] {
  const { scale, type } = expression;
  if (type.bits <= 32) return [code.bind(`${pointer.words[0]}+Math.imul(${index.words[0]},${literal(scale | 0)})|0`)];
  const steps = code.resize(index.words, expression.index.type, type, 2);
  const size = Math.abs(scale);
  const bytes = Number.isInteger(Math.log2(size))
    ? shiftPairLeft(code, steps, String(Math.log2(size)))
    : code.bindPair(`X.multiply(${steps},${toWords(BigInt(size), 2)})`);
  return addPairs(code, scale < 0 ? '-' : '+', pointer.words, bytes);
}
