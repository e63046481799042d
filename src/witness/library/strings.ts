import { halt, type Pointer, type Value } from '../value.js';
import { type Call, each, indivisible, type Models } from './call.js';

function move(call: Call): Pointer {
  const [to, bytes] = [call.pointer(0), call.size(2)];
  call.memory.write(to, call.memory.read(call.pointer(1), bytes));
  call.wrote(to, bytes);
  return to;
}

function fill(call: Call, byte: number, bytes: number): Pointer {
  call.memory.fill(call.pointer(0), bytes, byte);
  call.wrote(call.pointer(0), bytes);
  return call.pointer(0);
}

function requireDisjoint(to: Pointer, from: Pointer, bytes: number): void {
  if (to.block === from.block && Math.abs(to.offset - from.offset) < bytes) halt();
}

/** Writes `text`, which came from the second argument, `skip` bytes into the first. */
function put(call: Call, skip: number, text: string): Pointer {
  const to = call.pointer(0).plus(skip);
  requireDisjoint(to, call.pointer(1), text.length);
  call.writeText(to, text);
  return call.pointer(0);
}

function order(left: string, right: string): bigint {
  return left < right ? -1n : left > right ? 1n : 0n;
}

function compareBytes(call: Call): Value {
  const bytes = call.size(2);
  const [left, right] = [0, 1].map((index) => call.memory.readable(call.pointer(index), bytes));
  for (let index = 0; index < bytes; index++) {
    const difference = call.byte(left, index) - call.byte(right, index);
    if (difference !== 0) return BigInt(Math.sign(difference));
  }
  return 0n;
}

function findByte(call: Call): Value {
  for (let index = 0; index < call.size(2); index++) {
    if (call.byte(call.pointer(0), index) === byteOf(call, 1)) return found(call, index);
  }
  return 0n;
}

const byteOf = (call: Call, index: number): number => Number(call.integer(index) & 0xffn);
const characterOf = (call: Call, index: number): string => String.fromCharCode(byteOf(call, index));
const found = (call: Call, index: number): Value => (index < 0 ? 0n : call.pointer(0).plus(index));

function span(call: Call, isInSet: boolean): Value {
  const set = call.text(1);
  return BigInt([...`${call.text(0)}\0`].findIndex((each) => each === '\0' || set.includes(each) !== isInSet));
}

export const STRING_MODELS: Models = indivisible({
  memmove: move,
  memcpy: (call) => {
    requireDisjoint(call.pointer(0), call.pointer(1), call.size(2));
    return move(call);
  },
  memset: (call) => fill(call, byteOf(call, 1), call.size(2)),
  ...each('bzero explicit_bzero', (call: Call) => fill(call, 0, call.size(1))),
  memcmp: compareBytes,
  memchr: findByte,
  strlen: (call) => BigInt(call.text(0).length),
  strnlen: (call) => BigInt(call.text(0, call.size(1)).length),
  strcmp: (call) => order(call.text(0), call.text(1)),
  strncmp: (call) => order(call.text(0, call.size(2)), call.text(1, call.size(2))),
  strcpy: (call) => put(call, 0, `${call.text(1)}\0`),
  strncpy: (call) => {
    call.memory.writable(call.pointer(0), call.size(2));
    return put(call, 0, call.text(1, call.size(2)).padEnd(call.size(2), '\0'));
  },
  strcat: (call) => put(call, call.text(0).length, `${call.text(1)}\0`),
  strncat: (call) => put(call, call.text(0).length, `${call.text(1, call.size(2))}\0`),
  strchr: (call) => found(call, `${call.text(0)}\0`.indexOf(characterOf(call, 1))),
  strrchr: (call) => found(call, `${call.text(0)}\0`.lastIndexOf(characterOf(call, 1))),
  strstr: (call) => found(call, call.text(0).indexOf(call.text(1))),
  strspn: (call) => span(call, true),
  strcspn: (call) => span(call, false),
});
