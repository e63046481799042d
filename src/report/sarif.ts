import { gzipSync } from 'node:zlib';
import type { Log, Result } from 'sarif';
import type { Report } from '../verify/result.js';
import { VERSION } from '../version.js';
import { openRepository } from './repository.js';
import { fingerprintsOf } from './sarif/fingerprints.js';
import { obligationResult, plain, problemResult } from './sarif/results.js';
import { RULES } from './sarif/rules.js';
import { bySeverity, DEFAULT_POLICY, LEVELS, type Level, levelOf, type Policy } from './severity.js';
import { isAlert, resultsOf } from './tally.js';
import { plural } from './wording.js';

export interface SarifLimits {
  readonly results: number;
  readonly gzippedBytes: number;
}

/** GitHub rejects a file beyond these. Its 10 MB are taken to include the growth by a third from base64. */
const GITHUB_LIMITS: SarifLimits = { results: 25_000, gzippedBytes: 7_500_000 };
/** Of the results that it accepts, GitHub shows only the most severe. */
const SHOWN_RESULTS = 5000;

export interface SarifOptions {
  readonly cwd: string;
  /** Without one, whoever uploads the file can still choose it. */
  readonly category?: string;
  readonly policy?: Policy;
  readonly limits?: SarifLimits;
}

export interface Sarif {
  readonly text: string;
  /** Says how many results did not fit, or will not be shown, if any. */
  readonly warning: string | undefined;
}

/** What is proved or ignored is left out: GitHub opens an alert for every result, even a suppressed one. */
export function renderSarif(report: Report, options: SarifOptions): Sarif {
  const { cwd, category, policy = DEFAULT_POLICY, limits = GITHUB_LIMITS } = options;
  const repository = openRepository(cwd);
  const rank = (result: Result): number => LEVELS.indexOf(result.level as Level);
  const alerts = resultsOf(report).filter(isAlert);
  // In source order, so that a change of level moves no fingerprint.
  const fingerprints = new Map(fingerprintsOf(alerts, repository).map((hash, index) => [alerts[index], hash]));
  const results = [
    ...report.problems.map((problem) => problemResult(problem, repository)),
    ...bySeverity(alerts, policy).map((result) =>
      obligationResult(result, levelOf(result, policy), fingerprints.get(result) as string, repository),
    ),
  ].sort((left, right) => rank(left) - rank(right));
  const notices = (report.notices ?? []).map(({ file, message }) => plain(file ? `${file}: ${message}` : message));

  for (let kept = Math.min(results.length, limits.results); ; ) {
    const warning = warningFor(kept, results.length);
    const remarks = [...(warning ? [warning] : []), ...notices];
    const text = `${JSON.stringify(logOf(results.slice(0, kept), category, remarks), undefined, 2)}\n`;
    const excess = gzipSync(text).length / limits.gzippedBytes;
    if (excess <= 1 || kept === 0) return { text, warning };
    kept = Math.floor((kept / excess) * 0.95);
  }
}

function warningFor(kept: number, total: number): string | undefined {
  const cut = kept < total && `Left out the least severe ${plural(total - kept, 'result')} to fit GitHub's limits.`;
  const hidden =
    kept > SHOWN_RESULTS &&
    `GitHub shows only the most severe 5,000 of the ${kept.toLocaleString('en')} results. ` +
      'Set `upload-unproved: false`, or split the work with `shard`.';
  return [cut, hidden].filter(Boolean).join(' ') || undefined;
}

function logOf(results: Result[], category: string | undefined, remarks: readonly string[]): Log {
  const notifications = remarks.length > 0 && {
    toolExecutionNotifications: remarks.map((text) => ({ message: { text } })),
  };
  return {
    $schema: 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'threadproof', version: VERSION, rules: [...RULES] } },
        // GitHub takes the id up to its last slash as the category.
        ...(category !== undefined && { automationDetails: { id: category.replace(/\/*$/, '/') } }),
        columnKind: 'utf16CodeUnits',
        invocations: [{ executionSuccessful: true, ...notifications }],
        results,
      },
    ],
  };
}
