import { type CompilerFamily, chooseCompiler, crossCompilerNeeded } from './compiler/choose.js';
import { failureOf } from './compiler/diagnostics.js';
import { expand, expandNothing } from './compiler/expand.js';
import { isInside, readSource } from './compiler/files.js';
import type { CompilerRun } from './compiler/run.js';
import type { Redirect } from './compiler/substitute.js';
import { decodeText, encodeBytes, utf16Order } from './decode.js';
import { isPreprocessedFile, type Preprocessed } from './preprocessed.js';
import type { ReadOptions } from './read-options.js';
import { hiddenWordsOf, redactor } from './redact.js';
import { SourceError } from './source-error.js';
import { targetOf } from './target.js';

/** Wrapping only adds executions, so a request for it anywhere in a file can be granted to all of the file. */
const REQUESTS_WRAPPING = /optimize_*[\s(]+"[^\n]{0,200}(wrapv|no-strict-overflow)/;

const OPTIMISATION_MACROS = ['__OPTIMIZE', '__NO_INLINE__', '__FAST_MATH__'];

/** The compiler's own macros come first, before those of the command line and of any file. */
function predefinedMacros(output: string): Map<string, string> {
  const first = output.indexOf('\n#define ');
  const end = output.slice(first).search(/\n# \d+ "(?!<built-in>)/);
  const definitions = output.slice(first, end < 0 ? undefined : first + end).matchAll(/^#define (\w+) ?(.*)$/gm);
  return new Map(Array.from(definitions, ([, name, value]) => [name, value]));
}

function asBytes(content: Buffer): string {
  const text = utf16Order(content) ? encodeBytes(decodeText(content)) : content.toString('latin1');
  return text.replace(/^\xef\xbb\xbf/, '').replace(/\r\n?/g, '\n');
}

/** What a compilation database says about a file, besides its flags. */
export interface Build {
  readonly family?: CompilerFamily;
  readonly redirect?: Redirect;
}

/**
 * With `-O`, the C library's headers replace its functions by inline code, which would hide them. So the level is
 * passed on only if the project's own files ask about it.
 */
async function expandAsBuilt(
  file: string,
  contents: Map<string, Buffer>,
  compiler: readonly string[],
  options: ReadOptions,
  redirect: Redirect,
): Promise<CompilerRun> {
  const flags = options.flags.filter((flag) => !/^-O(?:[0-9sgz]?|fast)$/.test(flag));
  const run = await expand(file, contents, compiler, { ...options, flags }, redirect);
  if (flags.length === options.flags.length) return run;
  const asks = [...contents.values()].some((content) => OPTIMISATION_MACROS.some((name) => content.includes(name)));
  return asks ? expand(file, contents, compiler, options, redirect) : run;
}

/** Preprocesses the file at the absolute path `file`. Rejects with `SourceError` or `CompilerMissingError`. */
export async function preprocess(file: string, given: ReadOptions, build: Build = {}): Promise<Preprocessed> {
  const { compiler, flags, foreignTarget } = await chooseCompiler(file, given, build.family);
  const options = { ...given, flags };
  const bytes = readSource(file);
  const contents = new Map([[file, bytes]]);
  const ready = isPreprocessedFile(file);
  const run = await (ready
    ? expandNothing(compiler, options)
    : expandAsBuilt(file, contents, compiler, options, build.redirect ?? ((path) => path)));

  const originals: Record<string, string> = {};
  const outside: string[] = [];
  for (const [source, content] of contents) {
    if (source === file || isInside(source, options.cwd)) originals[source] = decodeText(content);
    else outside.push(decodeText(content));
  }
  const hiddenWords = hiddenWordsOf(Object.values(originals), outside);
  if (!run.succeeded) {
    const failure = failureOf(run, file, options.cwd, redactor(hiddenWords));
    const isOwnFault = Object.hasOwn(originals, failure.file) && !failure.message.includes('cannot find');
    throw foreignTarget && !isOwnFault ? crossCompilerNeeded(file, foreignTarget, failure.message) : failure;
  }

  const macros = predefinedMacros(run.output);
  if (!macros.has('__SIZEOF_POINTER__')) {
    throw new SourceError(
      file,
      undefined,
      `${compiler[0]} does not preprocess as gcc and clang do; set CC to one of those`,
    );
  }
  const text = ready ? asBytes(bytes) : run.output;
  const target = targetOf(macros, [
    ...compiler,
    ...options.flags,
    ...(REQUESTS_WRAPPING.test(text) ? ['-fwrapv'] : []),
  ]);
  if (!target.littleEndian) {
    throw new SourceError(
      file,
      undefined,
      'big-endian targets are not supported; use a little-endian compiler and flags',
    );
  }
  return { file, text, sources: [...contents.keys()], originals, hiddenWords, target };
}
