import { constants } from 'node:fs';
import { posix } from 'node:path';
import type { World } from '../../invocation.js';
import { LIMITS } from '../../limits.js';
import { unsupported } from '../../stop.js';
import { ERRORS, HOST } from '../abi.js';
import type { SystemCall } from '../call.js';
import type { FileContent, OpenFile, Process } from '../process.js';
import { type Bytes, decode } from '../user-memory.js';

/** The file system. It is a table in memory, and nothing here touches a real file: `constants` is only numbers. */

export const { O_RDONLY, O_WRONLY, O_RDWR, O_CREAT, O_EXCL, O_TRUNC, O_APPEND, O_NONBLOCK, O_DIRECTORY } = constants;
export const ACCESS_MODE = 3;
const DEVICES = {
  '/dev/null': 'null',
  '/dev/zero': 'zero',
  '/dev/urandom': 'random',
  '/dev/random': 'random',
} as const;
/** The folders that exist, and are empty but for what the world and the program put there. */
const FOLDERS: readonly string[] = [HOST.folder, '/tmp'];
const MOST_DESCRIPTORS = 1024;

export function newContent(
  process: Process,
  kind: FileContent['kind'],
  data: Uint8Array = new Uint8Array(0),
): FileContent {
  const content: FileContent = {
    kind,
    data,
    undefinedBits: undefined,
    size: data.length,
    isShared: true,
    mode: 0o644,
    links: 1,
    consumed: 0,
    readers: 0,
    writers: 0,
  };
  process.contents.push(content);
  return content;
}

export function canRead({ flags }: OpenFile): boolean {
  return (flags & ACCESS_MODE) !== O_WRONLY;
}

export function canWrite({ flags }: OpenFile): boolean {
  return (flags & ACCESS_MODE) !== O_RDONLY;
}

/** Returns the descriptor: the lowest that is free, from `least` up. */
export function attach({ descriptors }: Process, file: OpenFile, least = 0): number {
  let descriptor = least;
  while (descriptors[descriptor]) descriptor++;
  if (descriptor >= MOST_DESCRIPTORS) unsupported(`it has more than ${MOST_DESCRIPTORS} files open`);
  descriptors[descriptor] = file;
  file.content.readers += Number(canRead(file));
  file.content.writers += Number(canWrite(file));
  return descriptor;
}

export function detach({ process, machine }: SystemCall, descriptor: number): boolean {
  const file = process.descriptors[descriptor];
  if (!file) return false;
  process.descriptors[descriptor] = undefined;
  file.content.readers -= Number(canRead(file));
  file.content.writers -= Number(canWrite(file));
  machine.changes++;
  machine.monitor.release(file.content);
  machine.monitor.depend(file.content, 'release');
  return true;
}

export function setUpFiles(process: Process, world: World): void {
  const pathOf = (path: string): string => posix.resolve(HOST.folder, decode(Buffer.from(path)));
  const piped = newContent(process, 'pipe', world.piped);
  for (const [path, data] of world.files) process.paths.set(pathOf(path), newContent(process, 'file', data));
  const input = world.input === undefined ? undefined : process.paths.get(pathOf(world.input));
  attach(process, { content: input ?? piped, flags: O_RDONLY, offset: 0 });
  for (const _ of ['stdout', 'stderr'])
    attach(process, { content: newContent(process, 'output'), flags: O_WRONLY, offset: 0 });
}

export function hasReadAllInput({ contents: [piped] }: Process): boolean {
  return piped.size > 0 && piped.consumed === piped.size;
}

/** What has gone to standard output. */
export function outputOf({ contents }: Process): Uint8Array {
  const { data, size } = contents.find(({ kind }) => kind === 'output') as FileContent;
  return data.subarray(0, size);
}

