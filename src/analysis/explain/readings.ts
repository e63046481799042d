import { INITIAL } from '../../concurrency/order/facts.js';
import { lookup } from '../../domains/int-map.js';
import { clamp, joinValues, NOTHING, type Value } from '../../domains/value.js';
import type { Graph } from '../../program/graph.js';
import type { Remark } from '../../verdicts/reason.js';
import type { ThreadModularFixpoint } from '../solver/fixpoint.js';
import { isVisible } from '../solver/interferences.js';
import { readVariable } from '../state.js';
import { cellVariable } from '../variables.js';
import { afterLoad, describeValue } from './ranges.js';

/** The stores that a finished run lets `load` take `cell` from, with the values that it may get from each. */
export function readingsOf(fixpoint: ThreadModularFixpoint, load: number, cell: number): Map<number, Value> {
  const { context, transfer } = fixpoint;
  const { memory } = context.model;
  const { type, shared } = memory.cells[cell];
  const readings = new Map<number, Value>();
  const add = (store: number, value: Value): void => {
    readings.set(store, joinValues(readings.get(store) ?? NOTHING, clamp(value, type)));
  };
  for (const state of afterLoad(fixpoint, load)) {
    const view = readVariable(state, cellVariable(memory, cell), type);
    const origins = lookup(state.origins, cell);
    for (const origin of origins ?? []) add(origin, view);
    if (origins || !shared) continue;
    for (const interference of transfer.loads.sources.foreign(load, cell)) {
      if (!context.arrivals[load]?.some(({ held }) => isVisible(interference, cell, held))) continue;
      for (const { value } of interference.stored.items) add(interference.store, value);
    }
  }
  return readings;
}

/** Threads that only stand for other code have no name that the user would know. */
export function describeThread(thread: number, { threads, isLibrary }: Graph): string {
  const { name, interrupts } = threads[thread];
  if (interrupts) return name === 'exit handlers' ? 'an exit handler' : 'a callback or signal handler';
  return isLibrary && (thread === 0 || name === 'caller') ? 'a thread of the caller' : `thread ${name}`;
}

/** Names a source of `cell`, at the place where the user finds it. */
export function sourceRemark(
  { context }: ThreadModularFixpoint,
  store: number,
  cell: number,
  phrase: (source: string) => string,
): Remark[] {
  const { graph, memory } = context.model;
  if (store === INITIAL) {
    const { position } = graph.objects[memory.cells[cell].object];
    return position ? [{ position, message: phrase('the initial value') }] : [];
  }
  const { source, thread } = graph.nodes[store];
  return source
    ? [{ position: source.position, message: phrase(`the store in ${describeThread(thread, graph)}`) }]
    : [];
}

export function readingRemark(
  fixpoint: ThreadModularFixpoint,
  load: number,
  cell: number,
  store: number,
  value: Value,
): Remark[] {
  const { graph, memory } = fixpoint.context.model;
  const { step } = graph.nodes[load];
  const subject = step.kind === 'load' ? `${step.access.text} ` : '';
  const values = describeValue(value, memory.cells[cell].type, graph);
  return sourceRemark(fixpoint, store, cell, (source) => `${subject}may read ${values} from ${source}`);
}

export function distinctRemarks(remarks: readonly Remark[]): Remark[] {
  const keyOf = ({ position, message }: Remark): string => `${position.file} ${position.line} ${message}`;
  return [...new Map(remarks.map((remark) => [keyOf(remark), remark])).values()];
}
