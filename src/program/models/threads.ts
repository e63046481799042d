import { INT } from '../../ir/scalar.js';
import { coerce, type Place } from '../builder.js';
import { REGISTRY, read, type Step } from '../graph.js';
import {
  accessTo,
  type Expansion,
  keepIn,
  type Model,
  named,
  pointerArgument,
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

const createKey: Model = (call, { builder }) => {
  const provider = { kind: 'library', name: call.name } as const;
  const to = pointerArgument(call, 0, builder);
  const steps: Step[] = [
    keepIn(REGISTRY.keyDestructors, [pointerArgument(call, 1, builder)]),
    { kind: 'clobber', to, bytes: call.pointeeBytes[0], zeroes: false, from: undefined, provider },
    ...returningAny(call, SUCCESS_OR_ERROR),
  ];
  return builder.chain(call.place, steps, call.next);
};

const setSpecific: Model = (call, { builder }) => {
  const values = [pointerArgument(call, 1, builder)];
  const keep = keepIn(REGISTRY.threadSpecific, values);
  return builder.chain(call.place, [keep, ...returningAny(call, SUCCESS_OR_ERROR)], call.next);
};

const getSpecific: Model = (call, { builder }) =>
  builder.chain(call.place, returningAny(call, undefined, REGISTRY.threadSpecific), call.next);

/** It may be the handle of any thread. */
const self: Model = (call, { builder }) =>
  builder.chain(call.place, returningAny(call, undefined, REGISTRY.world), call.next);

export const THREAD_MODELS: readonly [string, Model][] = [
  ...named('pthread_create', create(2)),
  ...named('pthread_self thrd_current', self),
  ...named('thrd_create', create(1)),
  ...named('pthread_join thrd_join', join),
  ...named('pthread_exit thrd_exit __pthread_unwind_next', exit),
  ...named('pthread_key_create tss_create', createKey),
  ...named('pthread_setspecific tss_set', setSpecific),
  ...named('pthread_getspecific tss_get', getSpecific),
];
