import type { Position } from '../ir/unit.js';
import type { Reason, Remark } from './reason.js';
import type { Schedule } from './schedule.js';
export type HazardKind = 'data-race' | 'deadlock' | 'lock-misuse' | 'use-after-free';
/** One of a hazard's places, with what happens there: `written here, holding pool->lock`. */
export interface HazardPlace extends Remark {
    readonly function: string;
    /** The memory or the lock as this line spells it, such as `pool->idle`. */
    readonly subject: string;
}
/** Something that no threaded program may do, although it does not assert that. */
export interface Hazard {
    readonly kind: HazardKind;
    readonly place: HazardPlace;
    readonly others: readonly HazardPlace[];
}
export interface ViolatedHazard extends Hazard {
    readonly verdict: 'violated';
    readonly schedule: Schedule;
    /** A misuse after which the lock keeps no thread out, such as an unlock by a thread that does not hold it. */
    readonly breaksExclusion?: boolean;
}
export interface UnprovedHazard extends Hazard {
    readonly verdict: 'unproved';
    readonly reason: Reason;
}
/** A call that synchronises, and whether some run of the search made it. */
export interface SynchronisationCall {
    readonly position: Position;
    readonly isReached: boolean;
}
/** A hazard that a report lists. What is proved is only counted. */
export type ListedHazard = ViolatedHazard | UnprovedHazard;
export declare function placesOf({ place, others }: Hazard): HazardPlace[];
