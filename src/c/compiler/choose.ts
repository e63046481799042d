import { ensure } from '../../support/collections.js';
import type { ReadOptions } from '../read-options.js';
import { SourceError } from '../source-error.js';
import { findCompiler, runCompiler } from './run.js';

export type CompilerFamily = 'gcc' | 'clang';

export interface CompilerChoice {
  readonly compiler: readonly string[];
  readonly flags: readonly string[];
  /** The triple that the flags ask for, if it is not the compiler's own. */
  readonly foreignTarget?: string;
}

const TARGET_FLAG = '--target=';
const ARCHITECTURES: readonly (readonly [RegExp, string])[] = [
  [/^amd64$/, 'x86_64'],
  [/^i[3-6]86$/, 'x86'],
  [/^arm64$/, 'aarch64'],
  [/^(?:arm|thumb)(?!eb)(?:v\w+)?$/, 'arm'],
];
const SYSTEM = /linux|apple|mingw|windows-gnu|windows|cygwin|\w+bsd|solaris|aix|wasi|emscripten/;

const answers = new Map<string, Promise<string | undefined>>();

/**
 * The compiler that preprocesses as the build's does. It is always `$CC` or one of the usual names on the PATH, and
 * never a program that the build names. Only clang takes `--target`, which any other compiler has to match as it is.
 */
export async function chooseCompiler(
  file: string,
  { flags, cwd }: ReadOptions,
  family: CompilerFamily | undefined,
): Promise<CompilerChoice> {
  const compiler = findCompiler(family);
  const flag = flags.findLast((word) => word.startsWith(TARGET_FLAG));
  if (flag === undefined) return { compiler, flags };
  const target = flag.slice(TARGET_FLAG.length);
  const isOwn = systemOf((await ask([...compiler, '-dumpmachine'], cwd)) ?? '') === systemOf(target);
  for (const candidate of isOwn ? [compiler] : [compiler, findCompiler('clang')]) {
    if ((await ask([...candidate, flag, '-E', '-x', 'c', '-'], cwd)) !== undefined) {
      return { compiler: candidate, flags, foreignTarget: isOwn ? undefined : target };
    }
  }
  if (isOwn) return { compiler, flags: flags.filter((word) => !word.startsWith(TARGET_FLAG)) };
  throw crossCompilerNeeded(file, target, 'the compiler here is for another target');
}

export function crossCompilerNeeded(file: string, target: string, failure: string): SourceError {
  const advice = "set CC to that target's compiler, or to clang with the target's headers installed";
  return new SourceError(file, undefined, `it is built for ${target}, and ${failure.split(';')[0]}; ${advice}`);
}

/** What the compiler prints, if it accepts the command. */
function ask(command: readonly string[], cwd: string): Promise<string | undefined> {
  return ensure(answers, command.join('\0'), async () => {
    const { succeeded, output } = await runCompiler(command, cwd);
    return succeeded ? output.trim() : undefined;
  });
}

/** What matters of a triple: the processor, the system and the width of pointers, but not the vendor. */
function systemOf(triple: string): string {
  const [written] = triple.split('-');
  const architecture = ARCHITECTURES.find(([pattern]) => pattern.test(written))?.[1] ?? written;
  const system = triple.includes('android') ? 'android' : SYSTEM.exec(triple)?.[0].replace('windows-gnu', 'mingw');
  return [architecture, system, /x32|ilp32/.test(triple)].join();
}
