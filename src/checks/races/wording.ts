import { OBJECTS } from '../../summaries/local/summary.js';
import { append, ensure } from '../../support/collections.js';
import type { HazardPlace, UnprovedHazard } from '../../verdicts/hazard.js';
import type { ReasonKind } from '../../verdicts/reason.js';
import { comparePositions, lineOf, placeAt, quoted, unproved } from '../listing.js';
import { lockLabel } from '../threads/situations.js';
import type { Conflict } from './conflicts.js';
import type { DataRaces } from './data-races.js';
import type { Touch, Use } from './touches.js';

export function verbOf({ access: { role, writes, by } }: Use): string {
  if (role === 'lifetime') return by?.row.frees === undefined ? 'destroyed' : 'freed';
  return role === 'use' ? 'used' : writes ? 'written' : 'read';
}

export function subjectOf({ access: { text, by } }: Use): string {
  return text || (by ? `what ${by.name} is given` : 'memory');
}

/** How the source spells the held lock with `label`. */
export function lockText({ situation }: Touch, { slot }: Use, label: string): string {
  return [...slot.state.locks, ...situation.held].find((lock) => lockLabel(lock) === label)?.text ?? label;
}

export function placeOf(touch: Touch, use: Use): HazardPlace {
  const held = touch.situation.labels.map((label) => lockText(touch, use, label) || 'a lock');
  return placeAt(
    use.site,
    subjectOf(use),
    `${verbOf(use)} here${held.length > 0 ? `, holding ${held.join(' and ')}` : ''}`,
  );
}

export function withoutItsLock(use: Use, lock: string, others: number): string {
  const guarded = others === 1 ? 'its other access' : `its other ${others} accesses`;
  return `${quoted(subjectOf(use), 'Memory')} is ${verbOf(use)} here without ${quoted(lock, 'the lock')}, which guards ${guarded}`;
}

interface Entry {
  readonly race: Conflict;
  readonly use: Use;
}

/** The lines that access memory with each label, by the labels of the locks that they hold. */
function guardedLines({ touches }: DataRaces): Map<string, Set<string>> {
  const lines = new Map<string, Set<string>>();
  for (const { situation, uses, role } of touches)
    for (const label of role === 'data' ? situation.labels : [])
      for (const { access, site } of uses.flat())
        ensure(lines, `${access.label} ${label}`, () => new Set()).add(lineOf(site.position));
  return lines;
}

function rivalUse({ race: { rival }, use }: Entry): Use | undefined {
  const [uses] = rival.uses;
  return uses?.find(({ access }) => access.label === use.access.label) ?? uses?.[0];
}

function explain(
  races: DataRaces,
  entry: Entry,
  guarded: ReadonlyMap<string, ReadonlySet<string>>,
): readonly [ReasonKind, string] {
  const { own, rival, piece, rivalPiece } = entry.race;
  const { use } = entry;
  const other = rivalUse(entry);
  const { foreignCode } = races.situations.flow.summaries.pointsTo.constraints;
  const start = `${quoted(subjectOf(use), 'Memory')} is ${verbOf(use)} here`;
  const [ownLabels, rivalLabels] = [own.situation.labels, rival.situation.labels];
  if (own.role === 'outside' || rival.role === 'outside') {
    const name = (own.role === 'outside' ? use : other)?.access.by?.name ?? foreignCode;
    if (name === '')
      return [
        'caller',
        `${start}, and the library's callers can reach it from any thread; add a file with a \`main\` that uses the library`,
      ];
    if (name === undefined)
      return ['unknown-function', `${start}, and the C library has been lent memory that it may write at any time`];
    const step =
      foreignCode === name
        ? 'add the file that defines it, or make what it need not see `static`'
        : 'keep what it is given apart from what threads share';
    const what = own.role === 'outside' ? 'what other threads use' : quoted(subjectOf(use), 'this memory');
    return [
      'unknown-function',
      `${quoted(name, 'a function')} has no body here and may write ${what} while they run; ${step}`,
    ];
  }
  const missing = rivalLabels.find(
    (label) => !ownLabels.includes(label) && guarded.has(`${use.access.label} ${label}`),
  );
  if (other && missing !== undefined && !rivalLabels.some((label) => ownLabels.includes(label)))
    return [
      'interference',
      withoutItsLock(use, lockText(rival, other, missing), guarded.get(`${use.access.label} ${missing}`)?.size ?? 1),
    ];
  const meanwhile = `${start} while another thread may ${rival.role === 'lifetime' ? 'free or destroy' : rival.writes ? 'write' : 'read'} it`;
  if (piece.object === OBJECTS.escaped || rivalPiece.object === OBJECTS.escaped)
    return [
      'external-memory',
      `${meanwhile} through a pointer that is not followed: one from code without a body, or with very many targets`,
    ];
  const common = own.situation.held.find(
    (lock) => rivalLabels.includes(lockLabel(lock)) && ownLabels.includes(lockLabel(lock)),
  );
  if (!common) return ['interference', `${meanwhile}, and no common lock, creation or join orders the two`];
  const lock = quoted(common.text, 'a lock');
  if (!races.ordering.isTrusted(common.region))
    return ['interference', `${meanwhile}; both hold ${lock}, but that may be misused or overwritten`];
  if (common.mode === 'read') return ['interference', `${meanwhile}, and ${lock} is held only for reading`];
  return [
    'summarised-memory',
    `${meanwhile}; both hold ${lock}, but it is not known to be the same one for the same object`,
  ];
}

/** The access that says most: a write that holds fewer locks than its rival. */
function telling({ race: { own, rival } }: Entry): number {
  return (
    Number(own.role === 'outside') * 8 +
    Number(own.situation.labels.length >= rival.situation.labels.length) * 2 +
    Number(!own.writes)
  );
}

/** One hazard for each member or variable, which names every line that may race on it. */
export function raceHazards(races: DataRaces): UnprovedHazard[] {
  const groups = new Map<string, Entry[]>();
  const seen = new Set<Use>();
  const { objects } = races.situations.flow.summaries.pointsTo;
  for (const race of races.races.values()) {
    for (const uses of race.own.uses) {
      for (const use of uses) {
        if (seen.has(use)) continue;
        seen.add(use);
        const { object } = race.piece;
        append(groups, `${objects[object].birth ? '' : object} ${use.access.label || use.access.text}`, { race, use });
      }
    }
  }
  const guarded = guardedLines(races);
  return [...groups.values()].map((entries) => {
    const [first] = entries.sort(
      (a, b) => telling(a) - telling(b) || comparePositions(a.use.site.position, b.use.site.position),
    );
    const other = rivalUse(first);
    const lines = [...new Map(entries.toReversed().map((entry) => [lineOf(entry.use.site.position), entry])).values()];
    const rest = lines
      .map(({ race, use }) => placeOf(race.own, use))
      .sort((a, b) => comparePositions(a.position, b.position));
    return unproved(
      'data-race',
      placeOf(first.race.own, first.use),
      [...(other ? [placeOf(first.race.rival, other)] : []), ...rest],
      ...explain(races, first, guarded),
    );
  });
}
