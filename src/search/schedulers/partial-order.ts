import type { Channel, Dependency } from '../../machine/monitor.js';
import { mix } from '../../machine/value.js';
import { ensure } from '../../support/collections.js';
import { joinInto, type VectorClock } from '../detectors/vector-clock.js';
import { LIMITS } from '../limits.js';
import type { Event, Move } from './scheduler.js';

/** What it costs to depart from an earlier run. */
const COSTS = { reversal: 2, nearInput: 1, farInput: 2, surprise: 3 } as const;

/** An event in the partial order of its run. Its clock has, for each thread, one more than the index of an event. */
interface Ordered {
  readonly event: Event;
  readonly lane: number;
  readonly clock: VectorClock;
  /** Of the event and all that it depends on, and so the same in all equivalent orders. */
  readonly hash: number;
}

/** The latest events on a channel, by their indices. */
interface History {
  /** All but reads. */
  write: number;
  isRelease: boolean;
  acquire: number;
  reads: number[];
}

/** A run to try: some events of an earlier one, then a move that differs. */
interface Fork {
  readonly run: readonly Ordered[];
  /** It has all the events before this one, and those from there up to `end` that `past` covers. */
  readonly start: number;
  readonly end: number;
  readonly past: VectorClock;
  readonly move: Move;
  /** The thread that was overtaken, if it is to go on straight away. */
  readonly overtaken?: number | undefined;
}

function isIn(run: readonly Ordered[], index: number, clock: VectorClock): boolean {
  return (clock[run[index].lane] ?? 0) > index;
}

/**
 * Dynamic partial-order reduction (Flanagan and Godefroid, 2005): a new run is made only to reverse two events that
 * conflict and that nothing else orders, or to pick otherwise at a choice. Runs with the fewest such departures come
 * first, so that a budget is spent near the plain schedule, and no order is tried from an equivalent start twice.
 */
export class PartialOrderSearch {
  private readonly forksByCost: Fork[][] = [[{ run: [], start: 0, end: 0, past: [], move: { thread: 0, picks: [] } }]];
  private readonly tried = new Set<number>();
  private cost = 0;
  private position = 0;
  /** The events of the latest run before this one were an earlier run's, which has had its forks. */
  private fresh = 0;

  /** In a program that `isEndless`, a thread that is let ahead would go on and on, so it is let ahead by one move. */
  constructor(private readonly isEndless: boolean) {}

  /** The moves that the next run starts with, or undefined once every order has been tried. */
  next(): Move[] | undefined {
    for (; this.cost < this.forksByCost.length; this.cost++, this.position = 0) {
      const fork = this.forksByCost[this.cost]?.[this.position++];
      if (!fork) {
        this.forksByCost[this.cost] = [];
        continue;
      }
      const { run, start, end, past, move, overtaken } = fork;
      const moves: Move[] = [];
      for (let index = 0; index < end; index++)
        if (index < start || isIn(run, index, past)) moves.push(run[index].event);
      this.fresh = moves.length;
      return overtaken === undefined ? [...moves, move] : [...moves, move, { thread: overtaken, picks: [] }];
    }
    return undefined;
  }

  /** `pending` has a last event for each thread that was left waiting for a lock, as if it had got it. */
  learn(events: readonly Event[], pending: readonly Event[]): void {
    const run: Ordered[] = [];
    const lanes = new Map<number, { readonly lane: number; latest: Ordered | undefined }>();
    const channels = new Map<Channel, History>();
    /** For each length, the hash of that many events as a set. */
    const prefixes = [0];
    for (const [index, event] of [...events, ...pending].entries()) {
      const thread = ensure(lanes, event.thread, () => ({ lane: lanes.size, latest: undefined }));
      const past = [...(thread.latest?.clock ?? [])];
      const histories = event.dependencies.map(([channel]) =>
        ensure(channels, channel, () => ({ write: -1, isRelease: false, acquire: -1, reads: [] })),
      );
      for (const [row, { write }] of histories.entries()) {
        if (event.dependencies[row][1] === 'follow' && write >= 0 && write < index) joinInto(past, run[write].clock);
      }
      if (index >= this.fresh && !event.isIdle) {
        const rivals = histories.flatMap((history, row) => rivalsIn(run, history, event.dependencies[row][1]));
        for (const rival of new Set(rivals)) {
          if (!isIn(run, rival, past)) this.reverse(run, prefixes, rival, Math.min(index, events.length), past, event);
        }
      }
      if (index >= events.length) continue;
      this.tried.add(keyOf(prefixes[index], event));
      if (index >= this.fresh) this.vary(run, index, prefixes[index], event);
      thread.latest = order(run, event, thread.lane, past, thread.latest?.hash ?? event.thread, histories);
      run.push(thread.latest);
      prefixes.push((prefixes[index] + thread.latest.hash) | 0);
    }
  }

