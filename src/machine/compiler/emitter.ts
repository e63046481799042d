import type { ScalarType } from '../../ir/scalar.js';

/** A value in generated code. Each word is a number or the name of a constant, and so is each source of poison. */
export interface Operand {
  readonly words: readonly string[];
  readonly poisons: readonly string[];
}

/** Collects the statements of one instruction. */
export class Emitter {
  private text = '';
  private names = 0;

  constructor(readonly site: number) {}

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
  decide(operand: Operand): void {
    if (operand.poisons.length > 0) this.add(`if(${poisonOf(operand)})m.undecided(${poisonOf(operand)},${this.site})`);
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
    return this.text && `{${this.text}}`;
  }
}

export function literal(word: number): string {
  return word < 0 ? `(${word})` : String(word);
}

export function poisonOf({ poisons }: Operand): string {
  return poisons.join('||') || '0';
}

export function poisonsOf(operands: readonly Operand[]): string[] {
  return [...new Set(operands.flatMap(({ poisons }) => poisons))];
}
