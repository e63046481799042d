import { CLEANUP_ON_UNWIND } from '../../../libc/constants.js';
import type { Machine } from '../../machine.js';
import { undefinedBehaviour } from '../../stop.js';
import { type Routine, type Thread, TURN } from '../../thread.js';
import { type ConcreteValue, ZERO } from '../../value.js';
import { ERRORS, IS_LINUX, THRD_ERROR } from '../abi.js';
import { each, type Models, type SystemCall } from '../call.js';
import { exitThread, finishThread } from './ending.js';
import { SystemObject } from './objects.js';
import { asC11, attempt, type Patience } from './patience.js';

const [JOINABLE, DETACHED] = IS_LINUX ? [0, 1] : [1, 2];
/** In bytes. Between the two smaller sizes, systems differ in what they accept. */
const STACK = { refused: 16_384, ample: 131_072, usual: 8 << 20 } as const;
const LONGEST_NAME = 15;
/** `PTHREAD_KEYS_MAX` is at least this. */
const MOST_KEYS = 128;

const attribute = (call: SystemCall, argument = 0): SystemObject<{ detachState: number; stackBytes: number }> =>
  new SystemObject(call, argument);

/** Starts a thread whose work is `body`. */
export function startThread(
  machine: Machine,
  name: string,
  handle: number,
  body: () => Routine<ConcreteValue>,
): Thread {
  const parent = machine.current;
  const child = machine.spawn(name, function* (thread) {
    machine.monitor.depend(thread, 'follow');
    return yield* finishThread(machine, yield* body());
  });
  child.data.handle = handle;
  child.data.mask = parent.data.mask;
  machine.monitor.depend(child, 'release');
  machine.record(parent.site, () => ({ kind: 'thread', other: child.id, action: 'starts' }));
  return child;
}

/** `handle` is where the new thread's handle goes, if anywhere. It is stored before the thread can run. */
export function create(call: SystemCall, handle: number | undefined, routine: number, argument: ConcreteValue): Thread {
  const { machine, memory } = call;
  const callee = call.functionAt(routine);
  const { name } = machine.image.program.symbols[callee];
  const address = memory.allocate(`the handle of ${name}`, 0);
  if (handle !== undefined) memory.set(handle, address);
  return startThread(machine, name, address, function* () {
    return yield { callee, arguments: [argument] };
  });
}

/** The thread whose handle is the first argument. That of a thread which has ended lasts only until it is claimed. */
export function threadNamed(call: SystemCall): Thread {
  const handle = call.unsigned(0);
  const thread = call.machine.threads.find(({ data }) => data.handle === handle);
  const isValid = thread && !(thread.data.isClaimed && thread.status === 'finished');
  return isValid ? thread : undefinedBehaviour('it uses a handle that names no thread');
}

function unclaimed(call: SystemCall): Thread {
  const thread = threadNamed(call);
  return thread.data.isClaimed ? undefinedBehaviour('it joins or detaches a thread for the second time') : thread;
}

/** Returns an error number. `deliver` gets the thread's result. */
export function* join(call: SystemCall, patience: Patience, deliver: (result: ConcreteValue) => void): Routine {
  const { machine } = call;
  const other = unclaimed(call);
  if (other === call.thread) return ERRORS.EDEADLK;
  // Some systems notice this too, and some do not.
  if (other.pause.wait?.kind === 'join' && other.pause.wait.holders?.().includes(call.thread.id)) {
    call.unsupported('on a thread that is joining this one');
  }
  const wait = { kind: 'join', describe: () => 'for the end of', holders: () => [other.id] } as const;
  const hasEnded = (): boolean => other.status === 'finished';
  if (patience === 'waits') yield* call.until(hasEnded, wait);
  else {
    const error = yield* attempt(call, other, patience, hasEnded, wait, ERRORS.EBUSY);
    if (error) return error;
  }
  unclaimed(call).data.isClaimed = true;
  machine.unjoined--;
  machine.monitor.acquire(other);
  machine.monitor.depend(other, 'follow');
  machine.record(call.site, () => ({ kind: 'thread', other: other.id, action: 'joins' }));
  deliver(other.result);
  return 0;
}

function joinInto(call: SystemCall, patience: Patience, bytes?: number): Routine {
  return join(call, patience, (result) => call.isNull(1) || call.memory.set(call.unsigned(1), result, bytes));
}

function* cancel(call: SystemCall): Routine {
  const { machine } = call;
  yield TURN;
  const other = threadNamed(call);
  other.data.isCancelled = true;
  machine.changes++;
  machine.monitor.release(other.data);
  machine.monitor.depend(other.data, 'write');
  machine.record(call.site, () => ({ kind: 'thread', other: other.id, action: 'cancels' }));
  return 0;
}

/** `onAt` is the argument that turns the setting on, 0 or 1. */
function setCancellation(setting: 'canBeCancelled' | 'cancelsAtOnce', onAt: number): Models[string] {
  return (call) => {
    const { data } = call.thread;
    if (!IS_LINUX) call.unsupported('on this system');
    if (call.int(0) >>> 0 > 1) return ERRORS.EINVAL;
    if (!call.isNull(1)) call.memory.set(call.unsigned(1), data[setting] ? onAt : 1 - onAt, 4);
    data[setting] = call.int(0) === onAt;
    return 0;
  };
}

