import type { Choice } from '../../machine/monitor.js';
import type { Thread } from '../../machine/thread.js';
import { LIMITS } from '../limits.js';
import { Causality, conflicts, mayBlock, type Race } from './causality.js';
import { plainest } from './replay.js';
import type { Candidates, Move, MoveEvent, Scheduler } from './scheduler.js';

/** What it costs to depart from an earlier run. */
const COSTS = { reversal: 2, nearInput: 1, farInput: 2, surprise: 3 } as const;

/** A node in the tree of all runs: where one exact sequence of moves leads. */
interface State {
  readonly origin: { readonly state: State; readonly move: Move } | undefined;
  /** The next events of the threads that need not move from here, since other runs have them come first. */
  readonly asleep: readonly MoveEvent[];
  /** Its source set: the threads that have moved from here, or are to. */
  readonly sources: number[];
  /** The first event from here of each that has. */
  readonly made: MoveEvent[];
}

/** A run to try: the way to a state, and then a move that no other has made there. */
interface Fork {
  readonly state: State;
  readonly move: Move;
  /** Other forks cover the other values of so many of the move's picks. */
  readonly fixed: number;
  /** The thread may turn out to be blocked there, and then there is no such run. */
  readonly mayBeBlocked?: boolean;
  /** The moves to go on with, as far as they are possible. Any others would do, but might not reverse the race. */
  readonly guide?: () => Move[];
}

/**
 * Dynamic partial-order reduction with source sets and sleep sets (Abdulla and others, 2014): a new run is made only to
 * reverse two events that conflict and that nothing else orders, or to pick otherwise at a choice. It keeps the tree of
 * runs, so that those with the fewest such departures can come first, and a budget is spent near the plain schedule.
 *
 * It covers every order if a move has one step that competes with other threads, at its start, and that step's channels
 * follow from the thread's own state.
 */
export class PartialOrderSearch implements Scheduler {
  /** Nothing has been left out so far. */
  isExact = true;
  /** The runs that are known to be still to come. */
  backlog = 0;
  private readonly forksByCost: Fork[][] = [];
  private cost = 0;
  private position = 0;

  private fork: Fork = { state: newState(undefined, []), move: { thread: 0, picks: [] }, fixed: 0 };
  /** The moves that lead to the fork's state, and then its own. */
  private planned: Move[] = [];
  private guide: Move[] = [];
  /** The state before each move of the run, as far as it is known. */
  private states: State[] = [];
  private events: MoveEvent[] = [];
  private picks: readonly number[] = [];
  private picked = 0;

  /** In a program that `isEndless`, a thread that is let ahead would go on and on, so it is let ahead by one move. */
  constructor(private readonly isEndless: boolean) {
    this.add(0, this.fork);
  }

  /** Prepares the next run, and returns the number of moves that are planned. That is 0 once there is none. */
  next(): number {
    for (; this.cost < this.forksByCost.length; this.cost++, this.position = 0) {
      const fork = this.forksByCost[this.cost]?.[this.position++];
      if (fork) return this.begin(fork);
      this.forksByCost[this.cost] = [];
    }
    return 0;
  }

  pickThread(candidates: Candidates): Thread | undefined {
    const depth = this.events.length;
    if (depth < this.planned.length) return this.follow(this.planned[depth], candidates);
    const { asleep } = this.states[depth];
    const isAwake = ({ key }: Thread): boolean => !asleep.some(({ thread }) => thread === key);
    const { ready, later } = candidates;
    const awake =
      asleep.length === 0 ? candidates : { ...candidates, ready: ready.filter(isAwake), later: later.filter(isAwake) };
    for (let move = this.guide.pop(); move; move = this.guide.pop()) {
      const thread = this.follow(move, awake);
      if (thread) return thread;
    }
    this.picks = [];
    return awake.ready.length + awake.later.length > 0 ? plainest(awake) : undefined;
  }

  pickChoice({ count }: Choice): number {
    const pick = this.picks[this.picked++] ?? 0;
    return pick < count ? pick : 0;
  }

