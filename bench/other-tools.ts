// What the analysers that C projects already run make of the labelled cases.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { folderArguments, folderWith, printTable, run, threadproof } from './measure.js';

const [cases] = folderArguments('CASES');
const files = readdirSync(cases, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.c'));

function placesLabelled(label: RegExp): Set<string> {
  const linesOf = (file: string): string[] => readFileSync(path.join(cases, file), 'utf8').split('\n');
  return new Set(
    files.flatMap((file) => linesOf(file).flatMap((text, index) => (label.test(text) ? `${file}:${index + 1}` : []))),
  );
}

const [failing, holding] = [placesLabelled(/\/\/ FAILS$/), placesLabelled(/\/\/ HOLDS$/)];

function row(name: string, reported: readonly string[], seconds: number): (string | number)[] {
  const among = (places: ReadonlySet<string>): string =>
    `${new Set(reported.filter((place) => places.has(place))).size} of ${places.size}`;
  return [name, among(failing), among(holding), seconds.toFixed(1)];
}

// These tools take an assertion for an assumption. As a null dereference, a failure is something that they look for.
const scratch = folderWith({
  'assert.h': '#undef assert\n#define assert(e) do { int *null = 0; if (!(e)) *null = 0; } while (0)\n',
});
const TOOLS = [
  ['gcc', ['-fanalyzer', '-ftrack-macro-expansion=0', '-c', '-o', path.join(scratch, 'out.o')]],
  ['clang', ['--analyze', '-o', path.join(scratch, 'out.plist')]],
  ['cppcheck', ['--quiet', '--enable=warning', '--template=gcc']],
] as const;

const rows = TOOLS.flatMap(([tool, words]) =>
  [false, true].map((rewrites) => {
    const runs = files.map((file) => run(tool, [...words, ...(rewrites ? ['-I', scratch] : []), file], cases));
    const warnings = runs.flatMap(({ stderr }) => [...stderr.matchAll(/^(\S+\.c:\d+):\d+: warning: (.*)/gm)]);
    const reported = warnings.flatMap(([, place, message]) => (/null|assert/i.test(message) ? place : []));
    const name = `\`${tool}${tool === 'cppcheck' ? '' : ` ${words[0]}`}\`${rewrites ? ', `assert` as a null dereference' : ''}`;
    return row(
      name,
      reported,
      runs.reduce((sum, { seconds }) => sum + seconds, 0),
    );
  }),
);
const { report, seconds } = threadproof(files, cases);
const violated = report.assertions.flatMap(({ verdict, file, line }) =>
  verdict === 'violated' ? `${file}:${line}` : [],
);
printTable(
  ['Tool', 'Failing assertions reported', 'True assertions reported', 'Seconds'],
  [row('threadproof', violated, seconds), ...rows],
);
