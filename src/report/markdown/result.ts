import type { Note, Place, Problem, ReportedSchedule } from '../../verify/result.js';
import { HAZARD_HELP, REASON_HELP } from '../help.js';
import { code, prose, tableHeader, tableRow } from '../markup.js';
import { tabulate } from '../outline/schedule-table.js';
import { isHazard, type Result } from '../tally.js';
import { capitalise, outcomeOf, plural, titleOf } from '../wording.js';

const MAX_NOTES = 10;
/** The places of a hazard that is one of many. */
const FEW_NOTES = 4;
const MAX_STEPS = 100;

export type Link = (place: Place | Problem) => string;

/** A result in full. A schedule that is not `prominent` is folded away. */
export function describeFinding(result: Result, link: Link, prominent: boolean): string {
  const { causes = [], reason, schedule } = result;
  const steps = schedule && describeSchedule(schedule, link);
  const how = `How it ${isHazard(result) ? 'happens' : 'fails'}`;
  const paragraphs = [
    ...(isHazard(result)
      ? [
          `### ${capitalise(titleOf(result, code, result.function ? ` in ${code(result.function)}` : ''))}`,
          describeNotes([result, ...result.others], link, prominent ? MAX_NOTES : FEW_NOTES),
        ]
      : [`### ${code(result.condition)} ${outcomeOf(result)}`, `At ${link(result)}, in ${code(result.function)}.`]),
    ...(causes.length > 0 ? ['**What changed**', describeNotes(causes, link)] : []),
    ...(steps ? (prominent ? [`**${how}**`, steps] : [`<details><summary>${how}</summary>`, steps, '</details>']) : []),
    ...(reason && !isHazard(result)
      ? [
          `**Why it is unproved:** ${prose(reason.message)}`,
          describeNotes(reason.places, link),
          `**What to do:** ${REASON_HELP[reason.kind].advice}`,
        ]
      : []),
    ...(isHazard(result) && prominent ? [`**What to do:** ${HAZARD_HELP[result.kind].advice}`] : []),
  ];
  return paragraphs.flatMap((paragraph) => (paragraph ? [`${paragraph.trimEnd()}\n\n`] : [])).join('');
}

export const RESULT_HEADER = tableHeader(['At', 'What', 'Function', 'Result']);

export function resultRow(result: Result, link: Link): string {
  const what = isHazard(result) ? `${HAZARD_HELP[result.kind].name}: ${code(result.subject)}` : code(result.condition);
  return tableRow([link(result), what, code(result.function), describeVerdict(result, link)]);
}

export function describeNotes(notes: readonly Note[], link: Link, most = MAX_NOTES): string {
  const items = notes.slice(0, most).map((note) => `- ${link(note)}: ${prose(note.message)}${quote(note, 200)}\n`);
  return items.join('') + (notes.length > most ? `- and ${notes.length - most} more\n` : '');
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

function describeVerdict(result: Result, link: Link): string {
  const outcome = isHazard(result) ? result.verdict : outcomeOf(result).replace(/^(is|was) /, '');
  if (result.ignored !== undefined) return `${outcome}; ignored: ${prose(result.ignored)}`;
  if (!result.reason) return outcome;
  const places = result.reason.places.slice(0, 3).map((note) => `<br>${link(note)}: ${prose(note.message)}`);
  return `${outcome}: ${prose(result.reason.message)} (${code(result.reason.kind)})${places.join('')}`;
}
