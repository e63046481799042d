import type { CheckerOptions } from '../../engine/checker-types.js';
import { ensure } from '../../support/collections.js';
import { type LinkTarget, sizeOf } from '../snapshot.js';
import type { Clock, Workers } from './pool.js';
import type { Reply, Request } from './tasks.js';

/** Sends requests about linked programs to the workers. Nothing is asked twice. */
export class Dispatcher {
  private readonly replies = new Map<string, Promise<Reply<unknown>>>();

  constructor(
    private readonly pool: Pick<Workers, 'run'>,
    private readonly options: CheckerOptions,
    private readonly seconds: number,
  ) {}

  /** Requests that are given one `clock` share one time limit. */
  send<Value>(target: LinkTarget, request: Request, clock?: Clock): Promise<Reply<Value>> {
    const { key, units } = target;
    const reply = ensure(this.replies, `${key} ${JSON.stringify(request)}`, () => {
      const stored = units.map((unit) => ({ key: unit.key, bytes: unit.bytes }));
      const task = { ...request, key, units: stored, size: sizeOf(target), options: this.options };
      return this.pool.run(task, this.seconds, clock);
    });
    return reply as Promise<Reply<Value>>;
  }

  /** Equal for targets that do the same. With no answer the target's own key stands in, which no other can have. */
  async digestOf(target: LinkTarget): Promise<string> {
    const reply = await this.send<string>(target, { kind: 'digest' });
    return 'value' in reply ? reply.value : target.key;
  }
}

/** The largest go first, so that no worker is left with one when the others have finished. */
export function largestFirst(a: LinkTarget, b: LinkTarget): number {
  const bytesOf = ({ units }: LinkTarget): number => units.reduce((sum, unit) => sum + unit.bytes.length, 0);
  return bytesOf(b) - bytesOf(a);
}
