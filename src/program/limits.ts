// None of these bears on soundness. Each trades precision for the size of the graph, or for time.

/** The number of nodes that inlining aims to stay within, since every later stage is at least linear in it. */
export const NODE_BUDGET = 40_000;

/** A plan counts each function once, but several threads may run it. */
export const PLANNED_NODES = NODE_BUDGET / 2;

/** A function this small is cheaper to inline than to call. */
export const TINY_FUNCTION = 30;

/** The greatest size of an inlined function, in the order tried until a plan fits. */
export const INLINED_SIZES: readonly number[] = [Infinity, 3000, 1000, 300, 100, TINY_FUNCTION];

/** A larger function stays apart even with one caller: it is then analysed again only when its own inputs change. */
export const MAX_SOLE_CALLEE = 300;

/** About what the model of a library function takes. */
export const LIBRARY_CALL_NODES = 2;

/** Functions that call each other through a table multiply at each level, which only a small graph can afford. */
export const MAX_INDIRECT_DEPTH = 2;
export const SMALL_GRAPH = 1000;

/** A program with at most this many instructions has all its short loops unrolled, and not only those that start threads. */
export const SMALL_PROGRAM = 4000;

/** Loops are unrolled to tell a few threads or blocks apart. Longer ones gain little and cost a copy for each trip. */
export const MAX_UNROLLED_TRIPS = 32;
export const MAX_UNROLLED_NODES = 600;

/** The assignments between a `setjmp` and its test that are copied, which is enough for a conversion and a variable. */
export const MAX_COPIED_BEFORE_TEST = 6;

/** The unnamed arguments that outside code passes. Slots beyond these are never written, and so hold any value too. */
export const UNNAMED_ARGUMENTS = 8;

/** A copy of up to this many words keeps its pointers apart, at the price of a constraint for each word. */
export const MAX_WORDS_COPIED_APART = 32;

/** An array gets a cell for each element up to this length, and a large graph's up to the smaller one. */
export const MAX_ELEMENTS = { small: 32, large: 8, largeFrom: 10_000 } as const;

/** Above this many pairs of an escaped cell and a write through an unknown pointer, escaped objects hold any value. */
export const MAX_WORLD_WRITES = 10_000;

/** The steps followed from an allocation, on all paths together, to find what is written first. */
export const MAX_FRESH_BLOCK_STEPS = 300;

/** The nodes followed from a local's declaration to find its first write, once for each part of it that is read. */
export const MAX_FRESH_LOCAL_NODES = 3000;
