import type { Assertion } from '../ir/unit.js';
import type { Failure, Setting } from './machine.js';
import { type Move, Run } from './run.js';
import type { TraceEvent } from './trace.js';

/** How far the failing thread may run on after a shortened schedule has ended. */
const EXTRA_MOVES = 30;

export interface Replay {
  readonly run: Run;
  readonly failure: Failure;
  /** The moves that were made. */
  readonly moves: readonly Move[];
}

/** Runs the program from its start until `assertion` fails. A move that is not possible is left out. */
export function replay(
  setting: Setting,
  assertion: Assertion,
  planned: readonly Move[],
  trace?: TraceEvent[],
): Replay | undefined {
  const run = new Run(setting, trace);
  const moves: Move[] = [];
  const last = planned[planned.length - 1];
  for (let index = 0; index < planned.length + EXTRA_MOVES; ) {
    let move = planned[index] ?? { thread: last.thread };
    const { inputs, current } = run;
    if (inputs && !run.allows(move)) move = { thread: current.id, input: inputs[0] };
    else index++;
    if (moves.length > 2 * planned.length + EXTRA_MOVES) break;
    if (!run.allows(move)) continue;
    run.perform(move);
    moves.push(move);
    const failure = run.machine.failures.splice(0).find((each) => each.assertion === assertion && !each.restsOn);
    if (failure) return { run, failure, moves };
  }
  return undefined;
}

/** A schedule that also breaks `assertion`, with as few switches and then as few moves as `budget` steps can find. */
export function shrink(
  setting: Setting,
  assertion: Assertion,
  found: readonly Move[],
  budget: number,
): readonly Move[] {
  const { meter } = setting;
  const end = meter.steps + budget;
  const improve = (moves: readonly Move[]): readonly Move[] | undefined => {
    const stretches = stretchesOf(moves);
    for (const candidate of simplifications(stretches)) {
      if (meter.steps > end) break;
      meter.spend(moves.length >> 2);
      const made = replay(setting, assertion, candidate.flat())?.moves;
      if (made && (stretchesOf(made).length - stretches.length || made.length - moves.length) < 0) return made;
    }
    return undefined;
  };
  let best = found;
  for (let better = improve(best); better; better = improve(best)) best = better;
  return best;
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
  const threads = stretches.map(([move]) => move.thread);
  const failing = threads[threads.length - 1];
  const bystanders = new Set(threads.filter((thread) => thread !== 0 && thread !== failing));
  if (bystanders.size > 1) yield stretches.filter((_, index) => !bystanders.has(threads[index]));
  for (const bystander of bystanders) yield stretches.filter((_, index) => threads[index] !== bystander);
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
