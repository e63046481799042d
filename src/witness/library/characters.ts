import { Block } from '../block.js';
import { halt, type Value } from '../value.js';
import type { Call, Model, Models } from './call.js';

/** The classes of the "C" locale, which no model changes, each with its bit in glibc's table. */
const CLASSES: readonly (readonly [name: string, members: RegExp, bit: number])[] = [
  ['isblank', /[ \t]/, 0],
  ['iscntrl', /[^ -~\x80-\xff]/, 1],
  ['ispunct', /[!-/:-@[-`{-~]/, 2],
  ['isalnum', /[0-9A-Za-z]/, 3],
  ['isupper', /[A-Z]/, 8],
  ['islower', /[a-z]/, 9],
  ['isalpha', /[A-Za-z]/, 10],
  ['isdigit', /[0-9]/, 11],
  ['isxdigit', /[0-9A-Fa-f]/, 12],
  ['isspace', /[ \t-\r]/, 13],
  ['isprint', /[ -~]/, 14],
  ['isgraph', /[!-~]/, 15],
];

/** glibc's macros index it from -128 to 255, two bytes for each. */
const TABLE = new Block('constant', 0, 'the table of character classes', 2 * 384, 0);
for (let code = 0; code < 128; code++) {
  const bits = CLASSES.reduce(
    (sum, [, members, bit]) => sum | (Number(members.test(String.fromCharCode(code))) << bit),
    0,
  );
  TABLE.bytes[2 * (128 + code)] = bits & 0xff;
  TABLE.bytes[2 * (128 + code) + 1] = bits >> 8;
}

function tableAddress({ memory }: Call): Value {
  const cell = new Block('stack', 0, 'the locale', memory.pointerType.bits / 8, 0);
  memory.store(cell.start, memory.pointerType, TABLE.start.plus(2 * 128));
  // The cell never changes, so it must not make one state differ from another.
  memory.hash ^= cell.hash;
  return cell.start;
}

function isIn(members: RegExp, call: Call): boolean {
  const code = call.integer(0);
  if (code < -1n || code > 255n) halt();
  return code >= 0n && members.test(String.fromCharCode(Number(code)));
}

export const CHARACTER_MODELS: Models = {
  __ctype_b_loc: tableAddress,
  ...Object.fromEntries(
    CLASSES.map(([name, members]): [string, Model] => [name, (call) => (isIn(members, call) ? 1n : 0n)]),
  ),
  toupper: (call) => call.integer(0) - (isIn(/[a-z]/, call) ? 32n : 0n),
  tolower: (call) => call.integer(0) + (isIn(/[A-Z]/, call) ? 32n : 0n),
};
