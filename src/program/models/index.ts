import { REGISTRY, type Step } from '../graph.js';
import { ASYNCHRONOUS_WRITERS, LIBRARY } from '../library.js';
import { type Expansion, type LibraryCall, type Model, returningAny } from './call.js';
import { CONTROL_MODELS, setJump } from './control.js';
import { ALLOCATION_MODELS, modelOfEffects } from './effects.js';
import { LOCK_MODELS } from './locks.js';
import { finishThread, THREAD_MODELS } from './threads.js';

const MODELS: ReadonlyMap<string, Model> = new Map([
  ...LOCK_MODELS,
  ...THREAD_MODELS,
  ...CONTROL_MODELS,
  ...ALLOCATION_MODELS,
]);

/**
 * The worst that the assumptions allow a function without a body. It may keep its arguments, write and unlock all
 * that has escaped, have escaped functions called at any time, exit, and jump. One that is not the system's may also
 * call exported functions and end the thread.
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
  if (!isSystem) outcomes.push(finishThread(place, expansion));

  const write: Step = { kind: 'clobber', to: world, bytes: undefined, zeroes: false, from: undefined, provider };
  let entry = builder.choice(place, ...outcomes);
  if (!isSystem) entry = expansion.callExported(place, entry);
  entry = builder.node(place, write, [entry]);
  entry = expansion.startSystemThread(place, 'callbacks', expansion.startSystemThread(place, 'exit handlers', entry));
  const keep: Step = {
    kind: 'keep',
    registry: REGISTRY.world,
    values: call.arguments,
    lends: ASYNCHRONOUS_WRITERS.has(name),
  };
  return builder.chain(place, [keep, { kind: 'unlock', address: world }], entry);
}

/** The code for a call of a function that has no body. */
export function libraryCall(call: LibraryCall, isSystem: boolean, expansion: Expansion): number {
  const effects = LIBRARY.get(call.name);
  const model = MODELS.get(call.name) ?? (effects && modelOfEffects(effects));
  if (model) return model(call, expansion);
  if (call.name.startsWith('__VERIFIER_nondet_')) {
    const from = call.target?.type.kind === 'pointer' ? REGISTRY.world : undefined;
    return expansion.builder.chain(call.place, returningAny(call, undefined, from), call.next);
  }
  const opaque = opaqueCall(call, isSystem, expansion);
  return call.name === 'swapcontext' ? expansion.builder.choice(call.place, opaque, setJump(call, expansion)) : opaque;
}
