import type { AssertionResult, Note, Place, Report, ReportedExplanation, ReportedSchedule } from '../verify/result.js';
import { REASON_HELP } from './help.js';
import { tabulate } from './schedule-table.js';
import type { Level } from './severity.js';
import { isAsBefore, isFinding, isUnfinished, reasonKindsOf, unreadFiles } from './tally.js';
import { changesOf, lineOf, outcomeOf, plural, printable, shorten, totalsOf } from './wording.js';

const STYLES = { bold: '1', faint: '2', caret: '1;32', error: '1;31', warning: '1;35', note: '1;36' } as const;
const SOURCE_WIDTH = 160;
const PROSE_WIDTH = 100;

type Paint = (style: keyof typeof STYLES, text: string) => string;

/** Like a compiler, this is silent about what is fine: a proof is listed only if it is news or was asked about. */
export function renderText(report: Report, colour: boolean): string {
  const paint: Paint = (style, text) => (colour ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text);
  const listed = report.assertions.filter(
    (result) => result.verdict !== 'proved' || result.change === 'newly-proved' || result.explanation,
  );
  const blocks = [
    listed
      .filter(isOldNews)
      .map((result) => heading(result, 'note', `${titleOf(result)} [${result.reason?.kind}]`, paint)),
    ...listed.filter((result) => !isOldNews(result)).map((result) => describeAssertion(result, paint)),
    ...describeHelp(report, paint),
    report.problems.map((problem) => {
      const message = problem.message.split('\n').map(printable).join('\n    ');
      const label = problem.preexisting
        ? `${paint('note', 'note:')} not analysed, as at the base`
        : `${paint('error', 'error:')} not analysed`;
      return `${paint('bold', `${printable(lineOf(problem))}:`)} ${label}: ${message}`;
    }),
    describeTotals(report).map((line) => paint('bold', line)),
  ];
  return blocks.flatMap((lines) => (lines.length > 0 ? [`${lines.join('\n')}\n`] : [])).join('\n');
}

/** Unproved at both ends. A large program has hundreds of these, which in full would bury what the change did. */
function isOldNews(result: AssertionResult): boolean {
  const isStillUnproved = isAsBefore(result) && result.base === 'unproved' && result.verdict === 'unproved';
  return isStillUnproved && isFinding(result) && !isUnfinished(result) && !result.explanation;
}

function titleOf(result: AssertionResult): string {
  return `assertion '${shorten(result.condition, SOURCE_WIDTH)}' in ${result.function} ${outcomeOf(result)}`;
}

function describeAssertion(result: AssertionResult, paint: Paint): string[] {
  const level = !isFinding(result) ? 'note' : result.verdict === 'violated' ? 'error' : 'warning';
  const title = titleOf(result);
  if (result.ignored !== undefined && !result.explanation) {
    return [heading(result, level, `${title} (ignored: ${result.ignored})`, paint)];
  }
  const { reason, ranges, schedule, causes, explanation } = result;
  const showRanges = result.verdict === 'unproved' || explanation;
  return [
    heading(result, level, title, paint),
    ...excerpt(result, paint),
    ...(reason ? [`  reason: ${printable(reason.message)} [${reason.kind}]`] : []),
    ...(showRanges ? (ranges ?? []).map(({ name, values }) => printable(`  value of ${name}: ${values}`)) : []),
    ...(schedule ? ['  It fails on this schedule:', ...describeSchedule(schedule, paint)] : []),
    ...[...(reason?.places ?? []), ...(causes ?? [])].flatMap((note) => [
      heading(note, 'note', note.message, paint),
      ...excerpt(note, paint),
    ]),
    ...(explanation ? describeExplanation(explanation, paint) : []),
  ];
}

function heading(place: Place, level: Level, message: string, paint: Paint): string {
  const where = printable(`${place.file}:${place.line}:${place.column}:`);
  return `${paint('bold', where)} ${paint(level, `${level}:`)} ${printable(message)}`;
}

