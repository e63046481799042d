import { type Expression, walk } from '../ir/expression.js';
import type { FunctionBody, Node } from '../ir/unit.js';
import type { Image } from './image.js';
import { liveTemps } from './liveness.js';
import type { Relevant } from './machine.js';
import { expressionsOf } from './operands.js';

const MAXIMUM_VALUES = 64;
const MAXIMUM_ARGUMENTS = 40n;
/** How many of a function's constants are combined in pairs, to pass tests such as `2 * x + 1 == 101`. */
const COMBINED_CONSTANTS = 4;

/** The values that the search tries for each free input, the most promising first. */
export class InputValues {
  /** The functions that a library's user may call, as indices of symbols. */
  readonly entryPoints: readonly bigint[];
  private readonly byNode = new Map<Node, readonly bigint[]>();
  private counts: readonly bigint[] | undefined;
  private everywhere: readonly bigint[] | undefined;

  constructor(
    private readonly image: Image,
    private readonly relevant: Relevant,
    private readonly hints: readonly bigint[],
  ) {
    const isEntry = (body: FunctionBody): boolean => body.nodes.some((node) => this.matters(node));
    const isLibrary = image.program.main === undefined;
    this.entryPoints = image
      .functions((body, { linkage }) => isLibrary && linkage !== 'internal' && isEntry(body))
      .map(BigInt);
  }

  /** For the result of the call at `node` of `body`, which may be anything from `low` to `high`. */
  results(body: FunctionBody, node: Node, low: bigint, high: bigint): readonly bigint[] {
    let values = this.byNode.get(node);
    if (!values) {
      const modulus = low === 0n ? modulusOf(body, node) : undefined;
      values = this.between(body, low, modulus !== undefined && modulus <= high ? modulus - 1n : high);
      this.byNode.set(node, values);
    }
    return values;
  }

  argumentCounts(main: FunctionBody): readonly bigint[] {
    const isRead = main.parameters.some(({ id }) => liveTemps(main)[0].includes(id));
    this.counts ??= isRead
      ? [...new Set([1n, 2n, 3n, ...this.between(main, 1n, MAXIMUM_ARGUMENTS)])].slice(0, 8)
      : [1n];
    return this.counts;
  }

  private matters(node: Node): boolean {
    return this.relevant?.has(node.instruction) ?? true;
  }

  private between(body: FunctionBody, low: bigint, high: bigint): bigint[] {
    const near = this.constantsOf(body);
    const few = near.filter((value) => value > 1n).slice(0, COMBINED_CONSTANTS);
    const combined = few.flatMap((a) => few.flatMap((b) => [a - b, a + b, a / b]));
    const small = Array.from({ length: high - low < MAXIMUM_VALUES ? MAXIMUM_VALUES : 8 }, (_, index) => BigInt(index));
    this.everywhere ??= this.image.program.symbols.flatMap(({ definition }) => {
      if (definition?.kind === 'function') return this.constantsOf(definition);
      return definition && !definition.readOnly
        ? constantsIn(definition.initial.slice(0, 4).map(({ value }) => value))
        : [];
    });
    const candidates = [
      ...[0n, 1n, ...withNeighbours(near.slice(0, 8)), -1n, high, low],
      ...withNeighbours([...this.hints, ...near, ...this.everywhere, ...combined]),
      ...small,
    ];
    return [...new Set(candidates)].filter((value) => value >= low && value <= high).slice(0, MAXIMUM_VALUES);
  }

  private constantsOf({ nodes }: FunctionBody): bigint[] {
    const instructions = nodes.filter((node) => this.matters(node)).map(({ instruction }) => instruction);
    const tests = instructions.filter(({ kind }) => kind === 'branch');
    return constantsIn([...tests, ...instructions].flatMap(expressionsOf));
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

/** `k`, if the result of `call` is used only as in `rand() % k`. */
function modulusOf(body: FunctionBody, call: Node): bigint | undefined {
  const { instruction } = call;
  if (instruction.kind !== 'call' || !instruction.target) return 1n;
  const { id } = instruction.target;
  const isResult = (part: Expression): boolean =>
    part.kind === 'convert' ? isResult(part.operand) : part.kind === 'temp' && part.id === id;
  const moduli: bigint[] = [];
  let uses = 0;
  for (const expression of body.nodes.flatMap((node) => expressionsOf(node.instruction))) {
    walk(expression, (part) => {
      if (part.kind === 'temp' && part.id === id) uses++;
      if (part.kind !== 'arithmetic' || part.operator !== '%' || !isResult(part.left)) return;
      if (part.right.kind === 'constant' && part.right.value > 0n) moduli.push(part.right.value);
    });
  }
  return uses === 1 ? moduli[0] : undefined;
}
