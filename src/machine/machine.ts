import type { Program } from '../ir/program.js';
import { ensure } from '../support/collections.js';
import { accessSlowly } from './atomics.js';
import { CallStack } from './call-stack.js';
import { EXITS } from './compiler/compile.js';
import { WIRE } from './compiler/layout.js';
import { Runtime } from './compiler/runtime.js';
import { Image } from './image.js';
import { COSTS, LIMITS, QUANTUM } from './limits.js';
import { mark, undecided } from './marks.js';
import type { Block } from './memory/block.js';
import { Memory } from './memory/memory.js';
import type { Choice, Happening, Monitor } from './monitor.js';
import { Stop, undefinedBehaviour, unsupported } from './stop.js';
import { StrictGuard } from './strict/guard.js';
import { advanceClock } from './system/clock.js';
import { newProcess, type Process } from './system/process.js';
import { enterAtomicSection } from './system/threads/atomic-sections.js';
import { interruptionOf, isInterrupted } from './system/threads/interruptions.js';
import { UserMemory } from './system/user-memory.js';
import {
  Activation,
  ControlTransfer,
  type Pause,
  type Routine,
  type RoutineActivation,
  sleepUntil,
  Thread,
  TURN,
} from './thread.js';
import { type ConcreteValue, ZERO } from './value.js';

/** A thread that can move `later` sleeps, has a deadline, or has let the others go first. */
export type Readiness = 'ready' | 'later' | 'blocked';

/** In nanoseconds: how long a thread that yields stays away. It doubles each time in a row. */
const YIELD = { first: 1000, longest: 1e9 } as const;

/**
 * Runs one program on concrete values, one *move* at a time: a thread goes from one pause to its next. It never runs
 * the program's code natively, and has no way to reach a real file or socket.
 */
export class Machine {
  readonly memory: Memory;
  readonly userMemory: UserMemory;
  readonly image: Image;
  /** Only a strict machine has one. */
  readonly guard: StrictGuard | undefined;
  readonly runtime = new Runtime();
  readonly calls = new CallStack(this);
  /** Carries arguments and results. No thread pauses while they do. */
  readonly wires = new Int32Array(LIMITS.arguments * WIRE);
  /** By site: whether another thread may run first. Synchronisation and atomic accesses need no entry. */
  readonly preempting: Uint8Array;
  /** By site: whether some run has made the call there. */
  readonly reached: Uint8Array;
  /** How many of those there are. */
  reachedCalls = 0;
  /** Set by whoever starts a run. */
  monitor!: Monitor;
  threads: Thread[] = [];
  current = new Thread(0, 0, 'main');
  process: Process = newProcess();
  /** The thread that is in an atomic section, and how many it has entered. */
  exclusive: { readonly thread: number; depth: number } | undefined;
  isTracing = false;
  /** Whether the monitor is told of accesses. */
  isObserved = false;
  /** The threads that no other has joined. If that is one, nothing can come between its steps. */
  unjoined = 0;
  /** Counts whatever could make a polling thread behave differently. */
  changes = 0;
  /** The steps that are left of the running thread's quantum. */
  fuel = 0;
  /** Called before the first step of a run that could go another way. */
  onDivergence: (() => void) | undefined;
  private readonly keys = new Map<string, number>();
  private granted = 0;
  private spent = 0;
  /** The move has taken the step that it paused for, so the next such step must pause again. */
  private hasActed = false;

  constructor(program: Program, isStrict = false) {
    this.guard = isStrict ? new StrictGuard(this) : undefined;
    this.memory = new Memory(this, program.pointerBits / 8);
    this.userMemory = new UserMemory(this);
    this.image = new Image(program, this.memory);
    this.preempting = new Uint8Array(this.image.nodes.length);
    this.reached = new Uint8Array(this.image.nodes.length);
  }

  /** All the work of all its runs. Budgets are in these steps, never in seconds, so that results repeat. */
  get steps(): number {
    return this.spent + this.granted - this.fuel;
  }

  /** Counts work that is no part of a run, and so must not shorten a quantum. */
  spend(steps: number): void {
    this.spent += steps;
  }

  /** Makes `main` the only thread. */
  begin(main: Thread): void {
    this.threads = [main];
    this.current = main;
    this.unjoined = 1;
    this.isObserved = this.isTracing || this.guard !== undefined;
  }

  spawn(name: string, body: (thread: Thread) => Routine<ConcreteValue>): Thread {
    const { threads, current } = this;
    if (threads.length === LIMITS.threads) unsupported(`the search runs at most ${LIMITS.threads} threads`);
    if (threads.length === 1) {
      // From here on a run must be the same whether it began at a snapshot or at the start.
      current.quantum = QUANTUM.first;
      current.yields = 0;
      this.refuel(QUANTUM.first);
    }
    this.hasActed = true;
    const key = ensure(this.keys, `${current.key} ${++current.children}`, () => this.keys.size + 1);
    const child = new Thread(threads.length, key, name);
    child.site = current.site;
    child.stack.push({ routine: body(child), site: current.site });
    threads.push(child);
    this.unjoined++;
    this.changes++;
    this.fuel -= COSTS.thread;
    this.spend(4 * (COSTS.thread + threads.length));
    this.isObserved = true;
    this.monitor.spawned(child);
    return child;
  }

  readiness(thread: Thread): Readiness {
    if (thread.status !== 'running' || (this.exclusive && this.exclusive.thread !== thread.id)) return 'blocked';
    const { isReady, deadline } = thread.pause;
    if (!isReady || isReady() || isInterrupted(this, thread)) return 'ready';
    return deadline === undefined ? 'blocked' : 'later';
  }

