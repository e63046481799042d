import { ensure } from '../ir/collections.js';
import { writtenBeforeUse } from './fresh-blocks.js';
import type { Graph, MemoryObject, Step } from './graph.js';
import type { PointsTo } from './points-to.js';
import { encloses, type Region } from './region.js';
import type { Sharing } from './sharing.js';

interface Place {
  readonly object: number;
  readonly region: Region;
}

interface Access {
  readonly step: Step;
  readonly targets: readonly Place[];
  readonly reachesWorld: boolean;
}

/** Above this many pairs of an escaped cell and a write through an unknown pointer, escaped objects hold any value. */
const MAX_WORLD_WRITES = 100_000;

const WITHOUT_CONTENTS: ReadonlySet<MemoryObject['kind']> = new Set(['registry', 'external', 'function', 'thread']);

/** Decides which memory gets cells. The rest holds any value at each load. */
export class Tracking {
  private readonly lent: ReadonlySet<number>;
  private readonly tracksEscaped: boolean;
  private readonly hasRelaxedAccess: boolean;
  private readonly writtenFirst = new Map<number, Region[]>();

  constructor(
    private readonly graph: Graph,
    private readonly pointsTo: PointsTo,
    private readonly sharing: readonly Sharing[],
    accesses: readonly Access[],
  ) {
    const worldWrites = accesses.filter(
      ({ step, reachesWorld }) => reachesWorld && (step.kind === 'store' || step.kind === 'clobber'),
    );
    const read = accesses.flatMap(({ step, targets }) => (step.kind === 'load' ? targets : []));
    const escapedCells = new Set(
      read.flatMap(({ object, region }) => (pointsTo.escaped.has(object) ? `${object} ${region.low}` : [])),
    );
    this.tracksEscaped = !graph.isLibrary && worldWrites.length * escapedCells.size <= MAX_WORLD_WRITES;
    this.lent = pointsTo.lentObjects();
    this.hasRelaxedAccess = accesses.some(({ step }) => 'access' in step && step.access.order === 'relaxed');
  }

  isTracked(place: Place): boolean {
    const { object } = place;
    const { kind, readOnly, initial } = this.graph.objects[object];
    if (WITHOUT_CONTENTS.has(kind)) return false;
    if (readOnly) return true;
    if (this.lent.has(object) || (!this.tracksEscaped && this.pointsTo.escaped.has(object))) return false;
    // A summary that starts with any value keeps it.
    return this.sharing[object].single || initial !== undefined || this.isAlwaysWritten(place);
  }

  /** Whether a place in one of many heap blocks is written before anything can read it. */
  isAlwaysWritten({ object, region }: Place): boolean {
    const { kind, owner, initial } = this.graph.objects[object];
    if (kind !== 'heap' || owner === undefined || initial || this.sharing[object].single || this.hasRelaxedAccess)
      return false;
    return ensure(this.writtenFirst, object, () => writtenBeforeUse(this.graph, owner)).some((written) =>
      encloses(written, region),
    );
  }
}
