import { isInterrupted, type Outcome } from '../verdicts/obligation.js';

/** How a touched obligation compares with the base. A timeout or a crash is never `lost-proof`. */
export type Change = 'newly-violated' | 'lost-proof' | 'newly-proved' | 'new' | 'unchanged';

export function changeOf(head: Outcome, base: Outcome | undefined): Change {
  if (!base) return head.verdict === 'violated' ? 'newly-violated' : 'new';
  if (isInterrupted(head) || isInterrupted(base)) return 'unchanged';
  if (head.verdict === 'violated') return base.verdict === 'violated' ? 'unchanged' : 'newly-violated';
  if (base.verdict === 'proved') return head.verdict === 'proved' ? 'unchanged' : 'lost-proof';
  return head.verdict === 'proved' ? 'newly-proved' : 'unchanged';
}
