/** What the machine refuses to go past. Each limit stops one thread, with a reason; none changes what it computes. */
export const LIMITS = {
  /** With its shadows, this much of the program's memory still fits beside a worker's heap. */
  memoryBytes: 2 ** 28,
  /** Files and pipes live in memory too. */
  fileBytes: 2 ** 26,
  /** A race detector keeps a thread's number in 10 bits. */
  threads: 1000,
  /** Deeper recursion may overflow a real stack, after which nothing is known. */
  callDepth: 10_000,
  /** C requires compilers to take 127 arguments in one call. */
  arguments: 128,
  /** The frees that are remembered, to name one when its block is used later. */
  frees: 100_000,
  /** A deadline that is more than a month away never passes. */
  waitNanoseconds: 30 * 86_400e9,
  /** The characters of one number in text. */
  numberCharacters: 1000,
  /** A thread is preempted this often at one access. A later preemption there seldom shows anything new. */
  preemptionsAtSite: 64,
  /** A function of up to so many nodes that passes its parameter on is a wrapper, which a schedule looks through. */
  wrapperNodes: 24,
  /** A thread with more than this on its stack is not tested for polling, which compares copies of it. */
  polledWords: 16_384,
  /** The most states that one turn of a polling loop may pass through. */
  polledStates: 64,
} as const;

/** In steps. A thread that has not paused for so long lets the others run. Each time in a row, its turn doubles. */
export const QUANTUM = { first: 2000, longest: 1_000_000 } as const;

/** In steps, roughly in proportion to the time that each takes, so that a budget in steps bounds the time. */
export const COSTS = { call: 4, local: 6, libraryCall: 30, move: 80, thread: 300, run: 2000, bytesInStep: 16 } as const;
