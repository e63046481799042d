import type { Obligation } from '../verdicts/obligation.js';
import { type FileDiff, followLine } from './diff.js';

export interface Candidate {
  readonly obligation: Obligation;
  /** Stands for its slices. Empty if they were not computed. */
  readonly fingerprint: string;
}

/** What may be the same in two obligations. `file` and `line` are as at the head; an edited line has a `hunk` instead. */
type Traits = Partial<
  Record<'kind' | 'file' | 'line' | 'hunk' | 'function' | 'subject' | 'fingerprint', string | number>
>;

/** From the strongest evidence that two obligations are one to the weakest. Ties pair off in source order. */
const EVIDENCE: readonly (readonly (keyof Traits)[])[] = [
  ['file', 'line', 'function', 'subject'],
  // Moved.
  ['file', 'function', 'subject', 'fingerprint'],
  ['function', 'subject', 'fingerprint'],
  ['file', 'function', 'subject'],
  // Its function was renamed, or a macro changed its subject.
  ['file', 'line'],
  ['subject', 'fingerprint'],
  // Edited where it stands.
  ['file', 'hunk', 'fingerprint'],
  ['file', 'hunk', 'subject'],
  ['file', 'hunk', 'function'],
  // Moved and edited.
  ['file', 'function', 'fingerprint'],
  ['function', 'subject'],
  ['file', 'subject'],
  ['file', 'hunk'],
];

/** Pairs obligations of the head with those that they were at the base. Each is in at most one pair. */
export function matchObligations<Item extends Candidate>(
  head: readonly Item[],
  base: readonly Item[],
  diffs: readonly FileDiff[],
): Map<Item, Item> {
  const [heads, bases] = [describe(head, 'head', diffs), describe(base, 'base', diffs)];
  const matches = new Map<Item, Item>();
  for (const evidence of EVIDENCE) {
    const keyOf = (traits: Traits): string | undefined =>
      evidence.every((name) => traits[name])
        ? [traits.kind, ...evidence.map((name) => traits[name])].join('\0')
        : undefined;
    const waiting = new Map<string | undefined, Item[]>();
    for (const [item, traits] of [...bases].reverse()) {
      const key = keyOf(traits);
      if (key !== undefined && !waiting.get(key)?.push(item)) waiting.set(key, [item]);
    }
    for (const [item, traits] of heads) {
      const match = waiting.get(keyOf(traits))?.pop();
      if (!match) continue;
      matches.set(item, match);
      heads.delete(item);
      bases.delete(match);
    }
  }
  return matches;
}

function describe<Item extends Candidate>(
  items: readonly Item[],
  end: 'base' | 'head',
  diffs: readonly FileDiff[],
): Map<Item, Traits> {
  const diffOf = new Map(diffs.map((diff) => [diff[end], diff]));
  return new Map(
    items.map((item) => {
      const { kind, position, subject } = item.obligation;
      const diff = diffOf.get(position.file);
      const place = followLine(diff?.hunks ?? [], end, position.line);
      const traits: Traits = {
        kind,
        file: diff ? diff.head : position.file,
        ...('line' in place ? place : { hunk: `#${place.hunk}` }),
        function: `${item.obligation.function}()`,
        subject: `(${subject.replace(/\s+/g, '')})`,
        fingerprint: item.fingerprint,
      };
      return [item, traits];
    }),
  );
}
