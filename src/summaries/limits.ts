/** Constants beyond this are opaque in a term, so that sums and products of the rest stay exact in a double. */
export const LARGEST_CONSTANT = 2 ** 48;

/** A longer computation gets a name of its own: nothing is proved by its shape, and shapes can double at each step. */
export const LARGEST_TERM = 12;

/** A longer condition is seldom tested twice, so its outcome is not remembered. */
export const LARGEST_CONDITION = 3;

/** The moves that one pointer expression may chain before it gets a variable of its own. */
export const LONGEST_PATH = 6;

/** Up to this many instructions a program is small, and gets the more generous of each pair of limits below. */
export const SMALL_PROGRAM = 60_000;

/** A pointer with more targets points to "anything that has escaped", which bounds the points-to analysis. */
export const MOST_TARGETS = { small: 256, large: 24 };

/** The largest allocation wrapper that is copied for each call, and how deeply such copies nest. */
export const LARGEST_WRAPPER = 200;
export const DEEPEST_WRAPPER = 5;

/** The instructions in all copies of allocation wrappers. */
export const COPIED_INSTRUCTIONS = { small: 60_000, large: 10_000 };

/** A copy of up to this many words keeps its pointers apart. */
export const MOST_COPIED_WORDS = 32;

/** A function's contexts are limited to this many instructions in all, so a small wrapper may have many. */
export const CONTEXT_INSTRUCTIONS = { small: 1_000, large: 100 };
export const MOST_CONTEXTS = 64;

/** The sets of locks and threads that are kept apart at one instruction. */
export const MOST_STATES = { small: 24, large: 4 };

/** The facts of each kind that one state keeps, and the locks that it follows by name. */
export const MOST_FACTS = 12;
export const MOST_HELD = 6;

/** The constants that one value is known to be among. */
export const MOST_CONSTANTS = 4;

/** The variables that are followed as flags which order other data. Each multiplies the situations to compare. */
export const MOST_FLAGS = { small: 16, large: 0 };

/** The sets of callers' locks that are kept apart for one function, context and thread. */
export const MOST_SURROUNDINGS = { small: 8, large: 1 };

/** The transfers of one run. A small program that needs more is run again as a large one, and a large one is given up. */
export const TRANSFERS = { least: 100_000, perStep: { small: 15, large: 60 } };

/** A function up to this size is looked into when its result names a lock or decides whether one is taken. */
export const LARGEST_GETTER = 40;

/** A function up to this size is looked into when its result decides whether a thread waits. */
export const LARGEST_PREDICATE = 200;

/** How many locks of one kind are followed as held at once, a recursive one counting each time. */
export const DEEPEST_NESTING = 3;

/** The rounds in which race proofs may withdraw what they took for granted, and the runs of the flow that may. */
export const MOST_RACE_ROUNDS = 8;
export const MOST_RUNS = 4;

/** Beyond this many pairs of a held and a wanted lock, every nested call is listed and no cycle is looked for. */
export const MOST_LOCK_PAIRS = 3000;
