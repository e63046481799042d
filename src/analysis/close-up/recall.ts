import { ofVariable, subtract } from '../../domains/linear.js';
import { onlyValue } from '../../domains/ranges.js';
import { rangeOfForm } from '../../domains/relations.js';
import type { Expression } from '../../ir/expression.js';
import type { Temp } from '../../ir/instruction.js';
import { read, type Step } from '../../program/graph.js';
import { ensure } from '../../support/collections.js';
import { equalsOf } from '../equalities.js';
import { measure, type Setting } from '../evaluate.js';
import { BLANK, forgetVariables, type State, setVariable } from '../state.js';
import { tempVariable } from '../variables.js';
import type { Place, Reference } from './places.js';
import type { Rivals } from './races.js';
import type { Scene, Window } from './scene.js';

export function assigned(state: State, target: Temp, value: Expression, setting: Setting): State {
  return setVariable(state, tempVariable(target.id), measure(value, state, setting), setting.pack);
}

function areEqual({ equalities }: State, a: Temp, b: Temp): boolean {
  return equalsOf(equalities, tempVariable(a.id)).includes(tempVariable(b.id));
}

/** `a - b`, if that is known. */
function gapBetween(state: State, a: Temp, b: Temp): bigint | undefined {
  if (areEqual(state, a, b)) return 0n;
  const [first, second] = [a, b].map(({ id }) => ofVariable(tempVariable(id)));
  return onlyValue(rangeOfForm(state.environment, subtract(first, second)));
}

const HAS_EFFECTS: ReadonlySet<Step['kind']> = new Set(['store', 'clobber', 'keep', 'spawn', 'call']);

const contentOf = ({ content }: Place): number => tempVariable(content.id);

/**
 * Memory as a close-up knows it. A load finds what the last access to the same address left, unless this thread has
 * since written anything that may overlap it, or another may have.
 */
export class Recall {
  private readonly rivals = new Map<Place, Rivals>();
  private readonly exposed = new Map<number, readonly Place[]>();

  constructor(
    private readonly window: Window,
    private readonly scene: Scene,
    private readonly setting: Setting,
  ) {
    for (const place of window.places) {
      const { form, extent } = place.reference;
      const accesses = [...window.included].filter((node) => {
        const reference = scene.places.referenceAt(node);
        return reference?.form === form || reference?.extent === extent;
      });
      this.rivals.set(place, scene.races.rivalsOf(extent, accesses));
    }
  }

  /** All that is known of memory where control comes into the window. */
  startingAt(node: number): State {
    const { survey, places } = this.scene;
    let state = BLANK;
    for (const load of this.window.included) {
      const reference = survey.graph.nodes[load].step.kind === 'load' ? places.referenceAt(load) : undefined;
      const place = reference?.operands.length === 0 ? places.placeOf(reference) : undefined;
      const value = place && this.window.live.get(node)?.has(place.content.id) && survey.contentAt(node, load);
      if (value) state = setVariable(state, contentOf(place), { value }, undefined);
    }
    return state;
  }

  load(state: State, node: number, target: Temp): State {
    const reference = this.scene.places.referenceAt(node);
    if (!reference) return forgetVariables(state, [tempVariable(target.id)]);
    // Only writes to a place's own extent make it forget, so it answers only for loads that stay within that.
    const isHere = (place: Place): boolean =>
      place.reference.extent === reference.extent &&
      place.address.every((operand, index) => areEqual(state, operand, reference.operands[index]));
    const known =
      this.placesLike(reference).find(isHere) ??
      this.window.aliased.find((place) => this.isAlias(state, place, reference));
    if (known) return assigned(state, target, read(known.content), this.setting);

    const places = this.placesFor(reference);
    const moved = forgetVariables(this.pointedAt(state, places, reference), [tempVariable(target.id)]);
    return places.reduce((result, { content }) => assigned(result, content, read(target), this.setting), moved);
  }