/** Keys are numbered from 0, and the lowest that is free comes first, as in glibc. */
function createKey(call: SystemCall): number {
  const { keys } = call.process;
  const key = keys.includes(undefined) ? keys.indexOf(undefined) : keys.length;
  if (key === MOST_KEYS) call.unsupported('for so many keys');
  call.memory.set(call.unsigned(0), key, call.pointeeBytes(0) ?? 4);
  keys[key] = call.unsigned(1);
  for (const { data } of call.machine.threads) data.keyValues.delete(key);
  return 0;
}

/** A model of a function whose first argument is a key. With one that does not exist, it gives `otherwise`, as in glibc. */
function onKey(model: (call: SystemCall, key: number) => number | ConcreteValue, otherwise: number): Models[string] {
  return (call) => (call.process.keys[call.int(0)] === undefined ? otherwise : model(call, call.int(0)));
}

function deleteKey({ process }: SystemCall, key: number): number {
  process.keys[key] = undefined;
  return 0;
}

function setSpecific(call: SystemCall, key: number): number {
  call.thread.data.keyValues.set(key, call.value(1));
  call.machine.changes++;
  return 0;
}

function getAttribute(name: 'detachState' | 'stackBytes'): Models[string] {
  return (call) => {
    call.memory.set(call.unsigned(1), attribute(call).state[name], name === 'detachState' ? 4 : undefined);
    return 0;
  };
}

export const THREAD_MODELS: Models = {
  pthread_create: (call) => {
    const isDetached = !call.isNull(1) && attribute(call, 1).state.detachState === DETACHED;
    create(call, call.unsigned(0), call.unsigned(2), call.value(3)).data.isClaimed = isDetached;
    return 0;
  },
  thrd_create: (call) => {
    create(call, call.unsigned(0), call.unsigned(1), call.value(2));
    return 0;
  },
  pthread_join: (call) => joinInto(call, 'waits'),
  pthread_tryjoin_np: (call) => joinInto(call, 'tries'),
  pthread_timedjoin_np: (call) => joinInto(call, { deadline: 2 }),
  thrd_join: (call) => asC11(joinInto(call, 'waits', 4)),
  ...each('pthread_detach thrd_detach', (call) => {
    unclaimed(call).data.isClaimed = true;
    return 0;
  }),
  ...each('pthread_exit thrd_exit', (call) => {
    call.remark('exits');
    return exitThread(call.machine, call.value(0));
  }),
  ...each('pthread_self thrd_current', (call) => call.thread.data.handle),
  ...each('pthread_equal thrd_equal', (call) => Number(call.unsigned(0) === call.unsigned(1))),
  ...each('sched_yield pthread_yield thrd_yield g_thread_yield', function* ({ machine, thread }) {
    yield machine.giveWay(thread);
    return 0;
  }),
  pthread_setname_np: (call) => (IS_LINUX && call.text(1).length > LONGEST_NAME ? ERRORS.ERANGE : 0),

  pthread_cancel: cancel,
  pthread_testcancel: () => 0,
  pthread_setcancelstate: setCancellation('canBeCancelled', 0),
  pthread_setcanceltype: setCancellation('cancelsAtOnce', 1),
  [CLEANUP_ON_UNWIND]: (call) => {
    call.thread.data.mayUnwind = true;
    return 0;
  },
  __pthread_register_cancel: (call) => call.thread.data.cleanups.push(call.unsigned(0)),
  __pthread_unregister_cancel: (call) => call.thread.data.cleanups.pop() ?? 0,
  __pthread_unwind_next: (call) => exitThread(call.machine, call.thread.data.exitValue ?? ZERO),

  pthread_attr_init: (call) => attribute(call).initialise({ detachState: JOINABLE, stackBytes: STACK.usual }),
  pthread_attr_destroy: (call) => attribute(call).destroy(),
  pthread_attr_getdetachstate: getAttribute('detachState'),
  pthread_attr_getstacksize: getAttribute('stackBytes'),
  pthread_attr_setdetachstate: (call) => {
    const detachState = call.int(1);
    return detachState === JOINABLE || detachState === DETACHED
      ? attribute(call).initialise({ ...attribute(call).state, detachState })
      : ERRORS.EINVAL;
  },
  pthread_attr_setstacksize: (call) => {
    const stackBytes = call.unsigned(1);
    if (stackBytes < STACK.refused && IS_LINUX) return ERRORS.EINVAL;
    if (stackBytes < STACK.ample && process.arch !== 'x64') call.unsupported('for so small a stack');
    return attribute(call).initialise({ ...attribute(call).state, stackBytes });
  },
  pthread_attr_setguardsize: () => 0,
  pthread_attr_setscope: (call) => (IS_LINUX && call.int(1) === 0 ? 0 : call.unsupported('with this scope')),

  ...each('pthread_key_create tss_create', createKey),
  ...each('pthread_key_delete tss_delete', onKey(deleteKey, ERRORS.EINVAL)),
  ...each(
    'pthread_getspecific tss_get',
    onKey(({ thread }, key) => thread.data.keyValues.get(key) ?? 0, 0),
  ),
  pthread_setspecific: onKey(setSpecific, ERRORS.EINVAL),
  tss_set: onKey(setSpecific, THRD_ERROR),
};
