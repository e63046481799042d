import type { Machine } from '../../machine/machine.js';
import type { Discovery } from '../explorer.js';
import { type Incident, type RacingAccess, sitesOf } from '../incident.js';
import { BUDGETS, LIMITS } from '../limits.js';
import type { Runner } from '../runner.js';
import { CALLER } from '../starts/callers.js';
import { repeat, shrink } from './shrink.js';
import { type AccessFilter, type TraceEvent, Tracer } from './tracer.js';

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
    const { incident, moves } = shrink(runner, discovery, budget);
    const streak = incident.kind === 'assertion' ? LIMITS.tracedSteps : LIMITS.shownSteps;
    const tracer = new Tracer(machine, accessesBehind(machine, incident, discovery.steps), streak);
    const repetition = repeat(runner, discovery, moves, tracer);
    if (!repetition) continue;
    const trace = tracer.before(repetition.incident);
    if (discovery.plan.start.serialised && isLeftToCallers(machine, repetition.incident, trace)) continue;
    const opening = discovery.plan.start.describe(machine.process.contents[0].consumed > 0);
    yield { incident: repetition.incident, trace, opening };
  }
}

/** An assertion may depend on any access in the last of about `steps` steps, and a hazard is about one word. */
function accessesBehind(machine: Machine, incident: Incident, steps: number): AccessFilter {
  const from = machine.steps + steps - LIMITS.tracedSteps;
  if (incident.kind === 'assertion') return () => machine.steps >= from;
  if (!('address' in incident)) return () => false;
  const sites = sitesOf(incident);
  const word = incident.address & ~3;
  return (site, start, bytes) => start < word + 4 && word <= start + bytes && sites.includes(site);
}

/** Memory that a library's callers both touch with no lock may be each one's own, by a rule such as "one producer". */
function isLeftToCallers({ threads }: Machine, incident: Incident, trace: readonly TraceEvent[]): boolean {
  const isUnguarded = ({ thread, site }: RacingAccess): boolean =>
    (thread === 0 || threads[thread].name === CALLER) &&
    !trace.findLast((event) => event.thread === thread && event.site === site)?.held?.length;
  return incident.kind === 'data-race' && isUnguarded(incident.earlier) && isUnguarded(incident.later);
}
