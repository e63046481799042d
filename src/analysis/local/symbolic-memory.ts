import type { Rivals } from '../../concurrency/parallelism.js';
import { ofVariable, subtract } from '../../domains/linear.js';
import { onlyValue } from '../../domains/ranges.js';
import { rangeOfForm } from '../../domains/relations.js';
import type { Expression } from '../../ir/expression.js';
import type { Temp } from '../../ir/instruction.js';
import { read, type Step } from '../../program/graph.js';
import { ensure } from '../../support/collections.js';
import { equalsOf } from '../equalities.js';
import { BLANK, forgetVariables, type State, setVariable } from '../state.js';
import { measure, type Setting } from '../transfer/evaluate.js';
import { tempVariable } from '../variables.js';
import type { AccessPath, Reference } from './access-paths.js';
import type { LocalContext } from './context.js';
import type { Window } from './window/window.js';

export function assigned(state: State, target: Temp, value: Expression, setting: Setting): State {
  return setVariable(state, tempVariable(target.id), measure(value, state, setting), setting.pack);
}

export function areEqual({ equalities }: State, a: Temp, b: Temp): boolean {
  return equalsOf(equalities, tempVariable(a.id)).includes(tempVariable(b.id));
}

/** `a - b`, if that is known. */
function gapBetween(state: State, a: Temp, b: Temp): bigint | undefined {
  if (areEqual(state, a, b)) return 0n;
  const [first, second] = [a, b].map(({ id }) => ofVariable(tempVariable(id)));
  return onlyValue(rangeOfForm(state.environment, subtract(first, second)));
}

const HAS_EFFECTS: ReadonlySet<Step['kind']> = new Set(['store', 'clobber', 'keep', 'spawn', 'call']);

const contentOf = ({ content }: AccessPath): number => tempVariable(content.id);

/**
 * Memory as a window knows it, by access path. A load finds what the last access to the same address left, unless this thread has
 * since written anything that may overlap it, or another may have.
 */
export class SymbolicMemory {
  private readonly rivals = new Map<AccessPath, Rivals>();
  private readonly exposed = new Map<number, readonly AccessPath[]>();

  constructor(
    private readonly window: Window,
    private readonly local: LocalContext,
    private readonly setting: Setting,
  ) {
    for (const path of window.paths) {
      const { form, aliasSet } = path.reference;
      const accesses = [...window.included].filter((node) => {
        const reference = local.paths.referenceAt(node);
        return reference?.form === form || reference?.aliasSet === aliasSet;
      });
      this.rivals.set(path, local.paths.rivalsOf(aliasSet, accesses));
    }
  }

  /** All that is known of memory where control comes into the window. */
  startingAt(node: number): State {
    const { invariants, paths } = this.local;
    let state = BLANK;
    for (const load of this.window.included) {
      const reference = invariants.graph.nodes[load].step.kind === 'load' ? paths.referenceAt(load) : undefined;
      const path = reference?.operands.length === 0 ? paths.pathOf(reference) : undefined;
      const value = path && this.window.live.get(node)?.has(path.content.id) && invariants.contentAt(node, load);
      if (value) state = setVariable(state, contentOf(path), { value }, undefined);
    }
    return state;
  }

  load(state: State, node: number, target: Temp): State {
    const reference = this.local.paths.referenceAt(node);
    if (!reference) return forgetVariables(state, [tempVariable(target.id)]);
    // Only writes to a path's own alias set make it forget, so it answers only for loads that stay within that.
    const isHere = (path: AccessPath): boolean =>
      path.reference.aliasSet === reference.aliasSet &&
      path.address.every((operand, index) => areEqual(state, operand, reference.operands[index]));
    const known =
      this.pathsLike(reference).find(isHere) ??
      this.window.aliased.find((path) => this.isAlias(state, path, reference));
    if (known) return assigned(state, target, read(known.content), this.setting);

    const paths = this.pathsFor(reference);
    const moved = forgetVariables(this.pointedAt(state, paths, reference), [tempVariable(target.id)]);
    return paths.reduce((result, { content }) => assigned(result, content, read(target), this.setting), moved);
  }

