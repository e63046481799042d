import type { Expression } from '../../ir/expression.js';
import type { Access, Instruction, MemoryOrder, Temp } from '../../ir/instruction.js';
import { type FunctionBody, VARIADIC_SLOT_BYTES } from '../../ir/unit.js';
import { reachableFrom } from '../../support/components.js';
import { REGISTRY, read, SKIP, type Step } from '../graph.js';
import { type Builder, coerce, compare, compute, type InsertionPoint, movedBy, placeAt } from './builder.js';
import { accessTo, type Caller, type Expansion, storeTo } from './library/call.js';
import { type Numbering, rename } from './rename.js';

/** One copy of a function: its temporaries and locals exist, and `expandInstance` makes its nodes. */
export interface InlinedBody extends Numbering {
  readonly body: FunctionBody;
  readonly entry: number;
  readonly place: InsertionPoint;
}

/** Where an instance's `return` goes. */
export interface Continuation {
  readonly target: Temp | undefined;
  readonly next: number;
  readonly stack: readonly Caller[];
}

export function createInstance(builder: Builder, body: FunctionBody, unit: number, place: InsertionPoint): InlinedBody {
  const firstTemp = builder.tempNames.length;
  for (const name of body.tempNames) builder.tempNames.push(name);
  const firstLocal = builder.objects.length;
  const entry = builder.node(place);
  const { position } = body.nodes[0];
  for (const { name, bytes } of body.locals) builder.object({ kind: 'local', name, bytes, owner: entry, position });
  return { body, unit, firstTemp, firstLocal, entry, place };
}

export function parametersOf(instance: InlinedBody): Temp[] {
  return instance.body.parameters.map(({ id, type }) => ({ id: instance.firstTemp + id, type }));
}

/** The stores that hand an instance its unnamed arguments. */
export function passUnnamed(builder: Builder, instance: InlinedBody, values: readonly Expression[]): Step[] {
  const { variadicArea, parameters } = instance.body;
  if (variadicArea === undefined) return [];
  builder.objects[instance.firstLocal + variadicArea].bytes = Infinity;
  const area = builder.addressOf(instance.firstLocal + variadicArea);
  return values
    .slice(parameters.length)
    .map((value, slot) =>
      storeTo(accessTo(movedBy(area, slot * VARIADIC_SLOT_BYTES), value.type, 'an argument'), value),
    );
}

const LOAD_HALF: Partial<Record<MemoryOrder, MemoryOrder>> = { release: 'relaxed', acq_rel: 'acquire' };
const STORE_HALF: Partial<Record<MemoryOrder, MemoryOrder>> = { acquire: 'relaxed', acq_rel: 'release' };

function loadHalf(target: Temp, access: Access, order = access.order): Step {
  return { kind: 'load', target, access: { ...access, order: LOAD_HALF[order] ?? order } };
}

function storeHalf(old: Temp, access: Access, value: Expression): Step {
  return storeTo({ ...access, order: STORE_HALF[access.order] ?? access.order }, value, old);
}

function updated(old: Expression, { operator }: Instruction & { kind: 'update' }, operand: Expression): Expression {
  const { type } = old;
  if (operator === 'exchange') return coerce(operand, type);
  if (type.kind === 'pointer' && (operator === '+' || operator === '-')) {
    return { kind: 'offset', type, pointer: old, index: operand, scale: operator === '+' ? 1 : -1 };
  }
  const integer = { ...type, kind: 'integer' } as const;
  const [left, right] = [coerce(old, integer), coerce(operand, integer)];
  const value =
    operator === 'nand'
      ? compute(compute(left, '&', right, true), '^', -1n, true)
      : compute(left, operator, right, true);
  return coerce(value, type);
}

/** A load and a store for each part, so that values are followed, and a clobber for what lies between them. */
function copySteps(builder: Builder, copy: Instruction & { kind: 'copy' }, to: Expression, from: Expression): Step[] {
  const loads: Step[] = [];
  const stores: Step[] = [];
  let copied = 0;
  const copyGap = (end: number): void => {
    if (end <= copied) return;
    const [start, source] = [movedBy(to, copied), movedBy(from, copied)];
    stores.push({ kind: 'clobber', to: start, bytes: end - copied, zeroes: false, from: source, provider: undefined });
  };
  for (const { offset, bit, type: declared } of copy.parts) {
    // The byte of a `_Bool` in a union may belong to another member, and hold any value.
    const type = declared.kind === 'boolean' ? { ...declared, kind: 'integer' as const } : declared;
    if (bit !== 0 || type.bits % 8 !== 0) continue;
    copyGap(offset);
    const target = builder.temp(type);
    loads.push({ kind: 'load', target, access: accessTo(movedBy(from, offset), type, 'a copied member') });
    stores.push(storeTo(accessTo(movedBy(to, offset), type, 'a copied member'), read(target)));
    copied = offset + type.bits / 8;
  }
  copyGap(copy.bytes);
  return [...loads, ...stores];
}

