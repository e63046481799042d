import { resolve } from 'node:path';
import type { CompleteOptions } from '../options/options.js';
import type { Scope } from '../sources/scope.js';
import type { Workers } from '../workers/pool.js';
import { buildDigest } from './build-digest.js';
import { CachedWorkers } from './cached-workers.js';
import { Store } from './store.js';
import { distrustOf } from './trust.js';

/** Does `work` with the cache that the options name, if they name one and it can be trusted. */
export async function withCache<Result>(
  { cache, onWarning }: CompleteOptions,
  { cwd, roots }: Scope,
  workers: Workers,
  work: (workers: Workers) => Promise<Result>,
): Promise<Result> {
  if (cache === undefined) return work(workers);
  const folder = resolve(cwd, cache);
  const distrust = await distrustOf(folder, [cwd, ...roots]);
  if (distrust) {
    onWarning?.(`The cache ${cache} was not used: ${distrust}. Name a folder outside the repository.`);
    return work(workers);
  }
  const store = new Store(folder);
  try {
    return await work(new CachedWorkers(workers, store, buildDigest()));
  } finally {
    store.trim();
    if (store.fault) onWarning?.(`The cache ${cache} could not be written (${store.fault}). Name a writable folder.`);
  }
}
