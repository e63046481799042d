import type { Expression } from '../../../ir/expression.js';
import { ensure, groupBy, intersection } from '../../../support/collections.js';
import { reachableFrom } from '../../../support/components.js';
import type { Flow } from '../../flow.js';
import { type GraphNode, isDeclaration, isOutsiders, type Step, targetOf } from '../../graph.js';
import type { ExpandedCall } from '../builder.js';
import { mayMake, pointerArgument } from '../library/call.js';
import { type Amendment, type Inspection, type NodeAccess, Touches } from './inspection.js';

/** The value of `expression` where the temporaries `zeros` are 0, if that decides it. */
function decided(expression: Expression, zeros: readonly number[]): bigint | undefined {
  if (expression.kind === 'constant') return expression.value;
  if (expression.kind === 'temp') return zeros.includes(expression.id) ? 0n : undefined;
  if (expression.kind === 'convert') return decided(expression.operand, zeros) === 0n ? 0n : undefined;
  if (expression.kind !== 'comparison') return undefined;
  const [a, b] = [decided(expression.left, zeros), decided(expression.right, zeros)];
  if (a === undefined || b === undefined) return undefined;
  return BigInt(
    { '==': a === b, '!=': a !== b, '<': a < b, '<=': a <= b, '>': a > b, '>=': a >= b }[expression.operator],
  );
}

function zerosAfter(step: Step, zeros: readonly number[]): readonly number[] {
  // Another activation of a procedure has other values in the same temporaries.
  if (step.kind === 'call' || step.kind === 'end' || step.kind === 'throw') return [];
  const kept = zeros.filter((temp) => temp !== targetOf(step)?.id);
  return step.kind === 'assign' && decided(step.value, zeros) === 0n ? [...kept, step.target.id] : kept;
}

/** The nodes of the forking thread that its child may run. It is told from the parent by the result, 0. */
function continuationOf({ call }: ExpandedCall, flow: Flow): Iterable<number> {
  const reached = new Map<number, readonly number[]>([[call.next, call.target ? [call.target.id] : []]]);
  const work = [call.next];
  for (const node of work) {
    const { step, next } = flow.graph.nodes[node];
    const zeros = reached.get(node) ?? [];
    const outcome = step.kind === 'branch' ? decided(step.condition, zeros) : undefined;
    const after = zerosAfter(step, zeros);
    for (const successor of outcome === undefined ? flow.successors(node) : [next[outcome === 0n ? 1 : 0]]) {
      const known = reached.get(successor);
      const common = known ? intersection(known, after) : after;
      if (known?.length === common.length) continue;
      reached.set(successor, common);
      work.push(successor);
    }
  }
  return reached.keys();
}

/** `nodes`, and all the nodes of the threads that those start. */
function withThreadsStarted(nodes: Iterable<number>, { graph }: Flow): Set<number> {
  const ofThread = groupBy(graph.nodes.keys(), (node) => graph.nodes[node].thread);
  const found = new Set(nodes);
  const started = new Set<number>();
  for (const node of found) {
    const { step } = graph.nodes[node];
    if (step.kind !== 'spawn' || started.has(step.thread)) continue;
    started.add(step.thread);
    for (const member of ofThread.get(step.thread) ?? []) found.add(member);
  }
  return found;
}

/** What may have run when a process is copied, and what the copy may run. */
interface Split {
  readonly before: ReadonlySet<number>;
  readonly child: ReadonlySet<number>;
}

function splitAt(forks: readonly ExpandedCall[], { flow, builder }: Inspection): Split {
  const { nodes, threads } = builder;
  const all = new Set(nodes.keys());
  // A library's callers may fork at any time, and go on to call anything.
  if (builder.isLibrary) return { before: all, child: all };
  const callbacks = [...all].filter((node) => threads[nodes[node].thread].interrupts);
  const entries = forks.map(({ entry }) => entry);
  const isOnMain = forks.length > 0 && entries.every((entry) => nodes[entry].thread === 0);
  const isInCallback = entries.some((entry) => threads[nodes[entry].thread].interrupts);
  const continued = forks.flatMap((fork) => [...continuationOf(fork, flow)]);
  return {
    before: isOnMain ? withThreadsStarted(reachableFrom(entries, flow.predecessors), flow) : all,
    // A callback returns to whatever it interrupted.
    child: isInCallback ? all : withThreadsStarted([...continued, ...callbacks], flow),
  };
}

