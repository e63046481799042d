import { type Expression, walk } from '../../ir/expression.js';
import { liveTemps } from '../../ir/liveness.js';
import { expressionsOf } from '../../ir/operands.js';
import type { FunctionBody, Node } from '../../ir/unit.js';
import type { Image } from '../../machine/image.js';
import { ensure } from '../../support/collections.js';
import { LIMITS } from '../limits.js';

/** The values that the search tries for each free input, the most promising first. */
export class InputValues {
  /** What the program has compared its arguments with, such as the names of its commands or tests. */
  readonly words = new Set<string>();
  private readonly byNode = new Map<Node, readonly bigint[]>();
  private readonly constants = new Map<FunctionBody, bigint[]>();
  private readonly moduli = new Map<FunctionBody, Map<number, bigint>>();
  private everywhere: readonly bigint[] | undefined;

  constructor(
    private readonly image: Image,
    private readonly matters: (node: Node) => boolean,
    private readonly hints: readonly bigint[],
  ) {}

  /** For the result of the call at `site`, which may be anything from `low` to `high`. */
  results(site: number, low: bigint, high: bigint): readonly bigint[] {
    const node = this.image.nodes[site];
    const body = this.image.symbolAt(site).definition as FunctionBody;
    return ensure(this.byNode, node, () => {
      const { instruction } = node;
      if (instruction.kind !== 'call' || !instruction.target) return [0n];
      const modulus = ensure(this.moduli, body, () => moduliIn(body)).get(instruction.target.id);
      return this.between(body, low, low === 0n && modulus !== undefined && modulus <= high ? modulus - 1n : high);
    });
  }

  argumentCounts(main: FunctionBody): number[] {
    const isRead = main.parameters.some(({ id }) => liveTemps(main)[0].includes(id));
    const counts = isRead ? [1n, 2n, 3n, 4n, ...this.between(main, 1n, BigInt(LIMITS.arguments))] : [1n];
    return [...new Set(counts)].slice(0, LIMITS.argumentCounts).map(Number);
  }

  private between(body: FunctionBody, low: bigint, high: bigint): bigint[] {
    const near = this.constantsOf(body);
    const few = near.filter((value) => value > 1n).slice(0, LIMITS.combinedConstants);
    const combined = few.flatMap((a) => few.flatMap((b) => [a - b, a + b, a / b]));
    const small = Array.from({ length: high - low < LIMITS.inputValues ? LIMITS.inputValues : 8 }, (_, index) =>
      BigInt(index),
    );
    this.everywhere ??= this.distantConstants();
    const candidates = [
      ...[0n, 1n, ...withNeighbours(near.slice(0, 8)), -1n, high, low],
      ...withNeighbours([...this.hints, ...near, ...this.everywhere, ...combined]),
      ...small,
    ];
    return [...new Set(candidates)].filter((value) => value >= low && value <= high).slice(0, LIMITS.inputValues);
  }

  private distantConstants(): bigint[] {
    const values = new Set<bigint>();
    let searched = 0;
    for (const { definition } of this.image.program.symbols) {
      if (!definition || (definition.kind === 'object' && definition.readOnly)) continue;
      const found =
        definition.kind === 'function'
          ? this.constantsOf(definition)
          : constantsIn(definition.initial.slice(0, 4).map(({ value }) => value));
      for (const value of found) values.add(value);
      if (++searched === LIMITS.symbolsWithConstants) break;
    }
    return [...values];
  }

  private constantsOf(body: FunctionBody): bigint[] {
    return ensure(this.constants, body, () => {
      const instructions = body.nodes.filter((node) => this.matters(node)).map(({ instruction }) => instruction);
      const tests = instructions.filter(({ kind }) => kind === 'branch');
      return constantsIn([...tests, ...instructions].flatMap(expressionsOf)).slice(0, LIMITS.inputValues);
    });
  }
}

function withNeighbours(values: readonly bigint[]): bigint[] {
  return values.flatMap((value) => [value, value + 1n, value - 1n]);
}

function constantsIn(expressions: readonly Expression[]): bigint[] {
  const values = new Set<bigint>();
  for (const expression of expressions) {
    walk(expression, (part) => {
      if (part.kind === 'constant') values.add(part.value);
    });
  }
  return [...values];
}

/** For each temporary that is used only as in `rand() % k`, that `k`. */
function moduliIn({ nodes }: FunctionBody): Map<number, bigint> {
  const moduli = new Map<number, bigint>();
  const otherUses = new Map<number, number>();
  const count = (id: number, change: number): void => void otherUses.set(id, (otherUses.get(id) ?? 0) + change);
  for (const expression of nodes.flatMap((node) => expressionsOf(node.instruction))) {
    walk(expression, (part) => {
      if (part.kind === 'temp') count(part.id, 1);
      if (part.kind !== 'arithmetic' || part.operator !== '%' || part.right.kind !== 'constant') return;
      const dividend = part.left.kind === 'convert' ? part.left.operand : part.left;
      const { value } = part.right;
      if (dividend.kind === 'temp' && value > 0n && ensure(moduli, dividend.id, () => value) === value)
        count(dividend.id, -1);
    });
  }
  return new Map([...moduli].filter(([id]) => otherUses.get(id) === 0));
}
