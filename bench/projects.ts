// Real projects: how much is proved, what keeps the rest open, and what a full run costs.
import path from 'node:path';
import type { Report } from '../src/index.js';
import { groupBy } from '../src/support/collections.js';
import { Checkout, readProjects } from './gate/checkout.js';
import { folderArguments, medianOf, printTable, run, threadproof } from './measure.js';

const [projectTable, checkouts] = folderArguments('PROJECTS.tsv', 'CHECKOUTS');

const runs = readProjects(projectTable).map((project) => {
  const { root, paths, flags } = new Checkout(project, checkouts);
  const patterns = paths.map((each) => (each.endsWith('.c') ? each : `${each}/*.c`));
  const files = run('git', ['ls-files', '--', ...patterns], root)
    .stdout.split('\n')
    .filter(Boolean);
  const compiler = medianOf(3, () => run('gcc', ['-fsyntax-only', '-w', ...flags, ...files], root));
  return { name: path.basename(project.repository), compiler, ...threadproof([...paths, '--', ...flags], root) };
});

function countsOf({ assertions }: Report): number[] {
  const reachable = assertions.filter((result) => result.reachable);
  const verdicts = ['proved', 'violated', 'unproved'].map(
    (verdict) => reachable.filter((result) => result.verdict === verdict).length,
  );
  return [assertions.length - reachable.length, ...verdicts];
}

printTable(
  [
    'Project',
    'Problems',
    'Unreachable',
    'Proved',
    'Violated',
    'Unproved',
    'Race-free lines',
    'Seconds',
    'Times gcc',
    'MB',
  ],
  runs.map(({ name, compiler, report, seconds, megabytes }) => {
    const races = report.coverage?.proofs.find(({ kind }) => kind === 'data-race');
    return [
      name,
      report.problems.length,
      ...countsOf(report),
      races ? `${races.proved} of ${races.total}` : '',
      seconds.toFixed(1),
      (seconds / compiler.seconds).toFixed(0),
      megabytes.toFixed(0),
    ];
  }),
);

const open = runs.flatMap(({ name, report }) =>
  report.assertions.flatMap(({ reason }) => (reason ? { name, kind: reason.kind } : [])),
);
printTable(
  ['Reason', ...runs.map(({ name }) => name)],
  [...groupBy(open, ({ kind }) => kind)]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([kind, group]) => [
      `\`${kind}\``,
      ...runs.map((project) => group.filter(({ name }) => name === project.name).length),
    ]),
);
