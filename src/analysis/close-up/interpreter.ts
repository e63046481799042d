import type { Pack } from '../../domains/environment.js';
import { tempsIn } from '../../ir/expression.js';
import { expressionsOf, targetOf } from '../../program/graph.js';
import { append, concatMap, ensure } from '../../support/collections.js';
import { type Element, type Loop, weakTopologicalOrder } from '../../support/loops.js';
import type { Setting } from '../evaluate.js';
import type { Arrivals } from '../invariants.js';
import type { Lattice } from '../partitions.js';
import { type State, stateLattice } from '../state.js';
import { tempVariable } from '../variables.js';
import { FEW_VALUES, thresholdsIn, wideningWith } from '../widening.js';
import { LoopHead, merged } from './cases.js';
import type { Scene, Window } from './scene.js';
import { Steps } from './steps.js';
import { OUTSIDE, type Visit, Ways } from './ways.js';

type States = readonly State[];

/** As in the sequential interpreter, only the innermost loops start afresh on each entry. */
const MAX_RESTARTED_HEIGHT = 2;

/** What it costs to evaluate a node, where passing one costs 1. */
function costOfStep({ environment }: State): number {
  return 2 + environment.relations.variables.length ** 2 / 4;
}

/** The variables of this many nodes, the nearest, may be related. */
const RELATED_NODES = 30;

function packFor(window: Window, { survey, places }: Scene): Pack {
  const temps = [...window.included].slice(0, RELATED_NODES).flatMap((node) => {
    const { step } = survey.graph.nodes[node];
    const reference = step.kind === 'load' ? places.referenceAt(node) : undefined;
    return reference ? places.placeOf(reference).content.id : expressionsOf(step).flatMap(tempsIn);
  });
  const pointers = window.aliased.flatMap(({ address, reference }) => {
    const alike = [...window.included].flatMap((node) => places.referenceAt(node) ?? []);
    const blocks = window.blocks.map((object) => places.unpublishedBlockOf(object));
    return [
      ...address,
      ...blocks,
      ...alike.flatMap((other) => (other.extent === reference.extent ? other.operands : [])),
    ];
  });
  const pack = new Set([...temps, ...pointers.map(({ id }) => id)].map(tempVariable));
  return (variable) => pack.has(variable);
}

/** Interprets one window, keeping a few cases apart at each node. */
export class WindowInterpreter {
  private readonly visits = new Map<number, Visit>();
  private readonly ways: Ways;
  private readonly heads = new Map<Loop, LoopHead>();
  private readonly variables = new Map<number, number[]>();
  private readonly steps: Steps;
  private readonly lattice: Lattice<State>;

  constructor(
    private readonly window: Window,
    private readonly scene: Scene,
    usesOctagons: boolean,
    private budget: number,
  ) {
    const { model } = scene.dependence;
    const { nodes } = model.graph;
    const setting: Setting = { model, pack: usesOctagons ? packFor(window, scene) : undefined };
    this.steps = new Steps(window, scene, setting);
    this.ways = new Ways(window, scene, this.steps);

    const copies = [...window.included].flatMap((node): [number, number][] => {
      const [reference, target] = [scene.places.referenceAt(node), targetOf(nodes[node].step)];
      return reference && target ? [[scene.places.placeOf(reference).content.id, target.id]] : [];
    });
    const thresholds = thresholdsIn(model, window.included, usesOctagons, copies);
    this.lattice = stateLattice(
      setting.pack,
      wideningWith(thresholds, FEW_VALUES, () => false),
    );
  }

  /** The states at the nodes that the window includes. Undefined if the budget ran out. */
  solve(): Arrivals | undefined {
    const successors = new Map<number, number[]>();
    for (const [later, ways] of this.ways.into)
      for (const { needs } of ways) for (const earlier of needs) append(successors, earlier, later);
    this.visitAll(weakTopologicalOrder(OUTSIDE, (earlier) => successors.get(earlier) ?? []).slice(1));
    if (this.budget <= 0) return undefined;
    return new Map([...this.window.included].map((node) => [node, this.visits.get(node)?.arriving ?? []]));
  }

  private variablesAt(node: number): number[] {
    const live = this.window.live.get(node) ?? [];
    return ensure(this.variables, node, () => [...live].filter((temp) => temp >= 0).map(tempVariable));
  }

  private gather(node: number): States {
    const ways = this.ways.into.get(node) ?? [];
    const brought = concatMap(ways, (way) => way.states(this.visits));
    const states = this.steps.recall.arriving(brought, node);
    return states.length <= (ways.length > 1 ? 1 : 2) ? states : merged(states, this.variablesAt(node), this.lattice);
  }

  private visit(node: number, arriving: States): void {
    for (const state of arriving) this.budget -= this.window.included.has(node) ? costOfStep(state) : 1;
    this.visits.set(node, {
      arriving,
      leaving: this.ways.acting.has(node) ? this.steps.apply(node, arriving) : [arriving],
    });
  }

  private visitAll(elements: readonly Element[]): void {
    for (const element of elements) {
      if (this.budget <= 0) return;
      if (typeof element === 'number') this.visit(element, this.gather(element));
      else this.stabilise(element);
    }
  }

  private stabilise(loop: Loop): void {
    if (loop.height <= MAX_RESTARTED_HEIGHT) {
      this.heads.delete(loop);
      for (const node of loop.members) this.visits.delete(node);
    }
    const head = ensure(this.heads, loop, () => new LoopHead(this.flagsOf(loop), this.lattice));
    const round = (states: States): States => {
      this.visit(loop.head, states);
      this.visitAll(loop.body);
      return this.gather(loop.head);
    };
    head.absorb(this.gather(loop.head));
    let again = round(head.states);
    while (this.budget > 0 && head.absorb(again)) again = round(head.states);
    if (head.widened) round(again);
  }

  /** The variables that tell the cases of a loop apart: not its counters, which would have it unrolled. */
  private flagsOf(loop: Loop): readonly number[] {
    const counters = [...this.window.included].flatMap((node) => {
      const { step } = this.scene.survey.graph.nodes[node];
      const counts = step.kind === 'assign' && step.value.kind !== 'constant' && step.value.kind !== 'temp';
      return counts && loop.members.has(node) && step.target.type.kind !== 'boolean'
        ? tempVariable(step.target.id)
        : [];
    });
    return this.variablesAt(loop.head).filter((variable) => !counters.includes(variable));
  }
}
