import { expect, test } from 'vitest';
import { ProgramOrder } from '../../src/concurrency/order/program-order.js';
import { Parallelism } from '../../src/concurrency/parallelism.js';
import { buildModel } from '../../src/program/model.js';
import { programOfText } from '../analysis/support.js';

const { graph, flow } = buildModel(
  await programOfText(`int early, late, single, many;
    void *one(void *arg) { single = 1; return 0; }
    void *several(void *arg) { many = 1; return 0; }
    int main(void) {
      pthread_t t;
      early = 1;
      pthread_create(&t, 0, one, 0);
      while (rand()) pthread_create(&t, 0, several, 0);
      late = 1;
    }`),
);
const [early, late, single, many] = ['early', 'late', 'single', 'many'].map((name) =>
  graph.nodes.findIndex(({ step }) => step.kind === 'store' && step.access.text === name),
);
const order = new ProgramOrder(flow, { overwrites: new Map(), joins: new Map(), sections: new Map() });

test('a store interferes only if it is neither in the view of the thread nor still to come', () => {
  const parallelism = new Parallelism(flow, order);
  expect([early, late, single, many].map((store) => parallelism.mayInterfere(store, single))).toEqual([
    false,
    true,
    false,
    true,
  ]);
  expect(parallelism.mayInterfere(single, early)).toBe(false);
  expect(parallelism.mayInterfere(many, many)).toBe(true);
  expect(new Parallelism(flow, undefined).mayInterfere(early, single)).toBe(true);
});

test('a store that precedes one access and follows another runs among them', () => {
  const parallelism = new Parallelism(flow, order);
  expect(parallelism.mayRunAmong(single, [early])).toBe(false);
  expect(parallelism.mayRunAmong(single, [early, late])).toBe(true);
});

test.each([
  [true, false, false],
  [false, true, false],
  [false, false, true],
])('a lock held for writing by the rival (%s) or by the thread (%s) leaves it exposed: %s', (rival, own, isExposed) => {
  const parallelism = new Parallelism(flow, order, {
    heldAt: (node) => [{ lock: 7, exclusive: node === many ? rival : own }],
    covers: () => true,
  });
  expect(parallelism.isExposedAt(single, parallelism.rivalsAmong([early, many], [single]))).toBe(isExposed);
});
