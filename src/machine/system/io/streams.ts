import { COSTS } from '../../limits.js';
import type { Machine } from '../../machine.js';
import { undefinedBehaviour } from '../../stop.js';
import type { Routine } from '../../thread.js';
import { POISON, poisoned } from '../../value.js';
import { ERRORS } from '../abi.js';
import { each, type Models, type SystemCall } from '../call.js';
import { provide } from '../environment.js';
import { allocate, reallocate } from '../heap.js';
import type { Stream } from '../process.js';
import { messageOf } from '../text/errors.js';
import { KINDS, OpaqueMutex } from '../threads/mutex.js';
import { lock, unlock } from '../threads/mutexes.js';
import { type Bytes, decode, encode } from '../user-memory.js';
import {
  attach,
  canRead,
  canWrite,
  detach,
  newContent,
  O_APPEND,
  O_CREAT,
  O_EXCL,
  O_RDONLY,
  O_RDWR,
  O_TRUNC,
  O_WRONLY,
  openPath,
  pathAt,
} from './files.js';
import { receive, seek, send } from './transfer.js';

export const EOF = -1;
const STANDARD = ['stdin', 'stdout', 'stderr'];
const FILE_BYTES = 216;
const NEWLINE = 10;
const MODES: Readonly<Record<string, number>> = {
  r: O_RDONLY,
  w: O_WRONLY | O_CREAT | O_TRUNC,
  a: O_WRONLY | O_CREAT | O_APPEND,
};

function newStream({ memory, process }: Machine, name: string, descriptor: number): number {
  if (descriptor < 0) return 0;
  const { address } = memory.allocate('library', name, FILE_BYTES, POISON.library);
  process.streams.set(address, { descriptor, isAtEnd: false, hasError: false, pushedBack: [] });
  return address;
}

export function setUpStreams(machine: Machine): void {
  for (const [descriptor, name] of STANDARD.entries()) {
    const address = newStream(machine, name, descriptor);
    machine.process.variables.set(name, address);
    for (const symbol of [name, `__${name}p`]) provide(machine, symbol, address, machine.memory.pointerBytes);
  }
}

export function standard({ process }: SystemCall, name: 'stdin' | 'stdout' | 'stderr'): number {
  return process.variables.get(name) as number;
}

export function streamAt({ process }: SystemCall, address: number): Stream {
  return process.streams.get(address) ?? undefinedBehaviour('it uses a stream that is not open');
}

/** Waits while another thread has the stream by `flockfile`. Calls on a stream order nothing else. */
export function* use(call: SystemCall, address: number): Routine<Stream> {
  const state = call.process.objects.get(address);
  if (state && state.holder >= 0 && state.holder !== call.thread.id && !call.name.endsWith('_unlocked')) {
    yield {
      isReady: () => state.holder < 0,
      wait: { kind: 'lock', describe: () => 'for a stream', holders: () => [state.holder] },
    };
    call.machine.monitor.depend(address, 'follow');
  }
  return streamAt(call, address);
}

/** Returns whether all of `bytes` went out. */
export function* put(call: SystemCall, address: number, bytes: () => Bytes): Routine<boolean> {
  const stream = yield* use(call, address);
  const sent = yield* send(call, stream.descriptor, bytes(), { isBuffered: true });
  if (sent >= 0) return true;
  stream.hasError = true;
  call.fail(-sent);
  return false;
}

export function* putText(call: SystemCall, address: number, text: string, result: number): Routine {
  return (yield* put(call, address, () => ({ data: encode(text) }))) ? result : EOF;
}

/** Up to `count` bytes. There are none only at the end, or after an error. */
function* get(call: SystemCall, stream: Stream, count: number): Routine<Bytes> {
  const byte = stream.pushedBack.pop();
  if (byte !== undefined) return { data: Uint8Array.of(byte) };
  if (stream.isAtEnd) call.looksOutside();
  const bytes = stream.isAtEnd ? { data: new Uint8Array(0) } : yield* receive(call, stream.descriptor, count);
  if (typeof bytes !== 'number') {
    stream.isAtEnd = bytes.data.length === 0;
    return bytes;
  }
  stream.hasError = true;
  call.fail(bytes);
  return { data: new Uint8Array(0) };
}

