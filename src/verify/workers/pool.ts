import type { Worker } from 'node:worker_threads';
import type { EarlyAnswer, Failure, Reply, Task } from './tasks.js';

/** `setTimeout` takes a longer delay for none. */
const LONGEST_DELAY = 2 ** 31 - 1;

/** The time that tasks with one limit between them have taken so far. */
export interface Clock {
  milliseconds: number;
}

/** Whatever does tasks. */
export type Workers = Pick<Pool, 'run' | 'warm'>;

interface Job {
  readonly task: Task;
  readonly seconds: number;
  readonly clock: Clock;
  readonly early: Map<number, unknown>;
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
      this.queue.add({ task, seconds, clock, early: new Map(), finish: resolve as Job['finish'] });
      this.dispatch();
    });
  }

  /** Tasks that have not finished never will. */
  close(): void {
    this.closed = true;
    for (const seat of this.seats) this.dismiss(seat);
  }

  /** A worker first goes on with the program that it holds. Otherwise tasks start in the order that they came. */
  private dispatch(): void {
    if (this.closed) return;
    for (const seat of this.seats) {
      const job = seat.running ? undefined : [...this.queue].find(({ task }) => task.key === seat.key);
      if (job) this.start(job, seat);
    }
    for (const job of this.queue) {
      const idle = [...this.seats].find((seat) => !seat.running);
      if (!idle && this.seats.size >= this.size) return;
      this.start(job, idle ?? this.hire());
    }
  }

  private start(job: Job, seat: Seat): void {
    const timeout: Failure = { kind: 'timeout', message: `it took longer than ${job.seconds} s` };
    const left = Math.max(0, job.seconds * 1000 - job.clock.milliseconds);
    const timer = setTimeout(() => this.fail(seat, timeout), Math.min(left, LONGEST_DELAY));
    this.queue.delete(job);
    seat.key = job.task.key;
    seat.running = { job, timer, start: performance.now() };
    seat.worker.postMessage(job.task);
  }

  private hire(): Seat {
    const seat: Seat = { worker: this.startWorker() };
    const crash = (message: string): void => this.fail(seat, { kind: 'crashed', message });
    seat.worker
      .on('message', (message: Reply<unknown> | EarlyAnswer) => {
        if ('row' in message) seat.running?.job.early.set(message.row, message.answer);
        else this.finish(seat, message);
      })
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
    const job = seat.running?.job;
    job?.finish('failure' in reply && job.early.size > 0 ? { ...reply, early: job.early } : reply);
    seat.running = undefined;
    // The task that follows from this reply gets its chance at the worker that holds its program.
    setImmediate(() => this.dispatch());
  }

  private dismiss(seat: Seat): void {
    clearTimeout(seat.running?.timer);
    this.seats.delete(seat);
    void seat.worker.terminate();
  }
}
