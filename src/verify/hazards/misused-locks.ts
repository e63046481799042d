import { placesOf, type ViolatedHazard } from '../../verdicts/hazard.js';
import { lastNameIn, lineKey, lineKeysOf } from '../../verdicts/lines.js';
import type { Judgement } from '../assertions/judgement.js';
import type { RemoteChecker } from '../assertions/remote-checker.js';
import type { CheckedTarget } from './checked-targets.js';

/**
 * The proofs of assertions assume that only its holder releases a lock. For each proof among `judgements` whose slice
 * uses a lock for which the search has shown otherwise, this gives that misuse.
 */
export async function misusesUnder(
  judgements: readonly Judgement[],
  checked: readonly CheckedTarget[],
  checker: RemoteChecker,
): Promise<Map<Judgement, ViolatedHazard>> {
  const misused = new Map(checked.map((each) => [each.target.key, misusedLocksIn(each)]));
  const exposed = judgements
    .filter(({ decision }) => decision.verdict === 'proved')
    .flatMap((judgement) => judgement.site.occurrences.map((occurrence) => ({ judgement, occurrence })))
    .filter(({ occurrence }) => misused.get(occurrence.target.key)?.length);
  const answerFor = await checker.ask(
    'slice',
    exposed.map(({ occurrence }) => occurrence),
  );
  const found = new Map<Judgement, ViolatedHazard>();
  for (const { judgement, occurrence } of exposed) {
    const slice = answerFor(occurrence);
    const restsOn = ({ lines }: MisusedLock): boolean =>
      'failure' in slice || slice.value.some((position) => lines.has(lineKey(position)));
    const lock = misused.get(occurrence.target.key)?.find(restsOn);
    if (lock) found.set(judgement, lock.misuse);
  }
  return found;
}

/** `judgements`, less the proofs that rest on a misused lock. */
export async function withoutVoidProofs(
  judgements: readonly Judgement[],
  checked: readonly CheckedTarget[],
  checker: RemoteChecker,
): Promise<Judgement[]> {
  const misuses = await misusesUnder(judgements, checked, checker);
  return judgements.map((judgement) => withdrawProof(judgement, misuses.get(judgement)));
}

export function withdrawProof(judgement: Judgement, misuse: ViolatedHazard | undefined): Judgement {
  if (!misuse || judgement.decision.verdict !== 'proved') return judgement;
  const { place } = misuse;
  const message = `its proof rests on ${place.subject}, which is misused so that it keeps no thread out`;
  const reason = { kind: 'undefined-behaviour', message, places: [place] } as const;
  return { ...judgement, decision: { verdict: 'unproved', reachable: true, ranges: [], reason } };
}

interface MisusedLock {
  readonly misuse: ViolatedHazard;
  /** The lines that use a lock of its name. */
  readonly lines: ReadonlySet<string>;
}

function misusedLocksIn({ hazards, proofs }: CheckedTarget): MisusedLock[] {
  const lockCalls = proofs.safeguards.filter(({ kind }) => kind === 'release' || kind === 'holding');
  const uses = [
    ...lockCalls.map(({ place }) => place),
    ...hazards.filter(({ kind }) => kind === 'lock-misuse').flatMap(placesOf),
  ];
  const misuses = hazards.filter((hazard) => hazard.verdict === 'violated').filter((hazard) => hazard.breaksExclusion);
  return misuses.map((misuse) => {
    const name = lastNameIn(misuse.place.subject);
    const lines = lineKeysOf([...placesOf(misuse), ...uses.filter(({ subject }) => lastNameIn(subject) === name)]);
    return { misuse, lines };
  });
}
