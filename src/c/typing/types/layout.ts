import type { CompilerTarget } from '../../target.js';
import { alignmentOf, type CType, type RecordLayout, type RecordMember, sizeOf } from './types.js';

/** What attributes ask of a member, or of a whole struct. */
export interface Packing {
  readonly packed: boolean;
  readonly aligned: number | undefined;
}

export interface Field extends Packing {
  readonly name: string;
  readonly type: CType;
  /** Of a bit-field. */
  readonly width: number | undefined;
}

export interface RecordShape extends Packing {
  readonly union: boolean;
  /** From `#pragma pack`. */
  readonly pack: number | undefined;
  readonly microsoft: boolean;
}

function roundUp(value: number, multiple: number): number {
  return Math.ceil(value / multiple) * multiple;
}

function fieldAlignment(field: Field, shape: RecordShape): number {
  const natural = field.packed || shape.packed ? 1 : alignmentOf(field.type);
  return Math.min(Math.max(natural, field.aligned ?? 1), shape.pack ?? Number.POSITIVE_INFINITY);
}

/** Where a field goes, in bits, and the alignment that it demands of the whole. */
interface Slot {
  readonly start: number;
  readonly end: number;
  readonly alignment: number;
}

/** System V: a bit-field takes the next free bits, unless it would then span more alignment units than its type does. */
function placeBitField(field: Field, width: number, free: number, shape: RecordShape, target: CompilerTarget): Slot {
  const unit = alignmentOf(field.type) * 8;
  const counts = field.name !== '' || target.unnamedBitFieldsAlign;
  if (width === 0) {
    const start = roundUp(free, Math.max(Math.min(unit, (target.pack ?? unit) * 8), (field.aligned ?? 1) * 8));
    return { start, end: start, alignment: counts ? unit / 8 : 1 };
  }
  const { aligned } = field;
  const size = (sizeOf(field.type) ?? 0) * 8;
  const tight = field.packed || shape.packed || shape.pack !== undefined;
  const straddles = (from: number, step: number): boolean =>
    !tight && Math.ceil(((from % step) + width) / step) > size / step;
  let start: number;
  if (target.clang) {
    // clang tests the fit before it applies `aligned`, and ignores an `aligned` that #pragma pack forbids.
    const step = Math.max(unit, (aligned ?? 1) * 8);
    const applies = aligned !== undefined && aligned <= (shape.pack ?? aligned);
    start = roundUp(free, straddles(free, step) ? step : applies ? aligned * 8 : 1);
  } else {
    start = aligned === undefined ? free : roundUp(free, Math.min(aligned, shape.pack ?? aligned) * 8);
    if (straddles(start, unit)) start = roundUp(start, unit);
  }
  // Under #pragma pack, the pragma alone caps what a bit-field's type demands.
  const alignment =
    shape.pack === undefined
      ? fieldAlignment(field, shape)
      : fieldAlignment({ ...field, packed: false }, { ...shape, packed: false });
  return { start, end: start + width, alignment: counts ? alignment : 1 };
}

/** Microsoft: bit-fields share a unit only while their types have one size, and a unit is used up whole. */
class MicrosoftUnits {
  private unit: { readonly bits: number; free: number; readonly end: number } | undefined;

  close(): void {
    this.unit = undefined;
  }

  place(field: Field, width: number, free: number, shape: RecordShape): Slot {
    const bits = (sizeOf(field.type) ?? 0) * 8;
    const alignment = fieldAlignment(field, shape);
    if (width === 0) {
      const applied = this.unit === undefined ? 1 : alignment;
      this.close();
      return { start: free, end: roundUp(free, applied * 8), alignment: applied };
    }
    if (this.unit === undefined || shape.union || this.unit.bits !== bits || this.unit.free + width > this.unit.end) {
      const start = roundUp(free, alignment * 8);
      this.unit = { bits, free: start, end: start + bits };
    }
    this.unit.free += width;
    return { start: this.unit.free - width, end: this.unit.end, alignment };
  }
}

/** gcc treats such an 8-byte union as one integer, which 32-bit x86 aligns to 4 although a member is atomic. */
function isAtomicWord(fields: readonly Field[], shape: RecordShape): boolean {
  const fitsRegister = ({ type, aligned = 0 }: Field): boolean =>
    aligned < alignmentOf(type) && [0, 1, 2, 4, 8].includes(sizeOf(type) ?? 0);
  return (
    shape.union && shape.aligned === undefined && fields.some(({ type }) => type.atomic) && fields.every(fitsRegister)
  );
}

interface ByteRange {
  readonly start: number;
  end: number;
}

function withLocation(member: RecordMember, { start, end }: ByteRange): RecordMember {
  return { ...member, location: { offset: start - member.offset, bytes: end - start } };
}

/** Lays out a struct or union as the compiler does. */
export function layOut(fields: readonly Field[], shape: RecordShape, target: CompilerTarget): RecordLayout {
  const members: RecordMember[] = [];
  const units = new MicrosoftUnits();
  const runs: ByteRange[] = [];
  let run: ByteRange | undefined;
  let used = 0;
  let alignment = shape.aligned ?? 1;
  for (const field of fields) {
    const { name, width } = field;
    const free = shape.union ? 0 : used;
    let slot: Slot;
    if (width === undefined) {
      const own = fieldAlignment(field, shape);
      const start = roundUp(free, own * 8);
      slot = { start, end: start + (sizeOf(field.type) ?? 0) * 8, alignment: own };
      units.close();
    } else
      slot = shape.microsoft
        ? units.place(field, width, free, shape)
        : placeBitField(field, width, free, shape, target);
    used = Math.max(used, slot.end);
    alignment = Math.max(alignment, slot.alignment);
    if (!width || shape.union) run = undefined;
    else {
      run ??= { start: Math.floor(slot.start / 8), end: 0 };
      run.end = Math.ceil((slot.start + width) / 8);
    }
    if (width !== undefined && name === '') continue;
    if (run) runs[members.length] = run;
    const type = width !== undefined && field.type.kind === 'integer' ? { ...field.type, bits: width } : field.type;
    members.push({
      name,
      type,
      offset: Math.floor(slot.start / 8),
      bit: slot.start % 8,
      bitField: width !== undefined,
      alignment: slot.alignment,
    });
  }
  const bytes = roundUp(used, alignment * 8) / 8;
  const likeInteger = !target.clang && bytes === 8 && isAtomicWord(fields, shape);
  return {
    members: members.map((member, index) => (runs[index] ? withLocation(member, runs[index]) : member)),
    bytes,
    alignment: likeInteger ? Math.min(alignment, target.scalarAlignment) : alignment,
  };
}
