import { type ChildProcess, spawn } from 'node:child_process';
import { accessSync, constants, statSync } from 'node:fs';
import path from 'node:path';
import { inMebibytes, LIMITS } from '../limits.js';
import { CompilerMissingError } from '../source-error.js';

export interface CompilerRun {
  readonly succeeded: boolean;
  /** One byte in each character. */
  readonly output: string;
  readonly diagnostics: string;
  /** The limit that stopped the compiler, if one did. */
  readonly exceeded: string | undefined;
}

const WINDOWS = process.platform === 'win32';
const DIAGNOSTIC_CHARACTERS = 1 << 16;

/** The compiler reads untrusted files, so it gets only the variables that locate its own parts. */
const PASSED_VARIABLES =
  /^(PATH|PATHEXT|SYSTEMROOT|TMPDIR|TEMP|TMP|CPATH|C_INCLUDE_PATH|INCLUDE|COMPILER_PATH|GCC_EXEC_PREFIX|LD_LIBRARY_PATH|SDKROOT|DEVELOPER_DIR|MACOSX_DEPLOYMENT_TARGET|NIX_CFLAGS_COMPILE|NIX_CC_WRAPPER_TARGET_\w+)$/i;

/** Only a shell can cap a child's memory. The command reaches it as arguments, never as script text. */
const WITH_MEMORY_CAP = [
  '/bin/sh',
  '-c',
  `ulimit -v ${LIMITS.compilerMemoryBytes / 1024} 2>/dev/null; exec "$@"`,
  'sh',
];

function isExecutable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

/** Relative entries of PATH are skipped: they would find a program in the untrusted working folder. */
function findProgram(name: string): string | undefined {
  const folders = (process.env.PATH ?? '').split(path.delimiter).filter((folder) => path.isAbsolute(folder));
  const places = path.basename(name) === name ? folders.map((folder) => path.join(folder, name)) : [path.resolve(name)];
  return places.flatMap((place) => (WINDOWS ? [`${place}.exe`, place] : [place])).find(isExecutable);
}

/** The compiler's path, followed by any further words of `$CC`. Without that variable, `preferred` is tried first. */
export function findCompiler(preferred = 'cc'): readonly string[] {
  const chosen = process.env.CC?.trim();
  const candidates = chosen ? [[chosen], chosen.split(/\s+/)] : [[preferred], ['cc'], ['gcc'], ['clang']];
  for (const [name, ...words] of candidates) {
    const program = findProgram(name);
    if (program !== undefined) return [program, ...words];
  }
  throw new CompilerMissingError(
    chosen
      ? `the C compiler '${chosen}' that CC names was not found; install it, or unset CC to use cc, gcc or clang`
      : 'no C compiler was found (tried cc, gcc and clang); install gcc or clang, or set CC to its path',
  );
}

function environment(): NodeJS.ProcessEnv {
  const passed = Object.entries(process.env).filter(([name]) => PASSED_VARIABLES.test(name));

  return { ...Object.fromEntries(passed), LC_ALL: 'C' };
}

/** The driver does its work in a child of its own, so the whole group has to go. */
function killGroup(child: ChildProcess): void {
  try {
    if (WINDOWS || child.pid === undefined) child.kill('SIGKILL');
    else process.kill(-child.pid, 'SIGKILL');
  } catch {
    // It ended by itself in the meantime.
  }
}

export function runCompiler(
  command: readonly string[],
  cwd: string,
  seconds: number = LIMITS.compilerSeconds,
): Promise<CompilerRun> {
  const [program, ...words] = WINDOWS ? command : [...WITH_MEMORY_CAP, ...command];
  return new Promise((resolve, reject) => {
    const child = spawn(program, words, {
      cwd,
      env: environment(),
      stdio: ['ignore', 'pipe', 'pipe'],
      detached: !WINDOWS,
    });
    const chunks: Buffer[] = [];
    let bytes = 0;
    let diagnostics = '';
    const stop = (exceeded: string): void => {
      clearTimeout(timer);
      killGroup(child);
      child.stdout.destroy();
      child.stderr.destroy();
      resolve({ succeeded: false, output: '', diagnostics, exceeded });
    };
    // A busy event loop can delay the news that the compiler has ended, so the timer lets that news through first.
    const timer = setTimeout(() => {
      setImmediate(() => child.exitCode === null && stop(`${seconds} seconds`));
    }, seconds * 1000);
    child.stdout.on('data', (chunk: Buffer) => {
      chunks.push(chunk);
      bytes += chunk.length;
      if (bytes > LIMITS.preprocessedBytes) stop(`${inMebibytes(LIMITS.preprocessedBytes)} of output`);
    });
    child.stderr.setEncoding('utf8').on('data', (chunk: string) => {
      if (diagnostics.length < DIAGNOSTIC_CHARACTERS) diagnostics += chunk;
    });
    child.on('error', (error) => {
      clearTimeout(timer);
      reject(new CompilerMissingError(`cannot start the C compiler ${command[0]} in ${cwd}: ${error.message}`));
    });
    child.on('close', (status) => {
      clearTimeout(timer);
      const starved =
        status !== 0 && /^(\S+: |LLVM ERROR: )?(out of memory|virtual memory exhausted)/m.test(diagnostics);
      const exceeded = starved ? `${inMebibytes(LIMITS.compilerMemoryBytes)} of memory` : undefined;
      resolve({ succeeded: status === 0, output: Buffer.concat(chunks).toString('latin1'), diagnostics, exceeded });
    });
  });
}
