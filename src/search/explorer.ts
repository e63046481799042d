import type { Unknown } from '../machine/stop.js';
import { hasReadAllInput } from '../machine/system/io/files.js';
import { Coverage } from './coverage.js';
import type { Execution, Length } from './execution.js';
import { type Incident, keyOf } from './incident.js';
import { BUDGETS, LIMITS } from './limits.js';
import type { Plan, Runner } from './runner.js';
import { PartialOrderSearch } from './schedulers/partial-order.js';
import { Pct, Random } from './schedulers/pct.js';
import { Replay } from './schedulers/replay.js';
import type { Scheduler } from './schedulers/scheduler.js';
import type { Start } from './starts/start.js';

/** What a search is after. */
export interface Goal {
  wants(incident: Incident): boolean;
  /** It is over once it has found so many different incidents. */
  readonly enough: number;
  /** Whether the order of a step at `site` can matter to it. */
  matters(site: number): boolean;
  /** Groups of sites at which it pays to hold a thread back, the most promising first. */
  readonly steering: readonly (readonly number[])[];
}

export interface Discovery {
  readonly incident: Incident;
  readonly plan: Plan;
  /** Of the whole run that it was found in. */
  readonly steps: number;
}

/** What the first run from a start showed. */
export interface Survey {
  readonly start: Start;
  readonly length: Length;
  readonly isComplete: boolean;
  /** There are other runs from this start. */
  readonly varies: boolean;
  readonly reachesMore: boolean;
  /** It read its piped input to the end. */
  readonly hasReadAll: boolean;
}

/** Tries schedules, and keeps the first that shows each incident. */
export class Explorer {
  readonly discoveries = new Map<string, Discovery>();
  /** By the sites of their failures, the assertions that depend on what is not known. */
  readonly unknowns = new Map<number, Unknown>();
  readonly coverage: Coverage;
  /**
   * Threads are preempted only at synchronisation, and at the accesses that have been seen to race. In a program without
   * races no other point matters, and the first race of any schedule shows in one of those that this allows.
   */
  private racing: readonly number[] = [];
  private readonly lockCycles = new Set<number>();
  /** The starts from which some run has ended the program well, with no help from outside. */
  private readonly ending = new Set<Start>();
  /** Standstills that count only if their start turns out to be one of those. */
  private readonly doubtful = new Map<string, Discovery>();
  private readonly dismissed = new Set<string>();

  constructor(
    private readonly runner: Runner,
    private readonly goal: Goal,
  ) {
    this.coverage = new Coverage(runner.machine);
  }

  get isSatisfied(): boolean {
    return this.discoveries.size >= this.goal.enough;
  }

  survey(start: Start, limit: Length = BUDGETS.firstRun): Survey {
    const before = this.coverage.size;
    const { events, steps, isComplete } = this.run(start, this.racing, new Replay([]), limit);
    const varies = events.length > 1 || events[0].choices.length > 0;
    const hasReadAll = hasReadAllInput(this.runner.machine.process);
    return {
      start,
      length: { steps, moves: events.length },
      isComplete,
      varies,
      reachesMore: this.coverage.size > before,
      hasReadAll,
    };
  }

  /** Spends `share` of the budgets on one start: first on every order, and if there are too many, on a sample. */
  explore(survey: Survey, share: number): void {
    const isSmall = !survey.isComplete || survey.length.moves <= BUDGETS.systematicMoves;
    const isExhausted = !survey.varies || (isSmall && this.exploreSystematically(survey, share * BUDGETS.systematic));
    if (!isExhausted) {
      const { runs, least, most } = BUDGETS.sampling;
      const steps = survey.isComplete ? survey.length.steps : 0;
      this.sample(survey, share * Math.min(Math.max(runs * steps, least), most));
    }
    for (const [key, discovery] of this.doubtful) {
      if (this.ending.has(discovery.plan.start) && !this.discoveries.has(key)) this.discoveries.set(key, discovery);
    }
    this.doubtful.clear();
  }

