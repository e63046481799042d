import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { projectRoot } from '../support/bundle.js';
import { scratchFolder } from '../support/scratch.js';
import { bystander } from './projects.js';
import { Origin, placesIn, runAction } from './workflow-run.js';

const program = (body: string, declarations = '') =>
  `#include <assert.h>\n${declarations}\nint main(void) { ${body} }\n`;
const origin = new Origin({
  ...bystander,
  'my code/flag.c': program('assert(SIZE == 3); check(sizeof NAME == 4);', 'void check(int);'),
  'open/unknown.c': program('assert(sense() == 1);', 'int sense(void);'),
  'open/wrong.c': program('assert(size == 1);', 'int size;'),
});
const push = origin.push({});

test('inputs reach the analysis, and files go where they are asked for', async () => {
  const workspace = origin.checkOut(push.sha);
  const inputs = {
    paths: 'my code\n\ntool.c open',
    exclude: 'open/wrong.c\n**/unknown.c',
    'compiler-flags': `-DSIZE=3 # a comment\n-DNAME='"a b"'`,
    'check-function': 'check, verify',
    format: 'json',
    output: 'out/report.json',
    'sarif-file': 'out/results.sarif',
    upload: 'False',
  };
  const run = await runAction(workspace, push, { inputs });
  expect(run, run.log).toMatchObject({
    status: 0,
    requests: [],
    outputs: { proved: '3', violated: '0', unproved: '0' },
  });
  expect(run.outputs['sarif-file']).toBe(join(workspace, 'out/results.sarif'));
  expect(JSON.parse(readFileSync(join(workspace, 'out/report.json'), 'utf8')).assertions).toHaveLength(3);
});

test.each([
  ['', ['error open/wrong.c:3', 'note open/unknown.c:3']],
  ['false', ['error open/wrong.c:3']],
])('upload-unproved: "%s"', async (value, places) => {
  const run = await origin.run(push, { inputs: { paths: 'open', 'upload-unproved': value } });
  expect(placesIn(run.uploads[0].sarif)).toEqual(places);
  expect(run.outputs.unproved).toBe('1');
});

test('the shards of the example workflow have a category each, and together find everything', async () => {
  const { strategy } = parse(readFileSync(join(projectRoot, 'examples/shards.yml'), 'utf8')).jobs.verify;
  const logs = [];
  for (const shard of ['', ...strategy.matrix.shard]) {
    logs.push((await origin.run(push, { inputs: { shard, exclude: 'my code/**' } })).uploads[0].sarif);
  }
  expect(logs.map((log) => log.runs[0].automationDetails.id)).toEqual([
    'threadproof/',
    'threadproof/shard-1-of-3/',
    'threadproof/shard-2-of-3/',
    'threadproof/shard-3-of-3/',
  ]);
  const [whole, ...shards] = logs.map(placesIn);
  expect(shards.flat().sort()).toEqual(whole);
});

test.each([
  [{ 'fail-on': 'always' }, /fail-on cannot be 'always'/],
  [{ upload: 'maybe' }, /upload cannot be 'maybe'/],
  [{ paths: 'nowhere' }, /nowhere/],
  [{ base: '--no-such-branch' }, /'--no-such-branch', which is not in the checkout/],
  [{ 'compiler-flags': '-DA=1; ls' }, /bare ';'/],
  [{ paths: 'tool.c', 'sarif-file': 'tool.c/out.sarif' }, /Cannot write/],
])('%j gets one clear error', async (inputs, message) => {
  const run = await origin.run(push, { inputs });
  expect(run.commands).toMatchObject([{ name: 'error', message: expect.stringMatching(message) }]);
  expect([run.status, run.requests]).toEqual([2, []]);
  expect(run.log).not.toContain('action.js');
});

test('with no token, no git and no event, the action still gives its verdict', async () => {
  const run = await runAction(scratchFolder(bystander), { name: '', ref: '', sha: '' }, { inputs: { token: '' } });
  expect(run, run.log).toMatchObject({ status: 0, outputs: { proved: '1' }, requests: [] });
});
