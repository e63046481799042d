import { collect } from '../../support/collections.js';
import { LARGEST_TERM } from '../limits.js';
import type { Operand } from '../local/summary.js';
import { baseOf, type Leaf, type Term } from '../local/terms.js';
import type { Procedure } from '../pointers/procedures.js';
import { namesIn, sharesLeaf } from './facts.js';
import type { Context } from './instance.js';
import { type Content, doubting, EMPTY, type FlowState, type Lock, updated } from './state.js';
import type { Visit } from './visit.js';

/** How much a callee is told. A function that is called in too many ways is told less. */
export type Detail = 'all' | 'locks' | 'nothing';

/** A caller's state, divided into what the callee works on and the frame that it cannot touch. */
export interface Division {
  readonly context: Context;
  readonly frame: FlowState;
  readonly passed: readonly Lock[];
  /** The caller's term for each of the callee's parameters and `outer` leaves. */
  readonly meanings: ReadonlyMap<Leaf, Term>;
}

/** The contents that `isWanted` and whose addresses `known` can name. Their values' leaves join `known`. */
export function nameable(
  contents: readonly Content[],
  known: Set<Leaf>,
  isWanted: (content: Content) => boolean,
): Content[] {
  const found: Content[] = [];
  for (let count = -1; count < found.length; ) {
    count = found.length;
    for (const content of contents) {
      if (found.includes(content) || !content.address.leaves.every((leaf) => known.has(leaf)) || !isWanted(content))
        continue;
      found.push(content);
      for (const leaf of content.value.leaves) known.add(leaf);
    }
  }
  return found;
}

function hasTicket({ summands }: Term): boolean {
  return summands.some(({ atom }) => atom.kind === 'fixed');
}

