import type { Expression } from '../../../ir/expression.js';
import { describeExpression, operandsOf } from '../../../ir/expression.js';
import { typeText } from '../../../ir/scalar.js';
import { ensure } from '../../../support/collections.js';

/** Stands for one value, as of the latest run of the nodes that it was computed from. */
export interface ValueNumber {
  readonly id: number;
  /** Numbers are made in the order of the nodes. This is the id of the youngest that it depends on, or -1. */
  readonly age: number;
  /** The pointer that it is an indexed element of. */
  readonly parent?: ValueNumber;
  /** The node that made it, with the address that it loaded from. */
  readonly origin?: { readonly node: number; readonly address: SymbolicValue | undefined };
}

/** A value number, moved by some bytes. Two that are surely equal are the same object. */
export interface SymbolicValue {
  readonly base: ValueNumber;
  readonly offset: number;
}

/** Makes symbolic values, and equal ones only once. */
export class SymbolicValues {
  /** The id of the next value number. */
  count = 0;
  private readonly computed = new Map<string, ValueNumber>();
  private readonly values = new Map<ValueNumber, Map<number, SymbolicValue>>();

  /** A value that is not known to equal any other. */
  unknown(origin?: ValueNumber['origin']): SymbolicValue {
    const id = this.count++;
    return this.at(origin ? { id, age: id, origin } : { id, age: id }, 0);
  }

  moved({ base, offset }: SymbolicValue, bytes: number): SymbolicValue {
    return this.at(base, offset + bytes);
  }

  of(expression: Expression, valueOfTemp: (temp: number) => SymbolicValue): SymbolicValue {
    if (expression.kind === 'temp') return valueOfTemp(expression.id);
    if (expression.kind === 'unknown') return this.unknown();
    const operands = operandsOf(expression).map((operand) => this.of(operand, valueOfTemp));
    const [first, second] = operands;
    const keepsBits =
      expression.kind === 'convert' && expression.type.kind === 'pointer' && expression.operand.type.kind === 'pointer';
    if (expression.kind === 'array' || keepsBits) return first;
    if (expression.kind !== 'offset') return this.at(this.compute(expression, operands), 0);

    const { index, scale } = expression;
    const bytes = index.kind === 'constant' ? Number(index.value) * scale : Infinity;
    if (Math.abs(bytes) < 2 ** 31) return this.moved(first, bytes);
    return this.at(this.compute(expression, [this.at(first.base, 0), second], first.base), first.offset);
  }

  private compute(expression: Expression, operands: readonly SymbolicValue[], parent?: ValueNumber): ValueNumber {
    const key = [
      describeExpression(expression),
      expression.kind === 'address' && expression.index,
      ...operandsOf(expression).map(({ type }) => typeText(type)),
      ...operands.map(({ base, offset }) => `${base.id} ${offset}`),
    ].join();
    return ensure(this.computed, key, () => {
      const age = Math.max(-1, ...operands.map(({ base }) => base.age));
      return parent ? { id: this.count++, age, parent } : { id: this.count++, age };
    });
  }

  private at(base: ValueNumber, offset: number): SymbolicValue {
    return ensure(
      ensure(this.values, base, () => new Map<number, SymbolicValue>()),
      offset,
      () => ({ base, offset }),
    );
  }
}

/** Whether `number` is `pointer`, or indexes into what that points to. */
export function isDerivedFrom(number: ValueNumber, pointer: ValueNumber): boolean {
  return number === pointer || (number.parent !== undefined && isDerivedFrom(number.parent, pointer));
}
