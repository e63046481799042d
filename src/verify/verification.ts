import { resolve } from 'node:path';
import type { Judgement } from './assertions/judgement.js';
import { RemoteChecker } from './assertions/remote-checker.js';
import { RemoteHazards } from './hazards/remote-hazards.js';
import { readInvocations } from './options/invocations.js';
import type { CompleteOptions } from './options/options.js';
import { UsageError } from './options/usage-error.js';
import type { Presenter } from './presenter.js';
import { Reader, type Reading } from './reader.js';
import type { AssertionResult } from './result.js';
import { shardFilter } from './shards.js';
import type { AssertionSite, LinkTarget } from './snapshot.js';
import { realPath } from './sources/files.js';
import type { Scope } from './sources/scope.js';
import { Dispatcher } from './workers/dispatcher.js';
import type { Workers } from './workers/pool.js';

/** What a full analysis and a comparison have in common: the workers, and the part of the work that is asked for. */
export class Verification {
  readonly reader: Reader;
  readonly dispatcher: Dispatcher;
  readonly checker: RemoteChecker;
  readonly hazards: RemoteHazards;
  readonly inShard: (file: string) => boolean;

  constructor(
    readonly options: CompleteOptions,
    readonly scope: Scope,
    pool: Workers,
  ) {
    this.reader = new Reader(options, pool);
    const { analysis, domain, runs, timeout } = options;
    this.dispatcher = new Dispatcher(pool, { analysis, domain, invocations: readInvocations(runs, scope) }, timeout);
    this.checker = new RemoteChecker(this.dispatcher, options.onProgress);
    this.hazards = new RemoteHazards(this.dispatcher);
    this.inShard = shardFilter(options, scope.cwd);
  }

  /** The sites to report: those of this shard, or those on the line to explain. */
  select(sites: readonly AssertionSite[]): AssertionSite[] {
    const { explain } = this.options;
    if (!explain) return sites.filter(({ assertion }) => this.inShard(assertion.position.file));
    const file = realPath(resolve(this.scope.cwd, explain.file));
    return sites.filter(
      ({ assertion: { position } }) => position.line === explain.line && realPath(position.file) === file,
    );
  }

  /** The targets to check for hazards: those with a file of this shard. An explanation is of one assertion alone. */
  selectTargets(targets: readonly LinkTarget[]): LinkTarget[] {
    if (this.options.hazards === 'off' || this.options.explain) return [];
    return targets.filter(({ units }) => units.some(({ sources }) => sources.some(this.inShard)));
  }

  /** With a problem, the assertion may be in the file that could not be read, and the report says more than this. */
  checkExplained(selected: readonly AssertionSite[], failed: readonly Reading[]): void {
    const { explain } = this.options;
    if (!explain || selected.length > 0 || failed.length > 0) return;
    throw new UsageError(
      `There is no assertion at ${explain.file}:${explain.line}. Give --explain the line on which one starts, ` +
        'in a file under the paths.',
    );
  }

  async present(judgements: readonly Judgement[], presenter: Presenter): Promise<AssertionResult[]> {
    if (!this.options.explain) return judgements.map((judgement) => presenter.result(judgement));
    const occurrences = judgements.map(({ occurrence }) => occurrence);
    const answerFor = await this.checker.ask('explain', occurrences);
    return judgements.map((judgement) => {
      const answer = answerFor(judgement.occurrence);
      return {
        ...presenter.result(judgement),
        ...('value' in answer && { explanation: presenter.explanation(answer.value) }),
      };
    });
  }
}
