import { LIMITS } from '../../limits.js';
import { type Routine, TURN } from '../../thread.js';
import { mix } from '../../value.js';
import { ERRORS, SIGNALS } from '../abi.js';
import type { SystemCall } from '../call.js';
import type { FileContent, OpenFile } from '../process.js';
import { deliverSignals, sendToThread } from '../signals.js';
import type { Bytes } from '../user-memory.js';
import { canRead, canWrite, O_APPEND, O_NONBLOCK, readAt, writeAt } from './files.js';

/** Moving bytes through a descriptor. What one thread wrote before it sent bytes, another sees once it has them. */

export const PIPE = { capacity: 65_536, atomic: 4096 } as const;

export function isReadable({ kind, consumed, size, writers }: FileContent): boolean {
  return kind !== 'pipe' || consumed < size || writers === 0;
}

export function roomIn({ kind, consumed, size, readers }: FileContent): number {
  return kind === 'pipe' && readers > 0 ? PIPE.capacity - (size - consumed) : Number.POSITIVE_INFINITY;
}

function fileFor(call: SystemCall, descriptor: number, isAllowed: (file: OpenFile) => boolean): OpenFile | undefined {
  const file = call.process.descriptors[descriptor];
  return file && isAllowed(file) ? file : undefined;
}

/** Up to `count` bytes, or an error number. With `offset` it reads there, and otherwise it moves on. */
export function* receive(
  call: SystemCall,
  descriptor: number,
  count: number,
  offset?: number,
): Routine<Bytes | number> {
  const { machine, process } = call;
  const file = fileFor(call, descriptor, canRead);
  if (!file) return ERRORS.EBADF;
  const { content } = file;
  if (content.kind === 'pipe' && offset !== undefined) return ERRORS.ESPIPE;
  if (count === 0) return { data: new Uint8Array(0) };
  if (content.kind === 'pipe' && content.writers > 0) {
    const wait = { kind: 'notice', describe: () => 'for a pipe', interruption: 'unless-restarted' } as const;
    if (file.flags & O_NONBLOCK) yield TURN;
    else if ((yield* call.until(() => isReadable(content), wait)) !== 'ready') return ERRORS.EINTR;
  }
  machine.monitor.depend(content, content.kind === 'pipe' && !(file.flags & O_NONBLOCK) ? 'acquire' : 'write');
  if (!isReadable(content)) return ERRORS.EAGAIN;
  machine.monitor.acquire(content);
  let bytes: Bytes;
  if (content.kind === 'pipe') {
    bytes = readAt(content, content.consumed, Math.min(count, PIPE.capacity));
    content.consumed += bytes.data.length;
  } else if (content.kind === 'zero' || content.kind === 'random') {
    const noise = (_: number, index: number): number => mix(process.contents.indexOf(content), file.offset + index);
    const zeros = new Uint8Array(Math.min(count, PIPE.capacity));
    bytes = { data: content.kind === 'zero' ? zeros : zeros.map(noise) };
    file.offset += zeros.length;
  } else {
    bytes = readAt(content, offset ?? file.offset, count);
    if (offset === undefined) file.offset += bytes.data.length;
  }
  if (bytes.data.length > 0) machine.changes++;
  else call.looksOutside();
  return bytes;
}

/** The number of bytes written, or an error number negated. A stream's buffer holds whatever a pipe has no room for. */
export function* send(
  call: SystemCall,
  descriptor: number,
  source: Bytes,
  how: { offset?: number; isBuffered?: true } = {},
): Routine {
  const { machine } = call;
  const file = fileFor(call, descriptor, canWrite);
  if (!file) return -ERRORS.EBADF;
  const { content } = file;
  const { length } = source.data;
  if (how.offset !== undefined && (content.kind === 'pipe' || content.kind === 'output')) return -ERRORS.ESPIPE;
  if (content.kind === 'output' && content.size + length <= LIMITS.fileBytes) writeAt(content, content.size, source);
  if (content.kind === 'pipe') return yield* sendToPipe(call, file, source, how.isBuffered === true);
  if (content.kind !== 'file' || length === 0) return length;
  const offset = file.flags & O_APPEND ? content.size : (how.offset ?? file.offset);
  writeAt(content, offset, source);
  if (how.offset === undefined) file.offset = offset + length;
  machine.changes++;
  machine.monitor.release(content);
  machine.monitor.depend(content, 'write');
  return length;
}

function* sendToPipe(call: SystemCall, { content, flags }: OpenFile, source: Bytes, isBuffered: boolean): Routine {
  const { machine } = call;
  // Other threads run meanwhile, and the source may be a view of memory.
  const [data, undefinedBits] = [
    Uint8Array.from(source.data),
    source.undefinedBits && Uint8Array.from(source.undefinedBits),
  ];
  const room = (): number => (isBuffered ? Number.POSITIVE_INFINITY : roomIn(content));
  const hasRoom = (): boolean => room() >= (data.length <= PIPE.atomic ? data.length : 1);
  const wait = { kind: 'notice', describe: () => 'for room in a pipe', interruption: 'unless-restarted' } as const;
  let sent = 0;
  while (sent < data.length) {
    if (flags & O_NONBLOCK) yield TURN;
    else if ((yield* call.until(hasRoom, wait)) !== 'ready') return sent || -ERRORS.EINTR;
    machine.monitor.depend(content, 'write');
    if (!hasRoom()) return sent || -ERRORS.EAGAIN;
    if (content.readers === 0) {
      if (isBuffered) call.unsupported('on a pipe that nobody reads');
      sendToThread(machine, call.thread, SIGNALS.SIGPIPE);
      yield* deliverSignals(machine);
      return sent || -ERRORS.EPIPE;
    }
    const end = Math.min(data.length, sent + room());
    if (content.consumed === content.size) [content.consumed, content.size] = [0, 0];
    writeAt(content, content.size, {
      data: data.subarray(sent, end),
      undefinedBits: undefinedBits?.subarray(sent, end),
    });
    sent = end;
    machine.changes++;
    machine.monitor.release(content);
  }
  return sent;
}

/** Returns the new offset, or -1 with `errno` set. */
export function seek(call: SystemCall, descriptor: number, distance: number, whence: number): number {
  const file = call.process.descriptors[descriptor];
  if (!file) return call.fail(ERRORS.EBADF);
  const { kind, size } = file.content;
  call.looksOutside();
  if (whence === 3 || whence === 4) call.unsupported('to a hole');
  const origin = [0, file.offset, size][whence];
  if (origin === undefined) return call.fail(ERRORS.EINVAL);
  if (kind === 'pipe' || kind === 'output') return call.fail(ERRORS.ESPIPE);
  if (kind !== 'file') return 0;
  if (origin + distance < 0) return call.fail(ERRORS.EINVAL);
  if (origin + distance !== file.offset) call.machine.changes++;
  file.offset = origin + distance;
  return file.offset;
}
