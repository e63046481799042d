import { createHash } from 'node:crypto';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { lineHashes } from '../../src/report/sarif/line-hash.js';
import { renderSarif } from '../../src/report/sarif.js';
import { DEFAULT_POLICY } from '../../src/report/severity.js';
import { sarifErrors, withReferenceHashes } from '../support/sarif-validator.js';
import { scratchFolder } from '../support/scratch.js';
import * as sample from './samples.js';

const { reportOf, comparisonOf, proved, unproved, violated, store } = sample;
const cwd = scratchFolder({ ...sample.sources, '.git/HEAD': '' });
const logOf = (report, options = {}) => JSON.parse(renderSarif(report, { cwd, ...options }).text);
const resultsOf = (report, options = {}) => logOf(report, options).runs[0].results;
const uriOf = (location) => location.physicalLocation.artifactLocation.uri;
const problems = [{ file: 'src/gone.c', message: 'no such file' }];

test("logs with every kind of result, with none and with awkward text meet the schema and GitHub's rules", () => {
  const reports = [
    comparisonOf([sample.newlyViolated, sample.lostProof, sample.timedOut], {
      problems,
      hazards: [sample.newRace, sample.lostRace],
    }),
    reportOf([]),
    sample.filledWith('é f[i](0) {0} 100% #?:\\'),
  ];
  expect(sarifErrors(...reports.map((report) => logOf(report, { category: 'threadproof' })))).toEqual([]);
});

test('the validator can object', () => {
  const log = logOf(reportOf([violated]));
  delete log.runs[0].results[0].locations;
  expect(sarifErrors(logOf(reportOf([])), log).join()).toContain('GH1001');
  log.runs[0].columnKind = 'bytes';
  expect(sarifErrors(log).join()).toContain('columnKind');
});

test('only findings and unread files are results, most severe first', () => {
  const assertions = [proved, sample.unreachable, unproved, sample.lostProof, violated, { ...violated, ignored: '' }];
  expect(resultsOf(reportOf(assertions, { problems })).map(({ level, ruleId }) => `${level} ${ruleId}`)).toEqual([
    'error threadproof/assertion',
    'warning threadproof/not-analysed',
    'warning threadproof/assertion',
    'note threadproof/assertion',
  ]);
});

test('a schedule is one flow that names the thread of each step', () => {
  const [{ codeFlows }] = resultsOf(reportOf([violated]));
  expect(codeFlows[0].threadFlows.map((flow) => flow.locations.map(({ location }) => location.message.text))).toEqual([
    ['fill: writes ready = 1', 'watch: reads ready: 1', 'watch: fails'],
  ]);
});

test('related locations are distinct, and the message links to each', () => {
  const [{ message, relatedLocations }] = resultsOf(comparisonOf([sample.lostProof]));
  expect(relatedLocations.map((location) => [location.id, uriOf(location)])).toEqual([[1, 'src/fill.c']]);
  expect(message.text).toContain('[src/fill.c:1](1): this line changed; may read this store');
});

test('a condition cannot become a link or a placeholder', () => {
  const [{ message }] = resultsOf(reportOf([{ ...violated, condition: 'f[i](0) == (T){0}' }]));
  expect(message.text).toContain(String.raw`f\[i\](0) == (T){{0}}`);
});

test('URIs start at the top of the repository, are encoded, and follow links', () => {
  const root = scratchFolder({ '.git/HEAD': '', 'lib/my café.c': 'assert(x);\n', 'app/main.c': '' });
  symlinkSync('../lib', join(root, 'app/vendor'));
  const report = reportOf([{ ...unproved, file: 'vendor/my café.c' }]);
  expect(uriOf(resultsOf(report, { cwd: join(root, 'app') })[0].locations[0])).toBe('lib/my%20caf%C3%A9.c');
});

test('places outside the repository are not linked', () => {
  const causes = [{ ...store, file: '../outside.h', message: 'changed' }];
  expect(resultsOf(comparisonOf([{ ...sample.newlyViolated, causes }]))[0].relatedLocations).toBeUndefined();
});

test.each(['mine', 'mine/'])('the category %s ends with one slash', (category) => {
  expect(logOf(reportOf([]), { category }).runs[0].automationDetails.id).toBe('mine/');
});

test('too many results are cut by severity, and the log says so', () => {
  const report = reportOf([unproved, sample.lostProof, unproved, violated]);
  const { text, warning } = renderSarif(report, { cwd, limits: { results: 2, gzippedBytes: 1e6 } });
  const [run] = JSON.parse(text).runs;
  expect(run.results.map(({ level }) => level)).toEqual(['error', 'warning']);
  expect(warning).toContain('2 results');
  expect(run.invocations[0].toolExecutionNotifications[0].message.text).toBe(warning);
});

test('too many bytes are cut by severity', () => {
  const noise = (index) => createHash('sha512').update(`${index}`).digest('hex');
  const many = Array.from({ length: 500 }, (_, index) => ({ ...unproved, condition: noise(index) }));
  const limits = { results: 1000, gzippedBytes: 20_000 };
  const { text, warning } = renderSarif(reportOf([...many, violated]), { cwd, limits });
  expect(gzipSync(text).length).toBeLessThanOrEqual(20_000);
  expect(JSON.parse(text).runs[0].results[0].level).toBe('error');
  expect(warning).toContain('least severe');
});

