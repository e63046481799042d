import type { Schedule, ScheduleStep } from '../verdicts/schedule.js';
import type { Block } from './block.js';
import type { Failure, Relevant } from './machine.js';
import type { Thread } from './thread.js';
import type { TraceEvent } from './trace.js';

const MAXIMUM_STEPS = 40;
/** Of a longer schedule, this many steps are kept from the start and the rest from the end. */
const OPENING_STEPS = 12;

const FEW_THREADS = 4;

type Shown = Exclude<TraceEvent, { kind: 'check' }>;
type Located = Extract<TraceEvent, { at: unknown }>;

/** Picks out of a failing run the steps that explain the failure. */
export function narrate(
  trace: readonly TraceEvent[],
  failure: Failure,
  threads: readonly Thread[],
  relevant: Relevant,
): Schedule {
  const events = withoutRepeats(stepsThatMatter(trace.slice(0, failure.time), failure.thread, relevant));
  const cast = new Set([
    0,
    failure.thread,
    ...events.filter(({ kind }) => kind !== 'thread').map(({ thread }) => thread),
  ]);
  for (const event of events.toReversed()) {
    if (event.kind !== 'thread') continue;
    // What a thread has not yet done can be the cause, but a crowd of idle threads explains nothing.
    if (
      threads.length <= FEW_THREADS &&
      relevant?.has(event.node.instruction) &&
      threads[event.other].status === 'running'
    )
      cast.add(event.other);
    if (cast.has(event.other)) cast.add(event.thread);
  }
  const ids = [...cast].sort((a, b) => a - b);
  const nameOf = (id: number): string => {
    const namesakes = threads.filter(({ name }) => name === threads[id].name);
    return namesakes.length > 1 && id > 0
      ? `${threads[id].name} ${namesakes.indexOf(threads[id]) + 1}`
      : threads[id].name;
  };
  const steps = events
    .filter((event) => event.kind !== 'thread' || (cast.has(event.other) && cast.has(event.thread)))
    .map((event) => ({
      thread: ids.indexOf(event.thread),
      position: event.node.position,
      action: event.kind === 'thread' ? `${event.action} ${nameOf(event.other)}` : event.action,
    }));
  const last = {
    thread: ids.indexOf(failure.thread),
    position: failure.assertion.position,
    action: 'the assertion fails',
  };
  return { threads: ids.map(nameOf), steps: abridged([...steps, last]) };
}

function stepsThatMatter(trace: readonly TraceEvent[], failing: number, relevant: Relevant): Shown[] {
  const check = trace.findLastIndex(({ kind, thread }) => kind === 'check' && thread === failing);
  const mayMatter = ({ node }: TraceEvent): boolean => relevant?.has(node.instruction) ?? true;
  const users = new Cells<Set<number>>();
  const written = new Cells<true>();
  for (const event of trace) {
    if (!('at' in event)) continue;
    users.set(event, (threads) => (threads ?? new Set<number>()).add(event.thread));
    if (event.kind !== 'read') written.set(event, () => true);
  }
  const isShared = (event: Located): boolean =>
    written.get(event).length > 0 && users.get(event).some((threads) => threads.size > 1);

  // Going backwards, a write also matters if it is the one that a read which matters saw.
  const wanted = new Cells<boolean>();
  const passed = readsOfPassedAssertions(trace, check);
  const shown: Shown[] = [];
  for (let index = trace.length - 1; index >= 0; index--) {
    const event = trace[index];
    if (event.kind === 'check' || passed.has(event)) continue;
    if ('at' in event) {
      const isInCondition = check >= 0 && index > check && event.thread === failing;
      const isWanted = (event.kind === 'write' || event.kind === 'update') && wanted.get(event).includes(true);
      if (!isInCondition && !isWanted && !(mayMatter(event) && isShared(event))) continue;
      wanted.set(event, () => event.kind === 'read');
    }
    shown.push(event);
  }
  return shown.reverse();
}

function readsOfPassedAssertions(trace: readonly TraceEvent[], failingCheck: number): Set<TraceEvent> {
  const reads = new Set<TraceEvent>();
  const checking = new Map<number, number>();
  for (const [index, event] of trace.entries()) {
    const { line } = event.node.position;
    if (event.kind === 'check' && index !== failingCheck) checking.set(event.thread, line);
    else if (event.kind === 'read' && checking.get(event.thread) === line) reads.add(event);
    else checking.delete(event.thread);
  }
  return reads;
}

/** A value for each byte that events touch. A long access counts only by its first bytes. */
class Cells<T> {
  private readonly blocks = new Map<Block, Map<number, T>>();

  get(event: Located): T[] {
    const cells = this.blocks.get(event.at.block);
    return offsetsOf(event).flatMap((offset) => cells?.get(offset) ?? []);
  }

  set(event: Located, change: (old: T | undefined) => T): void {
    const cells = this.blocks.get(event.at.block) ?? new Map<number, T>();
    this.blocks.set(event.at.block, cells);
    for (const offset of offsetsOf(event)) cells.set(offset, change(cells.get(offset)));
  }
}

function offsetsOf(event: Located): number[] {
  const bytes = event.kind === 'synchronisation' ? 1 : Math.min(event.bytes, 256);
  return Array.from({ length: bytes }, (_, index) => event.at.offset + index);
}

/** Keeps one turn of a loop that waits. */
function withoutRepeats(events: readonly Shown[]): Shown[] {
  return events.filter((event, index) => {
    const previous = events[index - 1];
    const isRepeat =
      previous?.node === event.node && previous.thread === event.thread && previous.action === event.action;
    return !isRepeat || event.kind !== 'read';
  });
}

function abridged(steps: readonly ScheduleStep[]): readonly ScheduleStep[] {
  const excess = steps.length - MAXIMUM_STEPS;
  if (excess <= 0) return steps;
  const gap = { ...steps[OPENING_STEPS], action: `(${excess + 1} steps are left out)` };
  return steps.toSpliced(OPENING_STEPS, excess + 1, gap);
}
