import type { Expression } from '../../../ir/expression.js';
import { tempsIn, walk } from '../../../ir/expression.js';
import type { Step } from '../../../program/graph.js';
import { allExpressionsOf, REGISTRY, read, targetOf } from '../../../program/graph.js';
import type { ReachedPart } from '../../../program/memory/reach.js';
import { collect, isSubset, union } from '../../../support/collections.js';
import { tempVariable } from '../../variables.js';
import type { Layout } from '../layout.js';
import { Dataflow, type ReachedGraph } from '../reached-graph.js';
import type { SymbolicValue } from './symbolic-values.js';
import { isDerivedFrom } from './symbolic-values.js';
import { nullTestIn, type ValueNumbering } from './value-numbering.js';

/** The latest block of a heap object, while no other thread can have its address. */
export interface FreshBlock {
  readonly object: number;
  readonly address: SymbolicValue;
  /** The variables of the temporaries that may point into it. */
  readonly holders: readonly number[];
  /** Its address is also in memory that only this thread can read, so any pointer that is loaded may be to it. */
  readonly isStored: boolean;
}

type Blocks = readonly FreshBlock[];

/** The blocks that stop being fresh on an edge. */
export interface Departures {
  readonly published: Blocks;
  /** Nothing points to them, or their allocation failed. */
  readonly lost: Blocks;
}

function merge(known: Blocks, incoming: Blocks): Blocks {
  const merged = collect(known, (block) => {
    const other = incoming.find(({ address }) => address === block.address);
    if (!other) return undefined;
    const [holders, isStored] = [union(block.holders, other.holders), block.isStored || other.isStored];
    return holders === block.holders && isStored === block.isStored ? block : { ...block, holders, isStored };
  });
  return isSubset(known, merged) ? known : merged;
}

function mentions(expression: Expression, { holders }: FreshBlock): boolean {
  return expression.kind !== 'comparison' && tempsIn(expression).some((temp) => holders.includes(tempVariable(temp)));
}

/** The bits of a number may travel by branches and table lookups, where they are not followed. */
function turnsIntoNumber(step: Step, block: FreshBlock): boolean {
  let turns = false;
  for (const expression of allExpressionsOf(step)) {
    walk(expression, (part) => {
      turns ||= part.kind === 'convert' && part.type.kind !== 'pointer' && mentions(part.operand, block);
    });
  }
  return turns;
}

/**
 * Follows each block from its allocation until it is published. That is as soon as another thread may get its address,
 * or this one may access it without that being certain. Publishing a block sooner than need be is always sound.
 */
export class Freshness {
  private readonly accessed = new Map<number, FreshBlock | undefined>();
  private readonly published = new Map<number, Blocks>();
  private readonly leaving = new Map<number, Blocks>();
  private readonly dataflow: Dataflow<Blocks>;
  private readonly throwing: ReadonlySet<number>;
  /** The objects whose contents may be copied as a whole, which is not counted as a read that shares them. */
  private readonly copied = new Set<number>();
  /** A relaxed access may hand over a pointer without what was written behind it. */
  private readonly hasRelaxedPointers: boolean;

  constructor(
    private readonly graph: ReachedGraph,
    private readonly layout: Layout,
    private readonly numbering: ValueNumbering,
  ) {
    const { memory } = graph.model;
    const steps = graph.model.graph.nodes.map(({ step }) => step);
    for (const step of steps)
      if (step.kind === 'clobber' && step.from)
        for (const object of memory.pointeesOf(step.from)) this.copied.add(object);
    this.hasRelaxedPointers = steps.some((step) => {
      if (!('access' in step) || step.access.order !== 'relaxed') return false;
      return memory.pointeesOf(step.kind === 'load' ? read(step.target) : step.value).length > 0;
    });
    this.throwing = graph.proceduresWith('throw');

    this.dataflow = new Dataflow(graph, merge);
    for (const node of graph.nodes) if (graph.isEntry(node)) this.dataflow.deliver(node, []);
    this.dataflow.solve((node, blocks) => {
      this.leaving.set(node, this.visit(node, blocks));
      for (const [edge, next] of graph.successorsOf(node)) {
        const valid = this.along(node, edge, next).filter(({ address }) => numbering.isValidAt(address, next));
        this.dataflow.deliver(next, valid);
      }
    });
  }

  /** Whether each block of `object` starts out fresh. */
  follows(object: number): boolean {
    return !this.hasRelaxedPointers && this.layout.familyOfBlocks(object) !== undefined;
  }

  /** The fresh block that `node` surely accesses. Every other access is to no fresh block. */
  blockAt(node: number): FreshBlock | undefined {
    return this.accessed.get(node);
  }

