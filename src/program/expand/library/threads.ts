import { INT } from '../../../ir/scalar.js';
import { REGISTRY, read, type Step } from '../../graph.js';
import { coerce, compare, type InsertionPoint } from '../builder.js';
import {
  accessTo,
  type CallExpander,
  type CallExpanders,
  type Expansion,
  keepIn,
  pointerArgument,
  returning,
  returningAny,
  SUCCESS_OR_ERROR,
  storeIfGiven,
  storeTo,
} from './call.js';

/** A start that fails is covered too: the new thread need never be scheduled. */
const create: CallExpander<'create'> = (call, action, expansion) => {
  const { builder } = expansion;
  const routine = pointerArgument(call, action.routine, builder);
  const thread = expansion.threadFor(routine, call);
  const handle = builder.addressOf(builder.threads[thread].handle);
  const spawn: Step = { kind: 'spawn', thread, arguments: [routine, pointerArgument(call, action.argument, builder)] };
  if (action.handle === 'returned') return builder.chain(call.place, [spawn, ...returning(call, handle)], call.next);
  const slot = accessTo(pointerArgument(call, action.handle, builder), builder.wordType, 'the thread handle');
  const steps = [spawn, storeTo(slot, coerce(handle, builder.wordType)), ...returningAny(call, SUCCESS_OR_ERROR)];
  return builder.chain(call.place, steps, call.next);
};

const join: CallExpander<'join'> = (call, action, { builder, traits }) => {
  // A join fails only on a detached thread or in a cycle of joins, and nothing can join a main thread that has no handle.
  const succeeds = action.resultType === 'pointer' && call.place.thread === 0 && !traits.joinsMayFail;
  const result = builder.temp(builder.pointerType);
  const value = action.resultType === 'int' ? coerce(read(result), INT) : read(result);
  const status = (): number =>
    builder.chain(call.place, returningAny(call, succeeds ? [0n, 0n] : SUCCESS_OR_ERROR), call.next);
  const done =
    action.result === 'returned'
      ? builder.chain(call.place, returning(call, value), call.next)
      : storeIfGiven(call, action.result, value, builder, status());
  const handle = coerce(call.arguments[action.thread], builder.wordType);
  return builder.node(call.place, { kind: 'join', handle, target: result }, [done]);
};

/** Ends the thread, through its cleanup handlers, which glibc reaches by a jump. */
export function finishThread(place: InsertionPoint, expansion: Expansion): number {
  const { builder, traits } = expansion;
  const exits = traits.hasCleanupHandlers ? (['finish', 'jump'] as const) : (['finish'] as const);
  const throws = exits.map((exit) =>
    builder.node(place, { kind: 'throw', relay: expansion.relay(place.thread, exit) }),
  );
  return builder.choice(place, ...throws);
}

const exit: CallExpander<'exit-thread'> = (call, action, expansion) => {
  const { builder } = expansion;
  const values = call.arguments.filter((_, index) => index === action.result);
  const keep = keepIn(REGISTRY.threadResults, values);
  const { place } = call;
  const { result } = builder.procedures[place.procedure];
  const isInRoutine =
    place.procedure === builder.threads[place.thread].procedure && !builder.threads[place.thread].interrupts;
  const finish = isInRoutine && !expansion.traits.hasCleanupHandlers ? expansion.finishOf(place.thread) : undefined;
  if (finish === undefined || !result) return builder.node(place, keep, [finishThread(place, expansion)]);
  return builder.chain(
    place,
    [keep, { kind: 'assign', target: result, value: coerce(call.arguments[0], result.type) }],
    finish,
  );
};

/** A callback, or a library's caller, may be running on any thread. */
const self: CallExpander<'self'> = (call, _, { builder }) => {
  const { handle, interrupts } = builder.threads[call.place.thread];
  const steps =
    interrupts || builder.isLibrary
      ? returningAny(call, undefined, REGISTRY.world)
      : returning(call, coerce(builder.addressOf(handle), builder.wordType));
  return builder.chain(call.place, steps, call.next);
};

const equal: CallExpander<'same-thread'> = (call, _, { builder }) => {
  const { place, target, next } = call;
  if (!target) return next;
  const [first, second] = [0, 1].map((index) => coerce(call.arguments[index], builder.wordType));
  return builder.node(place, { kind: 'branch', condition: compare(first, '==', second) }, [
    builder.chain(place, returningAny(call), builder.assume(place, compare(read(target), '!=', 0n), next)),
    builder.chain(place, returning(call, 0n), next),
  ]);
};

export const THREAD_MODELS: CallExpanders = { create, join, self, 'same-thread': equal, 'exit-thread': exit };
