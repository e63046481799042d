import { expect, test } from 'vitest';
import { chooseAnnotations } from '../../src/github/annotations.js';
import { openRepository } from '../../src/report/repository.js';
import { DEFAULT_POLICY } from '../../src/report/severity.js';
import * as sample from '../report/samples.js';
import { scratchFolder } from '../support/scratch.js';

const { comparisonOf, newlyViolated, lostProof, unchanged, unproved, violated, store } = sample;
const repository = openRepository(scratchFolder(sample.sources));
const places = (report, failOn = 'regressed', hazards = 'warn') =>
  chooseAnnotations(report, { failOn, hazards, all: false }, repository).map(
    ({ level, file, line }) => `${level} ${file}:${line}`,
  );

test('a regression is annotated at the assertion and at its cause, as an error if it fails the gate', () => {
  expect(places(comparisonOf([lostProof]))).toEqual(['error src/watch.c:2', 'error src/fill.c:1']);
  expect(places(comparisonOf([lostProof]), 'violated')).toEqual(['warning src/watch.c:2', 'warning src/fill.c:1']);
});

test('a line that breaks several assertions gets one annotation that names them all', () => {
  const report = comparisonOf([newlyViolated, { ...newlyViolated, line: 9 }]);
  const atCause = chooseAnnotations(report, DEFAULT_POLICY, repository).filter(({ file }) => file === store.file);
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

test('a hazard is an error only with hazards: fail, and is annotated only if it is shown or has lost its proof', () => {
  const hazards = [
    sample.newRace,
    { ...sample.lostRace, line: 2 },
    { ...sample.openRace, base: 'absent', change: 'new' },
  ];
  const report = comparisonOf([], { hazards: [...hazards, unchanged(sample.race)] });
  expect(places(report)).toEqual(['warning src/fill.c:1', 'warning src/fill.c:2']);
  expect(places(report, 'regressed', 'fail')).toEqual(['error src/fill.c:1', 'error src/fill.c:2']);
});

test('an identifier keeps its case', () => {
  const reason = { ...unproved.reason, message: 'reading->level may read 0' };
  const [{ message }] = chooseAnnotations(comparisonOf([{ ...lostProof, reason }]), DEFAULT_POLICY, repository);
  expect(message).toContain('reading->level');
});
