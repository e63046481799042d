import { groupBy } from '../support/collections.js';
import type { AssertionResult, HazardResult, Place, Problem, Report } from '../verify/result.js';
import { HAZARD_HELP } from './help.js';
import { countVerdicts, isHazard, isUnfinished, type Result, standingOf } from './tally.js';

/** How a format sets off the user's own words. */
export type Quote = (text: string) => string;

/** Such as `assertion 'n > 0' in push is violated`, or `new data race on 'pool->idle' in work`. */
export function titleOf(result: Result, quote: Quote, where = ''): string {
  if (!isHazard(result)) return `assertion ${quote(result.condition)}${where} ${outcomeOf(result)}`;
  const { name, preposition } = HAZARD_HELP[result.kind];
  const hazard = `${name}${result.subject ? ` ${preposition} ${quote(result.subject)}` : ''}${where}`;
  if (result.verdict === 'violated') {
    if (result.change === 'newly-violated') return `new ${hazard}`;
    return result.change === 'unchanged' ? `${hazard}, as at the base` : hazard;
  }
  if (isUnfinished(result)) return `${hazard} was not checked`;
  return `${hazard} is ${result.change === 'lost-proof' ? 'no longer' : 'not'} ruled out`;
}

/** Such as `2 data races and 1 deadlock`. */
export function countHazards(hazards: readonly HazardResult[]): string {
  const kinds = [...groupBy(hazards, ({ kind }) => kind)];
  return listOf(kinds.map(([kind, { length }]) => plural(length, HAZARD_HELP[kind].name, HAZARD_HELP[kind].many)));
}

/** Such as `a, b and c`, or `a, b and 5 more`. */
export function listOf(items: readonly string[], most = Number.POSITIVE_INFINITY): string {
  const shown = items.length > most + 1 ? [...items.slice(0, most), `${items.length - most} more`] : items;
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}` : shown.join('');
}

/** Completes a sentence whose subject is the assertion. */
export function outcomeOf(result: AssertionResult): string {
  switch (standingOf(result)) {
    case 'violated':
      if (result.change === 'newly-violated' && result.base !== 'absent') return 'is newly violated';
      return `is ${qualifier(result)}violated`;
    case 'unproved':
      if (isUnfinished(result)) return 'was not checked';
      return result.change === 'lost-proof' ? 'lost its proof' : `is ${qualifier(result)}unproved`;
    case 'proved':
      return result.change === 'newly-proved' ? 'is newly proved' : `is ${qualifier(result)}proved`;
    case 'unreachable':
      return `is ${qualifier(result)}unreachable`;
  }
}

function qualifier(result: AssertionResult): string {
  if (result.base === 'absent') return 'new and ';
  if (result.baseCondition !== undefined) return 'edited and ';
  return result.base === result.verdict && result.reachable ? 'still ' : '';
}

export function plural(count: number, singular: string, many = `${singular}s`): string {
  return `${count} ${count === 1 ? singular : many}`;
}

/** Only for words of our own: a message may start with an identifier, whose case matters. */
export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function lineOf(place: Place | Problem): string {
  return place.line === undefined ? place.file : `${place.file}:${place.line}`;
}

/** Such as `5 assertions: 3 proved, 1 violated, 0 unproved, 1 unreachable`. */
export function totalsOf({ assertions, comparison }: Report): string {
  const total = plural(assertions.length, comparison ? 'touched assertion' : 'assertion');
  if (assertions.length === 0) return total;
  const counts = Object.entries(countVerdicts(assertions)).map(([standing, count]) => `${count} ${standing}`);
  const ignored = assertions.filter((result) => result.ignored !== undefined).length;
  return `${total}: ${counts.join(', ')}${ignored > 0 ? ` (${ignored} ignored)` : ''}`;
}

/** Such as `1 newly violated, 2 unchanged, 1 removed`. Empty if there is nothing to compare. */
export function changesOf({ assertions, comparison }: Report): string {
  const count = (change: AssertionResult['change']): number =>
    assertions.filter((result) => result.change === change).length;
  const counts: readonly (readonly [number, string])[] = [
    [count('newly-violated'), 'newly violated'],
    [count('lost-proof'), count('lost-proof') === 1 ? 'lost its proof' : 'lost their proofs'],
    [count('newly-proved'), 'newly proved'],
    [count('new'), 'new'],
    [count('unchanged'), 'unchanged'],
    [comparison?.removed ?? 0, 'removed'],
  ];
  return counts.flatMap(([number, label]) => (number > 0 ? [`${number} ${label}`] : [])).join(', ');
}

/** One line with nothing that could steer a terminal or reorder the text. Keeps the length, and so the columns. */
export function printable(text: string): string {
  return text.replace(/[\t\r\n]/g, ' ').replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, '\uFFFD');
}

export function shorten(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/\p{Surrogate}$/u, '')}…`;
}