/** Whether a thread may come to the unlock at `node` without having taken the lock. */
function mayBeUnowned(node: number, inspection: Inspection): boolean {
  const { builder, flow } = inspection;
  const released = inspection.touchesOf([node]);
  const takes = ({ step }: GraphNode): boolean => step.kind === 'lock' && released.meets(inspection.reachOf(step));
  const earlier = reachableFrom([node], (later) => (takes(builder.nodes[later]) ? [] : flow.predecessors(later)));
  return earlier.has(flow.entryOf(builder.nodes[node].thread));
}

/** The locks that may be held at the fork, and that the child initialises again, overwrites, or unlocks for another. */
function resetLocks({ before, child }: Split, inspection: Inspection): number[] {
  const { builder, pointsTo } = inspection;
  const isOverwrite = (step: Step): boolean =>
    step.kind === 'store' ||
    (step.kind === 'clobber' && !isDeclaration(step) && (step.provider?.kind ?? 'library') === 'library');
  const overwrites = inspection.touchesOf(inspection.nodesWhere((step, node) => child.has(node) && isOverwrite(step)));
  const initialisations = builder.libraryCalls.flatMap(({ call, row: { action }, entry }) => {
    if (action?.kind !== 'init-lock' || !child.has(entry)) return [];
    return {
      node: entry,
      ...inspection.reachOf({ kind: 'unlock', address: pointerArgument(call, action.lock, builder) }),
    };
  });
  const initialised = new Touches(initialisations, pointsTo.escaped);

  const locks = inspection.nodesWhere(({ kind }) => kind === 'lock');
  const reachAt = (node: number) => inspection.reachOf(builder.nodes[node].step);
  const unlocks = inspection.touchesOf(
    inspection.nodesWhere((step, node) => step.kind === 'unlock' && !isOutsiders(step) && child.has(node)),
  );
  const unowned = new Map<number, boolean>();
  const isForced = ({ node }: NodeAccess): boolean => ensure(unowned, node, () => mayBeUnowned(node, inspection));
  const isReset = (node: number): boolean =>
    overwrites.meets(reachAt(node)) ||
    initialised.meets(reachAt(node)) ||
    [...unlocks.meeting(reachAt(node))].some(isForced);
  const reset = inspection.touchesOf(locks.filter((node) => before.has(node) && isReset(node)));
  return locks.filter((node) => reset.meets(reachAt(node)));
}

function joinsOfLostThreads({ before, child }: Split, inspection: Inspection): number[] {
  const isLost = (thread: number): boolean =>
    thread === 0 || inspection.flow.spawnsOf(thread).some((spawn) => before.has(spawn));
  return inspection.nodesWhere(
    (step, node) => step.kind === 'join' && child.has(node) && inspection.threadsNamedBy(step.handle).some(isLost),
  );
}

/**
 * A child has only the thread that forked, and the others stay wherever they were. That is one more schedule, but for
 * two things: a join of one of them returns at once, and a lock that the child resets no longer keeps it out of a
 * section that is half done. Such a lock is taken to exclude nothing.
 */
export function weakenInChildren(inspection: Inspection): Amendment[] {
  const { builder } = inspection;
  const forks = builder.libraryCalls.filter(({ call, row }) => mayMake('fork', call, row));
  const groups = [...groupBy(forks, ({ call }) => call.place.source).values()];
  // Handlers say that the program expects a fork, even if it makes none itself.
  if (forks.length === 0 && builder.libraryCalls.some(({ row }) => row.features?.includes('fork-handlers')))
    groups.push([]);
  const weakened = groups
    .map((group) => splitAt(group, inspection))
    .flatMap((split) => [...joinsOfLostThreads(split, inspection), ...resetLocks(split, inspection)]);
  return [...new Set(weakened)].map((node) => {
    const { step } = builder.nodes[node];
    return step.kind === 'join' ? inspection.skipWaiting(node, step) : inspection.bypass(node);
  });
}
