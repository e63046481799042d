import { splitAddress, walk } from '../../ir/expression.js';
import type { Program } from '../../ir/program.js';
import { VARIADIC_SLOT_BYTES } from '../../ir/unit.js';
import { isStandardObject } from '../../libc/constants.js';
import { isSystemFunction, rowOf } from '../../libc/functions.js';
import { ANYWHERE, moveByConstant, START } from '../../program/pointers/offsets.js';
import { append, ensure } from '../../support/collections.js';
import { MOST_COPIED_WORDS, MOST_TARGETS } from '../limits.js';
import { FIRST_SYMBOL, OBJECTS, type Pointer, type SummaryStep } from '../local/summary.js';
import type { Atom } from '../local/terms.js';
import { LibraryConstraints } from './library.js';
import { type External, type Procedure, Procedures } from './procedures.js';
import { spanOf } from './regions.js';
import { type Moved, PointerVariable, Solver, whole } from './solver.js';

/** One call in one procedure. */
export interface CallSite {
  readonly procedure: Procedure;
  readonly index: number;
  readonly step: SummaryStep;
  readonly arguments: readonly (Moved | undefined)[];
  readonly result: PointerVariable | undefined;
}

export function bytesOf({ bit, type }: { readonly bit: number; readonly type: { readonly bits: number } }): number {
  return Math.ceil((bit + type.bits) / 8);
}

/** Turns the functions that can run into constraints on pointers, and finds the call graph while they are solved. */
export class Constraints {
  readonly procedures: Procedures;
  readonly solver: Solver;
  readonly library: LibraryConstraints;
  /** The constructors, then `main`. */
  readonly starts: Procedure[] = [];
  /** The functions that code outside the program may call. */
  readonly callbacks = new Set<Procedure>();
  readonly exposed = new PointerVariable();
  /** The name of a function without a body that is not the system's, if one can run, or '' for a library's callers. */
  foreignCode: string | undefined;
  /** A library's callers, the loader or the C library may call into the program without being asked to. */
  startsOutside = false;
  private areFilesOpen = false;
  private readonly addresses = new Map<number, PointerVariable>();
  private readonly mayPointToForeignCode: boolean;

  constructor(readonly program: Program) {
    this.procedures = new Procedures(program, (procedure) => this.solver.later(() => this.constrain(procedure)));
    this.solver = new Solver(
      MOST_TARGETS[this.procedures.scale],
      (object) => this.procedures.objects[object].isReadOnly,
      (object) => this.callBack(object),
    );
    this.library = new LibraryConstraints(this);
    this.mayPointToForeignCode = program.symbols.some(
      (symbol) =>
        !symbol.definition &&
        (symbol.kind === 'object' ? !isStandardObject(symbol.name) : rowOf(symbol)?.features?.includes('foreign-code')),
    );
    const { solver, procedures } = this;
    const commandLine = whole(this.addressOf(OBJECTS.commandLine));
    solver.store(commandLine, 'whole', commandLine);
    for (const [symbol, { definition, exposed, kind, name, linkage }] of program.symbols.entries()) {
      const object = FIRST_SYMBOL + symbol;
      if (definition?.kind === 'object') this.initialise(symbol);
      else if (definition?.runsAtStart) this.starts.push(procedures.original(symbol));
      // The C library assigns to its other variables, such as `optarg`, but not to its streams.
      else if (kind === 'object' && isStandardObject(name) && name.includes('std'))
        solver.store(whole(this.addressOf(object)), 'whole', whole(solver.source));
      else if (kind === 'object') solver.escape(object);
      if (!definition && name.endsWith('environ')) solver.escape(OBJECTS.commandLine);
      if (definition?.kind === 'function' && definition.runsAtExit)
        this.library.exitHandlers.add(procedures.original(symbol));
      if (exposed || (definition && linkage !== 'internal' && rowOf({ name, system: true })?.isInterposed)) {
        solver.escape(object);
        this.startsOutside = true;
      }
    }
    this.startsOutside ||= program.main === undefined;
    if (program.main === undefined) this.admitForeignCode('');
    else this.starts.push(procedures.original(program.main));
    for (const start of this.starts) this.pass(start, [undefined, commandLine, commandLine]);
    solver.solve();
  }

  addressOf(object: number): PointerVariable {
    return ensure(this.addresses, object, () => {
      const definition = this.program.symbols[object - FIRST_SYMBOL]?.definition;
      const isConstant =
        definition?.kind === 'object' &&
        definition.readOnly &&
        definition.initial.every(({ value }) => value.kind === 'constant' && value.type.kind !== 'pointer');
      const [variable, target] = [new PointerVariable(), isConstant ? OBJECTS.constants : object];
      this.solver.add(variable, target, target < FIRST_SYMBOL ? ANYWHERE : START);
      return variable;
    });
  }

