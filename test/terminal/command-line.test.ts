import { readFileSync } from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { HELP, parseCommandLine } from '../../src/terminal/command-line.js';
import { progressLine } from '../../src/terminal/progress.js';
import { completeOptions } from '../../src/verify/options/options.js';
import { VERSION } from '../../src/version.js';

function optionsOf(line: string) {
  const command = parseCommandLine(line.split(' '));
  return completeOptions(command.kind === 'verify' ? command.options : {});
}

describe('the command line', () => {
  it('fills the options', () => {
    const line =
      'a.c --base=-x --exclude p src --exclude q --shard 2/3 --jobs 1 --jobs 4 --explain C:/a.c:7:3 -- -DX --help';
    expect(optionsOf(line)).toMatchObject({
      paths: ['a.c', 'src'],
      base: '-x',
      exclude: ['p', 'q'],
      shard: { index: 2, count: 3 },
      jobs: 4,
      explain: { file: 'C:/a.c', line: 7 },
      compilerFlags: ['-DX', '--help'],
      failOn: 'regressed',
      analysis: 'full',
      domain: 'auto',
      timeout: 600,
      hazards: 'warn',
      runs: [],
      all: false,
    });
  });

  it("takes a program's own options as the value of --run", () => {
    expect(parseCommandLine(['--run', '--fast -n2', '--all', 'src', '--run', '', '--hazards', 'fail'])).toMatchObject({
      options: { runs: ['--fast -n2', ''], all: true, paths: ['src'], hazards: 'fail' },
    });
  });

  it.each([
    ['--formt json', 'Did you mean --format?'],
    ['-DX=1', 'Compiler flags go after --'],
    ['--base', '--base needs a value'],
    ['--base --format json', '--base needs a value'],
    ['--format xml', 'text, json, sarif'],
    ['--fail-on always', 'regressed, violated, unproved, never'],
    ['--hazards on', 'warn, off, fail'],
    ['--run', '--run needs a value'],
    ['--all=false', 'takes no value'],
    ['--jobs 0', 'from 1 up'],
    ['--timeout soon', 'number of seconds'],
    ['--timeout 0', 'above 0'],
    ['--shard 3/2', 'I from 1 to N'],
    ['--explain a.c', 'FILE:LINE'],
    ['--assert-function a,b', 'one C identifier'],
    ['--assert-function a --assume-function a', 'Keep one'],
  ])('refuses %s', (line, message) => {
    expect(() => optionsOf(line)).toThrow(message);
  });

  it('has each of its options in the manual', () => {
    const manual = readFileSync('docs/options.md', 'utf8');
    expect(HELP.match(/(?<=^ {2})--[\w-]+/gm)?.filter((flag) => !manual.includes(`\`${flag}`))).toEqual([]);
  });

  it("has the package's version", () => {
    expect(VERSION).toBe(JSON.parse(readFileSync('package.json', 'utf8')).version);
  });
});

it.each([true, false])('shows progress only on a terminal (%s)', (isTTY) => {
  vi.stubEnv('TERM', 'xterm');
  const write = vi.fn();
  const stream = { isTTY, write };
  progressLine(stream as unknown as NodeJS.WriteStream).show({ stage: 'reading', done: 1, total: 2 });
  expect(write.mock.calls.join().includes('1 of 2')).toBe(isTTY);
});
