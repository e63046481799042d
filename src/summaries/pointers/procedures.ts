import type { Program } from '../../ir/program.js';
import { scalarType } from '../../ir/scalar.js';
import { rowOf } from '../../libc/functions.js';
import type { LibraryFunction } from '../../libc/row.js';
import { ensure } from '../../support/collections.js';
import { COPIED_INSTRUCTIONS, DEEPEST_WRAPPER, LARGEST_WRAPPER, SMALL_PROGRAM } from '../limits.js';
import { Structure } from '../local/structure.js';
import { summarise } from '../local/summarise.js';
import { FIRST_SYMBOL, type FunctionSummary, type SummaryStep } from '../local/summary.js';
import { Terms } from '../local/terms.js';
import { PointerVariable } from './solver.js';

/** A function as the points-to analysis knows it. An allocation wrapper has one for each call, with blocks of its own. */
export interface Procedure {
  readonly id: number;
  readonly symbol: number;
  readonly summary: FunctionSummary;
  readonly structure: Structure;
  /** For a copy, how many copies it lies in, itself included. */
  readonly depth: number;
  readonly variables: (PointerVariable | undefined)[];
  readonly result: PointerVariable;
  /** The object of its first local, which the others follow. */
  readonly firstLocal: number;
  /** By step. */
  readonly callees: Map<number, Callee[]>;
  /** By step: the functions that the library is given there, to call or to start a thread on. */
  readonly routines: Map<number, Procedure[]>;
}

/** A function without a body. */
export interface External {
  readonly kind: 'external';
  readonly object: number;
  readonly name: string;
  readonly row: LibraryFunction;
  /** It also does whatever an unknown function of the system's may, or any unknown function. */
  readonly outside: 'system' | 'foreign' | undefined;
}

export type Callee = External | { readonly kind: 'procedure'; readonly object: number; readonly procedure: Procedure };

export interface AbstractObject {
  /** `library` memory is shared by all threads, and `thread-library` memory, such as `errno`, is not. */
  readonly kind: 'static' | 'thread-local' | 'local' | 'heap' | 'external' | 'library' | 'thread-library' | 'code';
  readonly name: string;
  readonly isReadOnly: boolean;
  /** For a local or a block: where it comes to be. */
  readonly birth?: { readonly procedure: Procedure; readonly step: number | undefined };
}

export function allocates({ returns }: LibraryFunction): boolean {
  return returns === 'allocation' || returns === 'zeroed-allocation' || returns === 'stack-allocation';
}

/** The procedures and the objects of one program. */
export class Procedures {
  readonly terms: Terms;
  readonly all: Procedure[] = [];
  readonly objects: AbstractObject[];
  readonly scale: 'small' | 'large';
  private readonly summaries = new Map<number, Pick<Procedure, 'summary' | 'structure'>>();
  private readonly originals = new Map<number, Procedure>();
  private readonly wrappers = new Map<number, boolean>();
  private copied = 0;

  constructor(
    readonly program: Program,
    private readonly onCreate: (procedure: Procedure) => void,
  ) {
    this.terms = new Terms(scalarType('pointer', program.pointerBits, false));
    const size = program.symbols.reduce(
      (sum, { definition }) => sum + (definition?.kind === 'function' ? definition.nodes.length : 0),
      0,
    );
    this.scale = size > SMALL_PROGRAM ? 'large' : 'small';
    this.objects = [
      { kind: 'external', name: 'memory outside the program', isReadOnly: false },
      { kind: 'external', name: 'a fixed address', isReadOnly: false },
      { kind: 'library', name: 'the command line', isReadOnly: false },
      { kind: 'library', name: "the C library's state", isReadOnly: false },
      { kind: 'code', name: 'a constant', isReadOnly: true },
      ...program.symbols.map(({ kind, name, definition }): AbstractObject => {
        if (kind === 'function') return { kind: 'code', name, isReadOnly: true };
        if (definition?.kind !== 'object') return { kind: 'external', name, isReadOnly: false };
        return { kind: definition.threadLocal ? 'thread-local' : 'static', name, isReadOnly: definition.readOnly };
      }),
    ];
  }

  /** The symbol of `object`, if that is a function with a body. */
  functionIn(object: number): number | undefined {
    const symbol = object - FIRST_SYMBOL;
    return this.program.symbols[symbol]?.definition?.kind === 'function' ? symbol : undefined;
  }

  original(symbol: number): Procedure {
    return ensure(this.originals, symbol, () => this.create(symbol, 0));
  }

  calledFrom(caller: Procedure, symbol: number): Procedure {
    const mayCopy = caller.depth < DEEPEST_WRAPPER && this.copied < COPIED_INSTRUCTIONS[this.scale];
    if (!mayCopy || !this.isWrapper(symbol)) return this.original(symbol);
    this.copied += this.summarised(symbol).summary.steps.length;
    return this.create(symbol, caller.depth + 1);
  }

  private summarised(symbol: number): Pick<Procedure, 'summary' | 'structure'> {
    return ensure(this.summaries, symbol, () => {
      const summary = summarise(this.program, symbol, this.terms);
      return { summary, structure: new Structure(summary, this.terms) };
    });
  }

  private create(symbol: number, depth: number): Procedure {
    const procedure: Procedure = {
      id: this.all.length,
      symbol,
      ...this.summarised(symbol),
      depth,
      variables: [],
      result: new PointerVariable(),
      firstLocal: this.objects.length,
      callees: new Map(),
      routines: new Map(),
    };
    for (const name of procedure.summary.localNames)
      this.objects.push({ kind: 'local', name, isReadOnly: false, birth: { procedure, step: undefined } });
    this.all.push(procedure);
    this.onCreate(procedure);
    return procedure;
  }

  /** Whether the function is small and may return a block that it has just allocated. */
  private isWrapper(symbol: number): boolean {
    const known = this.wrappers.get(symbol);
    if (known !== undefined) return known;
    this.wrappers.set(symbol, false);
    const { steps, inflows, definedAt } = this.summarised(symbol).summary;
    if (steps.length > LARGEST_WRAPPER) return false;
    const sources = new Set(
      steps.flatMap(({ instruction, operands }) =>
        instruction.kind === 'return' && instruction.value?.type.kind === 'pointer'
          ? (operands[0].pointer?.source ?? [])
          : [],
      ),
    );
    for (const source of sources) {
      if (source.kind !== 'leaf' || source.space !== 'value') continue;
      for (const pointer of inflows.get(source.index) ?? []) sources.add(pointer.source);
      const step = definedAt.get(source.index);
      if (step !== undefined && this.mayAllocate(steps[step])) this.wrappers.set(symbol, true);
    }
    return this.wrappers.get(symbol) === true;
  }

  private mayAllocate({ instruction, operands }: SummaryStep): boolean {
    if (instruction.kind !== 'call') return false;
    const callee = operands[0].pointer?.source;
    if (callee?.kind !== 'object') return true;
    const symbol = this.functionIn(callee.object);
    if (symbol !== undefined) return this.isWrapper(symbol);
    const declaration = this.program.symbols[callee.object - FIRST_SYMBOL];
    return declaration !== undefined && allocates(rowOf(declaration) ?? {});
  }
}
