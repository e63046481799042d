/**
 * Miné's octagons: bounds on `±x ± y` for a small pack of integer variables. The variable at position `i` has the
 * literals `2i` for `+x` and `2i + 1` for `-x`; `bounds[a * size + b]` bounds the sum of the literals `a` and `b`.
 */
export interface Octagon {
  readonly variables: readonly number[];
  readonly bounds: readonly number[];
}

/** The least and greatest value of a variable. Either may be infinite. */
export type OctagonExtent = readonly [number, number];

export const NO_RELATIONS: Octagon = { variables: [], bounds: [] };

/** Finite bounds stay within this, so that the few additions of one operation are exact in floating point. */
export const LARGEST_BOUND = 2 ** 48;

/** Rounding a bound up is always sound. */
export function representable(bound: number): number {
  return bound > LARGEST_BOUND ? Number.POSITIVE_INFINITY : Math.max(bound, -LARGEST_BOUND);
}

export function boundOnSum(octagon: Octagon, a: number, b: number): number {
  return octagon.bounds[a * 2 * octagon.variables.length + b];
}

export function boundOn(octagon: Octagon, literal: number): number {
  return Math.floor(boundOnSum(octagon, literal, literal) / 2);
}

const blanks: number[][] = [];

/** A matrix that holds floating-point numbers from the start, and so is never converted or grown. */
function unbounded(size: number): number[] {
  blanks[size] ??= Array.from({ length: size * size }, () => Infinity);
  return blanks[size].slice();
}

/** The octagon over just `variables`. One that is new is related to the others only through its extent. */
export function over(
  octagon: Octagon,
  variables: readonly number[],
  extentOf: (variable: number) => OctagonExtent,
): Octagon {
  const same = variables.length === octagon.variables.length;
  if (same && variables.every((variable, index) => variable === octagon.variables[index])) return octagon;
  const old: number[] = [];
  const single: number[] = [];
  for (const variable of variables) {
    const position = octagon.variables.indexOf(variable);
    if (position < 0) {
      const [low, high] = extentOf(variable);
      old.push(-1, -1);
      single.push(representable(high), representable(-low));
    } else {
      old.push(2 * position, 2 * position + 1);
      single.push(boundOn(octagon, 2 * position), boundOn(octagon, 2 * position + 1));
    }
  }
  const size = old.length;
  const bounds = unbounded(size);
  for (let a = 0; a < size; a++) {
    for (let b = 0; b < size; b++) {
      const known = old[a] >= 0 && old[b] >= 0;
      bounds[a * size + b] = known ? boundOnSum(octagon, old[a], old[b]) : representable(single[a] + single[b]);
    }
    bounds[a * size + (a ^ 1)] = 0;
  }
  return { variables, bounds };
}

export function project(octagon: Octagon, keep: (variable: number) => boolean): Octagon {
  if (octagon.variables.every(keep)) return octagon;
  const variables = octagon.variables.filter(keep);
  return variables.length < 2 ? NO_RELATIONS : over(octagon, variables, () => [-Infinity, Infinity]);
}

/** Drops the variables whose relations all follow from their extents. */
export function withoutUnrelated(octagon: Octagon): Octagon {
  return project(octagon, (variable) => isRelated(octagon, octagon.variables.indexOf(variable)));
}

function isRelated(octagon: Octagon, position: number): boolean {
  const size = 2 * octagon.variables.length;
  for (let own = 2 * position; own < 2 * position + 2; own++) {
    for (let other = 0; other < size; other++) {
      if (other >> 1 === position) continue;
      const implied = representable(boundOn(octagon, own) + boundOn(octagon, other));
      if (boundOnSum(octagon, Math.min(own, other), Math.max(own, other)) < implied) return true;
    }
  }
  return false;
}

/** Tightens every bound by paths through the variables at `pivots`. Undefined if no integers satisfy the result. */
export function close(octagon: Octagon, pivots: Iterable<number>): Octagon | undefined {
  const size = 2 * octagon.variables.length;
  const bounds = octagon.bounds.slice();
  for (const pivot of pivots) {
    for (let via = 2 * pivot; via < 2 * pivot + 2; via++) {
      for (let a = 0; a < size; a++) {
        const first = bounds[a * size + via];
        if (first === Infinity) continue;
        for (let b = 0; b < size; b++) {
          const sum = first + bounds[(via ^ 1) * size + b];
          if (sum < bounds[a * size + b]) bounds[a * size + b] = representable(sum);
        }
      }
    }
  }
  for (let a = 0; a < size; a++) {
    const single = Math.floor(bounds[a * size + a] / 2);
    for (let b = 0; b < size; b++) {
      const sum = representable(single + Math.floor(bounds[b * size + b] / 2));
      if (sum < bounds[a * size + b]) bounds[a * size + b] = sum;
    }
    if (bounds[a * size + (a ^ 1)] < 0) return undefined;
  }
  return { variables: octagon.variables, bounds };
}

/** Adds `a + b <= bound`. */
export function constrain(octagon: Octagon, a: number, b: number, bound: number): Octagon | undefined {
  const limit = representable(bound);
  if (boundOnSum(octagon, a, b) <= limit) return octagon;
  const size = 2 * octagon.variables.length;
  const bounds = octagon.bounds.slice();
  bounds[a * size + b] = limit;
  bounds[b * size + a] = limit;
  return close({ variables: octagon.variables, bounds }, new Set([a >> 1, b >> 1]));
}

/** Replaces all that is known of the variable at `position`. `boundWith` bounds one of its literals plus any other. */
export function replace(
  octagon: Octagon,
  position: number,
  boundWith: (own: number, other: number) => number,
): Octagon {
  const size = 2 * octagon.variables.length;
  const bounds = octagon.bounds.slice();
  for (let own = 2 * position; own < 2 * position + 2; own++) {
    for (let other = 0; other < size; other++) {
      const bound = other === (own ^ 1) ? 0 : representable(boundWith(own, other));
      bounds[own * size + other] = bound;
      bounds[other * size + own] = bound;
    }
  }
  return { variables: octagon.variables, bounds };
}

/** Combines two octagons over the same variables, bound by bound. */
export function pointwise(a: Octagon, b: Octagon, combine: (first: number, second: number) => number): Octagon {
  const bounds = a.bounds.slice();
  for (let index = 0; index < bounds.length; index++) bounds[index] = combine(bounds[index], b.bounds[index]);
  return { variables: a.variables, bounds };
}

/** A bound that grew stops at the small constants that comparisons such as `i <= n` leave, or else is dropped. */
export function widenBound(previous: number, next: number): number {
  if (next <= previous) return previous;
  return next <= 1 ? Math.max(next, -1) : Infinity;
}
