import { collect } from '../../support/collections.js';
import { LARGEST_TERM, MOST_CONSTANTS, MOST_FACTS } from '../limits.js';
import { atomOf, baseOf, constantOf, isComparison, type Leaf, type Term, type Terms } from '../local/terms.js';
import {
  addUnsure,
  type Bound,
  type Column,
  type Content,
  type FlowState,
  type Lock,
  updated,
  withSweep,
  withThreads,
} from './state.js';

/** The terms by which locks and threads are named. */
export function namesIn({ locks, threads, sweep }: FlowState): Term[] {
  const names = collect(locks, ({ name }) => name);
  for (const { handle, slots } of threads)
    names.push(...(handle ? [handle] : []), ...(slots ? [slots.first, slots.last] : []));
  if (sweep) names.push(...[...(sweep.always ?? []), ...sweep.thisRound].map(({ base }) => base));
  return names;
}

export function sharesLeaf(term: Term, others: readonly Term[]): boolean {
  return term.leaves.some((leaf) => others.some(({ leaves }) => leaves.includes(leaf)));
}

export function mentions(state: FlowState, isSought: (leaf: Leaf) => boolean): boolean {
  const has = ({ leaves }: Term): boolean => leaves.some(isSought);
  return (
    state.bounds.some(({ subject }) => has(subject)) ||
    state.contents.some(({ address, value }) => has(address) || has(value)) ||
    state.aliases.some(({ leaf, value }) => isSought(leaf) || has(value)) ||
    ((state.locks.length > 0 || state.threads.length > 0 || state.sweep !== undefined) && namesIn(state).some(has))
  );
}

/** Keeps the facts of a state true as the values that they mention come and go. */
export class StateFacts {
  constructor(
    private readonly terms: Terms,
    private readonly isHopeful: boolean,
  ) {}

  /** Replaces leaves throughout. One that maps to `null` is gone, and takes with it whatever mentions it. */
  rewrite(state: FlowState, replacement: (leaf: Leaf) => Term | null | undefined): FlowState {
    const { terms } = this;
    const known = (leaf: Leaf): Term | undefined => replacement(leaf) ?? undefined;
    const isGone = (leaf: Leaf): boolean => replacement(leaf) === null;
    const map = (term: Term | undefined): Term | undefined => {
      if (!term || term.leaves.length === 0) return term;
      const mapped = term.leaves.some(isGone) ? undefined : terms.substitute(term, known);
      return mapped && mapped.size <= 2 * LARGEST_TERM ? mapped : undefined;
    };
    const columns = (all: readonly Column[]): Column[] =>
      collect(all, ({ base, stride }) => {
        const mapped = map(base);
        return mapped && { base: mapped, stride };
      });
    const locks = state.locks.map((lock): Lock => ({ ...lock, name: map(lock.name) }));
    const lost = collect(locks, (lock) => (lock.name ? undefined : { ...lock, isLost: this.isHopeful || undefined }));
    const sweep = state.sweep && {
      ...state.sweep,
      always: state.sweep.always && columns(state.sweep.always),
      thisRound: columns(state.sweep.thisRound),
    };
    const rewritten = updated(withSweep(state, sweep), {
      locks: locks.length === 0 ? state.locks : locks.filter(({ name }) => name),
      unsure: addUnsure(state.unsure, lost),
      contents: collect(state.contents, (content) => {
        const [address, value] = [map(content.address), map(content.value)];
        return address === content.address && value === content.value
          ? content
          : address && value && { ...content, address, value };
      }),
      aliases: collect(state.aliases, (alias) => {
        const [renamed, value] = [replacement(alias.leaf), map(alias.value)];
        const leaf = renamed === undefined ? alias.leaf : renamed && atomOf(renamed);
        return leaf?.kind === 'leaf' && value && !value.leaves.includes(leaf) ? { leaf, value } : undefined;
      }),
      bounds: collect(state.bounds, (bound) => {
        const term = map(bound.subject);
        if (term === bound.subject) return bound;
        if (!term || constantOf(term) !== undefined) return undefined;
        return { ...bound, subject: terms.variable(term), values: bound.values.map((value) => value - term.constant) };
      }),
    });
    if (state.threads.length === 0) return rewritten;
    return withThreads(
      rewritten,
      state.threads.map((started) => {
        const [first, last] = [map(started.slots?.first), map(started.slots?.last)];
        return {
          ...started,
          handle: map(started.handle),
          slots: started.slots && first && last && { ...started.slots, first, last },
        };
      }),
    );
  }

  rewriteIfMentioned(state: FlowState, replacement: (leaf: Leaf) => Term | undefined): FlowState {
    return mentions(state, (leaf) => replacement(leaf) !== undefined) ? this.rewrite(state, replacement) : state;
  }

  /** What is known of a leaf that is about to change passes to another that equals it, if there is one. */
  forget(state: FlowState, isGone: (leaf: Leaf) => boolean): FlowState {
    if (!mentions(state, isGone)) return state;
    const heirs = new Map<Leaf, Term>();
    for (const { leaf, value } of state.aliases) {
      const base = baseOf(value);
      if (base?.kind === 'leaf' && isGone(base) && !isGone(leaf) && !heirs.has(base))
        heirs.set(base, this.terms.shift(this.terms.of(leaf), -value.constant));
    }
    const aliases = state.aliases.filter(({ leaf }) => !isGone(leaf));
    return this.rewrite(updated(state, { aliases }), (leaf) => (isGone(leaf) ? (heirs.get(leaf) ?? null) : undefined));
  }

