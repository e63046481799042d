import type { Access } from '../../ir/instruction.js';
import type { ScalarType } from '../../ir/scalar.js';
import { sameType } from '../../ir/scalar.js';
import type { ReachedPart } from '../../program/memory/reach.js';
import type { AccessPattern } from '../../program/memory/region.js';
import { modulo } from '../../program/pointers/offsets.js';
import type { Dependence } from '../../slice/dependence.js';
import { append, ensure, groupBy } from '../../support/collections.js';
import { UnionFind } from '../../support/union-find.js';

/** Where the instances of a struct lie in an object: it is one, or with a `stride` it has an array of them. */
export interface Placement {
  readonly object: number;
  /** The offsets of the first instance and of the last. */
  readonly first: number;
  readonly last: number;
  readonly stride: number;
}

/** The instances that the same code accesses, such as the blocks from every call of one constructor. */
export interface Family {
  readonly placements: Placement[];
  readonly members: Member[];
}

/** A scalar that is read at one offset from the start of each instance of a family. */
export interface Member {
  readonly family: Family;
  readonly offset: number;
  readonly bit: number;
  readonly type: ScalarType;
}

export function regionOf({ offset, bit, type }: Member, { first, last, stride }: Placement): AccessPattern {
  return { low: first + offset, high: last + offset, stride: first === last ? 0 : stride, bit, bits: type.bits };
}

export function isAt(member: Member, offset: number, { bit, type }: Access): boolean {
  return member.offset === offset && member.bit === bit && sameType(member.type, type);
}

/**
 * Sorts memory that cells can only summarise into families of instances. Any division is sound, since a write that
 * overlaps a member in any other way than as that member makes it unknown.
 */
export class Layout {
  private readonly placements: Placement[] = [];
  private readonly placementIds = new Map<string, number>();
  private readonly members = new Map<number, Member>();
  private readonly familiesIn = new Map<number, Family[]>();

  constructor(private readonly dependence: Dependence) {
    const { graph, memory } = dependence.model;
    const accesses = graph.nodes.flatMap(({ step }, node) => {
      const { targets, reachesWorld } = memory.footprintOf(node);
      const isPlain =
        targets.length > 0 && !reachesWorld && !targets.some(({ object }) => memory.changesUnseen(object));
      return 'access' in step && isPlain && step.access.type.kind !== 'float' ? { node, step, targets } : [];
    });
    const arrays = arraysIn(accesses.flatMap(({ targets }) => targets));

    const together = new UnionFind();
    const located = accesses.flatMap(({ node, step, targets }) => {
      const [first, ...others] = targets.map((target) => this.locate(target, arrays.get(target.object) ?? []));
      if (!first || others.some((other) => other?.offset !== first.offset)) return [];
      for (const other of others) if (other) together.unite(first.placement, other.placement);
      return { node, step, ...first };
    });

    const families = new Map<number, Family>();
    for (const [root, ids] of groupBy(this.placements.keys(), (id) => together.find(id))) {
      const family: Family = { placements: ids.map((id) => this.placements[id]), members: [] };
      const [{ object, stride }] = family.placements;
      // One location has cells that are exact, and needs none of this.
      if (ids.length === 1 && stride === 0 && memory.sharing[object].single) continue;
      // Instances that lie in one object in two ways might overlap.
      if (new Set(family.placements.map((each) => each.object)).size < ids.length) continue;
      families.set(root, family);
      for (const placement of family.placements) append(this.familiesIn, placement.object, family);
    }
    for (const kind of ['load', 'store']) {
      for (const { node, step, placement, offset } of located) {
        const family = families.get(together.find(placement));
        if (!family || step.kind !== kind) continue;
        const { bit, type } = step.access;
        const fits = family.placements.every(({ stride }) => stride === 0 || type.bits <= 8 * stride);
        if (kind === 'load' && fits && !family.members.some((member) => isAt(member, offset, step.access)))
          family.members.push({ family, offset, bit, type });
        const member = family.members.find((candidate) => isAt(candidate, offset, step.access));
        if (member) this.members.set(node, member);
      }
    }
  }

  /** The member that a load or store accesses, whichever of its targets it reaches. */
  memberAt(node: number): Member | undefined {
    return this.members.get(node);
  }

  /** The family of which each block of the heap object is one instance. */
  familyOfBlocks(object: number): Family | undefined {
    if (this.dependence.model.graph.objects[object].kind !== 'heap') return undefined;
    return this.familiesIn.get(object)?.find((family) => !hasArrayIn(family, object));
  }

  /** Every node that may write any part of `member`. */
  writersOf(member: Member): number[] {
    const { writes } = this.dependence;
    const lists = member.family.placements.map((placement) =>
      writes.to({ object: placement.object, region: regionOf(member, placement) }),
    );
    return [...new Set(lists.flat())];
  }

  private locate(
    { object, region }: ReachedPart,
    arrays: readonly Placement[],
  ): { placement: number; offset: number } | undefined {
    const isBlock = region.stride === 0 && this.dependence.model.graph.objects[object].kind === 'heap';
    const holds = ({ first, last, stride }: Placement): boolean =>
      region.stride % stride === 0 && region.low >= first && (last === Infinity || region.high < last + stride);
    const array = isBlock ? undefined : (arrays.find(({ stride }) => stride === region.stride) ?? arrays.find(holds));
    if (!array && region.stride !== 0) return undefined;
    const placement = array ?? { object, first: 0, last: 0, stride: 0 };
    const id = ensure(this.placementIds, `${object} ${placement.stride}`, () => this.placements.push(placement) - 1);
    return { placement: id, offset: array ? modulo(region.low - array.first, array.stride) : region.low };
  }
}

export function hasArrayIn({ placements }: Family, object: number): boolean {
  return placements.some((placement) => placement.object === object && placement.stride > 0);
}

/** For each object, one array for each stride at which it is accessed and that is longer than a scalar there. */
function arraysIn(targets: readonly ReachedPart[]): Map<number, Placement[]> {
  const arrays = new Map<number, Placement[]>();
  const strided = targets.filter(({ region }) => region.stride > 0);
  for (const group of groupBy(strided, ({ object, region }) => `${object} ${region.stride}`).values()) {
    const [{ object, region }] = group;
    const { stride } = region;
    if (group.every((target) => target.region.bits >= 8 * stride)) continue;
    const first = group.reduce((low, target) => Math.min(low, target.region.low), Infinity);
    const high = group.reduce((most, target) => Math.max(most, target.region.high), 0);
    append(arrays, object, { object, first, last: first + Math.floor((high - first) / stride) * stride, stride });
  }
  return arrays;
}
