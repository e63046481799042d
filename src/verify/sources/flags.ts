import { resolve } from 'node:path';
import { realPath, statusOf } from './files.js';

/** A compiler flag. Those that take a path are told apart, so that the path can be moved to the base's copy. */
export type Flag = { readonly name: string; readonly path: string } | { readonly name: string; readonly path?: never };

const FOLDER_FLAGS = ['-I', '-iquote', '-isystem', '-idirafter', '-isysroot', '--sysroot=', '--sysroot'];
const FILE_FLAGS = ['-include', '-imacros'];

/** The flags that take the next word with them and mean nothing here. */
const IGNORED_WITH_VALUE = /^(?:-X[a-z_]+|-[oxBLlTuz]|-M[FTQJ]|-wrapper|-specs|-mllvm|-include-pch|-target|-arch)$/;

/** What a build's flag may be, besides a path: it changes what C means, and cannot run, load or write anything. */
const MEANINGFUL = [
  /^-[DU][A-Za-z_$]/,
  /^-(?:std=[\w:]+|ansi|pthread|trigraphs)$/,
  /^-m(?:32|64|x32|(?:no-)?(?:ms-bitfields|s?sse[\d.]*|avx\w*))$/,
  /^-f(?:no-)?(?:wrapv|strict-overflow|(?:un)?signed-(?:char|bitfields)|short-enums|short-wchar)$/,
  /^-f(?:no-)?(?:pack-struct(?:=\d+)?|common|gnu89-inline|ms-extensions|plan9-extensions)$/,
];

/** Relative paths start from `folder`. */
export function parseFlags(words: readonly string[], folder: string): Flag[] {
  const flags: Flag[] = [];
  for (let next = 0; next < words.length; ) {
    const word = words[next++];
    const name = [...FOLDER_FLAGS, ...FILE_FLAGS].find((prefix) => word.startsWith(prefix));
    const takesNext = next < words.length;
    if (name && word !== '-I-' && (word !== name || takesNext)) {
      const value = word === name ? words[next++] : word.slice(name.length);
      flags.push({ name: name === '--sysroot=' ? '--sysroot' : name, path: locate(name, value, folder) });
    } else flags.push({ name: /^-[DU]$/.test(word) && takesNext ? word + words[next++] : word });
  }
  return flags;
}

/** The flags of a build's command that affect meaning. The command is not to be trusted. */
export function meaningfulFlags(command: readonly string[], folder: string): Flag[] {
  const words: string[] = [];
  for (let next = 0; next < command.length; next++) {
    const word = command[next];
    if (IGNORED_WITH_VALUE.test(word)) next++;
    else words.push(...(word.startsWith('-Wp,') ? word.split(',').slice(1) : [word]));
  }
  return parseFlags(words, folder).filter(
    ({ name, path }) => path !== undefined || MEANINGFUL.some((pattern) => pattern.test(name)),
  );
}

export function spellFlags(flags: readonly Flag[], move: (path: string) => string): string[] {
  return flags.flatMap(({ name, path }) => (path === undefined ? [name] : [name, move(path)]));
}

export function isForcedInclude({ name }: Flag): boolean {
  return FILE_FLAGS.includes(name);
}

/** A forced include that is not in `folder` is left for the compiler to seek, unless it could pass for an option. */
function locate(name: string, value: string, folder: string): string {
  const path = resolve(folder, value);
  return FILE_FLAGS.includes(name) && !statusOf(path) && /^\w/.test(value) ? value : realPath(path);
}
