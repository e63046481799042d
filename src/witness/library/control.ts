import { constants } from 'node:os';
import { INT } from '../../ir/scalar.js';
import { call as callBack, exitProgram } from '../lifecycle.js';
import { bytesOf } from '../memory.js';
import type { Routine } from '../thread.js';
import { asInteger, asPointer, halt, Pointer, UNINITIALISED, type Value } from '../value.js';
import { type Call, each, type Models } from './call.js';

const SIG_IGN = 1n;
const UNCATCHABLE = [constants.signals.SIGKILL, constants.signals.SIGSTOP];
/** Linux's `struct sigaction` is the handler, a set of this size, then the flags. */
const SIGNAL_SET_BYTES = 128;
const SA_RESTART = 0x10000000n;

function setJump(call: Call): Value {
  const { machine, thread, caller, memory } = call;
  const { at } = caller;
  const temps = [...caller.temps];
  const depth = thread.stack.length;
  const token = call.token('a jump target');
  memory.store(call.pointer(0), memory.pointerType, token.start);
  machine.jumps.set(token, (jumper) => {
    if (jumper.stack[depth - 1] !== caller) halt();
    machine.unwind(jumper, depth);
    caller.at = at;
    // C leaves a local indeterminate if it is not volatile and has changed since.
    for (const [id, value] of temps.entries()) if (caller.temps[id] !== value) caller.temps[id] = UNINITIALISED;
  });
  return 0n;
}

/** The result goes to the top frame, which is by then back at its call of `setjmp`. */
function longJump(call: Call): Value {
  const { machine, memory } = call;
  const result = call.integer(1) || 1n;
  const jump = machine.jumps.get(asPointer(memory.load(call.pointer(0), memory.pointerType)).block) ?? halt();
  call.remark('jumps back');
  jump(call.thread);
  return result;
}

function install(call: Call, handler: Value): void {
  const number = call.size(0);
  if (number < 1 || number > 31 || UNCATCHABLE.includes(number)) halt();
  call.machine.signalHandlers.set(BigInt(number), handler);
}

function signal(call: Call): Value {
  const previous = call.machine.signalHandlers.get(call.integer(0)) ?? call.unknown;
  install(call, call.value(1));
  return previous;
}

function signalAction(call: Call): Value {
  const { memory } = call;
  if (process.platform !== 'linux' || !call.isNull(2)) halt();
  const action = call.pointer(1);
  const flags = asInteger(memory.load(action.plus(bytesOf(memory.pointerType) + SIGNAL_SET_BYTES), INT));
  install(call, (flags & ~SA_RESTART) === 0n ? memory.load(action, memory.pointerType) : call.unknown);
  return 0n;
}

/** Whether a signal is blocked or reset while its handler runs differs between systems, so no handler may raise one. */
function* raise(call: Call): Routine {
  const { signalHandlers } = call.machine;
  const number = call.integer(0);
  const handler = signalHandlers.get(number);
  if (handler === SIG_IGN) return 0n;
  if (!(handler instanceof Pointer) || call.thread.stack.some((frame) => handlesSignal(call, frame))) halt();
  call.remark(`raises signal ${number}, which runs ${handler.block.name}`);
  yield callBack(handler, number);
  return 0n;
}

function handlesSignal({ machine }: Call, frame: Call['thread']['stack'][number]): boolean {
  const isRunning = (handler: Value): boolean =>
    handler instanceof Pointer && frame.kind === 'frame' && handler.block.id === frame.symbolIndex;
  return [...machine.signalHandlers.values()].some(isRunning);
}

/** An insertion sort. C leaves open which pairs are compared, and the order of equal elements. */
function* sort(call: Call): Routine {
  const { memory } = call;
  const [count, size] = [call.size(1), call.size(2)];
  if (count < 2) return 0n;
  const base = memory.writable(call.pointer(0), count * size);
  for (let sorted = 1; sorted < count; sorted++) {
    for (let index = sorted; index > 0; index--) {
      const [left, right] = [base.plus((index - 1) * size), base.plus(index * size)];
      if (asInteger(yield callBack(call.value(3), left, right)) <= 0n) break;
      memory.write(left, [...memory.read(right, size), ...memory.read(left, size)]);
    }
  }
  call.wrote(base, count * size);
  return 0n;
}

export const CONTROL_MODELS: Models = {
  ...each('setjmp _setjmp sigsetjmp __sigsetjmp __sigsetjmp_cancel', setJump),
  ...each('longjmp _longjmp siglongjmp', longJump),
  signal,
  sigaction: signalAction,
  sigemptyset: (call) => {
    call.memory.fill(call.pointer(0), process.platform === 'linux' ? SIGNAL_SET_BYTES : halt(), 0);
    return 0n;
  },
  raise,
  atexit: (call) => {
    call.machine.exitHandlers.push(call.pointer(0));
    return 0n;
  },
  exit: (call) => exitProgram(call.machine),
  qsort: sort,
  ...each('__errno_location __error', (call) => call.errno),
};
