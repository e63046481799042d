import { collect } from '../support/collections.js';
import { MAX_EQUATIONS } from './limits.js';

interface Entry {
  readonly variable: number;
  readonly factor: bigint;
}

/** The sum of its entries, by descending variable, with no factor zero. The first entry is its pivot. */
export type Row = readonly Entry[];

/** Karr's affine equalities: rows that are zero, in reduced echelon form, so a pivot occurs in its own row only. */
export type AffineSystem = readonly Row[];

export const NO_EQUATIONS: AffineSystem = [];

/** The variable of a row's constant. It is always 1. */
export const UNIT = -1;

/** Names the new value in an assignment. Being the greatest variable, it is a pivot until it is renamed. */
const NEW_VALUE = 2 ** 31;

export function rowOf(entries: readonly Entry[]): Row {
  return entries.filter(({ factor }) => factor !== 0n).sort((a, b) => b.variable - a.variable);
}

export function factorIn(row: Row, variable: number): bigint {
  for (const entry of row) if (entry.variable === variable) return entry.factor;
  return 0n;
}

/** `timesA * a + timesB * b`. */
function combine(a: Row, timesA: bigint, b: Row, timesB: bigint): Row {
  const sum: Entry[] = [];
  for (let i = 0, j = 0; i < a.length || j < b.length; ) {
    const variable = Math.max(a[i]?.variable ?? -Infinity, b[j]?.variable ?? -Infinity);
    const first = a[i]?.variable === variable ? timesA * a[i++].factor : 0n;
    const factor = first + (b[j]?.variable === variable ? timesB * b[j++].factor : 0n);
    if (factor !== 0n) sum.push({ variable, factor });
  }
  return sum;
}

function commonDivisor(a: bigint, b: bigint): bigint {
  return b === 0n ? (a < 0n ? -a : a) : commonDivisor(b, a % b);
}

function inLowestTerms(row: Row): Row {
  const divisor = row.reduce((common, { factor }) => commonDivisor(common, factor), 0n);
  return divisor <= 1n ? row : row.map(({ variable, factor }) => ({ variable, factor: factor / divisor }));
}

/** A row that equals `times` times some other, where `times` is positive. */
export interface Multiple {
  readonly row: Row;
  readonly times: bigint;
}

/** `multiple`, with `variable` replaced by what `equation` says that it is. */
export function substitute(multiple: Multiple, variable: number, equation: Row): Multiple {
  const own = factorIn(multiple.row, variable);
  if (own === 0n) return multiple;
  const other = factorIn(equation, variable);
  const divisor = (other < 0n ? -1n : 1n) * commonDivisor(own, other);
  return {
    row: combine(multiple.row, other / divisor, equation, -own / divisor),
    times: (multiple.times * other) / divisor,
  };
}

/** `row` in terms of the variables that `system` leaves free. */
export function normalForm(system: AffineSystem, row: Row): Multiple {
  let multiple: Multiple = { row, times: 1n };
  for (const equation of system) multiple = substitute(multiple, equation[0].variable, equation);
  return multiple;
}

function eliminated(system: AffineSystem, variable: number, equation: Row): Row[] {
  return system.map((row) =>
    factorIn(row, variable) === 0n ? row : inLowestTerms(substitute({ row, times: 1n }, variable, equation).row),
  );
}

/** Adds that `row` is zero. Undefined if it cannot be. */
export function withEquation(system: AffineSystem, row: Row): AffineSystem | undefined {
  const equation = inLowestTerms(normalForm(system, row).row);
  if (equation.length === 0) return system;
  const [{ variable }] = equation;
  return variable === UNIT ? undefined : [...eliminated(system, variable, equation), equation];
}

/** What `system` says of the variables to `keep`. */
export function projectEquations(system: AffineSystem, keep: (variable: number) => boolean): AffineSystem {
  let result = system;
  for (const row of system) {
    for (const { variable } of row) if (variable !== UNIT && !keep(variable)) result = without(result, variable);
  }
  return result;
}

/** The row with the least pivot is the one to give up: it brings only lesser variables into the others. */
function without(system: AffineSystem, variable: number): AffineSystem {
  let least: Row | undefined;
  for (const row of system) {
    if (factorIn(row, variable) !== 0n && (!least || row[0].variable < least[0].variable)) least = row;
  }
  return least ? eliminated(system.toSpliced(system.indexOf(least), 1), variable, least) : system;
}

/** After `variable` is set to `value`, or to anything if there is none. */
export function assignInEquations(system: AffineSystem, variable: number, value: Row | undefined): AffineSystem {
  if (!value || system.length >= MAX_EQUATIONS) return without(system, variable);
  const equals = (name: number, row: Row): Row => combine([{ variable: name, factor: 1n }], 1n, row, -1n);
  const named = without(withEquation(system, equals(NEW_VALUE, value)) ?? system, variable);
  const renamed = withEquation(named, equals(NEW_VALUE, [{ variable, factor: 1n }])) ?? named;
  return without(renamed, NEW_VALUE);
}

export function impliesEquations(stronger: AffineSystem, weaker: AffineSystem): boolean {
  return stronger === weaker || weaker.every((row) => normalForm(stronger, row).row.length === 0);
}

/** The affine hull: the combinations of the rows of `a` of which `b` leaves nothing, found by Gaussian elimination. */
export function joinEquations(a: AffineSystem, b: AffineSystem): AffineSystem {
  const pivots = new Map<number, { readonly residue: Row; readonly equation: Row }>();
  const common = collect(a, (row) => {
    const normal = normalForm(b, row);
    let [residue, equation] = [normal.row, combine(row, normal.times, [], 0n)];
    while (residue.length > 0) {
      const [{ variable, factor }] = residue;
      const earlier = pivots.get(variable);
      if (!earlier) {
        pivots.set(variable, { residue, equation });
        return undefined;
      }
      const times = earlier.residue[0].factor;
      equation = combine(equation, times, earlier.equation, -factor);
      residue = combine(residue, times, earlier.residue, -factor);
    }
    return equation;
  });
  return common.reduce((system, row) => withEquation(system, row) ?? system, NO_EQUATIONS);
}

export function variablesOf(system: AffineSystem): number[] {
  return system.flatMap((row) => collect(row, ({ variable }) => (variable === UNIT ? undefined : variable)));
}