  variableOf(procedure: Procedure, source: Atom): PointerVariable {
    if (source.kind === 'object') return this.addressOf(source.object);
    if (source.kind !== 'leaf') throw new Error('a pointer comes from an object or a leaf');
    return source.space === 'local'
      ? this.addressOf(procedure.firstLocal + source.index)
      : this.value(procedure, source.index);
  }

  pass(callee: Procedure, values: readonly (Moved | undefined)[]): void {
    const { parameters, variadicArea } = callee.summary;
    for (const [index, value] of values.entries()) {
      if (index < parameters.length) this.solver.flow(value, this.value(callee, index));
      else if (variadicArea !== undefined) {
        const slot = moveByConstant(START, (index - parameters.length) * VARIADIC_SLOT_BYTES);
        this.solver.flow(
          value,
          this.solver.writer(callee.firstLocal + variadicArea, spanOf(slot, VARIADIC_SLOT_BYTES, false)),
        );
      }
    }
  }

  /** Word by word if the size is small, so that the members of a struct keep their own pointers. */
  copy(to: Moved | undefined, from: Moved | undefined, bytes: number | undefined, mayOverrun: boolean): void {
    if (!to || !from) return;
    const word = this.program.pointerBits / 8;
    const step = bytes !== undefined && bytes <= word * MOST_COPIED_WORDS ? word : (bytes ?? Infinity);
    for (let offset = 0; offset < (bytes ?? 1); offset += step) {
      const at = ({ variable, path }: Moved): Moved => ({
        variable,
        path: [...path, { kind: 'constant', bytes: offset }],
      });
      const [carried, size] = [
        new PointerVariable(),
        bytes === undefined ? ('rest' as const) : Math.min(step, bytes - offset),
      ];
      this.solver.load(at(from), size, carried, mayOverrun);
      this.solver.store(at(to), size, whole(carried), mayOverrun);
    }
  }

  /** `site` calls what has no body, or hands that to the library to call, in which case its row does not apply. */
  callExternal(site: CallSite, object: number, isDirect: boolean): void {
    const declared = this.program.symbols[object - FIRST_SYMBOL];
    const row = (isDirect && declared && rowOf(declared)) || undefined;
    const isForeign = declared
      ? !isSystemFunction(declared)
      : object === OBJECTS.fixedAddress || this.mayPointToForeignCode;
    const outside = isForeign || row?.opaque === 'foreign' ? 'foreign' : !row || row.opaque ? 'system' : undefined;
    const name = declared?.name ?? 'a function pointer';
    const callee: External = {
      kind: 'external',
      object: isDirect ? object : OBJECTS.escaped,
      name,
      row: row ?? {},
      outside,
    };
    append(site.procedure.callees, site.index, callee);
    this.library.constrain(site, callee);
    if (!outside) return;
    for (const argument of site.arguments) {
      this.solver.flow(argument, this.solver.sink);
      this.solver.watch(argument, (target) => target !== OBJECTS.constants && this.openFiles());
    }
    if (site.result) this.solver.flow(whole(this.solver.source), site.result);
    if (row?.features?.includes('foreign-code')) this.openFiles();
    if (outside === 'foreign') this.admitForeignCode(name);
  }

  /** Calls `visit` once on each function that `pointer` may lead to. A pointer to data leads nowhere. */
  watchFunctions(pointer: Moved | undefined, visit: (object: number, symbol: number | undefined) => void): void {
    const seen = new Set<number>();
    this.solver.watch(pointer, (object) => {
      const { kind } = this.procedures.objects[object];
      if (seen.has(object) || object === OBJECTS.constants || (kind !== 'code' && kind !== 'external')) return;
      seen.add(object);
      this.solver.later(() => visit(object, this.procedures.functionIn(object)));
    });
  }

  private value(procedure: Procedure, index: number): PointerVariable {
    procedure.variables[index] ??= new PointerVariable();
    return procedure.variables[index];
  }

  /** Unknown code that has been given memory may use the program's files, with the pointers in them, and fixed addresses. */
  private openFiles(): void {
    if (this.areFilesOpen) return;
    this.areFilesOpen = true;
    this.solver.escape(OBJECTS.fixedAddress);
    this.solver.flow(whole(this.library.sent), this.solver.sink);
    this.solver.flow(whole(this.solver.source), this.library.sent);
  }

