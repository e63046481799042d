import { Random } from '../../soundness/random.js';

/**
 * A small C program that calls library functions. Each line of `steps` is a block of its own in `main`, after `setUp`.
 * Names in `globals` start with `my_`. The text may use what is in probe.h, and these:
 *
 * - `ANY(a, b, ...)` is one of its arguments, chosen by the seed.
 * - `SEE(e)` observes a value that may differ between runs or systems, and `SEE_BYTES(x)` the bytes of an object.
 * - `SURE(e)` and `SURE_BYTES(x)` observe what the manual page leaves no choice about.
 * - `NEVER()` is not reached. `END()` is, and is the last thing observed. It is added if there is none.
 */
export interface Probe {
  readonly globals?: string;
  readonly setUp?: string;
  readonly steps: string;
  /** It needs GLib. */
  readonly glib?: true;
}

export type Probes = Record<string, Probe>;

export function each(names: string, step: (name: string) => string) {
  return names.trim().split(/\s+/).map(step).join('\n');
}

/** A call that must fail, and set `errno` as its manual page says. */
export const fails = (call: string, failure = '-1') => `errno = 0; SURE(${call} == ${failure}); SURE(errno);`;

/** Replaces each outermost call of a name that `names` matches. */
export function replaceCalls(
  text: string,
  names: string,
  replace: (name: string, operands: string[]) => string,
): string {
  const start = new RegExp(`\\b(${names})\\(`).exec(text);
  if (!start) return text;
  const operands = [''];
  const from = start.index + start[0].length;
  let depth = 0;
  for (const { 0: token, index } of text.slice(from).matchAll(/"(\\.|[^"\\])*"|'(\\.|[^'\\])*'|./gs)) {
    if (depth === 0 && token === ')') {
      const rest = replaceCalls(text.slice(from + index + 1), names, replace);
      return text.slice(0, start.index) + replace(start[1], operands) + rest;
    }
    depth += Number('({'.includes(token)) - Number(')}'.includes(token));
    if (depth === 0 && token === ',') operands.push('');
    else operands[operands.length - 1] += token;
  }
  throw new Error(`No closing bracket in ${text.slice(start.index, from + 60)}`);
}

export interface Observation {
  readonly kind: 'SEE' | 'SURE' | 'SEE_BYTES' | 'SURE_BYTES' | 'NEVER' | 'END' | 'PASSED';
  readonly operand: string;
}

/** A probe with its arguments chosen. `OBSERVE(n)` stands in `text` for `observations[n]`. */
export interface Instance {
  readonly title: string;
  readonly text: string;
  readonly observations: readonly Observation[];
}

export function stepsOf({ steps }: Probe) {
  return steps.split('\n').flatMap((step) => step.trim() || []);
}

export function instantiate(title: string, probe: Probe, seed: number): Instance {
  // Each probe has a sequence of its own, so that editing one leaves the arguments of the others alone.
  const random = new Random(
    [...title].reduce((hash, letter) => (Math.imul(hash, 31) + letter.charCodeAt(0)) | 0, seed),
  );
  const { globals = '', setUp = '', steps } = probe;
  const blocks = stepsOf(probe).map((step) => `  { ${step} } PASSED();`);
  const end = /\bEND\(/.test(globals + setUp + steps) ? [] : ['  END();'];
  const written = [globals, 'static void my_probe(void) {', `  ${setUp}`, ...blocks, ...end, '}'].join('\n');
  const choose = (text: string): string =>
    replaceCalls(text, 'ANY', (_, choices) => choose(random.pick(choices).trim()));
  const chosen = choose(written);
  const observations: Observation[] = [];
  const text = replaceCalls(chosen, '(?:SEE|SURE)(?:_BYTES)?|NEVER|END|PASSED', (kind, operands) => {
    return `OBSERVE(${observations.push({ kind: kind as Observation['kind'], operand: operands.join(',') }) - 1})`;
  });
  return { title, text, observations };
}

export function render({ text, observations }: Instance, spell: (observation: Observation, index: number) => string) {
  return text.replace(/OBSERVE\((\d+)\)/g, (_, index) => spell(observations[index], Number(index)));
}
