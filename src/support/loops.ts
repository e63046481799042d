import { isCycle, type Successors, stronglyConnected } from './components.js';

export interface Loop {
  readonly head: number;
  /** What follows the head, in order. */
  readonly body: readonly Element[];
  /** Every node, those of inner loops included. */
  readonly members: ReadonlySet<number>;
  /** 1 for a loop with no loop inside it. */
  readonly height: number;
}

export type Element = number | Loop;

/** Bourdoncle's weak topological order: every edge goes forwards, or back to the head of a loop around its source. */
export function weakTopologicalOrder(entry: number, successors: Successors): Element[] {
  const order = (roots: readonly number[], inside: Successors): Element[] =>
    stronglyConnected(roots, inside).map((component) => (isCycle(component, inside) ? loop(component) : component[0]));

  const loop = (component: readonly number[]): Loop => {
    const head = component[0];
    const members = new Set(component);
    const inside: Successors = (node) => successors(node).filter((next) => next !== head && members.has(next));
    const body = order(inside(head), inside);
    let height = 1;
    for (const element of body) if (typeof element !== 'number') height = Math.max(height, element.height + 1);
    return { head, body, members, height };
  };

  return order([entry], successors);
}

/** Every loop in `elements`, inner ones first. */
export function loopsIn(elements: readonly Element[]): Loop[] {
  return elements.flatMap((element) => (typeof element === 'number' ? [] : [...loopsIn(element.body), element]));
}
