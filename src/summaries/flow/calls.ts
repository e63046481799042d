import { MOST_FACTS } from '../limits.js';
import { FIRST_SYMBOL, OBJECTS } from '../local/summary.js';
import { baseOf, type Leaf, type Term } from '../local/terms.js';
import type { Procedure } from '../pointers/procedures.js';
import { type Division, divide, nameable } from './division.js';
import { namesIn, sharesLeaf } from './facts.js';
import { EXITS, type Instance } from './instance.js';
import { type Content, type FlowState, type Lock, retain, sequence, type Taker, updated, withSweep } from './state.js';
import type { Visit } from './visit.js';

/** The leaves that one call may bring back from its callee. */
export const RETURNED_LEAVES = 64;

/** A call by the library, which has no arguments that are followed. */
interface Callback {
  /** A lock that counts as held during the call. */
  readonly during?: Lock;
  readonly finish: (state: FlowState) => void;
}

/** Those of `candidates` that the argument at `position` may be in this context. */
export function calleesIn(visit: Visit, position: number, candidates: readonly Procedure[]): readonly Procedure[] {
  const { all } = visit.instance.targetsOf(visit.argument(position).pointer);
  return candidates.filter(({ symbol }) =>
    all.some(({ object }) => object === FIRST_SYMBOL + symbol || object === OBJECTS.escaped),
  );
}

/** What a caller can use of `state` when the function leaves. The result is the first `inner` leaf. */
export function exported(visit: Visit, state: FlowState, result: Term | undefined): FlowState {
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
  const renamed = flow.facts.rewrite(withSweep(updated(bound, { contents, aliases }), undefined), (leaf) =>
    inners.get(leaf),
  );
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
function isNameless({ locks, unsure, threads, sweep, contents, aliases, bounds }: FlowState): boolean {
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
  exit: FlowState,
  result: Leaf | undefined,
): FlowState {
  const { summaries, flow, index, site } = visit;
  const { terms } = summaries;
  const isReplaced = (leaf: Leaf): boolean =>
    leaf === result || (leaf.space === 'returned' && Math.floor(leaf.index / RETURNED_LEAVES) === index);
  const sweep = exit.threads.length + exit.loose.length + exit.joined.length > 0 ? undefined : frame.sweep;
  if (isNameless(exit)) return flow.facts.forget(withSweep(sequence(frame, exit), sweep), isReplaced);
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
    updated(exit, { locks: exit.locks.map(restore), unsure: exit.unsure.map(restore) }),
    (leaf) => (leaf.space === 'inner' ? undefined : (meanings.get(leaf) ?? null)),
  );

  const both = <Item>(first: readonly Item[], second: readonly Item[]): readonly Item[] =>
    second.length === 0 ? first : [...first, ...second];
  const isNews = ({ subject }: FlowState['bounds'][number]): boolean =>
    !back.bounds.some((bound) => bound.subject === subject);
  const merged = updated(withSweep(sequence(frame, back), sweep), {
    locks: both(frame.locks, back.locks),
    threads: both(frame.threads, back.threads),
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
  });
  const named = flow.facts.rewriteIfMentioned(flow.facts.forget(merged, isReplaced), (leaf) => {
    if (leaf.space !== 'inner') return undefined;
    if (leaf.index > 0) return terms.of(terms.leaf('returned', index * RETURNED_LEAVES + leaf.index, leaf.type));
    const agrees = result && result.type.bits === leaf.type.bits && result.type.signed === leaf.type.signed;
    return terms.of(agrees ? result : terms.leaf('returned', index * RETURNED_LEAVES, leaf.type));
  });
  return flow.facts.trimmed(named);
}

function withOwnLocks(exit: FlowState): FlowState {
  const isOwn = ({ takers }: Lock): boolean => takers.every((taker) => typeof taker !== 'number');
  return updated(exit, { locks: exit.locks.filter(isOwn), unsure: exit.unsure.filter(isOwn) });
}

export function callProcedure(visit: Visit, state: FlowState, callee: Procedure, callback?: Callback): void {
  const { flow, summaries, step } = visit;
  const operands = callback ? [] : step.operands.slice(1);
  // A call runs again whenever its callee has a new way out, mostly on the same state.
  const { slot } = visit;
  const { instance, division } =
    slot.entered?.state === state && slot.entered.instance.procedure === callee && !callback
      ? slot.entered
      : flow.enter(callee, (detail) => divide(visit, state, callee, operands, detail));
  slot.entered = { state, instance, division };
  const { frame, passed } = division;
  instance.dependents.add(visit.slot);
  visit.record({
    kind: 'call',
    callee: instance,
    passed,
    frame: callback?.during ? updated(frame, { locks: [...frame.locks, callback.during] }) : frame,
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
          ? [updated(kept, { locks: [], unsure: [] }), withOwnLocks(exit)]
          : [kept, exit];
      const after = combine(visit, instance, outer === frame ? division : { ...division, frame: outer }, inner, result);
      if (way !== 'return') visit.abandon(way, after);
      else if (callback) callback.finish(after);
      else visit.proceed(after);
      for (const [at, held] of passed.entries())
        if (held.name && exit.unsure.length === 0 && !exit.locks.some(({ takers }) => takers.includes(at)))
          visit.record({ kind: 'released-below', held });
    }
  }
}
