import { foldArithmetic, foldComparison } from '../../c/fold.js';
import type { ArithmeticOperator, ComparisonOperator } from '../../ir/expression.js';
import { maximumOf, minimumOf, type ScalarType, scalarType, typeText, wrap } from '../../ir/scalar.js';
import { ensure, union } from '../../support/collections.js';
import { LARGEST_CONSTANT } from '../limits.js';

/**
 * `value` is a definition in the function, and `local` the address of one of its locals. `outer` comes from a caller,
 * `inner` is on its way to one, and `returned` has come from a callee.
 */
export type LeafSpace = 'value' | 'local' | 'outer' | 'inner' | 'returned';

export type Operator = ArithmeticOperator | ComparisonOperator | 'convert' | 'difference';

/** A value that has no other description. Its name means something only inside one call of one function. */
export interface Leaf {
  readonly kind: 'leaf';
  readonly id: number;
  readonly type: ScalarType;
  readonly space: LeafSpace;
  readonly index: number;
}

export type Atom =
  | Leaf
  | ({ readonly id: number; readonly type: ScalarType } & (
      | { readonly kind: 'object'; readonly object: number }
      /** Fixed for a whole thread: a large number, or what tells the thread from the others that one loop starts. */
      | { readonly kind: 'fixed'; readonly name: string }
      | { readonly kind: 'operation'; readonly operator: Operator; readonly operands: readonly Term[] }
    ));

export interface Summand {
  readonly atom: Atom;
  readonly scale: number;
}

/** A linear form over atoms, modulo 2 to the 64th. Equal terms are one object, and denote equal values. */
export interface Term {
  readonly id: number;
  readonly constant: number;
  /** In the order of their atoms' ids. */
  readonly summands: readonly Summand[];
  readonly leaves: readonly Leaf[];
  /** The atoms that it takes to write it down. */
  readonly size: number;
  /** The terms that differ from this one only in their constant, by that constant. */
  readonly family: Map<number, Term>;
}

const WORD = scalarType('integer', 64, true);
const COMPARISONS: ReadonlySet<string> = new Set(['==', '!=', '<', '<=', '>', '>=']);

export function isComparison(operator: Operator): operator is ComparisonOperator {
  return COMPARISONS.has(operator);
}

export function constantOf(term: Term): number | undefined {
  return term.summands.length === 0 ? term.constant : undefined;
}

/** `a - b`, if that is a constant. */
export function distance(a: Term, b: Term): number | undefined {
  return a.family === b.family ? a.constant - b.constant : undefined;
}

/** The atom that `term` is a constant away from. */
export function baseOf({ summands }: Term): Atom | undefined {
  return summands.length === 1 && summands[0].scale === 1 ? summands[0].atom : undefined;
}

export function atomOf(term: Term): Atom | undefined {
  return term.constant === 0 ? baseOf(term) : undefined;
}

/** The one pointer that an address is computed from, and so the object that it lies in. */
export function rootOf({ summands }: Term): Atom | undefined {
  const pointers = summands.filter(({ atom }) => atom.type.kind === 'pointer');
  return pointers.length === 1 && pointers[0].scale === 1 ? pointers[0].atom : undefined;
}

export function scaleOf({ summands }: Term, atom: Atom): number {
  return summands.find((summand) => summand.atom === atom)?.scale ?? 0;
}

function isLarge(value: number): boolean {
  return Math.abs(value) > LARGEST_CONSTANT;
}

function fits(inner: ScalarType, outer: ScalarType): boolean {
  return outer.bits >= 64 || (minimumOf(inner) >= minimumOf(outer) && maximumOf(inner) <= maximumOf(outer));
}

/** Makes the terms of one program, for values of up to 64 bits. */
export class Terms {
  private readonly atoms = new Map<string, Atom>();
  private readonly families = new Map<string, Term>();
  private readonly sums = new Map<number, Map<number, Term>>();
  private readonly leafTables = new Map<string, Leaf[]>();
  private readonly ofAtom: Term[] = [];
  private atomCount = 0;
  private count = 0;
  readonly zero = this.sum([], 0);

  constructor(readonly pointerType: ScalarType) {}

  leaf(space: LeafSpace, index: number, type: ScalarType): Leaf {
    const table = ensure(this.leafTables, `${space}${typeText(type)}`, () => []);
    table[index] ??= { kind: 'leaf', id: this.atomCount++, type, space, index };
    return table[index];
  }

  object(object: number): Atom {
    return this.atom(`@${object}`, (id) => ({ kind: 'object', id, type: this.pointerType, object }));
  }

  fixed(name: string, type: ScalarType): Atom {
    return this.atom(`#${name}${typeText(type)}`, (id) => ({ kind: 'fixed', id, type, name }));
  }

  of(atom: Atom): Term {
    this.ofAtom[atom.id] ??= this.sum([{ atom, scale: 1 }], 0);
    return this.ofAtom[atom.id];
  }

  number(value: bigint): Term {
    const signed = BigInt.asIntN(64, value);
    const isSmall = Math.abs(Number(signed)) <= LARGEST_CONSTANT;
    return isSmall ? this.shift(this.zero, Number(signed)) : this.of(this.fixed(`${signed}`, WORD));
  }

