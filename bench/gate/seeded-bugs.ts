// Deletes locks, unlocks and signals from real projects, one change at a time, and counts what the gate makes of each.
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Report } from '../../src/index.js';
import { groupBy } from '../../src/support/collections.js';
import { folderArguments, printTable } from '../measure.js';
import { readProjects, readTable } from './checkout.js';
import { describe, ProjectGate, regressionsIn } from './project-gate.js';

const [projectTable, bugTable, checkouts] = folderArguments('PROJECTS.tsv', 'BUGS.tsv', 'CHECKOUTS');
const projects = readProjects(projectTable);
const bugs = readTable(bugTable, 'repository', 'file', 'lines', 'kind');

/** The lines that violated hazards name, each with the hazard's kind. */
function shownIn({ hazards = [] }: Report): string[] {
  return hazards
    .filter(({ verdict }) => verdict === 'violated')
    .flatMap((hazard) => [hazard, ...hazard.others].map(({ file, line }) => `${hazard.kind} ${file}:${line}`));
}

const results: { repository: string; isShown: boolean; fails: boolean; isBlamed: boolean }[] = [];
for (const [repository, rows] of groupBy(bugs, (bug) => bug.repository)) {
  const project = projects.find((each) => each.repository === repository);
  if (!project) throw new Error(`${projectTable} has no row for ${repository}`);
  const gate = new ProjectGate(project, checkouts);
  const old = new Set(shownIn(await gate.report()));
  for (const { file, lines, kind } of rows) {
    const deleted = lines.split(',').map(Number);
    const source = path.join(gate.root, file);
    const original = readFileSync(source, 'latin1');
    const kept = original.split('\n').map((text, row) => (deleted.includes(row + 1) ? '' : text));
    writeFileSync(source, kept.join('\n'), 'latin1');
    const report = await gate.report('HEAD');
    writeFileSync(source, original, 'latin1');

    const regressions = regressionsIn(report);
    const causes = regressions.flatMap((hazard) => hazard.causes ?? []);
    const isShown = shownIn(report).some((line) => !old.has(line));
    const isBlamed = causes.some((cause) => cause.file === file && deleted.includes(cause.line));
    results.push({ repository, isShown, fails: regressions.length > 0, isBlamed });
    const outcome = `${isShown ? 'shown' : 'NOT SHOWN'}, ${isBlamed ? 'blamed' : 'NOT BLAMED'}`;
    console.error([`${repository} ${file}:${lines} ${kind}: ${outcome}`, ...regressions.map(describe)].join('\n'));
  }
  gate.close();
}

printTable(
  ['Project', 'Bugs', 'A schedule for a new hazard', 'Fail the gate', 'With a deleted line among the causes'],
  [...groupBy(results, ({ repository }) => repository), ['All', results] as const].map(([name, group]) => [
    name,
    group.length,
    ...(['isShown', 'fails', 'isBlamed'] as const).map((field) => group.filter((result) => result[field]).length),
  ]),
);
