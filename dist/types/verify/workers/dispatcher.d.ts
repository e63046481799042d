import type { CheckerOptions } from '../../engine/checker-types.js';
import type { LinkTarget } from '../snapshot.js';
import type { Clock, Pool } from './pool.js';
import type { Reply, Request } from './tasks.js';
/** Sends requests about linked programs to the workers. */
export declare class Dispatcher {
    private readonly pool;
    private readonly options;
    private readonly seconds;
    private readonly digests;
    constructor(pool: Pick<Pool, 'run'>, options: CheckerOptions, seconds: number);
    /** Requests that are given one `clock` share one time limit. */
    send<Value>({ key, units }: LinkTarget, request: Request, clock?: Clock): Promise<Reply<Value>>;
    /** Equal for targets that do the same. With no answer the target's own key stands in, which no other can have. */
    digestOf(target: LinkTarget): Promise<string>;
}
/** The largest go first, so that no worker is left with one when the others have finished. */
export declare function largestFirst(a: LinkTarget, b: LinkTarget): number;
