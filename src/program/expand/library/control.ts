import type { Expression } from '../../../ir/expression.js';
import { REGISTRY, read, type Step } from '../../graph.js';
import { anyValueOf, compare } from '../builder.js';
import {
  type CallExpander,
  type CallExpanders,
  type Expansion,
  keepIn,
  type LibraryCall,
  pointerArgument,
  returning,
  returningAny,
} from './call.js';
import { somewhereIn } from './effects.js';

/** Any `longjmp` of the thread may come back here. Locals that were assigned since then are indeterminate. */
export function setJump(call: LibraryCall, isContext: boolean, expansion: Expansion): number {
  const { builder } = expansion;
  const { place, target, next } = call;
  const relay = expansion.relay(place.thread, 'jump');
  const resumed = target && !isContext ? builder.assume(place, compare(read(target), '!=', 0n), next) : next;
  const direct = builder.apartUntilTested(place, next);
  return builder.choice(
    place,
    builder.chain(place, isContext ? returningAny(call) : returning(call, 0n), direct),
    builder.chain(place, [{ kind: 'catch', relay, forgets: call.assignedLater() }, ...returningAny(call)], resumed),
  );
}

function longJump({ place }: LibraryCall, expansion: Expansion): number {
  return expansion.builder.node(place, { kind: 'throw', relay: expansion.relay(place.thread, 'jump') });
}

const exit: CallExpander<'exit'> = (call, { runsHandlers }, expansion) => {
  // The child of a `vfork` runs in its parent's memory, and its end is a jump back to the parent.
  const end = expansion.traits.vforks ? longJump(call, expansion) : expansion.builder.stop(call.place);
  return runsHandlers ? expansion.startSystemThread(call.place, 'exit handlers', end) : end;
};

const atExit: CallExpander<'at-exit'> = (call, { handler }, { builder }) => {
  const steps: Step[] = [
    keepIn(REGISTRY.exitHandlers, call.arguments.slice(handler, handler + 1)),
    keepIn(REGISTRY.world, call.arguments.slice(handler + 1)),
  ];
  return builder.chain(call.place, [...steps, ...returningAny(call)], call.next);
};

const setSignalHandler: CallExpander<'set-signal-handler'> = (call, action, expansion) => {
  const { builder } = expansion;
  const from = builder.addressOf(REGISTRY.world);
  const provider = { kind: 'library', name: call.name } as const;
  const previous: Step[] = call.arguments
    .filter((_, index) => index === action.previous)
    .map((to) => ({ kind: 'clobber', to, bytes: undefined, zeroes: false, from, provider }));
  const done = builder.chain(call.place, [...previous, ...returningAny(call, undefined, REGISTRY.world)], call.next);
  const keep = keepIn(REGISTRY.world, call.arguments.slice(action.handler, action.handler + 1));
  return builder.node(call.place, keep, [expansion.startSystemThread(call.place, 'callbacks', done)]);
};

const sort: CallExpander<'sort'> = (call, action, expansion) => {
  const { builder } = expansion;
  const element = somewhereIn(pointerArgument(call, action.array, builder));
  const provider = { kind: 'library', name: call.name } as const;
  const shuffle: Step = { kind: 'clobber', to: element, bytes: undefined, zeroes: false, from: element, provider };
  // The comparison may be handed copies of the elements, in the library's own memory.
  const operand: Expression = anyValueOf(builder.pointerType, [element]);
  const compareAny = (again: number): number =>
    expansion.call(pointerArgument(call, action.compare, builder), {
      ...call,
      target: undefined,
      arguments: [operand, operand],
      next: again,
    });
  const round = (again: number): number =>
    builder.choice(call.place, builder.node(call.place, shuffle, [again]), compareAny(again));
  return builder.repeat(call.place, round, call.next);
};

const search: CallExpander<'search'> = (call, action, expansion) => {
  const { builder } = expansion;
  const element = somewhereIn(pointerArgument(call, action.array, builder));
  const operands = [pointerArgument(call, action.key, builder), element];
  const compareAny = (next: number): number =>
    expansion.call(pointerArgument(call, action.compare, builder), {
      ...call,
      target: undefined,
      arguments: operands,
      next,
    });
  const outcomes = [element, 0n].map((result) => builder.chain(call.place, returning(call, result), call.next));
  return builder.repeat(call.place, compareAny, builder.choice(call.place, ...outcomes));
};

export const CONTROL_MODELS: CallExpanders = {
  'set-jump': (call, _, expansion) => setJump(call, false, expansion),
  'save-context': (call, _, expansion) => setJump(call, true, expansion),
  vfork: (call, _, expansion) => setJump(call, true, expansion),
  'long-jump': (call, _, expansion) => longJump(call, expansion),
  exit,
  'at-exit': atExit,
  'set-signal-handler': setSignalHandler,
  sort,
  search,
};
