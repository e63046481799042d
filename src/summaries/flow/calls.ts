import { collect } from '../../support/collections.js';
import { LARGEST_TERM, MOST_FACTS } from '../limits.js';
import { FIRST_SYMBOL, OBJECTS, type Operand } from '../local/summary.js';
import { baseOf, type Leaf, type Term } from '../local/terms.js';
import type { Procedure } from '../pointers/procedures.js';
import { namesIn, sharesLeaf } from './facts.js';
import { type Context, EXITS, type Instance } from './instance.js';
import { type Content, doubting, EMPTY, type Lock, retain, type State, sequence, type Taker } from './state.js';
import type { Visit } from './visit.js';

/** The leaves that one call may bring back from its callee. */
export const RETURNED_LEAVES = 64;

/** How much a callee is told. A function that is called in too many ways is told less. */
export type Detail = 'all' | 'locks' | 'nothing';

/** A call by the library, which has no arguments that are followed. */
interface Callback {
  /** A lock that counts as held during the call. */
  readonly during?: Lock;
  readonly finish: (state: State) => void;
}

/** A caller's state, divided into what the callee works on and the frame that it cannot touch. */
interface Division {
  readonly context: Context;
  readonly frame: State;
  readonly passed: readonly Lock[];
  /** The caller's term for each of the callee's parameters and `outer` leaves. */
  readonly meanings: ReadonlyMap<Leaf, Term>;
}

/** Those of `candidates` that the argument at `position` may be in this context. */
export function calleesIn(visit: Visit, position: number, candidates: readonly Procedure[]): readonly Procedure[] {
  const { all } = visit.instance.targetsOf(visit.argument(position).pointer);
  return candidates.filter(({ symbol }) =>
    all.some(({ object }) => object === FIRST_SYMBOL + symbol || object === OBJECTS.escaped),
  );
}

/** The contents that `isWanted` and whose addresses `known` can name. Their values' leaves join `known`. */
function nameable(contents: readonly Content[], known: Set<Leaf>, isWanted: (content: Content) => boolean): Content[] {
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

function divide(visit: Visit, state: State, callee: Procedure, operands: readonly Operand[], detail: Detail): Division {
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
      context: { bindings: [], targets: [], origins: [], entry: { ...EMPTY, unsure: asEntry(passed, 0) } },
      frame,
      passed,
      meanings,
    };
  }

  const known = new Set(values.flatMap((value) => value?.leaves ?? []));
  const joinable = graph.joins(callee) ? state.threads.filter(({ loop }) => !loop) : [];
  const handles = collect(joinable, ({ handle }) => handle);
  const names = namesIn({ ...EMPTY, locks: state.locks, threads: joinable });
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
  const entry: State = {
    ...EMPTY,
    locks: asEntry(locks, 0),
    unsure: asEntry(unsure, locks.length),
    threads,
    contents,
    bounds,
  };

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
  const frame: State = {
    ...state,
    locks: locks.length === 0 ? state.locks : state.locks.filter((lock) => !locks.includes(lock)),
    unsure: unsure.length === 0 ? state.unsure : state.unsure.filter((lock) => !unsure.includes(lock)),
    threads: threads.length === 0 ? state.threads : state.threads.filter((started) => !threads.includes(started)),
    contents: contents.length === 0 ? state.contents : state.contents.filter((content) => !contents.includes(content)),
  };
  const renamed = mentioned.length === 0 ? entry : flow.facts.rewrite(entry, outer);
  return { context: { bindings, targets, origins, entry: renamed }, frame, passed: [...locks, ...unsure], meanings };
}

