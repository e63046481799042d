import type { CompilerTarget } from '../../target.js';
import { alignmentOf, type CType, type IntegerType, type OpaqueType, type PointerType, sizeOf, VOID } from './types.js';

const RANKS: readonly IntegerType['name'][] = [
  '_Bool',
  '_BitInt',
  'char',
  'byte',
  'short',
  'int',
  'long',
  'long long',
  '__int128',
];

/** The types that the language and the compiler provide on one target, and the conversions between them. */
export class BasicTypes {
  readonly boolean: IntegerType;
  readonly char: IntegerType;
  readonly int: IntegerType;
  readonly size: IntegerType;
  readonly difference: IntegerType;
  readonly wideCharacter: IntegerType;
  readonly double: OpaqueType;
  readonly voidPointer: PointerType;
  readonly vaList: CType;
  /** The typedef names that no header has to declare. */
  readonly predeclared: ReadonlyMap<string, CType>;
  private readonly integers = new Map<string, IntegerType>();

  constructor(private readonly target: CompilerTarget) {
    this.boolean = this.integer('_Bool', false);
    this.char = this.integer('char', target.signedChar);
    this.int = this.integer('int', true);
    this.size = this.integerFromKeywords(target.sizeType.split(' '));
    this.difference = this.integerFromKeywords(target.differenceType.split(' '));
    this.wideCharacter = this.integerFromKeywords(target.wideCharacterType.split(' '));
    this.double = this.real('double');
    this.voidPointer = this.pointerTo(VOID);
    this.vaList = this.vaListType();
    const reals =
      '_Float16 __fp16 __bf16 _Float32 _Float32x _Float64 _Float64x _Float128 __float128 __float80 _Decimal32 _Decimal64 _Decimal128';
    this.predeclared = new Map([
      ...reals.split(' ').map((name) => [name, this.real(name)] as const),
      ['__int128_t', this.integer('__int128', true)],
      ['__uint128_t', this.integer('__int128', false)],
      ['__builtin_va_list', this.vaList],
      ['__builtin_sysv_va_list', this.vaList],
      ['__builtin_ms_va_list', this.pointerTo(this.char)],
    ]);
  }

  integer(name: Exclude<IntegerType['name'], '_BitInt'>, signed: boolean): IntegerType {
    const key = signed ? name : `unsigned ${name}`;
    let type = this.integers.get(key);
    if (type === undefined) {
      const { intBytes, longBytes, scalarAlignment } = this.target;
      const bytes = {
        _Bool: 1,
        char: 1,
        byte: 1,
        short: 2,
        int: intBytes,
        long: longBytes,
        'long long': 8,
        __int128: 16,
      }[name];
      type = { kind: 'integer', name, signed, bits: bytes * 8, bytes, alignment: Math.min(bytes, scalarAlignment) };
      this.integers.set(key, type);
    }
    return type;
  }

  integerOfSize(bytes: number, signed: boolean): IntegerType {
    const names = ['int', 'byte', 'short', 'long', 'long long', '__int128'] as const;
    const standard = names.map((name) => this.integer(name, signed)).find((type) => type.bytes === bytes);
    return standard ?? { kind: 'integer', name: '_BitInt', signed, bits: bytes * 8, bytes, alignment: 1 };
  }

  bitInteger(bits: number, signed: boolean): IntegerType {
    const bytes = bits > 64 ? Math.ceil(bits / 64) * 8 : 2 ** Math.max(0, Math.ceil(Math.log2(bits / 8)));
    return {
      kind: 'integer',
      name: '_BitInt',
      signed,
      bits,
      bytes,
      alignment: Math.min(bytes, 8, this.target.scalarAlignment),
    };
  }

  integerFromKeywords(keywords: readonly string[]): IntegerType {
    const signed = !keywords.includes('unsigned');
    if (keywords.includes('char'))
      return signed && !keywords.includes('signed') ? this.char : this.integer('byte', signed);
    if (keywords.indexOf('long') !== keywords.lastIndexOf('long')) return this.integer('long long', signed);
    return this.integer(
      (['short', 'long', '__int128'] as const).find((name) => keywords.includes(name)) ?? 'int',
      signed,
    );
  }

  real(name: string): OpaqueType {
    const { longDoubleBytes, scalarAlignment } = this.target;
    const wide = {
      float: 4,
      double: 8,
      _Float32x: 8,
      'long double': longDoubleBytes,
      _Float64x: longDoubleBytes,
      __float80: longDoubleBytes,
    };
    const bytes = (wide as Record<string, number>)[name] ?? Number(/\d+/.exec(name)) / 8;
    const alignment = name.endsWith('128') || name.startsWith('_Decimal') ? bytes : Math.min(bytes, scalarAlignment);
    return { kind: 'opaque', shape: 'real', name, bytes, alignment };
  }

  complex(element: IntegerType | OpaqueType): OpaqueType {
    return {
      kind: 'opaque',
      shape: 'complex',
      name: `complex ${element.name}`,
      element,
      bytes: 2 * element.bytes,
      alignment: element.alignment,
    };
  }

  vector(element: IntegerType | OpaqueType, bytes: number): OpaqueType {
    return {
      kind: 'opaque',
      shape: 'vector',
      name: `vector of ${bytes / element.bytes} ${element.name}`,
      element,
      bytes,
      alignment: bytes,
    };
  }

  pointerTo(target: CType): PointerType {
    return { kind: 'pointer', target, bytes: this.target.pointerBytes, alignment: this.target.pointerBytes };
  }

  /** What `__alignof__` gives, which on 32-bit x86 is more than a struct grants to 8-byte scalars. */
  preferredAlignment(type: CType): number {
    if (type.aligned !== undefined) return type.aligned;
    if (type.kind === 'array') return this.preferredAlignment(type.element);
    if (type.kind === 'opaque' && type.shape === 'complex' && type.element)
      return this.preferredAlignment(type.element);
    return type.kind !== 'record' && sizeOf(type) === 8 ? 8 : alignmentOf(type);
  }

  /** The integer promotions. gcc computes with a bit-field wider than `int` in the field's own width; clang does not. */
  promote(type: IntegerType): IntegerType {
    const { name, bits, signed } = type;
    if (name === '_BitInt') return this.bitInteger(bits, signed);
    if (bits < this.int.bits) return this.int;
    const narrowed = bits < type.bytes * 8;
    if (narrowed && bits === this.int.bits) return this.integer('int', signed);
    const declared = this.integer(name, signed);
    return narrowed && !this.target.clang ? { ...declared, bits } : declared;
  }

  /** The usual arithmetic conversions of two integers. */
  common(left: IntegerType, right: IntegerType): IntegerType {
    const [a, b] = [this.promote(left), this.promote(right)];
    if (a.bits !== b.bits) return a.bits > b.bits ? a : b;
    const higher = RANKS.indexOf(a.name) >= RANKS.indexOf(b.name) ? a : b;
    return a.signed === b.signed ? higher : { ...higher, signed: false };
  }

  /** Whatever its shape, a `va_list` starts with a pointer to the next argument. */
  private vaListType(): CType {
    const { shape, bytes } = this.target.vaList;
    if (shape === 'pointer') return this.pointerTo(this.char);
    const { alignment } = this.voidPointer;
    const members = [{ name: 'next', type: this.voidPointer, offset: 0, bit: 0, bitField: false, alignment }];
    const record: CType = {
      kind: 'record',
      definition: { union: false, transparent: false, layout: { members, bytes, alignment } },
    };
    return shape === 'array' ? { kind: 'array', element: record, length: 1 } : record;
  }
}
