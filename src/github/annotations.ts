import { HAZARD_HELP } from '../report/help.js';
import { groupProblems, type SharedCause } from '../report/outline/unread.js';
import type { Repository } from '../report/repository.js';
import { bySeverity, fails, type Policy } from '../report/severity.js';
import { isAlert, isAsBefore, isHazard, isUnfinished, type Result, resultsOf } from '../report/tally.js';
import { capitalise, lineOf, listOf, outcomeOf, printable, shorten, titleOf } from '../report/wording.js';
import { isRegression } from '../verify/gate.js';
import type { Note, Notice, Report } from '../verify/result.js';
import type { Annotation } from './log.js';

type Level = Annotation['level'];

/** The runner keeps ten of each level. The rest are held for the headline and for remarks on the run. */
const ROOM: Readonly<Record<Level, number>> = { error: 9, warning: 7, notice: 8 };
const MAX_STEPS = 20;
const MAX_NOTES = 5;
/** Those that come before the findings. */
const FIRST_PROBLEMS = 2;

/**
 * The annotations that fit, most severe first. Unless it fails the gate, what the base had too is not news, and a
 * timeout, which strikes a whole program, is left to the headline.
 */
export function chooseAnnotations(report: Report, policy: Policy, repository: Repository): Annotation[] {
  const levelOf = (result: Result): Level => {
    if (fails(result, policy)) return 'error';
    return isRegression(result) || (result.verdict === 'violated' && !result.change) ? 'warning' : 'notice';
  };
  const findings = bySeverity(resultsOf(report), policy)
    .filter((result) => isAlert(result) || fails(result, policy))
    .map((result) => {
      const causes = (result.causes ?? []).filter((cause) => lineOf(cause) !== lineOf(result));
      return { result, causes, level: levelOf(result) };
    })
    .filter(({ result, level }) => level !== 'notice' || (!isAsBefore(result) && !isUnfinished(result)));

  const blamed = new Map<string, Result[]>();
  for (const { result, causes } of findings) {
    for (const line of new Set(causes.map(lineOf))) blamed.set(line, [...(blamed.get(line) ?? []), result]);
  }
  const atCauses = (causes: readonly Note[], level: Level): Annotation[] =>
    causes.flatMap((cause) => {
      const results = blamed.get(lineOf(cause));
      blamed.delete(lineOf(cause));
      return results ? [atCause(cause, results, level)] : [];
    });

  const problems = groupProblems(report.problems.filter(({ preexisting, reached }) => !preexisting || reached));
  // Each finding is shown with one cause before any is shown with a second.
  const candidates = [
    ...problems.slice(0, FIRST_PROBLEMS).map(atProblem),
    ...(report.notices ?? []).map(atNotice),
    ...findings.flatMap(({ result, causes, level }) => [
      atResult(result, level),
      ...atCauses(causes.slice(0, 1), level),
    ]),
    ...findings.flatMap(({ causes, level }) => atCauses(causes.slice(1), level)),
    ...problems.slice(FIRST_PROBLEMS).map(atProblem),
  ];
  return Object.entries(ROOM)
    .flatMap(([level, room]) => candidates.filter((annotation) => annotation.level === level).slice(0, room))
    .map((annotation) => {
      const file = annotation.file && repository.pathOf(annotation.file);
      return file ? { ...annotation, file } : { ...annotation, file, line: undefined, column: undefined };
    });
}

function atResult(result: Result, level: Level): Annotation {
  const { file, line, column, causes = [], reason, schedule } = result;
  const steps = (schedule?.steps ?? []).map(
    (step, index) => `${index + 1}. ${schedule?.threads[step.thread]}: ${step.action} (${lineOf(step)})`,
  );
  const places = isHazard(result) ? [result, ...result.others] : (reason?.places ?? []);
  const lines = [
    describe(result),
    ...(reason && !isHazard(result) ? [`Reason: ${reason.message}.`] : []),
    ...[places, causes].flatMap((notes) => notes.slice(0, MAX_NOTES)).map((note) => `${lineOf(note)}: ${note.message}`),
    ...(schedule ? [`It ${isHazard(result) ? 'happens' : 'fails'} on this schedule:`] : []),
    ...(steps.length > MAX_STEPS ? ['…', ...steps.slice(-MAX_STEPS)] : steps),
  ];
  const title = isHazard(result) ? capitalise(HAZARD_HELP[result.kind].name) : `Assertion ${outcomeOf(result)}`;
  return { level, title, message: paragraph(lines), file, line, column };
}

function atCause({ file, line, message }: Note, results: readonly Result[], level: Level): Annotation {
  const lines = [`${message.replace(/^th(?:is|e) /, capitalise)}.`, ...results.map(describe)];
  return { level, title: 'A regression depends on this change', message: paragraph(lines), file, line };
}

function atProblem({ first: { file, line = 1, message }, others }: SharedCause): Annotation {
  const names = others.map((other) => other.file);
  const lines = [
    ...message.split('\n'),
    ...(names.length > 0 ? [`The same holds for ${listOf(names, MAX_NOTES)}.`] : []),
  ];
  return { level: 'warning', title: 'File could not be analysed', message: paragraph(lines), file, line };
}

function atNotice({ file, message }: Notice): Annotation {
  return { level: 'notice', title: 'threadproof', message: printable(file ? `${file}: ${message}` : message) };
}

function describe(result: Result): string {
  return `${capitalise(titleOf(result, (text) => `'${shorten(text, 200)}'`, ` at ${lineOf(result)}`))}.`;
}

function paragraph(lines: readonly string[]): string {
  return lines.map(printable).join('\n');
}
