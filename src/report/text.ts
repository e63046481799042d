import { failsGate } from '../verify/gate.js';
import type { AssertionResult, Report } from '../verify/result.js';
import { HAZARD_HELP, REASON_HELP } from './help.js';
import { describeCoverage, describeProved, distinctStops, hazardTotals, STOPS_HEADING } from './outline/coverage.js';
import { outlineOf, type ReportOutline } from './outline/outline.js';
import { groupUnproved } from './outline/unproved.js';
import { describeReached, describeSkipped } from './outline/unread.js';
import { fails, type Policy } from './severity.js';
import { isAsBefore, isHazard, isUnfinished, type Result, reasonKindsOf, unreadFiles } from './tally.js';
import { type Paint, painter, wrap } from './text/layout.js';
import { describe, mention } from './text/result.js';
import { describeStep, describeUnread } from './text/unread.js';
import { changesOf, lineOf, plural, printable, shorten, totalsOf } from './wording.js';

/** Together these keep a report to about 150 lines. Neither `--all` nor what fails the gate is held to them. */
const ROOM = {
  /** Lines for violations in full. */
  details: 60,
  /** Results in a line each, for each list. */
  mentions: 15,
  /** Unproved or newly proved assertions in full. More are grouped or counted. */
  handful: 5,
  groups: 8,
  stops: 5,
  names: 3,
} as const;

type Block = readonly string[];

/** First what could not be read, then what is wrong, then what is proved and what is not, and last the totals. */
export function renderText(report: Report, policy: Policy, colour: boolean): string {
  return new TextReport(report, policy, painter(colour))
    .blocks()
    .flatMap((lines) => (lines.length > 0 ? [`${lines.join('\n')}\n`] : []))
    .join('\n');
}

class TextReport {
  private readonly outline: ReportOutline;
  /** The results that were shown in full, and so deserve a paragraph of help. */
  private readonly detailed: Result[] = [];

  constructor(
    private readonly report: Report,
    private readonly policy: Policy,
    private readonly paint: Paint,
  ) {
    this.outline = outlineOf(report, policy);
  }

  blocks(): Block[] {
    const { report, outline, policy, paint } = this;
    const isUnread = report.problems.length > 0;
    const newlyProved = outline.proved.filter(({ change }) => change === 'newly-proved');
    const { detailed, mentioned, grouped } = this.sortUnproved();
    return [
      describeUnread(report, policy, paint),
      isUnread ? describeStep(report, paint) : [],
      ...this.violations(),
      this.mentions(outline.stillViolated, 'violated at the base too'),
      grouped.length > 0 ? [`${paint('bold', 'Proved:')} ${describeProved(report)}`] : [],
      this.mentions(newlyProved, 'newly proved', ROOM.handful),
      this.coverage(),
      ...detailed.map((result) => this.detail(result)),
      this.mentions(mentioned, 'unproved'),
      this.mentions(
        outline.openHazards.filter((hazard) => policy.all || fails(hazard, policy)),
        'unproved',
      ),
      this.groups(grouped),
      this.mentions(outline.ignored, 'ignored', ROOM.handful),
      ...this.help(),
      isUnread ? [] : describeStep(report, paint),
      this.totals(),
    ];
  }

  private violations(): Block[] {
    const blocks: Block[] = [];
    const rest: Result[] = [];
    let room: number = ROOM.details;
    for (const result of this.outline.news) {
      const isOwed = this.policy.all || fails(result, this.policy) || 'explanation' in result;
      const fits =
        rest.length === 0 && (blocks.length === 0 || describe(result, this.policy, this.paint).length <= room);
      if (isOwed || fits) room -= blocks[blocks.push(this.detail(result)) - 1].length + 1;
      else rest.push(result);
    }
    const heading = this.paint('bold', `${rest.length} more, which --all shows in full:`);
    return [...blocks, rest.length > 0 ? [heading, ...this.mentions(rest, 'violated or regressed')] : []];
  }

  /** What a change added or edited comes before what was unproved already, of which a large program has hundreds. */
  private sortUnproved(): Record<'detailed' | 'mentioned' | 'grouped', readonly AssertionResult[]> {
    const { unproved } = this.outline;
    const { policy } = this;
    const isOld = (result: AssertionResult): boolean => isAsBefore(result) && !isUnfinished(result);
    const isFew = policy.all || unproved.length <= ROOM.handful;
    const fresh = unproved.filter((result) => !isOld(result) && (isFew || (result.change && !isUnfinished(result))));
    const detailed = new Set(isFew ? fresh : fresh.slice(0, ROOM.handful));
    const rest = unproved.filter((result) => !detailed.has(result));
    const mentioned = rest.filter((result) => isFew || fails(result, policy));
    return { detailed: [...detailed], mentioned, grouped: unproved.length > ROOM.handful ? unproved : [] };
  }