  /** Gives each leaf its value, all at once. A value that is absent is unknown. */
  assign(state: FlowState, assignments: readonly (readonly [Leaf, Term | undefined])[]): FlowState {
    const isAssigned = (leaf: Leaf): boolean => assignments.some(([target]) => target === leaf);
    if (assignments.every(([, value]) => !value)) return this.forget(state, isAssigned);
    const targets = new Map<Leaf, Term>();
    let staged = state;
    for (const [index, [target, value]] of assignments.entries()) {
      const next = this.terms.leaf('inner', index, target.type);
      targets.set(next, this.terms.of(target));
      if (value) staged = this.bind(staged, next, value);
    }
    return this.rewrite(this.forget(staged, isAssigned), (leaf) => targets.get(leaf));
  }

  /** `leaf` must not be mentioned yet. It also takes over the bounds of `value`, which outlast the alias at a join. */
  bind(state: FlowState, leaf: Leaf, value: Term): FlowState {
    const subject = this.terms.of(leaf);
    if (value.summands.length === 0) return this.bounded(state, { subject, isAmong: true, values: [value.constant] });
    if (value.size > LARGEST_TERM) return state;
    const known = this.boundOf(state, this.terms.variable(value));
    const aliased = updated(state, { aliases: [...state.aliases, { leaf, value }].slice(-MOST_FACTS) });
    return known
      ? this.bounded(aliased, { ...known, subject, values: known.values.map((one) => one + value.constant) })
      : aliased;
  }

  boundOf({ bounds }: FlowState, subject: Term): Bound | undefined {
    return bounds.find((bound) => bound.subject === subject);
  }

  bounded(state: FlowState, bound: Bound): FlowState {
    return updated(state, {
      bounds: [...state.bounds.filter(({ subject }) => subject !== bound.subject), bound].slice(-MOST_FACTS),
    });
  }

  remember(state: FlowState, content: Content): FlowState {
    if (content.address.size + content.value.size > LARGEST_TERM) return state;
    return this.trimmed(updated(state, { contents: [...state.contents, content] }));
  }

  /** Keeps a state small, by dropping first the oldest contents that name no lock and no thread. */
  trimmed(state: FlowState): FlowState {
    if (state.contents.length <= MOST_FACTS && state.aliases.length <= MOST_FACTS) return state;
    const [contents, names] = [[...state.contents], namesIn(state)];
    const spare = (): number => contents.findIndex(({ value }) => !sharesLeaf(value, names));
    while (contents.length > MOST_FACTS) contents.splice(Math.max(0, spare()), 1);
    return updated(state, { contents, aliases: state.aliases.slice(-MOST_FACTS) });
  }

  /** The state if `condition` is `truth`, or nothing if it cannot be. Only if it `learns` does that add a bound. */
  assume(state: FlowState, condition: Term, truth: boolean, learns: boolean): FlowState | undefined {
    const { terms } = this;
    if (condition.summands.length === 0) return (condition.constant !== 0) === truth ? state : undefined;
    if (!learns && state.bounds.length === 0) return state;
    const finite = condition.leaves.length === 1 ? this.boundOf(state, terms.of(condition.leaves[0])) : undefined;
    if (finite?.isAmong) {
      const values = finite.values.filter((value) => {
        const outcome = constantOf(terms.substitute(condition, () => terms.shift(terms.zero, value)));
        return outcome === undefined || (outcome !== 0) === truth;
      });
      if (values.length === 0) return undefined;
      if (values.length < finite.values.length) return this.bounded(state, { ...finite, values });
    }
    const test = atomOf(condition);
    if (test?.kind !== 'operation' || (test.operator !== '==' && test.operator !== '!='))
      return this.assumeZero(state, condition, !truth, learns);
    const difference = terms.add(test.operands[0], test.operands[1], -1);
    const isZero = (test.operator === '==') === truth;
    const inner = atomOf(difference);
    const isTest = difference.summands.length === 0 || (inner?.kind === 'operation' && isComparison(inner.operator));
    return isTest
      ? this.assume(state, difference, !isZero, learns)
      : this.assumeZero(state, difference, isZero, learns);
  }

  private assumeZero(state: FlowState, term: Term, isZero: boolean, learns: boolean): FlowState | undefined {
    const [subject, value] = [this.terms.variable(term), 0 - term.constant];
    const known = this.boundOf(state, subject) ?? { subject, isAmong: false, values: [] };
    const isListed = known.values.includes(value);
    const mayBeZero = isListed === known.isAmong;
    if (isZero)
      return mayBeZero
        ? learns
          ? this.bounded(state, { subject, isAmong: true, values: [value] })
          : state
        : undefined;
    if (!mayBeZero) return state;
    if (!known.isAmong)
      return learns
        ? this.bounded(state, { ...known, values: [...known.values, value].slice(0, MOST_CONSTANTS) })
        : state;
    return known.values.length === 1
      ? undefined
      : this.bounded(state, { ...known, values: known.values.filter((one) => one !== value) });
  }
}
