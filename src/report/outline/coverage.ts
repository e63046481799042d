import { groupBy } from '../../support/collections.js';
import type { HazardKind } from '../../verdicts/hazard.js';
import type { Coverage, Note, Report } from '../../verify/result.js';
import { countVerdicts, isUnfinished } from '../tally.js';
import { countHazards, listOf, plural } from '../wording.js';

/** What a proof of each kind rules out. Of all deadlocks, that is only the cycles of locks. */
const RULED_OUT: Readonly<Record<HazardKind, string>> = {
  'data-race': 'data races',
  'lock-misuse': 'lock misuse',
  deadlock: 'lock cycles',
  'use-after-free': 'use after free',
};

/** Such as `120 of 214 assertions, 30 of them because nothing reaches them`. */
export function describeProved({ assertions, comparison }: Report): string {
  const { proved, unreachable } = countVerdicts(assertions);
  const total = plural(assertions.length, comparison ? 'touched assertion' : 'assertion');
  return `${proved + unreachable} of ${total}${unreachable > 0 ? `, ${unreachable} of them as unreachable` : ''}`;
}

/** Sentences on what the proofs about hazards cover and how far the search got, which imply no more than that. */
export function describeCoverage({ proofs, search }: Coverage): string[] {
  const counts = proofs
    .filter(({ total }) => total > 0)
    .map(({ kind, proved, total }) => `${RULED_OUT[kind]} on ${proved} of ${plural(total, 'line')}`);
  return [
    ...(counts.length > 0 ? [`Ruled out, of the lines where they could occur: ${listOf(counts)}.`] : []),
    'Lost wake-ups, other endless waits and uses after free are only searched for.',
    `The search reached ${search.reached} of ${plural(search.total, 'synchronisation call')}` +
      (search.reached < search.total ? '; `--run` starts the program in other ways.' : '.'),
  ];
}

/** One stop for each call that has no model, the commonest first. */
export function distinctStops({ search }: Coverage): Note[] {
  const groups = [...groupBy(search.stops, ({ message }) => message).values()];
  return groups.sort((a, b) => b.length - a.length).map(([first]) => first);
}

/** Such as `2 data races shown, 5 unproved`. Empty if hazards were not looked for. */
export function hazardTotals({ hazards = [], coverage }: Report): string {
  if (!coverage && hazards.length === 0) return '';
  const violated = hazards.filter(({ verdict }) => verdict === 'violated');
  const ignored = hazards.filter((hazard) => hazard.ignored !== undefined).length;
  const unfinished = hazards.filter(isUnfinished).length;
  const open = hazards.length - violated.length - unfinished;
  const parts = [
    `${violated.length > 0 ? countHazards(violated) : 'none'} shown`,
    ...(open > 0 ? [`${open} neither shown nor ruled out`] : []),
    ...(unfinished > 0 ? [`${unfinished} not checked, as the analysis did not finish`] : []),
  ];
  return parts.join(', ') + (ignored > 0 ? ` (${ignored} ignored)` : '');
}
