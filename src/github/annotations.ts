import type { Repository } from '../report/repository.js';
import { bySeverity } from '../report/severity.js';
import { isAsBefore, isFinding, isUnfinished } from '../report/tally.js';
import { capitalise, lineOf, outcomeOf, printable, shorten } from '../report/wording.js';
import { exitStatus, isRegression } from '../verify/gate.js';
import type { Options } from '../verify/options/options.js';
import type { AssertionResult, Note, Problem, Report } from '../verify/result.js';
import type { Annotation } from './log.js';

type Level = Annotation['level'];

/** The runner keeps ten of each level. The rest are held for the headline and for remarks on the run. */
const ROOM: Readonly<Record<Level, number>> = { error: 9, warning: 7, notice: 8 };
const MAX_STEPS = 20;

/**
 * The annotations that fit, most severe first. Unless it fails the gate, what the base had too is not news, and a
 * timeout, which strikes a whole program, is left to the headline.
 */
export function chooseAnnotations(report: Report, failOn: Options['failOn'], repository: Repository): Annotation[] {
  const levelOf = (result: AssertionResult): Level => {
    if (exitStatus({ ...report, assertions: [result], problems: [] }, failOn) !== 0) return 'error';
    return isRegression(result) ? 'warning' : 'notice';
  };
  const findings = bySeverity(report.assertions.filter(isFinding))
    .map((result) => {
      const causes = (result.causes ?? []).filter((cause) => lineOf(cause) !== lineOf(result));
      return { result, causes, level: levelOf(result) };
    })
    .filter(({ result, level }) => level !== 'notice' || (!isAsBefore(result) && !isUnfinished(result)));

  const blamed = new Map<string, AssertionResult[]>();
  for (const { result, causes } of findings) {
    for (const line of new Set(causes.map(lineOf))) blamed.set(line, [...(blamed.get(line) ?? []), result]);
  }
  const atCauses = (causes: readonly Note[], level: Level): Annotation[] =>
    causes.flatMap((cause) => {
      const results = blamed.get(lineOf(cause));
      blamed.delete(lineOf(cause));
      return results ? [atCause(cause, results, level)] : [];
    });

  // Each assertion is shown with one cause before any is shown with a second.
  const candidates = [
    ...findings.flatMap(({ result, causes, level }) => [
      atAssertion(result, level),
      ...atCauses(causes.slice(0, 1), level),
    ]),
    ...findings.flatMap(({ causes, level }) => atCauses(causes.slice(1), level)),
    ...report.problems.filter((problem) => !problem.preexisting).map(atProblem),
  ];
  return Object.entries(ROOM)
    .flatMap(([level, room]) => candidates.filter((annotation) => annotation.level === level).slice(0, room))
    .map((annotation) => {
      const file = annotation.file && repository.pathOf(annotation.file);
      return file ? { ...annotation, file } : { ...annotation, file, line: undefined, column: undefined };
    });
}

function atAssertion(result: AssertionResult, level: Level): Annotation {
  const { file, line, column, causes = [], reason, schedule } = result;
  const steps = (schedule?.steps ?? []).map(
    (step, index) => `${index + 1}. ${schedule?.threads[step.thread]}: ${step.action} (${lineOf(step)})`,
  );
  const lines = [
    describe(result),
    ...(reason ? [`${capitalise(reason.message)}.`] : []),
    ...[...causes.slice(0, 5), ...(reason?.places.slice(0, 5) ?? [])].map((note) => `${lineOf(note)}: ${note.message}`),
    ...(schedule ? ['It fails on this schedule:'] : []),
    ...(steps.length > MAX_STEPS ? ['…', ...steps.slice(-MAX_STEPS)] : steps),
  ];
  return { level, title: `Assertion ${outcomeOf(result)}`, message: paragraph(lines), file, line, column };
}

function atCause({ file, line, message }: Note, results: readonly AssertionResult[], level: Level): Annotation {
  const lines = [`${capitalise(message)}.`, ...results.map(describe)];
  return { level, title: 'A regression depends on this change', message: paragraph(lines), file, line };
}

function atProblem({ file, line = 1, message }: Problem): Annotation {
  return { level: 'warning', title: 'File could not be analysed', message: paragraph(message.split('\n')), file, line };
}

function describe(result: AssertionResult): string {
  return `Assertion '${shorten(result.condition, 200)}' at ${lineOf(result)} ${outcomeOf(result)}.`;
}

function paragraph(lines: readonly string[]): string {
  return lines.map(printable).join('\n');
}
