import type { HazardProofs } from '../checks/proofs.js';
import type { Position } from '../ir/unit.js';
import { type ListedHazard, type SynchronisationCall } from '../verdicts/hazard.js';
import type { Remark } from '../verdicts/reason.js';
export interface SearchFindings {
    /** They are violated, but for one that says that the search was interrupted. */
    readonly hazards: readonly ListedHazard[];
    readonly coverage: {
        readonly calls: readonly SynchronisationCall[];
        readonly stops: readonly Remark[];
    };
}
/** The methods, bound to one program. Each call is a task of its own, so one that runs out of time loses no other. */
export interface HazardMethods {
    prove(): Promise<HazardProofs>;
    /** `steering` has the most important lines first. */
    search(steering: readonly Position[]): Promise<SearchFindings>;
}
/** All that is known of one program's hazards. */
export interface HazardFindings {
    readonly hazards: readonly ListedHazard[];
    readonly proofs: HazardProofs;
    readonly search: SearchFindings;
}
/** The methods in the order that they run. None needs the inlined graph. */
export declare function decideHazards(methods: HazardMethods): Promise<HazardFindings>;
