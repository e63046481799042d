import { isRegression } from '../verify/gate.js';
import type { AssertionResult, Report } from '../verify/result.js';
import type { Headline } from './headline.js';
import { REASON_HELP } from './help.js';
import { describeFinding, describeNotes, type Link, RESULT_HEADER, resultRow } from './markdown/result.js';
import { fitSections, folded, type MarkdownSection, open } from './markdown/sections.js';
import { code, prose } from './markup.js';
import { describeCoverage, describeProved, distinctStops, hazardTotals, STOPS_HEADING } from './outline/coverage.js';
import { outlineOf } from './outline/outline.js';
import { groupUnproved } from './outline/unproved.js';
import { describeSkipped, groupProblems, introduceStep, workflowStep } from './outline/unread.js';
import { fails, type Policy } from './severity.js';
import { type Result, reasonKindsOf } from './tally.js';
import { changesOf, lineOf, listOf, plural, printable, totalsOf } from './wording.js';

/** Past these, a list is folded or counted, unless it fails the gate or the input `all` asks for it. */
const MOST_OPEN_FINDINGS = 10;
const MOST_EXAMPLES = 2;
const MOST_NAMES = 8;

export interface MarkdownContext {
  readonly headline: Headline;
  readonly policy: Policy;
  /** The address of a line at the analysed commit. */
  readonly linkTo: (file: string, line: number | undefined) => string | undefined;
}

const ICONS: Readonly<Record<Headline['tone'], string>> = { failed: '❌', troubled: '⚠️', fine: '✅' };

/** The job summary: a headline, then the text report's sections in its order, with the long lists folded away. */
export function renderMarkdown(report: Report, { headline, policy, linkTo }: MarkdownContext): string {
  const link: Link = (place) => {
    const address = linkTo(place.file, place.line);
    return address ? `[${code(lineOf(place), 1000)}](${address})` : code(lineOf(place), 1000);
  };
  const { news, stillViolated, unproved, openHazards, ignored, proved } = outlineOf(report, policy);
  const isOpen = (result: Result, index: number): boolean => index < MOST_OPEN_FINDINGS || fails(result, policy);
  // In a full run that only warns, a schedule apiece would bury the list.
  const finding = (result: Result): string =>
    describeFinding(
      result,
      link,
      fails(result, policy) || news.length === 1 || (!!result.change && isRegression(result)),
    );
  const findings = (title: string, results: readonly Result[]): MarkdownSection =>
    folded(
      `${title} (${results.length})`,
      '',
      results.map((result) => describeFinding(result, link, true)),
    );
  const table = (title: string, results: readonly Result[]): MarkdownSection => {
    const rows = results.map((result) => resultRow(result, link));
    const isShown = results.some((result) => fails(result, policy));
    return isShown
      ? open(rows, `### ${title}\n\n${RESULT_HEADER}`, '\n')
      : folded(`${title} (${rows.length})`, RESULT_HEADER, rows);
  };
  const isUnread = report.problems.length > 0;
  return (
    describeTotals(report, headline) +
    fitSections([
      describeProblems(report, link),
      open(isUnread ? describeStep(report) : []),
      open(
        (report.notices ?? []).map(
          ({ file, message }) => `**Note:** ${prose(file ? `${file}: ${message}` : message)}\n\n`,
        ),
      ),
      open(news.filter(isOpen).map(finding)),
      findings(
        'More that is violated or has regressed',
        news.filter((result, index) => !isOpen(result, index)),
      ),
      findings('Violated, but not a regression', stillViolated),
      describeProofs(report, link),
      describeUnproved(unproved, report, link),
      open(isUnread ? [] : describeStep(report)),
      table('Unproved', unproved),
      table(
        'Hazards that are not ruled out',
        openHazards.filter((hazard) => policy.all || fails(hazard, policy)),
      ),
      table('Ignored by a comment', ignored),
      table(
        'Proved',
        proved.filter(({ reachable }) => reachable),
      ),
      table(
        'Unreachable',
        proved.filter(({ reachable }) => !reachable),
      ),
      describeHelp(unproved),
    ])
  );
}

function describeTotals(report: Report, { sentence, tone }: Headline): string {
  const changes = changesOf(report);
  const hazards = hazardTotals(report);
  const lines = [
    `threadproof checked ${totalsOf(report)}`,
    ...(report.comparison && changes ? [`Since ${code(report.comparison.commit.slice(0, 12))}: ${changes}`] : []),
    ...(hazards ? [`Hazards: ${hazards}`] : []),
    ...describeSkipped(report, MOST_NAMES).map(prose),
  ];
  return `## ${ICONS[tone]} ${prose(sentence)}\n\n${lines.join('.<br>')}.\n\n`;
}

function describeProblems({ problems }: Report, link: Link): MarkdownSection {
  const items = groupProblems(problems).map(({ first, others }) => {
    const cause = `${link(first)}${first.preexisting ? ', as at the base' : ''}: ${prose(first.message)}`;
    const alike = `The same keeps ${plural(others.length, 'more file')} from being read`;
    return others.length > 0 ? `- ${cause}<br>${alike}: ${listOf(others.map(link), MOST_NAMES)}\n` : `- ${cause}\n`;
  });
  return open(items, '### Files that could not be analysed\n\nNothing in them was checked.\n\n', '\n');
}

/** Every line of a step starts with a dash or a blank, so none can close the fence. */
function describeStep({ build, problems }: Report): string[] {
  if (!build) return [];
  const step = workflowStep(build).map(printable).join('\n');
  return [`${introduceStep(build, problems.length > 0)}\n\n\`\`\`yaml\n${step}\n\`\`\`\n\n`];
}

function describeProofs(report: Report, link: Link): MarkdownSection {
  const { assertions, coverage } = report;
  const stops = coverage ? distinctStops(coverage) : [];
  const items = [
    ...(assertions.length > 0 ? [`- ${describeProved(report)}.\n`] : []),
    ...(coverage ? describeCoverage(coverage).map((sentence) => `- ${prose(sentence)}\n`) : []),
    ...(stops.length > 0 ? [`- ${STOPS_HEADING}\n${describeNotes(stops, link).replace(/^-/gm, '  -')}`] : []),
  ];
  return open(items, '### What is proved\n\n', '\n');
}

function describeUnproved(unproved: readonly AssertionResult[], report: Report, link: Link): MarkdownSection {
  const items = groupUnproved(unproved, report).map(({ cause, nextStep, results }) => {
    const examples = results
      .slice(0, MOST_EXAMPLES)
      .map((result) => `<br>${link(result)}: ${code(result.condition, 80)}`);
    return `- **${prose(cause)}**. ${nextStep}${examples.join('')}\n`;
  });
  return open(items, '### What is unproved\n\n', '\n');
}

function describeHelp(unproved: readonly AssertionResult[]): MarkdownSection {
  const paragraphs = reasonKindsOf(unproved).map(
    (kind) => `**${REASON_HELP[kind].title}** (${code(kind)}). ${REASON_HELP[kind].advice}\n\n`,
  );
  return folded('What to do about an unproved assertion', '', paragraphs);
}
