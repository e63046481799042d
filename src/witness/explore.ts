import type { Failure, Setting } from './machine.js';
import { isReluctant, type Move, Run } from './run.js';
import { hashOfState } from './state-hash.js';
import { mix } from './value.js';

/** What a search wants to know. */
export interface Observer {
  readonly isSatisfied: boolean;
  /** `moves` gives the run up to and including the move that failed. */
  notice(failure: Failure, moves: () => Move[]): void;
}

/** A sequence of moves, last first, so that schedules share their beginnings. */
type Path = { readonly move: Move; readonly before: Path } | undefined;

/** Moves that have not been tried from the end of `path`. */
interface Fork {
  readonly path: Path;
  readonly moves: readonly Move[];
}

/** What it costs to depart from the plainest schedule, in which each thread runs until it ends or blocks. */
const COSTS = { choice: 1, preemption: 2, spuriousWakeUp: 3, farInput: 2, longerRun: 1 } as const;
const NEAR_INPUTS = 8;
/** In steps. A run that reaches this is put off, since it may never end. */
const SHORT_RUN = 3000;
/** At one move in this many, a random run may pick a reluctant thread over an eager one. */
const WAKING_ODDS = 40;
const SWITCH_ODDS = [2, 4, 10, 30, 200] as const;

function movesOf(path: Path): Move[] {
  const moves: Move[] = [];
  for (let rest = path; rest; rest = rest.before) moves.push(rest.move);
  return moves.reverse();
}

function extend(run: Run, before: Path, move: Move, observer: Observer): Path {
  const path = { move, before };
  run.perform(move);
  const { failures } = run.machine;
  if (failures.length > 0) for (const failure of failures.splice(0)) observer.notice(failure, () => movesOf(path));
  return path;
}

/**
 * Tries schedules in order of cost, and leaves a run as soon as it reaches a state that another has reached.
 * Returns whether it tried them all.
 */
export function exploreByCost(setting: Setting, observer: Observer, budget: number): boolean {
  const { meter } = setting;
  const end = meter.steps + budget;
  const seen = new Set<number>();
  const forksByCost: Fork[][] = [[{ path: undefined, moves: [{ thread: 0 }] }]];

  function follow(start: Path, first: Move, cost: number): void {
    const began = meter.steps;
    const run = new Run(setting);
    for (const move of movesOf(start)) run.perform(move);
    run.machine.failures.length = 0;
    const limit = Math.min(end, meter.steps + SHORT_RUN + 3 * (meter.steps - began));
    let path = extend(run, start, first, observer);
    const defer = (moves: readonly Move[], extra: number): void => {
      if (moves.length === 0) return;
      forksByCost[cost + extra] ??= [];
      forksByCost[cost + extra].push({ path, moves });
    };
    while (!observer.isSatisfied) {
      const hash = hashOfState(run.machine);
      if (seen.has(hash)) return;
      seen.add(hash);
      const move = plainestMove(run, defer);
      if (!move) return;
      if (meter.steps > limit) {
        defer([move], COSTS.longerRun);
        return;
      }
      path = extend(run, path, move, observer);
    }
  }

  for (let cost = 0; cost < forksByCost.length; cost++) {
    for (const { path, moves } of forksByCost[cost] ?? []) {
      for (const move of moves) {
        if (observer.isSatisfied || meter.steps > end) return false;
        follow(path, move, cost);
      }
    }
    forksByCost[cost] = [];
  }
  return true;
}

/** Hands every other possible move to `defer`, with its cost. */
function plainestMove(run: Run, defer: (moves: readonly Move[], cost: number) => void): Move | undefined {
  const { inputs, current } = run;
  if (inputs) {
    const moves = inputs.map((input) => ({ thread: current.id, input }));
    defer(moves.slice(1, NEAR_INPUTS), COSTS.choice);
    defer(moves.slice(NEAR_INPUTS), COSTS.farInput);
    return moves[0];
  }
  const eager: Move[] = [];
  const reluctant: Move[] = [];
  for (const { id, pause } of run.enabled()) (isReluctant(pause) ? reluctant : eager).push({ thread: id });
  // Of those that sleep, the one that has slept longest wakes first.
  if (reluctant[0]?.thread === current.id) reluctant.push(...reluctant.splice(0, 1));
  const move = eager.shift() ?? reluctant.shift();
  defer(eager, move?.thread === current.id ? COSTS.preemption : COSTS.choice);
  defer(reluctant, COSTS.spuriousWakeUp);
  return move;
}

/**
 * Runs seeded random schedules, each for at most `length(round)` steps. The thread of highest priority runs, and now
 * and then loses it: unlike a fresh choice at each move, this often holds one thread back for a long time.
 */
export function exploreAtRandom(
  setting: Setting,
  observer: Observer,
  budget: number,
  length: (round: number) => number,
): void {
  const { meter } = setting;
  const end = meter.steps + budget;
  let draws = 0;
  const below = (bound: number): number => (mix(mix(budget, draws++), 0) >>> 0) % bound;

  for (let round = 1; meter.steps < end && !observer.isSatisfied; round++) {
    const run = new Run(setting);
    const limit = Math.min(end, meter.steps + length(round));
    const odds = SWITCH_ODDS[round % SWITCH_ODDS.length];
    const priorities: number[] = [];
    let path: Path;
    while (meter.steps < limit && !observer.isSatisfied) {
      const { inputs, current } = run;
      if (inputs) {
        const input = inputs[below(below(2) === 0 ? inputs.length : Math.min(inputs.length, NEAR_INPUTS))];
        path = extend(run, path, { thread: current.id, input }, observer);
        continue;
      }
      const enabled = run.enabled();
      if (enabled.length === 0) break;
      for (const { id } of enabled) priorities[id] ??= below(1000);
      if (below(odds) === 0 || isReluctant(current.pause)) priorities[current.id] = below(2) ? below(1000) : -draws;
      const eager = enabled.filter(({ pause }) => !isReluctant(pause));
      const next = (eager.length === 0 || below(WAKING_ODDS) === 0 ? enabled : eager).reduce((best, thread) =>
        priorities[thread.id] > priorities[best.id] ? thread : best,
      );
      path = extend(run, path, { thread: next.id }, observer);
    }
  }
}

/** Short runs for the most part, with as many steps spent on each doubled length as on the shortest. */
export function mixedLengths(round: number): number {
  return SHORT_RUN * (round & -round);
}
