import path from 'node:path';
import { decodeText, utf16Order } from '../decode.js';
import type { ReadOptions } from '../read-options.js';
import { isRegularFile, readSource } from './files.js';
import { parseLineMarker } from './line-marker.js';
import { type CompilerRun, runCompiler } from './run.js';
import { Workspace } from './workspace.js';

/** Flags that would send the output elsewhere or change its form, without and with an operand. */
const OUTPUT_FLAG =
  /^(-[cSEPCHv]|-CC|-MM?D?|-M[GP]|-M[FTQJ].+|-o.+|-d[DIMNU]|-Wp,-MM?D,.*|-fsyntax-only|-save-temps.*|-pedantic-errors)$/;
const OUTPUT_FLAG_WITH_OPERAND = /^(-o|-M[FTQJ])$/;

const OWN_FLAGS = [
  ...['-E', '-dD', '-w', '-fdiagnostics-color=never'],
  // Assertions belong to the build without NDEBUG, and fortified wrappers would hide the library's functions.
  ...['-UNDEBUG', '-U_FORTIFY_SOURCE'],
  // Without it glibc reaches `pthread_cleanup_push` handlers by a jump, which is followed, and not by unwinding.
  '-U__EXCEPTIONS',
  // The same source must give the same text at any time.
  ...['-D__DATE__="Jan  1 1970"', '-D__TIME__="00:00:00"', '-D__TIMESTAMP__="Thu Jan  1 00:00:00 1970"'],
];

function preprocessorFlags(flags: readonly string[]): string[] {
  const dropped = (flag: string): boolean => OUTPUT_FLAG.test(flag) || OUTPUT_FLAG_WITH_OPERAND.test(flag);
  return [
    ...flags.filter((flag, index) => !dropped(flag) && !OUTPUT_FLAG_WITH_OPERAND.test(flags[index - 1] ?? '')),
    ...OWN_FLAGS,
  ];
}

function includedFiles(run: CompilerRun, cwd: string): string[] {
  const names = Array.from(run.output.matchAll(/^# 1 ".*" 1\r?$/gm), ([line]) => parseLineMarker(line)?.name ?? '');
  // clang does not enter a UTF-16 file; it only names it.
  const refused = /byte order mark detected in '(.+)', but/.exec(run.diagnostics)?.slice(1) ?? [];
  return [...names, ...refused].map((name) => path.resolve(cwd, name)).filter(isRegularFile);
}

/** Matches the definition of a macro that the options name as an assertion, up to the end of its name. */
function namedMacros(options: ReadOptions): RegExp | undefined {
  const names = [
    ...options.assertFunctions,
    ...options.checkFunctions,
    ...options.assumeFunctions,
    ...options.errorFunctions,
  ];
  const plain = names.filter((name) => /^\w+$/.test(name));
  return plain.length === 0
    ? undefined
    : new RegExp(`^[ \\t]*#[ \\t]*define[ \\t]+(?:${plain.join('|')})(?=\\()`, 'gm');
}

/**
 * What the compiler has to read in place of `content`, if that will not do: compilers do not take UTF-16, and a macro
 * that the options name must keep its calls, so its definition gets another name.
 */
function substituteFor(content: Buffer, macros: RegExp | undefined): Buffer | undefined {
  const converted = utf16Order(content) && Buffer.from(decodeText(content));
  if (macros === undefined) return converted;
  const text = (converted ?? content).toString('latin1');
  const renamed = text.replace(macros, '$&__unused');
  return renamed === text ? converted : Buffer.from(renamed, 'latin1');
}

/** Preprocesses `file`, and adds the project's files that it read to `contents`. It takes one run unless one needs a substitute. */
export async function expand(
  file: string,
  contents: Map<string, Buffer>,
  compiler: readonly string[],
  options: ReadOptions,
): Promise<CompilerRun> {
  const { cwd } = options;
  const macros = namedMacros(options);
  const workspace = new Workspace();
  const copyIfNeeded = (): boolean => {
    const fresh = [...contents].filter(([source]) => !workspace.has(source));
    const substitutes = fresh.map(([, content]) => substituteFor(content, macros));
    if (!substitutes.some(Boolean)) return false;
    for (const [index, [source, content]] of fresh.entries()) workspace.copy(source, substitutes[index] ?? content);
    return true;
  };
  try {
    copyIfNeeded();
    for (;;) {
      const raw = await runCompiler(
        [...compiler, ...workspace.argumentsFor(file, preprocessorFlags(options.flags), cwd)],
        cwd,
      );
      const run = { ...raw, output: workspace.restore(raw.output), diagnostics: workspace.restore(raw.diagnostics) };
      for (const source of includedFiles(run, cwd)) if (!contents.has(source)) contents.set(source, readSource(source));
      if (!copyIfNeeded()) return run;
    }
  } finally {
    workspace.remove();
  }
}

const emptyRuns = new Map<string, Promise<CompilerRun>>();

/** Preprocesses an empty file, for the predefined macros alone. */
export function expandNothing(compiler: readonly string[], { flags, cwd }: ReadOptions): Promise<CompilerRun> {
  const command = [...compiler, ...preprocessorFlags(flags), '-x', 'c', '-'];
  const key = JSON.stringify([cwd, command]);
  const run = emptyRuns.get(key) ?? runCompiler(command, cwd);
  emptyRuns.set(key, run);
  return run;
}
