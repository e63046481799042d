import type { Interpreter } from './interpreter.js';
import type { Cell } from './state.js';

export interface Wait {
  /** The threads that must all act first, if that is known. */
  readonly holders: readonly number[];
  readonly isForLock?: boolean;
}

/** One indivisible part of a library call. */
export interface Phase {
  /** Returns the call's result, or what it must wait for, or nothing in order to go on to the next phase. */
  run(machine: Interpreter, values: number[]): number | Wait | undefined;
  /** Whether all that another thread could do just before it could as well be done just after it. */
  isHidden?(machine: Interpreter, values: number[]): boolean;
  readonly callsBack?: true;
  readonly isSpurious?: true;
}

export const DESTROYED = -1;

export const visible = (run: Phase['run']): Phase => ({ run });
export const hidden = (run: Phase['run']): Phase => ({ run, isHidden: () => true });
/** For a call that matters to other threads only as a plain access to its first argument. */
export const plain = (run: Phase['run']): Phase => ({
  run,
  isHidden: (machine, [address]) => !machine.isRacy(address),
});

/** Using a lock or the like races with setting it up and tearing it down, and with nothing else. */
export function use(machine: Interpreter, address: number) {
  const cell = machine.cellAt(address);
  machine.access(cell, false, true);
  return machine.read(cell) === DESTROYED ? machine.undefinedBehaviour() : cell;
}

export function overwrite(machine: Interpreter, address: number, value: number) {
  const cell = machine.cellAt(address);
  machine.access(cell, true);
  if (holdersOf(machine, cell).length > 0) machine.undefinedBehaviour();
  machine.write(cell, value);
  return 0;
}

export function holdersOf({ state }: Interpreter, cell: Cell, wantsToShare = false) {
  return state.threads.flatMap(({ held }, id) =>
    held.some(({ lock, isShared }) => lock === cell && !(isShared && wantsToShare)) ? id : [],
  );
}

/** The threads that are in `phase` of a call whose first argument is `address`. */
export function sleepersIn({ state, code }: Interpreter, phase: Phase, address: number) {
  return state.threads.flatMap(({ next, stack, status }, id) => {
    const at = code.instructions[next];
    return status === 'running' && at.kind === 'library' && at.phase === phase && stack.at(-at.count) === address
      ? id
      : [];
  });
}
