import { type Expression, walk } from '../../ir/expression.js';
import { expressionsOf } from '../../ir/operands.js';
import type { Program } from '../../ir/program.js';
import type { Assertion } from '../../ir/unit.js';
import { append } from '../../support/collections.js';

/** One mention of a symbol in a definition. */
export interface SymbolUse {
  /** An index into the program's symbols. */
  readonly symbol: number;
  /** Its number in the unit of the definition. */
  readonly index: number;
  readonly use: 'address' | 'call' | 'call-for-result';
}

/** Which definitions mention which symbols and assertions. */
export class References {
  private readonly outgoing: readonly (readonly SymbolUse[])[];
  private readonly callers = new Map<number, number[]>();
  private readonly addressed = new Set<number>();
  private readonly owners = new Map<Assertion, number[]>();

  constructor(private readonly program: Program) {
    this.outgoing = program.symbols.map((_, symbol) => this.scan(symbol));
    for (const [from, references] of this.outgoing.entries()) {
      for (const { symbol, use } of references) {
        if (use === 'address') this.addressed.add(symbol);
        else if (this.callers.get(symbol)?.at(-1) !== from) append(this.callers, symbol, from);
      }
    }
  }

  /** In the order of the definition. */
  from(symbol: number): readonly SymbolUse[] {
    return this.outgoing[symbol];
  }

  /** Every function that can call `symbol`, if its name is the only way to it. */
  callersOf(symbol: number): readonly number[] | undefined {
    const { linkage, exposed, definition } = this.program.symbols[symbol];
    const runsUncalled = definition?.kind === 'function' && (definition.runsAtStart || definition.runsAtExit);
    const isPrivate = linkage === 'internal' && !exposed && !runsUncalled && !this.addressed.has(symbol);
    return isPrivate ? (this.callers.get(symbol) ?? []) : undefined;
  }

  /** The functions whose code has `assertion`. There is none if its definition lost to another in linking. */
  ownersOf(assertion: Assertion): readonly number[] {
    return this.owners.get(assertion) ?? [];
  }

  private scan(owner: number): SymbolUse[] {
    const { definition, unit } = this.program.symbols[owner];
    const references: SymbolUse[] = [];
    const note = (expression: Expression, use: SymbolUse['use']): void =>
      walk(expression, (part) => {
        if (part.kind !== 'address' || part.space !== 'symbol') return;
        const symbol = this.program.resolution[unit][part.index];
        references.push({ symbol, index: part.index, use: part === expression ? use : 'address' });
      });
    if (definition?.kind === 'object') for (const { value } of definition.initial) note(value, 'address');
    for (const { instruction } of definition?.kind === 'function' ? definition.nodes : []) {
      if (instruction.kind === 'call') {
        note(instruction.callee, instruction.target ? 'call-for-result' : 'call');
        for (const argument of instruction.arguments) note(argument, 'address');
      } else if (instruction.kind === 'check' || instruction.kind === 'fail') {
        const assertion = this.program.units[unit].assertions[instruction.assertion];
        if (this.owners.get(assertion)?.at(-1) !== owner) append(this.owners, assertion, owner);
      } else for (const expression of expressionsOf(instruction)) note(expression, 'address');
    }
    return references;
  }
}
