import type { LinkTarget, Snapshot } from '../snapshot.js';
import type { Dispatcher } from '../workers/dispatcher.js';

/** Something of the same kind at both ends of a change. */
export interface Ends<Value> {
  readonly head: Value;
  readonly base: Value;
}

/** The targets of each end that do what no target of the other end does. */
export async function alteredTargets(
  { head, base }: Ends<Snapshot>,
  dispatcher: Dispatcher,
): Promise<Ends<LinkTarget[]>> {
  const digestsOf = async (own: Snapshot, other: Snapshot): Promise<Map<LinkTarget, string>> => {
    const shared = new Set(other.targets.map(({ key }) => key));
    const targets = own.targets.filter(({ key }) => !shared.has(key));
    const digests = await Promise.all(targets.map((target) => dispatcher.digestOf(target)));
    return new Map(targets.map((target, index) => [target, digests[index]]));
  };
  const [now, then] = await Promise.all([digestsOf(head, base), digestsOf(base, head)]);
  const missingFrom = (other: Map<LinkTarget, string>, own: Map<LinkTarget, string>): LinkTarget[] => {
    const known = new Set(other.values());
    return [...own].flatMap(([target, digest]) => (known.has(digest) ? [] : target));
  };
  return { head: missingFrom(then, now), base: missingFrom(now, then) };
}
