import { isRegression } from '../verify/gate.js';
import type { Report } from '../verify/result.js';
import { countVerdicts, isFinding, isUnfinished, unreadFiles } from './tally.js';
import { plural } from './wording.js';

export interface Headline {
  readonly sentence: string;
  /** Whether the sentence is bad news, even if the gate lets it pass. */
  readonly troubled: boolean;
}

/** The one thing to know about a report. `failed` says that the gate did not pass it. */
export function headlineOf(report: Report, failed: boolean): Headline {
  const trouble = troubleOf(report, failed);
  return { sentence: trouble ?? reassuranceOf(report), troubled: trouble !== undefined };
}

function troubleOf(report: Report, failed: boolean): string | undefined {
  const findings = report.assertions.filter(isFinding);
  const regressions = countVerdicts(findings.filter(isRegression));
  const broken = plural(regressions.violated, 'assertion');
  const lost = plural(regressions.unproved, 'assertion');
  if (regressions.violated > 0 && !report.comparison) return `${broken} can fail.`;
  if (regressions.violated > 0) {
    return `This change breaks ${broken}${regressions.unproved > 0 ? ` and loses the proof of ${lost}` : ''}.`;
  }
  if (regressions.unproved > 0) return `This change loses the proof of ${lost}.`;
  if (report.problems.some((problem) => !problem.preexisting)) {
    return `${plural(unreadFiles(report.problems), 'file')} could not be analysed.`;
  }
  if (failed) return `${plural(findings.length, 'assertion is', 'assertions are')} violated or unproved.`;
  const unfinished = findings.filter(isUnfinished).length;
  return unfinished > 0 ? `The analysis of ${plural(unfinished, 'assertion')} did not finish.` : undefined;
}

function reassuranceOf({ assertions, comparison }: Report): string {
  const total = plural(assertions.length, 'assertion');
  if (assertions.length === 0) return comparison ? 'This change touches no assertion.' : 'No assertions were found.';
  if (comparison) return `This change touches ${total}, with no regression.`;
  const { proved, unreachable } = countVerdicts(assertions);
  if (proved === assertions.length) return proved === 1 ? 'The one assertion is proved.' : `All ${total} are proved.`;
  const reachable = plural(assertions.length - unreachable, 'reachable assertion');
  return `${proved} of ${reachable} ${proved === 1 ? 'is' : 'are'} proved.`;
}
