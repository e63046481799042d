import { isRegression } from '../verify/gate.js';
import type { AssertionResult, Note, Place, Problem, Report, ReportedSchedule } from '../verify/result.js';
import { headlineOf } from './headline.js';
import { REASON_HELP } from './help.js';
import { code, prose, tableHeader, tableRow } from './markup.js';
import { tabulate } from './schedule-table.js';
import { bySeverity } from './severity.js';
import { isFinding, reasonKindsOf, standingOf } from './tally.js';
import { changesOf, lineOf, outcomeOf, plural, totalsOf } from './wording.js';

/** GitHub drops a whole summary past 1 MiB. The difference leaves room for headings and a word on the upload. */
const MAX_BYTES = 1_000_000;
const MAX_NOTES = 10;
const MAX_STEPS = 100;

export interface MarkdownContext {
  /** Whether the gate failed the report. */
  readonly failed: boolean;
  /** The address of a line at the analysed commit. */
  readonly linkTo: (file: string, line: number | undefined) => string | undefined;
}

/** Items are dropped from the end when room runs out. A section with no items is not shown. */
interface Section {
  readonly opening: string;
  readonly items: readonly string[];
  readonly closing: string;
}

type Link = (place: Place | Problem) => string;

const FOLDS = {
  violated: 'Violated, but not a regression',
  unproved: 'Unproved',
  ignored: 'Ignored by a comment',
  proved: 'Proved',
  unreachable: 'Unreachable',
} as const;

/** The job summary: a headline, the regressions in full, and the rest folded away. */
export function renderMarkdown(report: Report, { failed, linkTo }: MarkdownContext): string {
  const link: Link = (place) => {
    const address = linkTo(place.file, place.line);
    return address ? `[${code(lineOf(place), 1000)}](${address})` : code(lineOf(place), 1000);
  };
  const results = bySeverity(report.assertions);
  const regressions = results.filter((result) => isFinding(result) && isRegression(result));
  const featured = new Set(regressions);
  const rest = results.filter((result) => !featured.has(result));
  const parted = rest.length > 0 && regressions.length + report.problems.length > 0;
  return (
    describeTotals(report, failed) +
    fitSections([
      { opening: '', items: regressions.map((result) => describeFinding(result, link)), closing: '' },
      describeProblems(report.problems, link),
      { opening: '', items: parted ? ['---\n\n'] : [], closing: '' },
      ...Object.keys(FOLDS).map((fold) => describeFold(fold as keyof typeof FOLDS, rest, link)),
      describeHelp(report),
    ])
  );
}

function describeTotals(report: Report, failed: boolean): string {
  const { sentence, troubled } = headlineOf(report, failed);
  const icon = failed ? '❌' : troubled ? '⚠️' : '✅';
  const changes = changesOf(report);
  const since =
    report.comparison && changes ? `<br>Since ${code(report.comparison.commit.slice(0, 12))}: ${changes}.` : '';
  return `## ${icon} ${sentence}\n\nthreadproof checked ${totalsOf(report)}.${since}\n\n`;
}

function describeFinding(result: AssertionResult, link: Link): string {
  const { causes = [], reason, schedule } = result;
  const paragraphs = [
    `### ${code(result.condition)} ${outcomeOf(result)}`,
    `At ${link(result)}, in ${code(result.function)}.`,
    ...(causes.length > 0 ? ['**What changed**', describeNotes(causes, link)] : []),
    ...(schedule ? ['**How it fails**', describeSchedule(schedule, link)] : []),
    ...(reason ? [`**Why it is unproved:** ${prose(reason.message)}`, describeNotes(reason.places, link)] : []),
    ...(reason ? [`**What to do:** ${REASON_HELP[reason.kind].advice}`] : []),
  ];
  return paragraphs.flatMap((paragraph) => (paragraph ? [`${paragraph.trimEnd()}\n\n`] : [])).join('');
}

