import type { ArithmeticOperator, ComparisonOperator } from '../../ir/expression.js';
import type { ScalarType } from '../../ir/scalar.js';
import { type EmittedOperand, type Emitter, literal, poisonsOf } from './emitter.js';

/** Code for the operators on integers of up to 32 bits, which are one word, and of 64 bits, which are two. */

export interface Calculation {
  readonly operator: ArithmeticOperator;
  readonly type: ScalarType;
  readonly wraps: boolean;
}

export function emitArithmetic(
  code: Emitter,
  calculation: Calculation,
  left: EmittedOperand,
  right: EmittedOperand,
): string[] {
  const { operator, type } = calculation;
  if (operator === '&' || operator === '|' || operator === '^') {
    return left.words.map((word, index) => code.bind(`${word}${operator}${right.words[index]}`));
  }
  if (operator !== '+' && operator !== '-' && operator !== '*') code.decide(right);
  if (operator === '<<' || operator === '>>') {
    const [count, ...upper] = right.words;
    const isValid = Number(count) < type.bits && upper.every((word) => word === '0');
    if (!isValid) code.refuseIf([`${count}>>>0>=${type.bits}`, ...upper].join('||'), 'shift');
  }
  return type.bits <= 32 ? [onWords(code, calculation, left, right)] : onPairs(code, calculation, left, right);
}

function onWords(
  code: Emitter,
  { operator, type, wraps }: Calculation,
  left: EmittedOperand,
  right: EmittedOperand,
): string {
  const [[a], [b]] = [left.words, right.words];
  const trimmed = (expression: string): string => code.trim([code.bind(expression)], type)[0];
  if (operator === '<<') return trimmed(`${a}<<${b}`);
  if (operator === '>>') return code.bind(type.signed ? `${a}>>${b}` : `${a}>>>${b}|0`);
  if (operator === '/' || operator === '%') {
    code.refuseIf(`${b}===0`, 'division');
    if (!type.signed) return code.bind(`(${a}>>>0)${operator}(${b}>>>0)|0`);
    code.refuseIf(`${b}===-1&&${a}===${literal(-(2 ** (type.bits - 1)))}`, 'overflow');
    return code.bind(`${a}${operator}${b}|0`);
  }
  const result = trimmed(operator === '*' ? `Math.imul(${a},${b})` : `${a}${operator}${b}|0`);
  if (!wraps && type.signed) code.refuseIf(`${result}!==${a}${operator}${b}`, 'overflow', poisonsOf([left, right]));
  return result;
}

export function addPairs(
  code: Emitter,
  operator: '+' | '-',
  [a, aHigh]: readonly string[],
  [b, bHigh]: readonly string[],
): string[] {
  const low = code.bind(`${a}${operator}${b}|0`);
  const carry = operator === '+' ? `${low}>>>0<${a}>>>0` : `${a}>>>0<${b}>>>0`;
  return [low, code.bind(`${aHigh}${operator}${bHigh}${operator}(${carry}?1:0)|0`)];
}

export function shiftPairLeft(code: Emitter, [low, high]: readonly string[], count: string): string[] {
  const bits = Number(count);
  if (bits === 0) return [low, high];
  if (!(bits < 32)) return code.bindPair(`X.shiftLeft(${low},${high},${count})`);
  return [code.bind(`${low}<<${bits}`), code.bind(`${high}<<${bits}|${low}>>>${32 - bits}`)];
}

function onPairs(
  code: Emitter,
  { operator, type, wraps }: Calculation,
  left: EmittedOperand,
  right: EmittedOperand,
): string[] {
  const [[, aHigh], [count, bHigh]] = [left.words, right.words];
  const both = `${left.words},${right.words}`;
  const poisons = poisonsOf([left, right]);
  const mayOverflow = !wraps && type.signed;
  switch (operator) {
    case '+':
    case '-': {
      const [low, high] = addPairs(code, operator, left.words, right.words);
      const second = operator === '+' ? `${bHigh}^${high}` : `${aHigh}^${bHigh}`;
      if (mayOverflow) code.refuseIf(`((${aHigh}^${high})&(${second}))<0`, 'overflow', poisons);
      return [low, high];
    }
    case '*':
      if (mayOverflow) code.add(`if(!(${poisons.join('|') || 0}))X.checkProduct(${both},${code.site})`);
      return code.bindPair(`X.multiply(${both})`);
    case '<<':
      return shiftPairLeft(code, left.words, count);
    case '>>':
      return code.bindPair(`X.shiftRight(${left.words},${count},${type.signed})`);
    default:
      return code.bindPair(`X.divide('${operator}',${type.signed},${both},${code.site})`);
  }
}

export function emitComparison(
  operator: ComparisonOperator,
  isSigned: boolean,
  left: EmittedOperand,
  right: EmittedOperand,
): string {
  const pairs = left.words.map((word, index) => [word, right.words[index]]);
  if (operator === '==') return `${pairs.map(([a, b]) => `${a}===${b}`).join('&&')}?1:0`;
  if (operator === '!=') return `${pairs.map(([a, b]) => `${a}!==${b}`).join('||')}?1:0`;
  const test = ([a, b]: readonly string[], signed: boolean): string =>
    signed ? `${a}${operator}${b}` : `${a}>>>0${operator}${b}>>>0`;
  const [low, high] = pairs;
  if (!high) return `${test(low, isSigned)}?1:0`;
  return `(${high[0]}===${high[1]}?${test(low, false)}:${test(high, isSigned)})?1:0`;
}
