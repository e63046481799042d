import type { FileDiff } from '../../change/diff.js';
import { type Candidate, matchAssertions } from '../../change/match.js';
import type { Inquiry } from '../inquiry.js';
import type { Occurrence, Site } from '../snapshot.js';

/** An assertion of the head, and what it was at the base. */
export interface Pair {
  readonly head: Site;
  readonly base: Site | undefined;
  readonly touched: boolean;
}

interface Fingerprinted extends Candidate {
  readonly site: Site;
}

/** Matches the assertions of the two ends, and compares their slices in the targets that differ. */
export async function pairSites(
  head: readonly Site[],
  base: readonly Site[],
  diffs: readonly FileDiff[],
  inquiry: Inquiry,
): Promise<Pair[]> {
  const [inHeadOnly, inBaseOnly] = [missingFrom(base), missingFrom(head)];
  const asked = [...head.flatMap(inHeadOnly), ...base.flatMap(inBaseOnly)];
  const answerFor = await inquiry.ask('fingerprint', asked);
  const fingerprint = (site: Site, occurrences: readonly Occurrence[]): Fingerprinted => {
    // With no answer, the target's own key stands in, which the other end cannot have.
    const parts = occurrences.map((occurrence) => {
      const answer = answerFor(occurrence);
      return 'value' in answer ? answer.value : occurrence.target.key;
    });
    return { site, assertion: site.assertion, fingerprint: [...new Set(parts)].sort().join() };
  };

  const heads = head.map((site) => fingerprint(site, inHeadOnly(site)));
  const bases = base.map((site) => fingerprint(site, inBaseOnly(site)));
  const matches = matchAssertions(heads, bases, diffs);
  return heads.map((item) => {
    const match = matches.get(item);
    return { head: item.site, base: match?.site, touched: item.fingerprint !== match?.fingerprint };
  });
}

/** Picks the occurrences of a site whose targets `others` do not have. */
function missingFrom(others: readonly Site[]): (site: Site) => Occurrence[] {
  const keys = new Set(others.flatMap(({ occurrences }) => occurrences.map(({ target }) => target.key)));
  return ({ occurrences }) => occurrences.filter(({ target }) => !keys.has(target.key));
}
