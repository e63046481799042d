import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { init, killThreads, Z3_lbool } from 'z3-solver';
import { FactTable, INITIAL, NO_CELL } from '../../../src/concurrency/order/facts.js';
import { Feasibility } from '../../../src/concurrency/order/feasibility.js';
import { ProgramOrder } from '../../../src/concurrency/order/program-order.js';
import { Flow } from '../../../src/program/flow.js';
import type { Graph, GraphNode } from '../../../src/program/graph.js';

// Every statement of these programs runs exactly once, which is what the paper's rules assume.
interface Statement {
  readonly id: number;
  readonly thread: number;
  readonly kind: 'start' | 'end' | 'load' | 'store' | 'create' | 'join';
  /** A cell, or a thread. */
  readonly on: number;
}

interface Sample {
  readonly threads: Statement[][];
  readonly reads: [Statement, Statement][];
}

const CELLS = [0, 1];
const access = fc.record({ kind: fc.constantFrom('load', 'store'), on: fc.constantFrom(...CELLS), pick: fc.nat(11) });
const accesses = (maxLength: number) => fc.array(access, { maxLength, size: 'max' });
const child = fc.record({ before: accesses(1), body: accesses(4), joined: fc.boolean(), after: accesses(2) });

const samples = fc.array(child, { minLength: 1, maxLength: 3 }).map((children): Sample => {
  const threads: Statement[][] = [[], ...children.map(() => [])];
  const picks = new Map<Statement, number>();
  const add = (thread: number, { kind, on = 0, pick = 0 }: { kind: Statement['kind']; on?: number; pick?: number }) => {
    const statement = { id: picks.size, thread, kind, on };
    threads[thread].push(statement);
    picks.set(statement, pick);
  };
  for (const thread of threads.keys()) add(thread, { kind: 'start' });
  for (const on of CELLS) add(0, { kind: 'store', on });
  for (const [index, { before, body }] of children.entries()) {
    for (const statement of before) add(0, statement);
    add(0, { kind: 'create', on: index + 1 });
    for (const statement of body) add(index + 1, statement);
  }
  for (const [index, { joined, after }] of children.entries()) {
    if (joined) add(0, { kind: 'join', on: index + 1 });
    if (index === 0) for (const statement of after) add(0, statement);
  }
  for (const thread of threads.keys()) add(thread, { kind: 'end' });

  const reads = [...picks].flatMap(([load, pick]): Sample['reads'] => {
    const stores = threads.flat().filter(({ kind, on }) => kind === 'store' && on === load.on);
    return load.kind === 'load' && pick < 8 ? [[load, stores[pick % stores.length]]] : [];
  });
  return { threads, reads };
});

function ruledOutByUs({ threads, reads }: Sample) {
  const statements = threads.flat().sort((a, b) => a.id - b.id);
  const nodes = statements.map((statement): GraphNode => {
    const { thread, kind, on } = statement;
    const next = threads[thread].slice(threads[thread].indexOf(statement) + 1, threads[thread].indexOf(statement) + 2);
    const step =
      kind === 'create' ? ({ kind: 'spawn', thread: on, arguments: [] } as const) : ({ kind: 'skip' } as const);
    return { step, next: next.map(({ id }) => id), procedure: thread, thread, source: undefined };
  });
  // The question is asked by a thread of its own, which nothing orders.
  const observer =
    nodes.push({
      step: { kind: 'skip' },
      next: [],
      procedure: threads.length,
      thread: threads.length,
      source: undefined,
    }) - 1;
  const bounds = [...threads.map((body) => [body[0].id, body[body.length - 1].id]), [observer, observer]];
  const graph: Graph = {
    nodes,
    procedures: bounds.map(([entry, exit], thread) => ({ thread, entry, exit, parameters: [], result: undefined })),
    threads: bounds.map((_, procedure) => ({ name: '', procedure, handle: 0, interrupts: false })),
    objects: [],
    tempNames: [],
    pointerBits: 64,
    isLibrary: false,
    mutexKinds: [],
  };
  const ofKind = (kind: Statement['kind']) => statements.filter((statement) => statement.kind === kind);
  const order = new ProgramOrder(new Flow(graph), {
    overwrites: new Map(ofKind('store').map(({ id, on }) => [id, [on]])),
    joins: new Map(ofKind('join').map(({ id, on }) => [id, on])),
    sections: new Map(),
  });
  const table = new FactTable();
  const facts = [
    ...reads.map(([load, store]) => table.get(load.id, store.id, load.on, true)),
    ...ofKind('join').map(({ id, on }) => table.get(id, bounds[on][1], NO_CELL, true)),
  ];
  return (
    new Feasibility(order, () => false).conflictOf(facts, table.get(observer, INITIAL, NO_CELL, true)) !== undefined
  );
}

