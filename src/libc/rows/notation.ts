import type { Extent, LibraryFunction, Range } from '../row.js';

/** A key holds the names that share a row, with white space between them. */
export type Rows = Readonly<Record<string, LibraryFunction>>;

export const INT_MAX = 2n ** 31n - 1n;
export const ERROR: Range = [1n, INT_MAX];
export const ZERO_OR_ERROR: Range = [0n, INT_MAX];
export const ZERO_OR_FAILURE: Range = [-1n, 0n];
export const COUNT_OR_FAILURE: Range = [-1n, INT_MAX];

export function strings(...positions: number[]): Extent[] {
  return positions.map((argument) => ({ argument, isString: true }));
}

export function pointees(...positions: number[]): Extent[] {
  return positions.map((argument) => ({ argument, bytes: 'pointee' }));
}

export function block(argument: number, sizeFrom: number): Extent {
  return { argument, sizeFrom };
}

export function boundedString(argument: number, sizeFrom: number): Extent {
  return { argument, sizeFrom, isString: true };
}

/** `rows`, each with the fields of `common` that it does not set itself. */
export function allWith(common: LibraryFunction, rows: Rows): Rows {
  return Object.fromEntries(Object.entries(rows).map(([names, row]) => [names, { ...common, ...row }]));
}

export function wellKnown(rows: Rows): Rows {
  return allWith({ isWellKnown: true }, rows);
}

export function cancellationPoints(rows: Rows): Rows {
  return allWith({ isCancellationPoint: true }, rows);
}
