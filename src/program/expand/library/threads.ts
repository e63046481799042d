import { INT } from '../../../ir/scalar.js';
import { REGISTRY, read, type Step } from '../../graph.js';
import { coerce, compare, type Place } from '../builder.js';
import {
  accessTo,
  type Expansion,
  keepIn,
  type Model,
  named,
  pointerArgument,
  returning,
  returningAny,
  SUCCESS_OR_ERROR,
  storeIfGiven,
  storeTo,
} from './call.js';

/** A start that fails is covered too: the new thread need never be scheduled. */
function create(routineIndex: number): Model {
  return (call, expansion) => {
    const { builder } = expansion;
    const routine = pointerArgument(call, routineIndex, builder);
    const thread = expansion.threadFor(routine, call);
    const handle = coerce(builder.addressOf(builder.threads[thread].handle), builder.wordType);
    const steps: Step[] = [
      { kind: 'spawn', thread, arguments: [routine, pointerArgument(call, routineIndex + 1, builder)] },
      storeTo(accessTo(pointerArgument(call, 0, builder), builder.wordType, 'the thread handle'), handle),
      ...returningAny(call, SUCCESS_OR_ERROR),
    ];
    return builder.chain(call.place, steps, call.next);
  };
}

const join: Model = (call, { builder, traits }) => {
  // A join fails only on a detached thread or in a cycle of joins, and nothing can join a main thread that has no handle.
  const succeeds = call.name === 'pthread_join' && call.place.thread === 0 && !traits.joinsMayFail;
  const result = builder.temp(builder.pointerType);
  const value = call.name === 'thrd_join' ? coerce(read(result), INT) : read(result);
  const done = builder.chain(call.place, returningAny(call, succeeds ? [0n, 0n] : SUCCESS_OR_ERROR), call.next);
  const handle = coerce(call.arguments[0], builder.wordType);
  return builder.node(call.place, { kind: 'join', handle, target: result }, [
    storeIfGiven(call, 1, value, builder, done),
  ]);
};

/** Ends the thread, through its cleanup handlers, which glibc reaches by a jump. */
export function finishThread(place: Place, expansion: Expansion): number {
  const { builder, traits } = expansion;
  const exits = traits.hasCleanupHandlers ? (['finish', 'jump'] as const) : (['finish'] as const);
  const throws = exits.map((exit) =>
    builder.node(place, { kind: 'throw', relay: expansion.relay(place.thread, exit) }),
  );
  return builder.choice(place, ...throws);
}

const exit: Model = (call, expansion) => {
  const { builder } = expansion;
  const values = call.arguments.slice(0, call.name === 'pthread_exit' ? 1 : 0);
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
const self: Model = (call, { builder }) => {
  const { handle, interrupts } = builder.threads[call.place.thread];
  const steps =
    interrupts || builder.isLibrary
      ? returningAny(call, undefined, REGISTRY.world)
      : returning(call, coerce(builder.addressOf(handle), builder.wordType));
  return builder.chain(call.place, steps, call.next);
};

const equal: Model = (call, { builder }) => {
  const { place, target, next } = call;
  if (!target) return next;
  const [first, second] = [0, 1].map((index) => coerce(call.arguments[index], builder.wordType));
  return builder.node(place, { kind: 'branch', condition: compare(first, '==', second) }, [
    builder.chain(place, returningAny(call), builder.assume(place, compare(read(target), '!=', 0n), next)),
    builder.chain(place, returning(call, 0n), next),
  ]);
};

export const THREAD_MODELS: readonly [string, Model][] = [
  ...named('pthread_create', create(2)),
  ...named('pthread_self thrd_current', self),
  ...named('pthread_equal thrd_equal', equal),
  ...named('thrd_create', create(1)),
  ...named('pthread_join thrd_join', join),
  ...named('pthread_exit thrd_exit __pthread_unwind_next', exit),
];
