import type { Machine } from '../machine.js';
import { endProgram } from '../stop.js';
import { type Routine, type Thread, TURN } from '../thread.js';
import { fromNumber, highOf, POISON, poisoned } from '../value.js';
import { ERRORS, HOST, requireLinux, SIGNALS } from './abi.js';
import { each, type Models, type SystemCall } from './call.js';
import type { SignalAction } from './process.js';
import { threadNamed } from './threads/threads.js';

const SIG_DFL = 0;
const SIG_IGN = 1;
const FLAGS = { information: 4, restart: 0x10000000, noDefer: 0x40000000, reset: 1 << 31 } as const;
const HOW = { block: 0, unblock: 1, set: 2 } as const;
/** Linux's `struct sigaction` is the handler, a set of this size, then the flags. */
const SET_BYTES = 128;
const SET_TYPE = { kind: 'integer', bits: 64, signed: false } as const;
const LAST_SIGNAL = 64;
/** The C library keeps these for itself. */
const RESERVED = [32, 33];
const DEFAULT_ACTION: SignalAction = { handler: SIG_DFL, mask: 0n, flags: 0 };
const HARMLESS = [SIGNALS.SIGCHLD, SIGNALS.SIGCONT, SIGNALS.SIGURG, SIGNALS.SIGWINCH];

const bitOf = (signal: number): bigint => 1n << BigInt(signal - 1);
const UNCATCHABLE = bitOf(SIGNALS.SIGKILL) | bitOf(SIGNALS.SIGSTOP);

function lowest(set: bigint): number {
  return (set & -set).toString(2).length;
}

function isValid(signal: number): boolean {
  return signal >= 1 && signal <= LAST_SIGNAL && !RESERVED.includes(signal);
}

/** The signals for which the program has a function. */
export function caughtSignals({ process }: Machine): number[] {
  return [...process.actions].flatMap(([signal, { handler }]) =>
    handler === SIG_DFL || handler === SIG_IGN ? [] : signal,
  );
}

/** Any thread that does not block it may get it. As on Linux, the main thread comes first. */
export function sendToProcess(machine: Machine, signal: number): void {
  const bit = bitOf(signal);
  const living = machine.threads.filter(({ status }) => status !== 'finished');
  const taker = living.find(({ data }) => !(data.mask & bit) || data.accepting & bit);
  if (taker) taker.data.pending |= bit;
  else machine.process.pending |= bit;
  machine.changes++;
  machine.monitor.release(machine.process.actions);
  machine.monitor.depend(machine.process.actions, 'write');
}

export function sendToThread(machine: Machine, thread: Thread, signal: number): void {
  thread.data.pending |= bitOf(signal);
  machine.changes++;
  machine.monitor.release(machine.process.actions);
  machine.monitor.depend(machine.process.actions, 'write');
}

export function hasSignal({ process }: Machine, { data }: Thread): boolean {
  return (data.pending !== 0n || process.pending !== 0n) && ((data.pending | process.pending) & ~data.mask) !== 0n;
}

function take(machine: Machine, set: bigint): number | undefined {
  const { process, current, monitor } = machine;
  const holder = [current.data, process].find(({ pending }) => pending & set);
  if (!holder) return undefined;
  const signal = lowest(holder.pending & set);
  holder.pending &= ~bitOf(signal);
  machine.changes++;
  monitor.acquire(process.actions);
  monitor.depend(process.actions, 'write');
  return signal;
}

/** Acts on each signal that the running thread can take. */
export function* deliverSignals(machine: Machine): Routine {
  const { process, current } = machine;
  const { data, site } = current;
  for (let signal = take(machine, ~data.mask); signal !== undefined; signal = take(machine, ~data.mask)) {
    const { handler, mask, flags } = process.actions.get(signal) ?? DEFAULT_ACTION;
    if (handler === SIG_IGN || (handler === SIG_DFL && HARMLESS.includes(signal))) continue;
    if (handler === SIG_DFL) endProgram(false);
    const callee = machine.functionAt(handler | 0, highOf(handler), site);
    const before = data.mask;
    data.mask |= mask | (flags & FLAGS.noDefer ? 0n : bitOf(signal));
    if (flags & FLAGS.reset) process.actions.delete(signal);
    const { name } = machine.image.program.symbols[callee];
    machine.record(site, () => ({ kind: 'remark', action: `gets signal ${signal}, which runs ${name}` }));
    yield { callee, arguments: [fromNumber(signal), poisoned(POISON.library), poisoned(POISON.library)] };
    data.mask = before;
    data.interruptions++;
    if (!(flags & FLAGS.restart)) data.hardInterruptions++;
  }
  return 0;
}

function setAt(call: SystemCall, pointer: number): bigint {
  requireLinux(call.name);
  const { low, high } = call.memory.known(call.memory.value(pointer, 8));
  return BigInt.asUintN(SET_TYPE.bits, (BigInt(high) << 32n) | BigInt(low >>> 0));
}

function writeSet(call: SystemCall, pointer: number, set: bigint): number {
  requireLinux(call.name);
  call.memory.set(pointer, set, 8);
  return 0;
}

function install(call: SystemCall, action: SignalAction | undefined): SignalAction | undefined {
  const { actions } = call.process;
  const signal = call.int(0);
  if (!isValid(signal) || (action && bitOf(signal) & UNCATCHABLE)) return undefined;
  const previous = actions.get(signal) ?? DEFAULT_ACTION;
  if (action) actions.set(signal, action);
  if (action?.handler === SIG_IGN) {
    for (const holder of [call.process, ...call.machine.threads.map(({ data }) => data)])
      holder.pending &= ~bitOf(signal);
  }
  return previous;
}

