import type { HazardFindings } from '../../engine/hazards.js';
import type { Position } from '../../ir/unit.js';
import { type ListedHazard, placesOf } from '../../verdicts/hazard.js';
import { distinctBy, lineKey } from '../../verdicts/lines.js';
import type { Remark } from '../../verdicts/reason.js';
import type { Coverage } from '../result.js';
import type { LinkTarget } from '../snapshot.js';
import { largestFirst } from '../workers/dispatcher.js';
import { PROVABLE_KINDS, type RemoteHazards } from './remote-hazards.js';

export interface CheckedTarget extends HazardFindings {
  readonly target: LinkTarget;
}

/** Checks those of `targets` that `isWorthChecking`. The results keep the order of `targets`. */
export async function checkTargets(
  targets: readonly LinkTarget[],
  remote: RemoteHazards,
  isWorthChecking = (target: LinkTarget): Promise<boolean> => remote.isConcurrent(target),
): Promise<CheckedTarget[]> {
  const check = async (target: LinkTarget): Promise<CheckedTarget[]> => {
    if (!(await isWorthChecking(target))) return [];
    const findings = await remote.decide(target);
    return [{ ...findings, target, hazards: findings.hazards.filter(isOwnedBy(target)) }];
  };
  const started = new Map([...targets].sort(largestFirst).map((target) => [target, check(target)]));
  return (await Promise.all(targets.map((target) => started.get(target) ?? []))).flat();
}

export function sourcesOf(units: LinkTarget['units']): Set<string> {
  return new Set(units.flatMap(({ sources }) => sources));
}

/** What lies wholly in the units that a library borrows is decided by the programs that own them. */
function isOwnedBy({ owned, units }: LinkTarget): (hazard: ListedHazard) => boolean {
  const own = sourcesOf(owned);
  const borrowed = new Set([...sourcesOf(units)].filter((file) => !own.has(file)));
  return (hazard) => placesOf(hazard).some(({ position }) => !borrowed.has(position.file));
}

/** Counts each line of the files that `isCounted` once, however many programs have it. */
export function coverageOf(
  checked: readonly CheckedTarget[],
  isCounted: (file: string) => boolean,
): Pick<Coverage, 'proofs'> & { readonly search: { reached: number; total: number; stops: Remark[] } } {
  const linesOf = (positions: readonly Position[]): Set<string> =>
    new Set(positions.filter(({ file }) => isCounted(file)).map(lineKey));
  const hazards = checked.flatMap((each) => each.hazards);
  const proofs = PROVABLE_KINDS.map((kind) => {
    const named = hazards.filter((hazard) => hazard.kind === kind).flatMap(placesOf);
    const open = linesOf(named.map(({ position }) => position));
    const clear = checked.flatMap(({ proofs: { proved } }) =>
      kind === 'data-race' ? proved.accesses : proved.lockCalls,
    );
    const proved = [...linesOf(clear)].filter((line) => !open.has(line)).length;
    return { kind, proved, total: proved + open.size };
  });
  const calls = checked.flatMap(({ search }) => search.coverage.calls);
  const stops = checked
    .flatMap(({ search }) => search.coverage.stops)
    .filter(({ position }) => isCounted(position.file));
  const search = {
    reached: linesOf(calls.filter(({ isReached }) => isReached).map(({ position }) => position)).size,
    total: linesOf(calls.map(({ position }) => position)).size,
    stops: distinctBy(stops, ({ position, message }) => `${lineKey(position)} ${message}`),
  };
  return { proofs, search };
}
