/** Slices with more nodes are nearly the whole program, so they share the fingerprint of their union. */
export const LARGEST_FINGERPRINTED_SLICE = 6000;

/** Slices with more nodes nearly always overlap, and form one cluster. */
export const LARGEST_CLUSTERED_SLICE = 2000;

/** Each cluster costs at least one pass over the graph; this many nodes may be spent on such passes. */
export const PASS_BUDGET = 100_000;

/** A part costs its worker a model of the program and a first pass over it, which only a heavy cluster repays. */
export const MAX_PARTS = 4;
export const HEAVY_SLICE = 200;

/** The nodes after a `check` that are searched for its failure. Where it cannot fail, the search would not end there. */
export const MAX_CONDITION_NODES = 200;

/** The stores to memory without a cell that join a slice for the local analysis. More would only swell it. */
export const MAX_UNTRACKED_STORES = 32;
