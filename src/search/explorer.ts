import type { Unknown } from '../machine/stop.js';
import { hasReadAllInput } from '../machine/system/io/files.js';
import { SearchCoverage } from './coverage.js';
import { Effort, type Lull } from './effort.js';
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
  /** Whether there is reason to expect more. It is told of each incident once. */
  hasLeads(found: readonly Incident[]): boolean;
  /** How long to wait for news while there is. */
  readonly lull: Lull;
}

export interface Discovery {
  readonly incident: Incident;
  readonly plan: Plan;
  /** The number of the run that it was found in, and the steps of all of that. */
  readonly run: number;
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
  readonly coverage: SearchCoverage;
  /**
   * Threads are preempted only at synchronisation, and at the accesses that have been seen to race. In a program without
   * races no other point matters, and the first race of any schedule shows in one of those that this allows.
   */
  private racing: readonly number[] = [];
  private runs = 0;
  private readonly lockCycles = new Set<number>();
  /** Accesses that came just in time before a `free`. */
  private readonly nearFrees = new Set<number>();
  /** The starts from which some run has ended the program well, with no help from outside. */
  private readonly ending = new Set<Start>();
  /** Standstills that count only if their start turns out to be one of those. */
  private readonly doubtful = new Map<string, Discovery>();
  private readonly dismissed = new Set<string>();
  /** What the goal has not been told of. */
  private readonly unreviewed: Incident[] = [];

  constructor(
    private readonly runner: Runner,
    private readonly goal: Goal,
  ) {
    this.coverage = new SearchCoverage(runner.machine);
  }

  get isSatisfied(): boolean {
    return this.discoveries.size >= this.goal.enough;
  }

  survey(start: Start, limit: Length = BUDGETS.firstRun): Survey {
    const before = this.runner.machine.reachedCalls;
    const { events, steps, isComplete } = this.run(start, this.racing, new Replay([]), limit);
    const varies = events.length > 1 || events[0].choices.length > 0;
    const hasReadAll = hasReadAllInput(this.runner.machine.process);
    return {
      start,
      length: { steps, moves: events.length },
      isComplete,
      varies,
      reachesMore: this.runner.machine.reachedCalls > before,
      hasReadAll,
    };
  }

  /** Spends `share` of the budgets on one start: first on every order, and if there are too many, on a sample. */
  explore(survey: Survey, share: number): void {
    const isSmall = !survey.isComplete || survey.length.moves <= BUDGETS.systematicMoves;
    const isExhausted = !survey.varies || (isSmall && this.exploreSystematically(survey, share));
    if (!isExhausted) this.sample(survey, share);
    for (const [key, discovery] of this.doubtful) {
      if (this.ending.has(discovery.plan.start) && !this.discoveries.has(key)) this.discoveries.set(key, discovery);
    }
    this.doubtful.clear();
  }

  /** It grows with all that a run shows and no earlier one did. */
  private get progress(): number {
    const { discoveries, doubtful, racing, lockCycles } = this;
    return discoveries.size + doubtful.size + racing.length + lockCycles.size + this.runner.machine.reachedCalls;
  }

  private lullFor(share: number): Lull {
    const { steps, runs } = this.hasLeads() ? this.goal.lull : BUDGETS.lull.withoutLeads;
    return { steps: share * steps, runs: share * runs };
  }

  private hasLeads(): boolean {
    return this.lockCycles.size > 0 || this.goal.hasLeads(this.unreviewed.splice(0));
  }

  /** Returns whether it tried every order. */
  private exploreSystematically(survey: Survey, share: number): boolean {
    const { machine } = this.runner;
    const effort = new Effort(machine, share * BUDGETS.systematic, this.progress);
    const length = lengthFor(survey, 1);
    const cost = Math.min(length.steps, survey.length.steps) * LIMITS.fewestRuns;
    let [search, sites, isWhole] = [new PartialOrderSearch(!survey.isComplete), this.racing, true];
    while (!this.isSatisfied && effort.allows(cost, { ...this.lullFor(share), runs: 0 })) {
      const planned = search.next();
      if (planned === 0) return isWhole && search.isExact;
      const execution = this.run(survey.start, sites, search, { ...length, moves: length.moves + planned });
      isWhole &&= execution.isComplete || execution.isAbandoned;
      if (sites === this.racing) machine.spend(search.learn(execution.pending));
      else [search, sites, isWhole] = [new PartialOrderSearch(!survey.isComplete), this.racing, true];
      effort.note(this.progress);
    }
    return this.isSatisfied;
  }

  private sample(survey: Survey, share: number): void {
    const { machine } = this.runner;
    const { runs, least, most } = BUDGETS.sampling;
    const cost = survey.isComplete ? survey.length.steps : 0;
    const budget = Math.max(least, Math.min(runs * cost, most, BUDGETS.forNode.sampling * machine.image.nodes.length));
    const effort = new Effort(machine, share * budget, this.progress);
    if (!this.hasLeads() && !effort.allows(LIMITS.fewestRuns * cost, this.lullFor(share))) return;
    const steering = this.goal.steering
      .filter(([site]) => machine.calls.hasRun(machine.image.ownerOf(site)))
      .slice(0, LIMITS.steeredLines);
    machine.calls.allowPreemption(steering.flat());
    let expected = survey.length.moves;
    for (let round = 1; !this.isSatisfied && effort.allows(cost, this.lullFor(share)); round++) {
      const length = lengthFor(survey, round);
      const random = new Random(-round);
      // Half the runs are steered, and the earlier places get more of those.
      const steered =
        steering.length === 0 || round % 2 === 0 ? [] : steering[random.below(1 + random.below(steering.length))];
      const focus = new Set([...steered, ...(round % 3 === 0 ? this.nearFrees : this.lockCycles)]);
      const scheduler = new Pct(round, Math.min(expected, length.moves), focus);
      const { events, isComplete } = this.run(survey.start, [...this.racing, ...steered], scheduler, length);
      if (isComplete) expected = Math.ceil((3 * expected + events.length) / 4);
      effort.note(this.progress);
    }
  }

  private run(start: Start, sites: readonly number[], scheduler: Scheduler, length: Length): Execution {
    const { machine } = this.runner;
    this.runs++;
    const execution = this.runner.begin(start, sites, scheduler).run(length);
    if (length !== BUDGETS.guessing.run) this.coverage.noteStops();
    const cause = machine.threads.map(({ stop }) => stop?.cause).find((found) => found?.kind === 'exit');
    if (cause?.isSuccess && !execution.sightings.some(({ incident }) => incident.kind === 'deadlock'))
      this.ending.add(start);
    for (const [site, unknown] of execution.unknowns) if (!this.unknowns.has(site)) this.unknowns.set(site, unknown);
    for (const site of execution.lockOrder.sitesInCycles()) this.lockCycles.add(site);
    for (const { incident } of execution.sightings) {
      if (incident.kind === 'data-race' && incident.later.kind === 'free') this.nearFrees.add(incident.earlier.site);
    }
    const conflicts = execution.conflicts.filter((pair) => pair.some((site) => this.goal.matters(site)));
    const racing = new Set([...this.racing, ...conflicts.flat()]);
    if (racing.size > this.racing.length) this.racing = [...racing];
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
      this.unreviewed.push(incident);
      serial ??= this.keysWhenSerialised(start);
      if (serial.has(key)) this.dismissed.add(key);
      else shelf.set(key, { incident, plan: { start, sites, moves: events.slice(0, moves) }, run: this.runs, steps });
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
