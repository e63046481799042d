import { expect, test } from 'vitest';
import { chooseAnnotations } from '../../src/github/annotations.js';
import { openRepository } from '../../src/report/repository.js';
import * as sample from '../report/samples.js';
import { scratchFolder } from '../support/scratch.js';

const { comparisonOf, newlyViolated, lostProof, unchanged, unproved, violated, store } = sample;
const repository = openRepository(scratchFolder(sample.sources));
const places = (report, failOn = 'regressed') =>
  chooseAnnotations(report, failOn, repository).map(({ level, file, line }) => `${level} ${file}:${line}`);

test('a regression is annotated at the assertion and at its cause, as an error if it fails the gate', () => {
  expect(places(comparisonOf([lostProof]))).toEqual(['error src/watch.c:2', 'error src/fill.c:1']);
  expect(places(comparisonOf([lostProof]), 'violated')).toEqual(['warning src/watch.c:2', 'warning src/fill.c:1']);
});

test('a line that breaks several assertions gets one annotation that names them all', () => {
  const report = comparisonOf([newlyViolated, { ...newlyViolated, line: 9 }]);
  const atCause = chooseAnnotations(report, 'regressed', repository).filter(({ file }) => file === store.file);
  expect(atCause.map(({ message }) => message)).toEqual([expect.stringMatching(/watch\.c:2.*watch\.c:9/s)]);
});

test('an assertion that is its own cause is annotated once', () => {
  const causes = [{ file: 'src/watch.c', line: 2, column: 1, message: 'changed' }];
  expect(places(comparisonOf([{ ...newlyViolated, causes }]))).toEqual(['error src/watch.c:2']);
});

test('only news is annotated, unless the gate fails on more', () => {
  const old = [unchanged(unproved), unchanged(violated), { ...newlyViolated, ignored: 'known' }];
  expect(places(comparisonOf(old))).toEqual([]);
  expect(places(comparisonOf(old), 'violated')).toEqual(['error src/watch.c:2']);
  const added = [unproved, sample.timedOut].map((result) => ({ ...result, base: 'absent', change: 'new' }));
  expect(places(comparisonOf(added))).toEqual(['notice src/watch.c:2']);
});

test("the most severe fill the runner's room, and many causes do not crowd out an assertion", () => {
  const causes = Array.from({ length: 30 }, (_, index) => ({ ...store, line: index + 1, message: 'changed' }));
  const lost = Array.from({ length: 30 }, (_, index) => ({ ...lostProof, line: 100 + index, causes: [] }));
  const chosen = places(comparisonOf([...lost, { ...newlyViolated, causes }]));
  expect(chosen).toHaveLength(9);
  expect(chosen.slice(0, 3)).toEqual(['error src/watch.c:2', 'error src/fill.c:1', 'error src/watch.c:100']);
});