  shift(term: Term, by: number): Term {
    if (by === 0) return term;
    const constant = term.constant + by;
    return ensure(term.family, constant, () => ({ ...term, id: this.count++, constant }));
  }

  /** `term` without its constant. */
  variable(term: Term): Term {
    return this.shift(term, -term.constant);
  }

  /** `a + b * scale`. */
  add(a: Term, b: Term, scale = 1): Term {
    const constant = a.constant + b.constant * scale;
    if (b.summands.length === 0 && !isLarge(constant)) return this.shift(a, b.constant * scale);
    if (a === this.zero && scale === 1) return b;
    return ensure(
      ensure(this.sums, scale, () => new Map()),
      a.id * 2 ** 26 + b.id,
      () => this.combine(a, b, scale),
    );
  }

  private combine(a: Term, b: Term, scale: number): Term {
    const constant = a.constant + b.constant * scale;
    const scales = new Map(a.summands.map((summand) => [summand.atom, summand.scale]));
    for (const summand of b.summands) scales.set(summand.atom, (scales.get(summand.atom) ?? 0) + summand.scale * scale);
    if (isLarge(constant) || [...scales.values()].some(isLarge))
      return this.opaque('+', WORD, [a, this.opaque('*', WORD, [b, this.number(BigInt(scale))])]);
    const summands = [...scales].flatMap(([atom, total]) => (total === 0 ? [] : [{ atom, scale: total }]));
    return this.sum(
      summands.sort((x, y) => x.atom.id - y.atom.id),
      constant,
    );
  }

  /** Arithmetic that does not wrap, or does so at 64 bits. */
  exact(operator: ArithmeticOperator, type: ScalarType, left: Term, right: Term): Term {
    if (operator === '+' || operator === '-') return this.add(left, right, operator === '+' ? 1 : -1);
    if (operator === '*' && right.summands.length === 0) return this.add(this.zero, left, right.constant);
    if (operator === '*' && left.summands.length === 0) return this.add(this.zero, right, left.constant);
    return this.operation(operator, type, [left, right]);
  }

  convert(operand: Term, from: ScalarType, to: ScalarType): Term {
    return fits(from, to) ? operand : this.operation('convert', to, [operand]);
  }

  /** `type` is that of the operands for a comparison, and that of the result otherwise. */
  operation(operator: Operator, type: ScalarType, operands: readonly Term[]): Term {
    if (operator === 'difference') return this.opaque(operator, type, operands);
    const [left, right] = operands;
    if (operator === 'convert') {
      if (left.summands.length === 0) return this.number(wrap(BigInt(left.constant), type));
      const atom = atomOf(left);
      return atom && atom.kind !== 'operation' && fits(atom.type, type) ? left : this.opaque(operator, type, operands);
    }
    if (left.summands.length + right.summands.length > 0) return this.opaque(operator, type, operands);
    const [a, b] = operands.map(({ constant }) => wrap(BigInt(constant), type));
    if (isComparison(operator)) return this.shift(this.zero, Number(foldComparison(operator, a, b)));
    const folded = foldArithmetic(
      operator,
      a,
      operator === '<<' || operator === '>>' ? BigInt(right.constant) : b,
      type,
    );
    return folded === undefined ? this.opaque(operator, type, operands) : this.number(folded);
  }

  /** Replaces each leaf for which `replacement` has a term. */
  substitute(term: Term, replacement: (leaf: Leaf) => Term | undefined): Term {
    if (!term.leaves.some((leaf) => replacement(leaf) !== undefined)) return term;
    const base = baseOf(term);
    if (base?.kind === 'leaf') return this.shift(replacement(base) as Term, term.constant);
    let result = this.shift(this.zero, term.constant);
    for (const { atom, scale } of term.summands) {
      const replaced =
        atom.kind === 'operation'
          ? this.operation(
              atom.operator,
              atom.type,
              atom.operands.map((operand) => this.substitute(operand, replacement)),
            )
          : ((atom.kind === 'leaf' ? replacement(atom) : undefined) ?? this.of(atom));
      result = this.add(result, replaced, scale);
    }
    return result;
  }

  private opaque(operator: Operator, type: ScalarType, operands: readonly Term[]): Term {
    const key = `${operator}${typeText(type)} ${operands.map(({ id }) => id)}`;
    return this.of(this.atom(key, (id) => ({ kind: 'operation', id, type, operator, operands })));
  }

  private atom(key: string, create: (id: number) => Atom): Atom {
    return ensure(this.atoms, key, () => create(this.atomCount++));
  }

  private sum(summands: readonly Summand[], constant: number): Term {
    const first = ensure(this.families, summands.map(({ atom, scale }) => `${atom.id}*${scale}`).join(), () => {
      let [leaves, size]: [readonly Leaf[], number] = [[], summands.length];
      for (const { atom } of summands) {
        if (atom.kind === 'leaf') leaves = union(leaves, [atom]);
        for (const operand of atom.kind === 'operation' ? atom.operands : []) {
          leaves = union(leaves, operand.leaves);
          size += operand.size;
        }
      }
      const term: Term = { id: this.count++, constant: 0, summands, leaves, size, family: new Map() };
      term.family.set(0, term);
      return term;
    });
    return this.shift(first, constant);
  }
}
