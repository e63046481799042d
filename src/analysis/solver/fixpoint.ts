import type { ProgramOrder } from '../../concurrency/order/program-order.js';
import { Transfer } from '../transfer/transfer.js';
import type { AnalysisContext } from './context.js';
import type { ProcedureGraphs } from './procedure-graphs.js';
import { orderAfter } from './results.js';
import { SequentialInterpreter } from './sequential.js';

/**
 * The paper's Algorithms 2 and 3: analyses each thread under the others' interferences until none of them changes.
 * Which of the two it is depends on whether a load joins its sources or keeps them apart.
 */
export class ThreadModularFixpoint {
  readonly transfer: Transfer;
  private readonly interpreter: SequentialInterpreter;
  private established: ProgramOrder | undefined;
  private readonly started = new Set<number>();

  constructor(
    readonly context: AnalysisContext,
    graphs: ProcedureGraphs,
  ) {
    this.transfer = new Transfer(context, (procedure) => {
      if (!this.started.has(procedure)) this.analyse(procedure);
    });
    this.interpreter = new SequentialInterpreter(context, graphs, this.transfer);
    for (const [procedure, { entry }] of context.model.graph.procedures.entries())
      context.unknownAt(entry).dependents.procedures.add(procedure);
  }

  /** What the solution shows of the order of every execution. */
  get order(): ProgramOrder {
    this.established ??= orderAfter(this.context);
    return this.established;
  }

  solve(): void {
    const { stale } = this.context.sideEffects;
    stale.add(0);
    while (stale.size > 0 && this.context.refuted.size === 0) this.sweep();
  }

  /** Takes back some of what widening the interferences added, for as long as `isDone` says that it is needed. */
  narrow(rounds: number, isDone: () => boolean): void {
    const { context } = this;
    for (
      let round = 0;
      round < rounds && context.sideEffects.widened && !context.isSpent && context.refuted.size === 0 && !isDone();
      round++
    ) {
      context.sideEffects.narrow(context.bound);
      this.sweep();
    }
  }

  /** Analyses each procedure whose inputs have changed, once. */
  private sweep(): void {
    const { stale } = this.context.sideEffects;
    for (const procedure of this.context.model.graph.procedures.keys())
      if (stale.has(procedure)) this.analyse(procedure);
  }

  private analyse(procedure: number): void {
    const { context } = this;
    const { entry } = context.model.graph.procedures[procedure];
    this.started.add(procedure);
    context.sideEffects.stale.delete(procedure);
    this.interpreter.analyse(procedure, procedure === 0 ? [this.transfer.initial] : context.unknownAt(entry).items);
    context.sideEffects.commit(procedure, context.bound);
  }
}
