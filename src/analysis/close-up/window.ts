import { type Expression, tempsIn } from '../../ir/expression.js';
import { targetOf } from '../../program/graph.js';
import { Agenda } from './agenda.js';
import { mayBeSame, type Place, type Reference } from './places.js';
import type { Scene, Scope, Window } from './scene.js';
import { NO_TEMP, type Trail, Trails } from './trails.js';

const CONTROL_REACH = 30;
const BLOCK_REACH = 200;
const MAX_GUARDS = 4;
const MAX_DEREFERENCES = 8;

/** A branch that only decides whether a node runs counts as this many dependences away from it. */
const CONTROL_DISTANCE = 2;

/** Follows the values behind `failure` backwards, nearest first. */
export function windowBefore(failure: number, scope: Scope, scene: Scene): Window {
  return new WindowBuilder(scope, scene).build(failure);
}

/** Whether `expression` is a temporary but for conversions and, if it `mayMove`, a member's offset. */
function isCopy(expression: Expression, mayMove: boolean): boolean {
  if (expression.kind === 'convert') return isCopy(expression.operand, mayMove);
  const isMember = expression.kind === 'offset' && mayMove && expression.index.kind === 'constant';
  return expression.kind === 'array' || isMember ? isCopy(expression.pointer, mayMove) : expression.kind === 'temp';
}

class WindowBuilder {
  private readonly agenda = new Agenda();
  private readonly trails: Trails;
  private readonly included = new Set<number>();
  private readonly dereferences = new Set<number>();
  private readonly places = new Set<Place>();
  private readonly aliased = new Set<Place>();
  private readonly blocks = new Set<number>();

  constructor(
    private readonly scope: Scope,
    private readonly scene: Scene,
  ) {
    this.trails = new Trails(scene.survey, scope.size);
  }

  build(failure: number): Window {
    const { agenda, included, trails } = this;
    included.add(failure);
    trails.liveAt(failure);
    this.followControl(failure, MAX_GUARDS, 1);
    for (let node = agenda.take(); node !== undefined && included.size < this.scope.size; node = agenda.take())
      if (!included.has(node)) this.include(node);
    const [places, aliased] = [[...this.places], [...this.aliased]];
    return { live: trails.live, included, dereferences: this.dereferences, places, aliased, blocks: [...this.blocks] };
  }

  private include(node: number): void {
    const { survey, places } = this.scene;
    const { step } = survey.graph.nodes[node];
    if (step.kind === 'input' || (step.kind === 'load' && !this.followPlace(node))) return;
    this.included.add(node);
    this.trails.liveAt(node);
    if (step.kind === 'branch') for (const temp of tempsIn(step.condition)) this.followTemp(node, temp, false);
    if (step.kind !== 'assign' && step.kind !== 'store') return;
    for (const temp of tempsIn(step.value)) this.followTemp(node, temp, false);
    for (const { id } of places.referenceAt(node)?.operands ?? []) this.followTemp(node, id, true);
    if (!this.scope.followsControl || (step.kind === 'assign' && isCopy(step.value, false))) return;
    // A constant says nothing but that its guards held.
    this.followControl(node, step.value.kind === 'constant' ? MAX_GUARDS : 1, CONTROL_DISTANCE);
  }

  /** The branches that decide whether `node` runs, as far as they are near, and up to `count` that guard it. */
  private followControl(node: number, count: number, further: number): void {
    const { dependence, conditions } = this.scene;
    const deciders = dependence.decidersOf(node);
    const goesOn = (earlier: number): boolean => !deciders.includes(earlier);
    const trail = this.trails.from(node, { temp: NO_TEMP, goesOn, reach: CONTROL_REACH });
    const near = trail.ends.filter((choice) => conditions.tellsOfVariables(choice));
    if (near.length > 0) this.trails.keep(trail, NO_TEMP);
    const guards = this.scope.followsControl ? conditions.guardsOf(node, count) : [];
    for (const choice of [...near, ...guards]) this.agenda.add(choice, further);
  }

