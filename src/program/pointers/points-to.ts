import { type Expression, walk } from '../../ir/expression.js';
import type { Access, Temp } from '../../ir/instruction.js';
import { ensure } from '../../support/collections.js';
import { reachableFrom } from '../../support/components.js';
import { expressionsOf, REGISTRY, type Step } from '../graph.js';
import { MAX_WORDS_COPIED_APART } from '../limits.js';
import { type AccessPattern, accessedRegion, blockRegion, regionAt } from '../memory/region.js';
import {
  ANYWHERE,
  castToStruct,
  enterArray,
  joinOffsets,
  moveByConstant,
  moveByIndex,
  type Offsets,
  START,
} from './offsets.js';
import { type Holder, type Listener, newHolder, PointerSets, replay, WHOLE } from './pointer-sets.js';

/**
 * Andersen's analysis over the graph, sensitive to fields and, through inlining, to calling contexts. Integers carry
 * pointers too, so that casts and byte-wise copies lose none.
 */
export class GraphPointsTo extends PointerSets {
  private readonly lent = new Set<number>();
  private readonly temps = new Map<number, Holder>();
  /** The addresses whose bits decide a comparison or an index, and so may be put together again in any integer. */
  private readonly leaked = newHolder();
  private nodesSeen = 0;
  private objectsSeen = 0;

  /** Takes in the nodes and objects added since the last call, and runs to the fixpoint. */
  solve(): void {
    const { nodes, objects } = this.graph;
    for (; this.objectsSeen < objects.length; this.objectsSeen++) this.addObject(this.objectsSeen);
    for (; this.nodesSeen < nodes.length; this.nodesSeen++) this.addStep(nodes[this.nodesSeen].step);
    this.propagate();
  }

  /** Tells `listener` of each object that `expression` may point into, now and whenever that grows. */
  watch(expression: Expression, listener: Listener): void {
    this.trace(expression, listener, (holder, inner) => this.listen(holder, inner));
  }

  targetsOf(expression: Expression): Map<number, Offsets> {
    const targets = new Map<number, Offsets>();
    const collect: Listener = (object, offsets) => {
      const known = targets.get(object);
      targets.set(object, known ? joinOffsets(known, offsets, 0) : offsets);
    };
    this.trace(expression, collect, replay);
    return targets;
  }

  /** The objects that a library may write at any time. */
  lentObjects(): Set<number> {
    const reached = reachableFrom(this.lent, (object) => this.pointeesOf(object));
    return this.lent.has(REGISTRY.world) ? this.escaped : reached;
  }

  private trace(
    expression: Expression,
    listener: Listener,
    subscribe: (holder: Holder, inner: Listener) => void,
  ): void {
    const through = (operand: Expression, move: (offsets: Offsets) => Offsets): void =>
      this.trace(operand, (object, offsets) => listener(object, move(offsets)), subscribe);
    switch (expression.kind) {
      case 'constant':
        if (expression.type.kind === 'pointer' && expression.value !== 0n) listener(REGISTRY.system, ANYWHERE);
        return;
      case 'temp':
        subscribe(this.holderOf(expression), listener);
        return;
      case 'address':
        listener(expression.index, START);
        return;
      case 'convert':
        this.trace(expression.operand, listener, subscribe);
        if (expression.type.kind === 'pointer' && expression.operand.type.kind !== 'pointer') {
          const { operand } = expression;
          if (operand.kind !== 'constant') {
            listener(REGISTRY.world, ANYWHERE);
            subscribe(this.leaked, listener);
          } else if (operand.value !== 0n) listener(REGISTRY.system, ANYWHERE);
        }
        return;
      case 'offset': {
        const { pointer, index, scale } = expression;
        if (index.kind === 'constant')
          through(pointer, (offsets) => moveByConstant(offsets, Number(index.value) * scale));
        else through(pointer, (offsets) => moveByIndex(offsets, scale));
        // `(char *)0 + n` is a way to spell a cast.
        if (pointer.kind === 'constant')
          this.trace({ kind: 'convert', type: pointer.type, operand: index }, listener, subscribe);
        return;
      }
      case 'array':
        through(expression.pointer, (offsets) =>
          (expression.isCast ? castToStruct : enterArray)(offsets, expression.bytes),
        );
        return;
      case 'arithmetic':
        through(expression.left, () => ANYWHERE);
        through(expression.right, () => ANYWHERE);
        return;
      case 'difference':
        if (expression.right.kind === 'constant') through(expression.left, () => ANYWHERE);
        return;
      case 'unknown':
        for (const operand of expression.operands) through(operand, () => ANYWHERE);
        if (expression.cause === 'unmodelled') listener(REGISTRY.world, ANYWHERE);
        return;
      case 'comparison':
        return;
    }
  }

  private addObject(object: number): void {
    const { kind, initial } = this.graph.objects[object];
    if (kind === 'external') this.escape(object);
    if (object === REGISTRY.world) this.listen(this.slot(object, WHOLE, 'read'), (pointee) => this.escape(pointee));
    if (object === REGISTRY.world || object === REGISTRY.system)
      this.add(this.slot(object, WHOLE, 'written'), REGISTRY.world, ANYWHERE);
    for (const { offset, bit, value } of initial ?? []) {
      this.watch(value, (pointee, offsets) => {
        this.add(this.slot(object, regionAt(offset, bit, value.type.bits), 'written'), pointee, offsets);
      });
    }
  }

  private readonly addLeaks = (part: Expression): void => {
    if (part.kind === 'offset') this.leak(part.index);
    else if (part.kind === 'comparison') for (const operand of [part.left, part.right]) this.leak(operand);
  };

