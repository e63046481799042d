import { expect, test } from 'vitest';
import { changeOf } from '../../../src/change/verdict-change.js';
import { RemoteChecker } from '../../../src/verify/assertions/remote-checker.js';
import { compareAssertions } from '../../../src/verify/compare/assertions.js';
import { programOfText } from '../../analysis/support.js';
import { snapshotOf } from './in-process.js';

/** The change of the first of two assertions, given each end's verdicts when they share a budget and when alone. */
async function changeWith(verdicts: Record<'base' | 'head', [shared: string, alone: string]>) {
  const end = async (value: number) =>
    snapshotOf(await programOfText(`int main(void) { int n = ${value};\nassert(n);\nassert(n > 1); }`));
  const snapshots = { base: await end(1), head: await end(2) };
  const send = async (target, { kind, assertions }) => {
    const verdict = verdicts[target === snapshots.base.targets[0] ? 'base' : 'head'][kind === 'decide' ? 1 : 0];
    const decision = { verdict, reachable: true, ranges: [], reason: { kind: 'budget' } };
    const answer = kind === 'fingerprint' ? target.key : kind === 'search' ? undefined : decision;
    return { value: assertions.map(() => answer) };
  };
  const difference = { snapshots, altered: { head: [], base: [] }, diffs: [] };
  const selection = { sites: new Set(snapshots.head.sites), evenUntouched: false };
  const [{ head, base }] = (await compareAssertions(difference, selection, new RemoteChecker({ send }))).touched;
  return changeOf(head.decision, base?.decision);
}

test.each([
  ['a violation that the base shows when searched for it alone', ['unproved', 'violated'], ['violated'], 'unchanged'],
  ['a violation that it does not', ['unproved', 'unproved'], ['violated'], 'newly-violated'],
  ['a proof that only a shared budget took', ['proved'], ['unproved', 'proved'], 'unchanged'],
  ['a proof that is lost alone too', ['proved'], ['unproved', 'unproved'], 'lost-proof'],
])('%s', async (_, base, head, change) => {
  expect(await changeWith({ base, head })).toBe(change);
});