export function* getByte(call: SystemCall, stream: Stream): Routine {
  const { data, undefinedBits } = yield* get(call, stream, 1);
  if (undefinedBits?.[0]) call.machine.undecided(POISON.uninitialised, call.site);
  call.machine.fuel -= COSTS.libraryCall;
  return data[0] ?? EOF;
}

function* getLine(call: SystemCall, address: number, delimiter: number, limit: number): Routine<string> {
  const stream = yield* use(call, address);
  const bytes: number[] = [];
  while (bytes.length < limit && bytes.at(-1) !== delimiter) {
    const byte = yield* getByte(call, stream);
    if (byte === EOF) break;
    bytes.push(byte);
  }
  return decode(Uint8Array.from(bytes));
}

function* getDelimited(call: SystemCall, delimiter: number, address: number): Routine {
  const { memory } = call;
  const [buffer, size] = [call.unsigned(0), call.unsigned(1)];
  const line = yield* getLine(call, address, delimiter, Number.POSITIVE_INFINITY);
  const old = memory.unsigned(buffer);
  if (old === 0 || memory.unsigned(size) <= line.length) {
    const bytes = Math.max(120, 2 * line.length);
    memory.set(buffer, old === 0 ? allocate(call, bytes) : reallocate(call, old, bytes));
    memory.set(size, bytes);
  }
  if (line === '') return -1;
  memory.writeText(memory.unsigned(buffer), line);
  return line.length;
}

function* readItems(call: SystemCall): Routine {
  const stream = yield* use(call, call.unsigned(3));
  const total = call.unsigned(1) * call.unsigned(2);
  let done = 0;
  while (done < total) {
    const bytes = yield* get(call, stream, total - done);
    if (bytes.data.length === 0) break;
    call.memory.write(call.unsigned(0) + done, bytes);
    done += bytes.data.length;
  }
  return total && Math.floor(done / call.unsigned(1));
}

function flagsFor(call: SystemCall): number | undefined {
  const mode = call.text(1);
  if (!(mode[0] in MODES)) return undefined;
  const flags = MODES[mode[0]] | (mode.includes('x') ? O_EXCL : 0);
  return mode.includes('+') ? (flags & ~O_WRONLY) | O_RDWR : flags;
}

function openStream(call: SystemCall): number {
  const flags = flagsFor(call);
  if (flags === undefined) return call.fail(ERRORS.EINVAL, 0);
  const descriptor = openPath(call, pathAt(call, 0), flags, 0o666);
  if (descriptor >= 0 && flags & O_APPEND && !(flags & O_RDWR)) seek(call, descriptor, 0, 2);
  return newStream(call.machine, 'a stream', descriptor);
}

function adopt(call: SystemCall): number {
  const file = call.process.descriptors[call.int(0)];
  const flags = flagsFor(call);
  if (flags === undefined) return call.fail(ERRORS.EINVAL, 0);
  if (!file) return call.fail(ERRORS.EBADF, 0);
  const wanted = { ...file, flags };
  if ((canRead(wanted) && !canRead(file)) || (canWrite(wanted) && !canWrite(file))) return call.fail(ERRORS.EINVAL, 0);
  file.flags |= flags & O_APPEND;
  return newStream(call.machine, 'a stream', call.int(0));
}

function reposition(call: SystemCall, distance: number, whence: number): number {
  const stream = streamAt(call, call.unsigned(0));
  if (seek(call, stream.descriptor, whence === 1 ? distance - stream.pushedBack.length : distance, whence) < 0)
    return -1;
  stream.isAtEnd = false;
  stream.pushedBack = [];
  return 0;
}

const first = (call: SystemCall): Stream => streamAt(call, call.unsigned(0));

function streamLock(call: SystemCall): OpaqueMutex {
  first(call);
  return new OpaqueMutex(call, 0, KINDS.recursive);
}

/** Each name, and its form that takes no lock. */
function withUnlocked(models: Models): Models {
  return {
    ...models,
    ...Object.fromEntries(Object.entries(models).map(([name, model]) => [`${name}_unlocked`, model])),
  };
}

