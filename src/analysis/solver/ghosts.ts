import type { State } from '../state.js';
import type { AnalysisContext } from './context.js';

type States = readonly State[];

/** Keeps ghost variables up to date, around the transfer function of each node. */
export interface Instrumentation {
  before(node: number, arriving: States): States;
  /** `leaving` has the partitions for each edge. */
  after(node: number, leaving: States[]): States[];
}

/** Variables that the program does not have, and in terms of which an invariant can be stated. */
export interface Ghosts {
  /** Each is a ghost variable and some that it is copied from or to. They are related, and share their thresholds. */
  readonly links: readonly (readonly number[])[];
  instrument(context: AnalysisContext): Instrumentation;
}
