import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { AssertionResult, Report } from '../src/index.js';

export const CLI = path.join(process.env.THREADPROOF_BUNDLE ?? path.join(import.meta.dirname, '../dist'), 'cli.js');

const PRINT_PEAK = 'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';

export interface Output {
  readonly seconds: number;
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

export interface Measurement {
  readonly seconds: number;
  readonly megabytes: number;
  readonly report: Report;
}

export function run(command: string, words: readonly string[], cwd: string): Output {
  const start = performance.now();
  const { status, stdout, stderr, error } = spawnSync(command, words, { cwd, encoding: 'utf8', maxBuffer: 2 ** 30 });
  if (error) throw new Error(`could not run ${command}: ${error.message}`);
  return { seconds: (performance.now() - start) / 1000, status, stdout, stderr };
}

export function git(cwd: string, ...words: string[]): void {
  const { status, stderr } = run('git', ['-c', 'user.name=bench', '-c', 'user.email=bench@example.com', ...words], cwd);
  if (status !== 0) throw new Error(stderr);
}

/** Runs the bundled command line, and measures its wall-clock time and its peak resident memory. */
export function threadproof(words: readonly string[], cwd: string): Measurement {
  const { seconds, stdout, stderr } = run(
    process.execPath,
    ['--import', PRINT_PEAK, CLI, '--format', 'json', ...words],
    cwd,
  );
  if (stdout === '') throw new Error(stderr);
  return { seconds, megabytes: Number(/^peak (\d+)$/m.exec(stderr)?.[1]) / 1024, report: JSON.parse(stdout) };
}

/** The run with the median time. */
export function medianOf<Result extends { readonly seconds: number }>(runs: number, measure: () => Result): Result {
  return Array.from({ length: runs }, measure).sort((a, b) => a.seconds - b.seconds)[runs >> 1];
}

export function isProved({ verdict }: AssertionResult): boolean {
  return verdict === 'proved';
}

/** A folder with `files` in it, which is removed at exit. */
export function folderWith(files: Readonly<Record<string, string>>): string {
  const folder = mkdtempSync(path.join(tmpdir(), 'threadproof-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), text);
  }
  return folder;
}

export function folderArguments(...names: string[]): string[] {
  const folders = process.argv.slice(2);
  if (folders.length === names.length) return folders.map((folder) => path.resolve(folder));
  console.error(`usage: npx tsx ${path.relative('.', process.argv[1])} ${names.join(' ')}`);
  process.exit(2);
}

export function printTable(header: readonly string[], rows: readonly (readonly (string | number)[])[]): void {
  const lines = [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`${lines.join('\n')}\n`);
}
