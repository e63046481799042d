import { REGISTRY } from '../program/graph.js';
import type { ReachedPart } from '../program/memory/memory.js';
import { type AccessPattern, keyOfRegion, overlaps, regionAt } from '../program/memory/region.js';
import type { ProgramModel } from '../program/model.js';
import { append, collect, ensure } from '../support/collections.js';

export const WHOLE = regionAt(0, 0, Infinity);

/** The nodes that may write a piece of memory, whether or not a cell follows it. */
export class Writes {
  private readonly byObject = new Map<number, { readonly node: number; readonly region: AccessPattern }[]>();
  private readonly throughUnknownPointers: number[] = [];
  private readonly found = new Map<string, number[]>();

  constructor(private readonly model: ProgramModel) {
    const { graph, memory } = model;
    for (const [node, { step }] of graph.nodes.entries()) {
      if (step.kind === 'keep' && step.registry === REGISTRY.threadSpecific)
        append(this.byObject, step.registry, { node, region: WHOLE });
      if (step.kind !== 'store' && step.kind !== 'clobber') continue;
      const { targets, reachesWorld } = memory.footprintOf(node);
      for (const { object, region } of targets) append(this.byObject, object, { node, region });
      if (reachesWorld) this.throughUnknownPointers.push(node);
      if (reachesWorld || targets.some(({ object }) => memory.escaped.has(object)))
        append(this.byObject, REGISTRY.world, { node, region: WHOLE });
    }
  }

  /** The same list for the same memory. */
  to({ object, region }: ReachedPart): readonly number[] {
    return ensure(this.found, `${object} ${keyOfRegion(region)}`, () => [
      ...collect(this.byObject.get(object) ?? [], (write) => (overlaps(write.region, region) ? write.node : undefined)),
      ...(this.model.memory.escaped.has(object) ? this.throughUnknownPointers : []),
    ]);
  }
}
