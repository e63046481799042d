/** The successors of a node of a directed graph whose nodes are numbers. */
export type Successors = (node: number) => readonly number[];

/** The strongly connected components that `roots` reach, in topological order. Each starts with its first-seen node. */
export function stronglyConnected(roots: Iterable<number>, successors: Successors): number[][] {
  const FINISHED = Number.POSITIVE_INFINITY;
  const position = new Map<number, number>();
  const open: number[] = [];
  const components: number[][] = [];
  const path: { start: number; lowest: number; next: readonly number[]; left: number }[] = [];
  const enter = (node: number): void => {
    const next = successors(node);
    position.set(node, open.length);
    path.push({ start: open.length, lowest: open.length, next, left: next.length });
    open.push(node);
  };

  for (const root of roots) {
    if (!position.has(root)) enter(root);
    while (path.length > 0) {
      const top = path[path.length - 1];
      if (top.left > 0) {
        // Visiting the last successor first leaves the arms of a branch in source order.
        const successor = top.next[--top.left];
        const seen = position.get(successor);
        if (seen === undefined) enter(successor);
        else top.lowest = Math.min(top.lowest, seen);
        continue;
      }
      path.pop();
      if (top.lowest < top.start) {
        const parent = path[path.length - 1];
        parent.lowest = Math.min(parent.lowest, top.lowest);
      } else {
        const component = open.splice(top.start);
        for (const node of component) position.set(node, FINISHED);
        components.push(component);
      }
    }
  }
  return components.reverse();
}

export function isCycle(component: readonly number[], successors: Successors): boolean {
  return component.length > 1 || successors(component[0]).includes(component[0]);
}

/** The nodes that `roots` reach, themselves included. */
export function reachableFrom(roots: Iterable<number>, successors: Successors): Set<number> {
  const reached = new Set(roots);
  for (const node of reached) for (const successor of successors(node)) reached.add(successor);
  return reached;
}