  publishedBefore(node: number): Blocks {
    return this.published.get(node) ?? [];
  }

  departuresOn(node: number, edge: number, next: number): Departures {
    const [arriving, staying] = [this.along(node, edge, next), this.dataflow.at(next) ?? []];
    const isIn = (blocks: Blocks, block: FreshBlock): boolean =>
      blocks.some(({ address }) => address === block.address);
    return {
      published: arriving.filter((block) => !isIn(staying, block)),
      lost: (this.leaving.get(node) ?? []).filter((block) => !isIn(arriving, block)),
    };
  }

  private along(node: number, edge: number, next: number): Blocks {
    const step = this.graph.stepAt(node);
    const isNull = step.kind === 'branch' && nullTestIn(step.condition)?.edge === edge;
    const dying = this.graph.dying[next] ?? [];
    return collect(this.leaving.get(node) ?? [], (block) => {
      if (isNull && this.numbering.operandsAt(node)[0] === block.address) return undefined;
      const holders = block.holders.filter((holder) => !dying.includes(holder));
      return holders.length > 0 || block.isStored ? { ...block, holders } : undefined;
    });
  }

  private visit(node: number, arriving: Blocks): Blocks {
    const step = this.graph.stepAt(node);
    const address = this.numbering.addressAt(node);
    const isAccess = address !== undefined && ('access' in step || step.kind === 'clobber');
    const accessed = arriving.find((block) => isAccess && isDerivedFrom(address.base, block.address.base));
    const published = arriving.filter((block) => this.publishes(node, block, accessed));
    // A write that also publishes its own block is one that other threads may see.
    this.accessed.set(node, accessed && !published.includes(accessed) ? accessed : undefined);
    this.published.set(node, published);

    const target = targetOf(step);
    const blocks = collect(arriving, (block) => {
      if (published.includes(block)) return undefined;
      if (step.kind === 'store' && mentions(step.value, block)) return { ...block, isStored: true };
      if (!target) return block;
      const others = block.holders.filter((holder) => holder !== tempVariable(target.id));
      const isCopy = step.kind === 'assign' && mentions(step.value, block);
      return { ...block, holders: isCopy ? [...others, tempVariable(target.id)] : others };
    });
    if (step.kind === 'allocate' && address && this.follows(step.object))
      blocks.push({ object: step.object, address, holders: [tempVariable(step.target.id)], isStored: false });
    return blocks;
  }

  private publishes(node: number, block: FreshBlock, accessed: FreshBlock | undefined): boolean {
    const { graph, memory } = this.graph.model;
    const { step, next } = graph.nodes[node];
    const mayBeIn = (expression: Expression): boolean => block.isStored || mentions(expression, block);
    const isHandedOn = (): boolean => block.isStored || allExpressionsOf(step).some((each) => mentions(each, block));
    const mayAccess = (address: Expression): boolean => {
      const { targets, reachesWorld } = memory.footprintOf(node);
      return !accessed && mayBeIn(address) && (reachesWorld || targets.some(({ object }) => object === block.object));
    };
    if (turnsIntoNumber(step, block) || next.some((each) => graph.nodes[each].step.kind === 'catch')) return true;
    switch (step.kind) {
      case 'load':
        return mayAccess(step.access.address);
      case 'store': {
        const isPointer = mentions(step.value, block) || (block.isStored && memory.pointeesOf(step.value).length > 0);
        return mayAccess(step.access.address) || (isPointer && !accessed && this.isVisible(node));
      }
      case 'clobber':
        return mayAccess(step.to) || (step.from !== undefined && !accessed && mayBeIn(step.from));
      case 'allocate':
        return step.object === block.object;
      case 'call':
        return this.throwing.has(step.procedure) || isHandedOn();
      case 'keep':
        return step.registry !== REGISTRY.freed && isHandedOn();
      case 'spawn':
      case 'end':
        return isHandedOn();
      case 'throw':
        return true;
      default:
        return false;
    }
  }

  /** Whether another thread may read what `store` writes, with no start or other store of a pointer in between. */
  private isVisible(store: number): boolean {
    const { memory } = this.graph.model;
    const { targets, reachesWorld } = memory.footprintOf(store);
    const isOutside = ({ object }: ReachedPart): boolean => memory.escaped.has(object) || memory.changesUnseen(object);
    if (reachesWorld || targets.some(isOutside)) return true;
    const isShared = ({ object }: ReachedPart): boolean => memory.sharing[object].shared || this.copied.has(object);
    return !this.graph.isAlone(store) && targets.some(isShared);
  }
}
