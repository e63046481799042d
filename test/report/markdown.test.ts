import fc from 'fast-check';
import { marked } from 'marked';
import { expect, test } from 'vitest';
import { headlineOf } from '../../src/report/headline.js';
import { renderMarkdown } from '../../src/report/markdown.js';
import { DEFAULT_POLICY } from '../../src/report/severity.js';
import { exitStatus } from '../../src/verify/gate.js';
import * as sample from './samples.js';

const { reportOf, comparisonOf, proved, unproved, violated, newlyViolated, lostProof, unchanged } = sample;
const problems = [{ file: 'win.c', line: 4, message: 'no windows.h' }];

function summary(report, failOn = 'regressed', linkTo = (file, line) => `/blob/${file}#L${line}`) {
  const policy = { ...DEFAULT_POLICY, failOn };
  const headline = headlineOf(report, policy, exitStatus(report, failOn) !== 0);
  return renderMarkdown(report, { headline, policy, linkTo });
}

test.each([
  ['❌ This change breaks 1 assertion.', comparisonOf([newlyViolated])],
  ['❌ This change breaks 1 assertion and loses the proof of 1 assertion.', comparisonOf([newlyViolated, lostProof])],
  ['❌ This change loses the proof of 2 assertions.', comparisonOf([lostProof, lostProof])],
  ['⚠️ This change breaks 1 assertion.', comparisonOf([newlyViolated]), 'never'],
  ['✅ This change touches 1 assertion, with no regression.', comparisonOf([unchanged(violated)])],
  ['✅ This change touches no assertion.', comparisonOf([])],
  ['⚠️ The analysis of 1 assertion did not finish.', comparisonOf([unchanged(sample.timedOut)])],
  ['❌ 1 file could not be analysed.', reportOf([proved], { problems })],
  ['❌ 1 assertion can fail.', reportOf([violated])],
  ['❌ 1 assertion is violated or unproved.', reportOf([unproved]), 'unproved'],
  ['✅ 1 of 2 reachable assertions is proved.', reportOf([proved, unproved, sample.unreachable])],
  ['✅ All 2 assertions are proved.', reportOf([proved, proved])],
  ['✅ No assertions were found.', reportOf([])],
  [
    '⚠️ This change edits Makefile: not followed.',
    reportOf([], {
      comparison: { commit: 'abc', changedFiles: ['Makefile'], removed: 0 },
      notices: [{ file: 'Makefile', message: 'not followed' }],
    }),
  ],
  ['⚠️ 1 assertion can fail.', reportOf([{ ...violated, detected: true }])],
  ['⚠️ 2 data races can occur.', reportOf([], { hazards: [sample.race, sample.race, sample.openRace] })],
  [
    '❌ This change breaks 1 assertion, brings in 1 data race and may bring in 1 data race.',
    comparisonOf([newlyViolated], { hazards: [sample.newRace, sample.lostRace] }),
  ],
  [
    '✅ No hazard was found, and there is no assertion.',
    reportOf([], { hazards: [sample.openRace], coverage: sample.coverage }),
  ],
  [
    '⚠️ The analysis of hazards did not finish.',
    reportOf([], { hazards: [{ ...sample.openRace, reason: sample.timedOut.reason }] }),
  ],
  [
    '⚠️ This change reaches win.c, which was not checked. Add the CMake step.',
    comparisonOf([], {
      problems: [{ ...problems[0], preexisting: true, reached: true }],
      build: { system: 'CMake', commands: ['cmake'] },
    }),
  ],
])('headline: %s', (headline, report, failOn = 'regressed') => {
  expect(summary(report, failOn).split('\n')[0]).toBe(`## ${headline}`);
});

test('regressions and unread files are in the open, and the rest is folded', () => {
  const rest = [proved, unproved, violated, sample.unreachable, { ...violated, ignored: 'known' }].map(unchanged);
  const html = marked(summary(comparisonOf([...rest, lostProof, newlyViolated], { problems })));
  const [open] = html.split('<details>');
  expect(open).toMatch(/no windows.h.*newly violated<\/h3>.*<th><code>fill<\/code><\/th>.*lost its proof<\/h3>/s);
  expect(open).toContain('<a href="/blob/src/fill.c#L1"><code>src/fill.c:1</code></a>: this line changed');
  expect([...html.matchAll(/<summary>(.*?)<\/summary>/g)].map(([, title]) => title)).toEqual([
    'Violated, but not a regression (1)',
    'Unproved (1)',
    'Ignored by a comment (1)',
    'Proved (1)',
    'Unreachable (1)',
    'What to do about an unproved assertion',
  ]);
});

test('no text from the source changes the structure of the page', () => {
  const tagsOf = (text) =>
    marked(summary(sample.filledWith(`a${text}a`), 'regressed', () => undefined))
      .match(/<[^>]*>/g)
      .filter((tag) => !/^<\/?code>$/.test(tag));
  const pieces = ['<img src=x>', '</code>', '[a](b)', '![', '|', '\n\n# ', '`', '```', '\\', '**b**', ' _i_ ', '~~s~~'];
  const links = [' http://a.test ', ' www.a.test ', ' a@b.test ', '<!--', '&lt;', '\r', ' '];
  const plain = tagsOf('');
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces, ...links)), (parts) => {
      expect(tagsOf(parts.join(''))).toEqual(plain);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test("a huge report fits in GitHub's limit, says what is missing, and still names unread files", () => {
  const markdown = summary(
    comparisonOf([...Array(3000).fill(newlyViolated), ...Array(9000).fill(unchanged(unproved))], { problems }),
  );
  expect(Buffer.byteLength(markdown)).toBeLessThan(2 ** 20 - 10_000);
  expect(markdown.match(/_\d+ more did not fit in this summary\._/g)).toHaveLength(2);
  expect(markdown).toContain('no windows.h');
  expect(markdown.trimEnd()).toMatch(/<\/details>$/);
});
