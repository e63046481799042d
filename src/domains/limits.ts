// The sizes of abstract values. Reaching one only makes a value wider.

/** Enough intervals for a small enumeration. Arithmetic is quadratic in their number. */
export const MAX_PIECES = 8;

/** Sets of up to this many numbers are checked against known bits one by one. */
export const FEW_NUMBERS = 16n;

/** The variables in one octagon. Closing it is cubic in their number. */
export const MAX_RELATED = 16;

/** The affine equalities in one environment. A join is cubic in their number. */
export const MAX_EQUATIONS = 24;

/** The largest factor that an equation may lend to a linear form, whose products must be exact in floating point. */
export const MAX_EQUATION_FACTOR = 1n << 20n;
