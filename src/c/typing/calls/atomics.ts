import type { MemoryOrder, UpdateOperator } from '../../../ir/instruction.js';
import type { Token } from '../../syntax/token.js';
import type { Syntax } from '../../syntax/tree.js';
import type { TypedExpression } from '../ast.js';
import { constant, dereference, hiddenVariable, nothing, read, sequence, store, unmodelled } from '../build.js';
import type { TypingContext } from '../context.js';
import { atomicUpdate, inBytes } from '../expressions/assignments.js';
import { convert, objectAt, reinterpret } from '../expressions/conversions.js';
import { typeValue } from '../expressions/expressions.js';
import { binary, conditional } from '../expressions/operators.js';
import { type CType, isBoolean, sizeOf, unqualified, VOID } from '../types/types.js';
import { requireOperands } from './builtins.js';

/** By the values of `__ATOMIC_RELAXED` to `__ATOMIC_SEQ_CST`. */
const ORDERS: readonly MemoryOrder[] = ['relaxed', 'relaxed', 'acquire', 'release', 'acq_rel', 'seq_cst'];
const UPDATES: Readonly<Record<string, UpdateOperator>> = {
  add: '+',
  sub: '-',
  and: '&',
  or: '|',
  xor: '^',
  nand: 'nand',
};
const FAMILY = /^__(atomic|c11_atomic|sync)_(\w+?)(?:_(?:1|2|4|8|16))?$/;
const FETCH = /^(?:fetch_(?:and_)?(add|sub|and|or|xor|nand|min|max)|(add|sub|and|or|xor|nand|min|max)_(?:and_)?fetch)$/;

/** One call of an atomic builtin. An aggregate is accessed as an integer of its size. */
class AtomicCall {
  /** Operands that no instruction takes, such as an order that is not constant. They are evaluated first. */
  readonly effects: TypedExpression[] = [];

  constructor(
    readonly context: TypingContext,
    private readonly operands: readonly TypedExpression[],
    readonly token: Token,
  ) {}

  operand(index: number): TypedExpression {
    requireOperands(this.operands, index + 1, this.token);
    return this.operands[index];
  }

  constantAt(index: number): bigint | undefined {
    const value = this.operand(index);
    if (value.kind === 'constant') return value.value;
    this.effects.push(value);
    return undefined;
  }

  order(index: number): MemoryOrder {
    const value = this.constantAt(index);
    // The high bits hold hints for lock elision.
    const number = value === undefined ? -1 : Number(value & 0xffffn);
    const order = ORDERS[number] ?? 'relaxed';
    this.context.weakensOrders ||= order === 'relaxed' && number !== 0;
    return order;
  }

  /** The type that the source gives to the atomic object. */
  get declared(): CType {
    return unqualified(dereference(this.operand(0), this.token).type);
  }

  get accessed(): CType {
    const { declared } = this;
    return declared.kind === 'record' || declared.kind === 'array'
      ? this.context.types.integerOfSize(sizeOf(declared) ?? 0, false)
      : declared;
  }

  /** What the pointer at `index` points to. */
  object(index = 0): TypedExpression {
    const pointer = this.operand(index);
    const place = dereference(pointer, this.token);
    const { accessed } = this;
    const fits =
      place.type.kind === accessed.kind &&
      sizeOf(place.type) === sizeOf(accessed) &&
      isBoolean(place.type) === isBoolean(accessed);
    const sameSign =
      place.type.kind !== 'integer' || accessed.kind !== 'integer' || place.type.signed === accessed.signed;
    return fits && sameSign ? place : { ...objectAt(this.context, pointer, accessed), span: place.span };
  }

  value(index: number): TypedExpression {
    const value = this.operand(index);
    return value.type.kind === 'record'
      ? reinterpret(this.context, value, this.accessed)
      : convert(this.context, value, this.accessed);
  }

  result(value: TypedExpression): TypedExpression {
    return this.declared.kind === 'record' ? reinterpret(this.context, value, this.declared) : value;
  }

  discard(effect: TypedExpression): TypedExpression {
    return convert(this.context, effect, VOID);
  }

  exchange(value: TypedExpression, order: MemoryOrder, place = this.object()): TypedExpression {
    return { ...atomicUpdate(this.context, place, 'exchange', value, 'old'), order };
  }

  compareExchange(
    expected: TypedExpression,
    desired: TypedExpression,
    weak: boolean,
    order: MemoryOrder,
    failureOrder: MemoryOrder,
  ): TypedExpression {
    const { context, token } = this;
    return {
      kind: 'compare-exchange',
      type: context.types.boolean,
      token,
      place: this.object(),
      expected,
      desired,
      weak,
      order,
      failureOrder,
    };
  }

  /** The `__sync` forms take the expected value itself, and give either the outcome or the value found. */
  compareAndSwap(yields: 'outcome' | 'old'): TypedExpression {
    const expected = hiddenVariable(this.accessed, this.token);
    const setUp = store(expected, this.value(1));
    const swap = this.compareExchange(expected, this.value(2), false, 'seq_cst', 'seq_cst');
    return yields === 'outcome' ? sequence([setUp], swap) : sequence([setUp, swap], read(expected));
  }

  /** A flag is one byte, whatever type holds it. */
  flag(): TypedExpression {
    const { types } = this.context;
    const place = dereference(this.operand(0), this.token);
    if (place.type.kind === 'integer' && place.type.bytes === 1) return place;
    return { ...objectAt(this.context, this.operand(0), types.integer('byte', false)), span: place.span };
  }

  integer(value: number, type: CType): TypedExpression {
    return convert(this.context, constant(this.context.types.int, value, this.token), type);
  }

