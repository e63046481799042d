import type { Position } from '../ir/unit.js';
import { ensure } from '../support/collections.js';
import type { Outcome } from '../verdicts/obligation.js';
import type { Explanation, Remark } from '../verdicts/reason.js';
import type { Judgement } from './assertions/judgement.js';
import { findIgnoreComments } from './ignore-comments.js';
import { LONGEST_SOURCE } from './limits.js';
import type { ReadUnit } from './reader.js';
import type { AssertionResult, Note, ObligationResult, Place, ReportedExplanation } from './result.js';
import { readText, realPath, relativePath, splitLines } from './sources/files.js';
import type { Scope } from './sources/scope.js';

interface ShownFile {
  readonly name: string;
  readonly lines: readonly string[];
  readonly ignoredAt: (line: number) => string | undefined;
}

/** Turns what the checker says into a report's terms: relative paths, with the text of each line. */
export class Presenter {
  private readonly files = new Map<string, ShownFile>();
  private readonly compiled: ReadonlySet<string>;

  constructor(
    private readonly scope: Scope,
    units: readonly ReadUnit[],
  ) {
    this.compiled = new Set(units.flatMap((unit) => unit.sources));
  }

  result({ site: { assertion }, decision }: Judgement): AssertionResult {
    const { position, condition } = assertion;
    const ignored = this.ignoredAt(position);
    return {
      ...this.place(position),
      function: assertion.function,
      condition,
      ...(assertion.detected && { detected: true }),
      verdict: decision.verdict,
      reachable: decision.reachable,
      ...(decision.ranges.length > 0 && { ranges: decision.ranges }),
      ...(decision.exhaustedSchedules && { exhaustedSchedules: decision.exhaustedSchedules }),
      ...this.evidence(decision),
      ...(ignored !== undefined && { ignored }),
    };
  }

  explanation({ slice, loads, assumptions }: Explanation): ReportedExplanation {
    return {
      slice: slice.map((position) => this.place(position)),
      loads: loads.map(({ load, mayRead, ruledOut }) => ({
        load: this.note(load),
        mayRead: this.notes(mayRead),
        ruledOut: this.notes(ruledOut),
      })),
      assumptions,
    };
  }

  notes(remarks: readonly Remark[]): Note[] {
    return remarks.map((remark) => this.note(remark));
  }

  /** The reason that an ignore comment gives for the statement at `position`. */
  ignoredAt({ file, line }: Position): string | undefined {
    return this.open(file).ignoredAt(line);
  }

  evidence(outcome: Outcome): Pick<ObligationResult, 'reason' | 'schedule'> {
    switch (outcome.verdict) {
      case 'proved':
        return {};
      case 'unproved': {
        const { kind, message, places } = outcome.reason;
        return { reason: { kind, message, places: this.notes(places) } };
      }
      case 'violated': {
        const { threads, steps } = outcome.schedule;
        const shown = steps.map(({ position, thread, action }) => ({ ...this.place(position), thread, action }));
        return { schedule: { threads, steps: shown } };
      }
    }
  }

  note({ position, message }: Remark): Note {
    return { ...this.place(position), message };
  }

  private place({ file, line, column }: Position): Place {
    const { name, lines } = this.open(file);
    const source = lines[line - 1]?.slice(0, LONGEST_SOURCE);
    return { file: name, line, column, ...(source !== undefined && { source }) };
  }

  /** A `#line` can name any file, so one that the compiler did not read has to look like source code to be quoted. */
  private open(file: string): ShownFile {
    return ensure(this.files, file, () => {
      const isSource = this.compiled.has(file) || /\.[chyl]$/.test(realPath(file));
      const text = isSource && this.scope.isOwn(file) ? readText(file) : undefined;
      return {
        name: relativePath(this.scope.cwd, file),
        lines: text === undefined ? [] : splitLines(text),
        ignoredAt: findIgnoreComments(text ?? ''),
      };
    });
  }
}
