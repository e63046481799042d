import { ensure } from '../../support/collections.js';
import { type Graph, REGISTRY } from '../graph.js';
import { type AccessPattern, keyOfRegion, overlaps, regionAt } from '../memory/region.js';
import { ANYWHERE, joinOffsets, type Offsets } from './offsets.js';

export type Listener = (object: number, offsets: Offsets) => void;

interface Pointee {
  offsets: Offsets;
  growths: number;
  queued: boolean;
}

/** Whatever can hold pointers: a temporary, or a region of an object. */
export interface Holder {
  readonly pointees: Map<number, Pointee>;
  readonly listeners: Listener[];
}

type Slots = Map<string, { readonly region: AccessPattern; readonly holder: Holder }>;

export const WHOLE = regionAt(0, 0, Infinity);

/** Sets of pointers, and the edges along which they flow. The object `world` stands for all that has escaped. */
export class PointerSets {
  readonly escaped = new Set<number>();
  private readonly contents = new Map<number, { readonly written: Slots; readonly read: Slots }>();
  private readonly queue: [Holder, number, Pointee][] = [];
  private readonly escapeListeners: ((object: number) => void)[] = [];
  private readonly unescaped: number[] = [];

  constructor(protected readonly graph: Graph) {}

  /** The objects that pointers stored in `object` may point into. */
  pointeesOf(object: number): number[] {
    const written = this.contents.get(object)?.written.values() ?? [];
    return [...written].flatMap(({ holder }) => [...holder.pointees.keys()]);
  }

  onEscape(listener: (object: number) => void): void {
    this.escapeListeners.push(listener);
    for (const object of this.escaped) listener(object);
  }

  escape(object: number): void {
    if (this.escaped.has(object) || this.graph.objects[object].kind === 'registry') return;
    this.escaped.add(object);
    this.unescaped.push(object);
    for (const listener of this.escapeListeners) listener(object);
  }

  /** From now on, `registry` and the world have the same pointers. */
  mergeWithWorld(registry: number): void {
    this.connect(this.slot(registry, WHOLE, 'read'), this.slot(REGISTRY.world, WHOLE, 'written'));
    this.add(this.slot(registry, WHOLE, 'written'), REGISTRY.world, ANYWHERE);
  }

  private exposeContents(object: number): void {
    // Whoever has a thread's handle can get its result.
    const owner = this.graph.objects[object].kind === 'thread' ? REGISTRY.threadResults : object;
    this.listen(this.slot(owner, WHOLE, 'read'), (pointee) => this.escape(pointee));
    if (!this.graph.objects[object].readOnly) this.add(this.slot(object, WHOLE, 'written'), REGISTRY.world, ANYWHERE);
  }

  /** Runs to the fixpoint. */
  protected propagate(): void {
    while (this.queue.length > 0 || this.unescaped.length > 0) {
      for (const object of this.unescaped.splice(0)) this.exposeContents(object);
      for (const [holder, object, pointee] of this.queue.splice(0)) {
        pointee.queued = false;
        for (const listener of holder.listeners) listener(object, pointee.offsets);
      }
    }
  }

  protected slot(object: number, region: AccessPattern, use: 'read' | 'written'): Holder {
    const contents = ensure(this.contents, object, () => ({ written: new Map(), read: new Map() }));
    const key = keyOfRegion(region);
    const known = contents[use].get(key);
    if (known) return known.holder;
    const holder = newHolder();
    contents[use].set(key, { region, holder });
    for (const other of contents[use === 'read' ? 'written' : 'read'].values()) {
      if (!overlaps(region, other.region)) continue;
      if (use === 'read') this.connect(other.holder, holder);
      else this.connect(holder, other.holder);
    }
    return holder;
  }

  protected connect(from: Holder, to: Holder): void {
    this.listen(from, (object, offsets) => this.add(to, object, offsets));
  }

  protected listen(holder: Holder, listener: Listener): void {
    holder.listeners.push(listener);
    replay(holder, listener);
  }

  protected add(holder: Holder, object: number, offsets: Offsets): void {
    // Beside `world`, naming an object that it stands for adds nothing.
    if (this.escaped.has(object) && holder.pointees.has(REGISTRY.world)) return;
    let pointee = holder.pointees.get(object);
    if (pointee) {
      const joined = joinOffsets(pointee.offsets, offsets, pointee.growths);
      if (joined === pointee.offsets) return;
      pointee.offsets = joined;
      pointee.growths++;
    } else {
      pointee = {
        offsets: this.graph.objects[object].kind === 'registry' ? ANYWHERE : offsets,
        growths: 0,
        queued: false,
      };
      holder.pointees.set(object, pointee);
    }
    if (!pointee.queued) this.queue.push([holder, object, pointee]);
    pointee.queued = true;
  }
}

export function newHolder(): Holder {
  return { pointees: new Map(), listeners: [] };
}

export function replay(holder: Holder, listener: Listener): void {
  for (const [object, { offsets }] of holder.pointees) listener(object, offsets);
}
