/** The changed lines that are named for one regression. A reviewer reads no more. */
export const MOST_CAUSES = 10;

/** The characters of a deleted line that a cause quotes. */
export const LONGEST_QUOTE = 120;

/** Helpers that call each other multiply when they are put back into their callers. Refactorings stay far below these. */
export const DEEPEST_HELPER = 4;
export const LONGEST_FLATTENED = 20_000;
