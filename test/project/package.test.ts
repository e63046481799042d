import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { git } from '../github/workflow-run.js';
import { bundleFolder, projectRoot } from '../support/bundle.js';
import { scratchFolder } from '../support/scratch.js';

const read = (name: string) => readFileSync(join(bundleFolder(), name), 'utf8');

function npm(cwd: string, ...command: string[]) {
  // `npm test` hands this project's settings down, and a user has none of them.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_/i.test(name)));
  const flags = ['--offline', '--no-audit', '--silent', `--cache=${scratchFolder()}`];
  return execFileSync('npm', [...command, ...flags], { cwd, env, encoding: 'utf8' }).trim();
}

/** The project as a clone would have it, with a current bundle. */
function release() {
  const folder = scratchFolder();
  for (const name of ['package.json', 'package-lock.json', '.gitignore'])
    cpSync(join(projectRoot, name), join(folder, name));
  cpSync(bundleFolder(), join(folder, 'dist'), { recursive: true });
  return folder;
}

/** A user's project with the package installed from `source`. */
function install(source: string) {
  const cwd = scratchFolder({ 'package.json': '{}' });
  npm(cwd, 'install', source);
  expect(readdirSync(join(cwd, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual(['threadproof']);
  return cwd;
}

const CLIENT = `\
import { verify } from 'threadproof';
const report = await verify({ paths: ['examples/pool.c'], hazards: 'off' });
console.log(report.assertions.map((assertion) => assertion.verdict).join());
`;

describe('installed from npm pack', () => {
  let cwd: string;
  const run = (...command: string[]) => spawnSync(command[0], command.slice(1), { cwd, encoding: 'utf8' });

  beforeAll(() => {
    const folder = release();
    cwd = install(join(folder, npm(folder, 'pack')));
    cpSync(join(projectRoot, 'examples'), join(cwd, 'examples'), { recursive: true });
  });

  test('the command works', () => {
    const { status, stdout } = run('node_modules/.bin/threadproof', 'examples');
    expect(stdout).toMatch(/^examples\/tickets\.c:\d+:\d+: error: /);
    expect(stdout).toContain('6 assertions: 5 proved, 1 violated, 0 unproved, 0 unreachable');
    expect(status).toBe(1);
  });

  test('the library works', () => {
    expect(run(process.execPath, '--input-type=module', '--eval', CLIENT).stdout).toBe('proved,proved,proved\n');
  });

  test("a program written against the first release compiles, without Node's types", () => {
    cpSync(join(import.meta.dirname, 'released-client.mts'), join(cwd, 'client.mts'));
    const flags = ['--noEmit', '--strict', '--skipDefaultLibCheck', '--module', 'nodenext'];
    const { stdout, status } = run(join(projectRoot, 'node_modules/.bin/tsc'), ...flags, 'client.mts');
    expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
  });

  test('it is the same as from a git URL', () => {
    const folder = release();
    git(folder, 'init');
    git(folder, 'add', '--all');
    git(folder, 'commit', '--message=Release');
    const other = install(`git+file://${folder}`);
    // git also compares the permission to execute.
    expect(git(cwd, 'diff', '--no-index', 'node_modules/threadproof', join(other, 'node_modules/threadproof'))).toBe(
      '',
    );
    expect(existsSync(join(other, 'node_modules/.bin/threadproof'))).toBe(true);
  });
});

describe('the bundle', () => {
  test('names no path of the machine that built it', () => {
    const names = readdirSync(bundleFolder(), { recursive: true }).filter((name) => /\.(c?js|ts|txt)$/.test(name));
    expect(names).toContain('worker.cjs');
    expect(names.filter((name) => read(name).includes(`${projectRoot}/`))).toEqual([]);
  });

  test("keeps GitHub's libraries, which are slow to load, to the action", () => {
    const entries = ['action.js', 'cli.js', 'index.js', 'worker.cjs'];
    expect(entries.filter((name) => /GITHUB_OUTPUT|octokit/.test(read(name)))).toEqual(['action.js']);
  });

  test('keeps the licences of what it holds', () => {
    expect(read('licenses/action.txt')).toMatch(/@actions\/core\nMIT.*@octokit\/core\nMIT.*undici\nMIT/s);
    expect(read('licenses/cli.txt')).toContain('picomatch\nMIT');
    expect(existsSync(join(bundleFolder(), 'licenses/tree-sitter-c.txt'))).toBe(true);
  });
});
