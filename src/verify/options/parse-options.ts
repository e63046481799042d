import { choose, type Options } from './options.js';
import { UsageError } from './usage-error.js';

/** Values by flag name, without the dashes. Of several values for an option that takes one, the last counts. */
export type RawOptions = Readonly<Record<string, string | readonly string[] | undefined>>;

type Parser = (last: string, all: readonly string[]) => Partial<Options>;

const PARSERS: Readonly<Record<string, Parser>> = {
  paths: (_, paths) => ({ paths }),
  'compiler-flags': (_, compilerFlags) => ({ compilerFlags }),
  'compile-commands': (compileCommands) => ({ compileCommands }),
  exclude: (_, exclude) => ({ exclude }),
  base: (base) => ({ base }),
  'fail-on': (value) => ({ failOn: choose('fail-on', value) }),
  hazards: (value) => ({ hazards: choose('hazards', value) }),
  run: (_, runs) => ({ runs }),
  all: () => ({ all: true }),
  analysis: (value) => ({ analysis: choose('analysis', value) }),
  domain: (value) => ({ domain: choose('domain', value) }),
  'assert-function': (_, assertFunctions) => ({ assertFunctions }),
  'check-function': (_, checkFunctions) => ({ checkFunctions }),
  'assume-function': (_, assumeFunctions) => ({ assumeFunctions }),
  'error-function': (_, errorFunctions) => ({ errorFunctions }),
  timeout: (value) => ({ timeout: Number(match('timeout', value, /^\d*\.?\d+$/, 'a number of seconds')[0]) }),
  jobs: (value) => ({ jobs: Number(match('jobs', value, /^\d+$/, 'a whole number from 1 up')[0]) }),
  shard: (value) => {
    const [, index, count] = match('shard', value, /^(\d+)\/(\d+)$/, 'I/N with I from 1 to N, such as 2/4');
    return { shard: { index: Number(index), count: Number(count) } };
  },
  'shard-by': (value) => ({ shardBy: choose('shard-by', value) }),
  cache: (cache) => ({ cache }),
  explain: (value) => {
    const [, file, line] = match('explain', value, /^(.+?):(\d+)(?::\d+)?$/, 'FILE:LINE, such as src/queue.c:42');
    return { explain: { file, line: Number(line) } };
  },
};

/** Turns the text that either front door was given into options. */
export function parseOptions(raw: RawOptions): Partial<Options> {
  const options: Partial<Options> = {};
  for (const [name, value] of Object.entries(raw)) {
    if (!Object.hasOwn(PARSERS, name)) throw new UsageError(`There is no option --${name}. See --help.`);
    const all = typeof value === 'string' ? [value] : (value ?? []);
    if (all.length > 0) Object.assign(options, PARSERS[name](all[all.length - 1], all));
  }
  return options;
}

function match(name: string, value: string, pattern: RegExp, expected: string): RegExpExecArray {
  const found = pattern.exec(value);
  if (!found) throw new UsageError(`--${name} cannot be '${value}'. Give ${expected}.`);
  return found;
}
