import { failsGate, isExempt } from '../verify/gate.js';
import type { CompleteOptions } from '../verify/options/options.js';
import { isAsBefore, isHazard, type Result } from './tally.js';

export type Level = 'error' | 'warning' | 'note';

export const LEVELS: readonly Level[] = ['error', 'warning', 'note'];

/** The options that decide how much a report says, and how loudly. */
export type Policy = Pick<CompleteOptions, 'failOn' | 'hazards' | 'all'>;

export const DEFAULT_POLICY: Policy = { failOn: 'regressed', hazards: 'warn', all: false };

export function fails(result: Result, { failOn, hazards }: Policy): boolean {
  return (hazards === 'fail' || !isHazard(result)) && failsGate(result, failOn);
}

/** What is kept out of the gate stays below `error`, on which code scanning would fail a check of its own. */
export function levelOf(result: Result, { hazards }: Policy): Level {
  if (result.verdict !== 'violated') return result.change === 'lost-proof' ? 'warning' : 'note';
  return isExempt(result) || (isHazard(result) && hazards !== 'fail') ? 'warning' : 'error';
}

/** The most severe first, and news before what the base had too. Otherwise the order stays. */
export function bySeverity<Item extends Result>(results: readonly Item[], policy: Policy): Item[] {
  const rank = (result: Result): number => 2 * LEVELS.indexOf(levelOf(result, policy)) + Number(isAsBefore(result));
  return results.toSorted((left, right) => rank(left) - rank(right));
}
