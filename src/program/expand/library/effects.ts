import { constant, type Expression } from '../../../ir/expression.js';
import { type ScalarType, wrap } from '../../../ir/scalar.js';
import { POSITIVE_SETTINGS } from '../../../libc/constants.js';
import type { FormatArgument, LibraryFunction, WrittenExtent } from '../../../libc/row.js';
import { REGISTRY, read, type Step } from '../../graph.js';
import { type Builder, coerce, compare, compute } from '../builder.js';
import {
  ANY_ERROR,
  accessTo,
  type CallExpander,
  keepIn,
  type LibraryCall,
  pointerArgument,
  returning,
  returningAny,
  storeIfGiven,
  storeTo,
} from './call.js';
import { literalText, mayPrintPointers, writtenByFormat } from './formats.js';
import { repeatable } from './pure.js';

const WIDE: ScalarType = { kind: 'integer', bits: 128, signed: true };

export function somewhereIn(pointer: Expression): Expression {
  const index: Expression = {
    kind: 'unknown',
    type: { ...pointer.type, kind: 'integer', signed: true },
    cause: 'unmodelled',
    label: 'index',
    operands: [],
  };
  return { kind: 'offset', type: pointer.type, pointer, index, scale: 1 };
}

/** `pointer`, free to leave the array member that it points into: bytes, unlike text, may span several members. */
function unbounded(pointer: Expression): Expression {
  if (pointer.kind === 'address' || pointer.kind === 'constant') return pointer;
  return { kind: 'array', type: pointer.type, pointer, bytes: Number.MAX_SAFE_INTEGER, isCast: true };
}

/** The pointer in an argument, as far as the row lets the function read from it. */
function sourceOf(call: LibraryCall, { reads = [] }: LibraryFunction, index: number, builder: Builder): Expression {
  const pointer = pointerArgument(call, index, builder);
  return reads.some(({ argument, isString }) => argument === index && !isString) ? unbounded(pointer) : pointer;
}

function sizeOf(
  call: LibraryCall,
  { sizeFrom, countFrom }: WrittenExtent,
  { wordType }: Builder,
): Expression | undefined {
  if (sizeFrom === undefined) return undefined;
  const factors = [sizeFrom, countFrom].flatMap((index) => (index === undefined ? [] : [call.arguments[index]]));
  const [size, count] = factors.map((factor) =>
    factor?.kind === 'constant' ? constant(wordType, wrap(factor.value, wordType)) : coerce(factor, wordType),
  );
  if (!count) return size;
  if (size.kind === 'constant' && count.kind === 'constant')
    return constant(wordType, wrap(size.value * count.value, wordType));
  return compute(size, '*', count, true);
}

function constantOf(expression: Expression | undefined): bigint | undefined {
  return expression?.kind === 'constant' ? expression.value : undefined;
}

function clobber(
  call: LibraryCall,
  to: Expression,
  bytes: number | undefined,
  from?: Expression,
): Step & { kind: 'clobber' } {
  return { kind: 'clobber', to, bytes, zeroes: false, from, provider: { kind: 'library', name: call.name } };
}

/** The size of a copy of a literal. It may be more than the array holds, as when one call fills two members. */
function sizeOfCopy(
  call: LibraryCall,
  { argument, pointers }: WrittenExtent,
  row: LibraryFunction,
  builder: Builder,
): Expression | undefined {
  const appends = row.reads?.some((extent) => extent.argument === argument);
  const text = typeof pointers === 'number' && !appends ? literalText(call.arguments[pointers], builder) : undefined;
  return text === undefined ? undefined : constant(builder.wordType, BigInt(text.split('\0')[0].length + 1));
}

function write(call: LibraryCall, effect: WrittenExtent, row: LibraryFunction, builder: Builder): Step[] {
  const { argument, bytes, pointers, isString, fill } = effect;
  const to = pointerArgument(call, argument, builder);
  const size = sizeOf(call, effect, builder) ?? sizeOfCopy(call, effect, row, builder);
  const length =
    size?.kind === 'constant' ? Number(size.value) : bytes === 'pointee' ? call.pointeeBytes[argument] : bytes;
  const computed = size?.kind === 'constant' ? undefined : size;
  if (typeof pointers !== 'number') {
    const zeroes =
      length !== undefined && (fill === 'zero' || (fill !== undefined && constantOf(call.arguments[fill]) === 0n));
    return [
      { ...clobber(call, to, length, pointers && builder.addressOf(REGISTRY.world)), zeroes, size: computed, isString },
    ];
  }
  const from = pointerArgument(call, pointers, builder);
  if (isString || length === undefined || ![1, 2, 4, 8].includes(length))
    return [{ ...clobber(call, to, length, from), size: computed, isString }];
  // A copy of a few bytes is the portable way to reinterpret a scalar.
  const scalar = builder.temp({ kind: 'integer', bits: 8 * length, signed: false });
  return [
    { kind: 'load', target: scalar, access: accessTo(from, scalar.type, 'the copied bytes') },
    storeTo(accessTo(to, scalar.type, 'the copied bytes'), read(scalar)),
  ];
}

