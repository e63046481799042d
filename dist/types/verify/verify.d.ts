import { type Options } from './options/options.js';
import type { Report } from './result.js';
/** Verifies what `given` asks for. Rejects with `UsageError` if it cannot run at all. */
export declare function verify(given?: Partial<Options>): Promise<Report>;
