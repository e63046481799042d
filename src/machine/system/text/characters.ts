import { undefinedBehaviour } from '../../stop.js';
import type { Model, Models, SystemCall } from '../call.js';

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
/** glibc's macros index its tables from -128 to 255. */
const [FIRST_CODE, CODES] = [-128, 384];

const isIn = (members: RegExp, code: number): boolean => code >= 0 && members.test(String.fromCharCode(code));
const toUpper = (code: number): number => code - (isIn(/[a-z]/, code) ? 32 : 0);
const toLower = (code: number): number => code + (isIn(/[A-Z]/, code) ? 32 : 0);
const classesOf = (code: number): number =>
  CLASSES.reduce((bits, [, members, bit]) => bits | (Number(isIn(members, code)) << bit), 0);

function codeOf(call: SystemCall): number {
  const code = call.int(0);
  return code >= -1 && code <= 255 ? code : undefinedBehaviour(`${call.name}() is given what is not a character`);
}

/** Gives the address of a pointer to the entry for code 0. */
function table(entryBytes: 2 | 4, entryFor: (code: number) => number): Model {
  let entries: Uint8Array | undefined;
  return ({ name, process, machine: { memory } }) => {
    const known = process.variables.get(name);
    if (known !== undefined) return known;
    const values = (): number[] => Array.from({ length: CODES }, (_, index) => entryFor(FIRST_CODE + index));
    entries ??= new Uint8Array(entryBytes === 2 ? Uint16Array.from(values()).buffer : Int32Array.from(values()).buffer);
    const { start, tag, address } = memory.allocate('constant', 'a table of characters', 8 + entries.length, 0);
    memory.dataView.setInt32(start, start + 8 - FIRST_CODE * entryBytes, true);
    memory.dataView.setInt32(start + 4, tag, true);
    memory.data.set(entries, start + 8);
    process.variables.set(name, address);
    return address;
  };
}

export const CHARACTER_MODELS: Models = {
  __ctype_b_loc: table(2, classesOf),
  __ctype_tolower_loc: table(4, (code) => toLower(code < -1 ? code + 256 : code)),
  __ctype_toupper_loc: table(4, (code) => toUpper(code < -1 ? code + 256 : code)),
  ...Object.fromEntries(
    CLASSES.map(([name, members, bit]): [string, Model] => [
      name,
      (call) => Number(isIn(members, codeOf(call))) << bit,
    ]),
  ),
  isascii: (call) => Number(call.int(0) >>> 0 < 128),
  toupper: (call) => toUpper(codeOf(call)),
  tolower: (call) => toLower(codeOf(call)),
};
