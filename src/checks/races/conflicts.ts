import { OBJECTS } from '../../summaries/local/summary.js';
import { distance } from '../../summaries/local/terms.js';
import type { PointsTo } from '../../summaries/pointers/points-to.js';
import { type Piece, spanKey, spansOverlap } from '../../summaries/pointers/regions.js';
import { append, ensure } from '../../support/collections.js';
import type { Touch } from './touches.js';

/** The touches of one span of one object. */
interface Bucket {
  readonly piece: Piece;
  readonly readers: Touch[];
  readonly writers: Touch[];
  neighbours?: readonly Bucket[];
}

/** Two touches, with the pieces in which they may meet. */
export interface Conflict {
  readonly own: Touch;
  readonly rival: Touch;
  readonly piece: Piece;
  readonly rivalPiece: Piece;
}

/** Whether the two lie in different rounds' shares, if they are made for different rounds. */
export function haveSeparateShares({ share: a }: Touch, { share: b }: Touch): boolean {
  const apart = a && b && a.thread === b.thread && a.stride === b.stride ? distance(b.base, a.base) : undefined;
  return (
    a !== undefined &&
    b !== undefined &&
    apart !== undefined &&
    Math.max(a.bytes, apart + b.bytes) - Math.min(0, apart) <= a.stride
  );
}

/** Finds the touches that may meet one another in memory. */
export class Conflicts {
  private readonly buckets = new Map<Piece, Bucket>();
  private readonly ofObject = new Map<number, Bucket[]>();

  constructor(
    private readonly pointsTo: PointsTo,
    touches: readonly Touch[],
  ) {
    const { shared, objects } = pointsTo;
    const bySpan = new Map<string, Bucket>();
    for (const touch of touches) {
      for (const piece of touch.region.pieces) {
        if (!shared.has(piece.object) || objects[piece.object].isReadOnly) continue;
        const bucket = ensure(this.buckets, piece, () =>
          ensure(bySpan, `${piece.object} ${spanKey(piece)}`, () => {
            const created = { piece, readers: [], writers: [] };
            append(this.ofObject, piece.object, created);
            return created;
          }),
        );
        (touch.writes ? bucket.writers : bucket.readers).push(touch);
      }
    }
  }

  /** The first conflict of `own` that `counts`. Reads are its rivals only if it writes and `withReads`. */
  find(own: Touch, withReads: boolean, counts: (conflict: Conflict) => boolean): Conflict | undefined {
    for (const piece of own.region.pieces) {
      const bucket = this.buckets.get(piece);
      for (const other of bucket ? this.neighboursOf(bucket) : []) {
        for (const rivals of own.writes && withReads ? [other.writers, other.readers] : [other.writers]) {
          for (const rival of rivals) {
            const conflict = { own, rival, piece, rivalPiece: other.piece };
            if (counts(conflict)) return conflict;
          }
        }
      }
    }
    return undefined;
  }

  private neighboursOf(bucket: Bucket): readonly Bucket[] {
    const { object } = bucket.piece;
    const { escaped } = this.pointsTo.constraints.solver;
    const bucketsOf = (one: number): Bucket[] => this.ofObject.get(one) ?? [];
    bucket.neighbours ??=
      object === OBJECTS.escaped
        ? [...escaped].flatMap(bucketsOf)
        : [
            ...bucketsOf(object).filter(({ piece }) => spansOverlap(piece, bucket.piece)),
            ...(escaped.has(object) ? bucketsOf(OBJECTS.escaped) : []),
          ];
    return bucket.neighbours;
  }
}
