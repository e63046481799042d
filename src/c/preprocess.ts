import path from 'node:path';
import { failureOf } from './compiler/diagnostics.js';
import { isInside, isRegularFile, readSource } from './compiler/files.js';
import { parseLineMarker } from './compiler/line-marker.js';
import { type CompilerRun, findCompiler, runCompiler } from './compiler/run.js';
import { Workspace } from './compiler/workspace.js';
import { decodeText, encodeBytes, utf16Order } from './decode.js';
import type { ReadOptions } from './read-options.js';
import { SourceError } from './source-error.js';
import { type Target, targetOf } from './target.js';

/** One file after the preprocessor, as plain data. */
export interface Preprocessed {
  readonly file: string;
  /** The preprocessor's output with its line markers and macro definitions, one byte in each character. */
  readonly text: string;
  /** Every file that the preprocessor read outside the system's folders, `file` included. */
  readonly sources: readonly string[];
  /** The text of those sources that a report may quote. */
  readonly originals: Readonly<Record<string, string>>;
  readonly target: Target;
}

/** Flags that would send the output elsewhere or change its form, without and with an operand. */
const OUTPUT_FLAG =
  /^(-[cSEPCHv]|-CC|-MM?D?|-M[GP]|-M[FTQJ].+|-o.+|-d[DIMNU]|-Wp,-MM?D,.*|-fsyntax-only|-save-temps.*|-pedantic-errors)$/;
const OUTPUT_FLAG_WITH_OPERAND = /^(-o|-M[FTQJ])$/;

/** Assertions belong to the build without NDEBUG, and fortified wrappers would hide the library's functions. */
const OWN_FLAGS = ['-E', '-dD', '-w', '-UNDEBUG', '-U_FORTIFY_SOURCE', '-fdiagnostics-color=never'];

export function isPreprocessedFile(file: string): boolean {
  return file.endsWith('.i');
}

function withoutOutputFlags(flags: readonly string[]): string[] {
  const dropped = (flag: string): boolean => OUTPUT_FLAG.test(flag) || OUTPUT_FLAG_WITH_OPERAND.test(flag);
  return flags.filter((flag, index) => !dropped(flag) && !OUTPUT_FLAG_WITH_OPERAND.test(flags[index - 1] ?? ''));
}

/** The compiler's own macros come first, before those of the command line and of any file. */
function predefinedMacros(output: string): Map<string, string> {
  const first = output.indexOf('\n#define ');
  const end = output.slice(first).search(/\n# \d+ "(?!<built-in>)/);
  const definitions = output.slice(first, end < 0 ? undefined : first + end).matchAll(/^#define (\w+) ?(.*)$/gm);
  return new Map(Array.from(definitions, ([, name, value]) => [name, value]));
}

function includedFiles(run: CompilerRun, cwd: string): string[] {
  const names = Array.from(run.output.matchAll(/^# 1 ".*" 1\r?$/gm), ([line]) => parseLineMarker(line)?.name ?? '');
  // clang does not enter a UTF-16 file; it only names it.
  const refused = /byte order mark detected in '(.+)', but/.exec(run.diagnostics)?.slice(1) ?? [];
  return [...names, ...refused].map((name) => path.resolve(cwd, name)).filter(isRegularFile);
}

/** Runs the preprocessor: once, unless it meets UTF-16, which compilers can take only as a converted copy. */
async function expand(
  file: string,
  contents: Map<string, Buffer>,
  compiler: readonly string[],
  { flags, cwd }: ReadOptions,
): Promise<string> {
  const workspace = new Workspace();
  const needsCopy = ([source, bytes]: [string, Buffer]): boolean =>
    !workspace.has(source) && utf16Order(bytes) !== undefined;
  try {
    for (;;) {
      if ([...contents].some(needsCopy)) {
        for (const [source, bytes] of contents) workspace.copy(source, utf16Order(bytes) ? decodeText(bytes) : bytes);
      }
      const words = workspace.argumentsFor(file, [...withoutOutputFlags(flags), ...OWN_FLAGS], cwd);
      const raw = await runCompiler([...compiler, ...words], cwd);
      const run = { ...raw, output: workspace.restore(raw.output), diagnostics: workspace.restore(raw.diagnostics) };
      for (const source of includedFiles(run, cwd)) if (!contents.has(source)) contents.set(source, readSource(source));
      if ([...contents].some(needsCopy)) continue;
      if (!run.succeeded) throw failureOf(run, file, cwd);
      return run.output;
    }
  } finally {
    workspace.remove();
  }
}

const emptyRuns = new Map<string, Promise<CompilerRun>>();

/** A `.i` file needs the compiler only for its predefined macros, which are the same for every such file. */
async function expandNothing(file: string, compiler: readonly string[], { flags, cwd }: ReadOptions): Promise<string> {
  const command = [...compiler, ...withoutOutputFlags(flags), ...OWN_FLAGS, '-x', 'c', '-'];
  const key = JSON.stringify([cwd, command]);
  const pending = emptyRuns.get(key) ?? runCompiler(command, cwd);
  emptyRuns.set(key, pending);
  const run = await pending;
  if (!run.succeeded) throw failureOf(run, file, cwd);
  return run.output;
}

/** Preprocesses the file at the absolute path `file`. Rejects with `SourceError` or `CompilerMissingError`. */
export async function preprocess(file: string, options: ReadOptions): Promise<Preprocessed> {
  const compiler = findCompiler();
  const bytes = readSource(file);
  const contents = new Map([[file, bytes]]);
  const ready = isPreprocessedFile(file);
  const output = await (ready ? expandNothing(file, compiler, options) : expand(file, contents, compiler, options));
  const macros = predefinedMacros(output);
  if (!macros.has('__SIZEOF_POINTER__')) {
    throw new SourceError(
      file,
      undefined,
      `${compiler[0]} does not preprocess as gcc and clang do; set CC to one of those`,
    );
  }
  const target = targetOf(macros, [...compiler, ...options.flags]);
  if (!target.littleEndian) {
    throw new SourceError(
      file,
      undefined,
      'big-endian targets are not supported; use a little-endian compiler and flags',
    );
  }
  const quotable = [...contents].filter(([source]) => source === file || isInside(source, options.cwd));
  return {
    file,
    text: ready ? asBytes(bytes) : output,
    sources: [...contents.keys()],
    originals: Object.fromEntries(quotable.map(([source, content]) => [source, decodeText(content)])),
    target,
  };
}

function asBytes(content: Buffer): string {
  const text = utf16Order(content) ? encodeBytes(decodeText(content)) : content.toString('latin1');
  return text.replace(/^\xef\xbb\xbf/, '').replace(/\r\n?/g, '\n');
}
