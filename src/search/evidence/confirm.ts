import type { Machine } from '../../machine/machine.js';
import { append, groupBy } from '../../support/collections.js';
import type { Discovery } from '../explorer.js';
import { type Incident, keyOf, type RacingAccess, sitesOf } from '../incident.js';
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
  for (const [index, batch] of batchesOf(discoveries).entries()) {
    if (index >= BUDGETS.replaying.atLeast && machine.steps > end) return;
    const last = batch[batch.length - 1];
    const { start } = last.plan;
    const budget = Math.min(Math.max(least, runs * last.steps), most / discoveries.length);
    const shrunk = shrink(runner, last, batch.length > 1 ? 0 : budget);
    const incidents = [...batch.slice(0, -1).map(({ incident }) => incident), shrunk.incident];
    const streak = shrunk.incident.kind === 'assertion' ? LIMITS.tracedSteps : LIMITS.shownSteps;
    const tracer = new Tracer(machine, accessesBehind(machine, incidents, last.steps), streak);
    const repetition = repeat(runner, last, shrunk.moves, tracer);
    if (!repetition) continue;
    const opening = start.describe(machine.process.contents[0].consumed > 0);
    const seen = new Map(
      repetition.sightings.toReversed().map(({ incident }) => [keyOf(machine.image, incident), incident]),
    );
    const earlier = incidents.slice(0, -1).flatMap((incident) => seen.get(keyOf(machine.image, incident)) ?? []);
    for (const incident of [...earlier, repetition.incident]) {
      const trace = tracer.before(incident);
      if (!start.serialised || !isLeftToCallers(machine, incident, trace)) yield { incident, trace, opening };
    }
  }
}

/** The discoveries that each replay is to show, in the order in which they came. */
function batchesOf(discoveries: readonly Discovery[]): Discovery[][] {
  const groups = groupBy(discoveries, (discovery) =>
    discovery.incident.kind === 'data-race' ? discovery.run : discovery,
  );
  return [...groups.values()].flatMap((group) =>
    group.length > LIMITS.shrunkRaces ? [group] : group.map((discovery) => [discovery]),
  );
}

/** An assertion may depend on any access in the last of about `steps` steps, and a hazard is about one word. */
function accessesBehind(machine: Machine, incidents: readonly Incident[], steps: number): AccessFilter {
  const from = machine.steps + steps - LIMITS.tracedSteps;
  if (incidents[0].kind === 'assertion') return () => machine.steps >= from;
  const words = new Map<number, number[]>();
  for (const incident of incidents) {
    if ('address' in incident) for (const site of sitesOf(incident)) append(words, site, incident.address & ~3);
  }
  return (site, start, bytes) => words.get(site)?.some((word) => start < word + 4 && word <= start + bytes) === true;
}

/** Memory that a library's callers both touch with no lock may be each one's own, by a rule such as "one producer". */
function isLeftToCallers({ threads }: Machine, incident: Incident, trace: readonly TraceEvent[]): boolean {
  const isUnguarded = ({ thread, site }: RacingAccess): boolean =>
    (thread === 0 || threads[thread].name === CALLER) &&
    !trace.findLast((event) => event.thread === thread && event.site === site)?.held?.length;
  return incident.kind === 'data-race' && isUnguarded(incident.earlier) && isUnguarded(incident.later);
}
