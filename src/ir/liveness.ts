import { append } from '../support/collections.js';
import { walk } from './expression.js';
import { expressionsOf } from './operands.js';
import type { FunctionBody } from './unit.js';

const computed = new WeakMap<FunctionBody, readonly (readonly number[])[]>();

/** For each node, the temporaries whose values may still be read once control is there. */
export function liveTemps(body: FunctionBody): readonly (readonly number[])[] {
  const live = computed.get(body) ?? compute(body);
  computed.set(body, live);
  return live;
}

function compute({ nodes }: FunctionBody): number[][] {
  const predecessors = nodes.map((): number[] => []);
  const readers = new Map<number, number[]>();
  for (const [index, { instruction, next }] of nodes.entries()) {
    for (const successor of next) predecessors[successor].push(index);
    for (const expression of expressionsOf(instruction)) {
      walk(expression, (part) => {
        if (part.kind === 'temp') append(readers, part.id, index);
      });
    }
  }
  const live = nodes.map((): number[] => []);
  for (const [temp, pending] of readers) {
    for (let index = pending.pop(); index !== undefined; index = pending.pop()) {
      if (live[index].at(-1) === temp) continue;
      live[index].push(temp);
      for (const predecessor of predecessors[index]) {
        const { instruction } = nodes[predecessor];
        if (!('target' in instruction) || instruction.target?.id !== temp) pending.push(predecessor);
      }
    }
  }
  return live;
}
