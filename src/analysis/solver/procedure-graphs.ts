import type { Graph } from '../../program/graph.js';
import { ensure } from '../../support/collections.js';
import { type Element, type Loop, weakTopologicalOrder } from '../../support/loops.js';

/** The edge `next[index]` of the node `from`. */
export interface Edge {
  readonly from: number;
  readonly index: number;
}

export interface LoopEdges {
  readonly entering: readonly Edge[];
  readonly returning: readonly Edge[];
  /** Only the head is reached from outside. */
  readonly hasOneEntry: boolean;
}

const NO_EDGES: readonly Edge[] = [];

/** The structure of each procedure, which every run over a graph shares. */
export class ProcedureGraphs {
  private readonly incoming: (Edge[] | undefined)[];
  private readonly orders: Element[][];
  private readonly loops = new Map<Loop, LoopEdges>();

  constructor({ nodes, procedures }: Graph) {
    this.incoming = new Array(nodes.length).fill(undefined);
    this.orders = procedures.map(({ entry }) => weakTopologicalOrder(entry, (node) => nodes[node].next));
    const addEdges = (element: Element): void => {
      const from = typeof element === 'number' ? element : element.head;
      for (const [index, next] of nodes[from].next.entries()) {
        this.incoming[next] ??= [];
        this.incoming[next].push({ from, index });
      }
      if (typeof element !== 'number') element.body.forEach(addEdges);
    };
    for (const order of this.orders) order.forEach(addEdges);
  }

  orderOf(procedure: number): readonly Element[] {
    return this.orders[procedure];
  }

  edgesInto(node: number): readonly Edge[] {
    return this.incoming[node] ?? NO_EDGES;
  }

  edgesOf(loop: Loop): LoopEdges {
    const isInside = ({ from }: Edge): boolean => loop.members.has(from);
    return ensure(this.loops, loop, () => ({
      entering: this.edgesInto(loop.head).filter((edge) => !isInside(edge)),
      returning: this.edgesInto(loop.head).filter(isInside),
      hasOneEntry: [...loop.members].every((node) => node === loop.head || this.edgesInto(node).every(isInside)),
    }));
  }
}
