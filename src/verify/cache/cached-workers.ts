import { deserialize, serialize } from 'node:v8';
import { brotliCompressSync, brotliDecompressSync, constants } from 'node:zlib';
import type { Clock, Workers } from '../workers/pool.js';
import { type Reply, shared, type Task, type Translation } from '../workers/tasks.js';
import type { Store } from './store.js';

/** The quickest setting, which still shrinks a unit to a tenth. */
const COMPRESSION = { params: { [constants.BROTLI_PARAM_QUALITY]: 1 } };

/**
 * Answers from a store what has been asked before. A reply depends on nothing but its task and the build, and all of
 * both is in its key, so the store changes no answer. What failed, as by a timeout, is not kept.
 */
export class CachedWorkers implements Workers {
  constructor(
    private readonly workers: Workers,
    private readonly store: Store,
    private readonly build: string,
  ) {}

  warm(count: number): void {
    this.workers.warm(count);
  }

  async run<Value>(task: Task, seconds: number, clock?: Clock): Promise<Reply<Value>> {
    const key = `${this.build} ${keyOf(task)}`;
    const known = this.store.get(key);
    if (known) return { value: revive(task, deserialize(brotliDecompressSync(known))) as Value };
    const reply = await this.workers.run<Value>(task, seconds, clock);
    // The message of a file that cannot be read has the paths of the tree that it was read in.
    const isKept = 'value' in reply && !(task.kind === 'translate' && 'error' in (reply.value as Translation));
    if (isKept) this.store.set(key, brotliCompressSync(serialize(reply.value), COMPRESSION));
    return reply;
  }
}

/** A task's own key stands for its text or its units. */
function keyOf(task: Task): string {
  if (task.kind === 'translate') return `${task.kind} ${task.key}`;
  return JSON.stringify({ ...task, units: undefined }, (_, value: unknown) => {
    if (value instanceof Map) return [...value].map(([name, bytes]) => [name, Buffer.from(bytes).toString('base64')]);
    return value;
  });
}

function revive(task: Task, value: unknown): unknown {
  if (task.kind !== 'translate') return value;
  const translation = value as Extract<Translation, { bytes: unknown }>;
  return { ...translation, bytes: shared(translation.bytes) };
}