  private leak(value: Expression): void {
    if (value.type.kind === 'pointer' || value.kind === 'constant') return;
    this.watch(value, (object) => this.add(this.leaked, object, ANYWHERE));
  }

  private addStep(step: Step): void {
    for (const expression of expressionsOf(step)) walk(expression, this.addLeaks);
    if (step.kind === 'branch') this.leak(step.condition);
    switch (step.kind) {
      case 'assign':
        this.assign(step.target, step.value);
        return;
      case 'input':
        if (step.from !== undefined) this.connect(this.slot(step.from, WHOLE, 'read'), this.holderOf(step.target));
        return;
      case 'allocate':
        this.add(this.holderOf(step.target), step.object, START);
        return;
      case 'load':
        this.load(step.access.address, scalarRegion(step.access), this.holderOf(step.target));
        return;
      case 'store':
        if (step.access.type.bits < this.graph.pointerBits) this.smear(step.access.address, scalarRegion(step.access));
        this.store(step.access.address, scalarRegion(step.access), (listener) => this.watch(step.value, listener));
        return;
      case 'clobber':
        if (step.bytes !== undefined && 8 * step.bytes < this.graph.pointerBits)
          this.smear(step.to, (offsets, size) => blockRegion(offsets, step.bytes, size));
        if (step.from) this.copy(step.to, step.from, step.bytes, step.size !== undefined && !step.isString);
        return;
      case 'keep':
        for (const value of step.values) {
          this.watch(value, (object, offsets) => {
            this.add(this.slot(step.registry, WHOLE, 'written'), object, offsets);
            if (step.lends) this.lent.add(object);
          });
        }
        return;
      case 'call':
      case 'spawn': {
        const procedure = step.kind === 'call' ? step.procedure : this.graph.threads[step.thread].procedure;
        const { parameters, result } = this.graph.procedures[procedure];
        for (const [index, value] of step.arguments.entries()) this.assign(parameters[index], value);
        if (step.kind === 'call' && step.target && result)
          this.connect(this.holderOf(result), this.holderOf(step.target));
        return;
      }
      case 'join':
        this.watch(step.handle, (object) => {
          if (object === REGISTRY.world) this.add(this.holderOf(step.target), object, ANYWHERE);
        });
        this.connect(this.slot(REGISTRY.threadResults, WHOLE, 'read'), this.holderOf(step.target));
        return;
      default:
    }
  }

  private assign(target: Temp, value: Expression): void {
    this.watch(value, (object, offsets) => this.add(this.holderOf(target), object, offsets));
  }

  private load(address: Expression, regionOf: RegionOf, target: Holder): void {
    const connected = new Set<Holder>();
    this.watchSlots(address, regionOf, 'read', (slot) => {
      if (!connected.has(slot)) this.connect(slot, target);
      connected.add(slot);
    });
  }

  private store(address: Expression, regionOf: RegionOf, watchValue: (listener: Listener) => void): void {
    // Most stores never write a pointer, and need no slot.
    let value: Holder | undefined;
    watchValue((object, offsets) => {
      if (!value) {
        const holder = newHolder();
        const connected = new Set<Holder>();
        value = holder;
        this.watchSlots(address, regionOf, 'written', (slot) => {
          if (!connected.has(slot)) this.connect(holder, slot);
          connected.add(slot);
        });
      }
      this.add(value, object, offsets);
    });
  }

  /** A store over part of a pointer may move it. */
  private smear(address: Expression, regionOf: RegionOf): void {
    const overwritten = newHolder();
    this.load(address, regionOf, overwritten);
    this.store(address, regionOf, (listener) => this.listen(overwritten, (object) => listener(object, ANYWHERE)));
  }

  /** A copy with a computed size `mayOverrun` its array, since it may be meant to span several members. */
  private copy(to: Expression, from: Expression, bytes: number | undefined, mayOverrun: boolean): void {
    const word = this.graph.pointerBits / 8;
    const apart = bytes !== undefined && bytes <= word * MAX_WORDS_COPIED_APART;
    for (let start = 0; start < (apart ? bytes : 1); start += word) {
      const length = apart ? Math.min(word, bytes - start) : bytes;
      const regionOf: RegionOf = (offsets, size) =>
        blockRegion(moveByConstant(mayOverrun ? { ...offsets, ceiling: Infinity } : offsets, start), length, size);
      const carried = newHolder();
      this.load(from, regionOf, carried);
      this.store(to, regionOf, (listener) => this.listen(carried, listener));
    }
  }

  private watchSlots(
    address: Expression,
    regionOf: RegionOf,
    use: 'read' | 'written',
    found: (slot: Holder) => void,
  ): void {
    this.watch(address, (object, offsets) => {
      const { kind, bytes, readOnly } = this.graph.objects[object];
      if (use === 'written' && readOnly) return;
      const region = kind === 'registry' ? WHOLE : regionOf(offsets, bytes);
      // A pointer stored at a fixed address or in the library's memory has left the program.
      const owner = use === 'written' && object === REGISTRY.system ? REGISTRY.world : object;
      if (region) found(this.slot(owner, region, use));
    });
  }

  private holderOf(temp: { readonly id: number }): Holder {
    return ensure(this.temps, temp.id, newHolder);
  }
}

type RegionOf = (offsets: Offsets, size: number) => AccessPattern | undefined;

function scalarRegion({ bit, type }: Access): RegionOf {
  return (offsets, size) => accessedRegion(offsets, bit, type.bits, size);
}
