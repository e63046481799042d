import type { Discovery } from '../explorer.js';
import { type Incident, sitesOf } from '../incident.js';
import { BUDGETS, LIMITS } from '../limits.js';
import type { Runner } from '../runner.js';
import { repeat, shrink } from './shrink.js';
import { type TraceEvent, Tracer } from './tracer.js';

/** An incident that came again in a run from the very start. The machine is as that run left it. */
export interface Confirmation {
  readonly incident: Incident;
  readonly trace: readonly TraceEvent[];
  readonly opening: string | undefined;
}

/** Shrinks and replays each discovery. What does not come again is dropped. */
export function* confirm(runner: Runner, discoveries: readonly Discovery[]): Generator<Confirmation> {
  const { machine } = runner;
  const { least, runs, most } = BUDGETS.shrinking;
  const end = machine.steps + BUDGETS.replaying.steps;
  for (const [index, discovery] of discoveries.entries()) {
    if (index >= BUDGETS.replaying.atLeast && machine.steps > end) return;
    const budget = Math.min(Math.max(least, runs * discovery.steps), most) / discoveries.length;
    const moves = shrink(runner, discovery, budget);
    const from = machine.steps + discovery.steps - LIMITS.tracedSteps;
    const isAssertion = discovery.incident.kind === 'assertion';
    // A hazard is found by the lines that it is on, which may have other sites.
    const lines = new Set(sitesOf(discovery.incident).map((site) => machine.image.nodes[site].position.line));
    const tracer = new Tracer(machine, (site) =>
      isAssertion ? machine.steps >= from : lines.has(machine.image.nodes[site].position.line),
    );
    const repetition = repeat(runner, discovery, moves, tracer);
    if (!repetition) continue;
    const opening = discovery.plan.start.describe(machine.process.contents[0].consumed > 0);
    yield { incident: repetition.incident, trace: tracer.before(repetition.incident), opening };
  }
}
