import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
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

const SOURCES = {
  'npm pack': (folder: string) => join(folder, npm(folder, 'pack')),
  'a git URL': (folder: string) => {
    git(folder, 'init');
    git(folder, 'add', '--all');
    git(folder, 'commit', '--message=Release');
    return `git+file://${folder}`;
  },
};

const CLIENT = `\
import { verify } from 'threadproof';
const report = await verify({ paths: ['examples/pool.c'] });
// @ts-expect-error: the report is typed.
report.missing;
console.log(report.assertions.map((assertion) => assertion.verdict).join());
`;

test.each(Object.entries(SOURCES))('installed from %s, the command and the library work', (_, sourceOf) => {
  const cwd = scratchFolder({ 'package.json': '{}', 'client.mjs': CLIENT, 'typed.mts': CLIENT });
  cpSync(join(projectRoot, 'examples'), join(cwd, 'examples'), { recursive: true });
  npm(cwd, 'install', sourceOf(release()));
  expect(readdirSync(join(cwd, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual(['threadproof']);

  const run = (...command: string[]) => spawnSync(command[0], command.slice(1), { cwd, encoding: 'utf8' });
  const { status, stdout } = run('node_modules/.bin/threadproof', 'examples');
  expect(stdout).toMatch(/^examples\/tickets\.c:\d+:\d+: error: /);
  expect(stdout).toContain('6 assertions: 5 proved, 1 violated, 0 unproved, 0 unreachable');
  expect(status).toBe(1);
  expect(run(process.execPath, 'client.mjs').stdout).toBe('proved,proved,proved\n');
  const tsc = join(projectRoot, 'node_modules/.bin/tsc');
  expect(run(tsc, '--noEmit', '--strict', '--module', 'nodenext', 'typed.mts')).toMatchObject({
    stdout: '',
    status: 0,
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
