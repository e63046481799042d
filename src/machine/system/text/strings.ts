import { undefinedBehaviour } from '../../stop.js';
import { POISON } from '../../value.js';
import { each, type Models, type SystemCall } from '../call.js';
import { decode, encode } from '../user-memory.js';
import { messageOf } from './errors.js';

const UNLIMITED = Number.POSITIVE_INFINITY;

function requireDisjoint(call: SystemCall, to: number, from: number, bytes: number): void {
  if (to !== from && Math.abs(to - from) < bytes)
    undefinedBehaviour(`${call.name}() copies between ranges that overlap`);
}

function move(call: SystemCall): number {
  call.memory.copy(call.unsigned(0), call.unsigned(1), call.unsigned(2));
  return call.unsigned(0);
}

function copy(call: SystemCall): number {
  requireDisjoint(call, call.unsigned(0), call.unsigned(1), call.unsigned(2));
  return move(call);
}

/** Writes `text`, which came from the second argument, `offset` bytes into the first. */
function put(call: SystemCall, offset: number, text: string): number {
  requireDisjoint(call, call.unsigned(0) + offset, call.unsigned(1), text.length);
  call.memory.write(call.unsigned(0) + offset, { data: encode(text) });
  return call.unsigned(0);
}

/** C fixes only the sign. The difference of the first bytes that differ is what glibc gives. */
function compareTexts(call: SystemCall, limit: number, fold = (byte: number): number => byte): number {
  const { memory, machine } = call;
  const pointers = [call.unsigned(0), call.unsigned(1)];
  const blocks = pointers.map((pointer) => machine.memory.blockAt(pointer | 0));
  const argument = blocks.findIndex(({ name }) => /^argv\[[1-9]/.test(name));
  if (argument >= 0 && blocks[1 - argument].kind === 'constant')
    machine.monitor.expects(decode(memory.glance(pointers[1 - argument], limit, (byte) => byte === 0)));
  const left = memory.glance(pointers[0], limit, (byte) => byte === 0);
  const { length } = memory.upTo(pointers[1], limit, (byte, at) => at === left.length || fold(byte) !== fold(left[at]));
  memory.knownBytes(pointers[0], Math.min(length + 1, limit));
  return length === limit ? 0 : fold(memory.byteAt(pointers[0] + length)) - fold(memory.byteAt(pointers[1] + length));
}

function compareBytes(call: SystemCall): number {
  const [left, right] = [0, 1].map((index) => call.memory.bytes(call.unsigned(index), call.unsigned(2)));
  for (let index = 0; index < left.data.length; index++) {
    if (left.undefinedBits?.[index] || right.undefinedBits?.[index]) {
      const { memory } = call.machine;
      const poison = [0, 1].map((side) => memory.poisonIn((call.unsigned(side) + index) | 0, 1)).find(Boolean);
      call.machine.undecided(poison ?? POISON.uninitialised, call.site);
    }
    if (left.data[index] !== right.data[index]) return left.data[index] - right.data[index];
  }
  return 0;
}

const lower = (byte: number): number => (byte >= 0x41 && byte <= 0x5a ? byte + 0x20 : byte);
const characterOf = (call: SystemCall): string => String.fromCharCode(call.int(1) & 0xff);
const found = (call: SystemCall, index: number): number => (index < 0 ? 0 : call.unsigned(0) + index);

/** The address of the first character from `start` on whose being in `set` is not `isInSet`, or of the text's end. */
function skip({ memory }: SystemCall, start: number, set: string, isInSet: boolean): number {
  const isEnd = (byte: number): boolean => byte === 0 || set.includes(String.fromCharCode(byte)) !== isInSet;
  return start + memory.upTo(start, UNLIMITED, isEnd).length;
}

function findText(call: SystemCall): number {
  const needle = call.text(1);
  const haystack = decode(call.memory.glance(call.unsigned(0), UNLIMITED, (byte) => byte === 0));
  const index = haystack.indexOf(needle);
  call.memory.knownBytes(call.unsigned(0), index < 0 ? haystack.length + 1 : index + needle.length);
  return found(call, index);
}

function findLastByte(call: SystemCall): number {
  const { memory } = call;
  let index = call.unsigned(2) - 1;
  while (index >= 0 && memory.knownBytes(call.unsigned(0) + index, 1)[0] !== (call.int(1) & 0xff)) index--;
  call.machine.spend(call.unsigned(2) - index);
  return found(call, index);
}

/** Ends the token at `start` with a null byte, unless the text ends there. */
function endToken(call: SystemCall, start: number): { readonly end: number; readonly isLast: boolean } {
  const end = skip(call, start, call.text(1), false);
  const isLast = call.memory.byteAt(end) === 0;
  if (!isLast) call.memory.set(end, 0, 1);
  return { end, isLast };
}

/** `cursor` is the address of the pointer that says where to go on. */
function nextToken(call: SystemCall, cursor: number): number {
  const { memory } = call;
  const first = skip(call, call.unsigned(0) || memory.unsigned(cursor), call.text(1), true);
  const { end, isLast } = endToken(call, first);
  memory.set(cursor, isLast ? end : end + 1);
  return first === end ? 0 : first;
}

function separate(call: SystemCall): number {
  const { memory } = call;
  const start = memory.unsigned(call.unsigned(0));
  if (start === 0) return 0;
  const { end, isLast } = endToken(call, start);
  memory.set(call.unsigned(0), isLast ? 0 : end + 1);
  return start;
}

/** A function that can stop at a match or a difference reads no further, so that it races with no write beyond. */
export const STRING_MODELS: Models = {
  memmove: move,
  memcpy: copy,
  mempcpy: (call) => copy(call) + call.unsigned(2),
  memset: (call) => {
    const { low, poison } = call.value(1);
    call.memory.fill(call.unsigned(0), call.unsigned(2), low & 0xff, poison);
    return call.unsigned(0);
  },
  ...each('bzero explicit_bzero', (call) => {
    call.memory.fill(call.unsigned(0), call.unsigned(1), 0);
    return 0;
  }),
  ...each('memcmp bcmp', compareBytes),
  memchr: (call) => {
    const { length } = call.memory.upTo(call.unsigned(0), call.unsigned(2), (byte) => byte === (call.int(1) & 0xff));
    return found(call, length < call.unsigned(2) ? length : -1);
  },
  memrchr: findLastByte,
  strlen: (call) => call.text(0).length,
  strnlen: (call) => call.text(0, call.unsigned(1)).length,
  ...each('strcmp strcoll', (call) => compareTexts(call, UNLIMITED)),
  strncmp: (call) => compareTexts(call, call.unsigned(2)),
  strcasecmp: (call) => compareTexts(call, UNLIMITED, lower),
  strncasecmp: (call) => compareTexts(call, call.unsigned(2), lower),
  strcpy: (call) => put(call, 0, `${call.text(1)}\0`),
  stpcpy: (call) => put(call, 0, `${call.text(1)}\0`) + call.text(1).length,
  strncpy: (call) => {
    const text = call.text(1, call.unsigned(2));
    call.memory.fill(call.unsigned(0) + text.length, call.unsigned(2) - text.length, 0);
    return put(call, 0, text);
  },
  strcat: (call) => put(call, call.text(0).length, `${call.text(1)}\0`),
  strncat: (call) => put(call, call.text(0).length, `${call.text(1, call.unsigned(2))}\0`),
  ...each('strchr index', (call) => {
    const end = skip(call, call.unsigned(0), characterOf(call), false);
    return call.memory.byteAt(end) === (call.int(1) & 0xff) ? end : 0;
  }),
  ...each('strrchr rindex', (call) => found(call, `${call.text(0)}\0`.lastIndexOf(characterOf(call)))),
  strstr: findText,
  strpbrk: (call) => {
    const end = skip(call, call.unsigned(0), call.text(1), false);
    return call.memory.byteAt(end) === 0 ? 0 : end;
  },
  strspn: (call) => skip(call, call.unsigned(0), call.text(1), true) - call.unsigned(0),
  strcspn: (call) => skip(call, call.unsigned(0), call.text(1), false) - call.unsigned(0),
  strtok: (call) => nextToken(call, call.memory.buffer("strtok's place", call.memory.word)),
  strtok_r: (call) => nextToken(call, call.unsigned(2)),
  strsep: separate,
  strerror: (call) =>
    call.memory.intern('the text of an error', messageOf(call.int(0)) ?? call.unsupported('for this error')),
};
