import type { Machine } from '../machine.js';
import { POISON, poisoned } from '../value.js';
import { ERRORS, HOST, requireLinux, threadId } from './abi.js';
import { each, type Models, type SystemCall } from './call.js';

const VARIABLES = { HOME: HOST.folder, PATH: '/usr/local/bin:/usr/bin:/bin', USER: 'user' } as const;

/** By glibc's numbers. */
const SETTINGS: Readonly<Record<number, number>> = {
  2: 100, // _SC_CLK_TCK
  4: 1024, // _SC_OPEN_MAX
  30: HOST.pageBytes,
  60: 1024, // _SC_IOV_MAX
  75: 16_384, // _SC_THREAD_STACK_MIN
  76: -1, // _SC_THREAD_THREADS_MAX
  83: HOST.processors,
  84: HOST.processors,
  85: 2 ** 21, // _SC_PHYS_PAGES
  190: 64, // _SC_LEVEL1_DCACHE_LINESIZE
};
const PR_SET_NAME = 15;
const PROCESSOR_SET_BYTES = 128;

/** Makes an object that the program only declares one of the library's, with `value` in it. */
export function provide(machine: Machine, name: string, value: number, bytes: number): void {
  const block = machine.image.declared(name);
  if (!block) return;
  block.kind = 'static';
  machine.memory.fill(block.start, block.start + bytes, 0, 0);
  machine.userMemory.set(block.address, value, bytes);
}

export function setUpEnvironment(machine: Machine): void {
  const { environment, variables } = machine.process;
  const memory = machine.userMemory;
  const entries = Object.entries(VARIABLES);
  const vector = memory.allocate('environ', (entries.length + 1) * memory.word);
  for (const [index, [name, value]] of entries.entries()) {
    const entry = memory.intern(name, `${name}=${value}`);
    memory.set(vector + index * memory.word, entry);
    environment.set(name, entry + name.length + 1);
  }
  variables.set('environ', vector);
  for (const name of ['environ', '__environ']) provide(machine, name, vector, memory.word);
  for (const [name, value] of Object.entries({ optind: 1, opterr: 1, optopt: 63 })) provide(machine, name, value, 4);
  provide(machine, 'optarg', 0, memory.word);
}

function changeVariable(call: SystemCall, change: (name: string) => void): number {
  if (call.machine.image.declared('environ')) call.unsupported('in a program that reads `environ`');
  const name = call.isNull(0) ? '' : call.text(0);
  if (name === '' || name.includes('=')) return call.fail(ERRORS.EINVAL);
  change(name);
  call.machine.changes++;
  return 0;
}

function processorSet(call: SystemCall): number {
  if (call.unsigned(1) !== PROCESSOR_SET_BYTES) call.unsupported('on a set of this size');
  call.memory.fill(call.unsigned(2), PROCESSOR_SET_BYTES, 0);
  call.memory.set(call.unsigned(2), 2 ** HOST.processors - 1, 1);
  return 0;
}

export const ENVIRONMENT_MODELS: Models = {
  ...each('getenv secure_getenv', (call) => call.process.environment.get(call.text(0)) ?? 0),
  setenv: (call) =>
    changeVariable(call, (name) => {
      const { environment } = call.process;
      if (call.int(2) !== 0 || !environment.has(name)) environment.set(name, call.memory.intern(name, call.text(1)));
    }),
  unsetenv: (call) => changeVariable(call, (name) => call.process.environment.delete(name)),
  sysconf: (call) => {
    requireLinux(call.name);
    return SETTINGS[call.int(0)] ?? poisoned(POISON.library);
  },
  ...each('get_nprocs get_nprocs_conf', () => HOST.processors),
  ...each('sched_getaffinity pthread_getaffinity_np', processorSet),
  getpagesize: () => HOST.pageBytes,
  getpid: () => HOST.processId,
  getppid: (call) => {
    call.looksOutside();
    return HOST.processId - 1;
  },
  gettid: (call) => threadId(call.thread.id),
  ...each('getuid geteuid getgid getegid', () => HOST.userId),
  // Neither a name nor a share of the processor keeps any schedule from happening.
  prctl: (call) => (call.int(0) === PR_SET_NAME ? 0 : call.unsupported('with this option')),
  ...each('setpriority nice pthread_setaffinity_np sched_setaffinity', () => poisoned(POISON.library)),
  setlocale: (call) => {
    // With no variable to name another, the environment's locale is "C" too.
    const isPlain = call.isNull(1) || ['', 'C', 'POSIX'].includes(call.text(1));
    return isPlain ? call.memory.intern('the name of the locale', 'C') : call.unsupported('with another locale');
  },
  ...each('__errno_location __error', (call) => call.memory.errno),
};
