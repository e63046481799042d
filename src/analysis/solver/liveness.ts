import type { Expression } from '../../ir/expression.js';
import { tempsIn } from '../../ir/expression.js';
import type { Flow } from '../../program/flow.js';
import type { Step } from '../../program/graph.js';
import { targetOf } from '../../program/graph.js';
import { append } from '../../support/collections.js';
import { tempVariable } from '../variables.js';
import type { ProcedureGraphs } from './procedure-graphs.js';

const NO_TEMP = -1;

/** The variables that are last needed just before each node. Dropping them lets equal partitions merge. */
export function dyingTemps(
  flow: Flow,
  evaluated: Iterable<number>,
  graphs: ProcedureGraphs,
  usedBy: (step: Step) => readonly Expression[],
): readonly (readonly number[] | undefined)[] {
  const { nodes, procedures } = flow.graph;
  const uses = new Map<number, number[]>();
  const definitions = new Map<number, number[]>();
  const definedAt = new Int32Array(nodes.length).fill(NO_TEMP);
  for (const node of evaluated) {
    const { step } = nodes[node];
    for (const expression of usedBy(step)) for (const temp of tempsIn(expression)) append(uses, temp, node);
    definedAt[node] = targetOf(step)?.id ?? NO_TEMP;
    if (definedAt[node] !== NO_TEMP) append(definitions, definedAt[node], node);
  }

  const dying: (number[] | undefined)[] = new Array(nodes.length).fill(undefined);
  const liveAt = new Int32Array(nodes.length).fill(NO_TEMP);
  const dropAt = (node: number, temp: number): void => {
    if (liveAt[node] === temp) return;
    dying[node] ??= [];
    dying[node].push(tempVariable(temp));
  };
  const entryOf = new Map(
    procedures.flatMap(({ entry, parameters }) => parameters.map(({ id }) => [id, entry] as const)),
  );
  for (const temp of new Set([...uses.keys(), ...definitions.keys(), ...entryOf.keys()])) {
    const live = uses.get(temp) ?? [];
    for (const node of live) liveAt[node] = temp;
    for (let index = 0; index < live.length; index++) {
      for (const { from } of graphs.edgesInto(live[index])) {
        if (liveAt[from] === temp || flow.rank[from] < 0 || definedAt[from] === temp) continue;
        liveAt[from] = temp;
        live.push(from);
      }
    }
    const entry = entryOf.get(temp);
    if (entry !== undefined) dropAt(entry, temp);
    for (const node of live.concat(definitions.get(temp) ?? []))
      for (const next of nodes[node].next) dropAt(next, temp);
  }
  return dying;
}
