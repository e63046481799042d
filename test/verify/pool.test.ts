import { Worker } from 'node:worker_threads';
import { describe, expect, it, onTestFinished } from 'vitest';
import { type Clock, Pool } from '../../src/verify/workers/pool.js';
import type { Task } from '../../src/verify/workers/tasks.js';

const SCRIPT = `
  const { parentPort, threadId } = require('node:worker_threads');
  parentPort.on('message', ({ key }) => {
    if (key === 'hang') for (;;);
    if (key === 'grow') for (const kept = []; ; ) kept.push({ text: String(Math.random()) });
    if (key === 'early') parentPort.postMessage({ row: 4, answer: 'settled' });
    if (key === 'exit' || key === 'early') process.exit(3);
    if (key === 'throw') throw new Error('broken');
    parentPort.postMessage({ value: threadId });
  });`;

function poolOf(size: number) {
  const resourceLimits = { maxOldGenerationSizeMb: 16, maxYoungGenerationSizeMb: 4 };
  const pool = new Pool(size, () => new Worker(SCRIPT, { eval: true, resourceLimits, execArgv: [] }));
  onTestFinished(() => pool.close());
  return (key: string, seconds = 1e9, clock?: Clock) => pool.run<number>({ key } as Task, seconds, clock);
}

describe('the pool', () => {
  it.each([
    ['hang', 0.05, 'timeout', 'longer than 0.05 s'],
    ['grow', 200, 'crashed', 'out of memory'],
    ['exit', 200, 'crashed', 'status 3'],
    ['throw', 200, 'crashed', 'broken'],
  ])('loses only the task of a worker that is told to %s', async (key, seconds, kind, message) => {
    const run = poolOf(1);
    expect(await Promise.all([run('before'), run(key, seconds), run('after')])).toEqual([
      { value: expect.any(Number) },
      { failure: { kind, message: expect.stringContaining(message) } },
      { value: expect.any(Number) },
    ]);
  });

  it('keeps the answers that a task sent before it failed', async () => {
    expect(await poolOf(1)('early')).toMatchObject({ failure: { kind: 'crashed' }, early: new Map([[4, 'settled']]) });
  });

  it('gives a task only the time that others on its clock have left', async () => {
    const clock = { milliseconds: 1e9 };
    expect(await poolOf(1)('hang', 1e6, clock)).toMatchObject({ failure: { kind: 'timeout' } });
    expect(clock.milliseconds).toBeGreaterThan(1e9);
  });

  it('starts no more workers than its size', async () => {
    const run = poolOf(2);
    const outcomes = await Promise.all([...'abcdef'].map((key) => run(key)));
    expect(new Set(outcomes.map((outcome) => JSON.stringify(outcome))).size).toBe(2);
  });

  it('returns a program to the worker that holds it', async () => {
    const run = poolOf(2);
    const [a, b] = await Promise.all([run('a'), run('b')]);
    expect(await Promise.all([run('b'), run('a')])).toEqual([b, a]);
  });
});
