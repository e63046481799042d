import type { Worker } from 'node:worker_threads';
import type { Reply, Task } from './tasks.js';
/** The time that tasks with one limit between them have taken so far. */
export interface Clock {
    milliseconds: number;
}
/** Runs tasks on up to `size` worker threads. One that hangs or dies fails its own task and is replaced. */
export declare class Pool {
    private readonly size;
    private readonly startWorker;
    private readonly seats;
    private readonly queue;
    private closed;
    constructor(size: number, startWorker: () => Worker);
    /** Lets `count` workers load their code while the caller prepares their tasks. */
    warm(count: number): void;
    run<Value>(task: Task, seconds: number, clock?: Clock): Promise<Reply<Value>>;
    /** Tasks that have not finished never will. */
    close(): void;
    private dispatch;
    private hire;
    private fail;
    private finish;
    private dismiss;
}
