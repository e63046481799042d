import type { FileDiff } from '../../change/diff.js';
import { type Candidate, matchObligations } from '../../change/match.js';
import { obligationOf } from '../../verdicts/obligation.js';
import type { RemoteChecker } from '../assertions/remote-checker.js';
import type { AssertionSite, Occurrence } from '../snapshot.js';

/** An assertion of the head, and what it was at the base. */
export interface SitePair {
  readonly head: AssertionSite;
  readonly base: AssertionSite | undefined;
  readonly sliceDiffers: boolean;
}

interface Fingerprinted extends Candidate {
  readonly site: AssertionSite;
}

/** Matches the assertions of the two ends, and compares their slices in the targets that differ. */
export async function pairSites(
  head: readonly AssertionSite[],
  base: readonly AssertionSite[],
  diffs: readonly FileDiff[],
  checker: RemoteChecker,
): Promise<SitePair[]> {
  const [inHeadOnly, inBaseOnly] = [missingFrom(base), missingFrom(head)];
  const asked = [...head.flatMap(inHeadOnly), ...base.flatMap(inBaseOnly)];
  const answerFor = await checker.ask('fingerprint', asked);
  const fingerprint = (site: AssertionSite, occurrences: readonly Occurrence[]): Fingerprinted => {
    // With no answer, the target's own key stands in, which the other end cannot have.
    const parts = occurrences.map((occurrence) => {
      const answer = answerFor(occurrence);
      return 'value' in answer ? answer.value : occurrence.target.key;
    });
    return { site, obligation: obligationOf(site.assertion), fingerprint: [...new Set(parts)].sort().join() };
  };

  const heads = head.map((site) => fingerprint(site, inHeadOnly(site)));
  const bases = base.map((site) => fingerprint(site, inBaseOnly(site)));
  const matches = matchObligations(heads, bases, diffs);
  return heads.map((item) => {
    const match = matches.get(item);
    return { head: item.site, base: match?.site, sliceDiffers: item.fingerprint !== match?.fingerprint };
  });
}

/** Picks the occurrences of a site whose targets `others` do not have. */
function missingFrom(others: readonly AssertionSite[]): (site: AssertionSite) => Occurrence[] {
  const keys = new Set(others.flatMap(({ occurrences }) => occurrences.map(({ target }) => target.key)));
  return ({ occurrences }) => occurrences.filter(({ target }) => !keys.has(target.key));
}
