import type { Machine } from '../../machine.js';
import { unsupported } from '../../stop.js';
import { ControlTransfer, type Routine } from '../../thread.js';
import { type ConcreteValue, fromNumber, highOf } from '../../value.js';
import { jump } from '../jumps.js';
import { exitProgram } from '../lifecycle.js';
import { reportLeaks } from './mutexes.js';

/** `PTHREAD_DESTRUCTOR_ITERATIONS`. */
const DESTRUCTOR_ROUNDS = 4;
const PTHREAD_CANCELED = fromNumber(-1);

/** What a thread does once its start routine has returned or been left. */
export function* finishThread(machine: Machine, result: ConcreteValue): Routine<ConcreteValue> {
  const { current: thread, process, monitor } = machine;
  const { keyValues } = thread.data;
  thread.data.canBeCancelled = false;
  for (let round = 0; round < DESTRUCTOR_ROUNDS && keyValues.size > 0; round++) {
    for (const [key, value] of [...keyValues]) {
      const destructor = process.keys[key];
      if (!destructor) continue;
      if (value.poison) machine.undecided(value.poison, thread.site);
      keyValues.delete(key);
      if (value.low === 0 && value.high === 0) continue;
      yield { callee: machine.functionAt(destructor | 0, highOf(destructor), thread.site), arguments: [value] };
    }
  }
  reportLeaks(machine);
  const isLast = machine.threads.every((other) => other === thread || other.status === 'finished');
  if (isLast && machine.image.program.main !== undefined) {
    for (const other of machine.threads) monitor.acquire(other);
    yield* exitProgram(machine, true);
  }
  for (const block of thread.threadLocals.values()) machine.memory.release(block, thread.site);
  monitor.release(thread);
  monitor.depend(thread, 'release');
  return result;
}

/** Runs the next clean-up handler, which comes back here, or else ends the thread. */
export function exitThread(machine: Machine, result: ConcreteValue): never {
  const { current: thread } = machine;
  if (thread.data.mayUnwind) unsupported('the search cannot run clean-up handlers under -fexceptions');
  thread.data.exitValue = result;
  thread.data.canBeCancelled = false;
  const buffer = thread.data.cleanups.pop();
  if (buffer !== undefined) jump(machine, buffer, 1);
  throw new ControlTransfer(() => {
    machine.calls.unwind(thread, 0);
    return finishThread(machine, result);
  });
}

export function actOnCancellation(machine: Machine): never {
  const { current, monitor } = machine;
  current.data.awaited = 0;
  monitor.acquire(current.data);
  machine.record(current.site, () => ({ kind: 'remark', action: 'is cancelled here' }));
  exitThread(machine, PTHREAD_CANCELED);
}
