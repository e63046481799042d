import { type Graph, REGISTRY, type Step } from '../graph.js';
import type { GraphPointsTo } from '../pointers/points-to.js';
import { type AccessPattern, accessedRegion, blockRegion } from './region.js';

export interface ReachedPart {
  readonly object: number;
  readonly region: AccessPattern;
  /** For a write of a computed size: the last byte that it may start at, and where it ends if the size has no known bound. */
  readonly span?: { readonly lastStart: number; readonly arrayEnd: number };
}

/** The memory that a step may touch. */
export interface Reach {
  readonly targets: readonly ReachedPart[];
  /** It may also touch any escaped object. Those are then left out of `targets`. */
  readonly reachesWorld: boolean;
}

export function reachOf(step: Step, graph: Graph, pointsTo: GraphPointsTo): Reach | undefined {
  const address =
    'access' in step ? step.access.address : step.kind === 'clobber' ? step.to : 'address' in step && step.address;
  if (!address) return undefined;
  const pointees = pointsTo.targetsOf(address);
  const reachesWorld = pointees.delete(REGISTRY.world);
  const targets: ReachedPart[] = [];
  for (const [object, offsets] of pointees) {
    const { bytes, readOnly } = graph.objects[object];
    if ((reachesWorld && pointsTo.escaped.has(object)) || (readOnly && step.kind !== 'load')) continue;
    if (step.kind === 'clobber' && step.size) {
      const region = blockRegion({ ...offsets, ceiling: Infinity }, undefined, bytes);
      const arrayEnd = step.isString ? offsets.ceiling : Infinity;
      if (region) targets.push({ object, region, span: { lastStart: offsets.high, arrayEnd } });
      continue;
    }
    const [bit, bits] = 'access' in step ? [step.access.bit, step.access.type.bits] : [0, 8];
    const region =
      step.kind === 'clobber' ? blockRegion(offsets, step.bytes, bytes) : accessedRegion(offsets, bit, bits, bytes);
    if (region) targets.push({ object, region });
  }
  return { targets, reachesWorld };
}
