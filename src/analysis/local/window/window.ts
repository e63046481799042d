import { type Expression, tempsIn } from '../../../ir/expression.js';
import { targetOf } from '../../../program/graph.js';
import type { WindowLimits } from '../../limits.js';
import { BLOCK_REACH, CONTROL_DISTANCE, CONTROL_REACH, MAX_DEREFERENCES, MAX_GUARDS } from '../../limits.js';
import { type AccessPath, mayBeSame, type Reference } from '../access-paths.js';
import type { LocalContext } from '../context.js';
import { type LiveRange, LiveRanges, NO_TEMP } from './live-ranges.js';
import { Worklist } from './worklist.js';

/** The code before a failure that the local analysis looks at. Any choice of it is sound. */
export interface Window {
  /** Its nodes, each with the temporaries that are worth knowing on arrival there. A path goes by its content. */
  readonly live: ReadonlyMap<number, ReadonlySet<number>>;
  /** The nodes that are evaluated, nearest first. The others only lose what they may change. */
  readonly included: ReadonlySet<number>;
  /** Accesses that show a pointer which is followed not to be null. */
  readonly dereferences: ReadonlySet<number>;
  readonly paths: readonly AccessPath[];
  /** The paths that a load may name by another expression, as `*count` does `p->count`. */
  readonly aliased: readonly AccessPath[];
  /** The heap objects whose unpublished block is followed. */
  readonly blocks: readonly number[];
}

/** Follows the values behind `failure` backwards, nearest first. */
export function windowBefore(failure: number, limits: WindowLimits, local: LocalContext): Window {
  return new WindowBuilder(limits, local).build(failure);
}

/** Whether `expression` is a temporary but for conversions and, if it `mayMove`, a member's offset. */
function isCopy(expression: Expression, mayMove: boolean): boolean {
  if (expression.kind === 'convert') return isCopy(expression.operand, mayMove);
  const isMember = expression.kind === 'offset' && mayMove && expression.index.kind === 'constant';
  return expression.kind === 'array' || isMember ? isCopy(expression.pointer, mayMove) : expression.kind === 'temp';
}

class WindowBuilder {
  private readonly worklist = new Worklist();
  private readonly liveRanges: LiveRanges;
  private readonly included = new Set<number>();
  private readonly dereferences = new Set<number>();
  private readonly paths = new Set<AccessPath>();
  private readonly aliased = new Set<AccessPath>();
  private readonly blocks = new Set<number>();

  constructor(
    private readonly limits: WindowLimits,
    private readonly local: LocalContext,
  ) {
    this.liveRanges = new LiveRanges(local.invariants, limits.size);
  }

  build(failure: number): Window {
    const { worklist, included, liveRanges } = this;
    included.add(failure);
    liveRanges.liveAt(failure);
    this.followControl(failure, MAX_GUARDS, 1);
    for (let node = worklist.take(); node !== undefined && included.size < this.limits.size; node = worklist.take())
      if (!included.has(node)) this.include(node);
    const [paths, aliased] = [[...this.paths], [...this.aliased]];
    return {
      live: liveRanges.live,
      included,
      dereferences: this.dereferences,
      paths,
      aliased,
      blocks: [...this.blocks],
    };
  }

  private include(node: number): void {
    const { invariants, paths } = this.local;
    const { step } = invariants.graph.nodes[node];
    if (step.kind === 'input' || (step.kind === 'load' && !this.followPath(node))) return;
    this.included.add(node);
    this.liveRanges.liveAt(node);
    if (step.kind === 'branch') for (const temp of tempsIn(step.condition)) this.followTemp(node, temp, false);
    if (step.kind !== 'assign' && step.kind !== 'store') return;
    for (const temp of tempsIn(step.value)) this.followTemp(node, temp, false);
    for (const { id } of paths.referenceAt(node)?.operands ?? []) this.followTemp(node, id, true);
    if (!this.limits.followsControl || (step.kind === 'assign' && isCopy(step.value, false))) return;
    // A constant says nothing but that its guards held.
    this.followControl(node, step.value.kind === 'constant' ? MAX_GUARDS : 1, CONTROL_DISTANCE);
  }

  /** The branches that decide whether `node` runs, as far as they are near, and up to `count` that guard it. */
  private followControl(node: number, count: number, further: number): void {
    const { dependence, conditions } = this.local;
    const deciders = dependence.decidersOf(node);
    const endsAt = (earlier: number): boolean => deciders.includes(earlier);
    const range = this.liveRanges.from(node, { temp: NO_TEMP, endsAt, reach: CONTROL_REACH });
    const near = range.ends.filter((choice) => conditions.tellsOfVariables(choice));
    if (near.length > 0) this.liveRanges.keep(range, NO_TEMP);
    const guards = this.limits.followsControl ? conditions.guardsOf(node, count) : [];
    for (const choice of [...near, ...guards]) this.worklist.add(choice, further);
  }

  /** Of a temporary that `isAddress`, only what it is derived from matters. */
  private followTemp(start: number, temp: number, isAddress: boolean): void {
    const { liveRanges } = this;
    if (liveRanges.liveAt(start).has(temp)) return;
    const { nodes, procedures } = this.local.invariants.graph;
    const defines = (node: number): boolean => targetOf(nodes[node].step)?.id === temp;
    const range = liveRanges.from(start, { temp, endsAt: defines, endsAtCallers: true });
    liveRanges.keep(range, temp);

    for (const node of range.met) {
      if (!isAddress) this.followUse(node, temp);
      if (defines(node)) this.followDefinition(node, temp, isAddress);
    }
    for (const call of range.callers) {
      const { step } = nodes[call];
      if (step.kind !== 'call') continue;
      const index = procedures[step.procedure].parameters.findIndex(({ id }) => id === temp);
      for (const used of index < 0 ? [] : tempsIn(step.arguments[index])) this.followTemp(call, used, isAddress);
    }
  }

