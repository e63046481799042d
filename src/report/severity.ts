import type { AssertionResult } from '../verify/result.js';
import { isAsBefore } from './tally.js';

export type Level = 'error' | 'warning' | 'note';

export const LEVELS: readonly Level[] = ['error', 'warning', 'note'];

export function levelOf(result: AssertionResult): Level {
  if (result.verdict === 'violated') return 'error';
  return result.change === 'lost-proof' ? 'warning' : 'note';
}

/** The most severe first, and news before what the base had too. Otherwise the order stays. */
export function bySeverity(results: readonly AssertionResult[]): AssertionResult[] {
  const rank = (result: AssertionResult): number => 2 * LEVELS.indexOf(levelOf(result)) + Number(isAsBefore(result));
  return results.toSorted((left, right) => rank(left) - rank(right));
}
