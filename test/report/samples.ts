import type { AssertionResult, Coverage, HazardResult, Report } from '../../src/verify/result.js';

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

export const race: HazardResult = {
  ...store,
  function: 'fill',
  kind: 'data-race',
  subject: 'ready',
  message: 'written here, holding no lock',
  verdict: 'violated',
  others: [{ file: 'src/watch.c', line: 1, column: 5, source: 'if (ready)', message: 'read here, holding lock' }],
  schedule: { threads: ['main', 'fill', 'watch'], steps: violated.schedule?.steps.slice(0, 2) ?? [] },
};

export const openRace: HazardResult = {
  ...race,
  verdict: 'unproved',
  schedule: undefined,
  reason: { kind: 'interference', message: 'no lock is common to the accesses', places: [] },
};

export const newRace: HazardResult = { ...race, base: 'proved', change: 'newly-violated' };
export const lostRace: HazardResult = { ...openRace, base: 'proved', change: 'lost-proof' };

export const coverage: Coverage = {
  proofs: [
    { kind: 'data-race', proved: 8, total: 10 },
    { kind: 'deadlock', proved: 2, total: 2 },
  ],
  search: { reached: 3, total: 4, stops: [{ ...store, message: 'calls `accept`' }] },
};

export function unchanged<Result extends AssertionResult | HazardResult>(result: Result): Result {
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
  const reason = { kind: 'caller' as const, message: text, places: [note], missing: text };
  return comparisonOf(
    [
      { ...newlyViolated, ...common, schedule: { threads: [text], steps: [{ ...place, thread: 0, action: text }] } },
      { ...lostProof, ...common, reason, ranges: [{ name: text, values: text }] },
      { ...unchanged(unproved), ...common, reason },
      { ...unchanged(unproved), ...common, reason, ignored: text },
    ],
    {
      hazards: [{ ...newRace, ...common, subject: text, message: text, others: [note] }],
      coverage: { ...coverage, search: { reached: 0, total: 1, stops: [note] } },
      problems: [
        { file: text, message: text },
        { file: text, message: text },
      ],
      skipped: [{ file: text, reason: 'not-listed', reached: true }],
      notices: [{ file: text, message: text }],
      build: { system: 'Make', commands: [text] },
    },
  );
}