function describeNotes(notes: readonly Note[], link: Link): string {
  const items = notes.slice(0, MAX_NOTES).map((note) => `- ${link(note)}: ${prose(note.message)}${quote(note, 200)}\n`);
  return items.join('') + (notes.length > MAX_NOTES ? `- and ${notes.length - MAX_NOTES} more\n` : '');
}

function quote({ source }: Place, length: number): string {
  return source?.trim() ? `<br>${code(source, length)}` : '';
}

/** The end of a long schedule is kept: it holds the failure. */
function describeSchedule({ threads, steps }: ReportedSchedule, link: Link): string {
  const skipped = Math.max(0, steps.length - MAX_STEPS);
  const table = tabulate({ threads, steps: steps.slice(skipped) });
  const rows = table.rows.map(({ cells, place }, index) =>
    tableRow([`${skipped + index + 1}`, ...cells.map(prose), link(place) + quote(place, 50)]),
  );
  const header = tableHeader(['Step', ...table.threads.map((thread) => code(thread)), 'At']);
  return (skipped > 0 ? `After ${plural(skipped, 'earlier step')}:\n\n` : '') + header + rows.join('');
}

function describeProblems(problems: readonly Problem[], link: Link): Section {
  return {
    opening: '### Files that could not be analysed\n\nTheir assertions were not checked.\n\n',
    items: problems.map(
      (problem) => `- ${link(problem)}${problem.preexisting ? ', as at the base' : ''}: ${prose(problem.message)}\n`,
    ),
    closing: '\n',
  };
}

function describeFold(fold: keyof typeof FOLDS, all: readonly AssertionResult[], link: Link): Section {
  const results = all.filter((result) => (result.ignored === undefined ? standingOf(result) : 'ignored') === fold);
  const title = `${FOLDS[fold]} (${results.length})`;
  if (fold === 'violated') {
    const findings = results.map((result) => describeFinding(result, link));
    return folded(title, '', findings);
  }
  const rows = results.map((result) =>
    tableRow([link(result), code(result.condition), code(result.function), describeVerdict(result, link)]),
  );
  return folded(title, tableHeader(['At', 'Assertion', 'Function', 'Result']), rows);
}

function describeVerdict(result: AssertionResult, link: Link): string {
  const outcome = outcomeOf(result).replace(/^(is|was) /, '');
  if (result.ignored !== undefined) return `${outcome}; ignored: ${prose(result.ignored)}`;
  if (!result.reason) return outcome;
  const places = result.reason.places.slice(0, 3).map((note) => `<br>${link(note)}: ${prose(note.message)}`);
  return `${outcome}: ${prose(result.reason.message)} (${code(result.reason.kind)})${places.join('')}`;
}

function describeHelp(report: Report): Section {
  const paragraphs = reasonKindsOf(report).map(
    (kind) => `**${REASON_HELP[kind].title}** (${code(kind)}). ${REASON_HELP[kind].advice}\n\n`,
  );
  return folded('What to do about an unproved assertion', '', paragraphs);
}

function folded(title: string, header: string, items: readonly string[]): Section {
  return { opening: `<details><summary>${title}</summary>\n\n${header}`, items, closing: '\n</details>\n\n' };
}

/** Each section may take all but a tenth of the room that is left, so that none crowds out those after it. */
function fitSections(sections: readonly Section[]): string {
  let room = MAX_BYTES;
  let text = '';
  for (const { opening, items, closing } of sections.filter((section) => section.items.length > 0)) {
    const reserved = room / 10;
    let shown = 0;
    while (shown < items.length && room - Buffer.byteLength(items[shown]) >= reserved) {
      room -= Buffer.byteLength(items[shown++]);
    }
    const remark = shown < items.length ? `\n_${items.length - shown} more did not fit in this summary._\n\n` : '';
    text += opening + items.slice(0, shown).join('') + remark + closing;
  }
  return text;
}
