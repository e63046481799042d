import { ANYWHERE } from '../../program/pointers/offsets.js';
import type { Origin } from '../effects/privacy.js';
import type { IndexedLoop } from '../local/structure.js';
import { FIRST_SYMBOL, OBJECTS, type Operand, type Pointer } from '../local/summary.js';
import { type Atom, baseOf, type Leaf, rootOf, type Term } from '../local/terms.js';
import { bytesOf } from '../pointers/constraints.js';
import type { Procedure } from '../pointers/procedures.js';
import type { Region, Targets } from '../pointers/regions.js';
import type { Summaries } from '../summaries.js';
import type { Division } from './division.js';
import type { FlowState, Grain, Lock } from './state.js';

/** What a procedure is told of its call, in names that do not depend on the caller. Each list is by parameter. */
export interface Context {
  readonly bindings: readonly (Term | undefined)[];
  readonly targets: readonly (Targets | undefined)[];
  readonly origins: readonly Origin[];
  readonly entry: FlowState;
}

/** The argument `base + scale * counter` that a counted loop gives to each thread. */
export interface Ticket {
  readonly loop: IndexedLoop;
  /** As the loop's function computes it. */
  readonly base: Term;
  /** How the thread names the base and the counter. */
  readonly baseName: Term;
  readonly counter: Atom;
}

/**
 * The threads that one call starts on one function and context. Handlers and callbacks count as threads too, which
 * call their entries any number of times.
 */
export interface AbstractThread {
  readonly id: number;
  readonly kind: 'main' | 'created' | 'signal' | 'outside' | 'exit' | 'destructor';
  readonly entries: readonly Instance[];
  readonly creator?: { readonly procedure: Procedure; readonly index: number };
  readonly ticket?: Ticket;
}

export type FlowEvent =
  /** `frame` is what the caller keeps to itself, and `passed` are its locks in the order of the callee's entry state. */
  | { readonly kind: 'call'; readonly callee: Instance; readonly frame: FlowState; readonly passed: readonly Lock[] }
  | { readonly kind: 'spawn'; readonly thread: AbstractThread }
  | { readonly kind: 'acquire'; readonly lock: Lock; readonly waits: boolean }
  /** `held` is absent if the thread is not known to hold the lock. A `wait` takes it again. */
  | { readonly kind: 'release' | 'wait'; readonly lock: Lock; readonly held: Lock | undefined }
  /** A callee has released a lock of this function's. */
  | { readonly kind: 'released-below'; readonly held: Lock }
  | { readonly kind: 'destroy' | 'initialise'; readonly lock: Lock }
  | { readonly kind: 'post' | 'arrive'; readonly region: Region };

/** One state before one step, with what happened when the step last ran on it. */
export interface Slot {
  readonly instance: Instance;
  readonly index: number;
  state: FlowState;
  isPending: boolean;
  events: FlowEvent[] | undefined;
  /** Its latest call. */
  entered: { readonly state: FlowState; readonly instance: Instance; readonly division: Division } | undefined;
}

export const EXITS = ['return', 'jump', 'unwind'] as const;
export type WayOut = (typeof EXITS)[number];

/** One procedure in one context: the states before its steps, and those that it leaves with, which are its summary. */
export class Instance {
  /** By step, and then by way out. */
  readonly slots: (Slot[] | undefined)[] = [];
  readonly grains = new Map<number, Grain>();
  readonly dependents = new Set<Slot>();
  private readonly refined: Map<Atom, Targets> | undefined;

  constructor(
    readonly id: number,
    readonly procedure: Procedure,
    readonly context: Context,
    private readonly summaries: Summaries,
  ) {
    if (context.targets.some((targets) => targets)) this.refined = new Map();
  }

  exitIndex(exit: WayOut): number {
    return this.procedure.summary.steps.length + EXITS.indexOf(exit);
  }

  statesAt(exit: WayOut): FlowState[] {
    return this.slots[this.exitIndex(exit)]?.map(({ state }) => state) ?? [];
  }