  /** Of a temporary that `isAddress`, only what it is derived from matters. */
  private followTemp(start: number, temp: number, isAddress: boolean): void {
    const { survey, conditions } = this.scene;
    const { nodes, procedures, tempNames } = survey.graph;
    const goesOn = (node: number): boolean => {
      const { step } = nodes[node];
      if (!isAddress && step.kind === 'branch' && conditions.testAt(node).temps.includes(temp))
        this.agenda.add(node, 1);
      const isThrough = !isAddress && 'access' in step && tempsIn(step.access.address)[0] === temp;
      if (isThrough && this.dereferences.size < MAX_DEREFERENCES) this.dereferences.add(node);
      if (targetOf(step)?.id !== temp) return true;
      const callee = step.kind === 'call' ? procedures[step.procedure] : undefined;
      if (callee?.result && !isAddress) this.followTemp(callee.exit, callee.result.id, false);
      else if (!callee && (!isAddress || step.kind !== 'assign' || isCopy(step.value, true)))
        this.agenda.add(node, isAddress || tempNames[temp] === '' ? 0 : 1);
      return false;
    };
    const goesUp = (call: number): boolean => {
      const { step } = nodes[call];
      if (step.kind !== 'call') return false;
      const index = procedures[step.procedure].parameters.findIndex(({ id }) => id === temp);
      for (const used of index < 0 ? [] : tempsIn(step.arguments[index])) this.followTemp(call, used, isAddress);
      return false;
    };
    this.trails.follow(start, { temp, goesOn, goesUp });
  }

  /** Tells whether anything earlier may say what `load` finds, or the load itself what a later one does. */
  private followPlace(load: number): boolean {
    const { places, races } = this.scene;
    const reference = places.referenceAt(load);
    if (!reference) return false;
    const rivals = races.rivalsOf(reference.extent, [load]);
    // Memory that other threads may write at the load is known only in a block that they cannot have yet.
    const blocks = races.isExposedAt(load, rivals) ? this.blocksBefore(load, reference) : undefined;
    if (blocks?.size === 0) return false;
    const isSafeAt = (node: number): boolean =>
      blocks ? [...blocks.values()].some(({ passed }) => passed.has(node)) : !races.isExposedAt(node, rivals);

    const { trail, found } = this.accessesBefore(load, reference, isSafeAt);
    if (found.length === 0 && ![...this.places].some((other) => other.reference.form === reference.form)) return false;
    const others = found
      .flatMap((node) => places.referenceAt(node) ?? [])
      .filter(({ form }) => form !== reference.form);
    for (const place of [reference, ...others].map((each) => places.placeOf(each))) {
      this.trails.keep(trail, place.content.id);
      this.places.add(place);
      if (place.reference.form !== reference.form) this.aliased.add(place);
    }
    for (const node of found) this.agenda.add(node, 1);
    for (const { id } of reference.operands) this.followTemp(load, id, true);
    for (const [object, since] of blocks ?? []) {
      this.blocks.add(object);
      this.trails.keep(since, places.unpublishedBlockOf(object).id);
      this.agenda.add(this.scene.survey.graph.objects[object].owner ?? load, 1);
    }
    return true;
  }

  /** The stores, tests and named loads that may be the last of the memory that `load` reads. */
  private accessesBefore(
    load: number,
    reference: Reference,
    isSafeAt: (node: number) => boolean,
  ): { trail: Trail; found: number[] } {
    const { places, survey, conditions } = this.scene;
    const { nodes, procedures, tempNames } = survey.graph;
    const { writers, writingProcedures } = reference.extent;
    const isAlike = (node: number): boolean => mayBeSame(places.referenceAt(node), reference);
    const found: number[] = [];
    const goesOn = (node: number, goOnFrom: (node: number) => void): boolean => {
      const { step } = nodes[node];
      if (step.kind === 'call' && writingProcedures.has(step.procedure)) {
        if (reference.operands.length === 0) goOnFrom(procedures[step.procedure].exit);
        return false;
      }
      const isNamed = step.kind === 'load' && tempNames[step.target.id] !== '';
      const isTest = step.kind === 'branch' && conditions.testAt(node).loads.some(isAlike);
      if (isTest || ((isNamed || writers.has(node)) && isAlike(node))) found.push(node);
      return !writers.has(node) && isSafeAt(node);
    };
    return { trail: this.trails.from(load, { temp: places.placeOf(reference).content.id, goesOn }), found };
  }

  /** The heap objects of `reference` that are allocated shortly before `load`, each with the nodes since then. */
  private blocksBefore(load: number, reference: Reference): Map<number, Trail> {
    const { races, survey } = this.scene;
    const { nodes, objects } = survey.graph;
    const blocks = new Map<number, Trail>();
    for (const { object } of reference.isBehindPointer ? reference.extent.targets : []) {
      const { kind, owner } = objects[object];
      if (kind !== 'heap' || owner === undefined || nodes[owner].thread !== nodes[load].thread) continue;
      const goesOn = (node: number): boolean => node !== owner && !races.mayPublish(node, object);
      const trail = new Trails(survey, BLOCK_REACH).from(load, { temp: NO_TEMP, goesOn, reach: BLOCK_REACH });
      if (trail.ends.includes(owner)) blocks.set(object, trail);
    }
    return blocks;
  }
}
