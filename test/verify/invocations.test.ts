import { expect, test } from 'vitest';
import { readInvocations } from '../../src/verify/options/invocations.js';
import { Scope } from '../../src/verify/sources/scope.js';
import { TestProject } from '../support/project.js';

const outside = new TestProject({ secret: 'secret' });
const project = new TestProject({
  '.git/config': 'token',
  'in put.txt': 'text',
  'data/a.conf': 'conf',
  'data/alias': { link: 'a.conf' },
  large: new Uint8Array(17 * 2 ** 20),
  leak: { link: outside.path('secret') },
  door: { link: outside.root },
});

function read(run: string) {
  const [invocation] = readInvocations([run], new Scope({ cwd: project.root, paths: ['.'], exclude: [] }));
  const files = [...invocation.files].map(([name, bytes]) => [name, Buffer.from(bytes).toString()]);
  return { ...invocation, files: Object.fromEntries(files) };
}

test.each([
  ['', []],
  [`-n 2 'a b' "c \\"d\\" \\n" e\\ f '' '<'`, ['-n', '2', 'a b', 'c "d" \\n', 'e f', '', '<']],
  ['$HOME "$(id)" * ~ #1 `id`', ['$HOME', '$(id)', '*', '~', '#1', '`id`']],
])('%s is split and not expanded', (run, words) => {
  expect(read(run)).toEqual({ arguments: words, input: undefined, files: {} });
});

test('the input and the files that arguments name are read', () => {
  expect(read(`--config=data/a.conf <'in put.txt' ./data/alias data new.txt`)).toEqual({
    arguments: ['--config=data/a.conf', './data/alias', 'data', 'new.txt'],
    input: 'in put.txt',
    files: { 'in put.txt': 'text', 'data/a.conf': 'conf', './data/alias': 'conf' },
  });
});

test.each(['leak', 'door/secret', outside.path('secret'), '.git/config'])('%s is never read', (name) => {
  expect(read(name).files).toEqual({});
  expect(() => read(`< ${name}`)).toThrow('not a regular file of the repository');
});

test.each([
  ['< missing', 'does not exist'],
  ['< data', 'not a regular file'],
  ['large', 'over 16 MiB'],
  ['-c <', "no file follows '<'"],
  ['< data/a.conf < data/a.conf', 'two inputs'],
  ['-c > out', "'>' means nothing"],
  ["'a b", 'quote is not closed'],
])('%s is refused', (run, message) => {
  expect(() => read(run)).toThrow(message);
});
