import type { Channel, Dependency } from '../../machine/monitor.js';
import { ensure } from '../../support/collections.js';
import { joinInto, type VectorClock } from '../detectors/vector-clock.js';
import type { MoveEvent } from './scheduler.js';

/** What it costs to place one event, in the machine's steps. */
const EVENT_STEPS = 60;

/** An event in the partial order of its run. Its clock has, for each thread, one more than the index of an event. */
interface Ordered {
  readonly event: MoveEvent;
  readonly lane: number;
  readonly clock: VectorClock;
}

/** The events on one channel, by their indices. */
interface History {
  /** All that are not passive. */
  readonly writes: { readonly index: number; readonly dependency: Dependency }[];
  /** By lane, the latest since the last of those. */
  readonly reads: Map<number, number>;
}

/** A later event could have come before the one at `index`, once the events that `needs` covers had. */
export interface Race {
  readonly index: number;
  readonly needs: VectorClock;
}

function isPassive(dependency: Dependency): boolean {
  return dependency === 'read' || dependency === 'await';
}

export function mayBlock(dependency: Dependency): boolean {
  return dependency === 'acquire' || dependency === 'share' || dependency === 'await';
}

/**
 * Whether the order of two events that are both possible matters. They may be of different runs with a common start,
 * in which the machine's objects are not the same ones, so any two of a class count as one channel.
 */
export function conflicts(first: MoveEvent, second: MoveEvent): boolean {
  return first.dependencies.some(
    ([channel, dependency]) =>
      dependency !== 'follow' &&
      second.dependencies.some(
        ([other, kind]) =>
          (channel === other || (typeof channel === 'object' && channel.constructor === other.constructor)) &&
          kind !== 'follow' &&
          !(isPassive(dependency) && isPassive(kind)) &&
          !(dependency === 'release' && kind === 'release'),
      ),
  );
}

/** Which events of one run depend on which. They are added in the order of the run. */
export class Causality {
  /** In the machine's steps. */
  work = 0;
  private readonly run: Ordered[] = [];
  /** For each thread, the indices of its events. */
  private readonly lanes: number[][] = [];
  private readonly laneNumbers = new Map<number, number>();
  private readonly histories = new Map<Channel, History>();

  add(event: MoveEvent): void {
    const index = this.run.length;
    const lane = this.laneOf(event);
    const clock = this.pastOf(event);
    for (const earlier of this.predecessorsOf(event)) joinInto(clock, this.run[earlier].clock);
    while (clock.length <= lane) clock.push(0);
    clock[lane] = index + 1;
    this.run.push({ event, lane, clock });
    this.lanes[lane].push(index);
    for (const [channel, dependency] of event.dependencies) {
      if (dependency === 'follow') continue;
      const { writes, reads } = this.historyOf(channel);
      if (isPassive(dependency)) reads.set(lane, index);
      else {
        writes.push({ index, dependency });
        if (reads.size > 0) reads.clear();
      }
    }
  }

  /** The races that `event` would be the later side of, if it came next. */
  racesOf(event: MoveEvent): Race[] {
    const past = this.pastOf(event);
    const predecessors = this.predecessorsOf(event).filter((index) => !this.isIn(index, past));
    const waits = event.dependencies.filter(([, dependency]) => mayBlock(dependency));
    const isDirect = (index: number): boolean =>
      predecessors.every((other) => other === index || !this.isIn(index, this.run[other].clock));
    const reads = waits.flatMap(([channel]) => [...this.historyOf(channel).reads.values()]);
    const rivals = [
      ...waits.flatMap(([channel]) => this.competitorsFor(channel, past)),
      ...predecessors.filter((index) => (waits.length === 0 || reads.includes(index)) && isDirect(index)),
    ];
    return rivals.map((index) => {
      const needs = [...past];
      for (const other of predecessors) {
        if (!this.isIn(index, this.run[other].clock)) joinInto(needs, this.run[other].clock);
      }
      return { index, needs };
    });
  }

  /** The events after the earlier side of a race that the later side needs. */
  leadUpTo({ index, needs }: Race): MoveEvent[] {
    const end = Math.max(0, ...needs);
    return this.run.slice(index + 1, end).flatMap(({ event }, at) => (this.isIn(index + 1 + at, needs) ? event : []));
  }

  /** Those of them that could come first, the earliest first. */
  initialsOf({ index, needs }: Race): MoveEvent[] {
    this.work += EVENT_STEPS + 4 * needs.length;
    const firsts = needs.flatMap((time, lane) => (time > index ? firstAbove(this.lanes[lane], index) : []));
    return firsts
      .sort((a, b) => a - b)
      .map((first) => this.run[first])
      .filter(({ lane, clock }) => clock.every((time, other) => other === lane || time <= index))
      .map(({ event }) => event);
  }

  private laneOf({ thread }: MoveEvent): number {
    return ensure(this.laneNumbers, thread, () => this.lanes.push([]) - 1);
  }

  private historyOf(channel: Channel): History {
    return ensure(this.histories, channel, () => ({ writes: [], reads: new Map() }));
  }

  private isIn(index: number, clock: VectorClock): boolean {
    return (clock[this.run[index].lane] ?? 0) > index;
  }

  /** What comes before `event` in every run that has it. */
  private pastOf(event: MoveEvent): VectorClock {
    const latest = this.lanes[this.laneOf(event)].at(-1);
    const past = latest === undefined ? [] : [...this.run[latest].clock];
    for (const [channel, dependency] of event.dependencies) {
      const write = dependency === 'follow' ? this.historyOf(channel).writes.at(-1) : undefined;
      if (write) joinInto(past, this.run[write.index].clock);
    }
    return past;
  }

  /** The latest events that conflict with `event`, each thread's last only. All others that do are before these. */
  private predecessorsOf({ dependencies }: MoveEvent): number[] {
    const latest = new Map<number, number>();
    const note = (index: number): void => {
      const { lane } = this.run[index];
      latest.set(lane, Math.max(index, latest.get(lane) ?? 0));
    };
    this.work += EVENT_STEPS + this.lanes.length + 4 * dependencies.length;
    for (const [channel, dependency] of dependencies) {
      if (dependency === 'follow') continue;
      const { writes, reads } = this.historyOf(channel);
      if (writes.length > 0) note(writes[writes.length - 1].index);
      if (!isPassive(dependency)) for (const index of reads.values()) note(index);
    }
    return [...latest.values()];
  }

  /** A lock cannot be taken just before its holder gives it up, but it can before the holder took it. */
  private competitorsFor(channel: Channel, past: VectorClock): number[] {
    const { writes } = this.historyOf(channel);
    const competitors: number[] = [];
    for (let row = writes.length - 1; row >= 0 && !this.isIn(writes[row].index, past); row--) {
      const { index, dependency } = writes[row];
      if (dependency !== 'release') competitors.push(index);
      if (dependency === 'acquire') break;
    }
    return competitors;
  }
}

function firstAbove(ascending: readonly number[], bound: number): number {
  let [low, high] = [0, ascending.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (ascending[middle] > bound) high = middle;
    else low = middle + 1;
  }
  return ascending[low];
}
