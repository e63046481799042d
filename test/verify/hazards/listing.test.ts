import { describe, expect, it } from 'vitest';
import { placesOf } from '../../../src/verdicts/hazard.js';
import { groupHazards, withoutCovered } from '../../../src/verify/hazards/grouping.js';
import { columnOf } from '../../../src/verify/hazards/present.js';
import { RemoteHazards } from '../../../src/verify/hazards/remote-hazards.js';

function hazard(kind, verdict, ...lines) {
  const [place, ...others] = lines.map((line) => ({ position: { file: 'a.c', line, column: 1 }, subject: 'x' }));
  return { kind, verdict, place, others, ...(verdict === 'unproved' && { reason: { kind: 'interference' } }) };
}

const linesOf = (listed) => placesOf(listed).map(({ position }) => position.line);

describe('grouping', () => {
  const group = (...entries) => groupHazards(entries).map((entry) => linesOf(entry.hazard));

  it('makes one race of all the pairs on one piece of memory', () => {
    const lines = [1, 2, 3, 4, 5];
    const pairs = lines.flatMap((a) => lines.slice(a).map((b) => ({ hazard: hazard('data-race', 'violated', a, b) })));
    expect(group(...pairs, { hazard: hazard('data-race', 'violated', 8, 9) })).toEqual([lines, [8, 9]]);
  });

  it('keeps a new race apart from an old one on the same line', () => {
    const old = { hazard: hazard('data-race', 'violated', 1, 2), change: 'unchanged' };
    expect(group(old, { hazard: hazard('data-race', 'violated', 1, 3), change: 'newly-violated' })).toEqual([
      [1, 2],
      [1, 3],
    ]);
  });

  it('keeps each deadlock whole, unless it names no further line', () => {
    const deadlocks = [
      hazard('deadlock', 'violated', 1, 2),
      hazard('deadlock', 'violated', 2, 1),
      hazard('deadlock', 'violated', 2, 3),
    ];
    expect(group(...deadlocks.map((each) => ({ hazard: each })))).toEqual([
      [1, 2],
      [2, 3],
    ]);
  });
});

describe('the methods', () => {
  const target = { key: 'program', units: [], owned: [{ file: 'a.c', hasMain: true }] };
  const timeout = { failure: { kind: 'timeout', message: 'it took longer than 1 s' } };
  const open = [hazard('data-race', 'unproved', 1, 2), hazard('data-race', 'unproved', 2, 3)];
  const proofs = { value: { hazards: open, proved: { accesses: [], lockCalls: [] }, safeguards: [] } };
  const search = { value: { hazards: [hazard('data-race', 'violated', 2, 1)], coverage: { calls: [], stops: [] } } };

  async function decide(replies) {
    const send = async (_, { kind }) => replies[kind === 'prove-hazards' ? 0 : 1];
    const { hazards } = await new RemoteHazards({ send }).decide(target);
    return withoutCovered(hazards.map((each) => ({ hazard: each }))).map(
      ({ hazard: each }) => `${each.reason?.kind ?? each.verdict} ${linesOf(each)}`,
    );
  }

  it('let a schedule replace only the open hazards whose lines it all names', async () => {
    expect(await decide([proofs, search])).toEqual(['violated 2,1', 'interference 2,3']);
  });

  it('say that one ran out of time, and keep what the other found', async () => {
    expect(await decide([proofs, timeout])).toEqual(['timeout 1', 'interference 1,2', 'interference 2,3']);
    expect(await decide([timeout, search])).toEqual(['violated 2,1', 'timeout 1', 'timeout 1', 'timeout 1']);
  });
});

it.each([
  ['pool->idle', '  n = pool -> idle + 1;', 7],
  ['idle', '  was_idle = idle;', 14],
  ['slots[i].lock', '  TAKE(lock, i);', 8],
  ['pool->lock', '\tENTER();', 2],
])('the column of %s in %j is %i', (subject, line, column) => {
  expect(columnOf(subject, line)).toBe(column);
});
