import type { Instruction } from '../../ir/instruction.js';
import type { FunctionBody, Position } from '../../ir/unit.js';
import type { LibraryFunction } from '../../libc/row.js';
import { reachableFrom } from '../../support/components.js';

/** A node of a function's graph, to which the ways of `longjmp` and of cleanup handlers have been added. */
export interface ControlNode {
  readonly instruction: Instruction;
  readonly position: Position;
  readonly next: readonly number[];
  /** Where a `longjmp` from here may land in this function. */
  jump?: number;
  /** The cleanup handler that runs if the thread ends here. */
  unwind?: number;
  /** This is a later return of the `setjmp` in `instruction`, which is not called again. */
  readonly isLanding?: true;
}

export interface LibraryCallee {
  readonly name: string;
  readonly row: LibraryFunction;
}

const SKIP: Instruction = { kind: 'skip' };

export function successorsOf({ next, jump, unwind }: ControlNode): readonly number[] {
  if (jump === undefined && unwind === undefined) return next;
  return [...next, ...(jump === undefined ? [] : [jump]), ...(unwind === undefined ? [] : [unwind])];
}

export function predecessorsIn(nodes: readonly ControlNode[]): number[][] {
  const predecessors = nodes.map((): number[] => []);
  for (const [index, node] of nodes.entries())
    for (const next of successorsOf(node)) if (predecessors[next].at(-1) !== index) predecessors[next].push(index);
  return predecessors;
}

function returnsTwice({ action }: LibraryFunction): boolean {
  return action?.kind === 'set-jump' || action?.kind === 'save-context' || action?.kind === 'vfork';
}

/** The last node is the entry, which nothing leads back to. */
export function controlOf(
  body: FunctionBody,
  calleeOf: (call: Instruction) => LibraryCallee | undefined,
): ControlNode[] {
  const nodes: ControlNode[] = body.nodes.map(({ instruction, position, next }) => ({ instruction, position, next }));
  const callees = nodes.map(({ instruction }) => calleeOf(instruction));
  const landings = new Map<number, number>();
  for (const [index, callee] of callees.entries())
    if (callee && returnsTwice(callee.row)) landings.set(index, nodes.push({ ...nodes[index], isLanding: true }) - 1);

  const { position } = nodes[0];
  if (landings.size > 0) {
    const handlers = markCleanups(nodes, callees, landings);
    const jumps = [...landings].filter(([, landing]) => !handlers.has(landing));
    if (jumps.length > 0) {
      const armed = reachableFrom(
        jumps.map(([setter]) => setter),
        (index) => successorsOf(nodes[index]),
      );
      const dispatch = nodes.push({ instruction: SKIP, position, next: jumps.map(([, landing]) => landing) }) - 1;
      for (const index of armed) nodes[index].jump = dispatch;
    }
  }
  nodes.push({ instruction: SKIP, position, next: [0] });
  return nodes;
}

/** glibc's `pthread_cleanup_push` registers the jump that it has just set. Pushes and pops nest as blocks do. */
function markCleanups(
  nodes: readonly ControlNode[],
  callees: readonly (LibraryCallee | undefined)[],
  landings: ReadonlyMap<number, number>,
): Set<number> {
  const handlers = new Set<number>();
  const reached = new Map<number, { readonly stack: readonly number[]; readonly latest?: number }>([
    [0, { stack: [] }],
  ]);
  for (const [index, before] of reached) {
    nodes[index].unwind = before.stack.at(-1);
    const latest = landings.get(index) ?? before.latest;
    let { stack } = before;
    if (latest !== undefined && callees[index]?.name.startsWith('__pthread_register_cancel')) {
      stack = [...stack, latest];
      handlers.add(latest);
    } else if (callees[index]?.name.startsWith('__pthread_unregister_cancel')) stack = stack.slice(0, -1);
    for (const next of nodes[index].next) if (!reached.has(next)) reached.set(next, { stack, latest });
  }
  return handlers;
}
