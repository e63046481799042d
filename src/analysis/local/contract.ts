import { collect, concatMap } from '../../support/collections.js';
import { stronglyConnected } from '../../support/components.js';
import type { Edge } from '../solver/procedure-graphs.js';

/**
 * Contracts a graph to the nodes in `kept` and the points at which paths from several of them meet, as in Ramalingam's
 * sparse evaluation graphs. Returns the edges into each. Those from a meeting point have index 0.
 */
export function contract(
  nodes: Iterable<number>,
  kept: ReadonlySet<number>,
  edgesInto: (node: number) => readonly Edge[],
): Map<number, readonly Edge[]> {
  const contracted = new Map<number, readonly Edge[]>();
  const sources = new Map<number, readonly Edge[]>();
  const resolve = (edges: readonly Edge[]): readonly Edge[] => {
    const found = concatMap(edges, (edge) => (kept.has(edge.from) ? [edge] : (sources.get(edge.from) ?? [])));
    return edges.length > 1 ? [...new Set(found)] : found;
  };
  const dropped = [...nodes].filter((node) => !kept.has(node));
  const droppedBefore = (node: number): number[] =>
    collect(edgesInto(node), ({ from }) => (kept.has(from) ? undefined : from));
  for (const component of stronglyConnected(dropped, droppedBefore).reverse()) {
    let edges = resolve(concatMap(component, edgesInto));
    if (edges.length > 1) {
      contracted.set(component[0], edges);
      edges = [{ from: component[0], index: 0 }];
    }
    for (const node of component) sources.set(node, edges);
  }
  for (const node of kept) contracted.set(node, resolve(edgesInto(node)));
  return contracted;
}
