import type { Routine } from '../../thread.js';
import { ERRORS, requireLinux } from '../abi.js';
import { each, type Models, type SystemCall } from '../call.js';
import type { OpenFile } from '../process.js';
import {
  ACCESS_MODE,
  attach,
  canRead,
  canWrite,
  detach,
  newContent,
  O_APPEND,
  O_CREAT,
  O_NONBLOCK,
  O_RDONLY,
  O_TRUNC,
  O_WRONLY,
  openPath,
  pathAt,
} from './files.js';
import { isReadable, PIPE, receive, roomIn, seek, send } from './transfer.js';

const FCNTL = { duplicate: 0, setDescriptor: 2, getFlags: 3, setFlags: 4 } as const;
const POLL = { in: 1, out: 4, error: 8, hangUp: 0x10, invalid: 0x20 } as const;
/** Linux's. The machine runs no other program, so it means nothing here. */
const O_CLOEXEC = 0o2000000;
const LAST_ADVICE = 5;
const POLL_ENTRY_BYTES = 8;
const DESCRIPTOR_SET_SIZE = 1024;

function* read(call: SystemCall, offset?: number): Routine {
  if (offset !== undefined && offset < 0) return call.fail(ERRORS.EINVAL);
  const bytes = yield* receive(call, call.int(0), call.unsigned(2), offset);
  if (typeof bytes === 'number') return call.fail(bytes);
  call.memory.write(call.unsigned(1), bytes);
  return bytes.data.length;
}

function* write(call: SystemCall, offset?: number): Routine {
  if (offset !== undefined && offset < 0) return call.fail(ERRORS.EINVAL);
  const sent = yield* send(call, call.int(0), call.memory.bytes(call.unsigned(1), call.unsigned(2)), { offset });
  return sent < 0 ? call.fail(-sent) : sent;
}

/** A model of a function whose first argument must be an open descriptor. */
export function onFile(model: (call: SystemCall, file: OpenFile) => ReturnType<Models[string]>): Models[string] {
  return (call) => {
    const file = call.process.descriptors[call.int(0)];
    return file ? model(call, file) : call.fail(ERRORS.EBADF);
  };
}

function makePipe(call: SystemCall, flags: number): number {
  const content = newContent(call.process, 'pipe');
  for (const [end, mode] of [O_RDONLY, O_WRONLY].entries()) {
    const descriptor = attach(call.process, { content, flags: mode | (flags & O_NONBLOCK), offset: 0 });
    call.memory.set(call.unsigned(0) + 4 * end, descriptor, 4);
  }
  return 0;
}

function control(call: SystemCall, file: OpenFile): number {
  switch (call.int(1)) {
    case FCNTL.duplicate:
      return call.int(2) < 0 ? call.fail(ERRORS.EINVAL) : attach(call.process, file, call.int(2));
    case FCNTL.setDescriptor:
      return 0;
    case FCNTL.getFlags:
      return file.flags & (ACCESS_MODE | O_APPEND | O_NONBLOCK);
    case FCNTL.setFlags:
      file.flags = (file.flags & ~(O_APPEND | O_NONBLOCK)) | (call.int(2) & (O_APPEND | O_NONBLOCK));
      return 0;
    default:
      return call.unsupported('with this command');
  }
}

function eventsOf({ process }: SystemCall, descriptor: number, wanted: number): number {
  const file = process.descriptors[descriptor];
  if (!file) return descriptor < 0 ? 0 : POLL.invalid;
  const { content } = file;
  if (content.kind === 'output') return wanted & POLL.out;
  if (content.kind !== 'pipe') return wanted & (POLL.in | POLL.out);
  if (canWrite(file))
    return (roomIn(content) >= PIPE.atomic ? wanted & POLL.out : 0) | (content.readers === 0 ? POLL.error : 0);
  const hasData = canRead(file) && isReadable(content) && content.consumed < content.size;
  return (hasData ? wanted & POLL.in : 0) | (content.writers === 0 ? POLL.hangUp : 0);
}

interface Interest {
  readonly descriptor: number;
  readonly wanted: number;
}

/** Waits until some descriptor has one of its events. Returns the events of each, or undefined after a signal. */
function* awaitEvents(
  call: SystemCall,
  interests: readonly Interest[],
  timeout: number | undefined,
): Routine<number[] | undefined> {
  const { machine, process } = call;
  const events = (): number[] => interests.map(({ descriptor, wanted }) => eventsOf(call, descriptor, wanted));
  // With nothing to watch, the program means to wait until it is told to stop.
  const wait = {
    kind: interests.length > 0 ? 'notice' : 'outside',
    describe: () => 'for a pipe',
    interruption: 'always',
  } as const;
  const ending = yield* call.until(
    () => events().some(Boolean),
    wait,
    timeout === undefined ? undefined : process.clock + timeout,
  );
  for (const { descriptor } of interests) {
    const content = process.descriptors[descriptor]?.content;
    if (!content) continue;
    if (content.kind !== 'pipe' || content.writers === 0) call.looksOutside();
    machine.monitor.acquire(content);
    machine.monitor.depend(content, 'read');
  }
  return ending === 'interrupted' ? undefined : events();
}

