import { collect } from './collections.js';
import type { Successors } from './components.js';

function postorder(entry: number, successors: Successors): number[] {
  const order: number[] = [];
  const seen = new Set([entry]);
  const path = [{ node: entry, next: successors(entry), done: 0 }];
  while (path.length > 0) {
    const top = path[path.length - 1];
    if (top.done === top.next.length) {
      order.push(top.node);
      path.pop();
      continue;
    }
    const node = top.next[top.done++];
    if (seen.has(node)) continue;
    seen.add(node);
    path.push({ node, next: successors(node), done: 0 });
  }
  return order;
}

/** The immediate dominator of each node that `entry` reaches, by Cooper, Harvey and Kennedy's iteration. */
export function immediateDominators(
  entry: number,
  successors: Successors,
  predecessors: Successors,
): Map<number, number> {
  const order = postorder(entry, successors);
  const numberOf = new Map(order.map((node, index) => [node, index]));
  const sources = order.map((node) => collect(predecessors(node), (source) => numberOf.get(source)));
  const dominator = new Int32Array(order.length).fill(-1);
  dominator[order.length - 1] = order.length - 1;

  const commonDominator = (first: number, second: number): number => {
    let [a, b] = [first, second];
    while (a !== b) {
      if (a < b) a = dominator[a];
      else b = dominator[b];
    }
    return a;
  };

  for (let changed = true; changed; ) {
    changed = false;
    for (let index = order.length - 2; index >= 0; index--) {
      let best = -1;
      for (const source of sources[index]) {
        if (dominator[source] >= 0) best = best < 0 ? source : commonDominator(best, source);
      }
      changed ||= dominator[index] !== best;
      dominator[index] = best;
    }
  }
  return new Map(order.map((node, index) => [node, order[dominator[index]]]));
}
