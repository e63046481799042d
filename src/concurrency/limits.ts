// What the order rules trade for time. Reaching one of these only leaves events unordered.

/** Deciding facts is cubic in their events, and the newest facts are those that rule a read out. */
export const MAX_FACTS = 24;

/** The stores before an event are added only while the event graph's rows fit in two words. */
export const MAX_EVENTS = 64;

/** An event that stands for more alternative stores than this is ordered with next to nothing. */
export const MAX_LAST_STORES = 8;

/** The search for the last stores runs once for each node and cell, so it must stay short. */
export const MAX_SEARCHED_NODES = 1000;

/** Up to this many nodes, a table of all pairs is smaller and faster than sparse rows. */
export const MAX_DENSE_ROW = 2000;

/** Beyond this, a thread's table would be too large, and a node may reach any that ranks after it. */
export const MAX_COMPONENTS = 4096;
