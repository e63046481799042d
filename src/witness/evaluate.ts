import { foldArithmetic, foldComparison } from '../c/fold.js';
import type { ArithmeticOperator, ComparisonOperator, Expression } from '../ir/expression.js';
import { type ScalarType, wrap } from '../ir/scalar.js';
import { ADDRESS, convert, FLOATING_POINT, halt, Opaque, Pointer, UNINITIALISED, type Value } from './value.js';

/** What an expression can refer to. */
export interface Scope {
  readonly temps: readonly (Value | undefined)[];
  readonly pointerBits: number;
  addressOf(space: 'symbol' | 'local', index: number): Value;
}

const UNKNOWN_VALUES = {
  uninitialised: UNINITIALISED,
  'floating-point': FLOATING_POINT,
  unmodelled: new Opaque('unmodelled', 'a construct that is not modelled'),
} as const;

/** Wide enough for the product of any two integers of the IR. */
const EXACT: ScalarType = { kind: 'integer', bits: 512, signed: true };

/** No object lies this close to address 0, where programs keep markers such as `(void *)-1`. */
const NULL_PAGE = 4096n;

export function evaluate(expression: Expression, scope: Scope): Value {
  switch (expression.kind) {
    case 'constant':
      return expression.value;
    case 'temp':
      return scope.temps[expression.id] ?? UNINITIALISED;
    case 'address':
      return scope.addressOf(expression.space, expression.index);
    case 'arithmetic': {
      const { operator, type, wraps } = expression;
      return calculate(operator, evaluate(expression.left, scope), evaluate(expression.right, scope), type, wraps);
    }
    case 'comparison':
      return compare(expression.operator, evaluate(expression.left, scope), evaluate(expression.right, scope), scope);
    case 'convert':
      return convert(evaluate(expression.operand, scope), expression.type, scope.pointerBits);
    case 'offset':
      return move(evaluate(expression.pointer, scope), evaluate(expression.index, scope), expression);
    case 'array': {
      const pointer = evaluate(expression.pointer, scope);
      if (!(pointer instanceof Pointer) || expression.isCast) return pointer;
      const { block, offset, low, high } = pointer;
      return new Pointer(block, offset, Math.max(low, offset), Math.min(high, offset + expression.bytes));
    }
    case 'difference': {
      const left = evaluate(expression.left, scope);
      const bytes = calculate('-', left, evaluate(expression.right, scope), expression.type, true);
      if (bytes instanceof Pointer) return ADDRESS;
      return calculate('/', bytes, BigInt(expression.scale), expression.type, false);
    }
    case 'unknown':
      for (const operand of expression.operands) evaluate(operand, scope);
      return UNKNOWN_VALUES[expression.cause];
  }
}

export function calculate(
  operator: ArithmeticOperator,
  left: Value,
  right: Value,
  type: ScalarType,
  wraps: boolean,
): Value {
  const divides = operator === '/' || operator === '%';
  if (divides && (typeof right !== 'bigint' || right === 0n)) halt();
  if ((operator === '<<' || operator === '>>') && (typeof right !== 'bigint' || right < 0n || right >= type.bits))
    halt();
  if (typeof left !== 'bigint' || typeof right !== 'bigint') return calculateWithAddresses(operator, left, right, type);
  if (divides && right === -1n && wrap(-left, type) !== -left) halt();
  if (operator === '<<' && left < 0n && !wraps) halt();
  const exact = foldArithmetic(operator, left, right, EXACT) ?? halt();
  const result = wrap(exact, type);
  return wraps || result === exact ? result : halt();
}

/** Only what comes out the same wherever the objects lie is known. */
function calculateWithAddresses(operator: ArithmeticOperator, left: Value, right: Value, type: ScalarType): Value {
  if (left instanceof Opaque) return left.derived;
  if (right instanceof Opaque) return right.derived;
  if (operator !== '+' && operator !== '-') return ADDRESS;
  if (typeof left === 'bigint') return operator === '+' ? calculateWithAddresses('+', right, left, type) : ADDRESS;
  if (typeof right === 'bigint') {
    const moved = left.plus(Number(BigInt.asIntN(type.bits, operator === '+' ? right : -right)));
    return isInside(moved) ? moved : ADDRESS;
  }
  return operator === '-' && left.block === right.block ? wrap(BigInt(left.offset - right.offset), type) : ADDRESS;
}

function isInside({ block, offset }: Pointer): boolean {
  return offset >= 0 && offset <= block.size;
}

function move(pointer: Value, index: Value, { scale, type }: Extract<Expression, { kind: 'offset' }>): Value {
  if (pointer instanceof Opaque) return pointer.derived;
  if (typeof index !== 'bigint') return index instanceof Opaque ? index.derived : ADDRESS;
  if (typeof pointer === 'bigint') return wrap(pointer + index * BigInt(scale), type);
  const moved = pointer.plus(Number(index) * scale);
  return isInside(moved) ? moved : halt();
}

export function compare(
  operator: ComparisonOperator,
  left: Value,
  right: Value,
  { pointerBits }: Pick<Scope, 'pointerBits'>,
): Value {
  if (typeof left === 'bigint' && typeof right === 'bigint') return foldComparison(operator, left, right) ? 1n : 0n;
  if (left instanceof Opaque) return left.derived;
  if (right instanceof Opaque) return right.derived;
  if (left instanceof Pointer && right instanceof Pointer && left.block === right.block) {
    return foldComparison(operator, left.offset, right.offset) ? 1n : 0n;
  }
  if ((operator !== '==' && operator !== '!=') || mayCoincide(left, right, pointerBits)) return ADDRESS;
  return operator === '!=' ? 1n : 0n;
}

/** A freed block's address may be used again, one block may end where another starts, and literals may overlap. */
function mayCoincide(left: bigint | Pointer, right: bigint | Pointer, pointerBits: number): boolean {
  if (typeof left === 'bigint') return BigInt.asUintN(pointerBits, left + NULL_PAGE) >= 2n * NULL_PAGE;
  if (typeof right === 'bigint') return mayCoincide(right, left, pointerBits);
  const isVague = ({ block, offset }: Pointer): boolean => !block.isLive || (offset === block.size && offset > 0);
  const isLiteral = ({ block }: Pointer): boolean => block.kind === 'constant' && !/^\w+$/.test(block.name);
  return isVague(left) || isVague(right) || (isLiteral(left) && isLiteral(right));
}
