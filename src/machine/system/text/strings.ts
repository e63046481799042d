import { undefinedBehaviour } from '../../stop.js';
import { POISON } from '../../value.js';
import { type Call, each, type Models } from '../call.js';
import { decode, encode } from '../user-memory.js';
import { messageOf } from './errors.js';

function requireDisjoint(call: Call, to: number, from: number, bytes: number): void {
  if (to !== from && Math.abs(to - from) < bytes)
    undefinedBehaviour(`${call.name}() copies between ranges that overlap`);
}

function move(call: Call): number {
  call.memory.copy(call.unsigned(0), call.unsigned(1), call.unsigned(2));
  return call.unsigned(0);
}

function copy(call: Call): number {
  requireDisjoint(call, call.unsigned(0), call.unsigned(1), call.unsigned(2));
  return move(call);
}

/** Writes `text`, which came from the second argument, `skip` bytes into the first. */
function put(call: Call, skip: number, text: string): number {
  requireDisjoint(call, call.unsigned(0) + skip, call.unsigned(1), text.length);
  call.memory.write(call.unsigned(0) + skip, { data: encode(text) });
  return call.unsigned(0);
}

/** C fixes only the sign. The difference of the first bytes that differ is what glibc gives. */
function order(left: string, right: string): number {
  let index = 0;
  while (index < left.length && left[index] === right[index]) index++;
  return (left.charCodeAt(index) || 0) - (right.charCodeAt(index) || 0);
}

/** The texts of the first two arguments. */
function compared(call: Call, limit?: number): [string, string] {
  const texts: [string, string] = [call.text(0, limit), call.text(1, limit)];
  const blocks = texts.map((_, index) => call.machine.memory.blockAt(call.value(index).low));
  const argument = blocks.findIndex(({ name }) => /^argv\[[1-9]/.test(name));
  if (argument >= 0 && blocks[1 - argument].kind === 'constant') call.machine.monitor.expects(texts[1 - argument]);
  return texts;
}

function orderFolded([left, right]: readonly string[]): number {
  return order(folded(left), folded(right));
}

function compareBytes(call: Call): number {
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

const folded = (text: string): string => text.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
const characterOf = (call: Call): string => String.fromCharCode(call.int(1) & 0xff);
const found = (call: Call, index: number): number => (index < 0 ? 0 : call.unsigned(0) + index);

function span(text: string, set: string, isInSet: boolean): number {
  let length = 0;
  while (length < text.length && set.includes(text[length]) === isInSet) length++;
  return length;
}

/** `cursor` is the address of the pointer that says where to go on. */
function nextToken(call: Call, cursor: number): number {
  const { memory } = call;
  const start = call.unsigned(0) || memory.unsigned(cursor);
  const [text, delimiters] = [memory.text(start), call.text(1)];
  const first = span(text, delimiters, true);
  const end = first + span(text.slice(first), delimiters, false);
  if (end < text.length) memory.set(start + end, 0, 1);
  memory.set(cursor, start + Math.min(end + 1, text.length));
  return first === text.length ? 0 : start + first;
}

function separate(call: Call): number {
  const { memory } = call;
  const start = memory.unsigned(call.unsigned(0));
  if (start === 0) return 0;
  const text = memory.text(start);
  const end = span(text, call.text(1), false);
  if (end < text.length) memory.set(start + end, 0, 1);
  memory.set(call.unsigned(0), end < text.length ? start + end + 1 : 0);
  return start;
}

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
    const { length } = call.memory.upTo(call.unsigned(0), call.int(1) & 0xff, call.unsigned(2));
    return found(call, length < call.unsigned(2) ? length : -1);
  },
  memrchr: (call) =>
    found(call, decode(call.memory.knownBytes(call.unsigned(0), call.unsigned(2))).lastIndexOf(characterOf(call))),
  strlen: (call) => call.text(0).length,
  strnlen: (call) => call.text(0, call.unsigned(1)).length,
  ...each('strcmp strcoll', (call) => order(...compared(call))),
  strncmp: (call) => order(...compared(call, call.unsigned(2))),
  strcasecmp: (call) => orderFolded(compared(call)),
  strncasecmp: (call) => orderFolded(compared(call, call.unsigned(2))),
  strcpy: (call) => put(call, 0, `${call.text(1)}\0`),
  stpcpy: (call) => put(call, 0, `${call.text(1)}\0`) + call.text(1).length,
  strncpy: (call) => {
    const text = call.text(1, call.unsigned(2));
    call.memory.fill(call.unsigned(0) + text.length, call.unsigned(2) - text.length, 0);
    return put(call, 0, text);
  },
  strcat: (call) => put(call, call.text(0).length, `${call.text(1)}\0`),
  strncat: (call) => put(call, call.text(0).length, `${call.text(1, call.unsigned(2))}\0`),
  ...each('strchr index', (call) => found(call, `${call.text(0)}\0`.indexOf(characterOf(call)))),
  ...each('strrchr rindex', (call) => found(call, `${call.text(0)}\0`.lastIndexOf(characterOf(call)))),
  strstr: (call) => found(call, call.text(0).indexOf(call.text(1))),
  strpbrk: (call) => {
    const index = span(call.text(0), call.text(1), false);
    return found(call, index < call.text(0).length ? index : -1);
  },
  strspn: (call) => span(call.text(0), call.text(1), true),
  strcspn: (call) => span(call.text(0), call.text(1), false),
  strtok: (call) => nextToken(call, call.memory.buffer("strtok's place", call.memory.word)),
  strtok_r: (call) => nextToken(call, call.unsigned(2)),
  strsep: separate,
  strerror: (call) =>
    call.memory.intern('the text of an error', messageOf(call.int(0)) ?? call.unsupported('for this error')),
};
