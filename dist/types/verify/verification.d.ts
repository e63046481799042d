import { RemoteHazards } from './hazards/remote-hazards.js';
import type { CompleteOptions } from './options/options.js';
import type { Presenter } from './presenter.js';
import { Reader, type Reading } from './reader.js';
import { type Judgement, RemoteChecker } from './remote-checker.js';
import type { AssertionResult } from './result.js';
import type { AssertionSite, LinkTarget } from './snapshot.js';
import type { Scope } from './sources/scope.js';
import { Dispatcher } from './workers/dispatcher.js';
import type { Pool } from './workers/pool.js';
/** What a full analysis and a comparison have in common: the workers, and the part of the work that is asked for. */
export declare class Verification {
    readonly options: CompleteOptions;
    readonly scope: Scope;
    readonly reader: Reader;
    readonly dispatcher: Dispatcher;
    readonly checker: RemoteChecker;
    readonly hazards: RemoteHazards;
    readonly inShard: (file: string) => boolean;
    constructor(options: CompleteOptions, scope: Scope, pool: Pool);
    /** The sites to report: those of this shard, or those on the line to explain. */
    select(sites: readonly AssertionSite[]): AssertionSite[];
    /** The targets to check for hazards: those with a file of this shard. An explanation is of one assertion alone. */
    selectTargets(targets: readonly LinkTarget[]): LinkTarget[];
    /** With a problem, the assertion may be in the file that could not be read, and the report says more than this. */
    checkExplained(selected: readonly AssertionSite[], failed: readonly Reading[]): void;
    present(judgements: readonly Judgement[], presenter: Presenter): Promise<AssertionResult[]>;
}
