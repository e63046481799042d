// Kusano and Wang's 37 programs under the four analyses, beside the figures that they published.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { folderArguments, isProved, medianOf, printTable, run, threadproof } from './measure.js';

const ANALYSES = ['flow-insensitive', 'flow-sensitive', 'constrained', 'full'];

const [checkout] = folderArguments('WATTS');
const programs = readFileSync(path.join(import.meta.dirname, 'paper.tsv'), 'utf8')
  .trim()
  .split('\n')
  .slice(1)
  .map((line) => {
    const [folder, name, failing, ...figures] = line.split('\t');
    return { file: `test/${folder}/main.c`, name, failing: Number(failing), figures: figures.map(Number) };
  });
const files = programs.map(({ file }) => file);

const runs = ANALYSES.map((analysis) => threadproof(['--analysis', analysis, '--hazards', 'off', ...files], checkout));
const compiler = medianOf(3, () => run('gcc', ['-fsyntax-only', '-w', ...files], checkout));

function row(name: string, chosen: typeof programs): (string | number)[] {
  const resultsOf = (index: number) =>
    runs[index].report.assertions.filter((result) => chosen.some(({ file }) => file === result.file));
  const published = (column: number): number => chosen.reduce((sum, { figures }) => sum + figures[column], 0);
  return [
    name,
    resultsOf(3).length,
    chosen.reduce((sum, { failing }) => sum + failing, 0),
    resultsOf(3).filter(({ verdict }) => verdict === 'violated').length,
    ...ANALYSES.map((_, index) => `${resultsOf(index).filter(isProved).length} (${published(index)})`),
  ];
}

printTable(
  ['Program', 'Assertions', 'Failing', 'Violated', ...ANALYSES.map((analysis) => `\`${analysis}\``)],
  [
    ...programs.map((program) => row(program.name, [program])),
    row('**All**', programs),
    ['**Seconds**', '', '', '', ...runs.map(({ seconds }) => seconds.toFixed(1))],
  ],
);
console.log(`gcc -fsyntax-only: ${compiler.seconds.toFixed(2)} s`);
for (const hazards of ['off', 'warn']) {
  const { seconds } = medianOf(3, () => threadproof(['--hazards', hazards, ...files], checkout));
  console.log(`--hazards ${hazards}: ${seconds.toFixed(1)} s, ${(seconds / compiler.seconds).toFixed(1)} times that`);
}
