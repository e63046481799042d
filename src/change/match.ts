import type { Assertion } from '../ir/unit.js';
import { type FileDiff, followLine } from './diff.js';

export interface Candidate {
  readonly assertion: Assertion;
  /** Stands for its slices. Empty if they were not computed. */
  readonly fingerprint: string;
}

/** What may be the same in two assertions. `file` and `line` are as at the head; an edited line has a `hunk` instead. */
type Traits = Partial<Record<'file' | 'line' | 'hunk' | 'function' | 'condition' | 'fingerprint', string | number>>;

/** From the strongest evidence that two assertions are one to the weakest. Ties pair off in source order. */
const EVIDENCE: readonly (readonly (keyof Traits)[])[] = [
  ['file', 'line', 'function', 'condition'],
  // Moved.
  ['file', 'function', 'condition', 'fingerprint'],
  ['function', 'condition', 'fingerprint'],
  ['file', 'function', 'condition'],
  // Its function was renamed, or a macro changed its condition.
  ['file', 'line'],
  ['condition', 'fingerprint'],
  // Edited where it stands.
  ['file', 'hunk', 'fingerprint'],
  ['file', 'hunk', 'condition'],
  ['file', 'hunk', 'function'],
  // Moved and edited.
  ['file', 'function', 'fingerprint'],
  ['function', 'condition'],
  ['file', 'condition'],
  ['file', 'hunk'],
];

/** Pairs assertions of the head with those that they were at the base. Each is in at most one pair. */
export function matchAssertions<Item extends Candidate>(
  head: readonly Item[],
  base: readonly Item[],
  diffs: readonly FileDiff[],
): Map<Item, Item> {
  const [heads, bases] = [describe(head, 'head', diffs), describe(base, 'base', diffs)];
  const matches = new Map<Item, Item>();
  for (const evidence of EVIDENCE) {
    const keyOf = (traits: Traits): string | undefined =>
      evidence.every((name) => traits[name]) ? evidence.map((name) => traits[name]).join('\0') : undefined;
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
      const { position, condition } = item.assertion;
      const diff = diffOf.get(position.file);
      const place = followLine(diff?.hunks ?? [], end, position.line);
      const traits: Traits = {
        file: diff ? diff.head : position.file,
        ...('line' in place ? place : { hunk: `#${place.hunk}` }),
        function: `${item.assertion.function}()`,
        condition: `(${condition.replace(/\s+/g, '')})`,
        fingerprint: item.fingerprint,
      };
      return [item, traits];
    }),
  );
}
