import { gzipSync } from 'node:zlib';
import type { Log, Result } from 'sarif';
import type { Report } from '../verify/result.js';
import { VERSION } from '../version.js';
import { openRepository } from './repository.js';
import { assertionResult, problemResult } from './sarif-results.js';
import { RULES } from './sarif-rules.js';
import { bySeverity, LEVELS, type Level } from './severity.js';
import { isFinding } from './tally.js';
import { plural } from './wording.js';

export interface SarifLimits {
  readonly results: number;
  readonly gzippedBytes: number;
}

/** GitHub rejects a file beyond these. Its 10 MB are taken to include the growth by a third from base64. */
const GITHUB_LIMITS: SarifLimits = { results: 25_000, gzippedBytes: 7_500_000 };

export interface SarifOptions {
  readonly cwd: string;
  /** Without one, whoever uploads the file can still choose it. */
  readonly category?: string;
  readonly limits?: SarifLimits;
}

export interface Sarif {
  readonly text: string;
  /** Says how many results did not fit, if any. */
  readonly warning: string | undefined;
}

/** Proved and ignored assertions are left out: GitHub opens an alert for every result, even a suppressed one. */
export function renderSarif(report: Report, { cwd, category, limits = GITHUB_LIMITS }: SarifOptions): Sarif {
  const repository = openRepository(cwd);
  const rank = (result: Result): number => LEVELS.indexOf(result.level as Level);
  const results = [
    ...report.problems.map((problem) => problemResult(problem, repository)),
    ...bySeverity(report.assertions.filter(isFinding)).map((result) => assertionResult(result, repository)),
  ].sort((left, right) => rank(left) - rank(right));

  for (let kept = Math.min(results.length, limits.results); ; ) {
    const omitted = plural(results.length - kept, 'result');
    const warning = kept < results.length ? `Left out the least severe ${omitted} to fit GitHub's limits.` : undefined;
    const text = `${JSON.stringify(logOf(results.slice(0, kept), category, warning), undefined, 2)}\n`;
    const excess = gzipSync(text).length / limits.gzippedBytes;
    if (excess <= 1 || kept === 0) return { text, warning };
    kept = Math.floor((kept / excess) * 0.95);
  }
}

function logOf(results: Result[], category: string | undefined, warning: string | undefined): Log {
  const notifications = warning && { toolExecutionNotifications: [{ message: { text: warning } }] };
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
