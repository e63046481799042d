import type { CheckerOptions } from '../../engine/checker-types.js';
import { ensure } from '../../support/collections.js';
import type { LinkTarget } from '../snapshot.js';
import type { Clock, Pool } from './pool.js';
import type { Reply, Request } from './tasks.js';

/** Sends requests about linked programs to the workers. */
export class Dispatcher {
  private readonly digests = new Map<string, Promise<string>>();

  constructor(
    private readonly pool: Pick<Pool, 'run'>,
    private readonly options: CheckerOptions,
    private readonly seconds: number,
  ) {}

  /** Requests that are given one `clock` share one time limit. */
  send<Value>({ key, units }: LinkTarget, request: Request, clock?: Clock): Promise<Reply<Value>> {
    const stored = units.map((unit) => ({ key: unit.key, bytes: unit.bytes }));
    return this.pool.run<Value>({ ...request, key, units: stored, options: this.options }, this.seconds, clock);
  }

  /** Equal for targets that do the same. With no answer the target's own key stands in, which no other can have. */
  digestOf(target: LinkTarget): Promise<string> {
    return ensure(this.digests, target.key, async () => {
      const reply = await this.send<string>(target, { kind: 'digest' });
      return 'value' in reply ? reply.value : target.key;
    });
  }
}

/** The largest go first, so that no worker is left with one when the others have finished. */
export function largestFirst(a: LinkTarget, b: LinkTarget): number {
  const sizeOf = ({ units }: LinkTarget): number => units.reduce((sum, unit) => sum + unit.bytes.length, 0);
  return sizeOf(b) - sizeOf(a);
}
