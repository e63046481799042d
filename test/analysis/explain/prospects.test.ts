import { expect, test } from 'vitest';
import { restsOnProtectedCells } from '../../../src/analysis/explain/prospects.js';
import { FixpointRunner } from '../../../src/engine/fixpoint-runner.js';
import { FIRST_LOOK } from '../../../src/engine/stages.js';
import { dependenceOf, programOfText } from '../support.js';

test('a further run is promising for shared cells that a lock or the order protects, and for no others', async () => {
  const program = await programOfText(`pthread_mutex_t m;
    int low, high, setting, racy;
    void *work(void *arg) {
      pthread_mutex_lock(&m);
      assert(low++ == high++);
      pthread_mutex_unlock(&m);
      assert(setting == 1);
      assert(racy++ < setting);
      assert(rand() > 0);
      return arg;
    }
    int main(void) {
      pthread_t t;
      setting = 2;
      setting = 1;
      while (rand()) pthread_create(&t, 0, work, 0);
    }`);
  const dependence = dependenceOf(program);
  const { assertions } = program.units[0];
  const runner = new FixpointRunner(dependence, true);
  const fixpoint = runner.solve(assertions, runner.sliceFor(assertions), FIRST_LOOK);
  const prospects = assertions.map((assertion) => restsOnProtectedCells(fixpoint, dependence, assertion));
  expect(prospects).toEqual([true, true, false, false]);
});
