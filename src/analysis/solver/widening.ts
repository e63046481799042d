import { bitsKeptByRemainder } from '../../domains/bits.js';
import { sizeOf } from '../../domains/ranges.js';
import { type Value, widenValues } from '../../domains/value.js';
import { type Expression, walk } from '../../ir/expression.js';
import type { ProgramModel } from '../../program/model.js';
import { ensure } from '../../support/collections.js';
import { UnionFind } from '../../support/union-find.js';
import { FINAL_AGE, MAX_THRESHOLDS } from '../limits.js';
import { cellVariable, tempVariable } from '../variables.js';

export interface Widening {
  /** `joined` includes `previous`, and `age` counts how often their partition has grown. */
  widen(previous: Value, joined: Value, variable: number, age: number): Value;
  /** Whether to give up what could keep a chain from ending. */
  isFinal(age: number): boolean;
}

/** What the program's own tests say is worth keeping of each variable. */
export interface Thresholds {
  /** The ascending constants at which its bounds stop on their way out. */
  stopsOf(variable: number): readonly bigint[];
  testedBitsOf(variable: number): bigint;
}

const ALWAYS: readonly bigint[] = [-1n, 0n, 1n];

/** A variable with at most `few` values is joined and not widened, which keeps flags and enumerations exact. */
export function wideningWith(thresholds: Thresholds, few: bigint, isHurried: () => boolean): Widening {
  return {
    widen: (previous, joined, variable, age) => {
      if (isHurried()) return widenValues(previous, joined, []);
      if (sizeOf(joined.numbers) + sizeOf(joined.offsets) <= few) return joined;
      if (age >= FINAL_AGE) return widenValues(previous, joined, ALWAYS);
      return widenValues(previous, joined, thresholds.stopsOf(variable), thresholds.testedBitsOf(variable));
    },
    isFinal: (age) => age >= FINAL_AGE || isHurried(),
  };
}

/** The temporary that `expression` is, but for conversions and an added constant. */
function variableBehind(expression: Expression): number | undefined {
  if (expression.kind === 'convert') return variableBehind(expression.operand);
  if (expression.kind === 'arithmetic' && expression.right.kind === 'constant') {
    return expression.operator === '+' || expression.operator === '-' ? variableBehind(expression.left) : undefined;
  }
  return expression.kind === 'temp' ? tempVariable(expression.id) : undefined;
}

/** The variables that `expression` masks with a constant or divides by one, each with the bits that this looks at. */
function masksIn(expression: Expression): [number, bigint][] {
  const masks: [number, bigint][] = [];
  walk(expression, (part) => {
    if (part.kind !== 'arithmetic' || (part.operator !== '&' && part.operator !== '%')) return;
    const [subject, mask] = part.left.kind === 'constant' ? [part.right, part.left] : [part.left, part.right];
    const variable = variableBehind(subject);
    if (variable === undefined || mask.kind !== 'constant') return;
    masks.push([variable, part.operator === '&' ? mask.value : bitsKeptByRemainder(mask.value)]);
  });
  return masks;
}

/** Each variable's thresholds are the constants that it, or a copy of it, is compared with or, `withBits`, masked by. */
export function thresholdsIn(
  { graph, memory }: ProgramModel,
  nodes: Iterable<number>,
  withBits: boolean,
  links: readonly (readonly number[])[],
): Thresholds {
  const copies = new UnionFind();
  for (const [first, ...others] of links) for (const other of others) copies.unite(first, other);
  const compared: [number, bigint][] = [];
  const masks: [number, bigint][] = [];
  const link = (a: number | undefined, b: number | undefined): void => {
    if (a !== undefined && b !== undefined) copies.unite(a, b);
  };
  for (const node of nodes) {
    const { step } = graph.nodes[node];
    if (step.kind === 'assign') link(tempVariable(step.target.id), variableBehind(step.value));
    if (step.kind === 'load' || step.kind === 'store') {
      const temp = step.kind === 'load' ? tempVariable(step.target.id) : variableBehind(step.value);
      const { cells, reachesWorld } = memory.footprintOf(node);
      if (!reachesWorld) for (const cell of cells) link(temp, cellVariable(memory, cell));
    }
    if (withBits && step.kind === 'branch') masks.push(...masksIn(step.condition));
    if (step.kind !== 'branch' || step.condition.kind !== 'comparison') continue;
    const { left, right } = step.condition;
    const [subject, limit] = left.kind === 'constant' ? [right, left] : [left, right];
    const variable = variableBehind(subject);
    if (variable !== undefined && limit.kind === 'constant') compared.push([variable, limit.value]);
  }

  const constants = new Map<number, Set<bigint>>();
  for (const [variable, value] of compared) ensure(constants, copies.find(variable), () => new Set()).add(value);
  const sorted = new Map<number, bigint[]>();
  for (const [root, values] of constants) {
    const near = [...values].flatMap((value) =>
      values.size * 3 > MAX_THRESHOLDS ? value : [value - 1n, value, value + 1n],
    );
    sorted.set(
      root,
      [...new Set([...ALWAYS, ...near])].sort((a, b) => (a < b ? -1 : 1)),
    );
  }
  const tested = new Map<number, bigint>();
  for (const [variable, mask] of masks)
    tested.set(copies.find(variable), mask | (tested.get(copies.find(variable)) ?? 0n));
  return {
    stopsOf: (variable) => sorted.get(copies.find(variable)) ?? ALWAYS,
    testedBitsOf: (variable) => tested.get(copies.find(variable)) ?? 0n,
  };
}
