import { createHash } from 'node:crypto';
import { describeExpression, type Expression, walk } from '../ir/expression.js';
import { typeText } from '../ir/scalar.js';
import type { Assertion } from '../ir/unit.js';
import { expressionsOf, type Step, targetOf } from '../program/graph.js';
import { keyOfRegion } from '../program/memory/region.js';
import { ensure } from '../support/collections.js';
import { NodeSet } from '../support/node-set.js';
import { END } from './control.js';
import type { Dependence } from './dependence.js';
import { LARGEST_FINGERPRINTED_SLICE } from './limits.js';
import { concreteSliceOf, type Slice, SmallSlices } from './slice.js';
import { UnseenDependence } from './unseen.js';

/** A node or cell without its names: a digest of the rest, and the temporaries and objects that it mentions. */
interface Shape {
  readonly digest: readonly number[];
  readonly temps: readonly number[];
  readonly objects: readonly number[];
}

interface NodeShape extends Shape {
  readonly cells: readonly number[];
  readonly successors: readonly number[];
}

interface Serialised {
  readonly digest: string;
  /** The slice's nodes, in the order of the walk. */
  readonly walked: NodeSet;
}

function detailOfStep(step: Step): unknown {
  switch (step.kind) {
    case 'load':
    case 'store':
      return [typeText(step.access.type), step.access.bit, step.access.order];
    case 'input':
      return [step.range, step.provider.kind === 'caller' ? '' : step.provider.name];
    case 'allocate':
      return step.mayFail;
    case 'clobber':
      return [step.bytes, step.zeroes, step.provider?.name];
    case 'fence':
      return step.order;
    case 'fail':
      return step.aborts;
    case 'lock':
      return [step.mode, step.nests];
    default:
      return '';
  }
}

/** Digests of slices as control-flow graphs, with everything numbered in the order of one fixed walk. */
export class Fingerprints {
  private readonly digests = new Map<string, number[]>();
  private readonly nodeShapes: (NodeShape | undefined)[];
  private readonly cellShapes = new Map<number, Shape>();

  private readonly contents = new Map<number, Shape>();
  private large: Serialised | undefined;
  private readonly unseen: UnseenDependence;
  private readonly slices: SmallSlices;

  constructor(private readonly dependence: Dependence) {
    this.unseen = new UnseenDependence(dependence);
    this.slices = new SmallSlices(LARGEST_FINGERPRINTED_SLICE, dependence, this.unseen);
    this.nodeShapes = new Array(dependence.model.graph.nodes.length).fill(undefined);
  }

  sliceOf(assertion: Assertion): Slice {
    return concreteSliceOf(this.unseen, [assertion]);
  }

  of(assertion: Assertion): string {
    const { graph } = this.dependence.model;
    const nodes = this.dependence.assertionNodes.get(assertion) ?? [];
    const slice = this.slices.of(assertion);
    const { digest, walked } = slice ? this.serialise(slice) : this.largeSlices();
    const places = nodes.map((node) => walked.positionOf(node)).sort((a, b) => a - b);
    // Code that cannot run or cannot fail leaves no condition in the graph.
    const canFail = nodes.some((node) => graph.nodes[node].step.kind === 'fail');
    const text = canFail ? '' : assertion.condition.replace(/\s/g, '');
    return createHash('sha256').update(`${digest} ${places} ${text}`).digest('hex');
  }

  private largeSlices(): Serialised {
    const assertions = [...this.dependence.assertionNodes.keys()];
    const isLarge = (assertion: Assertion): boolean => !this.slices.of(assertion);
    this.large ??= this.serialise(concreteSliceOf(this.unseen, assertions.filter(isLarge)));
    return this.large;
  }

  private serialise(slice: Slice): Serialised {
    const { dependence } = this;
    const { graph, flow, memory } = dependence.model;
    const words: number[] = [];
    const [tempNumbers, objectNumbers] = [new NodeSet(graph.tempNames.length), new NodeSet(graph.objects.length)];
    const write = ({ digest, temps, objects }: Shape): void => {
      words.push(digest[0], digest[1]);
      for (const temp of temps) words.push(tempNumbers.add(temp));
      for (const object of objects) words.push(objectNumbers.add(object));
    };
    const [readCells, cellNumbers] = [new NodeSet(memory.cells.length), new NodeSet(memory.cells.length)];
    for (const node of slice) for (const cell of dependence.needsOf(node).cells) readCells.add(cell);
    const described = new NodeSet(graph.objects.length);
    const queue = new NodeSet(graph.nodes.length);
    const nextKept = this.skipper(slice);
    const visit = (start: number): void => {
      const node = nextKept(start);
      words.push(node === END ? END : queue.add(node));
    };

    visit(flow.entryOf(0));
    for (const node of queue) {
      const shape = this.shapeOfNode(node);
      write(shape);
      for (const object of this.unseen.needsOf(node).objects) {
        if (!described.has(object)) write(this.shapeOfContents(object));
        described.add(object);
      }
      for (const cell of shape.cells) {
        if (!readCells.has(cell)) continue;
        if (!cellNumbers.has(cell)) write(this.shapeOfCell(cell));
        words.push(cellNumbers.add(cell));
      }
      words.push(END, shape.successors.length);
      for (const successor of shape.successors) visit(successor);
    }
    return { digest: createHash('sha256').update(new Int32Array(words)).digest('hex'), walked: queue };
  }

