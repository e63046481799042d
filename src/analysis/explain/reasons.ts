import { INITIAL } from '../../concurrency/order/facts.js';
import type { Value } from '../../domains/value.js';
import { type Expression, walk } from '../../ir/expression.js';
import type { Assertion } from '../../ir/unit.js';
import { expressionsOf, type Graph, type Provider, type Step, UNKNOWN_CALLEE } from '../../program/graph.js';
import type { Dependence } from '../../slice/dependence.js';
import type { Reason, ReasonKind } from '../../verdicts/reason.js';
import { MAX_PLACES } from '../limits.js';
import type { ThreadModularFixpoint } from '../solver/fixpoint.js';
import { failuresOf, provenanceOf } from './provenance.js';
import { distinctRemarks, readingRemark, readingsOf } from './readings.js';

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
  if (FREE_INPUT.test(name)) return undefined;
  // A standard function is known, though not all that it may do. The user has no file to add.
  return [kind === 'library' ? 'unmodelled' : 'unknown-function', `depends on what ${subject} ${verb}`];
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
  { context }: ThreadModularFixpoint,
  node: number,
  { access }: Step & { kind: 'load' },
): Cause | undefined {
  const { graph, memory } = context.model;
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
  const { graph } = fixpoint.context.model;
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

interface RacingRead {
  readonly cell: number;
  readonly store: number;
  readonly value: Value;
}

/** The racing reads of `load`; only those that the failing states remember, if they remember any. */
function racingReadsAt(fixpoint: ThreadModularFixpoint, load: number, failures: readonly number[]): RacingRead[] {
  const { context, transfer } = fixpoint;
  const { graph, memory } = context.model;
  if (graph.nodes[load].step.kind !== 'load') return [];
  const failing = failures.flatMap((node) => context.arrivals[node] ?? []).flatMap((state) => state.facts);
  const blamed = new Set(failing.flatMap((fact) => (fact.reader === load ? fact.source : [])));
  return memory.footprintOf(load).cells.flatMap((cell) => {
    if (!memory.cells[cell].shared || !transfer.loads.isContested(load, cell)) return [];
    const readings = [...readingsOf(fixpoint, load, cell)].filter(([store]) => blamed.size === 0 || blamed.has(store));
    return readings.map(([store, value]) => ({ cell, store, value }));
  });
}

/** The write of a function without a body that is `store`, or that lets the code with `store` in it run. */
function outsideWriteBehind({ context }: ThreadModularFixpoint, store: number): number | undefined {
  const { nodes, threads } = context.model.graph;
  if (store === INITIAL) return undefined;
  const { thread } = nodes[store];
  const candidates = threads[thread].interrupts
    ? context.flow.spawnsOf(thread).flatMap(context.flow.predecessors)
    : [store];
  return candidates.find((node) => {
    const { step, source } = nodes[node];
    return step.kind === 'clobber' && step.provider !== undefined && source !== undefined;
  });
}

function reasonAt(fixpoint: ThreadModularFixpoint, node: number): Reason | undefined {
  const cause = causeAt(fixpoint, node);
  const position = fixpoint.context.model.graph.nodes[node].source?.position;
  const places = position ? [{ position, message: 'the value comes from here' }] : [];
  return cause && { kind: cause[0], message: cause[1], places };
}

function reasonFromReads(
  fixpoint: ThreadModularFixpoint,
  load: number,
  races: readonly RacingRead[],
): Reason | undefined {
  const [outside] = races.flatMap(({ store }) => outsideWriteBehind(fixpoint, store) ?? []);
  if (outside !== undefined) return reasonAt(fixpoint, outside);
  const remarks = distinctRemarks(
    races.flatMap(({ cell, store, value }) => readingRemark(fixpoint, load, cell, store, value)),
  );
  return remarks.length > 0
    ? { kind: 'interference', message: remarks[0].message, places: remarks.slice(0, MAX_PLACES) }
    : undefined;
}

/** Whether all that passes for code without a body is a call through a pointer that may lead anywhere. */
function onlyLosesPointers({ nodes }: Graph): boolean {
  const calleeOf = ({ step, source }: Graph['nodes'][number]): string | undefined =>
    step.kind === 'clobber' && step.provider?.kind === 'function' && source ? step.provider.name : undefined;
  const hasNamed = nodes.some((node) => (calleeOf(node) ?? UNKNOWN_CALLEE) !== UNKNOWN_CALLEE);
  return !hasNamed && nodes.some((node) => calleeOf(node) === UNKNOWN_CALLEE);
}

/** Why `fixpoint` left `assertion` open: the nearest source of uncertainty behind its condition. */
export function reasonFor(fixpoint: ThreadModularFixpoint, dependence: Dependence, assertion: Assertion): Reason {
  const { context } = fixpoint;
  const failures = failuresOf(fixpoint, dependence, assertion);
  for (const node of provenanceOf(fixpoint, dependence, assertion)) {
    const reason = reasonAt(fixpoint, node) ?? reasonFromReads(fixpoint, node, racingReadsAt(fixpoint, node, failures));
    // The user then has no file to add.
    if (reason?.kind === 'unknown-function' && onlyLosesPointers(context.model.graph))
      return {
        ...reason,
        kind: 'unmodelled',
        message: 'depends on a call through a pointer whose targets are not all known',
      };
    if (reason) return reason;
  }
  if (context.isSpent) return { kind: 'budget', message: 'the step budget was spent', places: [] };
  return { kind: 'imprecise', message: 'the ranges that were computed allow it to be false', places: [] };
}
