/** Budgets are in the machine's steps, never in seconds, so that results repeat. Real code takes about ten million a second. */
export const BUDGETS = {
  /** The first run from each start, which shows how much a run costs. It ends at whichever comes first. */
  firstRun: { steps: 25_000_000, moves: 20_000 },
  /** Those from starts with arguments that are only guessed: each, and all together. */
  guessing: { run: { steps: 5_000_000, moves: 5000 }, steps: 20_000_000 },
  /** The one from the start with a large input, which has a few megabytes to get through. */
  largeRun: { steps: 200_000_000, moves: 20_000 },
  /** One call of a library's function, to see whether it is fit to be called from several threads. */
  probe: { steps: 1_000_000, moves: 200 },
  /** Later runs of a program that does not end. Most are this short, with as many steps spent on each doubled length. */
  endlessRun: { steps: 30_000, moves: 100 },
  /** Partial-order reduction, shared by all starts. */
  systematic: 5_000_000,
  /** Sampling gets the cost of so many runs, within these bounds, shared by all starts. */
  sampling: { runs: 300, least: 1_500_000, most: 60_000_000 },
  /** Either ends sooner after a lull like this. With no lead, the runs are only a check on the proofs. */
  lull: {
    assertions: { steps: 5_000_000, runs: 100 },
    hazards: { steps: 1_500_000, runs: 100 },
    withoutLeads: { steps: 100_000, runs: 0 },
  },
  /** A small program has few ways to go, so for each of its nodes there are at most so many steps of these. */
  forNode: { lull: 2500, sampling: 100_000 },
  /** All the findings of a search share the budget for shrinking: this, or the cost of so many runs. */
  shrinking: { least: 300_000, runs: 20, most: 5_000_000 },
  /** An attempt to try every execution: all of it, each run, and each move. The race detector counts to two million. */
  proof: { steps: 8_000_000, moves: 20_000, choicesInMove: 24 },
  /** A run with more moves has too many orders to try them one by one. */
  systematicMoves: 1000,
  /** Past this, what has been found but not yet replayed is given up, but for the first few. */
  replaying: { steps: 150_000_000, atLeast: 3 },
} as const;

export const LIMITS = {
  /** The values tried for one free input, of which the first few count as near at hand. */
  inputValues: 64,
  nearInputs: 8,
  /** The functions and objects in which further constants are sought. Only the first few values are ever tried. */
  symbolsWithConstants: 300,
  /** How many of a function's constants are combined in pairs, to pass tests such as `2 * x + 1 == 101`. */
  combinedConstants: 4,
  /** The values of `argc` that are tried, and the greatest. */
  argumentCounts: 8,
  arguments: 40,
  /** The words that are tried as an argument, of those that the program compares one with. */
  words: 32,
  /** A run of at most so many steps is cheap enough to explore even if it reaches nothing new. */
  cheapRun: 50_000,
  /** With a smaller share of the synchronisation calls reached, a program that read all its input gets a large one. */
  goodCoverage: 0.6,
  /** Trying orders one by one, or with no lead at all, is worth nothing unless there is room for about so many runs. */
  fewestRuns: 8,
  /** Guessing at the number of arguments ends after so many long runs that reach nothing new. */
  fruitlessGuesses: 2,
  /** With more races than this from one run, they are replayed together as they were found. */
  shrunkRaces: 6,
  /** A larger program is not even loaded for an attempt to try every execution. */
  exhaustedNodes: 100_000,
  /** Each run that is still to come leads to about so many, so an attempt ends early if there is no room for those. */
  backlogGrowth: 4,
  /** The lines at which sampling holds threads back. */
  steeredLines: 48,
  /** The choices of one move that are varied. */
  choicesInMove: 40,
  /** A thread that has made so many moves in a row lets another run, and after ten times as many, one that sleeps. */
  streak: 40,
  /** How far a run may go on after a shortened schedule has ended. A deadlock needs every thread to come to rest. */
  extraMoves: { failure: 30, deadlock: 2000 },
  /** The moves that a signal from outside gets to free the threads of a deadlock. */
  rescueMoves: 300,
  /** A block up to this size keeps an access to each of its bytes. A larger one may forget one to a neighbouring byte. */
  exactBlockBytes: 512,
  /** An access of more than so many words counts by its first ones, in deciding which orders to try. */
  dependentWords: 64,
  /** Nor does a move count by more than so many of its steps. */
  dependenciesInMove: 200,
  /** A replay shows the accesses of its last so many steps. */
  tracedSteps: 300_000,
  /** The rows of a schedule, and how many of them come from its start if it has to be cut. */
  shownSteps: 40,
  openingSteps: 12,
  /** The places at which threads stopped that a report names. */
  stops: 20,
  /** The kinds of object of a library that are tried, and the functions on each. */
  libraryObjects: 4,
  libraryFunctions: 12,
} as const;
