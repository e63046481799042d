import type { Report } from '../../verify/result.js';
import { groupProblems, introduceStep, type SharedCause, workflowStep } from '../outline/unread.js';
import type { Policy } from '../severity.js';
import { lineOf, listOf, plural, printable } from '../wording.js';
import { type Paint, wrap } from './layout.js';

/** So that the step which mends them is still on the first screen. */
const MOST_CAUSES = 8;
const MOST_NAMES = 3;

/** What kept files from being read, once for each cause, and the notices on how the others were read. */
export function describeUnread({ problems, notices = [] }: Report, { all }: Policy, paint: Paint): string[] {
  const causes = groupProblems(problems);
  const shown = all ? causes : causes.slice(0, MOST_CAUSES);
  const rest = causes.slice(shown.length).flatMap(({ first, others }) => [first, ...others].map(({ file }) => file));
  return [
    ...shown.flatMap((cause) => describeCause(cause, all ? Number.POSITIVE_INFINITY : MOST_NAMES, paint)),
    ...(rest.length > 0 ? wrap(`… and, for causes that --all lists, ${listOf(rest, MOST_NAMES)}`) : []),
    ...notices.map(
      ({ file, message }) =>
        `${file ? `${paint('bold', `${printable(file)}:`)} ` : ''}${paint('note', 'note:')} ${printable(message)}`,
    ),
  ];
}

function describeCause({ first, others }: SharedCause, mostNames: number, paint: Paint): string[] {
  const message = first.message.split('\n').map(printable).join('\n    ');
  const label = first.preexisting
    ? `${paint('note', 'note:')} not analysed, as at the base`
    : `${paint('error', 'error:')} not analysed`;
  const names = listOf(
    others.map(({ file }) => file),
    mostNames,
  );
  const alike =
    others.length > 0
      ? [printable(`The same keeps ${plural(others.length, 'more file')} from being read: ${names}`)]
      : [];
  return [`${paint('bold', `${printable(lineOf(first))}:`)} ${label}: ${message}`, ...alike.map((line) => `  ${line}`)];
}

export function describeStep({ build, problems }: Report, paint: Paint): string[] {
  if (!build) return [];
  const lines = workflowStep(build).map((line) => `  ${printable(line)}`);
  return [`${paint('note', 'help:')} ${introduceStep(build, problems.length > 0)}`, ...lines];
}
