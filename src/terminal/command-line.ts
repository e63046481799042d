import { parseArgs } from 'node:util';
import type { Format } from '../report/render.js';
import { CHOICES, choose, DEFAULT_TIMEOUT, type Options } from '../verify/options/options.js';
import { parseOptions } from '../verify/options/parse-options.js';
import { UsageError } from '../verify/options/usage-error.js';

export type Command =
  | { readonly kind: 'help' }
  | { readonly kind: 'version' }
  | {
      readonly kind: 'verify';
      readonly options: Partial<Options>;
      readonly format: Format;
      readonly output: string | undefined;
    };

const oneOf = ([first, ...rest]: readonly string[]): string => `${first} (default), ${rest.join(', ')}`;

/** Each option, with the name of its value if it takes one, and its lines of help. */
const OPTIONS: Readonly<Record<string, readonly [value: string, ...help: string[]]>> = {
  base: ['REV', 'report only what is touched since the merge base with REV'],
  format: ['FORMAT', oneOf(CHOICES.format)],
  output: ['FILE', 'write the report to FILE, not to standard output'],
  'fail-on': [
    'LEVEL',
    oneOf(CHOICES['fail-on']),
    'regressed: newly violated or no longer proved; with no base, violated',
  ],
  hazards: ['MODE', oneOf(CHOICES.hazards), 'warn reports races, deadlocks and the like; fail also gates them'],
  run: ["'ARGS [< FILE]'", 'one more way to start the program in the search (repeatable)'],
  all: ['', 'list everything unproved, which is otherwise grouped and counted'],
  explain: ['FILE:LINE', 'show what the verdict on that assertion rests on'],
  exclude: ['GLOB', 'leave out the files and folders that match (repeatable)'],
  'compile-commands': ['FILE', "take each file's flags from this compile_commands.json"],
  'assert-function': ['NAME', 'NAME(e) checks e, then assumes it (repeatable)'],
  'check-function': ['NAME', 'NAME(e) checks e (repeatable)'],
  'assume-function': ['NAME', 'NAME(e) assumes e (repeatable)'],
  'error-function': ['NAME', 'NAME must never be called (repeatable)'],
  analysis: ['KIND', oneOf(CHOICES.analysis)],
  domain: ['DOMAIN', oneOf(CHOICES.domain)],
  timeout: ['SECONDS', `the time for each program (default ${DEFAULT_TIMEOUT})`],
  jobs: ['N', 'the number of worker threads (default: one for each core)'],
  shard: ['I/N', 'do the I-th of N parts of the work'],
  'shard-by': ['UNIT', oneOf(CHOICES['shard-by']), 'file also divides the assertions of one large program'],
  cache: ['FOLDER', 'keep results in FOLDER, to save time in later runs'],
  help: ['', 'show this text'],
  version: ['', 'show the version'],
};

export const HELP = `Usage: threadproof [options] [PATH...] [-- COMPILER FLAGS]

Checks multithreaded C for failing assertions, data races, deadlocks and misused locks.
A PATH is a .c or .i file or a folder; the default is the working folder.

${Object.entries(OPTIONS)
  .map(([name, [value, ...help]]) => `  --${name} ${value}`.padEnd(28) + help.join('\n'.padEnd(29)))
  .join('\n')}

Exit status: 0 passed, 1 the gate failed, 2 could not run or could not analyse a file.
The preprocessor is $CC, or else cc, gcc or clang.
`;

export function parseCommandLine(words: readonly string[]): Command {
  const end = words.includes('--') ? words.indexOf('--') : words.length;
  const { paths, ...values } = readWords(words.slice(0, end));
  const { help, version, format, output, ...rest } = values;
  if (help) return { kind: 'help' };
  if (version) return { kind: 'version' };
  return {
    kind: 'verify',
    options: parseOptions({ ...rest, paths, 'compiler-flags': words.slice(end + 1) }),
    format: choose('format', format?.at(-1)),
    output: output?.at(-1),
  };
}

function readWords(args: string[]): Record<string, string[] | undefined> {
  const types = Object.entries(OPTIONS).map(([name, [value]]) => [name, { type: value ? 'string' : 'boolean' }]);
  const options = { ...Object.fromEntries(types), help: { type: 'boolean', short: 'h' } };
  const values: Record<string, string[]> = {};
  const add = (name: string, value: string): void => {
    values[name] ??= [];
    values[name].push(value);
  };
  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
    if (token.kind === 'positional') add('paths', token.value);
    if (token.kind !== 'option') continue;
    if (!Object.hasOwn(OPTIONS, token.name)) throw unknownOption(args[token.index]);
    const [wanted] = OPTIONS[token.name];
    // The program's own arguments may be none, and may look like ours.
    const isMissing =
      token.name === 'run'
        ? token.value === undefined
        : !token.value || (!token.inlineValue && /^--/.test(token.value));
    if (token.name === 'all' && token.inlineValue) throw new UsageError('--all takes no value.');
    if (wanted && isMissing) {
      throw new UsageError(`--${token.name} needs a value: --${token.name} ${wanted}.`);
    }
    add(token.name, token.value ?? '');
  }
  return values;
}

function unknownOption(word: string): UsageError {
  if (/^-(?:[DUIWO]|[fm][\w-]{2}|std=|pthread$|include$|isystem)/.test(word)) {
    return new UsageError(`There is no option ${word}. Compiler flags go after --, as in: threadproof src -- ${word}`);
  }
  const stem = word.replace(/^-+/, '').slice(0, 3);
  const near = stem.length === 3 && Object.keys(OPTIONS).find((name) => name.startsWith(stem));
  return new UsageError(`There is no option ${word}. ${near ? `Did you mean --${near}? ` : ''}See --help.`);
}
