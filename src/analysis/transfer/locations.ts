import { lockAt, objectOfLock, offsetOfLock } from '../../concurrency/locks.js';
import { between, highest, lowest, meet, onlyValue } from '../../domains/ranges.js';
import { NO_BASE, onlyBase, type Value } from '../../domains/value.js';
import type { Step } from '../../program/graph.js';
import type { Footprint } from '../../program/memory/memory.js';
import type { ReachedPart } from '../../program/memory/reach.js';
import { type AccessPattern, coincides, encloses, overlaps, regionAt } from '../../program/memory/region.js';
import type { ProgramModel } from '../../program/model.js';

/** The cells that a load may read, once the value of its address has narrowed its footprint. */
export function cellsRead(
  node: number,
  address: Value,
  { memory }: ProgramModel,
): Pick<Footprint, 'cells' | 'readsUntracked'> {
  const footprint = memory.footprintOf(node);
  const object = onlyBase(address);
  if (object === undefined || (footprint.cells.length <= 1 && !footprint.readsUntracked)) return footprint;
  const cells = footprint.cells.filter((cell) => {
    const { object: owner, region } = memory.cells[cell];
    if (owner !== object) return false;
    return (
      region.high === Infinity || meet(address.offsets, between(BigInt(region.low), BigInt(region.high))).length > 0
    );
  });
  return { cells, readsUntracked: cells.length === 0 };
}

function narrowed(target: ReachedPart, address: Value, startsThere: boolean): ReachedPart {
  const { region } = target;
  if (!startsThere || region.stride === 0) return target;
  const offset = onlyValue(address.offsets);
  if (offset !== undefined) return { object: target.object, region: regionAt(Number(offset), region.bit, region.bits) };
  const skipped = Math.max(0, Math.ceil((Number(lowest(address.offsets)) - region.low) / region.stride));
  const low = region.low + skipped * region.stride;
  const high = Math.min(region.high, Number(highest(address.offsets)));
  return low < high && Number.isSafeInteger(low) ? { object: target.object, region: { ...region, low, high } } : target;
}

/** Where a write or a lock operation may land. */
export function targetsOf(
  node: number,
  address: Value,
  { graph, memory }: ProgramModel,
): Pick<Footprint, 'targets' | 'reachesWorld'> {
  const footprint = memory.footprintOf(node);
  const object = onlyBase(address);
  const target = footprint.targets.find((candidate) => candidate.object === object);
  if (!target) return footprint;
  const { step } = graph.nodes[node];
  return {
    targets: [narrowed(target, address, step.kind !== 'clobber' || step.bytes !== undefined)],
    reachesWorld: false,
  };
}

/** What a write does to one cell. */
export interface Write {
  readonly cell: number;
  /** If it changes the cell at all, it gives it the written value; otherwise it may leave any. */
  readonly fits: boolean;
  /** It surely replaces the cell's whole content. */
  readonly replaces: boolean;
}

function writeTo(cell: number, region: AccessPattern, step: Step, isCertain: boolean, { memory }: ProgramModel): Write {
  const place = memory.cells[cell].region;
  if (step.kind === 'store') {
    const covered = isCertain && encloses(region, place);
    // Memory is little-endian, so a cell at the start of a wider store gets the value's low bits.
    const isLowPart =
      encloses(region, place) && place.stride === 0 && place.low === region.low && place.bit === region.bit;
    return { cell, fits: coincides(region, place) || isLowPart, replaces: covered };
  }
  const fits = step.kind === 'clobber' && step.zeroes && encloses(region, place);
  return { cell, fits, replaces: fits && isCertain };
}

/** A write whose size is known to fit its object may span members. Text of any other length stays in its array. */
function sized(target: ReachedPart, size: Value | undefined): ReachedPart {
  const { object, region, span } = target;
  if (!span || !size) return target;
  const objectEnd = region.low + region.bits / 8;
  const most = size.base === NO_BASE ? Number(highest(size.numbers)) : Infinity;
  const end = region.low + most <= objectEnd && most < 2 ** 31 - 1 ? span.lastStart + most : span.arrayEnd;
  return { object, region: regionAt(region.low, 0, 8 * Math.max(0, Math.min(end, objectEnd) - region.low)) };
}

export function cellsWritten(node: number, address: Value, size: Value | undefined, model: ProgramModel): Write[] {
  const { graph, memory } = model;
  const { step } = graph.nodes[node];
  const { targets: places, reachesWorld } = targetsOf(node, address, model);
  const targets = size ? places.map((target) => sized(target, size)) : places;
  const isCertain = !reachesWorld && targets.length === 1 && memory.sharing[targets[0].object].single;
  const writes: Write[] = [];
  for (const cell of memory.footprintOf(node).cells) {
    const { object, region } = memory.cells[cell];
    const target = targets.find((candidate) => candidate.object === object);
    if (target && overlaps(target.region, region)) writes.push(writeTo(cell, target.region, step, isCertain, model));
    else if (!target && reachesWorld) writes.push({ cell, fits: false, replaces: false });
  }
  return writes;
}

/** The lock at `address`, if it can be only one. */
export function lockOf(node: number, address: Value, model: ProgramModel): number | undefined {
  const { targets, reachesWorld } = targetsOf(node, address, model);
  if (reachesWorld || targets.length !== 1) return undefined;
  const [{ object, region }] = targets;
  return region.stride === 0 && model.memory.sharing[object].unique ? lockAt(object, region.low) : undefined;
}

export function mayBeLock(lock: number, node: number, address: Value, model: ProgramModel): boolean {
  const { targets, reachesWorld } = targetsOf(node, address, model);
  const owner = objectOfLock(lock);
  const place = regionAt(offsetOfLock(lock), 0, 8);
  if (reachesWorld && model.memory.escaped.has(owner)) return true;
  return targets.some(({ object, region }) => object === owner && overlaps(region, place));
}
