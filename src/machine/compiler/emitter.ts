import type { ScalarType } from '../../ir/scalar.js';

/** A value in generated code. Each word is a number or the name of a constant, and so is each source of poison. */
export interface EmittedOperand {
  readonly words: readonly string[];
  readonly poisons: readonly string[];
}

/** Collects the cases of a function's `switch`. From one label to the next, values can stay in JavaScript constants. */
export class Emitter {
  /** The temporaries that constants hold. */
  readonly temps = new Map<number, EmittedOperand>();
  private text = 'case 0:{';
  private names = 0;
  /** The sources of poison that have been found to be 0. */
  private readonly cleared = new Set(['0']);

  /** `site` is that of the instruction that is being compiled. */
  constructor(public site: number) {}

  label(label: number): void {
    this.text += `}\ncase ${label}:{`;
    this.temps.clear();
  }

  /** `operand`, without the sources of poison that no longer matter. */
  current({ words, poisons }: EmittedOperand): EmittedOperand {
    return { words, poisons: poisons.filter((poison) => !this.cleared.has(poison)) };
  }

  add(statement: string): void {
    this.text += `${statement};`;
  }

  /** Computes `expression` here, once. */
  bind(expression: string): string {
    if (/^(v?\d+|\(-\d+\))$/.test(expression)) return expression;
    const name = `v${this.names++}`;
    this.add(`const ${name}=${expression}`);
    return name;
  }

  /** The result of a call of the runtime that gives two words. */
  bindPair(call: string): string[] {
    return [this.bind(call), this.bind('X.high')];
  }

  /** Stops the thread unless `operand` is known. */
  decide(given: EmittedOperand): void {
    const operand = this.current(given);
    if (operand.poisons.length > 0) this.add(`if(${poisonOf(operand)})m.undecided(${poisonOf(operand)},${this.site})`);
    for (const poison of operand.poisons) if (poison.startsWith('v')) this.cleared.add(poison);
  }

  /** Stops the thread if `condition` holds, unless it is computed from what is not known. */
  refuseIf(condition: string, what: string, poisons: readonly string[] = []): void {
    const isKnown = poisons.length > 0 ? `&&!(${poisons.join('|')})` : '';
    this.add(`if((${condition})${isKnown})X.refuse('${what}',${this.site})`);
  }

  /** `words` of a value of type `from`, converted to `count` words of type `to`. */
  resize(words: readonly string[], from: ScalarType, to: ScalarType, count: number): string[] {
    const fill = count <= words.length || !from.signed ? '0' : this.bind(`${words[words.length - 1]}>>31`);
    const resized = Array.from({ length: count }, (_, index) => words[index] ?? fill);
    const fits = from.signed === to.signed ? from.bits <= to.bits : !from.signed && from.bits < to.bits;
    return fits ? resized : this.trim(resized, to);
  }

  /** Gives the bits above the width of `type` their proper values. */
  trim(words: readonly string[], type: ScalarType): string[] {
    const spare = -type.bits & 31;
    const top = words[words.length - 1];
    if (spare === 0) return [...words];
    return [...words.slice(0, -1), this.bind(type.signed ? `${top}<<${spare}>>${spare}` : `${top}&${-1 >>> spare}`)];
  }

  toString(): string {
    return `${this.text}}`;
  }
}

export function literal(word: number): string {
  return word < 0 ? `(${word})` : String(word);
}

export function poisonOf({ poisons }: EmittedOperand): string {
  return poisons.join('||') || '0';
}

export function poisonsOf(operands: readonly EmittedOperand[]): string[] {
  return [...new Set(operands.flatMap(({ poisons }) => poisons))];
}
