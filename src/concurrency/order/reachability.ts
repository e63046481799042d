import type { Flow } from '../../program/flow.js';
import { ensure } from '../../support/collections.js';
import { MAX_COMPONENTS } from '../limits.js';

/** Whether a path of one or more edges leads from one node of a thread to another. */
export class Reachability {
  private readonly tables = new Map<number, Int32Array>();

  constructor(private readonly flow: Flow) {}

  reaches(from: number, to: number): boolean {
    const { flow } = this;
    const [start, end] = [flow.rank[from], flow.rank[to]];
    if (start >= end) return start === end && flow.repeats(from);
    const { thread } = flow.graph.nodes[from];
    const count = flow.components[thread].length;
    if (count > MAX_COMPONENTS || start < 0) return true;
    const table = ensure(this.tables, thread, () => this.tableOf(thread));
    return (table[start * ((count + 31) >> 5) + (end >> 5)] & (1 << (end & 31))) !== 0;
  }

  private tableOf(thread: number): Int32Array {
    const { flow } = this;
    const components = flow.components[thread];
    const words = (components.length + 31) >> 5;
    const table = new Int32Array(components.length * words);
    for (let rank = components.length - 1; rank >= 0; rank--) {
      for (const successor of components[rank].flatMap(flow.successors)) {
        const next = flow.rank[successor];
        for (let word = next >> 5; word < words; word++) table[rank * words + word] |= table[next * words + word];
        table[rank * words + (next >> 5)] |= 1 << (next & 31);
      }
    }
    return table;
  }
}
