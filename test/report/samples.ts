import type { AssertionResult, Report } from '../../src/verify/result.js';

export const proved: AssertionResult = {
  file: 'src/watch.c',
  line: 2,
  column: 3,
  source: '  assert(level == 40);',
  function: 'watch',
  condition: 'level == 40',
  verdict: 'proved',
  reachable: true,
};

export const unreachable: AssertionResult = { ...proved, reachable: false };

export const store = { file: 'src/fill.c', line: 1, column: 1, source: 'ready = 1;' };

export const violated: AssertionResult = {
  ...proved,
  verdict: 'violated',
  schedule: {
    threads: ['main', 'fill', 'watch'],
    steps: [
      { ...store, thread: 1, action: 'writes ready = 1' },
      { file: 'src/watch.c', line: 1, column: 5, source: 'if (ready)', thread: 2, action: 'reads ready: 1' },
      { file: 'src/watch.c', line: 2, column: 3, source: proved.source, thread: 2, action: 'fails' },
    ],
  },
};

export const unproved: AssertionResult = {
  ...proved,
  verdict: 'unproved',
  ranges: [{ name: 'level', values: '0..40' }],
  reason: { kind: 'interference', message: '`level` may be 0', places: [{ ...store, message: 'may read this store' }] },
};

export const timedOut: AssertionResult = {
  ...proved,
  verdict: 'unproved',
  reason: { kind: 'timeout', message: 'not finished in 5 s', places: [] },
};

const causes = [{ ...store, message: 'this line changed' }];
export const newlyViolated: AssertionResult = { ...violated, base: 'proved', change: 'newly-violated', causes };
export const lostProof: AssertionResult = { ...unproved, base: 'proved', change: 'lost-proof', causes };

export function unchanged(result: AssertionResult): AssertionResult {
  return { ...result, base: result.verdict, change: 'unchanged' };
}

export const sources = { 'src/watch.c': 'if (ready)\n  assert(level == 40);\n', 'src/fill.c': 'ready = 1;\n' };

export function reportOf(assertions: AssertionResult[], rest: Partial<Report> = {}): Report {
  return { version: 1, assertions, problems: [], ...rest };
}

export function comparisonOf(assertions: AssertionResult[], rest: Partial<Report> = {}): Report {
  return reportOf(assertions, { comparison: { commit: 'a'.repeat(40), changedFiles: [], removed: 0 }, ...rest });
}

/** A regression with `text` wherever a report has text from the source. */
export function filledWith(text: string): Report {
  const place = { file: text, line: 1, column: 1, source: text };
  const note = { ...place, message: text };
  const common = { ...place, function: text, condition: text, causes: [note] };
  const reason = { kind: 'caller' as const, message: text, places: [note] };
  return comparisonOf(
    [
      { ...newlyViolated, ...common, schedule: { threads: [text], steps: [{ ...place, thread: 0, action: text }] } },
      { ...lostProof, ...common, reason, ranges: [{ name: text, values: text }] },
      { ...unchanged(unproved), ...common, reason },
      { ...unchanged(unproved), ...common, reason, ignored: text },
    ],
    { problems: [{ file: text, message: text }] },
  );
}
