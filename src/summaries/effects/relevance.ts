import { ensure } from '../../support/collections.js';
import { reachableFrom } from '../../support/components.js';
import { LARGEST_GETTER } from '../limits.js';
import type { FunctionSummary } from '../local/summary.js';
import type { Leaf, Term } from '../local/terms.js';
import type { Callee, Procedure } from '../pointers/procedures.js';
import { argumentText, labelOf } from './accesses.js';
import { type CallGraph, lockArgumentOf } from './call-graph.js';

/** The conditions of the branches whose two arms lead first to different calls on locks and threads. */
function decisionsOf(
  { summary: { steps, predecessors }, callees }: Procedure,
  wrappers: ReadonlySet<Procedure>,
): Term[] {
  const counts = (callee: Callee): boolean => {
    if (callee.kind === 'procedure') return wrappers.has(callee.procedure);
    const { action } = callee.row;
    return (
      action !== undefined &&
      action.kind !== 'wait' &&
      (lockArgumentOf(action) !== undefined || action.kind === 'create' || action.kind === 'join')
    );
  };
  const calls = [...callees].flatMap(([index, all]) => (all.some(counts) ? [index] : []));
  const returns = [...steps.keys()].filter((index) => steps[index].instruction.kind === 'return');
  const ahead = steps.map(() => '');
  for (const ends of [returns, ...calls.map((index) => [index])])
    for (const index of reachableFrom(ends, (step) => predecessors[step].filter((source) => !calls.includes(source))))
      ahead[index] += ` ${ends[0]}`;
  return steps.flatMap(({ instruction, operands, next }) => {
    const [first, second] = next.map((index) => ahead[index]);
    return instruction.kind === 'branch' && first && second && first !== second ? [operands[0].term] : [];
  });
}

/**
 * The values that decide which lock is taken, which thread is joined, or whether that happens: a backward slice from
 * those calls. The flow analysis remembers only these, so what is left out costs proofs and never soundness.
 */
export class Relevance {
  /** The members and variables whose content is followed. */
  readonly labels = new Set<string>();
  /** The procedures whose branches may decide whether a lock is held or a thread runs. */
  readonly deciders = new Set<Procedure>();
  /** The procedures that start or join threads, themselves or through one wrapper. */
  readonly managers = new Set<Procedure>();
  private readonly leaves = new Map<Procedure, Set<Leaf>>();
  private readonly getters = new Set<Procedure>();
  private readonly pending: [Procedure, Leaf][] = [];
  private readonly phis = new Map<FunctionSummary, Map<Leaf, readonly Term[]>>();

  constructor(private readonly graph: CallGraph) {
    const wrappers = new Set<Procedure>();
    for (const { procedure, step, callee } of graph.externalCalls) {
      const { action } = callee.row;
      if (!action) continue;
      const threadArguments =
        action.kind === 'create' ? [action.handle, action.argument] : 'thread' in action ? [action.thread] : [];
      const positions = [lockArgumentOf(action), ...threadArguments].filter((position) => typeof position === 'number');
      for (const position of positions) this.mark(procedure, step.operands[position + 1]?.term);
      if (action.kind === 'create' && typeof action.handle === 'number')
        this.labels.add(labelOf(argumentText(step, action.handle)));
      for (const manager of threadArguments.length > 0 ? [{ procedure }, ...graph.callers[procedure.id]] : [])
        this.managers.add(manager.procedure);
      if (positions.length > 0) this.deciders.add(procedure);
      if (threadArguments.length > 0 || graph.takes(procedure) !== graph.unlocks(procedure)) wrappers.add(procedure);
    }
    // The bound of a loop says which threads it starts or joins.
    for (const { procedure, index } of graph.callsOf('create', 'join'))
      this.mark(procedure, procedure.structure.countedLoopOf(index)?.bound);
    for (const wrapper of wrappers) {
      for (const { procedure } of graph.callers[wrapper.id]) {
        this.deciders.add(procedure);
        if (graph.takes(procedure) !== graph.unlocks(procedure)) wrappers.add(procedure);
      }
    }
    for (const procedure of this.deciders)
      for (const condition of decisionsOf(procedure, wrappers)) this.mark(procedure, condition);
    for (const [procedure, leaf] of this.pending) this.follow(procedure, leaf);
  }

  has(procedure: Procedure, leaf: Leaf): boolean {
    return this.leaves.get(procedure)?.has(leaf) === true;
  }

  isResultUsed(procedure: Procedure): boolean {
    return this.getters.has(procedure);
  }

  private mark(procedure: Procedure, term: Term | undefined): void {
    const marked = ensure(this.leaves, procedure, () => new Set<Leaf>());
    for (const leaf of term?.leaves ?? []) {
      if (!marked.has(leaf) && leaf.space === 'value') this.pending.push([procedure, leaf]);
      marked.add(leaf);
    }
  }

  private follow(procedure: Procedure, leaf: Leaf): void {
    const { summary } = procedure;
    if (leaf.index < summary.parameters.length)
      for (const caller of this.graph.callers[procedure.id])
        this.mark(caller.procedure, caller.procedure.summary.steps[caller.index].operands[leaf.index + 1]?.term);
    const phis = ensure(
      this.phis,
      summary,
      () => new Map(summary.steps.flatMap((step) => step.phis.map((phi) => [phi.leaf, phi.inputs]))),
    );
    for (const input of phis.get(leaf) ?? []) this.mark(procedure, input);
    const index = summary.definedAt.get(leaf.index);
    if (index === undefined) return;
    const { instruction, operands } = summary.steps[index];
    if (instruction.kind === 'load') {
      this.labels.add(labelOf(instruction.access.text));
      this.mark(procedure, operands[0].term);
    }
    for (const callee of procedure.callees.get(index) ?? []) {
      if (callee.kind !== 'procedure' || callee.procedure.summary.steps.length > LARGEST_GETTER) continue;
      this.getters.add(callee.procedure);
      for (const step of callee.procedure.summary.steps)
        if (step.instruction.kind === 'return') this.mark(callee.procedure, step.operands[0]?.term);
    }
  }
}