function signalWith(flags: number): Models[string] {
  return (call) => install(call, { handler: call.unsigned(1), mask: 0n, flags })?.handler ?? call.fail(ERRORS.EINVAL);
}

function signalAction(call: SystemCall): number {
  const { memory } = call;
  const [given, old] = [call.unsigned(1), call.unsigned(2)];
  const [maskAt, flagsAt] = [memory.word, memory.word + SET_BYTES];
  const previous = install(
    call,
    given
      ? { handler: memory.unsigned(given), mask: setAt(call, given + maskAt), flags: memory.int(given + flagsAt) }
      : undefined,
  );
  if (!previous) return call.fail(ERRORS.EINVAL);
  if (old) {
    memory.obscure(old, flagsAt + 2 * memory.word);
    memory.set(old, previous.handler);
    memory.set(old + flagsAt, previous.flags, 4);
    writeSet(call, old + maskAt, previous.mask);
  }
  return 0;
}

/** Returns an error number. */
function* changeMask(call: SystemCall): Routine {
  const { data } = call.thread;
  const before = data.mask;
  if (!call.isNull(1)) {
    const set = setAt(call, call.unsigned(1));
    const next = { [HOW.block]: before | set, [HOW.unblock]: before & ~set, [HOW.set]: set }[call.int(0)];
    if (next === undefined) return ERRORS.EINVAL;
    data.mask = next & ~UNCATCHABLE;
  }
  if (!call.isNull(2)) writeSet(call, call.unsigned(2), before);
  return yield* deliverSignals(call.machine);
}

function changeSet(change: (set: bigint, bit: bigint) => bigint): Models[string] {
  return (call) => {
    if (!isValid(call.int(1))) return call.fail(ERRORS.EINVAL);
    return writeSet(call, call.unsigned(0), change(setAt(call, call.unsigned(0)), bitOf(call.int(1))));
  };
}

/** Returns an error number. */
function* send(call: SystemCall, signal: number, thread: Thread | undefined): Routine {
  if (signal === 0) return 0;
  if (!isValid(signal)) return ERRORS.EINVAL;
  // These are queued, where the others merge.
  if (signal > RESERVED[0]) call.unsupported('with a real-time signal');
  yield TURN;
  call.remark(`sends signal ${signal}`);
  if (thread) sendToThread(call.machine, thread, signal);
  else sendToProcess(call.machine, signal);
  return yield* deliverSignals(call.machine);
}

function* orFail(call: SystemCall, routine: Routine): Routine {
  const error = yield* routine;
  return error && call.fail(error);
}

function* suspend(call: SystemCall, mask: bigint): Routine {
  const { data } = call.thread;
  const before = data.mask;
  data.mask = mask & ~UNCATCHABLE;
  yield* call.until(() => false, { kind: 'outside', describe: () => 'for a signal', interruption: 'always' });
  data.mask = before;
  yield* deliverSignals(call.machine);
  return call.fail(ERRORS.EINTR);
}

function* accept(call: SystemCall): Routine {
  const { process, thread } = call;
  const set = setAt(call, call.unsigned(0));
  if (set & ~thread.data.mask) call.unsupported('for a signal that is not blocked');
  thread.data.accepting = set;
  const isPending = (): boolean => ((thread.data.pending | process.pending) & set) !== 0n;
  yield* call.until(isPending, { kind: 'outside', describe: () => 'for a signal' });
  thread.data.accepting = 0n;
  call.memory.set(call.unsigned(1), take(call.machine, set) as number, 4);
  return 0;
}

export const SIGNAL_MODELS: Models = {
  ...each('signal bsd_signal', signalWith(FLAGS.restart)),
  ...each('__sysv_signal sysv_signal', signalWith(FLAGS.reset | FLAGS.noDefer)),
  sigaction: signalAction,
  sigemptyset: (call) => writeSet(call, call.unsigned(0), 0n),
  sigfillset: (call) => writeSet(call, call.unsigned(0), ~RESERVED.reduce((set, signal) => set | bitOf(signal), 0n)),
  sigaddset: changeSet((set, bit) => set | bit),
  sigdelset: changeSet((set, bit) => set & ~bit),
  sigismember: (call) => {
    const signal = call.int(1);
    if (signal < 1 || signal > LAST_SIGNAL) return call.fail(ERRORS.EINVAL);
    return Number((setAt(call, call.unsigned(0)) & bitOf(signal)) !== 0n);
  },
  sigpending: (call) => {
    call.looksOutside();
    return writeSet(call, call.unsigned(0), (call.process.pending | call.thread.data.pending) & call.thread.data.mask);
  },
  pthread_sigmask: changeMask,
  sigprocmask: (call) => orFail(call, changeMask(call)),
  raise: (call) => orFail(call, send(call, call.int(0), call.thread)),
  kill: (call) =>
    call.int(0) === HOST.processId
      ? orFail(call, send(call, call.int(1), undefined))
      : call.unsupported('on another process'),
  pthread_kill: (call) => {
    const thread = threadNamed(call);
    // Whether this reports that the thread has ended depends on the version of the library.
    return thread.status === 'finished' ? poisoned(POISON.library) : send(call, call.int(1), thread);
  },
  sigsuspend: (call) => suspend(call, setAt(call, call.unsigned(0))),
  pause: (call) => suspend(call, call.thread.data.mask),
  sigwait: accept,
};
