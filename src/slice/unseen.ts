import { type Expression, tempsIn } from '../ir/expression.js';
import { REGISTRY, type Step } from '../program/graph.js';
import type { ReachedPart } from '../program/memory/memory.js';
import type { Dependence, Group } from './dependence.js';
import { WHOLE } from './writes.js';

export interface UnseenNeeds {
  readonly operands: readonly Expression[];
  readonly definitions: readonly Group[];
  /** Lists of writes. Nodes that read the same memory share a list. */
  readonly writers: readonly (readonly number[])[];
  /** The objects whose initial contents matter. */
  readonly objects: readonly number[];
  readonly isShared: boolean;
}

const NOTHING: UnseenNeeds = { operands: [], definitions: [], writers: [], objects: [], isShared: false };

/** The steps of a library function's model whose real outcome depends on the call's arguments. */
const OUTCOMES: ReadonlySet<Step['kind']> = new Set(['input', 'clobber', 'throw', 'allocate']);

/**
 * The dependences that no proof needs, because the analysis takes any value there: the stores behind memory that it
 * does not follow, and the arguments behind a library function's result. A change to them can still make a failure real.
 */
export class UnseenDependence {
  private readonly needs: (UnseenNeeds | undefined)[];

  constructor(readonly dependence: Dependence) {
    this.needs = new Array(dependence.model.graph.nodes.length).fill(undefined);
  }

  needsOf(node: number): UnseenNeeds {
    this.needs[node] ??= this.findNeeds(node);
    return this.needs[node];
  }

  private findNeeds(node: number): UnseenNeeds {
    const { graph, flow, memory } = this.dependence.model;
    const { step, operands: given = [] } = graph.nodes[node];
    const whole = (object: number): ReachedPart => ({ object, region: WHOLE });
    const copied = step.kind === 'clobber' && step.from ? [step.from] : [];
    const operands = step.kind === 'keep' ? step.values : OUTCOMES.has(step.kind) ? [...given, ...copied] : [];
    const read = step.kind === 'keep' ? [] : operands.flatMap((operand) => memory.pointeesOf(operand).map(whole));
    if (step.kind === 'input' && step.from === REGISTRY.threadSpecific) read.push(whole(step.from));
    const { targets, reachesWorld, readsUntracked, cells } = memory.footprintOf(node);
    const isSummary = cells.some((cell) => !memory.cells[cell].exact);
    if (step.kind === 'load' && readsUntracked) read.push(...targets, ...(reachesWorld ? [whole(REGISTRY.world)] : []));
    const objects = [...read, ...(step.kind === 'load' && isSummary ? targets : [])].map(({ object }) => object);
    // What `setjmp` returns the second time is an argument of a `longjmp`.
    const jumps =
      step.kind === 'input'
        ? flow.predecessors(node).filter((earlier) => graph.nodes[earlier].step.kind === 'catch')
        : [];
    const throws = jumps.flatMap(flow.predecessors).map(flow.predecessors);
    if (operands.length + objects.length === 0) return NOTHING;
    return {
      operands,
      definitions: operands.flatMap(tempsIn).flatMap((temp) => this.dependence.definitionsOf(temp)),
      writers: [...read.map((target) => this.dependence.writes.to(target)), ...throws],
      objects: objects.filter((object) => graph.objects[object].initial?.length),
      isShared: read.some(({ object }) => object === REGISTRY.world || memory.sharing[object].shared),
    };
  }
}
