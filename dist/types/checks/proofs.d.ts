import type { Position } from '../ir/unit.js';
import type { HazardPlace, UnprovedHazard } from '../verdicts/hazard.js';
export type SafeguardKind = 
/** An access holds a lock, or is otherwise ordered with those that it conflicts with. */
'guard'
/** A lock that a call takes is released again. */
 | 'release'
/** An unlock or a wait holds its lock. */
 | 'holding'
/** A call that takes a lock is in no cycle of locks. */
 | 'lock-order'
/** A store that waiters test is followed by a signal of their condition. */
 | 'wake-up';
/**
 * A precaution that one line takes, or plainly fails to take. It is what two versions of a program are compared by, and
 * no verdict: a guard can be kept by an access that is not proved. A line on which the analysis is in doubt has none.
 */
export type Safeguard = {
    readonly kind: SafeguardKind;
    readonly place: HazardPlace;
    /** Tells apart the safeguards of one kind on one line. It holds no position, but changes with a renaming. */
    readonly key: string;
} & ({
    readonly status: 'kept';
    /** The calls that lock, unlock, signal, create or join for it. A change to one of them is a cause of its loss. */
    readonly restsOn: readonly Position[];
} | {
    readonly status: 'broken';
    /** What to report if the base kept it. Its place is `place`. */
    readonly hazard: UnprovedHazard;
    /** Where it goes wrong, such as the return that keeps a lock. */
    readonly breaksAt: readonly Position[];
});
export interface HazardProofs {
    /** A line that none of these names is free of data races, lock misuse and lock cycles. */
    readonly hazards: readonly UnprovedHazard[];
    /** One for each line that no hazard names, of those that access memory which threads share and of those that use a lock. */
    readonly proved: {
        readonly accesses: readonly Position[];
        readonly lockCalls: readonly Position[];
    };
    readonly safeguards: readonly Safeguard[];
}
