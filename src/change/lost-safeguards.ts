import type { Safeguard } from '../checks/proofs.js';
import { groupBy } from '../support/collections.js';
import type { Hunk } from './diff.js';
import type { LineMap } from './origins.js';

type Kept = Extract<Safeguard, { readonly status: 'kept' }>;
type Broken = Extract<Safeguard, { readonly status: 'broken' }>;

/** A precaution that a line took at the base, and plainly does not take at the head. */
export interface LostSafeguard {
  readonly broken: Broken;
  readonly kept: readonly Kept[];
}

/** Compares the safeguards of one program at its two ends. New code loses none. */
export function lostSafeguards(
  base: readonly Safeguard[],
  head: readonly Safeguard[],
  lines: LineMap,
): LostSafeguard[] {
  const lineOf = (end: keyof Hunk, { kind, key, place }: Safeguard): string =>
    `${kind} ${key} ${lines.keyOf(end, place.position)}`;
  const functionOf = ({ kind, key, place }: Safeguard): string => `${kind} ${key} ${place.function}`;
  const onLine = groupBy(base, (safeguard) => lineOf('base', safeguard));
  const [then, now] = [base, head].map((safeguards) => groupBy(safeguards, functionOf));
  const headFunctions = new Set(head.map(({ place }) => place.function));

  const originsOf = (broken: Broken): readonly Safeguard[] => {
    // A diff of reordered functions pairs lines that only look alike.
    const isOwn = ({ place }: Safeguard): boolean =>
      place.function === broken.place.function || !headFunctions.has(place.function);
    const same = onLine.get(lineOf('head', broken))?.filter(isOwn) ?? [];
    if (same.length > 0 || !lines.isChanged('head', broken.place.position)) return same;
    // The statement was moved within its function, for instance out of a critical section.
    return then.get(functionOf(broken))?.filter(({ place }) => lines.isChanged('base', place.position)) ?? [];
  };
  const countBroken = (safeguards: readonly Safeguard[] = []): number => safeguards.filter(isBroken).length;

  return head.filter(isBroken).flatMap((broken) => {
    const origins = originsOf(broken);
    const kept = origins.filter((safeguard) => safeguard.status === 'kept');
    if (kept.length === 0 || kept.length < origins.length) return [];
    // However lines are paired, a function that is no worse than it was has lost nothing.
    if (countBroken(now.get(functionOf(broken))) <= countBroken(then.get(functionOf(broken)))) return [];
    // A store need not wake anyone, so it is a loss only if the change took its signal away.
    const lostSignal = kept.some(({ restsOn }) => restsOn.some((position) => lines.isChanged('base', position)));
    return broken.kind === 'wake-up' && !lostSignal ? [] : { broken, kept };
  });
}

function isBroken(safeguard: Safeguard): safeguard is Broken {
  return safeguard.status === 'broken';
}
