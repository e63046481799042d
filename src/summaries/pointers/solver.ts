import { ANYWHERE, joinOffsets, type Offsets } from '../../program/pointers/offsets.js';
import { ensure } from '../../support/collections.js';
import { OBJECTS, type PointerMove } from '../local/summary.js';
import { moveAlong, type Size, type Span, spanKey, spanOf, spansOverlap, type Target } from './regions.js';

interface Entry {
  readonly object: number;
  offsets: Offsets;
  growths: number;
  isNew: boolean;
}

type Watcher = (object: number, offsets: Offsets) => void;

/** A set of targets that only grows. */
export class PointerVariable {
  readonly entries = new Map<number, Entry>();
  readonly edges: { readonly to: PointerVariable; readonly path: readonly PointerMove[] }[] = [];
  readonly watchers: Watcher[] = [];
  pending: Entry[] = [];
  /** It had too many targets. They have all escaped, as will any more. */
  isSaturated = false;

  get targets(): Target[] {
    return [...this.entries.values()];
  }
}

/** A variable's value after some moves. */
export interface Moved {
  readonly variable: PointerVariable;
  readonly path: readonly PointerMove[];
}

interface Cell {
  readonly span: Span;
  readonly variable: PointerVariable;
}

interface Cells {
  readonly read: Map<string, Cell>;
  readonly written: Map<string, Cell>;
}

const DIRECT: readonly PointerMove[] = [];

export function whole(variable: PointerVariable): Moved {
  return { variable, path: DIRECT };
}

/**
 * Andersen's inclusion-based points-to analysis, with byte offsets. The objects that have escaped form one pool, which
 * `OBJECTS.escaped` stands for: each may hold a pointer to any other, and whatever is stored in one joins them.
 */
export class Solver {
  readonly escaped = new Set<number>([OBJECTS.escaped]);
  /** Whatever flows here escapes. */
  readonly sink = new PointerVariable();
  /** Points to anything that has escaped. */
  readonly source = new PointerVariable();
  private readonly cells = new Map<number, Cells>();
  private queue: PointerVariable[] = [];
  private readonly tasks: (() => void)[] = [];

  constructor(
    private readonly mostTargets: number,
    private readonly isReadOnly: (object: number) => boolean,
    private readonly onEscape: (object: number) => void,
  ) {
    this.sink.isSaturated = true;
    this.add(this.source, OBJECTS.escaped, ANYWHERE);
  }

  add(variable: PointerVariable, object: number, offsets: Offsets): void {
    const { entries } = variable;
    if (variable.isSaturated && object !== OBJECTS.escaped) {
      this.escape(object);
      return;
    }
    let entry = entries.get(object);
    if (entry) {
      const joined = joinOffsets(entry.offsets, offsets, entry.growths);
      if (joined === entry.offsets) return;
      entry.offsets = joined;
      entry.growths++;
      if (entry.isNew) return;
      entry.isNew = true;
    } else if (entries.has(OBJECTS.escaped) && this.escaped.has(object)) return;
    else if (entries.size >= this.mostTargets) {
      variable.isSaturated = true;
      for (const member of [object, ...entries.keys()]) this.escape(member);
      entries.clear();
      this.add(variable, OBJECTS.escaped, ANYWHERE);
      return;
    } else {
      entry = { object, offsets, growths: 0, isNew: true };
      entries.set(object, entry);
    }
    if (variable.pending.push(entry) === 1) this.queue.push(variable);
  }

  flow(from: Moved | undefined, to: PointerVariable): void {
    if (!from) return;
    const { variable, path } = from;
    variable.edges.push({ to, path });
    for (const { object, offsets, isNew } of variable.entries.values())
      if (!isNew) this.add(to, object, moveAlong(object, offsets, path));
  }

  /** Calls `watcher` on each target, and again when its offsets grow. */
  watch(pointer: Moved | undefined, watcher: Watcher): void {
    if (!pointer) return;
    const { variable, path } = pointer;
    const moved: Watcher = (object, offsets) => watcher(object, moveAlong(object, offsets, path));
    variable.watchers.push(moved);
    for (const { object, offsets, isNew } of [...variable.entries.values()]) if (!isNew) moved(object, offsets);
  }

  load(address: Moved | undefined, size: Size, to: PointerVariable, mayOverrun = false): void {
    this.watch(address, (object, offsets) => {
      if (this.isPooled(object)) this.add(to, OBJECTS.escaped, ANYWHERE);
      else if (object !== OBJECTS.constants)
        this.flow(whole(this.reader(object, spanOf(offsets, size, mayOverrun))), to);
    });
  }

  store(address: Moved | undefined, size: Size, value: Moved | undefined, mayOverrun = false): void {
    if (!value) return;
    this.watch(address, (object, offsets) => {
      if (!this.isReadOnly(object)) this.flow(value, this.writer(object, spanOf(offsets, size, mayOverrun)));
    });
  }

  /** The variable for what is stored in `span`. */
  writer(object: number, span: Span): PointerVariable {
    if (this.isPooled(object)) return this.sink;
    const { read, written } = this.cellsOf(object);
    return ensure(written, spanKey(span), () => {
      const variable = new PointerVariable();
      for (const cell of read.values()) if (spansOverlap(cell.span, span)) this.flow(whole(variable), cell.variable);
      if (this.escaped.has(object)) this.flow(whole(variable), this.sink);
      return { span, variable };
    }).variable;
  }

  /** The pointers that `span` may hold, once all is solved. */
  contentOf(object: number, span: Span): Target[] {
    if (this.isPooled(object)) return this.source.targets;
    const cells = [...(this.cells.get(object)?.written.values() ?? [])];
    return cells.flatMap((cell) => (spansOverlap(cell.span, span) ? cell.variable.targets : []));
  }

  escape(object: number): void {
    if (object === OBJECTS.constants || this.escaped.has(object)) return;
    this.escaped.add(object);
    this.later(() => {
      const { read, written } = this.cellsOf(object);
      for (const { variable } of written.values()) this.flow(whole(variable), this.sink);
      if (this.isPooled(object))
        for (const { variable } of read.values()) this.add(variable, OBJECTS.escaped, ANYWHERE);
      this.onEscape(object);
    });
  }

  /** Keeps work that adds constraints off the stack. */
  later(task: () => void): void {
    this.tasks.push(task);
  }

  solve(): void {
    while (this.tasks.length + this.queue.length > 0) {
      for (const task of this.tasks) task();
      this.tasks.length = 0;
      const round = this.queue;
      this.queue = [];
      for (const variable of round) this.propagate(variable);
    }
  }

  private propagate(variable: PointerVariable): void {
    const { pending } = variable;
    variable.pending = [];
    for (const entry of pending) {
      entry.isNew = false;
      const { object, offsets } = entry;
      if (variable.isSaturated && object !== OBJECTS.escaped) continue;
      for (const { to, path } of variable.edges) this.add(to, object, moveAlong(object, offsets, path));
      for (const watcher of variable.watchers) watcher(object, offsets);
    }
  }

  private isPooled(object: number): boolean {
    return this.escaped.has(object) && !this.isReadOnly(object);
  }

  private cellsOf(object: number): Cells {
    return ensure(this.cells, object, () => ({ read: new Map(), written: new Map() }));
  }

  private reader(object: number, span: Span): PointerVariable {
    const { read, written } = this.cellsOf(object);
    return ensure(read, spanKey(span), () => {
      const variable = new PointerVariable();
      for (const cell of written.values()) if (spansOverlap(cell.span, span)) this.flow(whole(cell.variable), variable);
      return { span, variable };
    }).variable;
  }
}
