// What the last commits of real projects cost beside a full run, with their base in the cache and without.
import { isDeepStrictEqual } from 'node:util';
import { folderArguments, folderWith, printTable, threadproof } from '../measure.js';
import { Checkout, readProjects } from './checkout.js';

const COMMITS = Number(process.env.THREADPROOF_COMMITS ?? 4);

const [projectTable, checkouts] = folderArguments('PROJECTS.tsv', 'CHECKOUTS');

const rows: { name: string; touched: number; cached: number; uncached: number }[] = [];
for (const project of readProjects(projectTable)) {
  const checkout = new Checkout(project, checkouts);
  const cache = ['--cache', folderWith({})];
  const measure = (...words: string[]) =>
    threadproof([...words, ...checkout.paths, '--', ...checkout.flags], checkout.root);
  const commits = checkout.lastCommits(COMMITS);
  const full = measure();
  console.error(`${project.repository}: a full run takes ${full.seconds.toFixed(1)} s`);
  for (const commit of commits) {
    checkout.checkOut(`${commit}^`);
    measure(...cache);
    checkout.checkOut(commit);
    const [cached, uncached] = [measure('--base', 'HEAD^', ...cache), measure('--base', 'HEAD^')];
    if (!isDeepStrictEqual(cached.report, uncached.report)) throw new Error(`the cache alters the report of ${commit}`);
    rows.push({
      name: `${project.repository} ${commit}`,
      touched: cached.report.assertions.length / full.report.assertions.length,
      cached: cached.seconds / full.seconds,
      uncached: uncached.seconds / full.seconds,
    });
    console.error(JSON.stringify(rows.at(-1)));
  }
}

function median(column: 'touched' | 'cached' | 'uncached'): number {
  const sorted = rows.map((row) => row[column]).sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

printTable(
  ['Commit', 'Assertions touched', 'Cached, of a full run', 'Uncached'],
  [
    ...rows,
    { name: '**Median**', touched: median('touched'), cached: median('cached'), uncached: median('uncached') },
  ].map(({ name, touched, cached, uncached }) => [
    name,
    `${Math.round(100 * touched)}%`,
    cached.toFixed(2),
    uncached.toFixed(2),
  ]),
);