  private detail(result: Result): Block {
    this.detailed.push(result);
    return describe(result, this.policy, this.paint);
  }

  private mentions(results: readonly Result[], what: string, most: number = ROOM.mentions): Block {
    const { policy, paint } = this;
    const shown = results.filter((result, index) => index < most || policy.all || fails(result, policy));
    const rest = results.length - shown.length;
    return [
      ...shown.map((result) => mention(result, policy, paint)),
      ...(rest > 0 ? [`… and ${rest} more ${what}, which --all lists`] : []),
    ];
  }

  private groups(results: readonly AssertionResult[]): Block {
    if (results.length === 0) return [];
    const { policy, paint } = this;
    const groups = groupUnproved(results, this.report);
    const shown = policy.all ? groups : groups.slice(0, ROOM.groups);
    const rest = groups.slice(shown.length).flatMap((group) => group.results).length;
    const examples = policy.all ? 0 : Math.max(1, Math.floor(ROOM.handful / shown.length));
    const example = (result: AssertionResult): string =>
      printable(`      ${lineOf(result)}:${result.column}: '${shorten(result.condition, 70)}' in ${result.function}`);
    return [
      `${paint('bold', 'Unproved:')} ${plural(results.length, 'assertion')}${policy.all ? '' : ', which --all lists'}`,
      ...shown.flatMap((group) => [
        `  ${paint('bold', printable(group.cause))} [${group.results[0].reason?.kind}]`,
        `    ${group.nextStep}`,
        ...group.results.slice(0, examples).map(example),
      ]),
      ...(rest > 0 ? [`  ${rest} more, for ${plural(groups.length - shown.length, 'other cause')}`] : []),
    ];
  }

  private coverage(): Block {
    const { coverage } = this.report;
    if (!coverage) return [];
    const stops = distinctStops(coverage);
    const shown = this.policy.all ? stops : stops.slice(0, ROOM.stops);
    return [
      this.paint('bold', 'What the checks for hazards cover:'),
      ...describeCoverage(coverage)
        .flatMap(wrap)
        .map((line) => `  ${line}`),
      ...(stops.length > 0 ? [`  ${STOPS_HEADING}`] : []),
      ...shown.map((stop) => printable(`    ${lineOf(stop)}: ${stop.message}`)),
      ...(shown.length < stops.length ? [`    … and ${stops.length - shown.length} more, which --all lists`] : []),
    ];
  }

  private help(): Block[] {
    const paragraph = (title: string, kind: string, advice: string): Block => [
      `${this.paint('note', 'help:')} ${title} [${kind}]`,
      ...wrap(advice).map((line) => `  ${line}`),
    ];
    const hazardKinds = new Set(this.detailed.filter(isHazard).map(({ kind }) => kind));
    const isOnlyWarned =
      this.policy.hazards === 'warn' &&
      this.detailed.some((result) => isHazard(result) && failsGate(result, this.policy.failOn));
    return [
      ...[...hazardKinds].map((kind) =>
        paragraph(`To mend a ${HAZARD_HELP[kind].name}`, kind, HAZARD_HELP[kind].advice),
      ),
      isOnlyWarned ? [`${this.paint('note', 'note:')} Hazards fail a run only with \`--hazards fail\`.`] : [],
      ...reasonKindsOf(this.detailed).map((kind) => paragraph(REASON_HELP[kind].title, kind, REASON_HELP[kind].advice)),
    ];
  }

  private totals(): Block {
    const { report, policy, paint } = this;
    const unread = unreadFiles(report.problems);
    const changes = changesOf(report);
    const hazards = hazardTotals(report);
    const reached = describeReached(report);
    const lines = [
      ...(hazards ? [`Hazards: ${hazards}`] : []),
      totalsOf(report),
      ...(report.comparison && changes ? [`Since ${report.comparison.commit.slice(0, 12)}: ${changes}`] : []),
      ...(unread > 0 ? [`${plural(unread, 'file')} could not be analysed`] : []),
      ...(reached ? [printable(reached)] : []),
    ];
    const skipped = describeSkipped(report, policy.all ? Number.POSITIVE_INFINITY : ROOM.names);
    return [...skipped.map(printable), ...lines.map((line) => paint('bold', line))];
  }
}