function excerpt({ source, line, column }: Place, paint: Paint): string[] {
  if (source === undefined) return [];
  const offset = Math.max(0, column - 1);
  const start = offset < SOURCE_WIDTH - 20 ? 0 : offset - 20;
  const shown = (text: string): string => (start > 0 ? '…' : '') + printable(text.replaceAll('\t', '    '));
  const gutter = String(line).padStart(5);
  const indent = ' '.repeat(widthOf(shown(source.slice(start, offset))));
  return [
    `${gutter} | ${shown(shorten(source.slice(start), SOURCE_WIDTH))}`.trimEnd(),
    `${' '.repeat(gutter.length)} | ${indent}${paint('caret', '^')}`,
  ];
}

function describeSchedule(schedule: ReportedSchedule, paint: Paint): string[] {
  const { threads, rows } = tabulate(schedule);
  const places = align(rows.map(({ place }) => placeAndSource(place)));
  const [header, ...steps] = align([[...threads, 'at'], ...rows.map(({ cells }) => [...cells, ''])], ' | ');
  return [`    ${paint('bold', header)}`, ...steps.map((step, row) => `    ${step}${paint('faint', places[row])}`)];
}

function describeExplanation({ slice, loads, assumptions }: ReportedExplanation, paint: Paint): string[] {
  const section = (title: string, lines: readonly string[]): string[] =>
    lines.length === 0 ? [] : [`  ${paint('bold', title)}`, ...lines.map((line) => `    ${line}`)];
  const store = (label: string, note: Note): string[] => [`  ${label}`, lineOf(note), note.message];
  return [
    ...section('It depends on these lines:', align(slice.map(placeAndSource))),
    ...section(
      'What its loads may read:',
      loads.flatMap(({ load, mayRead, ruledOut }) => [
        printable(`${lineOf(load)}: ${load.message}`),
        ...align([...mayRead.map((note) => store('may read', note)), ...ruledOut.map((note) => store('never', note))]),
      ]),
    ),
    ...section(
      'It assumes:',
      assumptions.flatMap((assumption) => wrap(printable(assumption)).map((line, row) => (row ? '  ' : '- ') + line)),
    ),
  ];
}

function describeHelp(report: Report, paint: Paint): string[][] {
  return reasonKindsOf(report).map((kind) => [
    `${paint('note', 'help:')} ${REASON_HELP[kind].title} [${kind}]`,
    ...wrap(REASON_HELP[kind].advice).map((line) => `  ${line}`),
  ]);
}

function describeTotals(report: Report): string[] {
  const unread = unreadFiles(report.problems);
  const changes = changesOf(report);
  return [
    totalsOf(report),
    ...(report.comparison && changes ? [`Since ${report.comparison.commit.slice(0, 12)}: ${changes}`] : []),
    ...(unread > 0 ? [`${plural(unread, 'file')} could not be analysed`] : []),
  ];
}

function placeAndSource(place: Place): string[] {
  return [lineOf(place), ...(place.source ? [shorten(place.source.trim(), 60)] : [])];
}

/** Pads every cell but the last of its row to the width of its column. */
function align(table: readonly (readonly string[])[], separator = '  '): string[] {
  const rows = table.map((row) => row.map(printable));
  const widths: number[] = [];
  for (const row of rows) {
    for (const [column, cell] of row.entries()) widths[column] = Math.max(widths[column] ?? 0, widthOf(cell));
  }
  return rows.map((row) =>
    row
      .map((cell, column) => (column < row.length - 1 ? cell + ' '.repeat(widths[column] - widthOf(cell)) : cell))
      .join(separator),
  );
}

/** Terminal cells: none for a combining mark, two for an East Asian character or an emoji. */
function widthOf(text: string): number {
  const wide = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}]/gu;
  return /^[ -~]*$/.test(text) ? text.length : [...text.replace(/\p{Mark}/gu, '').replace(wide, '  ')].length;
}

function wrap(paragraph: string): string[] {
  return paragraph.match(new RegExp(`\\S.{0,${PROSE_WIDTH - 1}}(?= |$)|\\S+`, 'g')) ?? [];
}
