import { constant } from '../../../ir/expression.js';
import type { Access } from '../../../ir/instruction.js';
import { INT } from '../../../ir/scalar.js';
import { REGISTRY, read, type Step } from '../../graph.js';
import { type Builder, compare } from '../builder.js';
import {
  accessTo,
  type Expansion,
  keepIn,
  type Model,
  type Models,
  pointerArgument,
  returning,
  returningAny,
  SUCCESS_OR_ERROR,
  storeTo,
} from './call.js';

/** Keys are not told apart. All that is followed is whether the thread has set any, since until then all are null. */
function flagOf(builder: Builder): Access {
  const object = builder.hiddenThreadLocal('the thread-specific data', INT.bits / 8);
  return accessTo(builder.addressOf(object), INT, 'the thread-specific data');
}

export function maySetSpecific({ builder, traits }: Expansion): Step[] {
  return traits.followsSpecificData ? [storeTo(flagOf(builder), constant(INT, 1n))] : [];
}

const createKey: Model<'create-key'> = (call, { key, destructor }, { builder }) => {
  const provider = { kind: 'library', name: call.name } as const;
  const to = pointerArgument(call, key, builder);
  const steps: Step[] = [
    keepIn(REGISTRY.keyDestructors, [pointerArgument(call, destructor, builder)]),
    { kind: 'clobber', to, bytes: call.pointeeBytes[key], zeroes: false, from: undefined, provider },
    ...returningAny(call, SUCCESS_OR_ERROR),
  ];
  return builder.chain(call.place, steps, call.next);
};

/** Only a value that is not null needs memory, and so only that may fail, if the key exists. */
const setSpecific: Model<'set-specific'> = (call, action, expansion) => {
  const { builder } = expansion;
  const { place, next } = call;
  const value = pointerArgument(call, action.value, builder);
  const steps = [
    keepIn(REGISTRY.threadSpecific, [value]),
    ...maySetSpecific(expansion),
    ...returningAny(call, SUCCESS_OR_ERROR),
  ];
  const sets = builder.chain(place, steps, next);
  const mayLackKey = !expansion.traits.keepsKeys || call.arguments[action.key]?.kind === 'constant';
  if (!action.alwaysClears || mayLackKey) return sets;
  const clears = builder.chain(place, returning(call, 0n), next);
  return builder.node(place, { kind: 'branch', condition: compare(value, '!=', 0n) }, [sets, clears]);
};

const getSpecific: Model<'get-specific'> = (call, _, { builder, traits }) => {
  const { place, next } = call;
  const any = builder.chain(place, returningAny(call, undefined, REGISTRY.threadSpecific), next);
  if (!traits.followsSpecificData || builder.threads[place.thread].interrupts) return any;
  const isSet = builder.temp(INT);
  const test = builder.node(place, { kind: 'branch', condition: read(isSet) }, [
    any,
    builder.chain(place, returning(call, 0n), next),
  ]);
  return builder.node(place, { kind: 'load', target: isSet, access: flagOf(builder) }, [test]);
};

/** The handler joins the destructors of keys, which a thread calls in any order as it ends. */
const onUnwind: Model<'on-unwind'> = (call, { handler, argument }, { builder, traits }) => {
  const steps = [
    keepIn(REGISTRY.keyDestructors, [pointerArgument(call, handler, builder)]),
    keepIn(REGISTRY.threadSpecific, [pointerArgument(call, argument, builder)]),
  ];
  return builder.chain(call.place, traits.unwinds ? steps : [], call.next);
};

export const SPECIFIC_MODELS: Models = {
  'on-unwind': onUnwind,
  'create-key': createKey,
  'set-specific': setSpecific,
  'get-specific': getSpecific,
};