  observe(event: MoveEvent): void {
    const depth = this.events.push(event) - 1;
    if (depth + 1 < this.states.length) return;
    const state = this.states[depth];
    if (!state.sources.includes(event.thread)) state.sources.push(event.thread);
    let rank = state.made.findIndex(({ thread }) => thread === event.thread);
    if (rank < 0) rank = state.made.push(event) - 1;
    const earlier = rank === 0 ? state.asleep : [...state.asleep, ...state.made.slice(0, rank).filter(isTypical)];
    const asleep = earlier.length === 0 ? earlier : earlier.filter((sleeper) => !conflicts(sleeper, event));
    this.states.push(newState({ state, move: event }, asleep));
  }

  /** Ends a run, which left `pending` waiting. Returns the steps that its analysis is worth. */
  learn(pending: readonly MoveEvent[]): number {
    const { events, fork } = this;
    const fresh = this.planned.length - 1;
    if (events.length <= fresh) {
      this.isExact &&= events.length === fresh && fork.mayBeBlocked === true;
      return 0;
    }
    const causality = new Causality();
    for (const [index, event] of events.entries()) {
      if (index >= fresh) {
        if (!event.isIdle) for (const race of causality.racesOf(event)) this.reverse(causality, race, event);
        this.vary(this.states[index], event, index === fresh ? fork.fixed : 0);
      }
      causality.add(event);
    }
    for (const event of pending) for (const race of causality.racesOf(event)) this.reverse(causality, race, event);
    return causality.work;
  }

  private begin(fork: Fork): number {
    this.backlog--;
    this.fork = fork;
    this.events = [];
    this.states = [fork.state];
    this.planned = [fork.move];
    for (let { origin } = fork.state; origin; origin = origin.state.origin) {
      this.states.push(origin.state);
      this.planned.push(origin.move);
    }
    this.states.reverse();
    this.planned.reverse();
    this.guide = fork.guide?.().reverse() ?? [];
    return this.planned.length + this.guide.length;
  }

  private follow({ thread, picks }: Move, { ready, later }: Candidates): Thread | undefined {
    const isMeant = ({ key }: Thread): boolean => key === thread;
    this.picks = picks;
    this.picked = 0;
    return ready.find(isMeant) ?? later.find(isMeant);
  }

  private reverse(causality: Causality, race: Race, event: MoveEvent): void {
    const state = this.states[race.index];
    const last: Move = { thread: event.thread, picks: [] };
    const initials = causality.initialsOf(race);
    const openings = initials.length > 0 ? initials : [last];
    const isCovered = ({ thread }: Move): boolean =>
      state.sources.includes(thread) || state.asleep.some((sleeper) => sleeper.thread === thread);
    if (openings.some(isCovered)) return;
    const overtaken: Move[] = this.isEndless ? [{ thread: this.events[race.index].thread, picks: [] }] : [];
    state.sources.push(openings[0].thread);
    this.add(COSTS.reversal, {
      state,
      move: openings[0],
      fixed: 0,
      mayBeBlocked: initials.length === 0 && event.dependencies.some(([, dependency]) => mayBlock(dependency)),
      guide: () => [...causality.leadUpTo(race), last, ...overtaken].slice(1),
    });
  }

  private vary(state: State, { thread, picks, choices }: MoveEvent, fixed: number): void {
    const end = Math.min(choices.length, fixed + LIMITS.choicesInMove);
    this.isExact &&= end === choices.length;
    for (let position = fixed; position < end; position++) {
      const { kind, count } = choices[position];
      for (let pick = 0; pick < count; pick++) {
        if (pick === picks[position]) continue;
        const cost = kind === 'surprise' ? COSTS.surprise : pick < LIMITS.nearInputs ? COSTS.nearInput : COSTS.farInput;
        this.add(cost, { state, move: { thread, picks: [...picks.slice(0, position), pick] }, fixed: position + 1 });
      }
    }
  }

  private add(cost: number, fork: Fork): void {
    this.backlog++;
    this.forksByCost[this.cost + cost] ??= [];
    this.forksByCost[this.cost + cost].push(fork);
  }
}

function newState(origin: State['origin'], asleep: readonly MoveEvent[]): State {
  return { origin, asleep, sources: [], made: [] };
}

/** A step that goes a surprising way may use fewer channels than it otherwise does, so it cannot stand for the others. */
function isTypical({ picks, choices }: MoveEvent): boolean {
  return choices.every(({ kind }, index) => kind !== 'surprise' || picks[index] === 0);
}
