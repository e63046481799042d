import type { Temp } from '../../ir/instruction.js';
import { append } from '../../support/collections.js';
import type { ControlNode } from './control.js';

/** Where several definitions of a temporary meet: a phi function of static single assignment. */
export interface Merge {
  readonly node: number;
  readonly temp: Temp;
  /** One for each predecessor of `node`. */
  readonly inputs: Definition[];
  /** What it turned out to be equal to on every edge. */
  same?: Definition;
}

/** A node that assigns, the value on entry, or a merge. */
export type Definition = number | 'entry' | Merge;

/** The definition that reaches each use of a temporary, found on demand as by Braun and others (2013). */
export class Definitions {
  private readonly assignments = new Map<number, number[]>();
  private readonly found = new Map<number, Definition>();
  private readonly merges: Merge[] = [];

  constructor(
    private readonly nodes: readonly ControlNode[],
    private readonly predecessors: readonly (readonly number[])[],
    private readonly parameters: readonly Temp[],
  ) {
    for (const [index, { instruction }] of nodes.entries())
      if ('target' in instruction && instruction.target) append(this.assignments, instruction.target.id, index);
  }

  /** The definition of `temp` before `node` runs. After `complete`, it is no merge that another value could replace. */
  before(node: number, temp: Temp): Definition {
    const assignments = this.assignments.get(temp.id);
    if (!assignments) return 'entry';
    if (assignments.length === 1 && !this.parameters.some(({ id }) => id === temp.id)) return assignments[0];
    const key = temp.id * this.nodes.length;
    let at = node;
    let definition = this.found.get(key + at);
    while (definition === undefined) {
      const sources = this.predecessors[at];
      if (sources.length === 0) definition = 'entry';
      else if (sources.length > 1) {
        definition = { node: at, temp, inputs: [] };
        this.merges.push(definition);
        this.found.set(key + at, definition);
      } else {
        at = sources[0];
        definition = this.assigns(at, temp) ? at : this.found.get(key + at);
      }
    }
    this.found.set(key + node, definition);
    return representative(definition);
  }

  /** Call this once `before` has been asked about every use. Returns the merges that are needed. */
  complete(): Merge[] {
    for (const { node, temp, inputs } of this.merges)
      for (const source of this.predecessors[node])
        inputs.push(this.assigns(source, temp) ? source : this.before(source, temp));
    let open = this.merges;
    for (let count = 0; count !== open.length; ) {
      count = open.length;
      open = open.reverse().filter((merge) => {
        const distinct = new Set(merge.inputs.map(representative));
        distinct.delete(merge);
        if (distinct.size === 1) [merge.same] = distinct;
        return merge.same === undefined;
      });
    }
    for (const { inputs } of open) for (const [index, input] of inputs.entries()) inputs[index] = representative(input);
    return open;
  }

  private assigns(node: number, temp: Temp): boolean {
    const { instruction } = this.nodes[node];
    return 'target' in instruction && instruction.target?.id === temp.id;
  }
}

function representative(definition: Definition): Definition {
  let current = definition;
  while (typeof current === 'object' && current.same !== undefined) current = current.same;
  return current;
}
