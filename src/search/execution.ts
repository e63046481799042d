import type { MemoryOrder } from '../ir/instruction.js';
import type { Machine } from '../machine/machine.js';
import type { Block } from '../machine/memory/block.js';
import {
  ATOMIC,
  type Channel,
  type Choice,
  type Dependency,
  ENDS,
  FREES,
  type Happening,
  type Monitor,
  WRITES,
} from '../machine/monitor.js';
import type { Fault, Unknown } from '../machine/stop.js';
import type { Thread } from '../machine/thread.js';
import { cycleIn, standstillIn } from './detectors/deadlocks.js';
import { HappensBefore } from './detectors/happens-before.js';
import { LockOrder } from './detectors/lock-order.js';
import type { RaceDetector } from './detectors/races.js';
import { rescueOf } from './detectors/rescue.js';
import type { Tracer } from './evidence/tracer.js';
import type { Incident, RacingAccess } from './incident.js';
import { LIMITS } from './limits.js';
import { Replay } from './schedulers/replay.js';
import { type Candidates, type MoveEvent, newEvent, pendingEvents, type Scheduler } from './schedulers/scheduler.js';
import type { InputValues } from './starts/input-values.js';

/** What all the runs of one search share. They share the machine too, so only the latest run can be looked at. */
export interface Laboratory {
  readonly machine: Machine;
  readonly races: RaceDetector;
  readonly inputs: InputValues;
}

export interface Length {
  readonly steps: number;
  readonly moves: number;
}

export interface Sighting {
  readonly incident: Incident;
  /** The moves that the run had made, the one that did it included. */
  readonly moves: number;
}

function kindOf(mode: number): RacingAccess['kind'] {
  return mode & FREES ? 'free' : mode & WRITES ? 'write' : 'read';
}

/** One run of the program under one scheduler, and what the detectors saw in it. */
export class Execution implements Monitor {
  readonly events: MoveEvent[] = [];
  readonly sightings: Sighting[] = [];
  /** Pairs of sites whose order nothing fixes and that may matter. */
  readonly conflicts: (readonly [number, number])[] = [];
  /** By the sites of their failures, the assertions that depend on what is not known. */
  readonly unknowns = new Map<number, Unknown>();
  readonly lockOrder = new LockOrder();
  /** See `pendingEvents`. */
  pending: readonly MoveEvent[] = [];
  /** Whether no thread could go on, as opposed to the run being cut off. */
  isComplete = false;
  /** Its scheduler ended it. */
  isAbandoned = false;
  steps = 0;
  private readonly machine: Machine;
  private readonly order: HappensBefore;
  private readonly racingPairs = new Set<number>();
  private event = newEvent(0);
  private thread = 0;
  private streak = 0;
  /** While only idle threads can move: each that could, with the round that it was in. */
  private readonly pollers = new Map<Thread, number>();
  private isOver = false;

  /** The machine must be at the start of a run. */
  constructor(
    private readonly laboratory: Laboratory,
    private scheduler: Scheduler,
    private readonly tracer?: Tracer,
  ) {
    const { machine, races } = laboratory;
    this.machine = machine;
    this.order = new HappensBefore(machine.image.program.units.some(({ weakensOrders }) => weakensOrders));
    machine.monitor = this;
    races.reset((earlier, address, mode, site) => this.race(earlier, address, mode, site));
  }

  /** It ends early after a move with a sighting that `isWanted`. */
  run(length: Length, isWanted?: (incident: Incident) => boolean): this {
    const { machine } = this;
    const before = machine.steps;
    this.isComplete = this.proceed(length, isWanted);
    this.steps = machine.steps - before;
    if (this.scheduler.observe) this.pending = pendingEvents(machine);
    if (!isWanted || !this.sightings.some(({ incident }) => isWanted(incident))) this.lookForDeadlock();
    for (const { stop, site } of machine.threads) {
      const cause = stop?.cause;
      if (cause?.kind === 'undefined' && cause.endedAt !== undefined) this.conflicts.push([cause.endedAt, site]);
    }
    return this;
  }

  access(block: Block, start: number, bytes: number, mode: number, site: number): void {
    const { machine } = this;
    this.tracer?.access(block, start, bytes, mode, site);
    if (machine.threads.length === 1) return;
    machine.spend(bytes >> 2);
    this.laboratory.races.access(block, start, bytes, mode, site);
    if (machine.preempting[site] === 0 && (mode & ATOMIC) === 0) return;
    const end = start + Math.min(bytes, 4 * LIMITS.dependentWords);
    for (let word = start & ~3; word < end; word += 4) this.depend(word, mode & WRITES ? 'write' : 'read');
  }

  forget(block: Block): void {
    this.tracer?.settle();
    this.laboratory.races.forget(block);
  }

  acquire(channel: Channel): void {
    this.order.acquire(this.thread, channel);
  }

  release(channel: Channel): void {
    if (this.machine.threads.length > 1) this.order.release(this.thread, channel);
  }

  atomic(start: number, operation: 'load' | 'store' | 'update', order: MemoryOrder): void {
    this.order.atomic(this.thread, start, operation, order);
  }

  fence(order: MemoryOrder): void {
    this.order.fence(this.thread, order);
  }

  depend(channel: Channel, dependency: Dependency): void {
    const { dependencies } = this.event;
    const isWanted = this.scheduler.observe !== undefined && dependencies.length < LIMITS.dependenciesInMove;
    if (isWanted && this.machine.threads.length > 1) dependencies.push([channel, dependency]);
  }

  spawned(): void {
    this.order.spawn(this.thread);
  }

  requests(lock: number, site: number): void {
    for (const held of this.machine.current.data.held) this.lockOrder.add(held.lock, lock, site);
  }

