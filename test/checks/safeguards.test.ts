import { describe, expect, test } from 'vitest';
import { proveHazards } from '../../src/checks/prove-hazards.js';
import { link } from '../../src/ir/link.js';
import { read } from '../c/support/reading.js';

// Locks go through wrappers and live in blocks, and a function without a body keeps the queue from being proved.
const BASE = `#include <pthread.h>
#include <stdlib.h>
struct gate { pthread_mutex_t mutex; pthread_cond_t changed; };
struct queue { struct gate *gate; int length, closed; };
extern void watch(struct queue *);
static pthread_mutex_t log_lock = PTHREAD_MUTEX_INITIALIZER;
static int logged;
static void enter(struct gate *gate) { pthread_mutex_lock(&gate->mutex); }
static void leave(struct gate *gate) { pthread_mutex_unlock(&gate->mutex); }
static void wake(pthread_cond_t *condition) { pthread_cond_broadcast(condition); }
static void push(struct queue *queue) {
  enter(queue->gate); // push-lock
  queue->length++;
  wake(&queue->gate->changed); // push-signal
  leave(queue->gate); // push-unlock
}
static void *work(void *argument) {
  struct queue *queue = argument;
  for (;;) {
    enter(queue->gate); // work-lock
    while (!queue->length && !queue->closed) pthread_cond_wait(&queue->gate->changed, &queue->gate->mutex);
    if (!queue->length) break;
    queue->length--;
    leave(queue->gate); // work-unlock
    pthread_mutex_lock(&log_lock); // log-lock
    logged++;
    pthread_mutex_unlock(&log_lock); // log-unlock
  }
  leave(queue->gate); // last-unlock
  return NULL;
}
int main(void) {
  struct queue *queue = calloc(1, sizeof *queue);
  queue->gate = calloc(1, sizeof *queue->gate);
  watch(queue);
  pthread_t a, b;
  pthread_create(&a, NULL, work, queue);
  pthread_create(&b, NULL, work, queue);
  while (rand()) push(queue);
  enter(queue->gate); // close-lock
  queue->closed = 1;
  leave(queue->gate); // close-unlock
  wake(&queue->gate->changed); // close-signal
}`;

const safeguardsOf = async (source) => proveHazards(link([await read(source)])).safeguards;
const identity = ({ kind, key, place }) => `${kind} ${key} ${place.position.line}`;
const lineOf = (mark) => BASE.split('\n').findIndex((line) => line.endsWith(`// ${mark}`)) + 1;
const replacing = (lines) => BASE.replace(/^.*\/\/ ([\w-]+)$/gm, (line, mark) => lines[mark] ?? line);

let base: ReturnType<typeof safeguardsOf> | undefined;

/** What the base keeps and `head` breaks. The two must have the same lines. */
async function lostIn(head) {
  base ??= safeguardsOf(BASE);
  const before = await base;
  return (await safeguardsOf(head)).flatMap((safeguard) => {
    const old = before.filter((other) => identity(other) === identity(safeguard));
    if (safeguard.status !== 'broken' || old.length === 0 || old.some(({ status }) => status === 'broken')) return [];
    const restsOn = old.flatMap((kept) => kept.restsOn.map(({ line }) => line));
    return { kind: safeguard.kind, message: safeguard.hazard.reason.message, restsOn };
  });
}

