import { type Outcome } from '../verdicts/obligation.js';
/** How a touched obligation compares with the base. A timeout or a crash is never `lost-proof`. */
export type Change = 'newly-violated' | 'lost-proof' | 'newly-proved' | 'new' | 'unchanged';
export declare function changeOf(head: Outcome, base: Outcome | undefined): Change;
