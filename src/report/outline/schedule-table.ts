import type { Place, ReportedSchedule } from '../../verify/result.js';

export interface ScheduleTable {
  /** The threads that take a step. */
  readonly threads: readonly string[];
  /** `cells` has one entry for each thread, and all but the acting thread's are empty. */
  readonly rows: readonly { readonly cells: readonly string[]; readonly place: Place }[];
}

export function tabulate({ threads, steps }: ReportedSchedule): ScheduleTable {
  const acting = [...new Set(steps.map((step) => step.thread))].sort((left, right) => left - right);
  return {
    threads: acting.map((thread) => threads[thread]),
    rows: steps.map((step) => ({
      cells: acting.map((thread) => (thread === step.thread ? step.action : '')),
      place: step,
    })),
  };
}