describe('a deleted line breaks a safeguard that rested on it', () => {
  test.each([
    [
      ['push-lock', 'push-unlock'],
      'guard',
      /^`queue->length` is written here without `queue->gate->mutex`, which guards/,
    ],
    [['close-lock', 'close-unlock'], 'guard', /^`queue->closed` is written here without `queue->gate->mutex`/],
    [['log-lock', 'log-unlock'], 'guard', /^`logged` is written here without a lock/],
    [['push-unlock'], 'release', /^`queue->gate->mutex` is locked here, and on some path/],
    [['work-unlock'], 'release', /still held when it is locked again$/],
    [['last-unlock'], 'release', /the thread of `work` can end without unlocking it$/],
    [['log-lock'], 'holding', /^`log_lock` is unlocked here, and on some path the thread does not hold it$/],
    [['push-signal'], 'wake-up', /^`queue->length` is written here and no signal of `queue->gate->changed` follows/],
    [['close-signal'], 'wake-up', /^`queue->closed` is written here and no signal/],
  ])('%s', async (marks, kind, message) => {
    const lost = await lostIn(replacing(Object.fromEntries(marks.map((mark) => [mark, '']))));
    const restsOn = expect.arrayContaining([lineOf(marks[0])]);
    expect(lost).toContainEqual({ kind, message: expect.stringMatching(message), restsOn });
  });
});

const LATER = `int ready;
static void *announce(void *unused) { pthread_mutex_lock(&log_lock); ready = 1; pthread_mutex_unlock(&log_lock); return 0; }
int main(void) {
  pthread_t thread;
  struct queue *queue = calloc(1, sizeof *queue);
  queue->gate = calloc(1, sizeof *queue->gate);
  ready = 0;
  pthread_create(&thread, NULL, announce, NULL);
  pthread_mutex_lock(&log_lock);
  while (!ready) { pthread_mutex_unlock(&log_lock); pthread_mutex_lock(&log_lock); }
  if (ready) pthread_mutex_unlock(&log_lock);
  push(queue);
}`;

test.each([
  [
    'a function that the program never calls',
    BASE.replace('static void push', 'void push').replace(/watch\(queue\);|while \(rand.*/g, ''),
  ],
  ['code behind a wait for what the waiter has cleared', BASE.replace(/int main.*/s, LATER)],
  ['a library', BASE.replace('static void push', 'void push').replace(/int main.*/s, '')],
  ['a program that exits', BASE.replace('while (rand()) push(queue);', 'push(queue); exit(0);')],
])('%s loses the release of a lock that nothing takes again', async (_, source) => {
  const statusOfLock = async (text) =>
    (await safeguardsOf(text))
      .filter(({ kind, place }) => kind === 'release' && place.position.line === lineOf('push-lock'))
      .map(({ status }) => status);
  expect(await statusOfLock(source)).toEqual(['kept']);
  expect(await statusOfLock(source.replace(/^.*push-unlock$/m, ''))).toEqual(['broken']);
});

test('a new order of two locks breaks a safeguard', async () => {
  const head = replacing({
    'push-lock': 'pthread_mutex_lock(&log_lock); enter(queue->gate); pthread_mutex_unlock(&log_lock);',
    'work-unlock': '',
    'log-unlock': 'pthread_mutex_unlock(&log_lock); leave(queue->gate);',
  }).replace('watch(queue);', '');
  expect((await lostIn(head)).map(({ kind }) => kind)).toContain('lock-order');
});

describe('a harmless edit breaks none', () => {
  test.each([
    [
      'the signal after the unlock',
      { 'push-signal': 'leave(queue->gate);', 'push-unlock': 'wake(&queue->gate->changed);' },
    ],
    ['a signal only when it is needed', { 'push-signal': 'if (queue->length == 1) wake(&queue->gate->changed);' }],
    [
      'the signal before the store',
      { 'close-lock': 'enter(queue->gate); wake(&queue->gate->changed);', 'close-signal': '' },
    ],
    ['a lock without its wrapper', { 'push-lock': 'pthread_mutex_lock(&queue->gate->mutex);' }],
    ['a lock through a local', { 'push-lock': 'struct gate *g = queue->gate; enter(g);', 'push-unlock': 'leave(g);' }],
    ['an unknown call in a section', { 'log-lock': 'pthread_mutex_lock(&log_lock); watch(NULL);' }],
    [
      'an early return that unlocks',
      { 'push-lock': 'enter(queue->gate); if (queue->closed) { leave(queue->gate); return; }' },
    ],
  ])('%s', async (_, lines) => {
    expect(await lostIn(replacing(lines))).toEqual([]);
  });
});
