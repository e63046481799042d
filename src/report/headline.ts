import { isRegression } from '../verify/gate.js';
import type { Report } from '../verify/result.js';
import { describeReached } from './outline/unread.js';
import { fails, type Policy } from './severity.js';
import { countVerdicts, isFinding, isHazard, isUnfinished, type Result, resultsOf, unreadFiles } from './tally.js';
import { countHazards, listOf, plural } from './wording.js';

export interface Headline {
  /** It may name files, and have code spans. */
  readonly sentence: string;
  /** `troubled` is bad news that the gate lets pass. `fine` means that all that was asked for was checked. */
  readonly tone: 'failed' | 'troubled' | 'fine';
}

/**
 * The one thing to know about a report. `failed` says that the gate did not pass it, and `shortfall` that the run did
 * less than it was asked to.
 */
export function headlineOf(report: Report, policy: Policy, failed: boolean, shortfall?: string): Headline {
  const findings = resultsOf(report).filter(isFinding);
  const news = report.comparison ? describeRegressions(findings.filter(isRegression)) : describeViolations(findings);
  const failing = findings.filter((result) => fails(result, policy));
  const unread = report.problems.some(({ preexisting }) => !preexisting);
  const sentences = [
    news,
    failing.length > 0 && !(news && failing.some(isRegression)) ? `${count(failing)} violated or unproved.` : undefined,
    unread ? `${plural(unreadFiles(report.problems), 'file')} could not be analysed.` : describeReached(report),
    shortfall,
  ];
  const trouble =
    sentences.filter(Boolean).join(' ') || describeUnfinished(findings.filter(isUnfinished)) || describeDoubt(report);
  return { sentence: trouble ?? reassuranceOf(report), tone: failed ? 'failed' : trouble ? 'troubled' : 'fine' };
}

function describeViolations(findings: readonly Result[]): string | undefined {
  const [assertions, hazards] = split(findings.filter(({ verdict }) => verdict === 'violated'));
  const clauses = [assertions && `${assertions} can fail`, hazards && `${hazards} can occur`].filter(Boolean);
  return clauses.length > 0 ? `${clauses.join(', and ')}.` : undefined;
}

function describeRegressions(regressions: readonly Result[]): string | undefined {
  const [broken, brought] = split(regressions.filter(({ verdict }) => verdict === 'violated'));
  const [lost, opened] = split(regressions.filter(({ verdict }) => verdict === 'unproved'));
  const clauses = [
    broken && `breaks ${broken}`,
    brought && `brings in ${brought}`,
    lost && `loses the proof of ${lost}`,
    opened && `may bring in ${opened}`,
  ].filter(Boolean);
  return clauses.length > 0 ? `This change ${listOf(clauses)}.` : undefined;
}

function describeUnfinished(unfinished: readonly Result[]): string | undefined {
  const [assertions, hazards] = split(unfinished);
  const subjects = [assertions, hazards && 'hazards'].filter(Boolean);
  return subjects.length > 0 ? `The analysis of ${subjects.join(' and of ')} did not finish.` : undefined;
}

/** A notice on a file that the change edits says that some of its effect was not followed. */
function describeDoubt({ notices = [], comparison }: Report): string | undefined {
  const doubt = notices.find(({ file }) => file !== undefined && comparison?.changedFiles.includes(file));
  return doubt && `This change edits ${doubt.file}: ${doubt.message}.`;
}

/** Such as `2 assertions` and `1 data race`. Either is empty if there are none. */
function split(results: readonly Result[]): [assertions: string, hazards: string] {
  const hazards = results.filter(isHazard);
  const assertions = results.length - hazards.length;
  return [assertions > 0 ? plural(assertions, 'assertion') : '', countHazards(hazards)];
}

function count(results: readonly Result[]): string {
  return `${listOf(split(results).filter(Boolean))} ${results.length === 1 ? 'is' : 'are'}`;
}

function reassuranceOf(report: Report): string {
  const { assertions, comparison, coverage } = report;
  if (!coverage) return describeAssertions(report);
  if (comparison) return `${describeAssertions(report)} No new hazard was found.`;
  return assertions.length > 0
    ? `${describeAssertions(report)} No hazard was found.`
    : 'No hazard was found, and there is no assertion.';
}

function describeAssertions({ assertions, comparison }: Report): string {
  const total = plural(assertions.length, 'assertion');
  if (assertions.length === 0) return comparison ? 'This change touches no assertion.' : 'No assertions were found.';
  if (comparison) return `This change touches ${total}, with no regression.`;
  const { proved, unreachable } = countVerdicts(assertions);
  if (proved === assertions.length) return proved === 1 ? 'The one assertion is proved.' : `All ${total} are proved.`;
  const reachable = plural(assertions.length - unreachable, 'reachable assertion');
  return `${proved} of ${reachable} ${proved === 1 ? 'is' : 'are'} proved.`;
}