  /** `thread` must not be blocked. While it is the only one there has been, the move goes on up to `stepLimit`. */
  perform(thread: Thread, stepLimit: number): void {
    do this.move(thread);
    while (this.threads.length === 1 && this.steps < stepLimit && this.readiness(thread) !== 'blocked');
  }

  /** The pause of a thread that lets the others go first. */
  giveWay(thread: Thread): Pause {
    if (this.threads.length === 1) return TURN;
    return sleepUntil(this.process.clock + Math.min(YIELD.first * 2 ** thread.yields++, YIELD.longest));
  }

  choose(choice: Choice): number {
    if (choice.count === 1) return 0;
    this.onDivergence = undefined;
    this.hasActed = true;
    const index = this.monitor.choose(choice);
    // A strict machine tries every pick each time, so a later turn of a loop can bring no other.
    if (!this.guard && (choice.kind === 'input' || index > 0)) this.changes++;
    return index;
  }

  /** `describe` runs only in a replay, so that the search builds no text. */
  record(site: number, describe: () => Happening): void {
    if (this.isTracing) this.monitor.record(describe(), site);
  }

  // What follows up to `move` is for compiled code.

  /** Asked before each step that other threads can see. A move takes one such step, or one atomic section. */
  mustPause(): boolean {
    if (this.hasActed && this.unjoined > 1 && !this.exclusive) return true;
    this.hasActed = true;
    return false;
  }

  preempts(site: number): boolean {
    if (this.unjoined === 1) return false;
    const { preemptions } = this.current;
    const count = preemptions.get(site) ?? 0;
    if (count >= LIMITS.preemptionsAtSite && !this.guard) return false;
    if (this.mustPause()) return true;
    preemptions.set(site, count + 1);
    return false;
  }

  call(symbol: number, count: number, site: number): void {
    this.current.site = site;
    this.reachedCalls += 1 - this.reached[site];
    this.reached[site] = 1;
    this.calls.enter(symbol, count);
  }

  functionAt(low: number, high: number, site: number): number {
    const block = this.memory.blockAt(low);
    const isFunction = block.kind === 'function' && block.tag === high && block.start === low;
    return isFunction ? block.origin : undefinedBehaviour('it calls what is not a function', site);
  }

  threadLocal(symbol: number): Block {
    return this.calls.threadLocal(symbol);
  }

  accessSlowly(low: number, high: number, site: number): boolean {
    return accessSlowly(this, low, high, site);
  }

  enterAtomicSection(): void {
    enterAtomicSection(this);
  }

  mark(site: number): void {
    mark(this, site);
  }

  undecided(poison: number, site: number): never {
    undecided(this, poison, site);
  }

  private refuel(fuel: number): void {
    this.spent = this.steps;
    this.granted = fuel;
    this.fuel = fuel;
  }

  private move(thread: Thread): void {
    const { pause } = thread;
    this.current = thread;
    this.spend(COSTS.move);
    this.refuel(thread.quantum);
    try {
      const interruption = interruptionOf(this, thread);
      if (interruption) {
        thread.stack.push({ routine: interruption, site: thread.site, interrupted: pause });
      } else if (pause.deadline !== undefined && !pause.isReady?.()) advanceClock(this, pause.deadline);
      // Compiled code asks again whether it must pause, and a routine goes straight on from its pause.
      // To save moves, a thread's first takes a step too, unless each move's step must be known from its start.
      const asksAgain = pause === TURN && thread.stack.at(-1) instanceof Activation;
      this.hasActed = thread.hasMoved ? !asksAgain : this.guard !== undefined;
      thread.hasMoved = true;
      thread.pause = this.advance(thread);
      if (thread.status === 'running' && this.threads.length > 1 && !this.guard) thread.polling.observe(this, thread);
    } catch (error) {
      if (!(error instanceof Stop)) throw error;
      thread.status = 'stopped';
      thread.stop = error;
      thread.site = error.site ?? thread.site;
      if (error.cause.kind === 'fault') this.monitor.fault(error.cause.fault, thread.site);
    }
    if (thread.status !== 'running') this.changes++;
  }

  private advance(thread: Thread): Pause {
    for (;;) {
      try {
        return this.run(thread);
      } catch (error) {
        if (!(error instanceof ControlTransfer)) throw error;
        this.calls.accept(error.proceed());
      }
    }
  }

  private run(thread: Thread): Pause {
    for (;;) {
      const { stack } = thread;
      if (stack.length === 0) {
        thread.status = 'finished';
        return TURN;
      }
      const top = stack[stack.length - 1];
      if (!(top instanceof Activation)) {
        const pause = this.resume(thread, top);
        if (pause) return pause;
        continue;
      }
      const exit = top.code.run(top, thread.registers);
      if (exit === EXITS.called) continue;
      thread.site = top.site;
      if (exit === EXITS.returned) this.calls.leave(top);
      else if (exit === EXITS.preempted) return TURN;
      else {
        thread.quantum = Math.min(2 * thread.quantum, QUANTUM.longest);
        return this.giveWay(thread);
      }
    }
  }

  private resume(thread: Thread, activation: RoutineActivation): Pause | undefined {
    const { result } = thread;
    thread.result = ZERO;
    thread.site = activation.site;
    const { done, value } = activation.routine.next(result);
    if (done) {
      thread.stack.pop();
      if (!activation.interrupted) this.calls.accept(value);
      return activation.interrupted;
    }
    if ('callee' in value) {
      this.calls.accept(value);
      return undefined;
    }
    const isReady = value.isReady?.() ?? true;
    if (!isReady && value.wait) {
      thread.quantum = QUANTUM.first;
      thread.yields = 0;
    }
    return isReady && !this.mustPause() ? undefined : value;
  }
}
