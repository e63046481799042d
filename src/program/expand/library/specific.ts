import { constant, type Expression } from '../../../ir/expression.js';
import type { Access } from '../../../ir/instruction.js';
import { INT } from '../../../ir/scalar.js';
import { REGISTRY, read, type Step } from '../../graph.js';
import { anyValueOf, type Builder, compare, movedBy } from '../builder.js';
import {
  ANY_ERROR,
  accessTo,
  type CallExpander,
  type CallExpanders,
  type Expansion,
  keepIn,
  type LibraryCall,
  pointerArgument,
  returning,
  returningAny,
  SUCCESS_OR_ERROR,
  storeTo,
} from './call.js';

/** What is known of a thread's specific data: that all is null, nothing, or the value of the key that it last set. */
const KNOWN = { allNull: 0n, nothing: 1n, lastKey: 2n } as const;

const NAME = 'the thread-specific data';

function recordOf(builder: Builder): { known: Access; key: Access; value: Access } {
  const word = builder.pointerBits / 8;
  const start = builder.addressOf(builder.hiddenThreadLocal(NAME, 3 * word));
  return {
    known: accessTo(start, INT, NAME),
    key: accessTo(movedBy(start, word), builder.wordType, NAME),
    value: accessTo(movedBy(start, 2 * word), builder.pointerType, NAME),
  };
}

/** For where any key may be set or cleared. */
export function maySetSpecific({ builder, traits }: Expansion): Step[] {
  return traits.followsSpecificData ? [storeTo(recordOf(builder).known, constant(INT, KNOWN.nothing))] : [];
}

/** Keys are integers of any width, or pointers. A missing one is any. */
function keyArgument(call: LibraryCall, index: number, { wordType }: Builder): Expression {
  const key = call.arguments[index];
  return key && key.type.kind !== 'float' ? { kind: 'convert', type: wordType, operand: key } : anyValueOf(wordType);
}

function remember(key: Expression, value: Expression, { builder, traits }: Expansion): Step[] {
  if (!traits.followsSpecificData) return [];
  const record = recordOf(builder);
  return [storeTo(record.key, key), storeTo(record.value, value), storeTo(record.known, constant(INT, KNOWN.lastKey))];
}

const createKey: CallExpander<'create-key'> = (call, { key, destructor }, { builder }) => {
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
const setSpecific: CallExpander<'set-specific'> = (call, action, expansion) => {
  const { builder } = expansion;
  const { place, next } = call;
  const value = pointerArgument(call, action.value, builder);
  const remembered = remember(keyArgument(call, action.key, builder), value, expansion);
  const succeeds = builder.chain(place, [...remembered, ...returning(call, 0n)], next);
  const fails = builder.chain(place, [...maySetSpecific(expansion), ...returningAny(call, ANY_ERROR)], next);
  const sets = builder.node(place, keepIn(REGISTRY.threadSpecific, [value]), [builder.choice(place, succeeds, fails)]);
  const mayLackKey = !expansion.traits.keepsKeys || call.arguments[action.key]?.kind === 'constant';
  if (!action.alwaysClears || mayLackKey) return sets;
  return builder.node(place, { kind: 'branch', condition: compare(value, '!=', 0n) }, [sets, succeeds]);
};

const getSpecific: CallExpander<'get-specific'> = (call, action, { builder, traits }) => {
  const { place, next } = call;
  const any = builder.chain(place, returningAny(call, undefined, REGISTRY.threadSpecific), next);
  if (!traits.followsSpecificData || builder.threads[place.thread].interrupts) return any;
  const record = recordOf(builder);
  const loading = (access: Access, then: (loaded: Expression) => number): number => {
    const target = builder.temp(access.type);
    return builder.node(place, { kind: 'load', target, access }, [then(read(target))]);
  };
  const ifEqual = (a: Expression, b: Expression | bigint, then: number, otherwise: number): number =>
    builder.node(place, { kind: 'branch', condition: compare(a, '==', b) }, [then, otherwise]);

  const none = builder.chain(place, returning(call, 0n), next);
  const last = loading(record.value, (value) => builder.chain(place, returning(call, value), next));
  // A key that is deleted may be made again, and then starts as null.
  const recalled = traits.keepsKeys ? last : builder.choice(place, last, none);
  const ofKey = loading(record.key, (key) => ifEqual(key, keyArgument(call, action.key, builder), recalled, any));
  return loading(record.known, (known) =>
    ifEqual(known, KNOWN.allNull, none, ifEqual(known, KNOWN.lastKey, ofKey, any)),
  );
};

/** The handler joins the destructors of keys, which a thread calls in any order as it ends. */
const onUnwind: CallExpander<'on-unwind'> = (call, { handler, argument }, { builder, traits }) => {
  const steps = [
    keepIn(REGISTRY.keyDestructors, [pointerArgument(call, handler, builder)]),
    keepIn(REGISTRY.threadSpecific, [pointerArgument(call, argument, builder)]),
  ];
  return builder.chain(call.place, traits.unwinds ? steps : [], call.next);
};

export const SPECIFIC_MODELS: CallExpanders = {
  'on-unwind': onUnwind,
  'create-key': createKey,
  'set-specific': setSpecific,
  'get-specific': getSpecific,
};
