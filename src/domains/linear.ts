import { boundOn, boundOnSum, type Extent, type Octagon, representable } from './octagon.js';

export interface Term {
  readonly variable: number;
  readonly factor: number;
}

/** The sum of `terms`, each over a different variable, and of some number from `low` to `high`. */
export interface Linear {
  readonly terms: readonly Term[];
  readonly low: number;
  readonly high: number;
}

export function ofVariable(variable: number): Linear {
  return { terms: [{ variable, factor: 1 }], low: 0, high: 0 };
}

export function ofExtent([low, high]: Extent): Linear {
  return { terms: [], low: -representable(-low), high: representable(high) };
}

/** `factor` is small and not zero. */
export function scale(form: Linear, factor: number): Linear {
  const [low, high] = factor > 0 ? [form.low, form.high] : [form.high, form.low];
  const terms = form.terms.map((term) => ({ variable: term.variable, factor: term.factor * factor }));
  return { terms, low: -representable(-low * factor), high: representable(high * factor) };
}

export function add(a: Linear, b: Linear): Linear {
  const terms = [...a.terms];
  for (const term of b.terms) {
    const index = terms.findIndex((other) => other.variable === term.variable);
    if (index < 0) terms.push(term);
    else if (terms[index].factor === -term.factor) terms.splice(index, 1);
    else terms[index] = { variable: term.variable, factor: terms[index].factor + term.factor };
  }
  return { terms, low: -representable(-a.low - b.low), high: representable(a.high + b.high) };
}

export function subtract(a: Linear, b: Linear): Linear {
  return add(a, scale(b, -1));
}

/** The literal of `term` in `octagon`, or a negative number if the octagon lacks its variable. */
export function literalOf(octagon: Octagon, term: Term): number {
  return 2 * octagon.variables.indexOf(term.variable) + (term.factor < 0 ? 1 : 0);
}

/** An upper bound on `form`: the best that taking one pair of terms from the octagon gives. */
export function upperBound(form: Linear, octagon: Octagon, extentOf: (variable: number) => Extent): number {
  const { terms } = form;
  const literals = terms.map((term) => literalOf(octagon, term));
  const alone = terms.map((term, index) => {
    const [low, high] = extentOf(term.variable);
    const related = literals[index] < 0 ? Infinity : boundOn(octagon, literals[index]);
    return Math.min(term.factor > 0 ? high : -low, related);
  });
  // The sum with `shared` units of the terms `i` and `j` left out. Rounding up at each step keeps it exact.
  const rest = (i: number, j: number, shared: number): number =>
    terms.reduce((sum, term, index) => {
      const units = Math.abs(term.factor) - (index === i || index === j ? shared : 0);
      return units === 0 ? sum : representable(sum + representable(units * alone[index]));
    }, form.high);

  let best = rest(-1, -1, 0);
  for (let i = 0; i < terms.length; i++) {
    for (let j = i + 1; j < terms.length; j++) {
      if (literals[i] < 0 || literals[j] < 0) continue;
      const shared = Math.min(Math.abs(terms[i].factor), Math.abs(terms[j].factor));
      best = Math.min(best, representable(shared * boundOnSum(octagon, literals[i], literals[j])) + rest(i, j, shared));
    }
  }
  return representable(best);
}
