import path from 'node:path';
import type { ReadOptions } from '../read-options.js';
import { isRegularFile, readSource } from './files.js';
import { parseLineMarker } from './line-marker.js';
import { type CompilerRun, runCompiler } from './run.js';
import { namedMacros, type Redirect, substituteFor } from './substitute.js';
import { FILE_FLAG, Workspace } from './workspace.js';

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

/** Preprocesses `file`, and adds the project's files that it read to `contents`. It takes one run unless one needs a substitute. */
export async function expand(
  file: string,
  contents: Map<string, Buffer>,
  compiler: readonly string[],
  options: ReadOptions,
  redirect: Redirect,
): Promise<CompilerRun> {
  const { cwd } = options;
  const macros = namedMacros(options);
  const workspace = new Workspace();
  const needsCopy = (content: Buffer): boolean => substituteFor(content, macros, redirect) !== undefined;
  const toCopies: Redirect = (included) => {
    const source = redirect(included);
    return source !== undefined && contents.has(source) ? workspace.mirror(source) : source;
  };
  const copyIfNeeded = (): boolean => {
    if (![...contents].some(([source, content]) => !workspace.has(source) && needsCopy(content))) return false;
    for (const [source, content] of contents)
      workspace.copy(source, substituteFor(content, macros, toCopies) ?? content);
    return true;
  };
  // Left to the first run, a precompiled header's wrapper would bring in files of the wrong tree.
  for (const forced of options.flags.filter((_, index) => FILE_FLAG.test(options.flags[index - 1] ?? ''))) {
    const content = path.isAbsolute(forced) && isRegularFile(forced) && readSource(forced);
    if (content && needsCopy(content)) contents.set(forced, content);
  }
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
