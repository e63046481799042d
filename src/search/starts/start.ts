import type { World } from '../../machine/invocation.js';
import type { Machine } from '../../machine/machine.js';
import type { Routine } from '../../machine/thread.js';
import type { ConcreteValue } from '../../machine/value.js';

/** One way to begin a run. */
export interface Start {
  readonly world: World;
  /** What the first thread does. */
  body(machine: Machine, world: World): Routine<ConcreteValue>;
  /** Names the world at the top of a schedule, given whether the run read its standard input. */
  describe(hasRead: boolean): string | undefined;
  /**
   * For one that makes up calls of a library: a start that makes those of the latest run one after another. What also
   * fails then is the caller's fault.
   */
  serialised?(): Start;
}
