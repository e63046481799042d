import { lockAt } from '../../concurrency/locks.js';
import { contains, EVERYTHING, exactly, without } from '../../domains/ranges.js';
import { asNumbers } from '../../domains/value.js';
import { tempsIn } from '../../ir/expression.js';
import { compare } from '../../program/expand/builder.js';
import { read, type Step } from '../../program/graph.js';
import { append } from '../../support/collections.js';
import type { AnalysisContext } from '../solver/context.js';
import type { State } from '../state.js';
import { assume, confine } from '../transfer/assume.js';
import { evaluate } from '../transfer/evaluate.js';
import type { Write } from '../transfer/locations.js';
import { acquires, releases } from '../transfer/sources.js';
import { holds, type Locking } from './locking.js';

type Writing = Step & { kind: 'store' | 'clobber' };

interface Word {
  readonly lock: number;
  /** The value that means that nobody holds it. */
  readonly free: bigint;
  /** The updates that may take it. */
  readonly updates: readonly number[];
}

function listOf(state: State | undefined): State[] {
  return state ? [state] : [];
}

/** An exchange or a compare-and-swap may take a word from 0, and a semaphore's wait takes it from 1. */
function freeValueFor({ completes, value }: Step & { kind: 'store' }): bigint | undefined {
  if (!completes) return undefined;
  if (!tempsIn(value).includes(completes.id)) return 0n;
  return value.kind === 'arithmetic' && value.operator === '-' && !value.wraps ? 1n : undefined;
}

/**
 * Locks that a program builds from one atomic word. A thread takes one by an acquiring update away from the free
 * value. If only its holder ever stores that value back, with release order, no two threads hold it at once. The run
 * assumes so, checks it at every store, and is repeated without a word for which it is false.
 */
export class LockWords {
  private readonly words = new Map<number, Word>();

  constructor(
    private readonly context: AnalysisContext,
    private readonly locking: Locking,
  ) {
    const { graph, memory } = context.model;
    const updates = new Map<number, number[]>();
    const freeValues = new Map<number, bigint>();
    for (const node of context.order && context.bound > 1 ? context.slice : []) {
      const { step } = graph.nodes[node];
      if (step.kind !== 'store' || !step.completes) continue;
      const free = freeValueFor(step);
      for (const cell of memory.footprintOf(node).cells) {
        append(updates, cell, node);
        if (free !== undefined) freeValues.set(cell, free);
      }
    }
    for (const [cell, free] of freeValues) {
      const { object, region, shared, exact } = memory.cells[cell];
      const lock = shared && exact && region.bit === 0 ? lockAt(object, region.low) : undefined;
      if (lock !== undefined && context.trusts(cell))
        this.words.set(cell, { lock, free, updates: updates.get(cell) ?? [] });
    }
  }

  isWrittenBy(node: number): boolean {
    const { graph, memory } = this.context.model;
    return (
      graph.nodes[node].step.kind !== 'load' && memory.footprintOf(node).cells.some((cell) => this.words.has(cell))
    );
  }

  /** Runs `perform`, the store itself, with the taking or releasing that it amounts to. */
  around(
    state: State,
    node: number,
    step: Writing,
    writes: readonly Write[],
    perform: (state: State) => State | undefined,
  ): State[] {
    if (this.words.size === 0) return listOf(perform(state));
    const [write, ...others] = writes.filter(({ cell }) => this.words.has(cell));
    const word = write && this.words.get(write.cell);
    const plainly = (before: State | undefined): State[] => listOf(before && perform(before));
    if (!word) return plainly(state);
    const isWhole = step.kind === 'store' && write.fits && write.replaces && others.length === 0;
    if (!isWhole) {
      for (const { cell } of [write, ...others]) this.doubt(node, cell);
      return plainly(state);
    }

    const { context, locking } = this;
    const mayFree = (before: State): boolean =>
      contains(asNumbers(evaluate(step.value, before, context), step.value.type), word.free);
    const isSameWidth = step.value.type.bits === context.model.memory.cells[write.cell].type.bits;
    if (holds(state, word.lock)) {
      const before = step.completes
        ? assume(state, compare(read(step.completes), '!=', word.free), true, context)
        : state;
      if (!before || (isSameWidth && !mayFree(before))) return plainly(before);
      if (!releases(step.access.order)) this.doubt(node, write.cell);
      return plainly(locking.release(before, node, word.lock));
    }

    const old = step.completes && read(step.completes);
    const [wasFree, wasTaken] = old
      ? [exactly(word.free), without(EVERYTHING, word.free)].map((values) => confine(state, old, values, context))
      : [undefined, state];
    if (!isSameWidth || (wasTaken && mayFree(wasTaken))) this.doubt(node, write.cell);
    const takes = wasFree && !mayFree(wasFree) && this.isAcquiring(node, step);
    const taken = plainly(wasFree).flatMap((after) =>
      takes ? locking.take(after, node, { lock: word.lock, exclusive: true }) : after,
    );
    return [...taken, ...plainly(wasTaken)];
  }

  private isAcquiring(node: number, { completes }: Step & { kind: 'store' }): boolean {
    const { flow, model } = this.context;
    for (let earlier = flow.predecessors(node); earlier.length === 1; earlier = flow.predecessors(earlier[0])) {
      const { step } = model.graph.nodes[earlier[0]];
      if (step.kind === 'load') return step.target.id === completes?.id && acquires(step.access.order);
    }
    return false;
  }

  /** A store that may free the word without holding it is harmless only before anyone can take it. */
  private doubt(node: number, cell: number): void {
    const updates = this.words.get(cell)?.updates ?? [];
    if (!updates.every((update) => this.context.parallelism.mustPrecede(node, update))) this.context.refuted.add(cell);
  }
}
