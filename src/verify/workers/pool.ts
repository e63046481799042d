import type { Worker } from 'node:worker_threads';
import type { Failure, Reply, Task } from './tasks.js';

/** `setTimeout` takes a longer delay for none. */
const LONGEST_DELAY = 2 ** 31 - 1;

/** The time that tasks with one limit between them have taken so far. */
export interface Clock {
  milliseconds: number;
}

interface Job {
  readonly task: Task;
  readonly seconds: number;
  readonly clock: Clock;
  readonly finish: (reply: Reply<unknown>) => void;
}

interface Seat {
  readonly worker: Worker;
  /** The key of its latest task, whose program it still holds. */
  key?: string;
  running?: { readonly job: Job; readonly timer: NodeJS.Timeout; readonly start: number };
}

/** Runs tasks on up to `size` worker threads. One that hangs or dies fails its own task and is replaced. */
export class Pool {
  private readonly seats = new Set<Seat>();
  private readonly queue = new Set<Job>();
  private closed = false;

  constructor(
    private readonly size: number,
    private readonly startWorker: () => Worker,
  ) {}

  /** Lets `count` workers load their code while the caller prepares their tasks. */
  warm(count: number): void {
    while (this.seats.size < Math.min(count, this.size)) this.hire();
  }

  run<Value>(task: Task, seconds: number, clock: Clock = { milliseconds: 0 }): Promise<Reply<Value>> {
    return new Promise((resolve) => {
      this.queue.add({ task, seconds, clock, finish: resolve as Job['finish'] });
      this.dispatch();
    });
  }

  /** Tasks that have not finished never will. */
  close(): void {
    this.closed = true;
    for (const seat of this.seats) this.dismiss(seat);
  }

  private dispatch(): void {
    for (const job of this.queue) {
      const idle = [...this.seats].filter((seat) => !seat.running);
      if (this.closed || (idle.length === 0 && this.seats.size >= this.size)) return;
      const seat = idle.find(({ key }) => key === job.task.key) ?? idle[0] ?? this.hire();
      const timeout: Failure = { kind: 'timeout', message: `it took longer than ${job.seconds} s` };
      const left = Math.max(0, job.seconds * 1000 - job.clock.milliseconds);
      const timer = setTimeout(() => this.fail(seat, timeout), Math.min(left, LONGEST_DELAY));
      this.queue.delete(job);
      seat.key = job.task.key;
      seat.running = { job, timer, start: performance.now() };
      seat.worker.postMessage(job.task);
    }
  }

  private hire(): Seat {
    const seat: Seat = { worker: this.startWorker() };
    const crash = (message: string): void => this.fail(seat, { kind: 'crashed', message });
    seat.worker
      .on('message', (reply: Reply<unknown>) => this.finish(seat, reply))
      .on('messageerror', (error) => crash(`its result was lost (${error.message})`))
      .on('exit', (status) => crash(`its worker stopped with status ${status}`))
      .on('error', (error: NodeJS.ErrnoException) =>
        crash(error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? 'it ran out of memory' : `its worker failed (${error})`),
      );
    this.seats.add(seat);
    return seat;
  }

  private fail(seat: Seat, failure: Failure): void {
    if (!this.seats.has(seat)) return;
    this.dismiss(seat);
    this.finish(seat, { failure });
  }

  private finish(seat: Seat, reply: Reply<unknown>): void {
    clearTimeout(seat.running?.timer);
    if (seat.running) seat.running.job.clock.milliseconds += performance.now() - seat.running.start;
    seat.running?.job.finish(reply);
    seat.running = undefined;
    this.dispatch();
  }

  private dismiss(seat: Seat): void {
    clearTimeout(seat.running?.timer);
    this.seats.delete(seat);
    void seat.worker.terminate();
  }
}
