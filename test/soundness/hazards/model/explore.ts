import { compile } from './compile.js';
import { Interpreter } from './interpreter.js';
import type { Wait } from './phase.js';
import { copyOf, keyOf, type State, Unsuitable } from './state.js';
import { Truth } from './truth.js';

const MOST_STATES = 2000;

interface Vertex {
  readonly state: State;
  /** Neither has the edges of spurious wake-ups. */
  readonly successors: Vertex[];
  readonly predecessors: Vertex[];
}

/**
 * Visits every state of a program, with no argument and with one. Threads take turns only at synchronisation and at
 * accesses to cells that race, and it starts again on finding another such cell. That misses nothing: up to its first
 * race on another cell, an execution is equivalent to one of those that are tried.
 */
export function truthOf(text: string): Truth {
  const machine = new Interpreter(compile(text), new Truth());
  for (;;) {
    const vertices = explore(machine);
    if (!vertices) continue;
    findStandstills(machine, vertices);
    return machine.truth;
  }
}

function explore(machine: Interpreter): Vertex[] | undefined {
  const racyCells = machine.racy.size;
  const vertices = new Map<string, Vertex>();
  const pending: Vertex[] = [];
  const vertexOf = (state: State) => {
    const key = keyOf(state);
    let vertex = vertices.get(key);
    if (!vertex) {
      if (vertices.size === MOST_STATES) throw new Unsuitable('too many states');
      vertex = { state, successors: [], predecessors: [] };
      vertices.set(key, vertex);
      pending.push(vertex);
    }
    return vertex;
  };
  for (const argc of machine.code.readsArgc ? [1, 2] : [1]) vertexOf(machine.begin(argc));
  for (let vertex = pending.pop(); vertex && machine.racy.size === racyCells; vertex = pending.pop()) {
    const waits = new Map<number, Wait>();
    for (const [id, { status }] of vertex.state.threads.entries()) {
      for (let choice = 0; status === 'running' && (choice === 0 || choice < machine.choices); choice++) {
        const state = copyOf(vertex.state);
        const wait = machine.move(state, id, choice);
        if (wait) waits.set(id, wait);
        const next = wait ? undefined : vertexOf(state);
        if (!next || isAsleep(machine, vertex.state, id)) continue;
        vertex.successors.push(next);
        next.predecessors.push(vertex);
      }
    }
    if (waits.size > 1) findCycles(machine, vertex.state, waits);
  }
  return machine.racy.size === racyCells ? [...vertices.values()] : undefined;
}

const nextOf = ({ code }: Interpreter, state: State, id: number) => code.instructions[state.threads[id].next];

function isAsleep(machine: Interpreter, state: State, id: number) {
  const instruction = nextOf(machine, state, id);
  return instruction.kind === 'library' && instruction.phase.isSpurious;
}

/** Adds to `seen` all that `roots` lead to, and returns it. */
function flood<Item>(roots: readonly Item[], edges: (item: Item) => readonly Item[], seen = new Set<Item>()) {
  const pending = [...roots];
  for (const item of pending) if (!seen.has(item) && seen.add(item)) pending.push(...edges(item));
  return seen;
}

/** Threads that wait for one another are in a deadlock even if another may end the program. */
function findCycles(machine: Interpreter, state: State, waits: ReadonlyMap<number, Wait>) {
  const awaited = (id: number) => waits.get(id)?.holders ?? [];
  const lockHolders = (id: number) => (waits.get(id)?.isForLock ? awaited(id) : []);
  const isInCycle = (id: number, edges: typeof awaited) => flood(edges(id), edges).has(id);
  for (const id of waits.keys()) {
    const { line } = nextOf(machine, state, id);
    if ([...flood([id], awaited)].some((other) => isInCycle(other, awaited))) machine.truth.deadlocks.add(line);
    if (isInCycle(id, lockHolders)) machine.truth.lockCycles.add(line);
  }
}

/** A standstill is a set of states that lead to one another and nowhere else, and in which the program has not ended. */
function findStandstills(machine: Interpreter, vertices: readonly Vertex[]) {
  const isOver = ({ state: { threads } }: Vertex) =>
    threads.some(({ status }) => status === 'halted') || threads.every(({ status }) => status === 'ended');
  const backwards = ({ predecessors }: Vertex) => predecessors;
  const doomed = (seen: Set<Vertex>) => (vertex: Vertex) => !seen.has(vertex) && flood([vertex], backwards, seen);
  const mayEnd = flood(vertices.filter(isOver), backwards);
  // No root leads to an earlier one. So one that leads to no later one either can be reached from all that it leads to.
  const roots = vertices.filter(doomed(new Set(mayEnd)));
  const bottoms = roots.reverse().filter(doomed(mayEnd));
  machine.visited = machine.truth.deadlocks;
  for (const { state } of flood(bottoms, ({ successors }) => successors)) {
    for (const [id, { status }] of state.threads.entries()) {
      if (status !== 'running') continue;
      if (isAsleep(machine, state, id)) machine.visited.add(nextOf(machine, state, id).line);
      else machine.move(copyOf(state), id, 0);
    }
  }
}
