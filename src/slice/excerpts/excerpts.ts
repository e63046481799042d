import type { LinkedSymbol, Program } from '../../ir/program.js';
import type { Assertion, FunctionBody, Unit } from '../../ir/unit.js';
import type { Action } from '../../libc/action.js';
import { libraryFunction } from '../../libc/functions.js';
import { ensure } from '../../support/collections.js';
import { programDigest } from '../program-digest.js';
import { CALLEE_INSTRUCTIONS, CALLER_INSTRUCTIONS, LARGEST_CALLEE } from './limits.js';
import { References } from './references.js';

/**
 * A function with its nearest callers and callees, as a library of its own. All the rest of the program is outside code
 * to it, which may call it in any way and write any memory at any time. So what holds in it holds in the program.
 */
export interface Excerpt {
  readonly library: Program;
  /** What the library's symbols are in the program. */
  readonly origins: readonly number[];
  /** The symbols of the program that have the assertions in question. */
  readonly owners: readonly number[];
  /** The rest of the program may jump into it at any step, which the library does not show. Then it proves nothing. */
  readonly isJumpedInto: boolean;
}

const RETURNS_TWICE: ReadonlySet<Action['kind'] | undefined> = new Set(['set-jump', 'save-context', 'vfork']);

/** Cuts the excerpts of one program. */
export class Excerpts {
  private readonly references: References;
  private readonly units: readonly Unit[];
  private readonly cut = new Map<string, Excerpt>();
  private readonly digests = new Map<Excerpt, string>();

  constructor(private readonly program: Program) {
    this.references = new References(program);
    this.units = program.units.map((unit) => ({ ...unit, systemEnumerators: new Map() }));
  }

  /** The same object for all the assertions of a function. */
  of(assertion: Assertion): Excerpt {
    const owners = this.references.ownersOf(assertion);
    return ensure(this.cut, owners.join(), () => this.around(owners));
  }

  /** Equal for two assertions, of any two programs, whose excerpts differ only in positions and private names. */
  fingerprint(assertion: Assertion): string {
    const excerpt = this.of(assertion);
    const { library, origins, owners } = excerpt;
    const digest = ensure(this.digests, excerpt, () => {
      const symbols = library.symbols.map((symbol, index) =>
        this.program.symbols[origins[index]].linkage === 'internal' ? { ...symbol, name: '' } : symbol,
      );
      return programDigest({ ...library, symbols });
    });
    const places = owners.map((owner) => {
      const { assertions } = this.program.units[this.program.symbols[owner].unit];
      return this.bodyOf(owner).nodes.flatMap(({ instruction }, node) =>
        'assertion' in instruction && assertions[instruction.assertion] === assertion ? node : [],
      );
    });
    return `${digest} ${owners.map((owner) => library.symbols[origins.indexOf(owner)].linkage)} ${places}`;
  }

  private around(owners: readonly number[]): Excerpt {
    const { program, references } = this;
    const callers = this.callersAround(owners);
    const entries = callers ?? owners;
    const bodies = this.withCallees([...owners, ...(callers ?? [])]);

    const numbers = new Map([...bodies].map((symbol, index) => [symbol, index]));
    const exported = new Set(entries);
    const resolution = program.units.map((): number[] => []);
    // The map grows while it is walked.
    for (const from of numbers.keys()) {
      if (!bodies.has(from) && !isConstant(program.symbols[from])) continue;
      for (const { symbol, index, use } of references.from(from)) {
        resolution[program.symbols[from].unit][index] = ensure(numbers, symbol, () => numbers.size);
        // The rest of the program may hand the same address in.
        if (use === 'address') exported.add(symbol);
      }
    }
    const origins = [...numbers.keys()];
    const symbols = origins.map((origin) =>
      bodies.has(origin) ? this.kept(origin, exported.has(origin)) : standInFor(program.symbols[origin]),
    );
    const library = { ...program, units: this.units, symbols, resolution, main: undefined };
    return { library, origins, owners, isJumpedInto: origins.some((origin) => returnsTwice(program.symbols[origin])) };
  }

  /** The other functions that can call `owners`, if they are known and small. */
  private callersAround(owners: readonly number[]): number[] | undefined {
    const lists = owners.map((owner) => this.references.callersOf(owner));
    if (lists.includes(undefined)) return undefined;
    const callers = [...new Set(lists.flatMap((list) => list ?? []))].filter((caller) => !owners.includes(caller));
    const size = callers.reduce((sum, caller) => sum + this.bodyOf(caller).nodes.length, 0);
    return size <= CALLER_INSTRUCTIONS ? callers : undefined;
  }

  /** Adds small functions whose results are used, the nearest first. */
  private withCallees(functions: readonly number[]): Set<number> {
    const bodies = new Set(functions);
    let room = CALLEE_INSTRUCTIONS;
    for (const caller of bodies) {
      for (const { symbol, use } of this.references.from(caller)) {
        const { definition } = this.program.symbols[symbol];
        if (use !== 'call-for-result' || definition?.kind !== 'function' || bodies.has(symbol)) continue;
        if (definition.nodes.length > Math.min(room, LARGEST_CALLEE)) continue;
        room -= definition.nodes.length;
        bodies.add(symbol);
      }
    }
    return bodies;
  }

  private kept(symbol: number, isExported: boolean): LinkedSymbol {
    const body = this.bodyOf(symbol);
    return {
      ...renamed(this.program.symbols[symbol]),
      linkage: isExported ? 'strong' : 'internal',
      definition: {
        ...body,
        // The rest of the program sees inside every struct, as a library's callers need not.
        recordTypes: { result: undefined, parameters: body.parameters.map(() => undefined) },
        runsAtStart: false,
        runsAtExit: false,
      },
    };
  }

  private bodyOf(symbol: number): FunctionBody {
    return this.program.symbols[symbol].definition as FunctionBody;
  }
}

function returnsTwice({ name }: LinkedSymbol): boolean {
  return RETURNS_TWICE.has(libraryFunction(name)?.action?.kind);
}

function isConstant({ definition }: LinkedSymbol): boolean {
  return definition?.kind === 'object' && definition.readOnly;
}

/** What an excerpt has in place of a symbol whose code it lacks. */
function standInFor(symbol: LinkedSymbol): LinkedSymbol {
  if (isConstant(symbol)) return { ...renamed(symbol), linkage: 'strong' };
  if (symbol.definition) return { ...renamed(symbol), linkage: 'strong', definition: undefined };
  // What a call that synchronises or calls back does depends on other calls, which the excerpt lacks.
  return libraryFunction(symbol.name)?.action ? renamed(symbol) : symbol;
}

/** No name of the system's is spelt so, and so nothing is taken for granted of it. */
function renamed(symbol: LinkedSymbol): LinkedSymbol {
  return { ...symbol, name: `${symbol.name}'`, system: false, exposed: false };
}