const RULES = `
  (define-sort N () (_ BitVec 6))
  ${'Dominates NotReachableFrom ThCreates ThJoins IsLoad IsStore ReadsFrom MHB MustNotReadFrom'
    .split(' ')
    .map((name) => `(declare-rel ${name} (N N))`)
    .join('')}
  (declare-rel Infeasible ())
  ${'a b c l1 l2 s1 s2 v'
    .split(' ')
    .map((name) => `(declare-var ${name} N)`)
    .join('')}
  (rule (=> (and (Dominates a b) (NotReachableFrom a b)) (MHB a b)))
  (rule (=> (ThCreates a b) (MHB a b)))
  (rule (=> (ThJoins a b) (MHB b a)))
  (rule (=> (and (ReadsFrom l1 s1) (MHB s1 s2) (IsLoad l1 v) (IsStore s1 v) (IsStore s2 v)) (MHB l1 s2)))
  (rule (=> (and (MHB a b) (MHB b c)) (MHB a c)))
  (rule (=> (MHB a b) (MustNotReadFrom a b)))
  (rule (=> (and (ReadsFrom l1 s1) (MHB l1 s2) (MHB s2 l2) (IsLoad l1 v) (IsLoad l2 v) (IsStore s2 v)) (MustNotReadFrom l2 s1)))
  (rule (=> (and (ReadsFrom a b) (MustNotReadFrom a b)) Infeasible))`;

const { Z3, em } = await init();
afterAll(() => killThreads(em));

async function ruledOutByThePaper({ threads, reads }: Sample) {
  const fact = (relation: string, a: number, b: number) => `(rule (${relation} (_ bv${a} 6) (_ bv${b} 6)))`;
  const facts = threads.flatMap((body) =>
    body.flatMap(({ id, kind, on }, index) => [
      ...body
        .slice(index + 1, index + 2)
        .flatMap((next) => [fact('Dominates', id, next.id), fact('NotReachableFrom', id, next.id)]),
      kind === 'load' ? fact('IsLoad', id, on) : '',
      kind === 'store' ? fact('IsStore', id, on) : '',
      kind === 'create' ? fact('ThCreates', id, threads[on][0].id) : '',
      kind === 'join' ? fact('ThJoins', id, threads[on][threads[on].length - 1].id) : '',
    ]),
  );
  const combination = reads.map(([load, store]) => fact('ReadsFrom', load.id, store.id));
  const context = Z3.mk_context(Z3.mk_config());
  const engine = Z3.mk_fixedpoint(context);
  Z3.fixedpoint_inc_ref(context, engine);
  const settings = Z3.mk_params(context);
  Z3.params_inc_ref(context, settings);
  Z3.params_set_symbol(
    context,
    settings,
    Z3.mk_string_symbol(context, 'engine'),
    Z3.mk_string_symbol(context, 'datalog'),
  );
  Z3.fixedpoint_set_params(context, engine, settings);
  const queries = Z3.fixedpoint_from_string(
    context,
    engine,
    [RULES, ...facts, ...combination, '(query Infeasible)'].join('\n'),
  );
  const answer = await Z3.fixedpoint_query(context, engine, Z3.ast_vector_get(context, queries, 0));
  Z3.del_context(context);
  expect(answer).not.toBe(Z3_lbool.Z3_L_UNDEF);
  return answer === Z3_lbool.Z3_L_TRUE;
}

function someInterleavingHas({ threads, reads }: Sample) {
  const sources = new Map(reads);
  const seen = new Set<string>();
  const search = (done: number[], memory: number[]): boolean => {
    if (seen.has(`${done} ${memory}`)) return false;
    seen.add(`${done} ${memory}`);
    if (threads.every((body, thread) => done[thread] === body.length)) return true;
    return threads.some((body, thread) => {
      const statement = body[done[thread]];
      const isCreated =
        thread === 0 || threads[0].slice(0, done[0]).some(({ kind, on }) => kind === 'create' && on === thread);
      if (!statement || !isCreated) return false;
      const { kind, on, id } = statement;
      if (kind === 'join' && done[on] < threads[on].length) return false;
      if (sources.has(statement) && sources.get(statement)?.id !== memory[on]) return false;
      return search(done.with(thread, done[thread] + 1), kind === 'store' ? memory.with(on, id) : memory);
    });
  };
  return search(
    threads.map(() => 0),
    CELLS.map(() => -1),
  );
}

test("the rules refute all that the paper's Horn clauses do", async () => {
  const refuted = { paper: 0, us: 0 };
  const drawn = fc.sample(samples, { seed: 1, numRuns: 200 });
  for (const sample of drawn) {
    const [paper, us] = [await ruledOutByThePaper(sample), ruledOutByUs(sample)];
    if (paper) expect(us, JSON.stringify(sample)).toBe(true);
    refuted.paper += Number(paper);
    refuted.us += Number(us);
  }
  expect(refuted.paper).toBeGreaterThan(drawn.length / 10);
  expect(refuted.us).toBeLessThan(drawn.length * 0.9);
});

test("coherence refutes two threads that each read the other's later store, which the paper's rules allow", async () => {
  const kinds = [
    ['start', 'create', 'create', 'end'],
    ['start', 'store', 'load', 'end'],
    ['start', 'store', 'load', 'end'],
  ] as const;
  const threads = kinds.map((body, thread) =>
    body.map((kind, index) => ({ id: 4 * thread + index, thread, kind, on: kind === 'create' ? index : 0 })),
  );
  const [, first, second] = threads;
  const sample: Sample = {
    threads,
    reads: [
      [first[2], second[1]],
      [second[2], first[1]],
    ],
  };
  expect([await ruledOutByThePaper(sample), ruledOutByUs(sample), someInterleavingHas(sample)]).toEqual([
    false,
    true,
    false,
  ]);
});

test('the rules refute nothing that an interleaving does', () => {
  fc.assert(
    fc.property(samples, (sample) => !(ruledOutByUs(sample) && someInterleavingHas(sample))),
    { seed: 2, numRuns: 3000 },
  );
});
