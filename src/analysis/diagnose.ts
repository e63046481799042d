import { INITIAL } from '../concurrency/order/facts.js';
import type { Value } from '../domains/value.js';
import { type Expression, walk } from '../ir/expression.js';
import type { Assertion } from '../ir/unit.js';
import { expressionsOf, type Provider, type Step } from '../program/graph.js';
import type { Dependence } from '../slice/dependence.js';
import type { Reason, ReasonKind } from '../verdicts/reason.js';
import type { ThreadModularFixpoint } from './fixpoint.js';
import { conditionNodes } from './invariants.js';
import { provenanceOf } from './provenance.js';
import { distinctRemarks, readingRemark, readingsOf } from './readings.js';

const MAX_PLACES = 5;

/** Inputs whose every value is really possible, so that their being unknown explains nothing. */
const FREE_INPUT = /^(rand|random|rand_r|the command line|__VERIFIER_nondet_.*)$/;

type Cause = readonly [ReasonKind, string];

function causeOfProvider({ kind, name }: Provider, verb: string, isLibrary: boolean): Cause | undefined {
  if (kind === 'caller') {
    return isLibrary
      ? ['caller', 'depends on the caller']
      : ['unknown-function', `depends on how code without a body calls \`${name}\``];
  }
  if (name.startsWith('asm')) return ['unmodelled', 'depends on inline assembly'];
  const subject = name.includes(' ') ? name : `\`${name}\``;
  return FREE_INPUT.test(name) ? undefined : ['unknown-function', `depends on what ${subject} ${verb}`];
}

function causeOfExpressions(expressions: readonly Expression[]): Cause | undefined {
  let cause: Cause | undefined;
  for (const expression of expressions) {
    walk(expression, (part) => {
      if (part.kind !== 'unknown') return;
      if (part.cause === 'uninitialised')
        cause ??= ['undefined-behaviour', 'depends on a variable that may not be initialised'];
      else
        cause ??= [
          'unmodelled',
          `depends on ${part.cause === 'floating-point' ? 'floating point' : 'a value that is not computed'}`,
        ];
    });
  }
  return cause;
}

function causeOfLoad(
  { run }: ThreadModularFixpoint,
  node: number,
  { access }: Step & { kind: 'load' },
): Cause | undefined {
  const { graph, memory } = run.model;
  const { targets, cells, reachesWorld, readsUntracked } = memory.footprintOf(node);
  const subject = `depends on \`${access.text}\``;
  const isOutside = (object: number): boolean => ['external', 'registry'].includes(graph.objects[object].kind);
  if (access.type.kind === 'float') return ['unmodelled', 'depends on floating point'];
  if (
    reachesWorld ||
    (readsUntracked && targets.some(({ object }) => memory.escaped.has(object) && !isOutside(object)))
  ) {
    return graph.isLibrary
      ? ['caller', `${subject}, which a caller may change`]
      : ['unknown-function', `${subject}, which functions without a body may change`];
  }
  if (targets.some(({ object }) => isOutside(object)))
    return ['external-memory', `${subject}, which the analysed files do not define`];
  const isSummary = readsUntracked || cells.some((cell) => !memory.cells[cell].exact);
  return isSummary ? ['summarised-memory', `${subject}, which is one element or block among many`] : undefined;
}

function causeAt(fixpoint: ThreadModularFixpoint, node: number): Cause | undefined {
  const { graph } = fixpoint.run.model;
  const { step } = graph.nodes[node];
  switch (step.kind) {
    case 'input':
      return causeOfProvider(step.provider, 'returns', graph.isLibrary);
    case 'allocate':
      return step.mayFail ? ['allocation', 'depends on an allocation that may fail'] : undefined;
    case 'clobber':
      if (step.provider) return causeOfProvider(step.provider, 'writes', graph.isLibrary);
      return step.zeroes || step.from
        ? undefined
        : ['undefined-behaviour', 'depends on memory that may not be initialised'];
    case 'load':
      return causeOfLoad(fixpoint, node, step);
    default:
      return causeOfExpressions(step.kind === 'store' ? [step.value] : expressionsOf(step));
  }
}