/** The absolute path in an argument. The search knows nothing of the places that a real system would have. */
export function pathAt(call: SystemCall, index: number): string {
  const spelt = call.text(index);
  call.looksOutside();
  const path = posix.resolve(HOST.folder, spelt);
  const isKnown = call.process.paths.has(path) || path in DEVICES || FOLDERS.includes(posix.dirname(path));
  const isFolder = spelt.endsWith('/') || [...call.process.paths.keys()].some((other) => other.startsWith(`${path}/`));
  if (spelt === '' || !isKnown || isFolder) call.unsupported('on a folder, or outside the files that --run names');
  call.machine.monitor.depend(call.process.paths, 'write');
  call.machine.monitor.acquire(call.process.paths);
  call.machine.monitor.release(call.process.paths);
  return path;
}

/** Undefined, with `errno` set, if there is no such file. Where the program really runs, there may well be one. */
export function lookUp(call: SystemCall, path: string): FileContent | undefined {
  const { process } = call;
  const content =
    path in DEVICES ? newContent(process, DEVICES[path as keyof typeof DEVICES]) : process.paths.get(path);
  if (content) return content;
  if (!process.variables.has(`removed ${path}`)) {
    process.doubt ??= { kind: 'unknown-function', subject: 'a file that the search does not have; name it with --run' };
  }
  call.fail(ERRORS.ENOENT);
  return undefined;
}

export function unlinkPath({ process, machine }: SystemCall, path: string): void {
  process.paths.delete(path);
  process.variables.set(`removed ${path}`, 1);
  machine.changes++;
}

/** Returns a descriptor, or -1 with `errno` set. */
export function openPath(call: SystemCall, path: string, flags: number, mode: number): number {
  const { process } = call;
  if (flags & O_DIRECTORY || (flags & ACCESS_MODE) === ACCESS_MODE) call.unsupported('with these flags');
  const exists = process.paths.has(path) || path in DEVICES;
  if (flags & O_CREAT && flags & O_EXCL && exists) return call.fail(ERRORS.EEXIST);
  const isNew = !exists && flags & O_CREAT;
  const content = isNew ? newContent(process, 'file') : lookUp(call, path);
  if (!content) return -1;
  const file = { content, flags: flags & ~(O_CREAT | O_EXCL | O_TRUNC), offset: 0 };
  if (isNew) {
    content.mode = mode & 0o755;
    process.paths.set(path, content);
  } else if ((canRead(file) && !(content.mode & 0o400)) || (canWrite(file) && !(content.mode & 0o200))) {
    call.unsupported('on a file that only some users may open');
  }
  if (flags & O_TRUNC && canWrite(file)) content.size = 0;
  call.machine.changes++;
  return attach(process, file);
}

/** Sets the size of a file. New bytes are zero. */
export function resize(content: FileContent, size: number): void {
  if (size > LIMITS.fileBytes)
    unsupported(`a file grows past the ${LIMITS.fileBytes / 2 ** 20} MiB that the search allows`);
  if (content.isShared || size > content.data.length) {
    const copy = (old: Uint8Array): Uint8Array => {
      const grown = new Uint8Array(2 * Math.max(size, content.size));
      grown.set(old.subarray(0, content.size));
      return grown;
    };
    content.data = copy(content.data);
    content.undefinedBits &&= copy(content.undefinedBits);
    content.isShared = false;
  }
  content.data.fill(0, content.size, size);
  content.undefinedBits?.fill(0, content.size, size);
  content.size = size;
}

export function writeAt(content: FileContent, offset: number, { data, undefinedBits }: Bytes): void {
  resize(content, Math.max(content.size, offset + data.length));
  content.data.set(data, offset);
  if (undefinedBits) {
    content.undefinedBits ??= new Uint8Array(content.data.length);
    content.undefinedBits.set(undefinedBits, offset);
  } else content.undefinedBits?.fill(0, offset, offset + data.length);
}

export function readAt({ data, undefinedBits, size }: FileContent, offset: number, count: number): Bytes {
  const end = Math.max(offset, Math.min(size, offset + count));
  return { data: data.subarray(offset, end), undefinedBits: undefinedBits?.subarray(offset, end) };
}
