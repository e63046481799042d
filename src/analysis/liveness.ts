import { append } from '../ir/collections.js';
import { tempsIn } from '../ir/expression.js';
import { expressionsOf, targetOf } from '../program/graph.js';
import type { Run } from './run.js';
import type { Shapes } from './shapes.js';
import { tempVariable } from './variables.js';

/** The variables that are last needed just before each node. Dropping them lets equal partitions merge. */
export function dyingTemps({ model, slice, flow }: Run, shapes: Shapes): Map<number, number[]> {
  const { nodes, procedures } = model.graph;
  const uses = new Map<number, number[]>();
  const definitions = new Map<number, number[]>();
  for (const node of slice) {
    const { step } = nodes[node];
    for (const temp of expressionsOf(step).flatMap(tempsIn)) append(uses, temp, node);
    const target = targetOf(step);
    if (target) append(definitions, target.id, node);
  }

  const dying = new Map<number, number[]>();
  const liveAt = new Int32Array(nodes.length).fill(-1);
  const entryOf = new Map(
    procedures.flatMap(({ entry, parameters }) => parameters.map(({ id }) => [id, entry] as const)),
  );
  for (const temp of new Set([...uses.keys(), ...definitions.keys(), ...entryOf.keys()])) {
    const live = [...new Set(uses.get(temp))];
    for (const node of live) liveAt[node] = temp;
    for (const node of live) {
      for (const { from } of shapes.edgesInto(node)) {
        if (
          liveAt[from] === temp ||
          flow.rank[from] < 0 ||
          (targetOf(nodes[from].step)?.id === temp && slice.has(from))
        )
          continue;
        liveAt[from] = temp;
        live.push(from);
      }
    }
    const entry = entryOf.get(temp);
    if (entry !== undefined && liveAt[entry] !== temp) append(dying, entry, tempVariable(temp));
    for (const holders of [live, definitions.get(temp) ?? []]) {
      for (const node of holders)
        for (const next of nodes[node].next) if (liveAt[next] !== temp) append(dying, next, tempVariable(temp));
    }
  }
  return dying;
}
