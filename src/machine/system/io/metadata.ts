import { constants } from 'node:fs';
import { ERRORS, HOST, requireLinux } from '../abi.js';
import { each, type Models, type SystemCall } from '../call.js';
import { secondsAt } from '../clock.js';
import type { FileContent } from '../process.js';
import { onFile } from './descriptors.js';
import { canWrite, lookUp, O_CREAT, O_EXCL, O_RDWR, openPath, pathAt, resize, unlinkPath } from './files.js';

type Member = readonly [offset: number, bytes: number];

/** Linux's `struct stat` by its size: that of x86-64, and that of most other 64-bit processors. */
const LAYOUTS: Readonly<Record<number, Readonly<Record<'links' | 'mode' | 'user' | 'group' | 'blockSize', Member>>>> = {
  144: { links: [16, 8], mode: [24, 4], user: [28, 4], group: [32, 4], blockSize: [56, 8] },
  128: { links: [20, 4], mode: [16, 4], user: [24, 4], group: [28, 4], blockSize: [56, 4] },
};
const COMMON = { device: [0, 8], inode: [8, 8], size: [48, 8], blocks: [64, 8] } as const;
const TIMES_AT = [72, 88, 104];
const TEMPLATE = 'XXXXXX';

function describe(call: SystemCall, content: FileContent | undefined): number {
  const { memory, process } = call;
  requireLinux(call.name);
  const bytes = call.pointeeBytes(1) ?? 0;
  if (memory.word !== 8 || !LAYOUTS[bytes]) call.unsupported('for this processor');
  call.looksOutside();
  if (!content) return -1;
  const { kind, mode, links } = content;
  const type =
    kind === 'file' ? constants.S_IFREG : kind === 'pipe' || kind === 'output' ? constants.S_IFIFO : constants.S_IFCHR;
  const size = kind === 'file' ? content.size : 0;
  const values = {
    device: 1,
    inode: 100 + process.contents.indexOf(content),
    links,
    mode: type | mode,
    user: HOST.userId,
    group: HOST.userId,
    size,
    blockSize: HOST.pageBytes,
    blocks: 8 * Math.ceil(size / HOST.pageBytes),
  };
  const to = call.unsigned(1);
  memory.fill(to, bytes, 0);
  for (const [name, [offset, width]] of Object.entries({ ...COMMON, ...LAYOUTS[bytes] })) {
    memory.set(to + offset, values[name as keyof typeof values], width);
  }
  for (const offset of TIMES_AT) memory.set(to + offset, secondsAt(0));
  // The times of files are not kept.
  if (process.variables.has('times are set')) process.doubt ??= { kind: 'unmodelled', subject: 'the times of a file' };
  return 0;
}

/** A model of a function whose first argument must be the path of a file. */
function onPath(model: (call: SystemCall, content: FileContent, path: string) => number): Models[string] {
  return (call) => {
    const path = pathAt(call, 0);
    const content = lookUp(call, path);
    if (content && content.kind !== 'file') call.unsupported('on a device');
    return content ? model(call, content, path) : -1;
  };
}

function setMode(call: SystemCall, content: FileContent): number {
  content.mode = call.int(1) & 0o7777;
  return 0;
}

function setOwner(call: SystemCall): number {
  return [1, 2].every((index) => [-1, HOST.userId].includes(call.int(index)))
    ? 0
    : call.unsupported('to another owner');
}

function setTimes({ process }: SystemCall): number {
  process.variables.set('times are set', 1);
  return 0;
}

function makeTemporary(call: SystemCall): number {
  const template = call.text(0);
  if (!template.endsWith(TEMPLATE)) return call.fail(ERRORS.EINVAL);
  const suffix = String(call.process.contents.length).padStart(TEMPLATE.length, 'a');
  call.memory.writeText(call.unsigned(0), template.slice(0, -TEMPLATE.length) + suffix);
  return openPath(call, pathAt(call, 0), O_RDWR | O_CREAT | O_EXCL, 0o600);
}

export const METADATA_MODELS: Models = {
  ...each('stat lstat stat64 lstat64', (call) => describe(call, lookUp(call, pathAt(call, 0)))),
  ...each(
    'fstat fstat64',
    onFile((call, { content }) => describe(call, content)),
  ),
  access: onPath((call, { mode }) =>
    call.int(1) & ~(mode >> 6) ? call.unsupported('for what only some users may do') : 0,
  ),
  ...each(
    'unlink remove',
    onPath((call, content, path) => {
      content.links = 0;
      unlinkPath(call, path);
      return 0;
    }),
  ),
  rename: onPath((call, content, path) => {
    const destination = pathAt(call, 1);
    unlinkPath(call, path);
    call.process.paths.set(destination, content);
    return 0;
  }),
  chmod: onPath(setMode),
  fchmod: onFile((call, { content }) => setMode(call, content)),
  chown: onPath(setOwner),
  fchown: onFile(setOwner),
  ...each('utime utimes', onPath(setTimes)),
  futimens: onFile(setTimes),
  utimensat: (call) =>
    call.int(0) < 0 && lookUp(call, pathAt(call, 1)) ? setTimes(call) : call.unsupported('on this file'),
  ...each(
    'ftruncate ftruncate64',
    onFile((call, file) => {
      if (file.content.kind !== 'file' || !canWrite(file) || call.signed(1) < 0) return call.fail(ERRORS.EINVAL);
      resize(file.content, call.signed(1));
      call.machine.changes++;
      return 0;
    }),
  ),
  ...each('mkstemp mkstemp64', makeTemporary),
};
