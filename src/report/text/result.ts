import type { Note, Place, ReportedExplanation, ReportedSchedule } from '../../verify/result.js';
import { tabulate } from '../outline/schedule-table.js';
import { fails, type Level, levelOf, type Policy } from '../severity.js';
import { isAlert, isAsBefore, isFinding, isHazard, type Result } from '../tally.js';
import { lineOf, listOf, plural, printable, shorten, titleOf } from '../wording.js';
import { align, excerpt, heading, type Paint, SOURCE_WIDTH, wrap } from './layout.js';

/** Of what does not fail the run. The end of a schedule holds the failure. */
const MOST_STEPS = 12;
const MOST_NOTES = 3;

/** One line, as for a compiler's note. */
export function mention(result: Result, policy: Policy, paint: Paint): string {
  const level = isAsBefore(result) && !fails(result, policy) ? 'note' : textLevel(result, policy);
  if (result.ignored !== undefined)
    return heading(result, level, `${title(result)} (ignored: ${result.ignored})`, paint);
  if (!isHazard(result))
    return heading(result, level, title(result) + (result.reason ? ` [${result.reason.kind}]` : ''), paint);
  const others = [...new Set(result.others.map(lineOf))];
  const against = others.length > 0 ? `, with ${listOf(others, 2)}` : '';
  return heading(result, level, `${title(result)}${against} [${result.kind}]`, paint);
}

/** A result with its source, its schedule or its reason, and the places behind it. */
export function describe(result: Result, policy: Policy, paint: Paint): string[] {
  const { reason, schedule, causes = [] } = result;
  const { ranges = [], explanation = undefined, exhaustedSchedules = 0 } = isHazard(result) ? {} : result;
  if (result.ignored !== undefined && !explanation) return [mention(result, policy, paint)];
  const isWhole = policy.all || explanation !== undefined || fails(result, policy);
  const others = isHazard(result) ? result.others : [];
  const shown = isWhole ? others : others.slice(0, MOST_NOTES);
  const notes = (places: readonly Note[]): string[] =>
    places.flatMap((note) => [heading(note, 'note', note.message, paint), ...excerpt(note, paint)]);
  const headline = isHazard(result) ? `${title(result)}: ${result.message} [${result.kind}]` : title(result);
  const addsReason = reason && !(isHazard(result) && reason.message === result.message);
  const showsRanges = result.verdict === 'unproved' || explanation;
  return [
    heading(result, textLevel(result, policy), headline, paint),
    ...excerpt(result, paint),
    ...notes(shown),
    ...(shown.length < others.length ? [`  and ${plural(others.length - shown.length, 'more place')}`] : []),
    ...(addsReason ? [`  reason: ${printable(reason.message)} [${reason.kind}]`] : []),
    ...(showsRanges ? ranges.map(({ name, values }) => printable(`  value of ${name}: ${values}`)) : []),
    ...(schedule ? [`  It ${isHazard(result) ? 'happens' : 'fails'} on this schedule:`] : []),
    ...(schedule ? describeSchedule(schedule, isWhole ? schedule.steps.length : MOST_STEPS, paint) : []),
    ...notes([
      ...(reason?.places ?? []).filter((place) => !others.some((other) => lineOf(other) === lineOf(place))),
      ...causes,
    ]),
    ...(explanation && exhaustedSchedules > 0
      ? [
          `  It is proved by trying every execution, in ${plural(exhaustedSchedules, 'schedule')}, and not by the analysis below.`,
        ]
      : []),
    ...(explanation ? describeExplanation(explanation, paint) : []),
  ];
}

function title(result: Result): string {
  return titleOf(result, (text) => `'${shorten(text, SOURCE_WIDTH)}'`, result.function ? ` in ${result.function}` : '');
}

function textLevel(result: Result, policy: Policy): Level {
  if (!isFinding(result) || !(isAlert(result) || fails(result, policy))) return 'note';
  return levelOf(result, policy) === 'error' ? 'error' : 'warning';
}

function describeSchedule({ threads, steps }: ReportedSchedule, most: number, paint: Paint): string[] {
  const skipped = steps.length > most + 1 ? steps.length - most : 0;
  const table = tabulate({ threads, steps: steps.slice(skipped) });
  const places = align(table.rows.map(({ place }) => placeAndSource(place)));
  const [header, ...rows] = align([[...table.threads, 'at'], ...table.rows.map(({ cells }) => [...cells, ''])], ' | ');
  return [
    `    ${paint('bold', header)}`,
    ...(skipped > 0 ? [`    ${paint('faint', `… ${skipped} earlier steps, which --all shows`)}`] : []),
    ...rows.map((row, index) => `    ${row}${paint('faint', places[index])}`),
  ];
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
      assumptions.flatMap((assumption) => wrap(assumption).map((line, row) => (row ? '  ' : '- ') + line)),
    ),
  ];
}

function placeAndSource(place: Place): string[] {
  return [lineOf(place), ...(place.source ? [shorten(place.source.trim(), 60)] : [])];
}
