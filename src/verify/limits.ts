/**
 * The regressions that are each decided again alone, at the cost of a whole analysis and search. Any others share one
 * more attempt: by then the gate fails, or else the budgets were at fault for most of them.
 */
export const MOST_RETRIALS = 6;

/** The characters of a source line that a report quotes. Generated code can put a whole program on one line. */
export const LONGEST_SOURCE = 2000;

/** The lines that a statement is followed for, in search of an ignore comment. */
export const LONGEST_STATEMENT = 20;

/** A worker's cache, counted in serialised bytes, of which a unit takes a few times as many in memory. */
export const KEPT_UNIT_BYTES = 64 * 2 ** 20;

/** The linked programs that a worker keeps. A comparison asks about a program at its two ends in turn. */
export const KEPT_PROGRAMS = 2;

/** The most that a cache keeps on disk, which is dozens of versions of a program of 150,000 lines. */
export const CACHE_BYTES = 256 * 2 ** 20;