export const STREAM_MODELS: Models = {
  ...each('fopen fopen64', openStream),
  fdopen: adopt,
  ...each('tmpfile tmpfile64', ({ machine, process }) =>
    newStream(machine, 'a stream', attach(process, { content: newContent(process, 'file'), flags: O_RDWR, offset: 0 })),
  ),
  *fclose(call) {
    const { descriptor } = yield* use(call, call.unsigned(0));
    call.process.streams.delete(call.unsigned(0));
    return detach(call, descriptor) ? 0 : call.fail(ERRORS.EBADF);
  },
  ...withUnlocked({
    fread: readItems,
    *fwrite(call) {
      const total = call.unsigned(1) * call.unsigned(2);
      return (
        total &&
        ((yield* put(call, call.unsigned(3), () => call.memory.bytes(call.unsigned(0), total))) ? call.unsigned(2) : 0)
      );
    },
    *fgets(call) {
      if (call.int(1) < 2) call.unsupported('with no room for a character');
      const line = yield* getLine(call, call.unsigned(2), NEWLINE, call.int(1) - 1);
      if (line !== '') call.memory.writeText(call.unsigned(0), line);
      return line === '' ? 0 : call.unsigned(0);
    },
    fputs: (call) => putText(call, call.unsigned(1), call.text(0), 1),
    ...each('fgetc getc', function* (call) {
      return yield* getByte(call, yield* use(call, call.unsigned(0)));
    }),
    *getchar(call) {
      return yield* getByte(call, yield* use(call, standard(call, 'stdin')));
    },
    ...each('fputc putc', (call) =>
      putText(call, call.unsigned(1), String.fromCharCode(call.int(0) & 0xff), call.int(0) & 0xff),
    ),
    putchar: (call) =>
      putText(call, standard(call, 'stdout'), String.fromCharCode(call.int(0) & 0xff), call.int(0) & 0xff),
    fflush: (call) =>
      call.isNull(0) || call.process.descriptors[first(call).descriptor]
        ? 0
        : call.unsupported('on a closed descriptor'),
    feof: (call) => Number(first(call).isAtEnd),
    ferror: (call) => Number(first(call).hasError),
    clearerr: (call) => {
      Object.assign(first(call), { isAtEnd: false, hasError: false });
      return 0;
    },
    fileno: (call) => first(call).descriptor,
  }),
  puts: (call) => putText(call, standard(call, 'stdout'), `${call.text(0)}\n`, call.text(0).length + 1),
  perror: (call) => {
    const prefix = call.isNull(0) ? '' : call.text(0);
    const message = messageOf(call.memory.value(call.memory.errno, 4).low) ?? 'Error';
    return putText(call, standard(call, 'stderr'), `${prefix && `${prefix}: `}${message}\n`, 0);
  },
  getline: (call) => getDelimited(call, NEWLINE, call.unsigned(2)),
  getdelim: (call) => getDelimited(call, call.int(2) & 0xff, call.unsigned(3)),
  ungetc: (call) => {
    if (call.int(0) === EOF) return EOF;
    const stream = streamAt(call, call.unsigned(1));
    stream.pushedBack.push(call.int(0) & 0xff);
    stream.isAtEnd = false;
    return call.int(0) & 0xff;
  },
  ...each('fseek fseeko fseeko64', (call) => reposition(call, call.signed(1), call.int(2))),
  rewind: (call) => {
    first(call).hasError = false;
    return reposition(call, 0, 0);
  },
  ...each('ftell ftello ftello64', (call) => {
    const offset = seek(call, first(call).descriptor, 0, 1);
    return offset < 0 ? -1 : offset - first(call).pushedBack.length;
  }),
  ...each('setbuf setbuffer setlinebuf setvbuf', (call) => {
    first(call);
    // A real library would write to the buffer that it is given.
    if (call.name !== 'setlinebuf' && !call.isNull(1)) {
      call.process.doubt ??= { kind: 'unknown-function', subject: 'the buffer of a stream' };
    }
    return call.name === 'setvbuf' && call.int(2) >>> 0 > 2 ? poisoned(POISON.library) : 0;
  }),
  flockfile: (call) => lock(call, streamLock(call), 'waits'),
  ftrylockfile: (call) => lock(call, streamLock(call), 'tries'),
  funlockfile: (call) => unlock(call, streamLock(call)),
};
