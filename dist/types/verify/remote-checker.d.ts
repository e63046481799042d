import type { Decision } from '../engine/checker-types.js';
import type { Options } from './options/options.js';
import type { AssertionSite, Occurrence } from './snapshot.js';
import { type Dispatcher } from './workers/dispatcher.js';
import type { Answers, Reply } from './workers/tasks.js';
/** The worst decision on a site, and where it was made. */
export interface Judgement {
    readonly site: AssertionSite;
    readonly decision: Decision;
    readonly occurrence: Occurrence;
}
/** Puts questions about assertions to the workers, in one task for each target or each part that it is divided into. */
export declare class RemoteChecker {
    private readonly dispatcher;
    private readonly onProgress;
    /** A target that has used up its time is not given more. */
    private readonly timedOut;
    constructor(dispatcher: Dispatcher, onProgress: Options['onProgress']);
    ask<Kind extends keyof Answers>(kind: Kind, occurrences: readonly Occurrence[]): Promise<(occurrence: Occurrence) => Reply<Answers[Kind]>>;
    /**
     * One judgement for each of `sites`, which are part of `whole`. Assertions that are decided together share budgets,
     * so each target is asked what it would be asked for the whole, and a part gets the verdicts that the whole would.
     */
    judge(sites: readonly AssertionSite[], whole: readonly AssertionSite[]): Promise<Judgement[]>;
    /** The parts that a program is divided into share its time limit, but fail apart. */
    private decide;
    private run;
}