interface Race {
  readonly cell: number;
  readonly store: number;
  readonly value: Value;
}

/** The racing reads of `load`; only those that the failing states remember, if they remember any. */
function racesAt(fixpoint: ThreadModularFixpoint, load: number, failures: readonly number[]): Race[] {
  const { run, transfer } = fixpoint;
  const { graph, memory } = run.model;
  if (graph.nodes[load].step.kind !== 'load') return [];
  const failing = failures.flatMap((node) => run.arrivals[node] ?? []).flatMap((state) => state.facts);
  const blamed = new Set(failing.flatMap((fact) => (fact.reader === load ? fact.source : [])));
  return memory.footprintOf(load).cells.flatMap((cell) => {
    if (!memory.cells[cell].shared || !transfer.loads.isContested(load, cell)) return [];
    const readings = [...readingsOf(fixpoint, load, cell)].filter(([store]) => blamed.size === 0 || blamed.has(store));
    return readings.map(([store, value]) => ({ cell, store, value }));
  });
}

/** The write of a function without a body that is `store`, or that lets the code with `store` in it run. */
function outsideWriteBehind({ run }: ThreadModularFixpoint, store: number): number | undefined {
  const { nodes, threads } = run.model.graph;
  if (store === INITIAL) return undefined;
  const { thread } = nodes[store];
  const candidates = threads[thread].interrupts ? run.flow.spawnsOf(thread).flatMap(run.flow.predecessors) : [store];
  return candidates.find((node) => {
    const { step, source } = nodes[node];
    return step.kind === 'clobber' && step.provider !== undefined && source !== undefined;
  });
}

function reasonAt(fixpoint: ThreadModularFixpoint, node: number): Reason | undefined {
  const cause = causeAt(fixpoint, node);
  const position = fixpoint.run.model.graph.nodes[node].source?.position;
  const places = position ? [{ position, message: 'the value comes from here' }] : [];
  return cause && { kind: cause[0], message: cause[1], places };
}

function reasonFromRaces(fixpoint: ThreadModularFixpoint, load: number, races: readonly Race[]): Reason | undefined {
  const [outside] = races.flatMap(({ store }) => outsideWriteBehind(fixpoint, store) ?? []);
  if (outside !== undefined) return reasonAt(fixpoint, outside);
  const remarks = distinctRemarks(
    races.flatMap(({ cell, store, value }) => readingRemark(fixpoint, load, cell, store, value)),
  );
  return remarks.length > 0
    ? { kind: 'interference', message: remarks[0].message, places: remarks.slice(0, MAX_PLACES) }
    : undefined;
}

/** Why `fixpoint` left `assertion` open: the nearest source of uncertainty behind its condition. */
export function reasonFor(fixpoint: ThreadModularFixpoint, dependence: Dependence, assertion: Assertion): Reason {
  const { run } = fixpoint;
  const { nodes } = run.model.graph;
  const isFailure = (node: number): boolean => nodes[node].step.kind === 'fail' && run.arrivals[node] !== undefined;
  const failures = (dependence.assertionNodes.get(assertion) ?? []).filter(isFailure);
  const condition = conditionNodes(fixpoint, dependence, assertion).find((copy) => copy.some(isFailure)) ?? [];
  const own = condition.filter((node) => nodes[node].step.kind === 'branch');
  // For `assert(0)`, what matters is the test that leads to it.
  const tests =
    own.length > 0
      ? own
      : failures.flatMap((node) => dependence.decidersOf(node)).filter((test) => run.slice.has(test));

  for (const node of provenanceOf(fixpoint, dependence, tests)) {
    const reason = reasonAt(fixpoint, node) ?? reasonFromRaces(fixpoint, node, racesAt(fixpoint, node, failures));
    if (reason) return reason;
  }
  if (run.isSpent) return { kind: 'budget', message: 'the step budget was spent', places: [] };
  return { kind: 'imprecise', message: 'the ranges that were computed allow it to be false', places: [] };
}