  store(state: State, node: number, value: Expression): State {
    const reference = this.local.paths.referenceAt(node);
    const after = forgetVariables(state, this.lostAt(node));
    if (!reference) return after;
    const paths = this.pathsFor(reference);
    const moved = this.pointedAt(after, paths, reference);
    return paths.reduce((result, { content }) => assigned(result, content, value, this.setting), moved);
  }

  /** The paths that a call of `procedure` may write. */
  writtenIn(procedure: number): AccessPath[] {
    return this.window.paths.filter(({ reference }) => reference.aliasSet.writingProcedures.has(procedure));
  }

  /** The variables that running `node` leaves unknown, besides its target. */
  lostAt(node: number): number[] {
    const { invariants, paths } = this.local;
    const { step } = invariants.graph.nodes[node];
    if (!HAS_EFFECTS.has(step.kind)) return [];
    const isLost = (path: AccessPath): boolean => {
      const { writers, writingProcedures } = path.reference.aliasSet;
      if (step.kind !== 'call') return writers.has(node);
      return (
        writingProcedures.has(step.procedure) || (invariants.unlocking.has(step.procedure) && this.hasRivals(path))
      );
    };
    const published = this.window.blocks.filter((object) => paths.mayPublish(node, object));
    return [
      ...this.window.paths.filter(isLost).map(contentOf),
      ...published.map((object) => tempVariable(paths.unpublishedBlockOf(object).id)),
    ];
  }

  /** `states` on arrival at `node`, less what other threads may change there. */
  arriving(states: readonly State[], node: number): readonly State[] {
    const exposed = this.exposedAt(node);
    if (exposed.length === 0) return states;
    return states.map((state) =>
      forgetVariables(state, exposed.filter((path) => !this.isUnpublished(state, path)).map(contentOf)),
    );
  }

  /** Whether anything is forgotten at `node`. */
  changesAt(node: number): boolean {
    return this.exposedAt(node).length > 0 || this.lostAt(node).length > 0;
  }

  private exposedAt(node: number): readonly AccessPath[] {
    const isExposed = (path: AccessPath): boolean =>
      this.window.live.get(node)?.has(path.content.id) === true &&
      this.local.invariants.parallelism.isExposedAt(node, this.rivals.get(path) ?? []);
    return ensure(this.exposed, node, () => this.window.paths.filter(isExposed));
  }

  /** Whether the octagon shows two members behind different pointers to be one. */
  private isAlias(state: State, { address: [pointer], reference: own }: AccessPath, other: Reference): boolean {
    const { aliasSet, scalar, distance, operands } = other;
    if (own.aliasSet !== aliasSet || own.scalar !== scalar || own.distance === undefined || distance === undefined)
      return false;
    return gapBetween(state, pointer, operands[0]) === distance - own.distance;
  }

  private hasRivals(path: AccessPath): boolean {
    return this.rivals.get(path)?.length !== 0;
  }

  private isUnpublished(state: State, { address: [pointer], reference }: AccessPath): boolean {
    const isInBlock = (object: number): boolean => {
      const gap = gapBetween(state, pointer, this.local.paths.unpublishedBlockOf(object));
      return gap !== undefined && gap >= 0n && gap < this.local.invariants.graph.objects[object].bytes;
    };
    return reference.isBehindPointer && this.window.blocks.some(isInBlock);
  }

  private pathsLike({ form }: Reference): AccessPath[] {
    return this.window.paths.filter((path) => path.reference.form === form);
  }

  /** The paths that an access moves to its address: those spelt as it is, so that `a->x` leaves `b->x` alone. */
  private pathsFor(reference: Reference): AccessPath[] {
    const alike = this.pathsLike(reference);
    const same = alike.filter((path) => path.reference.text === reference.text);
    return same.length > 0 ? same : alike;
  }

  private pointedAt(state: State, paths: readonly AccessPath[], { operands }: Reference): State {
    let result = state;
    for (const { address } of paths)
      for (const [index, operand] of address.entries())
        result = assigned(result, operand, operands[index], this.setting);
    return result;
  }
}
