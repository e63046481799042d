import type { Assertion, Position } from '../ir/unit.js';
import type { HazardKind, HazardPlace } from './hazard.js';
import type { Reason } from './reason.js';
import type { Schedule } from './schedule.js';
export type ObligationKind = 'assertion' | HazardKind;
/** Something that must never happen at one place: an assertion fails, or a hazard occurs. */
export interface Obligation {
    readonly kind: ObligationKind;
    readonly position: Position;
    readonly function: string;
    /** What it is about, as the source spells it: an assertion's condition, or a hazard's memory or lock. */
    readonly subject: string;
}
/** A verdict on an obligation, with its evidence. */
export type Outcome = {
    readonly verdict: 'proved';
} | {
    readonly verdict: 'violated';
    readonly schedule: Schedule;
} | {
    readonly verdict: 'unproved';
    readonly reason: Reason;
};
export declare function obligationOf({ position, function: name, condition }: Assertion): Obligation;
export declare function obligationAt(kind: HazardKind, { position, function: name, subject }: HazardPlace): Obligation;
/** Whether the analysis did not get to say anything, which tells nothing about the program. */
export declare function isInterrupted(outcome: Outcome): boolean;
