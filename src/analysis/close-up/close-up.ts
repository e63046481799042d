import type { Assertion } from '../../ir/unit.js';
import type { Dependence } from '../../slice/dependence.js';
import type { Arrivals } from '../invariants.js';
import type { Run } from '../run.js';
import type { Shapes } from '../shapes.js';
import type { State } from '../state.js';
import { Conditions } from './conditions.js';
import { WindowInterpreter } from './interpreter.js';
import { Places } from './places.js';
import { Races } from './races.js';
import type { Scene, Scope } from './scene.js';
import { Survey } from './survey.js';
import { windowBefore } from './window.js';

/** A small window is not only cheaper: it merges fewer cases. The medium one is for when the large runs out of steps. */
const SMALL: Scope = { size: 24, followsControl: false, budget: 3000 };
const MEDIUM: Scope = { size: 60, followsControl: true, budget: 5000 };
const LARGE: Scope = { size: 120, followsControl: true, budget: 7000 };

/**
 * Looks again, and closely, at the code just before an assertion that a run has left open: case by case, relating all
 * its variables, and following memory by address. The cost does not depend on the size of the program, because all
 * else is taken from the run.
 */
export class CloseUp {
  private readonly scene: Scene;

  constructor(
    run: Run,
    dependence: Dependence,
    shapes: Shapes,
    private readonly usesOctagons: boolean,
  ) {
    const survey = new Survey(run, shapes);
    this.scene = {
      survey,
      dependence,
      places: new Places(survey, dependence),
      races: new Races(survey),
      conditions: new Conditions(survey),
    };
  }

  /** If it rules out every failure of `assertion`, the states that it found at the nodes before them. */
  prove(assertion: Assertion): Arrivals | undefined {
    const { survey, dependence } = this.scene;
    const found = new Map<number, readonly State[]>();
    for (const failure of dependence.assertionNodes.get(assertion) ?? []) {
      if (survey.graph.nodes[failure].step.kind !== 'fail' || !survey.mayRun(failure)) continue;
      const rulesOut = (arrivals: Arrivals | undefined): boolean => arrivals?.get(failure)?.length === 0;
      let arrivals = this.interpret(failure, SMALL);
      if (!rulesOut(arrivals)) arrivals = this.interpret(failure, LARGE) ?? this.interpret(failure, MEDIUM);
      if (!arrivals || !rulesOut(arrivals)) return undefined;
      for (const [node, states] of arrivals) found.set(node, states);
    }
    return found;
  }

  private interpret(failure: number, scope: Scope): Arrivals | undefined {
    const window = windowBefore(failure, scope, this.scene);
    return new WindowInterpreter(window, this.scene, this.usesOctagons, scope.budget).solve();
  }
}
