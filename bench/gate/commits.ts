// Replays the last commits to the sources of real projects, and counts those that fail the gate for hazards.
import { folderArguments, printTable } from '../measure.js';
import { readProjects } from './checkout.js';
import { describe, ProjectGate, regressionsIn } from './project-gate.js';

const COMMITS = 20;

const [projectTable, checkouts] = folderArguments('PROJECTS.tsv', 'CHECKOUTS');

const rows: [string, ...number[]][] = [];
for (const project of readProjects(projectTable)) {
  const gate = new ProjectGate(project, checkouts);
  const counts = { commits: 0, checked: 0, unread: 0, failing: 0 };
  for (const commit of gate.lastCommits(COMMITS)) {
    gate.checkOut(commit);
    const report = await gate.report('HEAD^');
    const regressions = regressionsIn(report);
    counts.commits++;
    if (report.coverage) counts.checked++;
    if (report.problems.length > 0) counts.unread++;
    if (regressions.length > 0) counts.failing++;
    const outcome = regressions.length > 0 ? 'FAILS' : report.coverage ? 'passes' : 'alters no program with threads';
    console.error([`${project.repository} ${commit}: ${outcome}`, ...regressions.map(describe)].join('\n'));
  }
  gate.close();
  rows.push([project.repository, ...Object.values(counts)]);
}

const totals = [1, 2, 3, 4].map((column) => rows.reduce((sum, row) => sum + Number(row[column]), 0));
printTable(
  ['Project', 'Commits', 'Alter a program with threads', 'Have a file that cannot be read', 'Fail the gate'],
  [...rows, ['All', ...totals]],
);
