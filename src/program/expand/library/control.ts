import type { Expression } from '../../../ir/expression.js';
import { REGISTRY, read, type Step } from '../../graph.js';
import { anyValueOf, compare } from '../builder.js';
import { keepIn, type Model, named, pointerArgument, returning, returningAny } from './call.js';
import { somewhereIn } from './effects.js';

/** Any `longjmp` of the thread may come back here. Locals that were assigned since then are indeterminate. */
export const setJump: Model = (call, expansion) => {
  const { builder } = expansion;
  const { place, target, next } = call;
  const relay = expansion.relay(place.thread, 'jump');
  const isContext = call.name.endsWith('context') || call.name === 'vfork';
  const resumed = target && !isContext ? builder.assume(place, compare(read(target), '!=', 0n), next) : next;
  const direct = builder.apartUntilTested(place, next);
  return builder.choice(
    place,
    builder.chain(place, isContext ? returningAny(call) : returning(call, 0n), direct),
    builder.chain(place, [{ kind: 'catch', relay, forgets: call.assignedLater() }, ...returningAny(call)], resumed),
  );
};

const longJump: Model = (call, expansion) =>
  expansion.builder.node(call.place, { kind: 'throw', relay: expansion.relay(call.place.thread, 'jump') });

/** The child of a `vfork` runs in its parent's memory, and its end is a jump back to the parent. */
const halt: Model = (call, expansion) =>
  expansion.traits.vforks ? longJump(call, expansion) : expansion.builder.stop(call.place);

const exit: Model = (call, expansion) =>
  expansion.startSystemThread(call.place, 'exit handlers', halt(call, expansion));

const atExit: Model = (call, { builder }) => {
  const steps: Step[] = [
    keepIn(REGISTRY.exitHandlers, call.arguments.slice(0, 1)),
    keepIn(REGISTRY.world, call.arguments.slice(1)),
  ];
  return builder.chain(call.place, [...steps, ...returningAny(call)], call.next);
};

const setSignalHandler: Model = (call, expansion) => {
  const { builder } = expansion;
  const from = builder.addressOf(REGISTRY.world);
  const provider = { kind: 'library', name: call.name } as const;
  const previous: Step[] = call.arguments
    .slice(2, 3)
    .map((to) => ({ kind: 'clobber', to, bytes: undefined, zeroes: false, from, provider }));
  const done = builder.chain(call.place, [...previous, ...returningAny(call, undefined, REGISTRY.world)], call.next);
  const keep = keepIn(REGISTRY.world, call.arguments.slice(1, 2));
  return builder.node(call.place, keep, [expansion.startSystemThread(call.place, 'callbacks', done)]);
};

const sort: Model = (call, expansion) => {
  const { builder } = expansion;
  const element = somewhereIn(pointerArgument(call, 0, builder));
  const provider = { kind: 'library', name: call.name } as const;
  const shuffle: Step = { kind: 'clobber', to: element, bytes: undefined, zeroes: false, from: element, provider };
  // The comparison may be handed copies of the elements, in the library's own memory.
  const operand: Expression = anyValueOf(builder.pointerType, [element]);
  const compareAny = (again: number): number =>
    expansion.call(pointerArgument(call, 3, builder), {
      ...call,
      target: undefined,
      arguments: [operand, operand],
      next: again,
    });
  const round = (again: number): number =>
    builder.choice(call.place, builder.node(call.place, shuffle, [again]), compareAny(again));
  return builder.repeat(call.place, round, call.next);
};

const search: Model = (call, expansion) => {
  const { builder } = expansion;
  const element = somewhereIn(pointerArgument(call, 1, builder));
  const operands = [pointerArgument(call, 0, builder), element];
  const compareAny = (next: number): number =>
    expansion.call(pointerArgument(call, 4, builder), { ...call, target: undefined, arguments: operands, next });
  const outcomes = [element, 0n].map((result) => builder.chain(call.place, returning(call, result), call.next));
  return builder.repeat(call.place, compareAny, builder.choice(call.place, ...outcomes));
};

export const CONTROL_MODELS: readonly [string, Model][] = [
  ...named('setjmp _setjmp sigsetjmp __sigsetjmp __sigsetjmp_cancel getcontext vfork', setJump),
  ...named('longjmp _longjmp siglongjmp __longjmp_chk', longJump),
  ...named('abort _exit _Exit trap __stack_chk_fail', halt),
  ...named('exit quick_exit', exit),
  ...named('atexit at_quick_exit on_exit __cxa_atexit', atExit),
  ...named('signal __sysv_signal bsd_signal sigset sigaction', setSignalHandler),
  ...named('qsort', sort),
  ...named('bsearch', search),
];
