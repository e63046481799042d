import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { findHazards } from '../../src/search/search.js';
import { read, readText } from './find.js';

const folder = path.join(import.meta.dirname, 'hazards');
const KINDS = { RACE: 'data-race', DEADLOCK: 'deadlock', MISUSE: 'lock-misuse', FREED: 'use-after-free' };

async function hazardsIn(name: string) {
  return findHazards(await read(path.join(folder, name)), { runs: [], steering: [] }).hazards;
}

function told({ schedule: { threads, steps } }) {
  return steps.map(({ thread, action }) => `${threads[thread]}: ${action}`);
}

describe.runIf(process.platform === 'linux')('each labelled line is shown, and nothing in a file with no label', () => {
  test.each(readdirSync(folder))('%s', async (name) => {
    const labelled = readFileSync(path.join(folder, name), 'utf8')
      .split('\n')
      .flatMap((text, index) => {
        const label = /\/\/ (RACE|DEADLOCK|MISUSE|FREED)/.exec(text)?.[1];
        return label ? `${KINDS[label]} ${index + 1}` : [];
      });
    const shown = (await hazardsIn(name)).flatMap(({ kind, place, others }) =>
      [place, ...others].map(({ position }) => `${kind} ${position.line}`),
    );
    const isExact = labelled.length === 0 || /^(library|write-under)/.test(name);
    if (isExact) expect([...new Set(shown)].sort()).toEqual(labelled.sort());
    else expect(shown).toEqual(expect.arrayContaining(labelled));
  });
});

test('a race shows both accesses, and the locks that each held', async () => {
  const [race] = await hazardsIn('write-under-read-lock.c');
  expect(race.place).toMatchObject({ subject: 'name', message: 'written here, holding lock for reading' });
  expect(race.others).toMatchObject([
    { subject: 'name[2]', function: 'main', message: 'read here, holding lock for reading' },
  ]);
  expect(told(race)).toEqual(expect.arrayContaining(['main: reads name[2]: 0', 'rename_it: writes name']));
  expect(told(race).at(-1)).toMatch(/races with/);
});

test('a deadlock shows who waits for whom', async () => {
  const [deadlock] = await hazardsIn('shelf-order.c');
  expect(told(deadlock).slice(-3)).toEqual([
    'browse: waits for ever for front->guard, which withdraw holds',
    'withdraw: waits for ever for catalogue, which browse holds',
    'main: waits for ever for the end of browse',
  ]);
});

test('a schedule names its world, and a lock as the caller of its wrapper does', async () => {
  const starts = (await hazardsIn('named-command.c')).map((hazard) => told(hazard)[0]);
  expect(starts).toEqual([
    expect.stringContaining("starts with 'self-test'"),
    expect.stringContaining('5 MiB on standard input'),
  ]);
  const [race] = await hazardsIn('neighbours-lock.c');
  expect(race.place.message).toMatch(/holding a->lock$/);
});

const BEHIND_A_FILE = `#include <pthread.h>
#include <stdio.h>
#include <sys/socket.h>
static int count;
static void *add(void *arg) { count++; return arg; }
int main(int argc, char **argv) {
  pthread_t t;
  FILE *file = argc == 3 ? fopen(argv[2], "r") : NULL;
  if (!file || fgetc(file) != '!' || getchar() != '?') return socket(0, 0, 0);
  pthread_create(&t, NULL, add, NULL);
  add(NULL);
  pthread_join(t, NULL);
}`;

test('the search says where it stopped, and an invocation takes it further', async () => {
  const program = await readText(BEHIND_A_FILE);
  const { hazards, coverage } = findHazards(program, { runs: [], steering: [] });
  expect(hazards).toEqual([]);
  expect(coverage.stops).toMatchObject([{ position: { line: 9 }, message: 'the search cannot run socket()' }]);
  expect(coverage.calls.map(({ isReached }) => isReached)).toEqual([false, false]);

  const files = new Map(Object.entries({ 'data/first': Buffer.from('!'), second: Buffer.from('?') }));
  const found = findHazards(program, {
    runs: [{ arguments: ['-f', 'data/first'], input: 'second', files }],
    steering: [],
  });
  expect(told(found.hazards[0])[0]).toBe("main: starts with '-f data/first < second'");
  expect(found.coverage.calls.map(({ isReached }) => isReached)).toEqual([true, true]);
});

test('a cycle in the order of locks is found among many moves that have nothing to do with it', async () => {
  const program = await readText(`#include <pthread.h>
    static pthread_mutex_t locks[3];
    static void *work(void *arg) {
      for (int i = 0; i < 1500; i++) {
        pthread_mutex_t *first = &locks[i == 700 ? arg != 0 : 2];
        pthread_mutex_lock(first);
        if (i == 700) pthread_mutex_lock(&locks[arg == 0]), pthread_mutex_unlock(&locks[arg == 0]);
        pthread_mutex_unlock(first);
      }
      return 0;
    }
    int main(void) { pthread_t t; pthread_create(&t, 0, work, &t); work(0); pthread_join(t, 0); }`);
  expect(findHazards(program, { runs: [], steering: [] }).hazards).toMatchObject([
    { kind: 'deadlock', place: { position: { line: 7 } } },
  ]);
});