  /** Finds the first node of `slice` from a node on. Nothing in it depends on a choice outside it. */
  private skipper(slice: Slice): (node: number) => number {
    const { graph, flow } = this.dependence.model;
    const UNSEEN = -2;
    const found = new Int32Array(graph.nodes.length).fill(UNSEEN);
    return (start) => {
      if (slice.has(start)) return start;
      const passed: number[] = [];
      let node = start;
      while (node !== END && !slice.has(node) && found[node] === UNSEEN) {
        found[node] = END;
        passed.push(node);
        const successors = flow.successors(node);
        if (successors.length === 1) node = successors[0];
        else node = this.dependence.controlIn(graph.nodes[node].thread).postDominator.get(node) ?? END;
      }
      const result = node === END || slice.has(node) ? node : found[node];
      for (const skipped of passed) found[skipped] = result;
      return result;
    };
  }

  private shapeOfNode(node: number): NodeShape {
    this.nodeShapes[node] ??= this.describeNode(node);
    return this.nodeShapes[node];
  }

  private describeNode(node: number): NodeShape {
    const { graph, flow, memory } = this.dependence.model;
    const { step } = graph.nodes[node];
    const { reachesWorld, readsUntracked, targets, cells } = memory.footprintOf(node);
    const callee =
      step.kind === 'call' ? step.procedure : step.kind === 'spawn' ? graph.threads[step.thread].procedure : undefined;
    const defined = [targetOf(step), ...(callee === undefined ? [] : graph.procedures[callee].parameters)];
    const locks = step.kind === 'lock' || step.kind === 'unlock' ? targets : [];
    const lockDetails = locks.map(({ object, region }) => [keyOfRegion(region), memory.sharing[object].unique]);
    const mayBeFreed = step.kind === 'allocate' && memory.freed.has(step.object);
    const details = [
      step.kind,
      detailOfStep(step),
      reachesWorld,
      readsUntracked,
      lockDetails,
      mayBeFreed,
      locks.length > 0 && graph.mutexKinds,
    ];
    const shape = this.shapeOf(details, [...expressionsOf(step), ...this.unseen.needsOf(node).operands]);
    const objects = [
      ...locks.map(({ object }) => object),
      ...(step.kind === 'allocate' ? [step.object] : []),
      ...(step.kind === 'spawn' ? [graph.threads[step.thread].handle] : []),
      ...(step.kind === 'dispatch' ? step.targets : []),
    ];
    return {
      digest: shape.digest,
      temps: [...shape.temps, ...defined.flatMap((temp) => temp?.id ?? [])],
      objects: [...shape.objects, ...objects],
      cells,
      successors: step.kind === 'spawn' ? [...flow.successors(node), flow.entryOf(step.thread)] : flow.successors(node),
    };
  }

  /** What an object starts with, in full: the analysis may know only the set of its values, or nothing. */
  private shapeOfContents(object: number): Shape {
    return ensure(this.contents, object, () => {
      const { initial = [] } = this.dependence.model.graph.objects[object];
      return this.shapeOf(
        initial.map(({ offset, bit }) => 8 * offset + bit),
        initial.map(({ value }) => value),
      );
    });
  }

  private shapeOfCell(cell: number): Shape {
    return ensure(this.cellShapes, cell, () => {
      const { object, region, shared, exact, initial } = this.dependence.model.memory.cells[cell];
      const shape = this.shapeOf([keyOfRegion(region), shared, exact, initial?.length], initial ?? []);
      return { ...shape, objects: [object, ...shape.objects] };
    });
  }

  private shapeOf(details: unknown[], expressions: readonly Expression[]): Shape {
    const temps: number[] = [];
    const objects: number[] = [];
    for (const expression of expressions) {
      walk(expression, (part) => {
        details.push(describeExpression(part));
        if (part.kind === 'temp') temps.push(part.id);
        if (part.kind === 'address') objects.push(part.index);
      });
    }
    const text = details.join(' ');
    const digest = ensure(this.digests, text, () => {
      const bytes = createHash('sha256').update(text).digest();
      return [bytes.readInt32LE(0), bytes.readInt32LE(4)];
    });
    return { digest, temps, objects };
  }
}
