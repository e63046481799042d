import type { Random } from './random.js';
import { binary, constant, type Expression, type Probe } from './syntax.js';

/** A condition at the edge of what `probe` saw: one that just holds if `holds`, or else one that just fails. */
export function claim(random: Random, probe: Probe, seen: readonly number[][], holds: boolean): Expression {
  const [first, second] = probe.subjects;
  if (seen.length === 0) return random.chance(0.5) ? constant(0) : binary(first, '==', random.between(0, 3));
  const column = (index: number, rows = seen) => rows.map((row) => row[index]);
  if (!second) return aboutOne(random, first, column(0), holds);

  // A sum or difference of larger values may need a constant of type `long`, which the model lacks.
  const isSmall = seen.flat().every((value) => value < 2 ** 31) ? 1 : 0;
  const implication = () => {
    const value = random.pick(column(0));
    const rows = seen.filter((row) => row[0] === value);
    return binary(binary(first, '!=', value), '||', aboutOne(random, second, column(1, rows), holds));
  };
  const combined = (operator: '+' | '-') => {
    const values = seen.map(([left, right]) => (operator === '+' ? left + right : left - right));
    return aboutOne(random, binary(first, operator, second), values, holds);
  };
  const comparison = () => {
    const signs = new Set(seen.map(([left, right]) => Math.sign(left - right)));
    if (signs.size === 3 && holds) return isSmall ? combined('-') : implication();
    if (!holds) signs.delete(random.pick([...signs]));
    const operators = { '-1': '<', '0': '==', '1': '>', '-1,0': '<=', '0,1': '>=', '-1,1': '!=', '': '!=' } as const;
    return binary(first, operators[String([...signs].sort()) as keyof typeof operators], second);
  };
  return random.oneOf(
    [3, implication],
    [4, comparison],
    [2 * isSmall, () => combined('-')],
    [isSmall, () => combined('+')],
  );
}

function aboutOne(random: Random, subject: Expression, values: readonly number[], holds: boolean): Expression {
  const distinct = [...new Set(values)].sort((left, right) => left - right);
  const low = distinct[0];
  const high = distinct[distinct.length - 1];
  const oneOf = (allowed: number[]) =>
    allowed.map((value) => binary(subject, '==', value)).reduce((left, right) => binary(left, '||', right));
  const isSingle = low === high;
  // A subject in memory is loaded again for each mention, and may have changed.
  const mayList = subject.kind === 'local' && !isSingle && distinct.length <= 4 ? 2 : 0;
  if (!holds) {
    const rare = random.pick(distinct);
    return random.oneOf(
      [3, () => binary(subject, '<', high)],
      [3, () => binary(subject, '>', low)],
      [3, () => binary(subject, '!=', rare)],
      [distinct.length === 2 ? 4 : 0, () => binary(subject, '==', rare)],
      [mayList, () => oneOf(distinct.filter((value) => value !== rare))],
    );
  }
  const gaps = distinct.map((value) => value + 1).filter((value) => value < high && !distinct.includes(value));
  return random.oneOf(
    [isSingle ? 12 : 0, () => binary(subject, '==', low)],
    [3, () => binary(subject, '<=', high)],
    [3, () => binary(subject, '>=', low)],
    [1, () => binary(binary(subject, '>=', low), '&&', binary(subject, '<=', high))],
    [gaps.length > 0 ? 3 : 0, () => binary(subject, '!=', random.pick(gaps))],
    [mayList, () => oneOf(distinct)],
  );
}
