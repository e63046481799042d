import type { FileDiff } from '../../change/diff.js';
import { changeOf } from '../../change/verdict-change.js';
import { isInterrupted } from '../../verdicts/obligation.js';
import type { Judgement } from '../assertions/judgement.js';
import type { RemoteChecker } from '../assertions/remote-checker.js';
import { MOST_RETRIALS } from '../limits.js';
import type { AssertionSite, LinkTarget, Occurrence, Snapshot } from '../snapshot.js';
import type { Ends } from './altered-targets.js';
import { pairSites, type SitePair } from './touched.js';

/** A touched assertion, with its verdict at both ends. */
export interface JudgedPair {
  readonly head: Judgement;
  readonly base: Judgement | undefined;
}

/** What is known of a change before any obligation is looked at. */
export interface Difference {
  readonly snapshots: Ends<Snapshot>;
  readonly altered: Ends<readonly LinkTarget[]>;
  readonly diffs: readonly FileDiff[];
}

/** The sites to report on. With `evenUntouched`, they are judged and listed whatever the change did. */
export interface SiteSelection {
  readonly sites: ReadonlySet<AssertionSite>;
  readonly evenUntouched: boolean;
}

/**
 * The touched assertions, and the sites that only the base has. An assertion is touched if its fingerprint differs, or if
 * the rest of its program differs and so does its verdict. `revise` has the last word on the verdicts.
 */
export async function compareAssertions(
  { snapshots, altered, diffs }: Difference,
  selection: SiteSelection,
  checker: RemoteChecker,
  revise: (pairs: readonly JudgedPair[]) => Promise<readonly JudgedPair[]> = async (same) => same,
): Promise<{ readonly touched: JudgedPair[]; readonly removed: AssertionSite[] }> {
  const pairs = await pairSites(snapshots.head.sites, snapshots.base.sites, diffs, checker);
  const alteredKeys = new Set([...altered.head, ...altered.base].map(({ key }) => key));
  const isListed = ({ head, sliceDiffers }: SitePair): boolean =>
    sliceDiffers || (selection.evenUntouched && selection.sites.has(head));
  const inAltered = (pair: SitePair): Occurrence[] =>
    sitesOf(pair).flatMap((site) => site.occurrences.filter(({ target }) => alteredKeys.has(target.key)));

  const selected = pairs.filter(({ head }) => selection.sites.has(head));
  const followsFingerprint = await checker.followsFingerprint(selected.flatMap(inAltered));
  const wanted = selected.filter((pair) => isListed(pair) || !inAltered(pair).every(followsFingerprint));
  const judgements = new Map((await checker.judge(wanted.flatMap(sitesOf))).map((each) => [each.site, each]));
  const first = wanted.map(({ head, base }) => ({
    head: judgements.get(head) as Judgement,
    base: base && judgements.get(base),
  }));
  const touched = (await revise(await retry(first, checker))).filter(
    (final, row) => isListed(wanted[row]) || !isKnownUnchanged(first[row]) || !isKnownUnchanged(final),
  );
  const kept = new Set(pairs.map(({ base }) => base));
  return { touched, removed: snapshots.base.sites.filter((site) => !kept.has(site)) };
}

function sitesOf({ head, base }: SitePair): AssertionSite[] {
  return base ? [head, base] : [head];
}

function isKnownUnchanged({ head, base }: JudgedPair): boolean {
  if (!base || isInterrupted(head.decision) || isInterrupted(base.decision)) return false;
  return head.decision.verdict === base.decision.verdict;
}

/**
 * A regression must be the change's doing. Assertions that are decided together share budgets, so the unproved end of
 * each regression is decided again by itself: the base may then show the same violation, or the head keep its proof.
 */
async function retry(pairs: readonly JudgedPair[], checker: RemoteChecker): Promise<JudgedPair[]> {
  const open = pairs.flatMap(({ head, base }) => {
    const change = changeOf(head.decision, base?.decision);
    if (change === 'lost-proof') return head.site;
    return change === 'newly-violated' && base?.decision.verdict === 'unproved' ? base.site : [];
  });
  const batches = [...open.slice(0, MOST_RETRIALS).map((site) => [site]), open.slice(MOST_RETRIALS)];
  const retried = (await Promise.all(batches.map((sites) => checker.judgeApart(sites)))).flat();
  const settled = new Map(retried.flatMap((each) => (each.decision.verdict === 'unproved' ? [] : [[each.site, each]])));
  const final = (judgement: Judgement): Judgement => settled.get(judgement.site) ?? judgement;
  return pairs.map(({ head, base }) => ({ head: final(head), base: base && final(base) }));
}