/** Makes the nodes of `instance`. */
export function expandInstance(instance: InlinedBody, continuation: Continuation, expansion: Expansion): void {
  const { builder } = expansion;
  const { nodes } = instance.body;
  const { assertions } = builder.program.units[instance.unit];
  const value = (expression: Expression): Expression => rename(expression, instance, builder);
  const temp = ({ id, type }: Temp): Temp => ({ id: instance.firstTemp + id, type });
  const accessOf = ({ address, type, bit, location, order, text }: Access): Access => ({
    address: value(address),
    type,
    bit,
    location,
    order,
    text,
  });
  const assignedAfter = (start: number): number[] =>
    [...reachableFrom([start], (node) => nodes[node].next)].flatMap((node) => {
      const { instruction } = nodes[node];
      return 'target' in instruction && instruction.target ? [temp(instruction.target).id] : [];
    });

  const isAssignedOnce = ({ id, type }: Temp): boolean =>
    type.kind === 'pointer' &&
    nodes.filter(({ instruction }) => 'target' in instruction && instruction.target?.id === id).length === 1;

  const places = nodes.map((node) => placeAt(instance.place, node));
  const ids = places.map((place) => builder.node(place));
  builder.define(instance.entry, SKIP, [ids[0]]);

  const translate = (index: number, next: readonly number[]): Step | number => {
    const { instruction } = nodes[index];
    const place = places[index];
    switch (instruction.kind) {
      case 'skip':
      case 'stop':
        return SKIP;
      case 'assign': {
        const assigned = value(instruction.value);
        // A pointer that is never set may point anywhere. One that is set somewhere is taken to be set before its use.
        const isWild =
          assigned.kind === 'unknown' && assigned.cause === 'uninitialised' && isAssignedOnce(instruction.target);
        const operands = [REGISTRY.world, REGISTRY.system].map((anywhere) => builder.addressOf(anywhere));
        return {
          kind: 'assign',
          target: temp(instruction.target),
          value: isWild ? { ...assigned, operands } : assigned,
        };
      }
      case 'load':
        return { kind: 'load', target: temp(instruction.target), access: accessOf(instruction.access) };
      case 'store':
        return storeTo(accessOf(instruction.access), value(instruction.value));
      case 'update': {
        const [access, old] = [accessOf(instruction.access), builder.temp(instruction.access.type)];
        const store = storeHalf(old, access, updated(read(old), instruction, value(instruction.operand)));
        const result: Step = { kind: 'assign', target: temp(instruction.target), value: read(old) };
        return builder.chain(place, [loadHalf(old, access), store, result], next[0]);
      }
      case 'compare-exchange': {
        // Each outcome has a load of its own, so the one that succeeds runs once if success ends a retry loop.
        const [access, old] = [accessOf(instruction.access), builder.temp(instruction.access.type)];
        const result: Step = { kind: 'assign', target: temp(instruction.target), value: read(old) };
        const test = (operator: '==' | '!=', then: number): number =>
          builder.assume(place, compare(read(old), operator, value(instruction.expected)), then);
        const stored = builder.chain(place, [storeHalf(old, access, value(instruction.desired)), result], next[0]);
        const failed = builder.node(place, result, [next[1]]);
        return builder.choice(
          place,
          builder.node(place, loadHalf(old, access), [test('==', stored)]),
          builder.node(place, loadHalf(old, access, instruction.failureOrder), [
            instruction.weak ? failed : test('!=', failed),
          ]),
        );
      }
      case 'fence':
        return instruction;
      case 'copy':
        return builder.chain(
          place,
          copySteps(builder, instruction, value(instruction.to), value(instruction.from)),
          next[0],
        );
      case 'fill': {
        const { bytes } = instruction;
        const zeroes = instruction.with === 'zero';
        return { kind: 'clobber', to: value(instruction.to), bytes, zeroes, from: undefined, provider: undefined };
      }
      case 'call':
        return expansion.call(value(instruction.callee), {
          place,
          target: instruction.target && temp(instruction.target),
          arguments: instruction.arguments.map(value),
          pointeeBytes: instruction.pointeeBytes,
          next: next[0],
          neverReturns: nodes[nodes[index].next[0]].instruction.kind === 'stop',
          stack: continuation.stack,
          assignedLater: () => assignedAfter(index),
        });
      case 'branch':
        return { kind: 'branch', condition: value(instruction.condition) };
      case 'check':
        return { kind: 'check', assertion: assertions[instruction.assertion] };
      case 'fail':
        return { kind: 'fail', assertion: assertions[instruction.assertion], aborts: instruction.aborts };
      case 'return': {
        const { target } = continuation;
        if (!target) return continuation.next;
        const result = coerce(instruction.value && value(instruction.value), target.type);
        return builder.node(place, { kind: 'assign', target, value: result }, [continuation.next]);
      }
    }
  };

  for (const [index, node] of nodes.entries()) {
    const next = node.next.map((successor) => ids[successor]);
    const translated = translate(index, next);
    if (typeof translated === 'number') builder.define(ids[index], SKIP, [translated]);
    else builder.define(ids[index], translated, next);
  }
}