function formatted(call: LibraryCall, format: FormatArgument, builder: Builder): Step[] {
  const rest = call.arguments.slice(format.argument + 1);
  const sizes = writtenByFormat(call.arguments[format.argument], format.style, builder);
  if (sizes?.length === 0) return [];
  if (!format.list) {
    const world = format.style === 'scan' ? builder.addressOf(REGISTRY.world) : undefined;
    const bytesAt = (index: number): number | undefined => (format.style === 'print' ? 8 : sizes?.[index]);
    return rest.flatMap((to, index) => (to.type.kind === 'pointer' ? [clobber(call, to, bytesAt(index), world)] : []));
  }
  // A `va_list` is the pointer into the arguments, or an array that starts with it.
  const list = pointerArgument(call, format.argument + 1, builder);
  const [first, second] = [builder.temp(builder.pointerType), builder.temp(builder.pointerType)];
  const arguments_ = (pointer: Expression) => accessTo(somewhereIn(pointer), builder.pointerType, 'the arguments');
  return [
    { kind: 'load', target: first, access: arguments_(list) },
    { kind: 'load', target: second, access: arguments_(read(first)) },
    clobber(call, read(first), 8),
    clobber(call, read(second), 8),
  ];
}

function allocate(
  call: LibraryCall,
  zeroed: boolean,
  mayFail: boolean,
  builder: Builder,
  next: (block: Expression) => number,
): number {
  const { place, name } = call;
  const target = builder.temp(builder.pointerType);
  const node = builder.node(place);
  const size = name === 'malloc' ? constantOf(call.arguments[0]) : undefined;
  const object = builder.object({
    kind: 'heap',
    name: `the block from ${name}`,
    bytes: size === undefined ? Infinity : Number(size),
    initial: zeroed ? [] : undefined,
    owner: node,
    position: place.source?.position,
  });
  builder.define(node, { kind: 'allocate', target, object, mayFail }, [next(read(target))]);
  return node;
}

function result(call: LibraryCall, row: LibraryFunction, builder: Builder): number {
  const { returns, copies } = row;
  const { place, next, target } = call;
  const set = (steps: Step[]): number => builder.chain(place, steps, next);
  if (!target) return next;
  switch (returns) {
    case undefined:
      return set(returningAny(call, undefined, target.type.kind === 'pointer' ? REGISTRY.world : undefined));
    case 'magnitude':
      return magnitude(call, builder);
    case 'system-setting':
      return systemSetting(call, builder);
    case 'stack-allocation':
      return allocate(call, false, false, builder, (block) => set(returning(call, block)));
    case 'first-argument':
      return set(returning(call, pointerArgument(call, 0, builder)));
    case 'inside-first-argument':
    case 'second-argument-or-null': {
      const first = pointerArgument(call, 0, builder);
      const found =
        returns === 'inside-first-argument'
          ? somewhereIn(row.writes?.[0].isString || row.reads?.[0].isString ? first : unbounded(first))
          : pointerArgument(call, 1, builder);
      return builder.choice(place, set(returning(call, found)), set(returning(call, 0n)));
    }
    case 'system-memory':
      return builder.choice(
        place,
        set(returning(call, somewhereIn(builder.addressOf(REGISTRY.system)))),
        set(returning(call, 0n)),
      );
    case 'outside-memory':
      return set(returningAny(call, undefined, REGISTRY.world));
    case 'system-memory-not-null':
      return set(returning(call, somewhereIn(builder.addressOf(REGISTRY.system))));
    case 'allocation':
    case 'zeroed-allocation':
      return allocate(call, returns === 'zeroed-allocation', true, builder, (block) => {
        const copy =
          copies === undefined ? [] : [clobber(call, block, undefined, sourceOf(call, row, copies, builder))];
        return set([...copy, ...returning(call, block)]);
      });
    default: {
      // What `getc` returns may be a byte of a pointer.
      if (!('upTo' in returns))
        return set(returningAny(call, returns, returns[1] === 255n ? REGISTRY.world : undefined));
      const limit = call.arguments[returns.upTo];
      const mayBeNegative = limit?.type.signed && !(limit.kind === 'constant' && limit.value >= 0n);
      if (limit?.type.kind !== 'integer' || mayBeNegative || target.type.kind !== 'integer')
        return set(returningAny(call));
      const count = builder.temp(target.type);
      const widen = (operand: Expression): Expression => ({ kind: 'convert', type: WIDE, operand });
      const bounded = builder.assume(
        place,
        compare(widen(read(count)), '<=', widen(limit)),
        set(returning(call, read(count))),
      );
      return builder.chain(place, returningAny({ ...call, target: count }, [-1n, 2n ** 64n - 1n]), bounded);
    }
  }
}