export function divide(
  visit: Visit,
  state: FlowState,
  callee: Procedure,
  operands: readonly Operand[],
  detail: Detail,
): Division {
  const { instance, summaries, flow, index, step } = visit;
  const { terms, graph, relevance, privacy, pointsTo, primitives } = summaries;
  const { parameters } = callee.summary;
  const meanings = new Map<Leaf, Term>();
  const usesLock = ({ region }: Lock): boolean => graph.mayUseLock(callee, region);
  const unsure = primitives.mayFail || flow.trust.isHopeful ? state.unsure.filter(usesLock) : [];
  const given = step.instruction.kind === 'call' ? step.instruction.arguments : [];
  // A call without a prototype may pass a value of another type.
  const values = parameters.map(({ type }, at) =>
    operands[at] && given[at].type.bits === type.bits && (type.bits === 64 || given[at].type.signed === type.signed)
      ? instance.resolve(operands[at].term, state)
      : undefined,
  );
  for (const [at, value] of values.entries()) if (value) meanings.set(parameters[at], value);
  const asEntry = (locks: readonly Lock[], from: number): Lock[] =>
    locks.map((lock, at) => ({ ...lock, takers: [from + at], outermost: [from + at] }));
  if (detail === 'nothing') {
    const frame = doubting(state, usesLock);
    const passed = primitives.mayFail ? frame.unsure.filter(usesLock) : [];
    return {
      context: { bindings: [], targets: [], origins: [], entry: updated(EMPTY, { unsure: asEntry(passed, 0) }) },
      frame,
      passed,
      meanings,
    };
  }

  const known = new Set(values.flatMap((value) => value?.leaves ?? []));
  const joinable = graph.joins(callee) ? state.threads.filter(({ loop }) => !loop) : [];
  const handles = collect(joinable, ({ handle }) => handle);
  const names = namesIn(updated(EMPTY, { locks: state.locks, threads: joinable }));
  const isInformative = ({ value }: Content): boolean =>
    value.leaves.length === 0 || state.bounds.some(({ subject }) => subject.family === value.family);
  const reads = (content: Content): boolean => graph.namesLabel(callee, content.label, false);
  const needed = nameable(
    state.contents,
    known,
    (content) =>
      handles.includes(content.value) ||
      (reads(content) &&
        (sharesLeaf(content.value, names) ||
          (relevance.deciders.has(callee) && detail === 'all' && isInformative(content)))),
  );
  // What names a lock or a thread goes along if the callee might overwrite it, since the context tells if it does.
  const isAtRisk = (content: Content): boolean =>
    !needed.includes(content) && sharesLeaf(content.value, namesIn(state)) && graph.mayWrite(callee, content.region);
  const contents =
    detail === 'all' && relevance.deciders.has(callee) ? [...needed, ...state.contents.filter(isAtRisk)] : needed;
  const isKnown = (term: Term | undefined): boolean => term?.leaves.every((leaf) => known.has(leaf)) === true;
  const threads = joinable.filter(
    ({ handle, slots }) => isKnown(handle) || (isKnown(slots?.first) && graph.joinsInLoop(callee)),
  );
  const locks = state.locks.filter((lock) => usesLock(lock) || lock.name?.leaves.some((leaf) => known.has(leaf)));
  const isRelevant = (at: number): boolean => relevance.has(callee, parameters[at]);
  const asked = [
    ...collect([...values.keys()], (at) => (isRelevant(at) ? values[at] : undefined)),
    ...contents.map(({ value }) => value),
  ];
  const bounds =
    detail === 'all'
      ? state.bounds.filter(
          ({ subject }) => subject.size === 1 && asked.some(({ family }) => family === subject.family),
        )
      : [];
  const entry: FlowState = updated(EMPTY, {
    locks: asEntry(locks, 0),
    unsure: asEntry(unsure, locks.length),
    threads,
    contents,
    bounds,
  });

  const mentioned = [
    ...namesIn(entry),
    ...contents.flatMap(({ address, value }) => [address, value]),
    ...bounds.map(({ subject }) => subject),
  ];
  const outers = new Map<Leaf, Term>();
  const outer = (leaf: Leaf): Term => {
    if (!outers.has(leaf)) {
      const renamed = terms.leaf('outer', outers.size, leaf.type);
      outers.set(leaf, terms.of(renamed));
      meanings.set(renamed, terms.of(leaf));
    }
    return outers.get(leaf) as Term;
  };
  const bindings = values.map((value, at) => {
    if (!value || value.size > LARGEST_TERM) return undefined;
    const isShared =
      relevance.deciders.has(callee) &&
      values.some((other, position) => position !== at && other && sharesLeaf(value, [other]));
    const isNamed =
      value.leaves.length === 0 && isRelevant(at) && (detail === 'all' || baseOf(value)?.kind === 'object');
    return isNamed || isShared || hasTicket(value) || sharesLeaf(value, mentioned)
      ? terms.substitute(value, outer)
      : undefined;
  });
  const isDetailed = (at: number): boolean =>
    detail === 'all' && operands[at] !== undefined && parameters[at].type.kind === 'pointer';
  const targets = parameters.map((parameter, at) => {
    const located = isDetailed(at) ? instance.targetsOf(operands[at].pointer) : undefined;
    return located === pointsTo.ofSource(callee, parameter) ? undefined : located;
  });
  const origins = parameters.map((_, at) =>
    isDetailed(at)
      ? privacy.originOf(instance.procedure, index, operands[at].pointer, instance.context.origins, at + 1)
      : undefined,
  );
  const frame: FlowState = updated(state, {
    locks: locks.length === 0 ? state.locks : state.locks.filter((lock) => !locks.includes(lock)),
    unsure: unsure.length === 0 ? state.unsure : state.unsure.filter((lock) => !unsure.includes(lock)),
    threads: threads.length === 0 ? state.threads : state.threads.filter((started) => !threads.includes(started)),
    contents: contents.length === 0 ? state.contents : state.contents.filter((content) => !contents.includes(content)),
  });
  const renamed = mentioned.length === 0 ? entry : flow.facts.rewrite(entry, outer);
  return { context: { bindings, targets, origins, entry: renamed }, frame, passed: [...locks, ...unsure], meanings };
}
