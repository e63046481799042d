import type { MemoryOrder } from '../../ir/instruction.js';
import type { Machine } from '../../machine/machine.js';
import type { Block } from '../../machine/memory/block.js';
import { ATOMIC, type Channel, type Choice, type Dependency, type Monitor, WRITES } from '../../machine/monitor.js';
import { type Fault, unsupported } from '../../machine/stop.js';
import type { StrictGuard } from '../../machine/strict/guard.js';
import { IMPATIENT } from '../../machine/system/threads/mutexes.js';
import type { Thread } from '../../machine/thread.js';
import { HappensBefore } from '../detectors/happens-before.js';
import type { RaceDetector } from '../detectors/races.js';
import { BUDGETS } from '../limits.js';
import { newEvent, type Scheduler } from '../schedulers/scheduler.js';
import { Repeats } from './repeats.js';

/** One run of a strict machine. */
export class Trial implements Monitor {
  /** The sites of the assertions that failed, and of the accesses that raced. */
  readonly failures = new Set<number>();
  readonly racing = new Set<number>();
  private readonly order = new HappensBefore(false);
  private readonly repeats: Repeats;
  private event = newEvent(0);

  /** The machine must be at the start of a run. */
  constructor(
    private readonly machine: Machine,
    private readonly guard: StrictGuard,
    private readonly races: RaceDetector,
    private readonly scheduler: Scheduler,
  ) {
    this.repeats = new Repeats(machine);
    machine.monitor = this;
    guard.reset();
    races.reset((earlier, _address, _mode, site) => void this.racing.add(earlier.site).add(site));
  }

  /** Returns whether it came to its end, within `limit` and with nothing left out. Sleepers may wake at any time. */
  run(limit: number): boolean {
    const { machine } = this;
    for (let moves = 0; moves < BUDGETS.proof.moves && machine.steps < limit; moves++) {
      machine.spend(2 * machine.threads.length);
      const ready = machine.threads.filter((thread) => machine.readiness(thread) !== 'blocked');
      const candidates = { ready, later: [], current: machine.current, streak: 0 };
      const thread = ready.length > 0 ? this.scheduler.pickThread(candidates) : undefined;
      if (!thread) return true;
      if (!this.perform(thread, limit)) return false;
    }
    return false;
  }

  access(block: Block, start: number, bytes: number, mode: number, site: number): void {
    const { machine } = this;
    if (machine.threads.length === 1) return;
    machine.spend(bytes >> 2);
    this.races.access(block, start, bytes, mode, site);
    const { instruction } = machine.image.nodes[site];
    if (!('access' in instruction) || (machine.preempting[site] === 0 && (mode & ATOMIC) === 0)) return;
    // In another order, an exchange that fails here may store.
    const writes = mode & WRITES || instruction.kind === 'compare-exchange';
    for (let word = start & ~3; word < start + bytes; word += 4) this.depend(word, writes ? 'write' : 'read');
  }

  forget(block: Block): void {
    this.races.forget(block);
    this.guard.forget(block);
  }

  acquire(channel: Channel): void {
    this.order.acquire(this.machine.current.id, channel);
  }

  release(channel: Channel): void {
    this.order.release(this.machine.current.id, channel);
  }

  /** Only steps that depend on each other are ordered, so that equivalent runs have the same races. */
  atomic(start: number, operation: 'load' | 'store' | 'update', order: MemoryOrder): void {
    if (order !== 'seq_cst') unsupported('it uses a weak memory order');
    if (operation !== 'store') this.acquire(start);
    if (operation !== 'load') this.release(start);
  }

  depend(channel: Channel, dependency: Dependency): void {
    if (this.machine.threads.length > 1) this.event.dependencies.push([channel, dependency]);
  }

  spawned(): void {
    this.order.spawn(this.machine.current.id);
  }

  choose(choice: Choice): number {
    if (this.event.choices.length === BUDGETS.proof.choicesInMove) unsupported('it has too many ways to go');
    const pick = this.scheduler.pickChoice(choice);
    this.event.choices.push(choice);
    this.event.picks.push(pick);
    return pick;
  }

  fault({ kind }: Fault, site: number): void {
    if (kind === 'assertion') this.failures.add(site);
  }

  inputsFor(): never {
    unsupported('it takes an input');
  }

  undecided(): never {
    unsupported('an assertion depends on what is not known');
  }

  fence(): void {}
  requests(): void {}
  expects(): void {}
  record(): void {}

  private perform(thread: Thread, limit: number): boolean {
    const { machine, guard } = this;
    const { changes, unjoined } = machine;
    this.event = newEvent(thread.key);
    this.races.switchTo(thread.id, this.order.clockOf(thread.id));
    machine.perform(thread, limit);
    this.scheduler.observe?.(this.event);
    // A thread that only tries a lock can tell that another has had it.
    const hadEffect =
      machine.changes !== changes ||
      (machine.image.mentions(IMPATIENT) && this.event.dependencies.some(([, kind]) => kind === 'release'));
    if (thread.status === 'running' && this.repeats.isRepeat(thread, hadEffect)) thread.status = 'stopped';
    const cause = thread.stop?.cause;
    // Proofs assume that the null pointer from a failed allocation is not followed.
    const isCovered =
      !cause || cause.kind === 'exit' || (cause.kind === 'undefined' && cause.isNull && guard.hasFailed);
    return isCovered === true && guard.addresses.settle(unjoined === 1);
  }
}
