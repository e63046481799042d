import { walk } from '../../ir/expression.js';
import type { Flow } from '../../program/flow.js';
import { targetOf } from '../../program/graph.js';
import type { MemoryLayout } from '../../program/memory/memory.js';
import { append, ensure } from '../../support/collections.js';
import { reachableFrom } from '../../support/components.js';
import { type Loop, loopsIn, weakTopologicalOrder } from '../../support/loops.js';
import { asCounted, type CountedLoop, nodesAfter, roundAfter, runsOncePerRound } from './counted-loops.js';
import type { ProgramOrder } from './program-order.js';

/**
 * A thread that is started many times, but whose parent joins all that it has started before it starts more.
 * Joining a thread twice is undefined, so as many joins as starts leave none running, whichever handles they name.
 */
export interface Generations {
  readonly thread: number;
  readonly parent: number;
  readonly spawn: number;
  /** Only one runs at a time. */
  readonly isSerial: boolean;
  /** The edges after which none runs. */
  readonly ends: readonly { readonly node: number; readonly edge: number }[];
}

/** Those of the threads whose start `isWanted`, which must hold for the start of their parents too. */
export function generationsOf(
  order: ProgramOrder,
  memory: MemoryLayout,
  isWanted: (spawn: number) => boolean,
): Generations[] {
  const { flow } = order;
  const { nodes, threads } = flow.graph;
  const found: Generations[] = [];
  const joiners = new Map<number | undefined, number[]>();
  for (const [node, { step }] of nodes.entries())
    if (step.kind === 'join' && flow.rank[node] >= 0) append(joiners, memory.onlyJoinedBy(node), node);
  const loops = new Map<number, readonly Loop[]>();
  const loopsOf = (thread: number): readonly Loop[] =>
    ensure(loops, thread, () => loopsIn(weakTopologicalOrder(flow.entryOf(thread), (node) => nodes[node].next)));
  for (const [thread, { interrupts }] of threads.entries()) {
    const [spawn, ...others] = flow.spawnsOf(thread);
    if (interrupts || spawn === undefined || others.length > 0 || !isWanted(spawn) || flow.isSingle(thread)) continue;
    const parent = nodes[spawn].thread;
    const hasOneParent = flow.isSingle(parent) || found.some((other) => other.thread === parent && other.isSerial);
    // Only in a thread's own procedure is a path one that a call returns along.
    const isOwn = (node: number): boolean => nodes[node].procedure === threads[parent].procedure;
    if (!hasOneParent || !isOwn(spawn)) continue;
    const joins = (joiners.get(thread) ?? []).filter(isOwn);
    if (joins.length === 0) continue;

    const outlivesParent = (running: ReadonlySet<number>): boolean =>
      !flow.isSingle(parent) && running.has(flow.exitOf(parent));
    const running = nodesAfter(flow, spawn, joins);
    if (!running.has(spawn) && !outlivesParent(running)) {
      found.push({ thread, parent, spawn, isSerial: true, ends: joins.map((node) => ({ node, edge: 0 })) });
      continue;
    }
    const batch = batchOf(order, memory, loopsOf(parent), spawn, joins);
    if (batch && !outlivesParent(batch.running))
      found.push({ thread, parent, spawn, isSerial: false, ends: [{ node: batch.test, edge: 1 }] });
  }
  return found;
}

/** A counted loop around `spawn`, and a later one that joins in each of as many rounds. */
function batchOf(
  order: ProgramOrder,
  memory: MemoryLayout,
  loops: readonly Loop[],
  spawn: number,
  joins: readonly number[],
): { test: number; running: Set<number> } | undefined {
  const { flow } = order;
  const { nodes } = flow.graph;
  const countedAround = (node: number): CountedLoop | undefined => {
    const loop = loops.find(({ members }) => members.has(node));
    const counted = loop && asCounted(flow, loop);
    return counted && indexesByCounter(flow, counted) ? counted : undefined;
  };

  const starting = countedAround(spawn);
  if (!starting || !runsOncePerRound(flow, starting.loop, starting.test, spawn)) return undefined;
  for (const joining of joins.flatMap((join) => countedAround(join) ?? [])) {
    const { loop, test } = joining;
    if (joining.shape !== starting.shape || loop.members.has(spawn) || roundAfter(flow, loop, test, joins).has(test))
      continue;
    const running = reachableFrom([starting.loop.head], (node) =>
      flow.successors(node).filter((next) => node !== test || next !== nodes[test].next[1]),
    );
    if (!isReentered(flow, starting.loop, running) && haveOneLimit(order, memory, starting, joining, running))
      return { test, running };
  }
  return undefined;
}

/** Loops that keep their handles in one variable would join the same thread again. */
function indexesByCounter({ graph }: Flow, { loop, counter }: CountedLoop): boolean {
  let indexes = false;
  for (const node of loop.members) {
    const { step } = graph.nodes[node];
    if (!('access' in step)) continue;
    walk(step.access.address, (part) => {
      indexes ||= part.kind === 'temp' && part.id === counter;
    });
  }
  return indexes;
}

function isReentered(flow: Flow, loop: Loop, running: ReadonlySet<number>): boolean {
  return flow.predecessors(loop.head).some((node) => !loop.members.has(node) && running.has(node));
}

/** Whether both loops count to one constant, or to one variable that nothing changes while the threads run. */
function haveOneLimit(
  order: ProgramOrder,
  memory: MemoryLayout,
  starting: CountedLoop,
  joining: CountedLoop,
  running: ReadonlySet<number>,
): boolean {
  const { nodes } = order.flow.graph;
  const [a, b] = [starting.limit, joining.limit];
  if (a.kind === 'constant' && b.kind === 'constant') return a.value === b.value;
  if (a.kind !== 'temp' || b.kind !== 'temp') return false;
  const definitionsOf = (temp: number): number[] =>
    [...running].filter((node) => targetOf(nodes[node].step)?.id === temp);
  if (a.id === b.id) return definitionsOf(a.id).length === 0;

  const loadedCell = (temp: number, { test }: CountedLoop): number | undefined => {
    const [load, ...others] = order.flow.predecessors(test);
    const { cells, readsUntracked } = memory.footprintOf(load);
    const isLoad = others.length === 0 && nodes[load].step.kind === 'load' && targetOf(nodes[load].step)?.id === temp;
    return isLoad && cells.length === 1 && !readsUntracked && memory.cells[cells[0]].exact ? cells[0] : undefined;
  };
  const cell = loadedCell(a.id, starting);
  if (cell === undefined || cell !== loadedCell(b.id, joining)) return false;
  const { thread } = nodes[starting.test];
  return nodes.every((node, id) => {
    if (node.step.kind === 'load' || !memory.footprintOf(id).cells.includes(cell)) return true;
    return node.thread === thread
      ? !running.has(id)
      : order.flow.rank[id] >= 0 && order.mustPrecede(id, starting.loop.head);
  });
}