  choose(choice: Choice): number {
    const pick = this.scheduler.pickChoice(choice);
    this.event.choices.push(choice);
    this.event.picks.push(pick);
    return pick;
  }

  inputsFor(site: number, low: bigint, high: bigint): readonly bigint[] {
    return this.laboratory.inputs.results(site, low, high);
  }

  expects(word: string): void {
    this.laboratory.inputs.words.add(word);
  }

  fault(fault: Fault, site: number): void {
    if (fault.kind === 'use-after-free') this.conflicts.push([fault.freedAt, site]);
    this.sight({ ...fault, site, thread: this.thread });
  }

  undecided(unknown: Unknown, site: number): void {
    this.unknowns.set(site, unknown);
  }

  record(happening: Happening, site: number): void {
    this.tracer?.record(happening, site);
  }

  private sight(incident: Incident): void {
    if (this.isOver) return;
    this.tracer?.sight(incident);
    this.sightings.push({ incident, moves: this.events.length });
  }

  private race(
    earlier: { thread: number; site: number; mode: number },
    address: number,
    mode: number,
    site: number,
  ): void {
    const pair = earlier.site * this.machine.image.nodes.length + site;
    if (this.racingPairs.has(pair)) return;
    this.racingPairs.add(pair);
    this.conflicts.push([earlier.site, site]);
    if (mode & ENDS) return;
    const later = { thread: this.thread, site, kind: kindOf(mode) };
    this.sight({
      kind: 'data-race',
      earlier: { thread: earlier.thread, site: earlier.site, kind: kindOf(earlier.mode) },
      later,
      address,
    });
  }

  /** Returns whether the run came to a standstill or to its end. */
  private proceed({ steps, moves }: Length, isWanted?: (incident: Incident) => boolean): boolean {
    const { machine, sightings } = this;
    const limit = machine.steps + steps;
    for (let made = 0, seen = 0; made < moves && machine.steps < limit; made++) {
      const candidates = this.candidates();
      if (!candidates) return true;
      const thread = this.pollers.size > 0 ? this.nextPoller(candidates) : this.scheduler.pickThread(candidates);
      if (!thread) {
        this.isAbandoned = true;
        return false;
      }
      this.perform(thread, limit);
      for (; isWanted && seen < sightings.length; seen++) if (isWanted(sightings[seen].incident)) return false;
    }
    return false;
  }

  private perform(thread: Thread, limit: number): void {
    const { machine } = this;
    this.streak = thread.id === this.thread ? this.streak + 1 : 0;
    this.thread = thread.id;
    this.event = newEvent(thread.key, thread.polling.rounds > 0);
    if (!this.isOver) this.events.push(this.event);
    this.laboratory.races.switchTo(thread.id, this.order.clockOf(thread.id));
    machine.perform(thread, limit);
    this.scheduler.observe?.(this.event);
    this.tracer?.settle();
  }

  /** An idle thread moves only when no other can. Undefined at a standstill: once each has gone round twice more. */
  private candidates(): Candidates | undefined {
    const { machine, pollers } = this;
    const ready: Thread[] = [];
    const later: Thread[] = [];
    const idle: Thread[] = [];
    machine.spend(2 * machine.threads.length);
    for (const thread of machine.threads) {
      const readiness = machine.readiness(thread);
      if (readiness !== 'blocked')
        (thread.polling.isIdle(machine) ? idle : readiness === 'ready' ? ready : later).push(thread);
    }
    const { current } = machine;
    if (ready.length + later.length > 0) {
      if (pollers.size > 0) pollers.clear();
      // An idle thread may be asleep with a lock that the others need.
      if (ready.length === 0) later.push(...idle.filter(({ data }) => data.held.length > 0));
      if (later.length > 1) later.sort((a, b) => (a.pause.deadline ?? 0) - (b.pause.deadline ?? 0));
      return { ready, later, current, streak: this.streak };
    }
    for (const thread of idle) if (!pollers.has(thread)) pollers.set(thread, thread.polling.rounds);
    const isSettled = [...pollers].every(([{ polling }, round]) => polling.rounds >= round + 2);
    return idle.length === 0 || isSettled ? undefined : { ready: idle, later, current, streak: this.streak };
  }

  /** Idle threads take turns, whatever the scheduler. A replay is still told of each move, to keep its place. */
  private nextPoller({ ready, later, current, streak }: Candidates): Thread | undefined {
    const next = ready.find(({ id }) => id > current.id) ?? ready[0];
    return this.scheduler.pickThread({ ready: [next], later, current, streak });
  }

  private lookForDeadlock(): void {
    const { machine } = this;
    const pollers = new Set([...this.pollers.keys()].filter((thread) => machine.readiness(thread) !== 'blocked'));
    const cycle = cycleIn(machine);
    const deadlock = cycle ?? (this.isComplete ? standstillIn(machine, pollers) : undefined);
    if (!deadlock) return;
    this.tracer?.sight(deadlock);
    this.isOver = true;
    this.scheduler = new Replay([]);
    const settle = (): boolean => this.proceed({ steps: LIMITS.tracedSteps, moves: LIMITS.rescueMoves });
    const isListening = deadlock.waiters.some(({ kind }) => kind === 'outside');
    if (isListening && machine.process.alarm !== undefined) return;
    const rescue = cycle ? 'none' : isListening ? 'unknown' : rescueOf(machine, pollers, settle);
    if (rescue === 'found') return;
    const mayBeIdle = rescue === 'unknown';
    this.sightings.push({ incident: { ...deadlock, mayBeIdle }, moves: this.events.length });
  }
}
