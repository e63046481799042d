import type { Machine } from '../../machine.js';
import { undefinedBehaviour, unsupported } from '../../stop.js';
import { TURN } from '../../thread.js';
import type { Models } from '../call.js';

/** SV-COMP's atomic sections are one lock, which also keeps out every thread that is not in one. */
export const ATOMIC_SECTION = {};

export function enterAtomicSection(machine: Machine): void {
  if (machine.guard) unsupported('the search cannot try every order of atomic sections');
  machine.exclusive ??= { thread: machine.current.id, depth: 0 };
  machine.exclusive.depth++;
  machine.monitor.acquire(ATOMIC_SECTION);
  machine.monitor.depend(ATOMIC_SECTION, 'write');
}

export function leaveAtomicSection(machine: Machine): void {
  if (!machine.exclusive) undefinedBehaviour('it leaves an atomic section that it is not in');
  machine.monitor.release(ATOMIC_SECTION);
  if (--machine.exclusive.depth === 0) machine.exclusive = undefined;
}

export const ATOMIC_SECTION_MODELS: Models = {
  *__VERIFIER_atomic_begin({ machine }) {
    yield TURN;
    enterAtomicSection(machine);
    return 0;
  },
  __VERIFIER_atomic_end: ({ machine }) => {
    leaveAtomicSection(machine);
    return 0;
  },
};
