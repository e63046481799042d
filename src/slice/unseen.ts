import { append, ensure } from '../ir/collections.js';
import { type Expression, tempsIn } from '../ir/expression.js';
import { REGISTRY, type Step } from '../program/graph.js';
import type { Target } from '../program/memory.js';
import { keyOfRegion, overlaps, type Region, regionAt } from '../program/region.js';
import type { Dependence, Group } from './dependence.js';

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
const WHOLE = regionAt(0, 0, Infinity);

/** The steps of a library function's model whose real outcome depends on the call's arguments. */
const OUTCOMES: ReadonlySet<Step['kind']> = new Set(['input', 'clobber', 'throw', 'allocate']);

/**
 * The dependences that no proof needs, because the analysis takes any value there: the stores behind memory that it
 * does not follow, and the arguments behind a library function's result. A change to them can still make a failure real.
 */
export class UnseenDependence {
  private readonly writes = new Map<number, { readonly node: number; readonly region: Region }[]>();
  private readonly writers = new Map<string, number[]>();
  private readonly needs: (UnseenNeeds | undefined)[];

  constructor(readonly dependence: Dependence) {
    const { graph, memory } = dependence.model;
    this.needs = new Array(graph.nodes.length).fill(undefined);
    for (const [node, { step }] of graph.nodes.entries()) {
      if (step.kind === 'keep' && step.registry === REGISTRY.threadSpecific)
        append(this.writes, step.registry, { node, region: WHOLE });
      if (step.kind !== 'store' && step.kind !== 'clobber') continue;
      const { targets, reachesWorld } = memory.footprintOf(node);
      for (const { object, region } of targets) append(this.writes, object, { node, region });
      if (reachesWorld || targets.some(({ object }) => memory.escaped.has(object)))
        append(this.writes, REGISTRY.world, { node, region: WHOLE });
    }
  }

  needsOf(node: number): UnseenNeeds {
    this.needs[node] ??= this.findNeeds(node);
    return this.needs[node];
  }

  private findNeeds(node: number): UnseenNeeds {
    const { graph, flow, memory } = this.dependence.model;
    const { step, operands: given = [] } = graph.nodes[node];
    const whole = (object: number): Target => ({ object, region: WHOLE });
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
      writers: [...read.map((target) => this.writersOf(target)), ...throws],
      objects: objects.filter((object) => graph.objects[object].initial?.length),
      isShared: read.some(({ object }) => object === REGISTRY.world || memory.sharing[object].shared),
    };
  }

  private writersOf({ object, region }: Target): readonly number[] {
    const { memory } = this.dependence.model;
    return ensure(this.writers, `${object} ${keyOfRegion(region)}`, () => {
      const direct = (this.writes.get(object) ?? []).filter((write) => overlaps(write.region, region));
      const blind = memory.escaped.has(object) ? (this.writes.get(REGISTRY.world) ?? []) : [];
      return [...direct, ...blind.filter(({ node }) => memory.footprintOf(node).reachesWorld)].map(({ node }) => node);
    });
  }
}
