import type { Interpreter } from './interpreter.js';
import { ERRORCHECK, LOCKS, RECURSIVE } from './locks.js';
import { hidden, overwrite, type Phase, plain, sleepersIn, use, visible, type Wait } from './phase.js';
import { Unsuitable } from './state.js';

const [RELAXED, ACQUIRE, RELEASE, ACQ_REL, SEQ_CST] = [0, 2, 3, 4, 5];
const [ONCE_RUNNING, ONCE_DONE] = [1, 2];
const MOST_ALLOCATIONS = 6;
const NOTICE: Wait = { holders: [] };

export const NAMED_CONSTANTS: Record<string, number> = {
  NULL: 0,
  PTHREAD_MUTEX_INITIALIZER: 0,
  PTHREAD_RWLOCK_INITIALIZER: 0,
  PTHREAD_COND_INITIALIZER: 0,
  PTHREAD_ONCE_INIT: 0,
  PTHREAD_MUTEX_RECURSIVE: RECURSIVE,
  PTHREAD_MUTEX_ERRORCHECK: ERRORCHECK,
  __ATOMIC_RELAXED: RELAXED,
  __ATOMIC_ACQUIRE: ACQUIRE,
  __ATOMIC_RELEASE: RELEASE,
  __ATOMIC_ACQ_REL: ACQ_REL,
  __ATOMIC_SEQ_CST: SEQ_CST,
};

function changeSemaphore(change: 1 | -1, atZero: number | Wait): Phase {
  return visible((machine, [address]) => {
    const cell = use(machine, address);
    if (machine.read(cell) + change < 0) return atZero;
    machine.write(cell, machine.read(cell) + change);
    if (change > 0) machine.tell(machine.id, `posts ${cell.id}`);
    else machine.tell(`posts ${cell.id}`, machine.id);
    return 0;
  });
}

const AT_BARRIER = visible(() => NOTICE);

const ARRIVE = visible((machine, [address]) => {
  const needed = machine.read(use(machine, address)) || machine.undefinedBehaviour();
  const others = sleepersIn(machine, AT_BARRIER, address).filter((id) => id !== machine.id);
  if (others.length + 1 < needed) return undefined;
  for (const id of others) machine.tell(id, machine.id);
  for (const id of others) {
    machine.tell(machine.id, id);
    machine.wake(id);
  }
  return -1;
});

const ONCE: Phase[] = [
  {
    callsBack: true,
    run(machine, [address, routine]) {
      const cell = use(machine, address);
      if (machine.read(cell) === ONCE_RUNNING) return NOTICE;
      machine.tell(`once ${cell.id}`, machine.id);
      if (machine.read(cell) === ONCE_DONE) return 0;
      machine.write(cell, ONCE_RUNNING);
      machine.call(routine, []);
      return undefined;
    },
  },
  hidden((machine, [address]) => {
    const cell = machine.cellAt(address);
    machine.write(cell, ONCE_DONE);
    machine.tell(machine.id, `once ${cell.id}`);
    return 0;
  }),
];

const acquires = (order: number) => order === ACQUIRE || order >= ACQ_REL;
const releases = (order: number) => order >= RELEASE;

/** By C11 5.1.2.4 and 7.17.4. A release sequence goes on through any update, and through the stores of its own thread. */
function atomically(
  machine: Interpreter,
  address: number,
  order: number,
  reads: boolean,
  next?: (old: number) => number,
) {
  const { state, id } = machine;
  const cell = machine.cellAt(address);
  machine.access(cell, next !== undefined, true);
  const old = reads ? machine.read(cell) : 0;
  for (const head of state.threads.keys()) {
    if (reads) machine.tell(`sequence ${cell.id} ${head}`, acquires(order) ? id : `unfenced ${id}`);
    else if (head !== id) machine.order.forget(state, `sequence ${cell.id} ${head}`);
  }
  if (next) {
    machine.write(cell, next(old));
    machine.tell(releases(order) ? id : `fenced ${id}`, `sequence ${cell.id} ${id}`);
  }
  return old;
}

function update(combine: (old: number, operand: number) => number, reads = true): Phase {
  return visible((machine, [address, operand, order]) =>
    atomically(machine, address, order, reads, (old) => combine(old, operand)),
  );
}

function allocate(storage: 'malloc' | 'calloc'): Phase {
  return hidden((machine, [length]) => {
    const serial = machine.thread.allocations++;
    if (serial === MOST_ALLOCATIONS || length < 1) throw new Unsuitable('too many blocks, or an empty one');
    const block = machine.block(`${storage} ${machine.id} ${serial} ${length}`, storage);
    block.length = length;
    return block.part(0).address;
  });
}

function unclaimed(machine: Interpreter, handle: number) {
  const other = machine.state.threads[handle];
  return handle === 0 || handle === machine.id || other.isClaimed ? machine.undefinedBehaviour() : other;
}

export const LIBRARY: Record<string, Phase | Phase[]> = {
  ...LOCKS,
  malloc: allocate('malloc'),
  calloc: allocate('calloc'),
  free: visible((machine, [address]) => {
    if (address === 0) return 0;
    const { block, parent, key, storage } = machine.cellAt(address);
    if (parent !== block || key !== 0 || !storage.endsWith('alloc')) machine.undefinedBehaviour();
    machine.access(block, true);
    machine.state.memory[block.id] = machine.line;
    return 0;
  }),
  exit: hidden((machine) => machine.halt()),
  sched_yield: hidden(() => 0),
  pthread_create: plain((machine, [handle, , routine, argument]) => {
    overwrite(machine, handle, machine.state.threads.length);
    machine.spawn(routine, argument);
    return 0;
  }),
  pthread_join: visible((machine, [handle, result]) => {
    const other = unclaimed(machine, handle);
    if (other.status !== 'ended') return { holders: [handle] };
    other.isClaimed = true;
    machine.tell(handle, machine.id);
    machine.order.forget(machine.state, handle);
    return result === 0 ? 0 : overwrite(machine, result, other.stack[0]);
  }),
  pthread_detach: visible((machine, [handle]) => {
    unclaimed(machine, handle).isClaimed = true;
    return 0;
  }),
  pthread_exit: hidden((machine, [result]) => void machine.end(result)),
  pthread_barrier_init: plain((machine, [address, , count]) =>
    count > 0 ? overwrite(machine, address, count) : machine.undefinedBehaviour(),
  ),
  pthread_barrier_wait: [ARRIVE, AT_BARRIER, hidden(() => 0)],
  pthread_once: ONCE,
  sem_init: plain((machine, [address, , count]) => overwrite(machine, address, count)),
  sem_wait: changeSemaphore(-1, NOTICE),
  sem_trywait: changeSemaphore(-1, -1),
  sem_post: changeSemaphore(1, 0),
  __atomic_load_n: visible((machine, [address, order]) => atomically(machine, address, order, true)),
  __atomic_store_n: update((_, operand) => operand, false),
  __atomic_exchange_n: update((_, operand) => operand),
  __atomic_fetch_add: update((old, operand) => old + operand),
  __atomic_fetch_sub: update((old, operand) => old - operand),
  __atomic_thread_fence: hidden((machine, [order]) => {
    if (acquires(order)) machine.tell(`unfenced ${machine.id}`, machine.id);
    if (releases(order)) machine.tell(machine.id, `fenced ${machine.id}`);
    return 0;
  }),
};
