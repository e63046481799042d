import { stripVTControlCharacters } from 'node:util';
import { expect, test } from 'vitest';
import { render } from '../../src/report/render.js';
import { DEFAULT_POLICY } from '../../src/report/severity.js';
import * as sample from './samples.js';

const { reportOf, comparisonOf, proved, unproved, violated, store } = sample;
const text = (report, { colour = false, ...policy } = {}) =>
  render(report, 'text', { cwd: '.', colour, policy: { ...DEFAULT_POLICY, ...policy } });

test('a violation reads like a compiler error, with a column for each thread that acts', () => {
  expect(text(reportOf([proved, sample.unreachable, violated]))).toBe(`\
src/watch.c:2:3: error: assertion 'level == 40' in watch is violated
    2 |   assert(level == 40);
      |   ^
  It fails on this schedule:
    fill             | watch          | at
    writes ready = 1 |                | src/fill.c:1   ready = 1;
                     | reads ready: 1 | src/watch.c:1  if (ready)
                     | fails          | src/watch.c:2  assert(level == 40);

3 assertions: 1 proved, 1 violated, 0 unproved, 1 unreachable
`);
});

test('an unproved assertion has its reason, ranges and places, and each kind of reason has its help once', () => {
  const output = text(reportOf([unproved, unproved]));
  expect(output).toContain('  reason: `level` may be 0 [interference]\n  value of level: 0..40\n');
  expect(output).toContain('src/fill.c:1:1: note: may read this store\n    1 | ready = 1;\n');
  expect(output.match(/^help: /gm)).toHaveLength(1);
});

test('a comparison names the cause and counts each kind of change', () => {
  const comparison = { commit: 'abc', changedFiles: [], removed: 2 };
  const output = text(comparisonOf([sample.lostProof, sample.unchanged(proved)], { comparison }));
  expect(output).toContain("warning: assertion 'level == 40' in watch lost its proof");
  expect(output).toContain('src/fill.c:1:1: note: this line changed');
  expect(output).toContain('Since abc: 1 lost its proof, 1 unchanged, 2 removed');
});

test('what was unproved before the change takes one line, after the news', () => {
  const output = text(comparisonOf([sample.unchanged(unproved), sample.lostProof]));
  expect(output).toMatch(/^src.* lost its proof\n/);
  expect(output).toContain(
    "\n\nsrc/watch.c:2:3: note: assertion 'level == 40' in watch is still unproved [interference]\n\n",
  );
});

test('an edited assertion is shown in full though its verdict stays', () => {
  const output = text(comparisonOf([{ ...sample.unchanged(unproved), baseCondition: 'level == 41' }]));
  expect(output).toContain("warning: assertion 'level == 40' in watch is edited and unproved\n    2 |");
});

test('an ignored assertion takes one line and is counted', () => {
  expect(text(reportOf([{ ...violated, ignored: 'known' }]))).toBe(`\
src/watch.c:2:3: note: assertion 'level == 40' in watch is violated (ignored: known)

1 assertion: 0 proved, 1 violated, 0 unproved, 0 unreachable (1 ignored)
`);
});

test('an explanation shows the ranges, slice, stores and assumptions of a proof', () => {
  const load = { ...proved, message: 'reads level' };
  const loads = [{ load, mayRead: [{ ...store, message: '40' }], ruledOut: [{ ...store, message: 'overwritten' }] }];
  const explanation = { slice: [store], loads, assumptions: ['No overflow.'] };
  expect(text(reportOf([{ ...proved, ranges: [{ name: 'level', values: '40' }], explanation }]))).toContain(`\
  value of level: 40
  It depends on these lines:
    src/fill.c:1  ready = 1;
  What its loads may read:
    src/watch.c:2: reads level
      may read  src/fill.c:1  40
      never     src/fill.c:1  overwritten
  It assumes:
    - No overflow.
`);
});

test('files that were not analysed are listed and counted', () => {
  const problems = [
    { file: 'a.c', line: 3, message: 'no a.h' },
    { file: 'b.c', message: 'no b.h', preexisting: true as const },
  ];
  expect(text(reportOf([], { problems }))).toBe(`\
a.c:3: error: not analysed: no a.h
b.c: note: not analysed, as at the base: no b.h

0 assertions
2 files could not be analysed
`);
});

test.each([
  ['tabs', '\t\tx;\t', 0],
  ['wide characters', '/* 行列 */ ', 2],
  ['a very long line', 'x++; '.repeat(500), 0],
])('the caret is under the assertion after %s', (_, before, extraCells) => {
  const result = { ...unproved, source: `${before}assert(level == 40);`, column: before.length + 1 };
  const [, source, caret] = text(reportOf([result])).split('\n');
  expect(caret.indexOf('^')).toBe(source.indexOf('assert') + extraCells);
  expect(source.length).toBeLessThan(200);
});

