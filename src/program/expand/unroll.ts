import type { Expression } from '../../ir/expression.js';
import type { FunctionBody, Node } from '../../ir/unit.js';
import { groupBy } from '../../support/collections.js';
import { type Loop, loopsIn, weakTopologicalOrder } from '../../support/loops.js';
import { MAX_UNROLLED_NODES, MAX_UNROLLED_TRIPS } from '../limits.js';

function withoutConversions(expression: Expression): Expression {
  return expression.kind === 'convert' ? withoutConversions(expression.operand) : expression;
}

/** A guess at how often a loop runs that counts from one constant to another. */
function estimateTrips(nodes: readonly Node[], loop: Loop): number | undefined {
  const assignments = groupBy(nodes.keys(), (node) => {
    const { instruction } = nodes[node];
    return 'target' in instruction ? instruction.target?.id : undefined;
  });
  // The constant that was last given to `operand` in the text before the loop.
  const valueOnEntry = (operand: Expression): bigint | undefined => {
    const plain = withoutConversions(operand);
    if (plain.kind !== 'temp') return plain.kind === 'constant' ? plain.value : undefined;
    const outside = (assignments.get(plain.id) ?? []).filter((node) => !loop.members.has(node));
    const last = outside.find((node) => nodes[node].next[0] === loop.head) ?? outside.at(-1);
    const instruction = last === undefined ? undefined : nodes[last].instruction;
    const value = instruction?.kind === 'assign' ? withoutConversions(instruction.value) : undefined;
    return value?.kind === 'constant' ? value.value : undefined;
  };

  for (const member of loop.members) {
    const { instruction, next } = nodes[member];
    if (instruction.kind !== 'branch' || next.every((node) => loop.members.has(node))) continue;
    const { condition } = instruction;
    if (condition.kind !== 'comparison') continue;
    const [from, to] = [valueOnEntry(condition.left), valueOnEntry(condition.right)];
    if (from === undefined || to === undefined) continue;
    return Math.abs(Number(to - from)) + (condition.operator === '<=' || condition.operator === '>=' ? 1 : 0);
  }
  return undefined;
}

/** Puts `count` copies of `loop` in front of it. The loop itself stays, so a wrong count costs only precision. */
function peel(nodes: readonly Node[], loop: Loop, count: number): Node[] {
  const members = [...loop.members];
  const offsetOf = new Map(members.map((member, offset) => [member, offset]));
  const inCopy = (node: number, copy: number): number => {
    const offset = offsetOf.get(node);
    return offset === undefined || copy === count ? node : nodes.length + copy * members.length + offset;
  };
  const result = nodes.map((node, id) =>
    loop.members.has(id) ? node : { ...node, next: node.next.map((next) => inCopy(next, 0)) },
  );
  for (let copy = 0; copy < count; copy++) {
    for (const member of members) {
      const next = nodes[member].next.map((node) => inCopy(node, node === loop.head ? copy + 1 : copy));
      result.push({ ...nodes[member], next });
    }
  }
  return result;
}

/**
 * Unrolls the short counted loops that contain a node that `matters`. Each thread, heap block and store that such a
 * loop makes then runs once, and the order rules apply to it in full.
 */
export function unroll(body: FunctionBody, matters: (node: Node) => boolean): FunctionBody {
  let { nodes } = body;
  if (!nodes.some(matters)) return body;
  const findLoops = (): Loop[] => loopsIn(weakTopologicalOrder(0, (node) => nodes[node].next));
  let loops = findLoops();
  for (const { head } of [...loops]) {
    const loop = loops.find((candidate) => candidate.head === head);
    if (!loop || loop.members.size > MAX_UNROLLED_NODES || nodes.length > 10 * MAX_UNROLLED_NODES) continue;
    const trips = [...loop.members].some((member) => matters(nodes[member])) && estimateTrips(nodes, loop);
    if (!trips || trips > MAX_UNROLLED_TRIPS || trips * loop.members.size > MAX_UNROLLED_NODES) continue;
    nodes = peel(nodes, loop, trips);
    loops = findLoops();
  }
  return nodes === body.nodes ? body : { ...body, nodes };
}
