import type { HazardKind } from '../verdicts/hazard.js';
import type { ReasonKind } from '../verdicts/reason.js';

export interface Help {
  readonly title: string;
  /** For a group of assertions: what they depend on, or why they were not checked, and the most useful next step. */
  readonly brief: readonly [cause: string, nextStep: string];
  /** What the reason means and what to do next. Markdown, with code spans as its only markup. */
  readonly advice: string;
}

export const REASON_HELP: Readonly<Record<ReasonKind, Help>> = {
  interference: {
    title: 'Another thread may write a value that breaks it',
    brief: ['what another thread may write', 'Look for a missing lock, or a flag that is set before its data.'],
    advice:
      'Nothing that threadproof can see stops the assertion from reading the stores listed. Take each store and ask ' +
      'what keeps it away. If nothing does, it is a race: hold one mutex around both sides, or write the data before ' +
      'the flag that announces it. If the flag is atomic, store it with `memory_order_release` and load it with ' +
      '`memory_order_acquire`. `--explain FILE:LINE` shows which stores were ruled out and which were not.',
  },
  'unknown-function': {
    title: 'It depends on a function whose body was not analysed',
    brief: [
      'functions without a body',
      "If they are the project's own, add their files to the paths. If not, test what they return or write.",
    ],
    advice:
      'Such a function may return anything and write any global that is not `static`. Add the file that defines it ' +
      'to the paths. If you have no source for it, test its result before you rely on it, and make the globals that ' +
      'it cannot touch `static`. If it is your own way to assert or to abort, name it with `--assert-function` or ' +
      'declare it `_Noreturn`.',
  },
  caller: {
    title: 'It depends on what a caller passes',
    brief: ["what a library's callers pass", 'Add a test program with a `main` to the paths.'],
    advice:
      'No `main` uses this file, so any number of threads may call its exported functions with any arguments. An ' +
      'assertion that states what callers owe cannot be proved from the library alone. Add a test program with a ' +
      '`main` to the paths, make the function `static` if it is private, or accept the assertion with a ' +
      '`threadproof-ignore: reason` comment.',
  },
  'external-memory': {
    title: 'It depends on memory that the analysed files do not control',
    brief: [
      'memory that no analysed file defines',
      'Add the file that defines it, or read it once into a local variable.',
    ],
    advice:
      'An `extern` object that no analysed file defines, or a device register at a fixed address, may hold a ' +
      'different value each time it is read. Add the file that defines the object to the paths. For a register, read ' +
      'it once into a local variable and test that.',
  },
  allocation: {
    title: 'It depends on an allocation that may fail',
    brief: ['an allocation that may fail', 'Test its result with an `if`.'],
    advice:
      '`malloc` and its relatives may return `NULL`. Test the result with an `if` and return an error or call ' +
      '`abort`, which also protects a build with `NDEBUG`. If stopping here is what you want when memory runs out, ' +
      'accept the assertion with a `threadproof-ignore: reason` comment.',
  },
  'undefined-behaviour': {
    title: 'It depends on an uninitialised value or on undefined behaviour',
    brief: ['an uninitialised value or undefined behaviour', 'Initialise the variable, or guard the operation.'],
    advice:
      'On some path the program uses a variable that was never set, or does something that C leaves undefined, such ' +
      'as a signed overflow or an access out of bounds. Give the variable a value on every path, or guard the ' +
      'operation. If you build with `-fwrapv`, pass it to threadproof too.',
  },
  unmodelled: {
    title: 'It depends on something that threadproof does not compute',
    brief: [
      'floating point, or results of standard functions that are not computed',
      'Test the range of such a value where it is produced.',
    ],
    advice:
      'Results of floating point, inline assembly and many standard functions are taken to be any value. That says ' +
      'nothing against your code. State the condition over integers if you can, or test the range of the result ' +
      'where it is produced. Otherwise accept the assertion with a `threadproof-ignore: reason` comment.',
  },
  'summarised-memory': {
    title: 'It depends on one element among many',
    brief: ['one element among many, in an array or on the heap', 'Test and use a local copy of the element.'],
    advice:
      'The elements of a large array, and all the blocks that one call of `malloc` returns, are tracked together: ' +
      'what is written to one may seem to be in any. Assert what is true of all of them, or copy the element into a ' +
      'local variable and test and use that copy. Otherwise check it by hand and accept it with a ' +
      '`threadproof-ignore: reason` comment.',
  },
  imprecise: {
    title: 'The ranges of its variables are too wide',
    brief: ['ranges of values that are too wide', '`--explain FILE:LINE` shows which range is too wide.'],
    advice:
      'threadproof tracks the lowest and highest value of each variable and simple relations such as `i < n`. Those ' +
      'did not show the condition, and no failing run was found. Run `--explain FILE:LINE` and look for the range ' +
      'that is wider than you expect. A test of that bound where the value enters, or `i < n` in place of `i != n` ' +
      'in a loop, is often enough.',
  },
  budget: {
    title: 'The analysis reached its limit on steps',
    brief: ['more paths than the analysis can keep apart', 'Drive that code from a smaller test program.'],
    advice:
      'There were too many paths to keep apart, so some were merged and detail was lost. More time does not help. ' +
      'Add a small test program whose `main` drives only this part of the code, or let the assertion depend on fewer ' +
      'shared variables.',
  },
  timeout: {
    title: 'Time ran out',
    brief: ['time ran out', 'Raise `--timeout`, or leave out files with `--exclude`.'],
    advice:
      'The program was not finished in time, so nothing is known about this assertion. Raise `--timeout`, or leave ' +
      'out the files that it does not need with `--exclude`. `--domain interval` is faster and proves a little less.',
  },
  crashed: {
    title: 'The analysis crashed or ran out of memory',
    brief: ['the analysis crashed or ran out of memory', 'Lower `--jobs`, or report the fault.'],
    advice:
      'Nothing is known about this assertion. If memory ran out, lower `--jobs` or use a larger machine. Anything ' +
      'else is a fault in threadproof: please report it with the message and the file.',
  },
};

export interface HazardHelp {
  readonly name: string;
  readonly many: string;
  /** Joins the name to the memory or the lock. */
  readonly preposition: string;
  readonly definition: string;
  readonly advice: string;
}

export const HAZARD_HELP: Readonly<Record<HazardKind, HazardHelp>> = {
  'data-race': {
    name: 'data race',
    many: 'data races',
    preposition: 'on',
    definition: 'Two threads access one memory location, one of them writes, and nothing orders the two accesses.',
    advice: 'Hold one lock around both accesses, or make the object `_Atomic`. `volatile` orders nothing.',
  },
  deadlock: {
    name: 'deadlock',
    many: 'deadlocks',
    preposition: 'on',
    definition: 'Threads wait for ever: for locks, a signal or a join, or in a loop that nothing can end.',
    advice:
      'Take locks in one order everywhere. Signal a condition variable after each store that its waiters test, and ' +
      'test the condition under the lock before waiting.',
  },
  'lock-misuse': {
    name: 'lock misuse',
    many: 'lock misuses',
    preposition: 'of',
    definition:
      'A lock is released or waited on without being held, taken twice, never released, or destroyed while held.',
    advice: 'Release each lock exactly once on every path, in the thread that took it. Look at early returns first.',
  },
  'use-after-free': {
    name: 'use after free',
    many: 'uses after free',
    preposition: 'of',
    definition: 'A block of memory is accessed, or freed again, after it was freed.',
    advice: 'Join the threads that use the block before freeing it, or count its references under a lock.',
  },
};
