import { expect, test } from 'vitest';
import { SARIF_ID } from '../support/github-stand-in.js';
import { sarifErrors } from '../support/sarif-validator.js';
import { edit, handOver, project, swappedStores, withAtomics, withMutex } from './projects.js';
import { git, Origin, placeOf, placesIn, runAction } from './workflow-run.js';

function review(files, change, step = {}) {
  const origin = new Origin(files);
  return origin.run(origin.pullRequest(change), step);
}

test('two swapped stores in one file break an assertion in another', async () => {
  const origin = new Origin(project);
  const pull = origin.pullRequest(swappedStores);
  const workspace = origin.checkOut(pull.sha);
  const run = await runAction(workspace, pull, { inputs: { jobs: '' } });

  expect(run.status, run.log).toBe(1);
  expect(run.annotated.slice(0, 2)).toEqual(['error watch.c:6', expect.stringMatching(/^error fill\.c:[45]$/)]);
  expect(run.outputs).toMatchObject({
    proved: '0',
    violated: '1',
    unproved: '0',
    unreachable: '0',
    'sarif-id': SARIF_ID,
  });
  expect(run.summary).toMatch(/^## ❌ This change breaks 1 assertion\./);
  expect(run.summary).toContain(`/owner/project/blob/${pull.sha}/watch.c#L6)`);
  expect(run.uploads).toEqual([{ ref: 'refs/pull/7/merge', commit: pull.sha, sarif: run.sarif }]);
  expect(placesIn(run.sarif)).toEqual(['error watch.c:6']);
  const [{ relatedLocations, codeFlows }] = run.sarif.runs[0].results;
  expect(relatedLocations.map(placeOf)).toContainEqual(expect.stringMatching(/^fill\.c:[45]$/));
  expect(placeOf(codeFlows[0].threadFlows[0].locations.at(-1).location)).toBe('watch.c:6');
  expect(sarifErrors(run.sarif)).toEqual([]);
  expect(git(workspace, 'status', '--porcelain')).toBe('');
});

const noLock = edit(
  withMutex,
  'fill.c',
  ['  pthread_mutex_lock(&lock);\n', ''],
  ['  pthread_mutex_unlock(&lock);\n', ''],
);

test.each([
  ['a deleted lock', withMutex, noLock, 'fill.c:4'],
  ['a weakened atomic', withAtomics, edit(withAtomics, 'fill.c', ['_release', '_relaxed']), 'fill.c:5'],
  ["a header's constant", handOver, edit(handOver, 'shared.h', ['40', '41']), 'shared.h:1'],
])('%s fails the job, with an annotation at the change', async (_, files, change, place) => {
  const run = await review(files, change);
  expect(run.status, run.log).toBe(1);
  expect(run.annotated).toEqual(expect.arrayContaining(['error watch.c:6', `error ${place}`]));
});

test.each([
  ['mutex', withMutex],
  ['atomics', withAtomics],
])('a harmless refactoring of the code with %s passes', async (_, files) => {
  const helper = '/* The level to fill to. */\nstatic int full(void) { return LEVEL; }\nvoid *fill(';
  const moved = edit(files, 'fill.c', ['  level = LEVEL;', '  level = full();'], ['void *fill(', helper])['fill.c'];
  const run = await review(files, { 'fill.c': null, 'filling.c': moved });
  expect(run.status, run.log).toBe(0);
  expect(run.annotated).toEqual([]);
  expect(run.uploads.map(({ sarif }) => placesIn(sarif))).toEqual([[]]);
});

test('a comment takes a regression out of the gate and the upload, and the summary counts it', async () => {
  const accepted = edit(project, 'watch.c', ['40);', '40); // threadproof-ignore: on purpose']);
  const run = await review(project, { ...swappedStores, ...accepted });
  expect([run.status, run.annotated, placesIn(run.uploads[0].sarif)]).toEqual([0, [], []]);
  expect(run.summary).toMatch(/Ignored by a comment \(1\).*on purpose/s);
});

test('a pull request with no change to C passes, and still uploads so that old alerts close', async () => {
  const notes = Object.fromEntries(Array.from({ length: 3500 }, (_, index) => [`notes/${index}.txt`, '']));
  const run = await review({ ...project, ...swappedStores }, notes);
  expect([run.status, run.uploads.map(({ sarif }) => placesIn(sarif))]).toEqual([0, [[]]]);
  expect(run.summary).toContain('touches no assertion');
});

test('a regression is found among thousands of changed files', async () => {
  const notes = Object.fromEntries(Array.from({ length: 3500 }, (_, index) => [`a/${index}.txt`, '']));
  expect((await review(project, { ...notes, ...swappedStores })).annotated).toContain('error watch.c:6');
});

test('a file that cannot be analysed gets a result of its own, and loses no other', async () => {
  const run = await review(project, { ...swappedStores, 'tool.c': '#include "missing.h"\nint main(void) {}\n' });
  expect(placesIn(run.uploads[0].sarif)).toEqual(['error watch.c:6', 'warning tool.c:1']);
  expect(run.annotated).toContain('warning tool.c:1');
  expect(run.summary).toMatch(/could not be analysed.*tool\.c.*missing\.h/s);
});
