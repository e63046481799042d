/** A program written against the first release's exports. It must keep compiling as it is. */
import {
  type AssertionResult,
  type Change,
  exitStatus,
  type Note,
  type Options,
  type Place,
  type Problem,
  type Progress,
  type ReasonKind,
  type Report,
  type ReportedExplanation,
  type ReportedSchedule,
  UsageError,
  type ValueRange,
  type Verdict,
  verify,
} from 'threadproof';

// These compile only while each union has exactly these members, as an exhaustive switch needs.
const verdicts: Record<Verdict, 0> = { proved: 0, violated: 0, unproved: 0 };
const changes: Record<Change, 0> = { 'newly-violated': 0, 'lost-proof': 0, 'newly-proved': 0, new: 0, unchanged: 0 };
const stages: Record<Progress['stage'], 0> = { reading: 0, verifying: 0 };
const gates: Record<Options['failOn'], 0> = { regressed: 0, violated: 0, unproved: 0, never: 0 };
const analyses: Record<Options['analysis'], 0> = {
  full: 0,
  constrained: 0,
  'flow-sensitive': 0,
  'flow-insensitive': 0,
};
const domains: Record<Options['domain'], 0> = { auto: 0, interval: 0, octagon: 0 };
const reasons: Record<ReasonKind, 0> = {
  interference: 0,
  'unknown-function': 0,
  caller: 0,
  'external-memory': 0,
  allocation: 0,
  'undefined-behaviour': 0,
  unmodelled: 0,
  'summarised-memory': 0,
  imprecise: 0,
  budget: 0,
  timeout: 0,
  crashed: 0,
};

const place: Place = { file: 'a.c', line: 1, column: 1 };
const note: Note = { ...place, source: 'x = 1;', message: 'stores' };
const range: ValueRange = { name: 'x', values: '0..1' };
const schedule: ReportedSchedule = { threads: ['main'], steps: [{ ...place, thread: 0, action: 'fails' }] };
const explanation: ReportedExplanation = {
  slice: [place],
  loads: [{ load: note, mayRead: [note], ruledOut: [note] }],
  assumptions: ['sequential consistency'],
};
const least: AssertionResult = { ...place, function: 'main', condition: 'x', verdict: 'proved', reachable: true };
const most: AssertionResult = {
  ...least,
  ranges: [range],
  reason: { kind: 'interference', message: 'x may be 0', places: [note] },
  schedule,
  base: 'absent',
  change: 'new',
  baseCondition: 'y',
  causes: [note],
  ignored: 'known',
  explanation,
};
const problems: Problem[] = [
  { file: 'b.c', message: 'unread' },
  { file: 'c.c', line: 1, message: 'unread', preexisting: true },
];
const progress: Progress = { stage: 'reading', done: 0, total: 1 };
const built: Report[] = [
  { version: 1, assertions: [], problems: [] },
  { version: 1, assertions: [least, most], problems, comparison: { commit: '0', changedFiles: ['a.c'], removed: 0 } },
];

const options: Options = {
  cwd: '.',
  paths: ['a.c'],
  compilerFlags: ['-DX'],
  compileCommands: undefined,
  exclude: [],
  base: undefined,
  baseIsMergeBase: false,
  failOn: 'regressed',
  analysis: 'full',
  domain: 'auto',
  assertFunctions: [],
  checkFunctions: [],
  assumeFunctions: [],
  errorFunctions: [],
  timeout: 600,
  jobs: 1,
  shard: { index: 1, count: 2 },
  explain: { file: 'a.c', line: 1 },
  onProgress: ({ stage, done, total }: Progress) => console.log(stages[stage], done / total),
};
options.onProgress?.(progress);
console.log(gates[options.failOn], analyses[options.analysis], domains[options.domain]);

const where = ({ file, line, column, source }: Place): string =>
  [file.trim(), line.toFixed(), column.toFixed(), source?.trim()].join();
const said = (each: Note): string => where(each) + each.message.trim();

function read(result: AssertionResult): unknown[] {
  const { verdict, base, change, reason, ranges, schedule, explanation } = result;
  const texts: (string | undefined)[] = [result.function, result.condition, result.baseCondition, result.ignored];
  const reachable: boolean = result.reachable;
  return [
    [where(result), texts, reachable, result.causes?.map(said)],
    [verdicts[verdict], base && base !== 'absent' && verdicts[base], change && changes[change]],
    reason && [reasons[reason.kind], reason.message.trim(), reason.places.map(said)],
    ranges?.map(({ name, values }) => name.trim() + values.trim()),
    schedule?.steps.map((step) => schedule.threads[step.thread].trim() + where(step) + step.action.trim()),
    explanation?.loads.map(({ load, mayRead, ruledOut }) => [load, ...mayRead, ...ruledOut].map(said)),
    [explanation?.slice.map(where), explanation?.assumptions.map((each) => each.trim())],
  ];
}

try {
  for (const report of [...built, await verify(options), await verify({ paths: ['a.c'] })]) {
    const version: 1 = report.version;
    const status: 0 | 1 | 2 = exitStatus(report, options.failOn);
    const { assertions, problems, comparison } = report;
    console.log(version, status, assertions.map(read));
    console.log(problems.map(({ file, line, message, preexisting }) => preexisting ?? file + line + message.trim()));
    console.log(comparison?.commit.trim(), comparison?.changedFiles.join(), comparison?.removed.toFixed());
    // @ts-expect-error: the report is typed.
    report.missing;
  }
} catch (error) {
  throw error instanceof UsageError ? new UsageError(error.message) : error;
}