/** The arguments in which a pointer may leave as a number, to come back in a result or through a file. */
function numbersPassed(
  { arguments: values }: LibraryCall,
  { format, writes = [], returns }: LibraryFunction,
  builder: Builder,
): Expression[] {
  if (returns === 'allocation' || returns === 'zeroed-allocation' || returns === 'stack-allocation') return [];
  if (returns === 'magnitude' || returns === 'system-setting') return [];
  const printsPointers = format?.style === 'print' && mayPrintPointers(values[format.argument], builder);
  const isNumber = (value: Expression, index: number): boolean =>
    value.type.kind !== 'pointer' || (printsPointers && index > format.argument);
  const isSize = (index: number): boolean =>
    writes.some(({ sizeFrom, countFrom }) => sizeFrom === index || countFrom === index);
  return values.filter((value, index) => value.kind !== 'constant' && isNumber(value, index) && !isSize(index));
}

/** The code for all that a row says but its action. */
export function plainEffects(call: LibraryCall, effects: LibraryFunction, builder: Builder): number {
  const { writes = [], format, sends, frees, keeps } = effects;
  const pointer = (index: number): Expression => pointerArgument(call, index, builder);
  const steps = writes.flatMap((entry) => write(call, entry, effects, builder));
  const numbers = numbersPassed(call, effects, builder);
  if (numbers.length > 0) steps.push(keepIn(REGISTRY.world, numbers));
  if (format) steps.push(...formatted(call, format, builder));
  if (sends !== undefined)
    steps.push(clobber(call, builder.addressOf(REGISTRY.system), undefined, sourceOf(call, effects, sends, builder)));
  if (frees !== undefined) steps.push(keepIn(REGISTRY.freed, [pointer(frees)]));
  if (keeps !== undefined) steps.push(keepIn(REGISTRY.world, [pointer(keeps)], true));
  const anew = (site: LibraryCall): number => result(site, effects, builder);
  const done = effects.isPure ? repeatable(call, builder, anew) : anew(call);
  return builder.chain(
    call.place,
    steps,
    effects.storesEnd ? storeIfGiven(call, 1, somewhereIn(pointer(0)), builder, done) : done,
  );
}

export const allocateInto: CallExpander<'allocate-into'> = (call, action, { builder }) => {
  const slot = accessTo(pointerArgument(call, action.block, builder), builder.pointerType, 'the new block');
  const succeed = allocate(call, false, false, builder, (block) =>
    builder.chain(call.place, [storeTo(slot, coerce(block, slot.type)), ...returning(call, 0n)], call.next),
  );
  return builder.choice(call.place, succeed, builder.chain(call.place, returningAny(call, ANY_ERROR), call.next));
};

function magnitude(call: LibraryCall, builder: Builder): number {
  const { place, target, next } = call;
  if (target?.type.kind !== 'integer') return builder.chain(place, returningAny(call), next);
  const value = coerce(call.arguments[0], target.type);
  const outcomes = [compute(constant(target.type, 0n), '-', value, true), value].map((result) =>
    builder.chain(place, returning(call, result), next),
  );
  return builder.node(place, { kind: 'branch', condition: compare(value, '<', 0n) }, outcomes);
}

function systemSetting(call: LibraryCall, builder: Builder): number {
  const name = constantOf(call.arguments[0]);
  const isPositive =
    name !== undefined && POSITIVE_SETTINGS.some((setting) => builder.systemEnumerators.get(setting) === name);
  const ranges: ([bigint, bigint] | undefined)[] = isPositive
    ? [
        [-1n, -1n],
        [1n, 2n ** 63n - 1n],
      ]
    : [undefined];
  return builder.choice(
    call.place,
    ...ranges.map((range) => builder.chain(call.place, returningAny(call, range), call.next)),
  );
}
