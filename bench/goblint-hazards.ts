// Goblint's threaded regression tests, against the labels that its authors gave to accesses and to lock cycles.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { HazardResult, Report } from '../src/index.js';
import { folderArguments, printTable, threadproof } from './measure.js';

const FUNCTIONS = ['check', 'assert', 'assume'].flatMap((role) => [`--${role}-function`, `__goblint_${role}`]);

/** A bare `RACE` marks a warning that Goblint is known to give, and says nothing of the truth. */
const LABELS = [
  { name: 'NORACE', pattern: /\/\/.*NORACE/, kinds: ['data-race'], wrong: 'violated' },
  { name: 'RACE!', pattern: /\/\/.*(?<!NO)RACE!/, kinds: ['data-race'], wrong: 'proved' },
  // A thread that waits for its own lock is a misuse here, and a cycle there.
  { name: 'DEADLOCK', pattern: /\/\/ *DEADLOCK/, kinds: ['deadlock', 'lock-misuse'], wrong: 'proved' },
];
const OUTCOMES = ['proved', 'violated', 'unproved', 'not checked'];

function outcomeOf(report: Report, file: string, line: number, kinds: readonly string[]): string {
  if (report.problems.length > 0 || !report.coverage) return 'not checked';
  const names = (hazard: HazardResult): boolean =>
    kinds.includes(hazard.kind) &&
    [hazard, ...hazard.others].some((place) => place.file === file && place.line === line);
  const verdicts = (report.hazards ?? []).filter(names).map(({ verdict }) => verdict);
  return verdicts.includes('violated') ? 'violated' : verdicts.length > 0 ? 'unproved' : 'proved';
}

const [checkout] = folderArguments('GOBLINT');
const files = readdirSync(path.join(checkout, 'tests/regression'), { recursive: true, encoding: 'utf8' })
  .filter((name) => /^[^/]+\/[^/]+\.c$/.test(name))
  .map((name) => `tests/regression/${name}`)
  .sort();

const results = files.flatMap((file) => {
  const text = readFileSync(path.join(checkout, file), 'latin1');
  const labelled = text.split('\n').flatMap((source, index) => {
    const label = LABELS.find(({ pattern }) => pattern.test(source));
    return label && !source.trimStart().startsWith('//') ? { line: index + 1, label } : [];
  });
  if (!text.includes('pthread_create') || labelled.length === 0) return [];
  const { report, seconds } = threadproof(
    [...FUNCTIONS, '--jobs', '1', file, '--', '-Ilib/goblint/runtime/include'],
    checkout,
  );
  console.error(`${file}: ${seconds.toFixed(1)} s`);
  return labelled.map(({ line, label }) => ({
    file,
    line,
    label,
    outcome: outcomeOf(report, file, line, label.kinds),
  }));
});

printTable(
  ['Label', 'Lines', 'Proved', 'Violated', 'Unproved', 'Not checked'],
  LABELS.map((label) => {
    const outcomes = results.filter((result) => result.label === label).map(({ outcome }) => outcome);
    return [
      label.name,
      outcomes.length,
      ...OUTCOMES.map((outcome) => outcomes.filter((one) => one === outcome).length),
    ];
  }),
);
for (const { file, line, label, outcome } of results)
  if (outcome === label.wrong) console.log(`${file}:${line} is labelled ${label.name} and ${outcome}`);