  /** Returns whether it tried every order. */
  private exploreSystematically(survey: Survey, budget: number): boolean {
    const { machine } = this.runner;
    const end = machine.steps + budget;
    let [search, sites, isWhole] = [new PartialOrderSearch(!survey.isComplete), this.racing, true];
    while (machine.steps < end && !this.isSatisfied) {
      const planned = search.next();
      if (planned === 0) return isWhole && search.isExact;
      const { steps, moves: most } = lengthFor(survey, 1);
      const execution = this.run(survey.start, sites, search, { steps, moves: most + planned });
      machine.spend(LIMITS.streak * execution.events.length);
      isWhole &&= execution.isComplete || execution.isAbandoned;
      if (sites === this.racing) search.learn(execution.pending);
      else [search, sites, isWhole] = [new PartialOrderSearch(!survey.isComplete), this.racing, true];
    }
    return this.isSatisfied;
  }

  private sample(survey: Survey, budget: number): void {
    const { machine } = this.runner;
    const end = machine.steps + budget;
    const steering = this.goal.steering
      .filter(([site]) => machine.calls.hasRun(machine.image.ownerOf(site)))
      .slice(0, LIMITS.steeredLines);
    machine.calls.allowPreemption(steering.flat());
    let expected = survey.length.moves;
    for (let round = 1; machine.steps < end && !this.isSatisfied; round++) {
      const length = lengthFor(survey, round);
      const random = new Random(-round);
      // Half the runs are steered, and the earlier places get more of those.
      const steered =
        steering.length === 0 || round % 2 === 0 ? [] : steering[random.below(1 + random.below(steering.length))];
      const focus = new Set([...steered, ...(round % 3 === 0 ? [] : this.lockCycles)]);
      const scheduler = new Pct(round, Math.min(expected, length.moves), focus);
      const { events, isComplete } = this.run(survey.start, [...this.racing, ...steered], scheduler, length);
      if (isComplete) expected = Math.ceil((3 * expected + events.length) / 4);
    }
  }

  private run(start: Start, sites: readonly number[], scheduler: Scheduler, length: Length): Execution {
    const { machine } = this.runner;
    const execution = this.runner.begin(start, sites, scheduler).run(length);
    if (length !== BUDGETS.guessing.run) this.coverage.noteStops();
    const cause = machine.threads.map(({ stop }) => stop?.cause).find((found) => found?.kind === 'exit');
    if (cause?.isSuccess && !execution.sightings.some(({ incident }) => incident.kind === 'deadlock'))
      this.ending.add(start);
    for (const [site, unknown] of execution.unknowns) if (!this.unknowns.has(site)) this.unknowns.set(site, unknown);
    for (const site of execution.lockOrder.sitesInCycles()) this.lockCycles.add(site);
    const racing = execution.conflicts.filter((pair) => pair.some((site) => this.goal.matters(site))).flat();
    if (racing.some((site) => !this.racing.includes(site))) this.racing = [...new Set([...this.racing, ...racing])];
    this.collect(execution, start, sites);
    return execution;
  }

  private collect({ sightings, events, steps }: Execution, start: Start, sites: readonly number[]): void {
    const { image } = this.runner.machine;
    let serial: ReadonlySet<string> | undefined;
    for (const { incident, moves } of sightings) {
      const key = this.goal.wants(incident) && keyOf(image, incident);
      const shelf = incident.kind === 'deadlock' && incident.mayBeIdle ? this.doubtful : this.discoveries;
      if (!key || shelf.has(key) || this.dismissed.has(key)) continue;
      serial ??= this.keysWhenSerialised(start);
      if (serial.has(key)) this.dismissed.add(key);
      else shelf.set(key, { incident, plan: { start, sites, moves: events.slice(0, moves) }, steps });
    }
  }

  private keysWhenSerialised(start: Start): Set<string> {
    const serialised = start.serialised?.();
    const { sightings = [] } = serialised
      ? this.runner.begin(serialised, [], new Replay([])).run(BUDGETS.firstRun)
      : {};
    return new Set(sightings.map(({ incident }) => keyOf(this.runner.machine.image, incident)));
  }
}

/** A program that ends gets room to take longer than it did. The runs of one that does not are of mixed lengths. */
function lengthFor({ isComplete, length }: Survey, round: number): Length {
  const { steps, moves } = BUDGETS.endlessRun;
  const scale = round & -round;
  return isComplete
    ? { steps: 4 * length.steps + scale * steps, moves: 4 * length.moves + 10 * moves }
    : { steps: scale * steps, moves: scale * moves };
}
