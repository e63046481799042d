import {
  ANYWHERE,
  castToStruct,
  enterArray,
  gcd,
  modulo,
  moveByConstant,
  moveByIndex,
  type Offsets,
} from '../../program/pointers/offsets.js';
import { ensure } from '../../support/collections.js';
import { FIRST_SYMBOL, OBJECTS, type Pointer, type PointerMove } from '../local/summary.js';

export interface Target {
  readonly object: number;
  readonly offsets: Offsets;
}

/** Where a pointer may point. Equal sets are one object. */
export interface Targets {
  readonly id: number;
  /** In the order of their objects, each of which occurs once. */
  readonly all: readonly Target[];
}

/** A number of bytes, or up to the end of the array (`string`) or of the object (`rest`), or the whole object. */
export type Size = number | 'string' | 'rest' | 'whole';

/** `bytes` bytes that start at an offset from `low` to `high`, which equals `residue` modulo `stride`. */
export interface Span {
  readonly low: number;
  readonly high: number;
  readonly stride: number;
  readonly residue: number;
  readonly bytes: number;
}

export interface Piece extends Span {
  readonly object: number;
}

/** The memory that an access may touch. Equal regions are one object. */
export interface Region {
  readonly id: number;
  readonly pieces: readonly Piece[];
  /** It may be any object that has escaped. */
  readonly isUnknown: boolean;
  readonly hasEscaped: boolean;
}

function moveOnce(offsets: Offsets, move: PointerMove): Offsets {
  switch (move.kind) {
    case 'constant':
      return moveByConstant(offsets, move.bytes);
    case 'index':
      return moveByIndex(offsets, move.scale);
    case 'subscript':
      return { ...moveByIndex(offsets, move.scale), low: offsets.low };
    case 'array':
      return enterArray(offsets, move.bytes);
    case 'cast':
      return castToStruct(offsets, move.bytes);
    case 'anywhere':
      return ANYWHERE;
  }
}

export function moveAlong(object: number, offsets: Offsets, path: readonly PointerMove[]): Offsets {
  return object < FIRST_SYMBOL ? ANYWHERE : path.reduce(moveOnce, offsets);
}

/** `mayOverrun` is for the library's functions, whose size may take them out of the array that they start in. */
export function spanOf({ low, high, stride, residue, ceiling }: Offsets, size: Size, mayOverrun: boolean): Span {
  if (typeof size === 'number') {
    const last = ceiling - (mayOverrun ? 1 : size);
    return { low, high: stride > 0 && low <= last ? Math.min(high, last) : high, stride, residue, bytes: size };
  }
  const end = size === 'string' ? Math.max(low, ceiling - 1) : Infinity;
  return { low: size === 'whole' ? -Infinity : low, high: end, stride: 1, residue: 0, bytes: 1 };
}

export function spanKey({ low, high, stride, residue, bytes }: Span): string {
  return stride === 0 ? `${low} ${bytes}` : `${low} ${high} ${stride} ${modulo(residue, stride)} ${bytes}`;
}

export function spansOverlap(a: Span, b: Span): boolean {
  if (a.low >= b.high + b.bytes || b.low >= a.high + a.bytes) return false;
  const period = gcd(a.stride, b.stride);
  if (period === 0) return true;
  const gap = modulo(b.residue - a.residue, period);
  return gap < a.bytes || period - gap < b.bytes;
}

export function overlap(a: Region, b: Region): boolean {
  if ((a.isUnknown && b.hasEscaped) || (b.isUnknown && a.hasEscaped)) return true;
  for (let i = 0, j = 0; i < a.pieces.length && j < b.pieces.length; ) {
    const x = a.pieces[i];
    const y = b.pieces[j];
    if (x.object === y.object && spansOverlap(x, y)) return true;
    if (x.object <= y.object) i++;
    else j++;
  }
  return false;
}

/** Makes the sets of targets and the regions of one program, once its escaped objects are known. */
export class Regions {
  private readonly targetSets = new Map<string, Targets>();
  private readonly derived = new Map<Targets, Map<string, Targets>>();
  private readonly regions = new Map<string, Region>();
  private readonly sized = [false, true].map(() => new Map<Targets, Map<Size, Region>>());
  readonly nowhere: Targets;
  readonly anywhere: Targets;

  constructor(private readonly escaped: ReadonlySet<number>) {
    this.nowhere = this.targets([]);
    this.anywhere = this.targets([{ object: OBJECTS.escaped, offsets: ANYWHERE }]);
  }

  targets(given: readonly Target[]): Targets {
    const isUnknown = given.some(({ object }) => object === OBJECTS.escaped);
    const all = given
      .filter(({ object }) => !isUnknown || object === OBJECTS.escaped || !this.escaped.has(object))
      .sort((a, b) => a.object - b.object);
    const key = all
      .map(({ object, offsets: o }) => `${object} ${o.low} ${o.high} ${o.stride} ${o.residue} ${o.floor} ${o.ceiling}`)
      .join();
    return ensure(this.targetSets, key, () => ({ id: this.targetSets.size, all }));
  }

  moved(from: Targets, { path, pathKey }: Pointer): Targets {
    if (path.length === 0 || from === this.anywhere || from === this.nowhere) return from;
    return ensure(
      ensure(this.derived, from, () => new Map()),
      pathKey,
      () =>
        this.targets(from.all.map(({ object, offsets }) => ({ object, offsets: moveAlong(object, offsets, path) }))),
    );
  }

  region(targets: Targets, size: Size, mayOverrun = false): Region {
    return ensure(
      ensure(this.sized[Number(mayOverrun)], targets, () => new Map()),
      size,
      () => {
        const pieces = targets.all
          .filter(({ object }) => object !== OBJECTS.constants)
          .map(({ object, offsets }) => ({ object, ...spanOf(offsets, size, mayOverrun) }));
        return ensure(this.regions, pieces.map((piece) => `${piece.object} ${spanKey(piece)}`).join(), () => ({
          id: this.regions.size,
          pieces,
          isUnknown: pieces[0]?.object === OBJECTS.escaped,
          hasEscaped: pieces.some(({ object }) => this.escaped.has(object)),
        }));
      },
    );
  }
}
