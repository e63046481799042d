import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isFeatureAvailable, restoreCache, saveCache } from '@actions/cache';
import { buildDigest } from '../verify/cache/build-digest.js';
import type { Inputs } from './inputs.js';
import { log } from './log.js';
import type { RunScope, RunSetting } from './scope.js';

/** The cache that GitHub keeps from run to run. Whatever goes wrong with it costs only time. */
export class SavedCache {
  /** The service tells caches apart by their paths, so this is the same in every run. No checkout reaches it. */
  readonly folder: string;
  /** What a key starts with: for this build of threadproof, and for this step among others that use it. */
  private readonly prefixes: { readonly build: string; readonly step: string };
  private restored: string | undefined;

  private constructor(
    temporary: string,
    private readonly runtimeToken: string,
    { options, category }: Inputs,
  ) {
    this.folder = join(temporary, 'threadproof-cache');
    const build = `threadproof-${buildDigest().slice(0, 16)}-`;
    const step = JSON.stringify([category, options.shard, options.paths, options.exclude, options.compilerFlags]);
    this.prefixes = { build, step: `${build}${createHash('sha256').update(step).digest('hex').slice(0, 16)}-` };
  }

  /** Undefined if the inputs want none, or the runner offers none. */
  static open(inputs: Inputs, runtimeToken: string | undefined): SavedCache | undefined {
    const temporary = process.env.RUNNER_TEMP;
    const isOffered = temporary && runtimeToken && isFeatureAvailable();
    return inputs.savesCache && isOffered ? new SavedCache(temporary, runtimeToken, inputs) : undefined;
  }

  /** That of the base if there is one, and otherwise the latest. */
  async restore({ base }: RunScope, { head }: RunSetting): Promise<void> {
    const { build, step } = this.prefixes;
    this.restored = await this.call(() => restoreCache([this.folder], step + (base ?? head?.id), [step, build]));
  }

  /** Only a full run on a branch saves: pull requests can read its cache, and nothing could read theirs. */
  async save({ base }: RunScope, { event, head }: RunSetting): Promise<void> {
    if (event.kind !== 'branch' || base !== undefined || head?.id !== event.commit) return;
    const key = this.prefixes.step + event.commit;
    if (key !== this.restored && existsSync(this.folder)) await this.call(() => saveCache([this.folder], key));
  }

  /** The library takes its token from the environment, where no compiler may find it. */
  private async call<Result>(request: () => Promise<Result>): Promise<Result | undefined> {
    process.env.ACTIONS_RUNTIME_TOKEN = this.runtimeToken;
    try {
      return await request();
    } catch (error) {
      log(`The cache could not be used: ${(error as Error).message}`);
      return undefined;
    } finally {
      delete process.env.ACTIONS_RUNTIME_TOKEN;
    }
  }
}
