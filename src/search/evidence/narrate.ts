import type { Position } from '../../ir/unit.js';
import type { Machine } from '../../machine/machine.js';
import type { Schedule, ScheduleStep } from '../../verdicts/schedule.js';
import { LIMITS } from '../limits.js';
import type { TraceEvent } from './tracer.js';

export type Shown = Exclude<TraceEvent, { kind: 'check' }>;

export interface Story {
  /** The world that it takes place in, if that is worth saying. */
  readonly opening: string | undefined;
  readonly events: readonly Shown[];
  /** What it comes to. Its threads are the run's. */
  readonly ending: readonly ScheduleStep[];
  /** Threads to show even if they do nothing, and events to show however much is left out. */
  readonly cast?: readonly number[];
  readonly pinned?: readonly TraceEvent[];
}

/** The start routine, with a number where several threads share one. */
export function threadName({ threads }: Machine, id: number): string {
  const { name } = threads[id];
  const namesakes = threads.filter((thread) => thread.name === name);
  return namesakes.length > 1 && id > 0 ? `${name} ${namesakes.indexOf(threads[id]) + 1}` : name;
}

/** Makes a schedule of the latest run. A thread has a column if it does something, or starts or signals one that does. */
export function narrate(
  machine: Machine,
  { opening, events: all, ending, cast: extras = [], pinned = [] }: Story,
): Schedule {
  const { nodes, program } = machine.image;
  const events = withoutRepeats(all, pinned);
  const actors = [...events.filter(({ kind }) => kind !== 'thread'), ...ending].map(({ thread }) => thread);
  const cast = new Set([0, ...extras, ...actors]);
  for (const event of events.toReversed()) if (event.kind === 'thread' && cast.has(event.other)) cast.add(event.thread);
  const shown = events.filter((event) => event.kind !== 'thread' || (cast.has(event.other) && cast.has(event.thread)));
  const steps: ScheduleStep[] = shown.map((event) => ({
    thread: event.thread,
    position: nodes[event.kind === 'synchronisation' ? event.shownAt : event.site].position,
    action: event.kind === 'thread' ? `${event.action} ${threadName(machine, event.other)}` : event.action,
  }));
  const entry: Position | undefined = program.main === undefined ? undefined : program.symbols[program.main].position;
  const first = opening && entry ? [{ thread: 0, position: entry, action: opening }] : [];
  const kept = pinned.map((event) => first.length + shown.indexOf(event as Shown));
  const rows = abridged([...first, ...steps, ...ending], kept, ending.length);
  const ids = [...new Set([0, ...extras, ...rows.map(({ thread }) => thread)])].sort((a, b) => a - b);
  return {
    threads: ids.map((id) => threadName(machine, id)),
    steps: rows.map((row) => ({ ...row, thread: ids.indexOf(row.thread) })),
  };
}

/** Keeps one turn of a loop that waits. */
function withoutRepeats(events: readonly Shown[], pinned: readonly TraceEvent[]): Shown[] {
  return events.filter((event, index) => {
    const previous = events[index - 1];
    const isRepeat =
      previous?.site === event.site && previous.thread === event.thread && previous.action === event.action;
    return !isRepeat || event.kind !== 'read' || pinned.includes(event);
  });
}

/** Of a long schedule it keeps the opening, each step at `pinned` with the two before it, and as much of the end as fits. */
function abridged(steps: readonly ScheduleStep[], pinned: readonly number[], last: number): readonly ScheduleStep[] {
  if (steps.length <= LIMITS.shownSteps) return steps;
  const kept = new Set([
    ...Array(LIMITS.openingSteps).keys(),
    ...pinned.flatMap((index) => [index - 2, index - 1, index]),
  ]);
  for (let index = steps.length - 1; kept.size < LIMITS.shownSteps - 1 || index >= steps.length - last; index--)
    kept.add(index);
  const rows: ScheduleStep[] = [];
  for (let index = 0; index < steps.length; ) {
    let end = index;
    while (end < steps.length && !kept.has(end)) end++;
    const thread = rows.at(-1)?.thread ?? 0;
    rows.push(
      end - index > 1 ? { ...steps[index], thread, action: `(${end - index} steps are left out)` } : steps[index],
    );
    index = Math.max(end, index + 1);
  }
  return rows;
}
