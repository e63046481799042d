// What the abstract interpreter trades for time. Reaching one of these costs precision, never soundness.

// States

/** Every assignment scans the classes of equal variables, and a test narrows a whole class. */
export const MAX_EQUAL_VARIABLES = 6;

/** A view that may have come from more stores than this is not worth splitting by them. */
export const MAX_ORIGINS = 8;

/** Larger factors would take a linear form out of the numbers that floating point holds exactly. */
export const MAX_FACTOR = 64n;

// The solver

/** A loop starts afresh on each entry only this deep into a nest, since each level multiplies the work. */
export const MAX_RESTARTED_HEIGHT = 2;

/** How many partitions of a loop's head may have the same facts: its first rounds stay apart from the rest. */
export const PEELED_ROUNDS = 3;

/** How often a global unknown is joined before it is widened. Most settle by then, and lose nothing. */
export const WIDENING_DELAY = 2;

/** How many items of a global unknown may have the same facts: a first value stays apart from the later ones. */
export const MAX_TWINS = 2;

/** How many of their newest facts tell partitions apart, as room gets shorter. */
export const FACTS_COMPARED = [Infinity, 8, 5, 3, 2, 1];

/** Each threshold may cost a round, so the neighbours of a variable's constants count only up to this many in all. */
export const MAX_THRESHOLDS = 9;

/** After growing this often, a partition gives up its thresholds and relations, which ends every chain. */
export const FINAL_AGE = 12;

/** The largest set of values that is kept exact between threads, and in a window: enough for flags and small enumerations. */
export const FEW_VALUES = 4n;

/** At this multiple of the budget, widening stops at no threshold and keeps no relation. */
export const HURRY = 1.3;

/** What a step with octagons costs, in steps with intervals. */
export const OCTAGON_STEP = 2;

/** In a larger slice, partitions spend the budget before the fixpoint is reached. */
export const MAX_PARTITIONED_NODES = 8000;

/** In a slice this small, every variable that reaches a comparison may be related. */
export const MAX_FULLY_RELATED_NODES = 1500;

/** In a larger one this many are for each assertion, and fewer beyond `MAX_PARTITIONED_NODES`. */
export const RELATED_NEAR_ASSERTION = { medium: 60, large: 30 };

// Objects and counters

/** The loads that value numbering remembers at once. An object's address comes from the last few. */
export const MAX_AVAILABLE_LOADS = 16;

/** The locksets that are kept apart at a node. Two nested `trylock`s need four. */
export const MAX_LOCKSETS = 6;

/** The writes to a member are compared in pairs, and one with more than this is surely written through a vague pointer. */
export const MAX_MEMBER_WRITERS = 200;

/** Not a trade but a fact: Linux numbers its threads below this, and other systems allow fewer at once. */
export const MAX_LIVE_THREADS = 2n ** 22n;

// The local analysis

export interface WindowLimits {
  /** How many nodes may be evaluated. */
  readonly size: number;
  /** Whether those include branches that only decide whether another runs. */
  readonly followsControl: boolean;
  /** The steps after which interpreting the window is given up. */
  readonly budget: number;
}

/** A small window is not only cheaper: it merges fewer cases. The medium one is for when the large runs out of steps. */
export const SMALL_WINDOW: WindowLimits = { size: 24, followsControl: false, budget: 3000 };
export const MEDIUM_WINDOW: WindowLimits = { size: 60, followsControl: true, budget: 5000 };
export const LARGE_WINDOW: WindowLimits = { size: 120, followsControl: true, budget: 7000 };

/** How many nodes one backward search may pass, and all of them, for each node that the window may evaluate. */
export const SEARCH_REACH = { one: 20, all: 80 };

/** The callers of a function that has more rarely agree on anything. */
export const MAX_CALLERS = 4;

/** A branch that is further from the node that it decides on seldom tests the same variables. */
export const CONTROL_REACH = 30;

/** The enclosing branches that are taken in, innermost first. Each brings its own variables into the window. */
export const MAX_GUARDS = 4;

/** A branch that only decides whether a node runs counts as this many dependences away from it. */
export const CONTROL_DISTANCE = 2;

/** A block is filled in soon after its allocation, or not before it is published. */
export const BLOCK_REACH = 200;

/** Each dereference that is followed is one more node to interpret, and one nearby usually tells all. */
export const MAX_DEREFERENCES = 8;

/** The nodes before a branch that may compute what it tests: a few loads and conversions. */
export const MAX_TEST_NODES = 5;

/** An access path has a variable for each temporary in its address. `p[i][j]` has three. */
export const MAX_OPERANDS = 3;

/** The variables of this many nodes, the nearest, may be related. An octagon's cost grows with the cube of its size. */
export const RELATED_NODES = 30;

/** A computation is recalled if it is switched on, or in one of this many nodes, the nearest. Recalling all doubled the time. */
export const TERM_NODES = 8;

/** The cases that are kept apart at a node: three flags, or a remainder modulo 8. */
export const MAX_CASES = 8;

/** The parts of one expression that split a state, since each multiplies the cases. */
export const MAX_SPLITS = 2;

// Reasons

/** A cause that lies further behind the condition explains little. */
export const MAX_PROVENANCE_NODES = 200;

/** The nodes that are searched for the definitions behind one use, so that a reason costs less than a proof. */
export const MAX_PROVENANCE_SEARCH = 3000;

/** A reader takes in no more places for one reason. */
export const MAX_PLACES = 5;
