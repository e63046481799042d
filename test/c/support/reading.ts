import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, vi } from 'vitest';
import { readUnit } from '../../../src/c/read.js';
import { evaluate } from './evaluate.js';
import { faultsOf } from './well-formed.js';

export const COMPILERS = ['gcc', 'clang'].filter((name) => spawnSync(name, ['--version']).status === 0);

export function setEnvironment(name, value) {
  vi.stubEnv(name, value);
  onTestFinished(() => vi.unstubAllEnvs());
}

/** A temporary folder with these files, which lasts until the test ends. */
export function folderWith(files) {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'threadproof-test-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

/** Reads a file, and checks that its IR is well formed. */
export async function readFile(file, options = {}) {
  const none = { flags: [], assertFunctions: [], checkFunctions: [], assumeFunctions: [], errorFunctions: [] };
  const unit = await readUnit(file, { ...none, cwd: path.dirname(file), ...options });
  expect(faultsOf(unit)).toEqual([]);
  return unit;
}

/** Reads the text of main.c, or the first of several files. */
export function read(source, options = {}) {
  const files = typeof source === 'string' ? { 'main.c': source } : source;
  const cwd = folderWith(files);
  return readFile(path.join(cwd, Object.keys(files)[0]), { cwd, ...options });
}

const SHOW = 'int printf(const char *, ...); void show(long long value) { printf("%lld\\n", value); }';

/** Checks that the IR of `source` passes the same values to `show` as the compiled program does. */
export async function expectSameAsCompiled(source, compiler, flags = []) {
  setEnvironment('CC', compiler);
  const cwd = folderWith({ 'main.c': source, 'show.c': SHOW });
  execFileSync(compiler, ['-w', ...flags, 'main.c', 'show.c', '-o', 'main'], { cwd, stdio: 'pipe' });
  const compiled = execFileSync(path.join(cwd, 'main'), { cwd, encoding: 'utf8' }).trim().split(/\r?\n/);
  expect(evaluate(await readFile(path.join(cwd, 'main.c'), { flags }))).toEqual(compiled);
}

/** The same for the arguments of `fixed`, which are constants. The compiler only checks them, so any target will do. */
export async function expectSameConstants(source, compiler, flags) {
  setEnvironment('CC', compiler);
  const values = evaluate(
    await read(source.replace('#define fixed show', '#define fixed (show)\n#define show(...)'), { flags }),
  );
  expect(values.length).toBeGreaterThan(0);
  const checks = source.replace(/\bfixed\(/g, () => `CHECK(${values.shift()}, `);
  const input = `#define CHECK(value, ...) _Static_assert((__VA_ARGS__) == value, #value)\n${checks}`;
  const { status, stderr } = spawnSync(compiler, ['-w', ...flags, '-fsyntax-only', '-x', 'c', '-'], {
    input,
    encoding: 'utf8',
  });
  expect(status, stderr.slice(0, 2000)).toBe(0);
}