test('colour adds nothing but colour', () => {
  const report = comparisonOf([sample.newlyViolated, sample.lostProof]);
  expect(text(report, { colour: true })).not.toBe(text(report));
  expect(stripVTControlCharacters(text(report, { colour: true }))).toBe(text(report));
});

test('source text cannot steer the terminal', () => {
  const output = text(sample.filledWith('a\x1b[2J\r\x9b\u202eb'));
  expect(output.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
});

test('JSON is the report itself', () => {
  const report = comparisonOf([sample.newlyViolated]);
  expect(JSON.parse(render(report, 'json', { cwd: '.', colour: true }))).toEqual(report);
});

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index + 1));
const onLibevent = (line) => ({
  ...unproved,
  line,
  reason: { kind: 'unknown-function', message: 'depends on what `event_add` returns', places: [], missing: 'libevent' },
});

test('a hazard shows its places and its schedule, and the report says what it covers', () => {
  expect(text(reportOf([], { hazards: [sample.race, sample.openRace], coverage: sample.coverage }))).toBe(`\
src/fill.c:1:1: warning: data race on 'ready' in fill: written here, holding no lock [data-race]
    1 | ready = 1;
      | ^
src/watch.c:1:5: note: read here, holding lock
    1 | if (ready)
      |     ^
  It happens on this schedule:
    fill             | watch          | at
    writes ready = 1 |                | src/fill.c:1   ready = 1;
                     | reads ready: 1 | src/watch.c:1  if (ready)

What the checks for hazards cover:
  Proved free of data races: 8 of 10 lines with shared memory.
  Proved free of lock cycles: 2 of 2 lines with a call on a lock.
  Lost wake-ups, other endless waits and uses after free are only searched for.
  The search reached 3 of 4 synchronisation calls; arguments given by \`--run\` may take it further.
  It could not go on at:
    src/fill.c:1: calls \`accept\`

help: To mend a data race [data-race]
  Hold one lock around both accesses, or make the object \`_Atomic\`. \`volatile\` orders nothing.

note: Hazards fail a run only with \`--hazards fail\`.

Hazards: 1 data race found, 1 neither found nor ruled out
0 assertions
`);
});

test.each([
  [sample.race, { hazards: 'fail' }, "error: data race on 'ready' in fill:"],
  [sample.newRace, {}, "warning: new data race on 'ready' in fill:"],
  [sample.lostRace, {}, "warning: data race on 'ready' in fill is no longer ruled out:"],
  [sample.unchanged(sample.race), {}, "note: data race on 'ready' in fill, as at the base, with src/watch.c:1"],
  [sample.openRace, { hazards: 'fail', failOn: 'unproved' }, "warning: data race on 'ready' in fill is not ruled out"],
])('the title of a hazard, %#', (hazard, policy, title) => {
  expect(text(reportOf([], { hazards: [hazard] }), policy)).toContain(`src/fill.c:1:1: ${title}`);
});

test('the worst of reports is short, and starts with what could not be read', () => {
  const missing = "in util.h:1: cannot find the header 'config.h'";
  const kinds = ['caller', 'allocation', 'budget', 'imprecise', 'timeout', 'crashed', 'unmodelled', 'interference'];
  const report = reportOf(
    [
      ...times(97, onLibevent),
      ...times(80, (n) => ({ ...unproved, reason: { ...unproved.reason, kind: kinds[n % 8] } })),
      proved,
    ],
    {
      problems: [{ file: 'odd.c', message: 'odd' }, ...times(44, (n) => ({ file: `${n}.c`, message: missing }))],
      build: { system: 'autotools', commands: ['./configure', 'bear -- make'] },
      hazards: times(200, (line) => ({ ...sample.race, line })),
      coverage: sample.coverage,
    },
  );
  const output = text(report);
  expect(output.split('\n').length).toBeLessThanOrEqual(150);
  expect(output.match(/config\.h/g)).toHaveLength(1);
  expect(output).toMatch(
    /^1\.c: error.*43 more files.*odd\.c.*- run: \|\n +\.\/configure\n.*data race.*Proved: 1 of 178.*97 depend on libevent, whose source is not here/s,
  );
  const all = text(report, { all: true });
  expect([all.match(/ (is unproved|was not checked)$/gm).length, all.match(/on this schedule/g).length]).toEqual([
    177, 200,
  ]);
  expect(all).toContain('44.c');
});

test('whatever fails the gate is listed', () => {
  const report = reportOf([...times(40, (line) => ({ ...violated, line })), ...times(40, onLibevent)]);
  const count = (policy, pattern) => text(report, policy).match(pattern)?.length ?? 0;
  expect([count({}, /on this schedule/g), count({}, / is unproved/g)]).toEqual([40, 0]);
  expect(count({ failOn: 'unproved' }, / is unproved/g)).toBe(40);
});

test("the product's own code comes before its tests", () => {
  expect(text(reportOf([{ ...violated, file: 'bench/a.c' }, violated]))).toMatch(/^src\/watch\.c.*\nbench\/a\.c/s);
});
