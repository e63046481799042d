import { append, ensure } from '../../support/collections.js';
import { type Graph, isDeclaration, type MemoryObject, type Step } from '../graph.js';
import { MAX_WORLD_WRITES } from '../limits.js';
import type { GraphPointsTo } from '../pointers/points-to.js';
import { writtenBeforeUse } from './fresh-blocks.js';
import { isWrittenBeforeUse } from './fresh-locals.js';
import type { Reach, ReachedPart } from './reach.js';
import { type AccessPattern, encloses, keyOfRegion } from './region.js';
import type { Sharing } from './sharing.js';

interface Accessor extends Reach {
  readonly node: number;
  readonly step: Step;
}

const WITHOUT_CONTENTS: ReadonlySet<MemoryObject['kind']> = new Set(['registry', 'external', 'function', 'thread']);

/** Decides which memory gets cells. The rest holds any value at each load. */
export class Tracking {
  private readonly lent: ReadonlySet<number>;
  private readonly tracksEscaped: boolean;
  private readonly hasRelaxedAccess: boolean;
  private readonly setsJumps: boolean;
  private readonly declarations = new Map<number, number[]>();
  private readonly writtenLocals = new Map<string, boolean>();
  private readonly writtenFirst = new Map<number, AccessPattern[]>();

  constructor(
    private readonly graph: Graph,
    private readonly pointsTo: GraphPointsTo,
    private readonly sharing: readonly Sharing[],
    accesses: readonly Accessor[],
  ) {
    const worldWrites = accesses.filter(
      ({ step, reachesWorld }) => reachesWorld && (step.kind === 'store' || step.kind === 'clobber'),
    );
    const read = accesses.flatMap(({ step, targets }) => (step.kind === 'load' ? targets : []));
    const escapedCells = new Set(
      read.flatMap(({ object, region }) => (pointsTo.escaped.has(object) ? `${object} ${region.low}` : [])),
    );
    this.tracksEscaped = !graph.isLibrary && worldWrites.length * escapedCells.size <= MAX_WORLD_WRITES;
    for (const { node, step, targets } of accesses)
      if (isDeclaration(step)) for (const { object } of targets) append(this.declarations, object, node);
    this.setsJumps = graph.nodes.some(({ step, source }) => step.kind === 'catch' && source !== undefined);
    this.lent = pointsTo.lentObjects();
    this.hasRelaxedAccess = accesses.some(({ step }) => 'access' in step && step.access.order === 'relaxed');
  }

  changesUnseen(object: number): boolean {
    const { kind, readOnly } = this.graph.objects[object];
    return WITHOUT_CONTENTS.has(kind) || (!readOnly && this.lent.has(object));
  }

  isTracked(target: ReachedPart): boolean {
    const { object } = target;
    const { readOnly, initial } = this.graph.objects[object];
    if (this.changesUnseen(object)) return false;
    if (readOnly) return true;
    if (!this.tracksEscaped && this.pointsTo.escaped.has(object)) return false;
    // A summary that starts with any value keeps it.
    return this.sharing[object].single || initial !== undefined || this.isAlwaysWritten(target);
  }

  /** Whether a place in a heap block or a local is written before anything can read it. */
  isAlwaysWritten({ object, region }: ReachedPart): boolean {
    const { kind, owner, initial } = this.graph.objects[object];
    if (owner === undefined || initial || this.hasRelaxedAccess) return false;
    // The first write replaces what one location holds anyway, but a `setjmp` is also resumed from before that write.
    if (this.sharing[object].single && !(kind === 'local' && this.setsJumps)) return false;
    if (kind === 'local') {
      return ensure(this.writtenLocals, `${object} ${keyOfRegion(region)}`, () =>
        isWrittenBeforeUse(this.graph, object, region, this.declarations.get(object) ?? [], this.setsJumps),
      );
    }
    return ensure(this.writtenFirst, object, () => writtenBeforeUse(this.graph, owner)).some((written) =>
      encloses(written, region),
    );
  }
}
