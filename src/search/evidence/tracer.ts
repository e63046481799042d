import type { Access } from '../../ir/instruction.js';
import type { Machine } from '../../machine/machine.js';
import { peek } from '../../machine/memory/bit-fields.js';
import type { Block } from '../../machine/memory/block.js';
import { ATOMIC, ENDS, FREES, type Happening, WRITES } from '../../machine/monitor.js';
import { fromNumber, realOf } from '../../machine/value.js';
import type { Incident } from '../incident.js';

export type TraceEvent = Happening & {
  readonly thread: number;
  readonly site: number;
  /** For an access: the memory in the program's words, and the locks that the thread holds. */
  readonly subject?: string;
  readonly held?: readonly string[];
  /** It is the library's own use of a lock or the like, which another event puts into better words. */
  readonly isManaged?: boolean;
};

export type AccessFilter = (site: number, start: number, bytes: number) => boolean;

/** Writes down what a replay does, in words. */
export class Tracer {
  readonly events: TraceEvent[] = [];
  /** The length of the trace at each incident. */
  private readonly times = new Map<Incident, number>();
  /** Completes the latest write, whose value is known only once it has been made. */
  private unsettled: (() => void) | undefined;
  private deadlockTime = 0;
  /** By site, the accesses since the running thread last did anything else, or another thread ran. */
  private readonly streaks = new Map<number, number>();

  /** `shows` picks the accesses to write down, up to `longestStreak` in a row at one site. */
  constructor(
    private readonly machine: Machine,
    private readonly shows: AccessFilter,
    private readonly longestStreak: number,
  ) {}

  /** What had happened when `incident` did. */
  before(incident: Incident): TraceEvent[] {
    return this.events.slice(0, this.times.get(incident) ?? this.deadlockTime);
  }

  sight(incident: Incident): void {
    if (incident.kind === 'deadlock') this.deadlockTime = this.events.length;
    else this.times.set(incident, this.events.length);
  }

  record(happening: Happening, site: number): void {
    this.settle();
    this.streaks.clear();
    this.events.push({ ...happening, thread: this.machine.current.id, site });
  }

  settle(): void {
    this.unsettled?.();
    this.unsettled = undefined;
  }

  access(block: Block, at: number, bytes: number, mode: number, site: number): void {
    if (this.unsettled) this.settle();
    if (!this.shows(site, at, bytes) || mode & ENDS) return;
    const { image, current } = this.machine;
    if (this.events.at(-1)?.thread !== current.id) this.streaks.clear();
    const streak = (this.streaks.get(site) ?? 0) + 1;
    if (streak > this.longestStreak) return;
    this.streaks.set(site, streak);
    const { instruction } = image.nodes[site];
    const held = [...new Set(current.data.held.map(({ name, isShared }) => (isShared ? `${name} for reading` : name)))];
    const isManaged = !('access' in instruction) && (mode & ATOMIC) !== 0;
    const add = (kind: 'read' | 'write' | 'update', subject: string, action: string): number =>
      this.events.push({ kind, at, bytes, action, subject, held, isManaged, thread: current.id, site });
    const kind = mode & WRITES ? 'write' : 'read';
    if (!('access' in instruction)) {
      const subject = this.subjectAt(site, block, mode);
      const verb = mode & FREES ? 'frees' : isManaged ? 'uses' : `${kind}s`;
      if (instruction.kind !== 'fill' || instruction.with === 'zero') add(kind, subject, `${verb} ${subject}`);
      return;
    }
    const { access } = instruction;
    const subject = access.text || this.nameOf(block);
    const old = this.valueAt(at, access);
    const isUpdate = kind === 'write' && instruction.kind !== 'store';
    const index = add(isUpdate ? 'update' : kind, subject, `reads ${subject}: ${old}`) - 1;
    if (kind === 'read') return;
    this.unsettled = () => {
      const value = this.valueAt(at, access);
      if (isUpdate && value === old) return;
      const action = isUpdate ? `changes ${subject} from ${old} to ${value}` : `writes ${subject} = ${value}`;
      this.events[index] = { ...this.events[index], action } as TraceEvent;
    };
  }

  private subjectAt(site: number, block: Block, mode: number): string {
    const { instruction } = this.machine.image.nodes[site];
    if (instruction.kind === 'copy')
      return (mode & WRITES ? instruction.toText : instruction.fromText) || this.nameOf(block);
    // Which of several arguments leads to the block is not known.
    const spelt = instruction.kind === 'call' ? instruction.pointeeTexts.filter(Boolean) : [];
    return spelt.length === 1 ? spelt[0] : this.nameOf(block);
  }

  private nameOf({ kind, name, origin }: Block): string {
    return kind === 'heap' && origin >= 0
      ? `the block from line ${this.machine.image.nodes[origin].position.line}`
      : name;
  }

  private valueAt(start: number, { type, bit, location }: Access): string {
    const { memory } = this.machine;
    const { value, poison } = peek(memory, start - (location?.offset ?? 0), type, bit);
    if (poison || (type.kind === 'float' && type.bits > 64)) return 'some value';
    const { low, high } = fromNumber(value);
    if (type.kind === 'float') return String(realOf(low, high, type.bits));
    const mayPoint = type.kind === 'pointer' || (type.bits === 64 && memory.pointerBytes === 8);
    const block = mayPoint ? memory.objectAt(Number(value)) : undefined;
    if (!block) return type.kind === 'pointer' && high > 0 ? 'a stale pointer' : String(value);
    const name = this.nameOf(block);
    const address = block.kind === 'function' || name.includes(' ') ? name : `&${name}`;
    return low === block.start ? address : `${address} + ${low - block.start} bytes`;
  }
}
