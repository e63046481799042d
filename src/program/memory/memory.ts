import type { Expression } from '../../ir/expression.js';
import type { ScalarType } from '../../ir/scalar.js';
import { append, ensure } from '../../support/collections.js';
import type { Flow } from '../flow.js';
import { isDeclaration, REGISTRY, type Step } from '../graph.js';
import { MAX_ELEMENTS } from '../limits.js';
import { type Handles, handlesOf } from '../pointers/handles.js';
import type { GraphPointsTo } from '../pointers/points-to.js';
import { initialValues } from './initial-values.js';
import { type Reach, type ReachedPart, reachOf } from './reach.js';
import { type AccessPattern, keyOfRegion, overlaps, regionAt } from './region.js';
import { type Sharing, sharingOf } from './sharing.js';
import { Tracking } from './tracking.js';

/** Memory that some load reads in one way. Cells may overlap: a store changes all those that it touches. */
export interface Cell {
  readonly object: number;
  readonly region: AccessPattern;
  readonly type: ScalarType;
  readonly shared: boolean;
  /** The cell is one location. Otherwise it summarises several, and what is learnt of one says nothing of the rest. */
  readonly exact: boolean;
  /** Undefined if it may start with any value, and empty if it is always written before it is read. */
  readonly initial: readonly Expression[] | undefined;
}

export type { ReachedPart };

/** What a load, store, clobber, lock or unlock may touch. */
export interface Footprint extends Reach {
  /** The cells that a load may read, or that a write may change. */
  readonly cells: readonly number[];
  /** A load may read memory that no cell follows. */
  readonly readsUntracked: boolean;
}

export interface MemoryLayout extends Handles {
  readonly cells: readonly Cell[];
  readonly sharing: readonly Sharing[];
  readonly escaped: ReadonlySet<number>;
  footprintOf(node: number): Footprint;
  /** Whether `object` may change with no node writing it. */
  changesUnseen(object: number): boolean;
  /** The objects that `expression` may point into. */
  pointeesOf(expression: Expression): readonly number[];
  /** The heap blocks that may be freed. */
  readonly freed: ReadonlySet<number>;
}

const NO_FOOTPRINT: Footprint = { targets: [], reachesWorld: false, cells: [], readsUntracked: true };

function elementsOf(region: AccessPattern, limit: number): AccessPattern[] {
  const count = region.stride === 0 ? 1 : (region.high - region.low) / region.stride + 1;
  if (count === 1 || count > limit) return [region];
  return Array.from({ length: count }, (_, index) =>
    regionAt(region.low + index * region.stride, region.bit, region.bits),
  );
}

function isWrite({ kind }: Step): boolean {
  return kind === 'store' || kind === 'clobber';
}

function classify(reaches: ReadonlyMap<number, Reach>, flow: Flow, pointsTo: GraphPointsTo): Sharing[] {
  const users = new Map<number, Set<number>>();
  const written = new Set<number>();
  const use = (object: number, thread: number, writes: boolean): void => {
    ensure(users, object, () => new Set()).add(thread);
    if (writes) written.add(object);
  };
  for (const [node, { targets, reachesWorld }] of reaches) {
    const { step, thread } = flow.graph.nodes[node];
    for (const { object } of targets) use(object, thread, isWrite(step));
    if (reachesWorld) use(REGISTRY.world, thread, isWrite(step));
  }
  for (const object of pointsTo.escaped) {
    const writes = written.has(REGISTRY.world) && !flow.graph.objects[object].readOnly;
    for (const thread of users.get(REGISTRY.world) ?? []) use(object, thread, writes);
  }
  return sharingOf(flow, pointsTo, users, written);
}

/** Divides memory into cells, and finds the cells of each access. */
export function layOutMemory(flow: Flow, pointsTo: GraphPointsTo): MemoryLayout {
  const { graph } = flow;
  const { escaped } = pointsTo;
  const reaches = new Map<number, Reach>();
  for (const [node, { step }] of graph.nodes.entries()) {
    const reach = flow.rank[node] >= 0 ? reachOf(step, graph, pointsTo) : undefined;
    if (reach) reaches.set(node, reach);
  }
  const sharing = classify(reaches, flow, pointsTo);

  const steps = [...reaches].map(([node, reach]) => ({ node, step: graph.nodes[node].step, ...reach }));
  const tracking = new Tracking(graph, pointsTo, sharing, steps);

  const cells: Cell[] = [];
  const cellIds = new Map<string, number>();
  const cellsIn = new Map<number, number[]>();
  const cellAt = (object: number, region: AccessPattern, type: ScalarType): number =>
    ensure(cellIds, `${object} ${keyOfRegion(region)} ${type.kind} ${type.signed}`, () => {
      const { shared, single } = sharing[object];
      const initial = tracking.isAlwaysWritten({ object, region })
        ? []
        : initialValues(graph.objects[object], region, type);
      append(cellsIn, object, cells.length);
      return cells.push({ object, region, type, shared, exact: single && region.stride === 0, initial }) - 1;
    });

  const footprints: Footprint[] = new Array(graph.nodes.length).fill(NO_FOOTPRINT);
  const limit = graph.nodes.length < MAX_ELEMENTS.largeFrom ? MAX_ELEMENTS.small : MAX_ELEMENTS.large;
  for (const { node, step, targets, reachesWorld } of steps) {
    if (step.kind !== 'load') continue;
    const { type } = step.access;
    const tracked = targets.filter((target) => type.kind !== 'float' && tracking.isTracked(target));
    const read = tracked.flatMap(({ object, region }) =>
      elementsOf(region, limit).map((place) => cellAt(object, place, type)),
    );
    const readsUntracked = reachesWorld || tracked.length < targets.length || read.length === 0;
    footprints[node] = { targets, reachesWorld, cells: read, readsUntracked };
  }
  const escapedCells = [...escaped].flatMap((object) =>
    graph.objects[object].readOnly ? [] : (cellsIn.get(object) ?? []),
  );
  for (const { node, step, targets, reachesWorld } of steps) {
    if (step.kind === 'load') continue;
    // No load finds what a declaration leaves in a cell that is always written first.
    const isSpared = (cell: number): boolean => isDeclaration(step) && cells[cell].initial?.length === 0;
    const touched = ({ object, region }: ReachedPart): number[] =>
      (cellsIn.get(object) ?? []).filter((cell) => overlaps(region, cells[cell].region) && !isSpared(cell));
    const changed = isWrite(step) ? [...targets.flatMap(touched), ...(reachesWorld ? escapedCells : [])] : [];
    footprints[node] = { targets, reachesWorld, cells: changed, readsUntracked: false };
  }

  const footprintOf = (node: number): Footprint => footprints[node];
  const onStack = graph.nodes.flatMap(({ step }) => (step.kind === 'allocate' && !step.mayFail ? step.object : []));
  const freed = new Set([...pointsTo.pointeesOf(REGISTRY.freed), ...escaped, ...onStack]);
  return {
    cells,
    sharing,
    escaped,
    freed,
    footprintOf,
    changesUnseen: (object) => tracking.changesUnseen(object),
    pointeesOf: (expression) => [...pointsTo.targetsOf(expression).keys()],
    ...handlesOf(graph, pointsTo),
  };
}