test("a result stays within GitHub's limits on steps and locations, and keeps the failure", () => {
  const steps = Array.from({ length: 1500 }, (_, index) => ({ ...store, thread: 0, action: `step ${index}` }));
  const causes = Array.from({ length: 150 }, (_, index) => ({ ...store, line: index + 1, message: 'changed' }));
  const [result] = resultsOf(reportOf([{ ...violated, causes, schedule: { threads: ['main'], steps } }]));
  const [{ message, threadFlows }] = result.codeFlows;
  expect(threadFlows[0].locations).toHaveLength(1000);
  expect(threadFlows[0].locations.at(-1).location.message.text).toBe('main: step 1499');
  expect(message.text).toContain('500 steps left out');
  expect(result.relatedLocations).toHaveLength(99);
  expect(result.message.text).toContain('51 more places');
});

test('line hashes have their known values, whatever ends the lines', () => {
  expect(lineHashes('')).toEqual(['c129715d7a2bc9a3:1']);
  expect(lineHashes(' a\nb\n  \t\tc\n d')[0]).toBe('271789c17abda88f:1');
  expect(lineHashes('a\r\nb\rc\nd')).toEqual(lineHashes('a\nb\nc\nd'));
});

test("line hashes agree with Microsoft's, also on repeated lines", () => {
  const root = scratchFolder({ 'a.c': `/* é 行 */\r\n${'\tassert(level == 40);\n'.repeat(12)}}\n` });
  const report = reportOf([1, 2, 3, 13, 14].map((line) => ({ ...proved, verdict: 'unproved', file: 'a.c', line })));
  const log = logOf(report, { cwd: root });
  const hashesOf = ({ runs }) => runs[0].results.map((result) => result.partialFingerprints.primaryLocationLineHash);
  const ours = hashesOf(log);
  for (const result of log.runs[0].results) {
    delete result.partialFingerprints;
    result.locations[0].physicalLocation.artifactLocation.uri = pathToFileURL(join(root, 'a.c')).href;
  }
  expect(ours).toEqual(hashesOf(withReferenceHashes(log)));
  expect(ours[2]).toMatch(/:2$/);
});

const fingerprintsOf = (report) =>
  resultsOf(report).map((result) => result.partialFingerprints.primaryLocationLineHash);

test('each kind of hazard has a rule, and none is above a warning unless hazards fail', () => {
  const shown = ['data-race', 'deadlock', 'lock-misuse', 'use-after-free'].map((kind) => ({ ...sample.race, kind }));
  const hazards = [...shown, sample.lostRace, sample.openRace, { ...sample.race, ignored: '' }];
  const report = reportOf([{ ...violated, detected: true }], { hazards });
  const [{ results, tool }] = logOf(report).runs;
  expect(results.map(({ level, ruleIndex }) => `${level} ${tool.driver.rules[ruleIndex].id}`)).toEqual(
    ['assertion', ...shown.map(({ kind }) => kind), 'data-race'].map((name) => `warning threadproof/${name}`),
  );
  expect(results[1].message.text).toContain('[src/watch.c:1](1): read here, holding lock');
  const failing = resultsOf(report, { policy: { ...DEFAULT_POLICY, hazards: 'fail' } });
  expect(failing.filter(({ level }) => level === 'error')).toHaveLength(4);
});

test('results on one line are alerts of their own, and the first has the hash of the line', () => {
  const second = { ...violated, ordinal: 2 };
  const [ofLine] = fingerprintsOf(reportOf([violated]));
  const [ofSecond] = fingerprintsOf(reportOf([second]));
  expect(ofLine).toBe(lineHashes(sample.sources['src/watch.c'])[1]);
  expect(ofSecond).not.toBe(ofLine);
  expect(fingerprintsOf(reportOf([unproved, second]))).toEqual([ofSecond, ofLine]);
  const hazards = ['a', 'b', 'b'].map((subject) => ({ ...sample.race, subject }));
  expect(new Set(fingerprintsOf(reportOf([], { hazards }))).size).toBe(3);
});

test.each([
  ['  assert(f(a, ")") > 0); next();', 'assert(f(a, ")") > 0)'],
  ['  assert(a && // first', 'assert(a &&'],
  ['  pool->idle = count(pool); /* why */', 'pool->idle = count(pool)'],
  ['  while (busy(pool)) {', 'while (busy(pool))'],
])('the region in %j ends on its line', (source, covered) => {
  const { region } = resultsOf(reportOf([{ ...violated, source }]))[0].locations[0].physicalLocation;
  expect([region.endLine, source.slice(region.startColumn - 1, region.endColumn - 1)]).toEqual([2, covered]);
});

test('more results than GitHub shows get a warning', () => {
  const lines = (length) =>
    reportOf(Array.from({ length }, (_, line) => ({ ...proved, verdict: 'unproved', line, condition: `${line}` })));
  expect(renderSarif(lines(5000), { cwd }).warning).toBeUndefined();
  expect(renderSarif(lines(5001), { cwd }).warning).toContain('5,000 of the 5,001');
});