/** What a caller can use of `state` when the function leaves. The result is the first `inner` leaf. */
export function exported(visit: Visit, state: State, result: Term | undefined): State {
  const { instance, summaries, flow, step } = visit;
  const { terms, graph, relevance } = summaries;
  const { procedure } = instance;
  const isKept = (leaf: Leaf): boolean =>
    leaf.space === 'outer' ||
    leaf.space === 'inner' ||
    (leaf.space === 'value' && leaf.index < procedure.summary.parameters.length);
  const type = step.instruction.kind === 'return' ? step.instruction.value?.type : undefined;
  const resolved = result && instance.resolve(result, state);
  const isTelling = (term: Term): boolean =>
    sharesLeaf(term, namesIn(state)) ||
    (term.leaves.length > 0 && type?.kind === 'pointer' && term.leaves.every(isKept)) ||
    (graph.synchronises(procedure) && flow.facts.boundOf(state, term) !== undefined);
  const value =
    resolved && (relevance.deciders.has(procedure) || relevance.isResultUsed(procedure) || isTelling(resolved))
      ? resolved
      : undefined;
  const bound = value && type ? flow.facts.bind(state, terms.leaf('inner', 0, type), value) : state;
  if (isNameless(bound)) return bound;

  const names = [...namesIn(bound), ...(value ? [value] : [])];
  const known = new Set(
    [...names, ...bound.contents.map(({ address }) => address)].flatMap(({ leaves }) => leaves.filter(isKept)),
  );
  const resultBase = value && baseOf(value);
  if (resultBase?.kind === 'leaf') known.add(resultBase);
  const isWanted = (content: Content): boolean =>
    relevance.deciders.has(procedure) ||
    sharesLeaf(content.value, names) ||
    (content.value.leaves.length > 0 && content.value.leaves.every(isKept)) ||
    instance.context.entry.contents.some(({ address }) => address === content.address);
  const contents = nameable(bound.contents, known, isWanted);
  const inners = new Map<Leaf, Term>();
  // A handle that only a slot holds needs no name, and a lock that the caller cannot name is still held.
  for (const leaf of [
    ...contents.flatMap((content) => content.value.leaves),
    ...bound.locks.flatMap(({ name }) => name?.leaves ?? []),
  ])
    if (!isKept(leaf) && leaf !== resultBase && !inners.has(leaf) && inners.size + 1 < RETURNED_LEAVES)
      inners.set(leaf, terms.of(terms.leaf('inner', inners.size + 1, leaf.type)));
  const aliases = bound.aliases.filter(({ leaf }) => leaf.space === 'inner');
  const renamed = flow.facts.rewrite({ ...bound, contents, aliases, sweep: undefined }, (leaf) => inners.get(leaf));
  return flow.facts.forget(renamed, (leaf) => !isKept(leaf));
}

/** `bolt->mutex` in a wrapper is `pool->have->mutex` to a caller that passes `pool->have`. */
function respelled(text: string, visit: Visit, { summary }: Procedure): string {
  const { instruction } = visit.step;
  const [, star, name, rest] = /^(\*?)([\w$]+)(.*)$/.exec(text) ?? [];
  const pointee =
    instruction.kind === 'call' ? instruction.pointeeTexts[summary.parameterNames.indexOf(name)] : undefined;
  if (!pointee) return text;
  if (star && !rest) return pointee;
  if (!rest.startsWith('->')) return text;
  return pointee.startsWith('*') ? `${star}${pointee.slice(1)}${rest}` : `${star}${pointee}.${rest.slice(2)}`;
}

/** Whether a state mentions no term, and so means the same to a function and to its caller. */
function isNameless({ locks, unsure, threads, sweep, contents, aliases, bounds }: State): boolean {
  return (
    locks.length + threads.length + contents.length + aliases.length + bounds.length === 0 &&
    !sweep &&
    !unsure.some(({ takers }) => takers.length > 0)
  );
}