  store(state: State, node: number, value: Expression): State {
    const reference = this.scene.places.referenceAt(node);
    const after = forgetVariables(state, this.lostAt(node));
    if (!reference) return after;
    const places = this.placesFor(reference);
    const moved = this.pointedAt(after, places, reference);
    return places.reduce((result, { content }) => assigned(result, content, value, this.setting), moved);
  }

  /** The places that a call of `procedure` may write. */
  writtenIn(procedure: number): Place[] {
    return this.window.places.filter(({ reference }) => reference.extent.writingProcedures.has(procedure));
  }

  /** The variables that running `node` leaves unknown, besides its target. */
  lostAt(node: number): number[] {
    const { survey, races, places } = this.scene;
    const { step } = survey.graph.nodes[node];
    if (!HAS_EFFECTS.has(step.kind)) return [];
    const isLost = (place: Place): boolean => {
      const { writers, writingProcedures } = place.reference.extent;
      if (step.kind !== 'call') return writers.has(node);
      return writingProcedures.has(step.procedure) || (survey.unlocking.has(step.procedure) && this.hasRivals(place));
    };
    const published = this.window.blocks.filter((object) => races.mayPublish(node, object));
    return [
      ...this.window.places.filter(isLost).map(contentOf),
      ...published.map((object) => tempVariable(places.unpublishedBlockOf(object).id)),
    ];
  }

  /** `states` on arrival at `node`, less what other threads may change there. */
  arriving(states: readonly State[], node: number): readonly State[] {
    const exposed = this.exposedAt(node);
    if (exposed.length === 0) return states;
    return states.map((state) =>
      forgetVariables(state, exposed.filter((place) => !this.isUnpublished(state, place)).map(contentOf)),
    );
  }

  /** Whether anything is forgotten at `node`. */
  changesAt(node: number): boolean {
    return this.exposedAt(node).length > 0 || this.lostAt(node).length > 0;
  }

  private exposedAt(node: number): readonly Place[] {
    const isExposed = (place: Place): boolean =>
      this.window.live.get(node)?.has(place.content.id) === true &&
      this.scene.races.isExposedAt(node, this.rivals.get(place) ?? []);
    return ensure(this.exposed, node, () => this.window.places.filter(isExposed));
  }

  /** Whether the octagon shows two members behind different pointers to be one. */
  private isAlias(state: State, { address: [pointer], reference: own }: Place, other: Reference): boolean {
    const { extent, scalar, distance, operands } = other;
    if (own.extent !== extent || own.scalar !== scalar || own.distance === undefined || distance === undefined)
      return false;
    return gapBetween(state, pointer, operands[0]) === distance - own.distance;
  }

  private hasRivals(place: Place): boolean {
    return this.rivals.get(place)?.length !== 0;
  }

  private isUnpublished(state: State, { address: [pointer], reference }: Place): boolean {
    const isInBlock = (object: number): boolean => {
      const gap = gapBetween(state, pointer, this.scene.places.unpublishedBlockOf(object));
      return gap !== undefined && gap >= 0n && gap < this.scene.survey.graph.objects[object].bytes;
    };
    return reference.isBehindPointer && this.window.blocks.some(isInBlock);
  }

  private placesLike({ form }: Reference): Place[] {
    return this.window.places.filter((place) => place.reference.form === form);
  }

  /** The places that an access moves to its address: those spelt as it is, so that `a->x` leaves `b->x` alone. */
  private placesFor(reference: Reference): Place[] {
    const alike = this.placesLike(reference);
    const same = alike.filter((place) => place.reference.text === reference.text);
    return same.length > 0 ? same : alike;
  }

  private pointedAt(state: State, places: readonly Place[], { operands }: Reference): State {
    let result = state;
    for (const { address } of places)
      for (const [index, operand] of address.entries())
        result = assigned(result, operand, operands[index], this.setting);
    return result;
  }
}
