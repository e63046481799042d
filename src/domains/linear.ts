import { boundOn, boundOnSum, type Octagon, type OctagonExtent, representable } from './octagon.js';

export interface LinearTerm {
  readonly variable: number;
  readonly factor: number;
}

/** The sum of `terms`, each over a different variable, and of some number from `low` to `high`. */
export interface Linear {
  readonly terms: readonly LinearTerm[];
  readonly low: number;
  readonly high: number;
}

export function ofVariable(variable: number, factor = 1): Linear {
  return { terms: [{ variable, factor }], low: 0, high: 0 };
}

export function ofExtent([low, high]: OctagonExtent): Linear {
  return { terms: [], low: -representable(-low), high: representable(high) };
}

/** `factor` is small and not zero. */
export function scale(form: Linear, factor: number): Linear {
  const low = factor > 0 ? form.low : form.high;
  const high = factor > 0 ? form.high : form.low;
  const terms = form.terms.map((term) => ({ variable: term.variable, factor: term.factor * factor }));
  return { terms, low: -representable(-low * factor), high: representable(high * factor) };
}

function withTerm(terms: readonly LinearTerm[], term: LinearTerm): readonly LinearTerm[] {
  const index = terms.findIndex((other) => other.variable === term.variable);
  if (index < 0) return [...terms, term];
  const factor = terms[index].factor + term.factor;
  return factor === 0 ? terms.toSpliced(index, 1) : terms.with(index, { variable: term.variable, factor });
}

export function add(a: Linear, b: Linear): Linear {
  const terms = b.terms.reduce(withTerm, a.terms);
  return { terms, low: -representable(-a.low - b.low), high: representable(a.high + b.high) };
}

export function subtract(a: Linear, b: Linear): Linear {
  return add(a, scale(b, -1));
}

/** The literal of `term` in `octagon`, or a negative number if the octagon lacks its variable. */
export function literalOf(octagon: Octagon, term: LinearTerm): number {
  return 2 * octagon.variables.indexOf(term.variable) + (term.factor < 0 ? 1 : 0);
}

/** An upper bound on `form`: the best that taking one pair of terms from the octagon gives. */
export function upperBound(form: Linear, octagon: Octagon, extentOf: (variable: number) => OctagonExtent): number {
  const { terms } = form;
  const alone = terms.map((term) => {
    const extent = extentOf(term.variable);
    const literal = literalOf(octagon, term);
    return Math.min(term.factor > 0 ? extent[1] : -extent[0], literal < 0 ? Infinity : boundOn(octagon, literal));
  });
  let best = sumWithout(form, alone, -1, -1, 0);
  for (let i = 0; i < terms.length - 1; i++) {
    const first = literalOf(octagon, terms[i]);
    for (let j = i + 1; first >= 0 && j < terms.length; j++) {
      const second = literalOf(octagon, terms[j]);
      if (second < 0) continue;
      const shared = Math.min(Math.abs(terms[i].factor), Math.abs(terms[j].factor));
      const pair = representable(shared * boundOnSum(octagon, first, second));
      best = Math.min(best, pair + sumWithout(form, alone, i, j, shared));
    }
  }
  return representable(best);
}

/** Bounds `form` less `shared` units of its terms `i` and `j`. Rounding up at each step keeps the sum exact. */
function sumWithout({ terms, high }: Linear, alone: readonly number[], i: number, j: number, shared: number): number {
  let sum = high;
  for (let index = 0; index < terms.length; index++) {
    const units = Math.abs(terms[index].factor) - (index === i || index === j ? shared : 0);
    if (units !== 0) sum = representable(sum + representable(units * alone[index]));
  }
  return sum;
}