  /** A test of a temporary narrows it, and so does an access through it. */
  private followUse(node: number, temp: number): void {
    const { invariants, conditions } = this.local;
    const { step } = invariants.graph.nodes[node];
    if (step.kind === 'branch' && conditions.testAt(node).temps.includes(temp)) this.worklist.add(node, 1);
    const isThrough = 'access' in step && tempsIn(step.access.address)[0] === temp;
    if (isThrough && this.dereferences.size < MAX_DEREFERENCES) this.dereferences.add(node);
  }

  private followDefinition(node: number, temp: number, isAddress: boolean): void {
    const { nodes, procedures, tempNames } = this.local.invariants.graph;
    const { step } = nodes[node];
    if (step.kind === 'call') {
      const { exit, result } = procedures[step.procedure];
      if (result && !isAddress) this.followTemp(exit, result.id, false);
    } else if (!isAddress || step.kind !== 'assign' || isCopy(step.value, true))
      this.worklist.add(node, isAddress || tempNames[temp] === '' ? 0 : 1);
  }

  /** Tells whether anything earlier may say what `load` finds, or the load itself what a later one does. */
  private followPath(load: number): boolean {
    const { paths } = this.local;
    const { parallelism } = this.local.invariants;
    const reference = paths.referenceAt(load);
    if (!reference) return false;
    const rivals = paths.rivalsOf(reference.aliasSet, [load]);
    // Memory that other threads may write at the load is known only in a block that they cannot have yet.
    const blocks = parallelism.isExposedAt(load, rivals) ? this.blocksBefore(load, reference) : undefined;
    if (blocks?.size === 0) return false;
    const isSafeAt = (node: number): boolean =>
      blocks ? [...blocks.values()].some(({ passed }) => passed.has(node)) : !parallelism.isExposedAt(node, rivals);

    const { range, found } = this.accessesBefore(load, reference, isSafeAt);
    if (found.length === 0 && ![...this.paths].some((other) => other.reference.form === reference.form)) return false;
    const others = found.flatMap((node) => paths.referenceAt(node) ?? []).filter(({ form }) => form !== reference.form);
    for (const path of [reference, ...others].map((each) => paths.pathOf(each))) {
      this.liveRanges.keep(range, path.content.id);
      this.paths.add(path);
      if (path.reference.form !== reference.form) this.aliased.add(path);
    }
    for (const node of found) this.worklist.add(node, 1);
    for (const { id } of reference.operands) this.followTemp(load, id, true);
    for (const [object, since] of blocks ?? []) {
      this.blocks.add(object);
      this.liveRanges.keep(since, paths.unpublishedBlockOf(object).id);
      this.worklist.add(this.local.invariants.graph.objects[object].owner ?? load, 1);
    }
    return true;
  }

  /** The stores, tests and named loads that may be the last of the memory that `load` reads. */
  private accessesBefore(
    load: number,
    reference: Reference,
    isSafeAt: (node: number) => boolean,
  ): { range: LiveRange; found: number[] } {
    const { paths, invariants, conditions } = this.local;
    const { nodes, procedures, tempNames } = invariants.graph;
    const { writers, writingProcedures } = reference.aliasSet;
    const isAlike = (node: number): boolean => mayBeSame(paths.referenceAt(node), reference);
    const writingCallee = (node: number): number | undefined => {
      const { step } = nodes[node];
      return step.kind === 'call' && writingProcedures.has(step.procedure) ? step.procedure : undefined;
    };
    const range = this.liveRanges.from(load, {
      temp: paths.pathOf(reference).content.id,
      endsAt: (node) => writingCallee(node) !== undefined || writers.has(node) || !isSafeAt(node),
      detourAt: (node) => {
        const callee = reference.operands.length === 0 ? writingCallee(node) : undefined;
        return callee === undefined ? undefined : procedures[callee].exit;
      },
    });
    const tellsContent = (node: number): boolean => {
      const { step } = nodes[node];
      if (step.kind === 'branch') return conditions.testAt(node).loads.some(isAlike);
      const isNamed = step.kind === 'load' && tempNames[step.target.id] !== '';
      return (isNamed || writers.has(node)) && isAlike(node);
    };
    return { range, found: range.met.filter(tellsContent) };
  }

  /** The heap objects of `reference` that are allocated shortly before `load`, each with the nodes since then. */
  private blocksBefore(load: number, reference: Reference): Map<number, LiveRange> {
    const { paths, invariants } = this.local;
    const { nodes, objects } = invariants.graph;
    const blocks = new Map<number, LiveRange>();
    for (const { object } of reference.isBehindPointer ? reference.aliasSet.targets : []) {
      const { kind, owner } = objects[object];
      if (kind !== 'heap' || owner === undefined || nodes[owner].thread !== nodes[load].thread) continue;
      const endsAt = (node: number): boolean => node === owner || paths.mayPublish(node, object);
      const range = new LiveRanges(invariants, BLOCK_REACH).from(load, { temp: NO_TEMP, endsAt, reach: BLOCK_REACH });
      if (range.ends.includes(owner)) blocks.set(object, range);
    }
    return blocks;
  }
}
