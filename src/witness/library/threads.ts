import { INT, type ScalarType } from '../../ir/scalar.js';
import { compare } from '../evaluate.js';
import { exitThread, runThread } from '../lifecycle.js';
import { type Routine, type Thread, TURN, YIELD } from '../thread.js';
import { halt, hashOf, Pointer, type Value } from '../value.js';
import { type Call, each, type Models } from './call.js';
import { SyncObject } from './sync-object.js';

const PTHREAD_CREATE_DETACHED = process.platform === 'darwin' ? 2n : 1n;
/** No system's `PTHREAD_STACK_MIN` is larger. */
const AMPLE_STACK = 128 * 1024;
const PTHREAD_CANCELED = -1n;
const ATTRIBUTES = ['attr', 'mutexattr', 'condattr', 'rwlockattr', 'barrierattr'];
/** `PTHREAD_KEYS_MAX` is at least this. */
const MAXIMUM_KEYS = 128;

function* create(call: Call, routine: Pointer, argument: Value, isDetached: boolean): Routine {
  const { machine, memory } = call;
  yield TURN;
  const handle = memory.writable(call.pointer(0), memory.pointerType.bits / 8);
  if (argument instanceof Pointer) argument.block.isShared = true;
  const child = machine.spawn(routine.block.name, (thread) => runThread(machine, thread, routine, argument));
  child.result = BigInt(hashOf(routine) ^ hashOf(argument));
  child.isClaimed = isDetached;
  memory.store(handle, memory.pointerType, child.handle.start);
  machine.record(call.thread, () => ({ kind: 'thread', other: child.id, action: 'starts' }));
  return 0n;
}

/** Joining or detaching a thread for the second time is undefined. */
function unclaimed(call: Call): Thread {
  const { block } = call.pointer(0);
  return call.machine.threads.find(({ handle, isClaimed }) => handle === block && !isClaimed) ?? halt();
}

function* join(call: Call, resultType: ScalarType): Routine {
  const other = unclaimed(call);
  yield { kind: 'turn', isReady: () => other.status === 'finished' };
  call.haltIfCancelled();
  unclaimed(call).isClaimed = true;
  call.memory.release(other.handle);
  if (!call.isNull(1)) call.memory.store(call.value(1), resultType, other.result);
  call.machine.record(call.thread, () => ({ kind: 'thread', other: other.id, action: 'joins' }));
  return 0n;
}

function detach(call: Call): Value {
  const other = unclaimed(call);
  other.isClaimed = true;
  if (other.status === 'finished') call.memory.release(other.handle);
  return 0n;
}

function* cancel(call: Call): Routine {
  yield TURN;
  const other = unclaimed(call);
  other.isCancelled = true;
  other.hash = undefined;
  call.machine.record(call.thread, () => ({ kind: 'thread', other: other.id, action: 'cancels' }));
  return 0n;
}

function* exit(call: Call, result: Value): Routine {
  const { machine, thread } = call;
  const ownFrame = thread.stack[thread.stack.length - 1];
  if (thread.cleanups > 0) halt();
  yield TURN;
  thread.stack.pop();
  machine.unwind(thread, 0);
  thread.stack.push(ownFrame);
  call.remark('exits');
  return yield* exitThread(machine, thread, result);
}

/** Keys are numbered from 0 in the order of their creation, as glibc and musl do until one is deleted. */
function createKey(call: Call): Value {
  const { keyDestructors } = call.machine;
  if (keyDestructors.length === MAXIMUM_KEYS) halt();
  call.memory.store(call.pointer(0), INT, BigInt(keyDestructors.length));
  keyDestructors.push(call.value(1));
  return 0n;
}

function keyOf(call: Call): number {
  return call.machine.keyDestructors[call.size(0)] === undefined ? halt() : call.size(0);
}

function setAttribute(call: Call, state: number): Value {
  new SyncObject(call, 0).state = state;
  return 0n;
}

function* sleep(call: Call, isCancellationPoint: boolean): Routine {
  yield YIELD;
  if (!isCancellationPoint || !call.thread.isCancelled) return 0n;
  call.thread.isCancelled = false;
  return yield* exit(call, BigInt.asUintN(call.memory.pointerType.bits, PTHREAD_CANCELED));
}

export const THREAD_MODELS: Models = {
  pthread_create: (call) =>
    create(call, call.pointer(2), call.value(3), !call.isNull(1) && new SyncObject(call, 1).initialisedState === 1),
  thrd_create: (call) => create(call, call.pointer(1), call.value(2), false),
  pthread_join: (call) => join(call, call.memory.pointerType),
  thrd_join: (call) => join(call, INT),
  ...each('pthread_detach thrd_detach', detach),
  ...each('pthread_exit thrd_exit', (call) => exit(call, call.value(0))),
  pthread_cancel: cancel,
  __pthread_register_cancel: (call) => BigInt(++call.thread.cleanups),
  __pthread_unregister_cancel: (call) => BigInt(--call.thread.cleanups),
  ...each('pthread_self thrd_current', (call) => call.thread.handle.start),
  ...each('pthread_equal thrd_equal', (call) => compare('==', call.value(0), call.value(1), call.caller)),

  ...each(ATTRIBUTES.map((kind) => `pthread_${kind}_init`).join(' '), (call) => setAttribute(call, 0)),
  ...each(ATTRIBUTES.map((kind) => `pthread_${kind}_destroy`).join(' '), () => 0n),
  pthread_attr_setdetachstate: (call) => setAttribute(call, call.integer(1) === PTHREAD_CREATE_DETACHED ? 1 : 0),
  pthread_attr_setstacksize: (call) => (call.size(1) >= AMPLE_STACK ? 0n : call.unknown),
  ...each('pthread_attr_setscope pthread_condattr_setclock', (call) => call.unknown),

  ...each('pthread_key_create tss_create', createKey),
  ...each('pthread_key_delete tss_delete', (call) => {
    call.machine.keyDestructors[keyOf(call)] = undefined;
    return 0n;
  }),
  ...each('pthread_getspecific tss_get', (call) => call.thread.keyValues.get(keyOf(call)) ?? 0n),
  ...each('pthread_setspecific tss_set', (call) => {
    call.thread.keyValues.set(keyOf(call), call.value(1));
    return 0n;
  }),

  ...each('sleep usleep nanosleep thrd_sleep pthread_testcancel', (call) => sleep(call, true)),
  ...each('sched_yield pthread_yield thrd_yield', (call) => sleep(call, false)),
  __VERIFIER_atomic_begin: ({ machine, thread }) => {
    machine.enterAtomic(thread);
    return 0n;
  },
  __VERIFIER_atomic_end: ({ machine }) => {
    machine.leaveAtomic();
    return 0n;
  },
};
