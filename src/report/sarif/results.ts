import { pathToFileURL } from 'node:url';
import type { CodeFlow, Location, ReportingDescriptor, Result as SarifResult } from 'sarif';
import type { Note, Problem, ReportedSchedule } from '../../verify/result.js';
import { encodePath, type Repository } from '../repository.js';
import type { Level } from '../severity.js';
import { isHazard, type Result } from '../tally.js';
import { capitalise, lineOf, plural, printable, shorten, titleOf } from '../wording.js';
import { lineHashes } from './line-hash.js';
import { regionOf, type Spot } from './regions.js';
import { ASSERTION_RULE, FILE_RULE, HAZARD_RULES, RULES } from './rules.js';

/** What GitHub shows of one result. */
const MAX_FLOW_STEPS = 1000;
const MAX_RELATED_LOCATIONS = 99;

export function obligationResult(
  result: Result,
  level: Level,
  fingerprint: string,
  repository: Repository,
): SarifResult {
  const { reason, schedule } = result;
  const others = isHazard(result) ? result.others : [];
  const notes = distinct([...(result.causes ?? []), ...others, ...(reason?.places ?? [])], repository);
  const related = notes.slice(0, MAX_RELATED_LOCATIONS);
  const title = titleOf(result, (text) => `'${plain(text)}'`, result.function ? ` in ${plain(result.function)}` : '');
  const detail = isHazard(result) ? plain(result.message) : reason && `${plain(reason.message)} (${reason.kind})`;
  const lines = [
    `${capitalise(title)}${detail ? `: ${detail}` : ''}.`,
    // GitHub shows a related location only if the message links to it.
    ...related.map((note, index) => `[${plain(lineOf(note))}](${index + 1}): ${plain(note.message)}.`),
    ...(notes.length > related.length ? [`Left out: ${plural(notes.length - related.length, 'more place')}.`] : []),
  ];
  const flow = schedule && codeFlow(schedule, isHazard(result) ? 'leads to it' : 'breaks the assertion', repository);
  return {
    ...identify(isHazard(result) ? HAZARD_RULES[result.kind] : ASSERTION_RULE, result, fingerprint, repository),
    level,
    message: { text: lines.join('\n') },
    ...(related.length > 0 && {
      relatedLocations: related.map((note, index) => ({ id: index + 1, ...annotate(note, note.message, repository) })),
    }),
    ...(flow && { codeFlows: [flow] }),
  };
}

export function problemResult({ file, line = 1, message }: Problem, repository: Repository): SarifResult {
  return {
    ...identify(FILE_RULE, { file, line }, repository.lineHash(file, line) ?? lineHashes('')[0], repository),
    level: 'warning',
    message: { text: `The assertions of this file were not checked: ${plain(message.replace(/\.$/, ''))}.` },
  };
}

/** The fields that tell GitHub which alert this is. */
function identify(
  rule: ReportingDescriptor,
  spot: Spot,
  fingerprint: string,
  repository: Repository,
): Omit<SarifResult, 'message'> {
  return {
    ruleId: rule.id,
    ruleIndex: RULES.indexOf(rule),
    locations: [locate(spot, repository)],
    partialFingerprints: { primaryLocationLineHash: fingerprint },
  };
}

/** One flow for all threads, because some viewers show only the first. The end is kept: it holds the failure. */
function codeFlow({ threads, steps }: ReportedSchedule, outcome: string, repository: Repository): CodeFlow | undefined {
  const shown = steps.filter((step) => repository.pathOf(step.file) !== undefined).slice(-MAX_FLOW_STEPS);
  if (shown.length === 0) return undefined;
  const omitted = steps.length - shown.length;
  const locations = shown.map((step, index) => ({
    executionOrder: index + 1,
    location: annotate(step, `${threads[step.thread]}: ${step.action}`, repository),
  }));
  const remark = omitted > 0 ? `, with ${plural(omitted, 'step')} left out` : '';
  return { message: { text: `A schedule that ${outcome}${remark}.` }, threadFlows: [{ locations }] };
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

function locate(spot: Spot, repository: Repository): Location {
  const { file } = spot;
  const path = repository.pathOf(file);
  const uri = path === undefined ? pathToFileURL(repository.absolutePathOf(file)).href : encodePath(path);
  return { physicalLocation: { artifactLocation: { uri }, region: regionOf(spot) } };
}

/** In a SARIF message, `f[i](0)` would be a link and `{0}` a placeholder. */
export function plain(text: string): string {
  return shorten(printable(text), 1000)
    .replace(/[\\[\]]/g, '\\$&')
    .replace(/[{}]/g, '$&$&');
}