  private reverse(
    run: readonly Ordered[],
    prefixes: readonly number[],
    start: number,
    end: number,
    past: VectorClock,
    event: Event,
  ): void {
    let prefix = prefixes[start];
    for (let index = start + 1; index < end; index++)
      if (isIn(run, index, past)) prefix = (prefix + run[index].hash) | 0;
    const overtaken = this.isEndless ? run[start].event.thread : undefined;
    this.add(prefix, COSTS.reversal, { run, start, end, past, move: { thread: event.thread, picks: [] }, overtaken });
  }

  private vary(run: readonly Ordered[], index: number, prefix: number, { thread, picks, choices }: Event): void {
    const first = picks.findLastIndex((pick) => pick !== 0) + 1;
    for (const [offset, { kind, count }] of choices.slice(first, first + LIMITS.choicesInMove).entries()) {
      for (let pick = 1; pick < count; pick++) {
        const cost = kind === 'surprise' ? COSTS.surprise : pick < LIMITS.nearInputs ? COSTS.nearInput : COSTS.farInput;
        const move = { thread, picks: [...picks.slice(0, first + offset), pick] };
        this.add(prefix, cost, { run, start: index, end: index, past: [], move });
      }
    }
  }

  private add(prefix: number, cost: number, fork: Fork): void {
    const key = keyOf(prefix, fork.move);
    if (this.tried.has(key)) return;
    this.tried.add(key);
    this.forksByCost[this.cost + cost] ??= [];
    this.forksByCost[this.cost + cost].push(fork);
  }
}

function hashOfMove({ thread, picks }: Move): number {
  return picks.reduce((hash, pick, index) => (pick === 0 ? hash : mix(mix(hash, index), pick)), thread);
}

/** Two that collide can only make the search miss an order. Small integers are kept in a set without being boxed. */
function keyOf(prefix: number, move: Move): number {
  return mix(prefix, mix(1, hashOfMove(move))) >> 1;
}

/** The earlier events on a channel that one with `dependency` could have come before. */
function rivalsIn(
  run: readonly Ordered[],
  { write, isRelease, acquire, reads }: History,
  dependency: Dependency,
): number[] {
  if (dependency === 'follow') return [];
  const latest = write < 0 || write >= run.length ? [] : [write];
  if (dependency === 'read') return latest;
  if (dependency !== 'acquire') return [...latest, ...reads];
  // A lock cannot be taken just before its holder gives it up, but it can before the holder took it.
  const wasHeld = isRelease && acquire >= 0 && run[acquire].lane === run[write].lane;
  return [...(acquire < 0 ? [] : [acquire]), ...(wasHeld ? [] : latest), ...reads];
}

/** Puts the next event of `run` after all that it depends on, and on record in the histories of its channels. */
function order(
  run: readonly Ordered[],
  event: Event,
  lane: number,
  past: VectorClock,
  seed: number,
  histories: readonly History[],
): Ordered {
  const index = run.length;
  const clock = [...past];
  let causes = 0;
  for (const [row, history] of histories.entries()) {
    const dependency = event.dependencies[row][1];
    const isPassive = dependency === 'read' || dependency === 'follow';
    for (const earlier of isPassive ? [history.write] : [history.write, ...history.reads]) {
      if (earlier < 0 || earlier === index) continue;
      joinInto(clock, run[earlier].clock);
      causes = (causes + run[earlier].hash) | 0;
    }
    if (dependency === 'read')
      history.reads = [...history.reads.filter((read) => read < index && run[read].lane !== lane), index];
    if (isPassive) continue;
    history.write = index;
    history.isRelease = dependency === 'release';
    history.reads = [];
    if (!history.isRelease) history.acquire = index;
  }
  while (clock.length <= lane) clock.push(0);
  clock[lane] = index + 1;
  return { event, lane, clock, hash: mix(mix(seed, hashOfMove(event)), causes) };
}
