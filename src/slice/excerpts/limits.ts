// An excerpt is analysed by itself, so these bound the cost of each, and how far an edit spreads.

/** A larger callee seldom returns a value that its own code settles. */
export const LARGEST_CALLEE = 60;

/** The instructions of all the callees in one excerpt. */
export const CALLEE_INSTRUCTIONS = 240;

/** The instructions of all the callers in one excerpt. With more, the function takes any arguments. */
export const CALLER_INSTRUCTIONS = 300;
