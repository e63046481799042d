import type { Action } from '../../../libc/action.js';
import { onlyWaitsOrWakes } from '../../../libc/constants.js';
import { libraryFunction } from '../../../libc/functions.js';
import type { LibraryFunction } from '../../../libc/row.js';
import { REGISTRY, SKIP, type Step } from '../../graph.js';
import {
  type CallExpander,
  type CallExpanders,
  type Expansion,
  keepIn,
  type LibraryCall,
  mayMake,
  returningAny,
} from './call.js';
import { CONTROL_MODELS, setJump } from './control.js';
import { allocateInto, plainEffects } from './effects.js';
import { LOCK_MODELS } from './locks.js';
import { maySetSpecific, SPECIFIC_MODELS } from './specific.js';
import { finishThread, THREAD_MODELS } from './threads.js';

/** An action without a model, such as a signal or a detach, takes no step that a value depends on. */
const MODELS: CallExpanders = {
  ...LOCK_MODELS,
  ...THREAD_MODELS,
  ...SPECIFIC_MODELS,
  ...CONTROL_MODELS,
  'allocate-into': allocateInto,
};

function modelOf<Kind extends Action['kind']>(kind: Kind): CallExpander<Kind> | undefined {
  return MODELS[kind];
}

/**
 * The worst that the assumptions allow a function without a body. It may keep its arguments, write and unlock all
 * that has escaped, have escaped functions called at any time, exit, and jump. It may end the thread
 * if it does not return, or if its row says so. One that is not the system's always may, and may also start other
 * threads that write exported objects and call exported functions.
 */
export function opaqueCall(call: LibraryCall, isSystem: boolean, expansion: Expansion): number {
  const { builder, traits } = expansion;
  const { place, name, target } = call;
  const world = builder.addressOf(REGISTRY.world);
  const provider = { kind: 'function', name } as const;

  const result: Step[] = target ? [{ kind: 'input', target, range: undefined, from: REGISTRY.world, provider }] : [];
  const outcomes = [builder.chain(place, result, call.next)];
  if (traits.setsJumps)
    outcomes.push(builder.node(place, { kind: 'throw', relay: expansion.relay(place.thread, 'jump') }));
  const endResult = keepIn(REGISTRY.threadResults, [world]);
  const row = libraryFunction(name);
  const mayEnd = !isSystem || (row ? row.mayExitThread || mayMake('exit-thread', call, row) : call.neverReturns);
  if (mayEnd) outcomes.push(builder.node(place, endResult, [finishThread(place, expansion)]));

  const write: Step = { kind: 'clobber', to: world, bytes: undefined, zeroes: false, from: undefined, provider };
  let entry = builder.choice(place, ...outcomes);
  // A library's callers already run at any time; what remains is that they may run on this thread, under its locks.
  if (!isSystem && builder.isLibrary) entry = expansion.callExported(place, entry);
  else entry = expansion.startSystemThread(place, isSystem ? 'callbacks' : 'outside code', entry);
  entry = builder.node(place, write, [entry]);
  entry = expansion.startSystemThread(place, 'exit handlers', entry);
  const keep = keepIn(REGISTRY.world, call.arguments, row?.opaque === 'lends');
  // A library may set a key of its own and hand it out. In a callback, the call that led to it has done so.
  const setsKey = builder.threads[place.thread].interrupts ? [] : maySetSpecific(expansion);
  return builder.chain(place, [keep, ...setsKey, { kind: 'unlock', address: world }], entry);
}

function isFutexWaitOrWake({ arguments: values }: LibraryCall, { action }: LibraryFunction): boolean {
  if (action?.kind !== 'system-call') return false;
  const [number, word, operation] = values.slice(action.number);
  if (number?.kind !== 'constant' || word?.type.kind !== 'pointer' || operation?.kind !== 'constant') return false;
  return onlyWaitsOrWakes(number.value, operation.value);
}

function codeOfRow(call: LibraryCall, row: LibraryFunction, expansion: Expansion): number {
  const { action } = row;
  if (isFutexWaitOrWake(call, row)) return expansion.builder.chain(call.place, returningAny(call), call.next);
  if (!row.opaque)
    return (action && modelOf(action.kind)?.(call, action, expansion)) ?? plainEffects(call, row, expansion.builder);
  const opaque = opaqueCall(call, true, expansion);
  if (action?.kind !== 'save-context') return opaque;
  return expansion.builder.choice(call.place, opaque, setJump(call, true, expansion));
}

/** The code for a call of a function that has no body. */
export function libraryCall(call: LibraryCall, isSystem: boolean, expansion: Expansion): number {
  const { builder } = expansion;
  const row = isSystem ? libraryFunction(call.name) : undefined;
  if (!row) return opaqueCall(call, isSystem, expansion);
  const first = builder.nodes.length;
  const code = codeOfRow(call, row, expansion);
  if (!row.action && !row.manages && !row.features) return code;
  // An amendment needs a node that is the call's own.
  const entry = code < first ? builder.node(call.place, SKIP, [code]) : code;
  const nodes = Array.from({ length: builder.nodes.length - first }, (_, index) => first + index);
  builder.libraryCalls.push({ call, row, entry, nodes });
  return entry;
}
