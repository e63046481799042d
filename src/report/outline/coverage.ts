import { groupBy } from '../../support/collections.js';
import type { HazardKind } from '../../verdicts/hazard.js';
import type { Coverage, Note, Report } from '../../verify/result.js';
import { countVerdicts, isUnfinished } from '../tally.js';
import { countHazards, plural } from '../wording.js';

/** What a proof of each kind rules out, and on which lines that could occur. Of deadlocks, it is only the cycles. */
const RULED_OUT: Readonly<Record<HazardKind, readonly [hazard: string, lines: string]>> = {
  'data-race': ['data races', 'with shared memory'],
  'lock-misuse': ['lock misuse', 'with a call on a lock'],
  deadlock: ['lock cycles', 'with a call on a lock'],
  'use-after-free': ['use after free', 'with shared memory'],
};

/** Introduces the stops. It follows the sentence on the search. */
export const STOPS_HEADING = 'It could not go on at:';

/** Such as `120 of 214 assertions, 30 of them as unreachable`. */
export function describeProved({ assertions, comparison }: Report): string {
  const { proved, unreachable } = countVerdicts(assertions);
  const total = plural(assertions.length, comparison ? 'touched assertion' : 'assertion');
  return `${proved + unreachable} of ${total}${unreachable > 0 ? `, ${unreachable} of them as unreachable` : ''}`;
}

/** Sentences on what the proofs about hazards cover and how far the search got, which imply no more than that. */
export function describeCoverage({ proofs, search }: Coverage): string[] {
  const counts = proofs
    .filter(({ total }) => total > 0)
    .map(({ kind, proved, total }) => {
      const [hazard, lines] = RULED_OUT[kind];
      return `Proved free of ${hazard}: ${proved} of ${plural(total, 'line')} ${lines}.`;
    });
  return [
    ...counts,
    'Lost wake-ups, other endless waits and uses after free are only searched for.',
    `The search reached ${search.reached} of ${plural(search.total, 'synchronisation call')}` +
      (search.reached < search.total ? '; arguments given by `--run` may take it further.' : '.'),
  ];
}

/** One stop for each cause, the commonest first. */
export function distinctStops({ search }: Coverage): Note[] {
  const groups = [...groupBy(search.stops, ({ message }) => message).values()];
  return groups.sort((a, b) => b.length - a.length).map(([first]) => first);
}

/** Such as `2 data races found, 5 neither found nor ruled out`. Empty if hazards were not looked for. */
export function hazardTotals({ hazards = [], coverage }: Report): string {
  if (!coverage && hazards.length === 0) return '';
  const violated = hazards.filter(({ verdict }) => verdict === 'violated');
  const ignored = hazards.filter((hazard) => hazard.ignored !== undefined).length;
  const unfinished = hazards.filter(isUnfinished).length;
  const open = hazards.length - violated.length - unfinished;
  const parts = [
    `${violated.length > 0 ? countHazards(violated) : 'none'} found`,
    ...(open > 0 ? [`${open} neither found nor ruled out`] : []),
    ...(unfinished > 0 ? [`${unfinished} not checked, as the analysis did not finish`] : []),
  ];
  return parts.join(', ') + (ignored > 0 ? ` (${ignored} ignored)` : '');
}