function* poll(call: SystemCall): Routine {
  const { memory } = call;
  const entries = Array.from(
    { length: Math.min(call.unsigned(1), DESCRIPTOR_SET_SIZE) },
    (_, index) => call.unsigned(0) + index * POLL_ENTRY_BYTES,
  );
  const interests = entries.map((entry) => ({
    descriptor: memory.int(entry),
    wanted: memory.known(memory.value(entry + 4, 2)).low,
  }));
  if (call.unsigned(1) > DESCRIPTOR_SET_SIZE || interests.some(({ wanted }) => wanted >= 0x40))
    call.unsupported('for these events');
  const events = yield* awaitEvents(call, interests, call.int(2) < 0 ? undefined : call.int(2) * 1e6);
  if (!events) return call.fail(ERRORS.EINTR);
  for (const [index, entry] of entries.entries()) memory.set(entry + 6, events[index], 2);
  return events.filter(Boolean).length;
}

function* select(call: SystemCall): Routine {
  const { memory, process } = call;
  requireLinux(call.name);
  const [count, time] = [call.int(0), call.unsigned(4)];
  if (count < 0 || count > DESCRIPTOR_SET_SIZE || !call.isNull(3)) call.unsupported('on these sets');
  const timeout = time ? memory.signed(time) * 1e9 + memory.signed(time + memory.word) * 1e3 : undefined;
  if (time && (memory.signed(time) < 0 || memory.signed(time + memory.word) < 0)) return call.fail(ERRORS.EINVAL);
  const interests = [POLL.in, POLL.out].flatMap((wanted, index) => {
    const set = call.unsigned(1 + index);
    const bits = set ? [...memory.knownBytes(set, (count + 7) >> 3)] : [];
    const members = Array.from({ length: count }, (_, descriptor) => ({ descriptor, wanted, set }));
    return members.filter(({ descriptor }) => (bits[descriptor >> 3] >> (descriptor & 7)) & 1);
  });
  if (interests.some(({ descriptor }) => !process.descriptors[descriptor])) return call.fail(ERRORS.EBADF);
  const start = process.clock;
  const events = yield* awaitEvents(call, interests, timeout);
  if (timeout !== undefined) {
    const left = Math.max(0, timeout - (process.clock - start));
    memory.set(time, Math.floor(left / 1e9));
    memory.set(time + memory.word, Math.floor((left % 1e9) / 1e3));
  }
  if (!events) return call.fail(ERRORS.EINTR);
  for (const [index, { descriptor, set }] of interests.entries()) {
    const at = set + (descriptor >> 3);
    if (!events[index]) memory.set(at, memory.value(at, 1).low & ~(1 << (descriptor & 7)), 1);
  }
  return events.filter(Boolean).length;
}

export const DESCRIPTOR_MODELS: Models = {
  ...each('open open64', (call) =>
    openPath(call, pathAt(call, 0), call.int(1), call.int(1) & O_CREAT ? call.int(2) : 0),
  ),
  ...each('creat creat64', (call) => openPath(call, pathAt(call, 0), O_WRONLY | O_CREAT | O_TRUNC, call.int(1))),
  close: (call) => (detach(call, call.int(0)) ? 0 : call.fail(ERRORS.EBADF)),
  read: (call) => read(call),
  ...each('pread pread64', (call) => read(call, call.signed(3))),
  write: (call) => write(call),
  ...each('pwrite pwrite64', (call) => write(call, call.signed(3))),
  ...each('lseek lseek64', (call) => seek(call, call.int(0), call.signed(1), call.int(2))),
  dup: onFile((call, file) => attach(call.process, file)),
  dup2: onFile((call, file) => {
    const descriptor = call.int(1);
    if (descriptor < 0) return call.fail(ERRORS.EBADF);
    if (descriptor === call.int(0)) return descriptor;
    detach(call, descriptor);
    return attach(call.process, file, descriptor);
  }),
  pipe: (call) => makePipe(call, 0),
  pipe2: (call) =>
    call.int(1) & ~(O_NONBLOCK | O_CLOEXEC) ? call.unsupported('with these flags') : makePipe(call, call.int(1)),
  ...each('fcntl fcntl64', onFile(control)),
  isatty: (call) => call.fail(call.process.descriptors[call.int(0)] ? ERRORS.ENOTTY : ERRORS.EBADF, 0),
  ...each(
    'fsync fdatasync',
    onFile((call, { content }) => (content.kind === 'file' ? 0 : call.fail(ERRORS.EINVAL))),
  ),
  ...each('posix_fadvise posix_fadvise64', (call) => {
    const kind = call.process.descriptors[call.int(0)]?.content.kind;
    if (call.signed(2) < 0 || call.int(3) >>> 0 > LAST_ADVICE) call.unsupported('with this advice');
    return kind === 'file'
      ? 0
      : kind === 'pipe' || kind === 'output'
        ? ERRORS.ESPIPE
        : call.unsupported('on this descriptor');
  }),
  poll,
  select,
};