/** Puts the frame and what the callee leaves with back together. */
function combine(
  visit: Visit,
  callee: Instance,
  { frame, passed, meanings }: Division,
  exit: State,
  result: Leaf | undefined,
): State {
  const { summaries, flow, index, site } = visit;
  const { terms } = summaries;
  const isReplaced = (leaf: Leaf): boolean =>
    leaf === result || (leaf.space === 'returned' && Math.floor(leaf.index / RETURNED_LEAVES) === index);
  const sweep = exit.threads.length + exit.loose.length + exit.joined.length > 0 ? undefined : frame.sweep;
  if (isNameless(exit)) return flow.facts.forget({ ...frame, ...sequence(frame, exit), sweep }, isReplaced);
  const restore = (lock: Lock): Lock => {
    const expand = (takers: readonly Taker[], field: 'takers' | 'outermost'): Taker[] => [
      ...new Set(
        takers.flatMap((taker) =>
          typeof taker === 'number' ? passed[taker][field] : field === 'takers' ? [taker, site] : [site],
        ),
      ),
    ];
    const own = lock.takers.find((taker) => typeof taker === 'number');
    const text = own === undefined ? respelled(lock.text, visit, callee.procedure) : passed[own].text;
    return { ...lock, text, takers: expand(lock.takers, 'takers'), outermost: expand(lock.outermost, 'outermost') };
  };
  const back = flow.facts.rewrite(
    { ...exit, locks: exit.locks.map(restore), unsure: exit.unsure.map(restore) },
    (leaf) => (leaf.space === 'inner' ? undefined : (meanings.get(leaf) ?? null)),
  );

  const both = <Item>(first: readonly Item[], second: readonly Item[]): readonly Item[] =>
    second.length === 0 ? first : [...first, ...second];
  const isNews = ({ subject }: State['bounds'][number]): boolean =>
    !back.bounds.some((bound) => bound.subject === subject);
  const merged: State = {
    ...frame,
    ...sequence(frame, back),
    locks: both(frame.locks, back.locks),
    threads: both(frame.threads, back.threads),
    sweep,
    contents: both(
      retain(
        frame.contents,
        (own) => !back.contents.some(({ address }) => address === own.address) || sharesLeaf(own.value, namesIn(frame)),
      ),
      back.contents,
    ),
    aliases: both(frame.aliases, back.aliases),
    bounds:
      back.bounds.length === 0 ? frame.bounds : [...frame.bounds.filter(isNews), ...back.bounds].slice(-MOST_FACTS),
  };
  const named = flow.facts.rewriteIfMentioned(flow.facts.forget(merged, isReplaced), (leaf) => {
    if (leaf.space !== 'inner') return undefined;
    if (leaf.index > 0) return terms.of(terms.leaf('returned', index * RETURNED_LEAVES + leaf.index, leaf.type));
    const agrees = result && result.type.bits === leaf.type.bits && result.type.signed === leaf.type.signed;
    return terms.of(agrees ? result : terms.leaf('returned', index * RETURNED_LEAVES, leaf.type));
  });
  return flow.facts.trimmed(named);
}

function withOwnLocks(exit: State): State {
  const isOwn = ({ takers }: Lock): boolean => takers.every((taker) => typeof taker !== 'number');
  return { ...exit, locks: exit.locks.filter(isOwn), unsure: exit.unsure.filter(isOwn) };
}

export function callProcedure(visit: Visit, state: State, callee: Procedure, callback?: Callback): void {
  const { flow, summaries, step } = visit;
  const operands = callback ? [] : step.operands.slice(1);
  const { instance, division } = flow.enter(callee, (detail) => divide(visit, state, callee, operands, detail));
  const { frame, passed } = division;
  instance.dependents.add(visit.slot);
  visit.record({
    kind: 'call',
    callee: instance,
    passed,
    frame: callback?.during ? { ...frame, locks: [...frame.locks, callback.during] } : frame,
  });

  const { graph } = summaries;
  const released = graph.releases(callee) ? visit.afterRelease(frame) : frame;
  const kept = visit.without(released, ({ region, label }) =>
    flow.trust.isHopeful
      ? graph.namesLabel(callee, label, true) && (region.isUnknown || graph.mayWrite(callee, region))
      : graph.mayWrite(callee, region),
  );
  for (const way of EXITS) {
    for (const exit of instance.statesAt(way)) {
      const result = way === 'return' && !callback ? step.result : undefined;
      // A callee that ends the thread is giving up, and its callers are not meant to unlock first.
      const [outer, inner] =
        way === 'unwind' && flow.trust.isHopeful
          ? [{ ...kept, locks: [], unsure: [] }, withOwnLocks(exit)]
          : [kept, exit];
      const after = combine(visit, instance, { ...division, frame: outer }, inner, result);
      if (way !== 'return') visit.abandon(way, after);
      else if (callback) callback.finish(after);
      else visit.proceed(after);
      for (const [at, held] of passed.entries())
        if (held.name && exit.unsure.length === 0 && !exit.locks.some(({ takers }) => takers.includes(at)))
          visit.record({ kind: 'released-below', held });
    }
  }
}
