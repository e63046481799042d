import { type Tree } from '../../change/base-tree.js';
import type { HazardProofs } from '../../checks/proofs.js';
import { type HazardFindings, type SearchFindings } from '../../engine/hazards.js';
import type { Position } from '../../ir/unit.js';
import type { FunctionEffects } from '../../slice/effects.js';
import type { LinkTarget } from '../snapshot.js';
import type { Dispatcher } from '../workers/dispatcher.js';
import type { Reply } from '../workers/tasks.js';
export declare const PROVABLE_KINDS: ["data-race", "lock-misuse", "deadlock"];
/** The replies of the workers, by target and request. Their paths are the work tree's, so both ends can share them. */
type Replies = Map<string, Promise<Reply<unknown>>>;
/** Has the workers check the targets of one tree for hazards. Nothing is asked twice. */
export declare class RemoteHazards {
    private readonly dispatcher;
    private readonly tree;
    private readonly replies;
    constructor(dispatcher: Pick<Dispatcher, 'send'>, tree?: Tree, replies?: Replies);
    in(tree: Tree): RemoteHazards;
    /** Without an answer it may be. */
    isConcurrent(target: LinkTarget): Promise<boolean>;
    decide(target: LinkTarget): Promise<HazardFindings>;
    prove(target: LinkTarget): Promise<HazardProofs>;
    search(target: LinkTarget, steering: readonly Position[]): Promise<SearchFindings>;
    effectsOf(target: LinkTarget): Promise<readonly FunctionEffects[]>;
    private send;
}
export {};
