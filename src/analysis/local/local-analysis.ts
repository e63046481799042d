import type { Assertion } from '../../ir/unit.js';
import type { Dependence } from '../../slice/dependence.js';
import type { WindowLimits } from '../limits.js';
import { LARGE_WINDOW, MEDIUM_WINDOW, SMALL_WINDOW } from '../limits.js';
import type { GlobalInvariants } from '../solver/global-invariants.js';
import type { Arrivals } from '../solver/results.js';
import type { State } from '../state.js';
import { AccessPaths } from './access-paths.js';
import type { LocalContext } from './context.js';
import { WindowInterpreter } from './interpreter.js';
import { Conditions } from './window/conditions.js';
import { windowBefore } from './window/window.js';

/**
 * Looks again, and closely, at the code just before an assertion that a run has left open: case by case, relating all
 * its variables, and following memory by address. The cost does not depend on the size of the program, because all
 * else is taken from the run.
 */
export class LocalAnalysis {
  private readonly local: LocalContext;

  constructor(
    invariants: GlobalInvariants,
    dependence: Dependence,
    private readonly usesOctagons: boolean,
  ) {
    this.local = {
      invariants,
      dependence,
      paths: new AccessPaths(invariants, dependence),
      conditions: new Conditions(invariants),
    };
  }

  /** If it rules out every failure of `assertion`, the states that it found at the nodes before them. */
  prove(assertion: Assertion): Arrivals | undefined {
    const { invariants, dependence } = this.local;
    const found = new Map<number, readonly State[]>();
    for (const failure of dependence.assertionNodes.get(assertion) ?? []) {
      if (invariants.graph.nodes[failure].step.kind !== 'fail' || !invariants.mayRun(failure)) continue;
      const rulesOut = (arrivals: Arrivals | undefined): boolean => arrivals?.get(failure)?.length === 0;
      let arrivals = this.interpret(failure, SMALL_WINDOW);
      if (!rulesOut(arrivals))
        arrivals = this.interpret(failure, LARGE_WINDOW) ?? this.interpret(failure, MEDIUM_WINDOW);
      if (!arrivals || !rulesOut(arrivals)) return undefined;
      for (const [node, states] of arrivals) found.set(node, states);
    }
    return found;
  }

  private interpret(failure: number, limits: WindowLimits): Arrivals | undefined {
    const window = windowBefore(failure, limits, this.local);
    return new WindowInterpreter(window, this.local, this.usesOctagons, limits.budget).solve();
  }
}