  fence(order: MemoryOrder): TypedExpression {
    return order === 'relaxed' ? nothing(this.token) : { kind: 'fence', type: VOID, token: this.token, order };
  }

  lockFree(): TypedExpression {
    const bytes = this.constantAt(0);
    const { boolean, size } = this.context.types;
    const certain = bytes !== undefined && [1n, 2n, 4n, 8n].includes(bytes) && bytes <= size.bytes;
    return certain ? constant(boolean, 1n, this.token) : unmodelled(boolean, this.token.text, [], this.token);
  }
}

type Operation = (call: AtomicCall) => TypedExpression;

const load: Operation = (call) => call.result(read(call.object(), call.order(1)));
const storeValue: Operation = (call) => call.discard(store(call.object(), call.value(1), call.order(2)));
const exchange: Operation = (call) => call.result(call.exchange(call.value(1), call.order(2)));
const threadFence: Operation = (call) => call.fence(call.order(0));
const signalFence: Operation = (call) => sequence([call.operand(0)], nothing(call.token));

const OPERATIONS: Readonly<Record<string, Operation>> = {
  atomic_load_n: load,
  atomic_load: (call) => call.discard(store(call.object(1), read(call.object(), call.order(2)), 'plain')),
  atomic_store_n: storeValue,
  atomic_store: (call) => call.discard(store(call.object(), read(call.object(1), 'plain'), call.order(2))),
  atomic_exchange_n: exchange,
  atomic_exchange: (call) =>
    call.discard(store(call.object(2), call.exchange(read(call.object(1), 'plain'), call.order(3)), 'plain')),
  atomic_compare_exchange_n: (call) =>
    call.compareExchange(call.object(1), call.value(2), call.constantAt(3) !== 0n, call.order(4), call.order(5)),
  atomic_compare_exchange: (call) =>
    call.compareExchange(
      call.object(1),
      read(call.object(2), 'plain'),
      call.constantAt(3) !== 0n,
      call.order(4),
      call.order(5),
    ),
  atomic_test_and_set: (call) => {
    const flag = call.flag();
    return convert(
      call.context,
      call.exchange(call.integer(1, flag.type), call.order(1), flag),
      call.context.types.boolean,
    );
  },
  atomic_clear: (call) => call.discard(store(call.flag(), call.integer(0, call.flag().type), call.order(1))),
  atomic_thread_fence: threadFence,
  atomic_signal_fence: signalFence,
  atomic_always_lock_free: (call) => call.lockFree(),
  atomic_is_lock_free: (call) => call.lockFree(),

  c11_atomic_init: (call) => call.discard(store(call.object(), call.value(1), 'plain')),
  c11_atomic_load: load,
  c11_atomic_store: storeValue,
  c11_atomic_exchange: exchange,
  c11_atomic_compare_exchange_strong: (call) =>
    call.compareExchange(call.object(1), call.value(2), false, call.order(3), call.order(4)),
  c11_atomic_compare_exchange_weak: (call) =>
    call.compareExchange(call.object(1), call.value(2), true, call.order(3), call.order(4)),
  c11_atomic_thread_fence: threadFence,
  c11_atomic_signal_fence: signalFence,
  c11_atomic_is_lock_free: (call) => call.lockFree(),

  sync_bool_compare_and_swap: (call) => call.compareAndSwap('outcome'),
  sync_val_compare_and_swap: (call) => call.compareAndSwap('old'),
  sync_lock_test_and_set: (call) => call.exchange(call.value(1), 'acquire'),
  sync_swap: (call) => call.exchange(call.value(1), 'seq_cst'),
  sync_lock_release: (call) => call.discard(store(call.object(), call.integer(0, call.accessed), 'release')),
  sync_synchronize: (call) => call.fence('seq_cst'),
};

/** Only clang's `__c11` family scales the operand on a pointer; the others count bytes. */
function fetchOperation(family: string, name: string): Operation | undefined {
  const [, before, after] = FETCH.exec(name) ?? [];
  const verb = before ?? after;
  if (verb === undefined) return undefined;
  const yields = before === undefined ? 'new' : 'old';
  return (call) => {
    const { context, token, accessed: type } = call;
    const place = call.object();
    const order = family === 'sync' ? 'seq_cst' : call.order(2);
    const update: UpdateOperator | undefined = UPDATES[verb];
    if (update !== undefined && type.kind !== 'opaque') {
      const operand = family === 'c11_atomic' ? inBytes(context, call.operand(1), type) : call.operand(1);
      return { ...atomicUpdate(context, place, update, operand, yields), order };
    }
    const combine = (old: TypedExpression, operand: TypedExpression): TypedExpression => {
      if (update !== undefined) return binary(context, update, old, operand, token);
      return convert(
        context,
        conditional(context, binary(context, verb === 'min' ? '<' : '>', old, operand, token), old, operand, token),
        type,
      );
    };
    return { kind: 'modify', type, token, place, operand: call.value(1), combine, yields, order, update: undefined };
  };
}

/** Types a call of an `__atomic`, `__c11_atomic` or `__sync` builtin, if `token` names one. */
export function typeAtomicBuiltin(
  context: TypingContext,
  token: Token,
  operands: readonly Syntax[],
): TypedExpression | undefined {
  const match = FAMILY.exec(token.text);
  if (match === null) return undefined;
  const [whole, family, name] = match;
  const sized = /_\d+$/.test(whole) ? OPERATIONS[`${family}_${name}_n`] : undefined;
  const operation = sized ?? OPERATIONS[`${family}_${name}`] ?? fetchOperation(family, name);
  if (operation === undefined) return undefined;
  const call = new AtomicCall(
    context,
    operands.map((operand) => typeValue(context, operand)),
    token,
  );
  const result = operation(call);
  return sequence(call.effects, result);
}
