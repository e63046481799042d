import { resolve } from 'node:path';
import { realPath, statusOf } from './files.js';

/** A compiler flag. Those that take a path are told apart, so that the path can be moved to the base's copy. */
export type Flag = { readonly name: string; readonly path: string } | { readonly name: string; readonly path?: never };

const FOLDER_FLAGS = ['-I', '-iquote', '-isystem', '-idirafter', '-isysroot', '--sysroot=', '--sysroot'];
const FILE_FLAGS = ['-include', '-imacros'];
const WITH_PATH = [...FOLDER_FLAGS, ...FILE_FLAGS];

/** The user's own flags, which all go to the compiler. Relative paths start from `folder`. */
export function parseFlags(words: readonly string[], folder: string): Flag[] {
  const flags: Flag[] = [];
  for (let next = 0; next < words.length; ) {
    const word = words[next++].replace(/^-(-include|-imacros)(?:=|$)/, '$1');
    const name = WITH_PATH.find((prefix) => word.startsWith(prefix));
    const takesNext = next < words.length;
    if (name && word !== '-I-' && (word !== name || takesNext)) {
      const value = word === name ? words[next++] : word.slice(name.length);
      const flag = pathFlag(name.replace(/=$/, ''), value, (path) => realPath(resolve(folder, path)));
      flags.push(flag ?? { name: name + value });
    } else flags.push({ name: /^-[DU]$/.test(word) && takesNext ? word + words[next++] : word });
  }
  return flags;
}

/** `undefined` unless the option takes a path, other than one that starts from the system root. */
export function pathFlag(name: string, value: string, locate: (path: string) => string): Flag | undefined {
  if (!WITH_PATH.includes(name) || /^(?:=|\$SYSROOT)/.test(value)) return undefined;
  const path = locate(value);
  // A forced include that is not there is left for the compiler to seek, unless it could pass for an option.
  return { name, path: FILE_FLAGS.includes(name) && !statusOf(path) && /^\w/.test(value) ? value : path };
}

export function spellFlags(flags: readonly Flag[], move: (path: string) => string): string[] {
  return flags.flatMap(({ name, path }) => (path === undefined ? [name] : [name, move(path)]));
}

export function isForcedInclude({ name }: Flag): boolean {
  return FILE_FLAGS.includes(name);
}
