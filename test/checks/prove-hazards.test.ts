import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { proveHazards } from '../../src/checks/prove-hazards.js';
import { link } from '../../src/ir/link.js';
import { read, readFile } from '../c/support/reading.js';

const KINDS = { RACE: 'data-race', MISUSE: 'lock-misuse', DEADLOCK: 'deadlock' };

function programsIn(folder) {
  const root = path.join(import.meta.dirname, folder);
  const names = readdirSync(root, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.c'));
  return names.sort().map((name) => [name, path.join(root, name)]);
}

/** Each labelled line, with the kinds of the hazards that name it. */
async function check(file) {
  const { hazards } = proveHazards(link([await readFile(file)]));
  const names = (line) => (hazard) => [hazard.place, ...hazard.others].some(({ position }) => position.line === line);
  const lines = readFileSync(file, 'utf8')
    .split('\n')
    .flatMap((text, index) => {
      const label = /\/\/ (RACE|MISUSE|DEADLOCK|FREED|SAFE)$/.exec(text)?.[1];
      return label ? { text, label, kinds: hazards.filter(names(index + 1)).map(({ kind }) => kind) } : [];
    });
  return { hazards, lines };
}

const isFalselyProved = ({ label, kinds }) => label in KINDS && !kinds.includes(KINDS[label]);

// The labels are model-labelled. A line that is SAFE must be proved, and any other labelled line must be listed.
describe('programs that are right, or nearly so', () => {
  test.each(programsIn('programs'))('%s', async (_, file) => {
    const { lines } = await check(file);
    expect(lines.length).toBeGreaterThan(0);
    expect(lines.filter(isFalselyProved)).toEqual([]);
    expect(lines.filter(({ label, kinds }) => label === 'SAFE' && kinds.length > 0)).toEqual([]);
  });
});

describe("the search's programs", () => {
  /** The other correct ones rest on an order that no rule knows, such as that of a count of references. */
  const WHOLLY_PROVED = [
    'ended-by-alarm.c',
    'endless-service.c',
    'handed-over.c',
    'idle-until-signal.c',
    'lamp-bits-fixed.c',
    'locker-release-fixed.c',
    'one-handler-many-signals.c',
    'own-lock.c',
    'own-slot.c',
    'parcel-fence.c',
    'polls-a-file.c',
    'polls-the-keyboard.c',
    'released-flag.c',
    'shelf-order-fixed.c',
    'transfer-gated.c',
  ];
  const waitsForNoLock = ({ label, text }) => label === 'DEADLOCK' && /pthread_(join|cond_wait)|while/.test(text);

  test.each(programsIn('../search/hazards'))('%s', async (name, file) => {
    const { hazards, lines } = await check(file);
    expect(lines.filter((line) => isFalselyProved(line) && !waitsForNoLock(line))).toEqual([]);
    if (WHOLLY_PROVED.includes(name)) expect(hazards).toEqual([]);
  });
});

describe('the list', () => {
  const SOURCE = `#include <pthread.h>
struct pool { pthread_mutex_t lock; int idle, size; };
static struct pool the_pool;
static void *work(void *argument) {
  struct pool *pool = argument;
  pthread_mutex_lock(&pool->lock);
  pool->idle++;
  pool->size = pool->idle;
  pthread_mutex_unlock(&pool->lock);
  pool->idle = 0;
  return 0;
}
int main(void) {
  for (pthread_t t;;) pthread_create(&t, 0, work, &the_pool);
}`;

  test("has one hazard for a member, in the user's words", async () => {
    const { hazards } = proveHazards(link([await read(SOURCE)]));
    expect(hazards).toHaveLength(1);
    const [{ place, others, reason }] = hazards;
    expect(reason.message).toBe('`pool->idle` is written here without `pool->lock`, which guards its other 2 accesses');
    expect([place, ...others].map(({ position }) => position.line).sort()).toEqual([10, 7, 8]);
    expect(others[0].message).toMatch(/here, holding pool->lock$/);
  });

  test('counts as proved only the lines that it does not name', async () => {
    const { proved } = proveHazards(link([await read(SOURCE.replace('pool->size = pool->idle', 'pool->size = 1'))]));
    expect(proved.accesses.map(({ line }) => line)).toEqual([8]);
    expect(proved.lockCalls.map(({ line }) => line)).toEqual([6, 9]);
  });
});