  private admitForeignCode(name: string): void {
    if (this.foreignCode !== undefined) return;
    this.foreignCode = name;
    this.openFiles();
    for (const [symbol, { linkage, definition }] of this.program.symbols.entries())
      if (linkage !== 'internal' && definition && symbol !== this.program.main)
        this.solver.escape(FIRST_SYMBOL + symbol);
    for (const registry of [this.library.specific, this.library.results]) {
      this.solver.flow(whole(registry), this.solver.sink);
      this.solver.flow(whole(this.solver.source), registry);
    }
  }

  private callBack(object: number): void {
    const symbol = this.procedures.functionIn(object);
    if (symbol === undefined) {
      const declared = this.program.symbols[object - FIRST_SYMBOL];
      if (declared?.kind === 'function' && !isSystemFunction(declared)) this.admitForeignCode(declared.name);
      return;
    }
    const callback = this.procedures.original(symbol);
    const { parameters, variadicArea } = callback.summary;
    const anything = whole(this.solver.source);
    this.callbacks.add(callback);
    this.pass(
      callback,
      parameters.map(() => anything),
    );
    if (variadicArea !== undefined)
      this.solver.store(whole(this.addressOf(callback.firstLocal + variadicArea)), 'whole', anything);
    this.solver.flow(whole(callback.result), this.solver.sink);
  }

  private initialise(symbol: number): void {
    const { definition, unit } = this.program.symbols[symbol];
    for (const { offset, bit, value } of definition?.kind === 'object' ? definition.initial : []) {
      if (value.kind === 'constant' && (value.type.kind !== 'pointer' || value.value === 0n)) continue;
      const span = spanOf(moveByConstant(START, offset), bytesOf({ bit, type: value.type }), false);
      const cell = this.solver.writer(FIRST_SYMBOL + symbol, span);
      if (value.kind === 'constant') this.solver.flow(whole(this.addressOf(OBJECTS.fixedAddress)), cell);
      const { start, bytes } = splitAddress(value);
      walk(value, (part) => {
        if (part.kind !== 'address') return;
        const variable = this.addressOf(FIRST_SYMBOL + this.program.resolution[unit][part.index]);
        this.solver.flow(
          { variable, path: [part === start ? { kind: 'constant', bytes: Number(bytes) } : { kind: 'anywhere' }] },
          cell,
        );
      });
    }
  }

  private constrain(procedure: Procedure): void {
    const { solver } = this;
    const { steps, inflows, exposed, forged } = procedure.summary;
    const moved = (pointer: Pointer | undefined): Moved | undefined =>
      pointer && { variable: this.variableOf(procedure, pointer.source), path: pointer.path };
    for (const [value, pointers] of inflows)
      for (const pointer of pointers) solver.flow(moved(pointer), this.value(procedure, value));
    for (const pointer of exposed) solver.flow(moved(pointer), this.exposed);
    for (const value of forged)
      for (const variable of [this.exposed, this.library.sent, this.addressOf(OBJECTS.fixedAddress)])
        solver.flow({ variable, path: [{ kind: 'anywhere' }] }, this.value(procedure, value));

    for (const [index, step] of steps.entries()) {
      const { instruction } = step;
      if (instruction.kind === 'assign' || instruction.kind === 'branch' || step.isLanding) continue;
      const [first, ...rest] = step.operands.map(({ pointer }) => moved(pointer));
      const result = step.result && this.value(procedure, step.result.index);
      if ('access' in instruction) {
        const bytes = bytesOf(instruction.access);
        if (result) solver.load(first, bytes, result);
        solver.store(first, bytes, rest.at(-1));
        if (result && instruction.kind === 'update' && instruction.operator !== 'exchange')
          solver.store(first, bytes, { variable: result, path: [{ kind: 'anywhere' }] });
      } else if (instruction.kind === 'copy') this.copy(first, rest[0], instruction.bytes, false);
      else if (instruction.kind === 'return') solver.flow(first, procedure.result);
      else if (instruction.kind === 'call') this.call({ procedure, index, step, arguments: rest, result }, first);
    }
  }

  private call(site: CallSite, callee: Moved | undefined): void {
    this.watchFunctions(callee, (object, symbol) => {
      if (symbol === undefined) {
        this.callExternal(site, object, true);
        return;
      }
      const procedure = this.procedures.calledFrom(site.procedure, symbol);
      append(site.procedure.callees, site.index, { kind: 'procedure', object, procedure });
      this.pass(procedure, site.arguments);
      if (site.result) this.solver.flow(whole(procedure.result), site.result);
    });
  }
}
