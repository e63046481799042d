import type { Sighting } from '../execution.js';
import type { Discovery } from '../explorer.js';
import { type Incident, keyOf } from '../incident.js';
import { BUDGETS, LIMITS } from '../limits.js';
import type { Runner } from '../runner.js';
import { Replay } from '../schedulers/replay.js';
import type { Move } from '../schedulers/scheduler.js';
import type { Tracer } from './tracer.js';

/** A run that showed an incident again. */
export interface Repetition {
  readonly incident: Incident;
  /** The moves that were made. */
  readonly moves: readonly Move[];
  /** All that it showed. */
  readonly sightings: readonly Sighting[];
}

/** Makes `moves`, but for those that are not possible, until the incident of `discovery` comes again. */
export function repeat(
  runner: Runner,
  discovery: Discovery,
  moves: readonly Move[],
  tracer?: Tracer,
): Repetition | undefined {
  const { image } = runner.machine;
  const { incident, plan, steps } = discovery;
  const key = keyOf(image, incident);
  const isWanted = (other: Incident): boolean =>
    other.kind === incident.kind &&
    keyOf(image, other) === key &&
    (other.kind !== 'deadlock' || incident.kind !== 'deadlock' || incident.mayBeIdle || !other.mayBeIdle);
  const length = {
    steps: 2 * steps + BUDGETS.endlessRun.steps + (tracer ? BUDGETS.firstRun.steps : 0),
    moves: moves.length + LIMITS.extraMoves[incident.kind === 'deadlock' ? 'deadlock' : 'failure'],
  };
  const { events, sightings } = runner.begin(plan.start, plan.sites, new Replay(moves), tracer).run(length, isWanted);
  const sighting = sightings.find((each) => isWanted(each.incident));
  return sighting && { incident: sighting.incident, moves: events.slice(0, sighting.moves), sightings };
}

/** A schedule that shows the same, with as few surprises, then switches, then moves as `budget` steps can find. */
export function shrink(runner: Runner, discovery: Discovery, budget: number): Pick<Repetition, 'incident' | 'moves'> {
  const { machine } = runner;
  const end = machine.steps + budget;
  const improve = (moves: readonly Move[]): Repetition | undefined => {
    const weights = weightsOf(moves);
    for (const candidate of simplifications(stretchesOf(moves))) {
      if (machine.steps + discovery.steps > end) break;
      machine.spend(moves.length);
      const repetition = repeat(runner, discovery, candidate.flat());
      const differences = repetition ? weightsOf(repetition.moves).map((weight, index) => weight - weights[index]) : [];
      if ((differences.find(Boolean) ?? 0) < 0) return repetition;
    }
    return undefined;
  };
  let best = { incident: discovery.incident, moves: discovery.plan.moves };
  // Other calls of a library might fail for want of some that were left out, which would be the caller's fault.
  if (discovery.plan.start.serialised) return best;
  for (let better = improve(best.moves); better; better = improve(best.moves)) best = better;
  return best;
}

function weightsOf(moves: readonly Move[]): number[] {
  return [moves.flatMap(({ picks }) => picks).filter(Boolean).length, stretchesOf(moves).length, moves.length];
}

/** Splits `moves` wherever the thread changes. */
function stretchesOf(moves: readonly Move[]): Move[][] {
  const stretches: Move[][] = [];
  for (const move of moves) {
    const last = stretches.at(-1);
    if (last?.[0].thread === move.thread) last.push(move);
    else stretches.push([move]);
  }
  return stretches;
}

function* simplifications(stretches: readonly Move[][]): Generator<readonly Move[][]> {
  const plain = (stretch: readonly Move[]): Move[] => stretch.map(({ thread }) => ({ thread, picks: [] }));
  const picking = [...stretches.keys()].filter((index) => stretches[index].some(({ picks }) => picks.some(Boolean)));
  if (picking.length > 1) yield stretches.map(plain);
  for (const index of picking) yield stretches.with(index, plain(stretches[index]));
  const threads = stretches.map(([move]) => move.thread);
  const failing = threads[threads.length - 1];
  const bystanders = new Set(threads.filter((thread) => thread !== 0 && thread !== failing));
  if (bystanders.size > 1) yield stretches.filter((_, index) => !bystanders.has(threads[index]));
  for (const bystander of bystanders) yield stretches.filter((_, index) => threads[index] !== bystander);
  for (let kept = stretches.length >> 1; kept > 2; kept >>= 1) yield stretches.slice(0, kept);
  for (let index = stretches.length - 2; index >= 0; index--) {
    const stretch = stretches[index];
    const later = threads.indexOf(threads[index], index + 1);
    if (later < 0) {
      yield stretches.toSpliced(index, 1);
    } else {
      yield stretches.toSpliced(later, 1).toSpliced(index + 1, 0, stretches[later]);
      yield stretches.toSpliced(later, 0, stretch).toSpliced(index, 1);
    }
  }
  for (const [index, stretch] of stretches.entries()) {
    for (let cut = stretch.length >> 1; cut > 0; cut >>= 1) yield stretches.with(index, stretch.slice(0, -cut));
  }
}
