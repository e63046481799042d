import type { Run } from './run.js';
import { SequentialInterpreter } from './sequential.js';
import type { Shapes } from './shapes.js';
import { Transfer } from './transfer.js';

/**
 * The paper's Algorithms 2 and 3: analyses each thread under the others' interferences until none of them changes.
 * Which of the two it is depends on whether a load joins its sources or keeps them apart.
 */
export class ThreadModularFixpoint {
  readonly transfer: Transfer;
  private readonly interpreter: SequentialInterpreter;
  private readonly started = new Set<number>();

  constructor(
    readonly run: Run,
    shapes: Shapes,
  ) {
    this.transfer = new Transfer(run, (procedure) => {
      if (!this.started.has(procedure)) this.analyse(procedure);
    });
    this.interpreter = new SequentialInterpreter(run, shapes, this.transfer);
    for (const [procedure, { entry }] of run.model.graph.procedures.entries())
      run.summaryAt(entry).audience.procedures.add(procedure);
  }

  solve(): void {
    const { stale } = this.run.exchange;
    stale.add(0);
    while (stale.size > 0 && this.run.refuted.size === 0) this.sweep();
  }

  /** Takes back some of what widening the interferences added, for as long as `isDone` says that it is needed. */
  narrow(rounds: number, isDone: () => boolean): void {
    const { run } = this;
    for (
      let round = 0;
      round < rounds && run.exchange.widened && !run.isSpent && run.refuted.size === 0 && !isDone();
      round++
    ) {
      run.exchange.narrow(run.bound);
      this.sweep();
    }
  }

  /** Analyses each procedure whose inputs have changed, once. */
  private sweep(): void {
    const { stale } = this.run.exchange;
    for (const procedure of this.run.model.graph.procedures.keys()) if (stale.has(procedure)) this.analyse(procedure);
  }

  private analyse(procedure: number): void {
    const { run } = this;
    const { entry } = run.model.graph.procedures[procedure];
    this.started.add(procedure);
    run.exchange.stale.delete(procedure);
    this.interpreter.analyse(procedure, procedure === 0 ? [this.transfer.initial] : run.summaryAt(entry).items);
    run.exchange.commit(procedure, run.bound);
  }
}
