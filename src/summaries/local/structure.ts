import { isCycle, stronglyConnected } from '../../support/components.js';
import { immediateDominators } from '../../support/dominators.js';
import { type Element, type Loop, loopsIn, weakTopologicalOrder } from '../../support/loops.js';
import { successorsOf } from './control.js';
import type { FunctionSummary } from './summary.js';
import { atomOf, baseOf, constantOf, type Leaf, type Term, type Terms } from './terms.js';

/** A loop of the form `for (counter = start; counter < bound; counter++)`, which may also be left early. */
export interface IndexedLoop extends Loop {
  readonly counter: Leaf;
  readonly start: number;
  /** It may be read again in each round. */
  readonly bound: Term;
  /** The branch that leaves the loop when the counter has reached the bound. */
  readonly test: number;
}

/** The dominators and loops of one function, each found when first asked for. */
export class Structure {
  private dominators: Map<number, number> | undefined;
  private allLoops: Loop[] | undefined;
  private ranked: Structure['order'] | undefined;
  private repeated: Set<number> | undefined;
  private readonly counted = new Map<Loop, IndexedLoop | undefined>();
  private readonly successors = (node: number): readonly number[] => successorsOf(this.summary.steps[node]);

  constructor(
    private readonly summary: FunctionSummary,
    private readonly terms: Terms,
  ) {}

  /** Whether every path to `node` passes `dominator`, which may be `node` itself. */
  dominates(dominator: number, node: number): boolean {
    const entry = this.summary.steps.length - 1;
    this.dominators ??= immediateDominators(entry, this.successors, (to) => this.summary.predecessors[to]);
    let at = node;
    while (at !== dominator && at !== entry) at = this.dominators.get(at) ?? entry;
    return at === dominator;
  }

  repeats(node: number): boolean {
    this.repeated ??= new Set(
      stronglyConnected([this.summary.steps.length - 1], this.successors)
        .filter((component) => isCycle(component, this.successors))
        .flat(),
    );
    return this.repeated.has(node);
  }

  /** The steps in an order in which a loop is finished before what follows it, and each step's rank in that. */
  get order(): { readonly steps: readonly number[]; readonly ranks: Int32Array } {
    if (!this.ranked) {
      const flat = (elements: readonly Element[]): number[] =>
        elements.flatMap((element) => (typeof element === 'number' ? element : [element.head, ...flat(element.body)]));
      const steps = flat(this.nesting);
      this.ranked = { steps, ranks: new Int32Array(this.summary.steps.length) };
      for (const [rank, index] of steps.entries()) this.ranked.ranks[index] = rank;
    }
    return this.ranked;
  }

  private get nesting(): Element[] {
    return weakTopologicalOrder(this.summary.steps.length - 1, this.successors);
  }

  /** Innermost first. */
  loopsAround(node: number): Loop[] {
    this.allLoops ??= loopsIn(this.nesting);
    return this.allLoops.filter(({ members }) => members.has(node));
  }

  /** The counted loop in whose rounds `node` runs at most once each, and only while the counter is below the bound. */
  countedLoopOf(node: number): IndexedLoop | undefined {
    const [loop] = this.loopsAround(node);
    if (!loop) return undefined;
    if (!this.counted.has(loop)) this.counted.set(loop, this.recognise(loop));
    const counted = this.counted.get(loop);
    return counted && this.dominates(counted.test, node) ? counted : undefined;
  }

  private recognise(loop: Loop): IndexedLoop | undefined {
    const { steps, predecessors } = this.summary;
    const { head, members } = loop;
    if ([...members].some((node) => node !== head && predecessors[node].some((from) => !members.has(from))))
      return undefined;
    const sources = predecessors[head];
    for (const { leaf: counter, inputs } of steps[head].phis) {
      const starts = new Set(inputs.filter((_, index) => !members.has(sources[index])).map(constantOf));
      const [start] = starts;
      const steady = inputs.every((input, index) => !members.has(sources[index]) || isSuccessor(input, counter));
      if (!steady || starts.size !== 1 || start === undefined || start < 0) continue;
      for (const test of members) {
        const { instruction, operands, next } = steps[test];
        if (instruction.kind !== 'branch' || !members.has(next[0]) || members.has(next[1])) continue;
        const bound = this.boundIn(operands[0].term, counter);
        if (bound && sources.every((source) => !members.has(source) || this.dominates(test, source)))
          return { ...loop, counter, start, bound, test };
      }
    }
    return undefined;
  }

  private boundIn(condition: Term, counter: Leaf): Term | undefined {
    const test = atomOf(condition);
    if (test?.kind !== 'operation' || !['<', '<=', '>', '>='].includes(test.operator)) return undefined;
    const [counted, bound] = test.operator.startsWith('<') ? test.operands : test.operands.toReversed();
    const atom = atomOf(counted);
    // A counter that starts at zero or above keeps its value as an unsigned number of its width.
    const isConverted =
      atom?.kind === 'operation' && atom.operator === 'convert' && atom.type.bits >= counter.type.bits;
    if ((isConverted ? atomOf(atom.operands[0]) : atom) !== counter || bound.leaves.includes(counter)) return undefined;
    return this.terms.shift(bound, test.operator.endsWith('=') ? 1 : 0);
  }
}

/** An unsigned counter that wraps around would start over four thousand million threads. */
function isSuccessor(term: Term, counter: Leaf): boolean {
  if (baseOf(term) === counter) return term.constant === 1;
  const sum = atomOf(term);
  if (sum?.kind !== 'operation' || sum.operator !== '+') return false;
  return atomOf(sum.operands[0]) === counter && constantOf(sum.operands[1]) === 1;
}
