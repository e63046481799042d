import { basename, dirname } from 'node:path';
import type { CompilerFamily } from '../../../c/compiler/choose.js';
import { statusOf } from '../files.js';
import { type Flag, pathFlag } from '../flags.js';
import { treatmentOf } from './flag-table.js';
import type { ResponseFiles } from './response-files.js';
import { type Argument, readArguments, splitForwarded } from './spellings.js';

/** One way in which a file is compiled. */
export interface Configuration {
  readonly flags: readonly Flag[];
  readonly family?: CompilerFamily;
  /** The program or library that the object file is for, if its name tells. */
  readonly product?: string;
  /** Why the program that is built cannot be read. */
  readonly refusal?: string;
  /** The flags that were left out because their effect is not known. */
  readonly unknown: readonly string[];
  readonly responseFiles: readonly string[];
}

export const PLAIN: Configuration = { flags: [], unknown: [], responseFiles: [] };

export interface CompileCommand {
  readonly file: string;
  readonly words: readonly string[];
  readonly output: string | undefined;
  /** Makes a path of the command absolute. */
  readonly resolve: (path: string) => string;
}

const COMPILER = /^(?:(.+)-)?(gcc|cc|clang|g\+\+|c\+\+|clang\+\+|emcc|cl)(?:-[\d.]+|-posix|-win32)?(?:\.exe)?$/;
const TRIPLE =
  /^(?:x86_64|amd64|i[3-6]86|aarch64|arm|thumb|riscv|mips|powerpc|ppc|s390|sparc|loongarch|m68k|avr|msp430|xtensa|wasm)/;
/** Variables by which a command tells the compiler where headers are. */
const SEARCH_VARIABLE = /^(?:CPATH|C_INCLUDE_PATH|SDKROOT)=/;

/** Reads a build's command, which is not to be trusted: nothing in it is run, and only known flags are passed on. */
export function readConfiguration(command: CompileCommand, responses: ResponseFiles): Configuration {
  const optionsStart = command.words.findIndex((word) => /^[-@]/.test(word));
  const leading = optionsStart < 0 ? command.words : command.words.slice(0, optionsStart);
  // A launcher such as ccache may come first.
  const [, prefix = '', driver = 'cc'] = leading.map((word) => COMPILER.exec(basename(word))).find(Boolean) ?? [];
  const triple = driver === 'emcc' ? 'wasm32-unknown-emscripten' : TRIPLE.test(prefix) && prefix;

  const all = readAllArguments(command, responses);
  const flags: Flag[] = triple ? [{ name: `--target=${triple}` }] : [];
  const unknown = leading.filter((word) => SEARCH_VARIABLE.test(word)).map((word) => word.split('=')[0]);
  const saysC = all.some(({ name, value = '' }) => name + value === '-xc');
  const refused = driver === 'cl' || (driver.endsWith('++') && !saysC) ? [driver] : [];
  for (const argument of all.flatMap(simplifier(all, command))) {
    const { name, value = '' } = argument;
    const withPath = pathFlag(name, value, command.resolve);
    const treatment = treatmentOf(name + value);
    if (withPath) flags.push(withPath);
    else if (treatment === 'honoured') flags.push({ name: name + value });
    else if (treatment === 'refused') refused.push(spell(argument));
    else if (!treatment) unknown.push(spell(argument));
  }
  return {
    flags,
    family: driver === 'gcc' || driver === 'clang' ? driver : undefined,
    product: productOf(command, all.findLast(({ name }) => name === '-o')?.value ?? command.output),
    refusal: describeRefusal(refused, responses.unread),
    unknown,
    responseFiles: responses.paths,
  };
}

function readAllArguments({ words }: CompileCommand, responses: ResponseFiles): Argument[] {
  const read = (given: readonly string[]): Argument[] => readArguments(responses.expand(given));
  const given = read(words);
  // clang takes the words of a configuration file before those of the command.
  const configured = given.flatMap(({ name, value }) => (name === '--config' ? read([`@${value}`]) : []));
  const { own, forwarded } = splitForwarded([...configured, ...given.filter(({ name }) => name !== '--config')]);
  return [...own, ...read(forwarded)].filter(({ name }) => /^-./.test(name));
}

/** Rewrites the options that stand for others. */
function simplifier(all: readonly Argument[], { resolve }: CompileCommand): (argument: Argument) => Argument[] {
  let prefix: string | undefined;
  return (argument) => {
    const { name, value = '' } = argument;
    if (name === '-iprefix') {
      prefix = value;
      return [];
    }
    if (name.startsWith('-iwithprefix') && prefix !== undefined) {
      return [{ name: name === '-iwithprefix' ? '-idirafter' : '-I', value: prefix + value }];
    }
    if (name === '-include-pch') {
      // A precompiled header is never loaded. The header that it was made from stands in for it.
      const header = value.replace(/\.[gp]ch$/, '');
      const isNamed = all.some(
        (other) => other.name === '-include' && basename(other.value ?? '') === basename(header),
      );
      if (isNamed) return [];
      if (header !== value && statusOf(resolve(header))?.isFile()) return [{ name: '-include', value: header }];
    }
    if (name === '-arch') return [{ name: `--target=${value}-apple-darwin` }];
    if (name.startsWith('-fopenmp=')) return [{ name: '-fopenmp' }];
    if (name.startsWith('-fsanitize=')) {
      return name
        .replace(/^.*=/, '')
        .split(',')
        .map((kind) => ({ name: `-fsanitize=${kind}` }));
    }
    // gcc takes `--name` for `-fname`.
    const short = name.replace(/^--/, '-f');
    return [!treatmentOf(name + value) && treatmentOf(short) ? { name: short } : argument];
  };
}

function spell({ name, value }: Argument): string {
  return value === undefined ? name : `${name}${name.endsWith('=') ? '' : ' '}${value}`;
}

function describeRefusal(refused: readonly string[], unread: string | undefined): string | undefined {
  if (unread !== undefined) {
    return (
      `its flags are in the response file '${unread}', which is missing, includes itself or lies outside the ` +
      'repository and the build folder; run the build step that writes it'
    );
  }
  if (refused.length === 0) return undefined;
  return (
    `it is built with '${refused[0]}', which changes the program in a way that cannot be followed; ` +
    'configure the build without that, or leave the file out with --exclude'
  );
}

/** CMake and Meson keep the objects of a target in `NAME.dir` and `NAME.p`, and automake calls them `NAME-FILE.o`. */
function productOf({ file, resolve }: CompileCommand, output: string | undefined): string | undefined {
  if (output === undefined) return undefined;
  const path = resolve(output);
  const folder = /^.*\.(?:dir|p)(?=[\\/])/.exec(path)?.[0];
  const stem = basename(file, '.c');
  const name = basename(path).replace(/(?:\.c)?\.\w+$/, '');
  if (folder !== undefined || name.endsWith(`-${stem}`)) return folder ?? name.slice(0, -stem.length);
  // A Makefile keeps the objects of another configuration in another folder, or gives them a suffix.
  return name.startsWith(stem) ? `${dirname(path)}/*${name.slice(stem.length)}` : undefined;
}
