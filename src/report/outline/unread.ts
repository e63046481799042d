import { groupBy } from '../../support/collections.js';
import type { BuildStep, Problem, Report, SkippedFile } from '../../verify/result.js';
import { listOf, plural } from '../wording.js';

/** The files that one fault keeps from being read. */
export interface SharedCause {
  readonly first: Problem;
  readonly others: readonly Problem[];
}

const SKIPPED: Readonly<Record<SkippedFile['reason'], { readonly why: string; readonly remedy: string }>> = {
  'not-listed': {
    why: 'not built, by the compilation database',
    remedy: 'Configure a build that compiles such files, or leave them out with `exclude`.',
  },
  'other-system': {
    why: 'not built, being for another system',
    remedy: 'Check files for another system there, or leave them out with `exclude`.',
  },
  'not-checked-out': {
    why: 'not in this sparse checkout',
    remedy: 'Widen the sparse checkout, or narrow `paths` to match it.',
  },
};

/** News first, and then the causes that cost the most files. */
export function groupProblems(problems: readonly Problem[]): SharedCause[] {
  // A header is missing wherever it is included, and whatever else the file may do.
  const causeOf = ({ message, preexisting }: Problem): string =>
    `${preexisting} ${message.replace(/^in .+?(?::\d+)?: /, '').replace(/\. It may .*$/, '')}`;
  const hasCaveat = (problem: Problem): number => Number(problem.message.includes('. It may '));
  return [...groupBy(problems, causeOf).values()]
    .map((group) => group.toSorted((a, b) => hasCaveat(b) - hasCaveat(a)))
    .sort((a, b) => Number(!!a[0].preexisting) - Number(!!b[0].preexisting) || b.length - a.length)
    .map(([first, ...others]) => ({ first, others }));
}

/** Such as `2 files are not built, being for another system: a.c and b.c`, once for each reason. */
export function describeSkipped({ skipped = [] }: Report, mostNames: number): string[] {
  return [...groupBy(skipped, ({ reason }) => reason)].map(([reason, files]) => {
    const names = files.toSorted((a, b) => Number(!a.reached) - Number(!b.reached)).map(({ file }) => file);
    return `${plural(files.length, 'file is', 'files are')} ${SKIPPED[reason].why}: ${listOf(names, mostNames)}`;
  });
}

/** What a change reaches that was not checked, and how to mend that. */
export function describeReached({ problems, skipped = [], build }: Report): string | undefined {
  const unread = problems.filter(({ reached }) => reached);
  const unbuilt = skipped.filter(({ reached }) => reached);
  const files = [...unread, ...unbuilt].map(({ file }) => file);
  if (files.length === 0) return undefined;
  const forUnread = build ? `Add the ${build.system} step.` : 'Install or generate the headers, and pass the flags.';
  const remedy = unread.length > 0 ? forUnread : SKIPPED[unbuilt[0].reason].remedy;
  return `This change reaches ${listOf(files, 2)}, which ${files.length === 1 ? 'was' : 'were'} not checked. ${remedy}`;
}

export function introduceStep({ system }: BuildStep, isNeeded: boolean): string {
  return isNeeded
    ? `This repository is built with ${system}. Install what that needs, and run this before threadproof:`
    : `The macros that ${system} defines are not known. To check the program as it is built, run this step first:`;
}

/** As it stands in a workflow. */
export function workflowStep({ commands }: BuildStep): string[] {
  return commands.length === 1 ? [`- run: ${commands[0]}`] : ['- run: |', ...commands.map((line) => `    ${line}`)];
}
