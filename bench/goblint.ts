// Goblint's threaded regression tests, against the labels that its authors gave their checks.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { folderArguments, isProved, printTable, threadproof } from './measure.js';

const FUNCTIONS = ['check', 'assert', 'assume'].flatMap((role) => [`--${role}-function`, `__goblint_${role}`]);

function labelOf(line: string): 'holds' | 'can fail' | 'unknown' {
  const comment = /\/[/*].*/.exec(line)?.[0] ?? '';
  if (/TODO|WARN/.test(comment)) return 'unknown';
  if (/UNKNOWN!|FAIL/.test(comment)) return 'can fail';
  return comment.includes('UNKNOWN') ? 'unknown' : 'holds';
}

const [checkout] = folderArguments('GOBLINT');
const textOf = (file: string): string => readFileSync(path.join(checkout, file), 'latin1');
const files = readdirSync(path.join(checkout, 'tests/regression'), { recursive: true, encoding: 'utf8' })
  .filter((name) => /^[^/]+\/[^/]+\.c$/.test(name))
  .map((name) => `tests/regression/${name}`)
  .filter(
    (file) => textOf(file).includes('pthread_create') && /__goblint_(check|assert)|assert *\(/.test(textOf(file)),
  );

// One test at a time: given together, a test without `main` would be linked into others.
const runs = files.map((file) => {
  const wraps = /^.*PARAM.*assume_wraparound/.test(textOf(file)) ? ['-fwrapv'] : [];
  return threadproof(
    [...FUNCTIONS, '--hazards', 'off', '--jobs', '1', file, '--', '-Ilib/goblint/runtime/include', ...wraps],
    checkout,
  );
});
const checks = runs
  .flatMap(({ report }) => report.assertions)
  .map((result) => ({ ...result, label: labelOf(textOf(result.file).split('\n')[result.line - 1]) }));

printTable(
  ['Label', 'Checks', 'Proved', 'Of those, by exhaustive search', 'Violated', 'Unproved'],
  ['holds', 'can fail', 'unknown'].map((label) => {
    const labelled = checks.filter((check) => check.label === label);
    const count = (verdict: string): number => labelled.filter((check) => check.verdict === verdict).length;
    const exhausted = labelled.filter((check) => check.exhaustedSchedules).length;
    return [label, labelled.length, count('proved'), exhausted, count('violated'), count('unproved')];
  }),
);
for (const check of checks) {
  const disagrees =
    check.label === 'holds' ? check.verdict === 'violated' : check.label === 'can fail' && isProved(check);
  if (disagrees) console.log(`${check.file}:${check.line} is labelled "${check.label}" and ${check.verdict}`);
}
const unread = runs.filter(({ report }) => report.problems.length > 0).length;
console.log(
  `${files.length} files, ${unread} of them not read, in ${runs.reduce((sum, { seconds }) => sum + seconds, 0).toFixed(0)} s`,
);
