import type { Machine } from '../machine.js';
import { type Routine, TURN } from '../thread.js';
import { ERRORS, requireLinux, SIGNALS } from './abi.js';
import { each, type Models, type SystemCall } from './call.js';
import { sendToProcess } from './signals.js';

export const SECOND = 1e9;
export const CLOCK_REALTIME = 0;
export const CLOCK_MONOTONIC = 1;
/** What each of Linux's clocks shows at the start, in seconds. Those of processor time are left out. */
const ORIGINS: readonly (number | undefined)[] = [1.8e9, 86_400, undefined, undefined, 86_400, 1.8e9, 86_400, 86_400];
const PROCESSOR_CLOCKS = [2, 3];
/** In nanoseconds, what passes at each reading. It grows, so that a loop which watches the clock comes to an end. */
const TICK = { first: 1000, longest: 1e7, readingsToDouble: 4 } as const;
const TIMER_ABSTIME = 1;

export function advanceClock(machine: Machine, time: number): void {
  const { process } = machine;
  const { alarm = Number.POSITIVE_INFINITY } = process;
  process.clock = Math.max(process.clock, time);
  if (process.clock < alarm) return;
  process.alarm = undefined;
  sendToProcess(machine, SIGNALS.SIGALRM);
}

function readClock({ machine, process }: SystemCall): number {
  const tick = TICK.first * 2 ** Math.floor(process.clockReadings++ / TICK.readingsToDouble);
  advanceClock(machine, process.clock + Math.min(tick, TICK.longest));
  machine.changes++;
  return process.clock;
}

export function secondsAt(time: number): number {
  return (ORIGINS[CLOCK_REALTIME] as number) + Math.floor(time / SECOND);
}

/** A `struct timespec` in nanoseconds from `origin`, or undefined if it is not valid. */
export function timeAt(call: SystemCall, index: number, origin = 0): number | undefined {
  const { memory } = call;
  const pointer = call.unsigned(index);
  if ((call.pointeeBytes(index) ?? 2 * memory.word) !== 2 * memory.word) call.unsupported('with this `time_t`');
  const [seconds, nanoseconds] = [memory.signed(pointer), memory.signed(pointer + memory.word)];
  return nanoseconds >= 0 && nanoseconds < SECOND ? (seconds - origin) * SECOND + nanoseconds : undefined;
}

export function deadlineAt(call: SystemCall, index: number, clock: number): number | undefined {
  const origin = ORIGINS[clock];
  return origin === undefined ? undefined : timeAt(call, index, origin);
}

function writeTime(call: SystemCall, index: number, time: number, origin: number, unit = 1): number {
  const { memory } = call;
  if (call.isNull(index)) return 0;
  if ((call.pointeeBytes(index) ?? 2 * memory.word) !== 2 * memory.word) call.unsupported('with this `time_t`');
  memory.set(call.unsigned(index), origin + Math.floor(time / SECOND));
  memory.set(call.unsigned(index) + memory.word, Math.floor((time % SECOND) / unit));
  return 0;
}

/** Processor time is too short to have been counted. It still moves on, as a loop may wait for it to. */
function processorTime(call: SystemCall): number {
  const { variables } = call.process;
  const time = (variables.get('processor time') ?? 0) + Math.min(readClock(call), TICK.longest / 10);
  variables.set('processor time', time);
  return time;
}

function clockNamed(call: SystemCall): number | undefined {
  requireLinux(call.name);
  const clock = call.int(0);
  if (ORIGINS[clock] === undefined && !PROCESSOR_CLOCKS.includes(clock)) call.unsupported('on this clock');
  return ORIGINS[clock];
}

/** Returns the nanoseconds that a signal has cut off. */
export function* sleep(call: SystemCall, duration: number): Routine {
  const { process } = call;
  const deadline = process.clock + duration;
  const wait = { kind: 'notice', describe: () => 'for time to pass', interruption: 'always' } as const;
  const ending = yield* call.until(() => false, wait, Math.min(deadline, process.alarm ?? deadline));
  if (ending === 'timeout' && process.clock < deadline) {
    const handlers = call.thread.data.interruptions;
    yield TURN;
    if (handlers === call.thread.data.interruptions) return yield* sleep(call, deadline - process.clock);
  }
  return Math.max(0, deadline - process.clock);
}

/** Returns an error number. */
function* sleepFor(call: SystemCall, duration: number | undefined, remainder: number | undefined): Routine {
  if (duration === undefined) return ERRORS.EINVAL;
  const left = yield* sleep(call, Math.max(0, duration));
  if (left > 0 && remainder !== undefined) writeTime(call, remainder, left, 0);
  return left > 0 ? ERRORS.EINTR : 0;
}

function durationAt(call: SystemCall, index: number): number | undefined {
  const duration = timeAt(call, index);
  return duration !== undefined && duration >= 0 ? duration : undefined;
}

export const CLOCK_MODELS: Models = {
  time: (call) => {
    const seconds = secondsAt(readClock(call));
    if (!call.isNull(0)) call.memory.set(call.unsigned(0), seconds, call.pointeeBytes(0));
    return seconds;
  },
  difftime: (call) => call.signed(0) - call.signed(1),
  clock: (call) => Math.floor(processorTime(call) / 1000),
  gettimeofday: (call) => {
    if (!call.isNull(1)) call.memory.fill(call.unsigned(1), 8, 0);
    return writeTime(call, 0, readClock(call), secondsAt(0), 1000);
  },
  clock_gettime: (call) => {
    const origin = clockNamed(call);
    if (call.isNull(1)) call.unsupported('on a null pointer');
    return writeTime(call, 1, origin === undefined ? processorTime(call) : readClock(call), origin ?? 0);
  },
  clock_getres: (call) => {
    clockNamed(call);
    return writeTime(call, 1, 1, 0);
  },
  timespec_get: (call) =>
    call.int(1) === 1 ? 1 + writeTime(call, 0, readClock(call), secondsAt(0)) : call.unsupported('on this clock'),
  *sleep(call) {
    return Math.floor((yield* sleep(call, (call.int(0) >>> 0) * SECOND)) / SECOND);
  },
  ...each('usleep g_usleep', function* (call) {
    return (yield* sleep(call, (call.int(0) >>> 0) * 1000)) > 0 ? call.fail(ERRORS.EINTR) : 0;
  }),
  *nanosleep(call) {
    const error = yield* sleepFor(call, durationAt(call, 0), 1);
    return error && call.fail(error);
  },
  *thrd_sleep(call) {
    const error = yield* sleepFor(call, durationAt(call, 0), 1);
    return error && (error === ERRORS.EINTR ? -1 : -2);
  },
  clock_nanosleep: (call) => {
    const origin = clockNamed(call) ?? call.unsupported('on this clock');
    if (!(call.int(1) & TIMER_ABSTIME)) return sleepFor(call, durationAt(call, 2), 3);
    const deadline = durationAt(call, 2) === undefined ? undefined : timeAt(call, 2, origin);
    return sleepFor(call, deadline === undefined ? undefined : deadline - call.process.clock, undefined);
  },
  alarm: (call) => {
    const { process } = call;
    const left = process.alarm === undefined ? 0 : Math.max(1, Math.round((process.alarm - process.clock) / SECOND));
    process.alarm = call.int(0) === 0 ? undefined : process.clock + (call.int(0) >>> 0) * SECOND;
    return left;
  },
};