  /** `term` in the names that the facts of `state` use. */
  resolve(term: Term, { aliases }: FlowState): Term {
    const { bindings } = this.context;
    if (term.leaves.length === 0 || aliases.length + bindings.length === 0) return term;
    return this.summaries.terms.substitute(term, (leaf) =>
      leaf.space === 'value' && leaf.index < bindings.length
        ? bindings[leaf.index]
        : aliases.find((alias) => alias.leaf === leaf)?.value,
    );
  }

  /** As `resolve`, for a pointer that is used and so is not null: if it has only one target, it is that. */
  addressOf({ term }: Operand, state: FlowState): Term {
    const { terms, pointsTo } = this.summaries;
    const root = rootOf(term);
    const all = root?.kind === 'leaf' ? this.ofSource(root).all : [];
    if (all.length !== 1 || all[0].offsets.stride > 0 || !pointsTo.isSingle(all[0].object))
      return this.resolve(term, state);
    const anchor = terms.shift(terms.of(terms.object(all[0].object)), all[0].offsets.low);
    return this.resolve(
      terms.substitute(term, (leaf) => (leaf === root ? anchor : undefined)),
      state,
    );
  }

  targetsOf(pointer: Pointer | undefined): Targets {
    const { regions } = this.summaries.pointsTo;
    return pointer ? regions.moved(this.ofSource(pointer.source), pointer) : regions.nowhere;
  }

  /** As `targetsOf`, narrowed by the `address` that the pointer is known to be. */
  targetsAt(pointer: Pointer | undefined, address: Term): Targets {
    const { regions, objects } = this.summaries.pointsTo;
    const targets = this.targetsOf(pointer);
    const base = baseOf(address);
    if (base?.kind !== 'object' || base.object < FIRST_SYMBOL || objects[base.object].isReadOnly) return targets;
    if (targets.all.length === 1 && targets.all[0].offsets.stride === 0) return targets;
    const { constant } = address;
    return regions.targets([
      { object: base.object, offsets: { ...ANYWHERE, low: constant, high: constant, stride: 0, residue: constant } },
    ]);
  }

  /** The context says where the parameters point, and so also where the pointers do that are loaded through them. */
  private ofSource(source: Atom): Targets {
    const { refined } = this;
    const known = refined?.get(source);
    if (known) return known;
    const general = this.summaries.pointsTo.ofSource(this.procedure, source);
    if (!refined || source.kind !== 'leaf' || source.space !== 'value' || general.all.length === 0) return general;
    refined.set(source, general);
    const targets = this.refine(source, general);
    refined.set(source, targets);
    return targets;
  }

  private refine(leaf: Leaf, general: Targets): Targets {
    const { pointsTo } = this.summaries;
    const { procedure } = this;
    const { parameters, definedAt, steps, inflows, forged } = procedure.summary;
    if (leaf.index < parameters.length) return this.context.targets[leaf.index] ?? general;
    const step = steps[definedAt.get(leaf.index) ?? -1];
    if (step?.instruction.kind === 'load') {
      const address = this.targetsOf(step.operands[0].pointer);
      if (address === pointsTo.of(procedure, step.operands[0].pointer)) return general;
      return pointsTo.contentOf(pointsTo.regions.region(address, bytesOf(step.instruction.access)));
    }
    if (!inflows.has(leaf.index) || general.all.length === 1 || general.all[0].object === OBJECTS.escaped)
      return general;
    const [sources, objects] = [new Set<Atom>([leaf]), new Set<number>()];
    for (const source of sources) {
      const isValue = source.kind === 'leaf' && source.space === 'value';
      if (isValue && forged.includes(source.index)) return general;
      const pointers = isValue ? inflows.get(source.index) : undefined;
      if (pointers) for (const pointer of pointers) sources.add(pointer.source);
      else for (const { object } of this.ofSource(source).all) objects.add(object);
    }
    return objects.has(OBJECTS.escaped)
      ? general
      : pointsTo.regions.targets(general.all.filter(({ object }) => objects.has(object)));
  }
}
