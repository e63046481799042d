import { expect, test } from 'vitest';
import { generate, label } from './generate.js';
import { explore } from './model.js';
import { shrink } from './shrink.js';
import {
  add,
  at,
  type Block,
  binary,
  constant,
  type Expression,
  load,
  loop,
  type Program,
  perform,
  probe,
  type Statement,
  store,
  type Variable,
} from './syntax.js';
import { Unsuitable } from './thread-states.js';

const variable = (name: string, type: Variable['type'], length = 1): Variable => ({
  name,
  type,
  storage: 'global',
  length,
  initial: 0,
});
const x = variable('x', 'int');
const flag = variable('flag', 'int');
const wide = variable('wide', 'unsigned');
const mutex = variable('mutex', 'mutex');
const handles = variable('handles', 'handle', 2);

const start = (index: number): Statement => ({
  kind: 'create',
  handle: at(handles, index),
  routine: 'worker',
  argument: constant(0),
});
const join = (index: number): Statement => ({ kind: 'evaluate', value: { kind: 'join', handle: at(handles, index) } });
const assertion = (condition: Expression, aborts = true): Statement => ({ kind: 'assert', condition, aborts });

function programOf(worker: Block, main: Block): Program {
  return {
    variables: [x, flag, wide, mutex, handles],
    routines: [
      { name: 'worker', role: 'thread', body: worker },
      { name: 'main', role: 'main', body: main },
    ],
    argument: 'number',
    wrapsLocks: false,
    initialisesStatically: true,
    prefersRand: false,
  };
}

function valuesSeen(worker: Block, before: Block, subject = x) {
  const { observations } = explore(programOf(worker, [...before, probe(load(at(subject)))]));
  return [...observations.values()].flatMap((seen) => [...seen.values()].flat()).sort();
}

const both = [start(0), start(1), join(0), join(1)];

test('two increments can lose an update, unless they hold a lock', () => {
  expect(valuesSeen([add(at(x), 1)], both)).toEqual([1, 2]);
  expect(valuesSeen([perform('lock', at(mutex)), add(at(x), 1), perform('unlock', at(mutex))], both)).toEqual([2]);
});

test('a spin loop orders what follows it', () => {
  const worker = [store(at(x), 1), store(at(flag), 1), store(at(x), 2)];
  expect(valuesSeen(worker, [start(0)])).toEqual([0, 1, 2]);
  expect(valuesSeen(worker, [start(0), loop(binary(load(at(flag)), '==', 0))])).toEqual([1, 2]);
});

test('unsigned arithmetic wraps', () => {
  expect(valuesSeen([], [add(at(wide), -1)], wide)).toEqual([2 ** 32 - 1]);
});

test('a failed assert hides what follows it, and a failed check does not', () => {
  const isOne = binary(load(at(x)), '==', 1);
  expect(label(programOf([], [assertion(isOne), assertion(isOne)])).truths).toEqual(['fails', 'unreachable']);
  expect(label(programOf([], [assertion(isOne, false), assertion(isOne)])).truths).toEqual(['fails', 'fails']);
});

test.each([
  ['unlocks a free mutex', [perform('unlock', at(mutex))]],
  ['joins a thread twice', [start(0), join(0), join(0)]],
  ['joins no thread', [join(0)]],
  ['overflows', [assertion(binary(constant(2 ** 31 - 1), '+', 1))]],
])('a program that %s is refused', (_, main) => {
  expect(() => explore(programOf([], main))).toThrow(Unsuitable);
});

test('a seed fixes its program', () => {
  expect(generate(7).text).toBe(generate(7).text);
  expect(generate(7).text).not.toBe(generate(8).text);
});

test('shrinking keeps only what the fault needs', async () => {
  const main = [store(at(flag), 1), start(0), join(0), assertion(binary(load(at(x)), '==', 0))];
  const sample = label(programOf([store(at(wide), 1), store(at(x), 1)], main));
  const { text } = await shrink(sample, async ({ truths }) => truths.includes('fails'));
  expect(text).toContain('x = 1;');
  expect(text).not.toMatch(/flag|wide|pthread_join/);
});
