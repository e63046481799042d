import type { Assertion } from '../../ir/unit.js';
import type { Image } from '../../machine/image.js';
import type { Machine } from '../../machine/machine.js';
import type { Shown, Story } from './narrate.js';
import type { TraceEvent } from './tracer.js';

type Located = Extract<TraceEvent, { at: unknown }>;

const FEW_THREADS = 4;

/** The assertion that begins or fails at `site`. */
export function assertionAt(image: Image, site: number): Assertion {
  const { instruction } = image.nodes[site];
  return image.program.units[image.symbolAt(site).unit].assertions[
    'assertion' in instruction ? instruction.assertion : -1
  ];
}

/** Picks out of a run the steps that explain why `thread` fails the assertion at `site`. */
export function storyOfFailure(
  machine: Machine,
  trace: readonly TraceEvent[],
  { thread, site }: { readonly thread: number; readonly site: number },
  isInSlice: ((site: number) => boolean) | undefined,
): Omit<Story, 'opening'> {
  const { threads, image } = machine;
  const events = stepsThatMatter(image, trace, thread, isInSlice ?? (() => true));
  // What a thread has not yet done can be the cause, but a crowd of idle threads explains nothing.
  const cast = events.flatMap((event) =>
    event.kind === 'thread' &&
    threads.length <= FEW_THREADS &&
    isInSlice?.(event.site) &&
    !threads[event.other].hasMoved
      ? event.other
      : [],
  );
  return {
    events,
    cast,
    ending: [{ thread, position: assertionAt(image, site).position, action: 'the assertion fails' }],
  };
}

function stepsThatMatter(
  image: Image,
  trace: readonly TraceEvent[],
  failing: number,
  matters: (site: number) => boolean,
): Shown[] {
  const check = trace.findLastIndex(({ kind, thread }) => kind === 'check' && thread === failing);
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
  const passed = readsOfPassedAssertions(image, trace, check);
  const shown: Shown[] = [];
  for (let index = trace.length - 1; index >= 0; index--) {
    const event = trace[index];
    if (event.kind === 'check' || passed.has(event) || event.isManaged) continue;
    if ('at' in event) {
      const isInCondition = check >= 0 && index > check && event.thread === failing;
      const isWanted = (event.kind === 'write' || event.kind === 'update') && wanted.get(event).includes(true);
      if (!isInCondition && !isWanted && !(matters(event.site) && isShared(event))) continue;
      wanted.set(event, () => event.kind === 'read');
    }
    shown.push(event);
  }
  return shown.reverse();
}

function readsOfPassedAssertions(
  { nodes }: Image,
  trace: readonly TraceEvent[],
  failingCheck: number,
): Set<TraceEvent> {
  const reads = new Set<TraceEvent>();
  const checking = new Map<number, number>();
  for (const [index, event] of trace.entries()) {
    const { line } = nodes[event.site].position;
    if (event.kind === 'check' && index !== failingCheck) checking.set(event.thread, line);
    else if (event.kind === 'read' && checking.get(event.thread) === line) reads.add(event);
    else checking.delete(event.thread);
  }
  return reads;
}

/** A value for each byte that events touch. A long access counts only by its first bytes. */
class Cells<Item> {
  private readonly bytes = new Map<number, Item>();

  get(event: Located): Item[] {
    return addressesOf(event).flatMap((address) => this.bytes.get(address) ?? []);
  }

  set(event: Located, change: (old: Item | undefined) => Item): void {
    for (const address of addressesOf(event)) this.bytes.set(address, change(this.bytes.get(address)));
  }
}

function addressesOf(event: Located): number[] {
  const bytes = event.kind === 'synchronisation' ? 1 : Math.min(event.bytes, 256);
  return Array.from({ length: bytes }, (_, index) => event.at + index);
}
