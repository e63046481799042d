import { deliver, enter } from './calls.js';
import { execute, takeTurn } from './execute.js';
import { startProgram } from './lifecycle.js';
import { Machine, type Setting } from './machine.js';
import { type Pause, type RoutineFrame, type Thread, TURN, YIELD } from './thread.js';
import type { TraceEvent } from './trace.js';
import { HALT, hashOf, mix } from './value.js';

/** A thread that takes this many steps unseen pauses all the same, so that no loop holds the search up. */
const QUANTUM = 500;

/** One thread runs from its pause to its next. */
export interface Move {
  readonly thread: number;
  readonly input?: bigint;
}

/** One execution of the program, driven move by move. */
export class Run {
  readonly machine: Machine;
  /** The thread that made the last move. */
  current: Thread;

  constructor(setting: Setting, trace?: TraceEvent[]) {
    this.machine = new Machine(setting, trace);
    this.current = startProgram(this.machine);
    setting.meter.spend(20);
  }

  /** The values among which the next move must choose, if the current thread waits for an input. */
  get inputs(): readonly bigint[] | undefined {
    const { pause, status } = this.current;
    return status === 'running' && pause.kind === 'input' ? pause.values : undefined;
  }

  /** The threads that can move if no input is due, from the current one round. */
  enabled(): Thread[] {
    const { threads, setting } = this.machine;
    setting.meter.spend(1 + (threads.length >> 2));
    const enabled: Thread[] = [];
    for (let step = 0; step < threads.length; step++) {
      const thread = threads[(this.current.id + step) % threads.length];
      if (this.isEnabled(thread)) enabled.push(thread);
    }
    return enabled;
  }

  allows({ thread, input }: Move): boolean {
    const { inputs } = this;
    if (inputs) return thread === this.current.id && input !== undefined && inputs.includes(input);
    return input === undefined && thread < this.machine.threads.length && this.isEnabled(this.machine.threads[thread]);
  }

  private isEnabled(thread: Thread): boolean {
    const { exclusive } = this.machine;
    if (thread.status !== 'running' || (exclusive && exclusive.thread !== thread)) return false;
    return isReady(thread.pause);
  }

  /** The run must allow `move`. */
  perform(move: Move): void {
    const thread = this.machine.threads[move.thread];
    this.current = thread;
    thread.hash = undefined;
    // An instruction that paused starts afresh and takes the turn then. A routine goes on from its pause, and has it.
    if (move.input === undefined) thread.hasTurn = thread.node === undefined || thread.stack.at(-1)?.kind === 'frame';
    try {
      thread.pause = this.advance(thread, move.input);
    } catch (error) {
      if (error !== HALT) throw error;
      thread.status = 'halted';
    }
  }

  private advance(thread: Thread, answer: bigint | undefined): Pause {
    const { machine } = this;
    const { meter } = machine.setting;
    const end = meter.steps + QUANTUM;
    for (let input = answer; ; input = undefined) {
      const top = thread.stack[thread.stack.length - 1];
      if (!top) {
        thread.status = 'finished';
        return TURN;
      }
      if (++meter.steps > end && top.kind === 'frame') return YIELD;
      const pause = top.kind === 'frame' ? execute(machine, thread, top, input) : this.resume(thread, top, input);
      if (pause) return pause;
    }
  }

  private resume(thread: Thread, frame: RoutineFrame, input: bigint | undefined): Pause | undefined {
    const given = input ?? thread.result;
    thread.result = 0n;
    frame.progress = mix(frame.progress, hashOf(given));
    this.machine.setting.meter.spend(2);
    const { done, value } = frame.routine.next(given);
    if (done) {
      thread.stack.pop();
      deliver(thread, value);
      return undefined;
    }
    if (value.kind === 'call') {
      enter(this.machine, thread, value.callee, value.arguments);
      return undefined;
    }
    if (value.kind === 'input') return value;
    const mayGoOn = takeTurn(thread) || this.machine.threads.length === 1;
    return mayGoOn && isReady(value) && !isReluctant(value) ? undefined : value;
  }
}

function isReady(pause: Pause): boolean {
  return pause.kind === 'input' || (pause.isReady?.() ?? true);
}

export function isReluctant(pause: Pause): boolean {
  return pause.kind === 'turn' && (pause.isReluctant?.() ?? false);
}
