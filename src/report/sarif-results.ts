import { pathToFileURL } from 'node:url';
import type { CodeFlow, Location, ReportingDescriptor, Result } from 'sarif';
import type { AssertionResult, Note, Problem, ReportedSchedule } from '../verify/result.js';
import { lineHashes } from './line-hash.js';
import { encodePath, type Repository } from './repository.js';
import { ASSERTION_RULE, FILE_RULE, RULES } from './sarif-rules.js';
import { levelOf } from './severity.js';
import { lineOf, outcomeOf, plural, printable, shorten } from './wording.js';

/** What GitHub shows of one result. */
const MAX_FLOW_STEPS = 1000;
const MAX_RELATED_LOCATIONS = 99;

interface Spot {
  readonly file: string;
  readonly line: number;
  readonly column?: number;
}

export function assertionResult(result: AssertionResult, repository: Repository): Result {
  const { reason, schedule } = result;
  const notes = distinct([...(result.causes ?? []), ...(reason?.places ?? [])], repository);
  const related = notes.slice(0, MAX_RELATED_LOCATIONS);
  const lines = [
    `Assertion '${plain(result.condition)}' in ${plain(result.function)} ${outcomeOf(result)}` +
      (reason ? `: ${plain(reason.message)} (${reason.kind}).` : '.'),
    // GitHub shows a related location only if the message links to it.
    ...related.map((note, index) => `[${plain(lineOf(note))}](${index + 1}): ${plain(note.message)}.`),
    ...(notes.length > related.length ? [`Left out: ${plural(notes.length - related.length, 'more place')}.`] : []),
  ];
  const flow = schedule && codeFlow(schedule, repository);
  return {
    ...identify(ASSERTION_RULE, result, `${result.function} ${result.condition}`, repository),
    level: levelOf(result),
    message: { text: lines.join('\n') },
    ...(related.length > 0 && {
      relatedLocations: related.map((note, index) => ({ id: index + 1, ...annotate(note, note.message, repository) })),
    }),
    ...(flow && { codeFlows: [flow] }),
  };
}

export function problemResult({ file, line = 1, message }: Problem, repository: Repository): Result {
  return {
    ...identify(FILE_RULE, { file, line }, '', repository),
    level: 'warning',
    message: { text: `The assertions of this file were not checked: ${plain(message.replace(/\.$/, ''))}.` },
  };
}

/** The fields that tell GitHub which alert this is. `standIn` is hashed if the line cannot be read. */
function identify(
  rule: ReportingDescriptor,
  spot: Spot,
  standIn: string,
  repository: Repository,
): Omit<Result, 'message'> {
  const hash = repository.lineHash(spot.file, spot.line) ?? lineHashes(standIn)[0];
  return {
    ruleId: rule.id,
    ruleIndex: RULES.indexOf(rule),
    locations: [locate(spot, repository)],
    partialFingerprints: { primaryLocationLineHash: hash },
  };
}

/** One flow for all threads, because some viewers show only the first. The end is kept: it holds the failure. */
function codeFlow({ threads, steps }: ReportedSchedule, repository: Repository): CodeFlow | undefined {
  const shown = steps.filter((step) => repository.pathOf(step.file) !== undefined).slice(-MAX_FLOW_STEPS);
  if (shown.length === 0) return undefined;
  const omitted = steps.length - shown.length;
  const locations = shown.map((step, index) => ({
    executionOrder: index + 1,
    location: annotate(step, `${threads[step.thread]}: ${step.action}`, repository),
  }));
  const remark = omitted > 0 ? `, with ${plural(omitted, 'step')} left out` : '';
  return { message: { text: `A schedule that breaks the assertion${remark}.` }, threadFlows: [{ locations }] };
}

/** One note for each place in the repository, with the messages of all that are there. */
function distinct(notes: readonly Note[], repository: Repository): Note[] {
  const places = new Map<string, { note: Note; messages: Set<string> }>();
  for (const note of notes) {
    const path = repository.pathOf(note.file);
    if (path === undefined) continue;
    const key = `${path}:${note.line}:${note.column}`;
    const place = places.get(key) ?? { note, messages: new Set() };
    place.messages.add(note.message);
    places.set(key, place);
  }
  return [...places.values()].map(({ note, messages }) => ({ ...note, message: [...messages].join('; ') }));
}

function annotate(spot: Spot, message: string, repository: Repository): Location {
  return { ...locate(spot, repository), message: { text: plain(message) } };
}

function locate({ file, line, column }: Spot, repository: Repository): Location {
  const path = repository.pathOf(file);
  const uri = path === undefined ? pathToFileURL(repository.absolutePathOf(file)).href : encodePath(path);
  // `#line 0` is legal in GNU C, but not in SARIF.
  const region = { startLine: Math.max(1, line), ...(column && { startColumn: column }) };
  return { physicalLocation: { artifactLocation: { uri }, region } };
}

/** In a SARIF message, `f[i](0)` would be a link and `{0}` a placeholder. */
function plain(text: string): string {
  return shorten(printable(text), 1000)
    .replace(/[\\[\]]/g, '\\$&')
    .replace(/[{}]/g, '$&$&');
}
