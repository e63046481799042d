import { isRegression } from '../../verify/gate.js';
import type { AssertionResult, HazardResult, Report } from '../../verify/result.js';
import { isTestOrExample } from '../../verify/sources/files.js';
import { bySeverity, fails, type Policy } from '../severity.js';
import { isAlert, isAsBefore, isHazard, type Result, resultsOf } from '../tally.js';

/** A report's results, by how much of the reader's attention they deserve. Each list has the most severe first. */
export interface ReportOutline {
  /** What is violated, regressed or asked about with `--explain`, and is not known from the base. */
  readonly news: readonly Result[];
  /** Violated at the base too. */
  readonly stillViolated: readonly Result[];
  /** Without those that regressed. */
  readonly unproved: readonly AssertionResult[];
  readonly openHazards: readonly HazardResult[];
  readonly ignored: readonly Result[];
  readonly proved: readonly AssertionResult[];
}

export function outlineOf(report: Report, policy: Policy): ReportOutline {
  const outline = {
    news: [] as Result[],
    stillViolated: [] as Result[],
    unproved: [] as AssertionResult[],
    openHazards: [] as HazardResult[],
    ignored: [] as Result[],
    proved: [] as AssertionResult[],
  };
  // Where room is short, the product's own code gets it.
  const results = resultsOf(report).sort((a, b) => Number(isTestOrExample(a.file)) - Number(isTestOrExample(b.file)));
  for (const result of bySeverity(results, policy)) {
    const isViolated = result.verdict === 'violated';
    if (!isHazard(result) && result.explanation) outline.news.push(result);
    else if (result.ignored !== undefined && result.verdict !== 'proved') outline.ignored.push(result);
    else if (isViolated && isAsBefore(result) && !fails(result, policy)) outline.stillViolated.push(result);
    else if (isAlert(result) && (isViolated || isRegression(result))) outline.news.push(result);
    else if (isHazard(result)) outline.openHazards.push(result);
    else (result.verdict === 'proved' ? outline.proved : outline.unproved).push(result);
  }
  return outline;
}
