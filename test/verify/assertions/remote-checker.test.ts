import { expect, test } from 'vitest';
import { RemoteChecker } from '../../../src/verify/assertions/remote-checker.js';
import { alteredTargets } from '../../../src/verify/compare/altered-targets.js';
import { compareAssertions } from '../../../src/verify/compare/assertions.js';
import { programOfText } from '../../analysis/support.js';
import { inProcess, snapshotOf } from '../compare/in-process.js';

const [MEDIUM, LARGE] = [10_000, 100_000];

// The environment keeps the search from being a proof.
const PROGRAM = `int mode = 1;
void near(int n) { int digit = n & 7; assert(digit < 8); }
void far(void) { assert(mode == 1); }
void apart(int n) { if (n > 3) assert(n > 2); }
int main(void) { near(!getenv("N")); apart(rand()); far(); }`;

test.each([
  ['its function', LARGE, 'n & 7', 'mode', ['near proved unproved'], ['near']],
  ['what only a run shows', LARGE, 'mode = 1;', 'mode = 2;', ['far unproved violated'], ['far']],
  ['nothing that matters', LARGE, 'far(); }', 'far(); rand(); }', [], []],
  ['what it reads', MEDIUM, 'mode = 1;', 'mode = 2;', ['far proved violated'], ['near', 'far', 'apart']],
  ['its function, to no effect', MEDIUM, 'n & 7', 'n & 3', ['near proved proved'], ['near', 'far', 'apart']],
])('an edit of %s, among %i instructions', async (_, size, before, after, touched, proved) => {
  const end = async (text: string) => snapshotOf(await programOfText(text), size);
  const snapshots = { base: await end(PROGRAM), head: await end(PROGRAM.replace(before, after)) };
  const { dispatcher } = inProcess();
  const analysed = new Set<string>();
  const send = (target, request, clock) => {
    if (request.kind.startsWith('prove'))
      for (const [unit, index] of request.assertions) analysed.add(target.units[unit].assertions[index].function);
    return dispatcher.send(target, request, clock);
  };
  const difference = { snapshots, altered: await alteredTargets(snapshots, dispatcher), diffs: [] };
  const selection = { sites: new Set(snapshots.head.sites), evenUntouched: false };
  const pairs = (await compareAssertions(difference, selection, new RemoteChecker({ send }))).touched;
  expect(
    pairs.map(({ head, base }) => `${head.site.assertion.function} ${base?.decision.verdict} ${head.decision.verdict}`),
  ).toEqual(touched);
  expect([...analysed]).toEqual(proved);
});

test('a timeout of the proofs loses only what they had left open, and the search can still show that', async () => {
  const { sites } = snapshotOf(await programOfText(PROGRAM), MEDIUM);
  const proof = { verdict: 'proved', reachable: true, ranges: [] };
  const send = async (_, { kind }) =>
    kind === 'search'
      ? { value: [undefined, { kind: 'violated', schedule: {} }, undefined] }
      : { failure: { kind: 'timeout', message: 'it took long' }, early: new Map([[0, proof]]) };
  expect((await new RemoteChecker({ send }).judge(sites)).map(({ decision }) => decision)).toMatchObject([
    { verdict: 'proved' },
    { verdict: 'violated' },
    { verdict: 'unproved', reason: { kind: 'timeout' } },
  ]);
});
