import type { Action } from '../../libc/action.js';
import type { Extent, LibraryFunction } from '../../libc/row.js';
import { append, ensure } from '../../support/collections.js';
import { OBJECTS, type SummaryStep } from '../local/summary.js';
import { constantOf } from '../local/terms.js';
import type { CallSite, Constraints } from './constraints.js';
import { conversionsOf } from './formats.js';
import { allocates, type External, type Procedure } from './procedures.js';
import type { Size } from './regions.js';
import { type Moved, PointerVariable, whole } from './solver.js';

export function pointeeBytesOf({ instruction }: SummaryStep, argument: number): number | undefined {
  return instruction.kind === 'call' ? instruction.pointeeBytes[argument] : undefined;
}

export function constantArgument({ operands }: SummaryStep, argument: number): number | undefined {
  return operands[argument + 1] && constantOf(operands[argument + 1].term);
}

export function sizeOf(step: SummaryStep, { argument, bytes, sizeFrom, countFrom, isString }: Extent): Size {
  const given = (position: number): number => constantArgument(step, position) ?? Number.NaN;
  const stated = bytes === 'pointee' ? pointeeBytesOf(step, argument) : bytes;
  const size =
    stated ?? (sizeFrom === undefined ? -1 : given(sizeFrom) * (countFrom === undefined ? 1 : given(countFrom)));
  return size >= 0 ? size : isString ? 'string' : 'rest';
}

function somewhereIn(pointer: Moved | undefined, scale = 1): Moved | undefined {
  return pointer && { variable: pointer.variable, path: [...pointer.path, { kind: 'subscript', scale }] };
}

/** The size of one element of what `qsort` is given, if that is a constant. */
function elementBytes(step: SummaryStep, extent: Extent | undefined): number | undefined {
  const size = extent?.sizeFrom === undefined ? undefined : constantArgument(step, extent.sizeFrom);
  return size !== undefined && size > 0 ? size : undefined;
}

/** What the library's functions do with pointers. */
export class LibraryConstraints {
  /** The pointers that have been written to a file, given to a new thread, returned by one, or kept under a key. */
  readonly sent = new PointerVariable();
  readonly handed = new PointerVariable();
  readonly results = new PointerVariable();
  readonly specific = new PointerVariable();
  readonly signalHandlers = new Set<Procedure>();
  readonly exitHandlers = new Set<Procedure>();
  /** What a thread calls as it ends. */
  readonly destructors = new Set<Procedure>();
  /** Blocks that `realloc` renews or that start as a copy, which so are never one object with a known history. */
  readonly copiedBlocks = new Set<number>();
  /** The library has been given memory that it may write at any time. */
  writesLater = false;
  private readonly handlers = new PointerVariable();
  private readonly ownMemory = new Map<string, Moved>();

  constructor(private readonly constraints: Constraints) {}

  constrain(site: CallSite, { name, row }: External): void {
    const { constraints } = this;
    const { solver } = constraints;
    const { step, arguments: values, result } = site;
    for (const write of row.writes ?? []) {
      const [to, size] = [values[write.argument], sizeOf(step, write)];
      if (write.pointers === 'outside') solver.store(to, size, whole(this.sent), true);
      else if (write.pointers === write.argument) {
        const bytes = elementBytes(step, write);
        constraints.copy(somewhereIn(to, bytes), somewhereIn(to, bytes), bytes, true);
      } else if (write.pointers !== undefined && !write.isString)
        constraints.copy(to, values[write.pointers], typeof size === 'number' ? size : undefined, true);
    }
    const sent = row.reads?.find(({ argument }) => argument === row.sends);
    if (row.sends !== undefined) solver.load(values[row.sends], sent ? sizeOf(step, sent) : 'rest', this.sent, true);
    if (row.keeps !== undefined) solver.flow(values[row.keeps], solver.sink);
    this.writesLater ||= row.opaque === 'lends' || (row.keeps !== undefined && values[row.keeps] !== undefined);
    if (row.storesEnd) solver.store(values[1], this.word, somewhereIn(values[0]));
    if (row.format) this.format(site, row);
    if (result) for (const value of this.returned(site, name, row)) solver.flow(value, result);
    if (row.action) this.act(site, row, row.action);
  }

  private get word(): number {
    return this.constraints.program.pointerBits / 8;
  }

  private format(site: CallSite, { format }: LibraryFunction): void {
    if (!format) return;
    const { solver, program, exposed } = this.constraints;
    const conversions = conversionsOf(program, format, site.step);
    if (conversions?.every(({ isAddress }) => !isAddress)) return;
    let values = site.arguments.slice(format.argument + 1);
    if (format.list) {
      const [cursor, listed] = [new PointerVariable(), new PointerVariable()];
      solver.load(values[0], 'rest', cursor);
      solver.load(whole(cursor), 'rest', listed);
      values = [whole(cursor), whole(listed)];
    } else if (conversions) values = values.filter((_, index) => conversions[index]?.isAddress);
    for (const value of values) {
      if (format.style === 'print') solver.flow(value, exposed);
      else for (const from of [exposed, this.sent]) solver.store(value, this.word, whole(from), true);
    }
  }

  private newBlock({ procedure, index }: CallSite): Moved {
    const { objects } = this.constraints.procedures;
    const object = objects.push({ kind: 'heap', name: '', isReadOnly: false, birth: { procedure, step: index } }) - 1;
    return whole(this.constraints.addressOf(object));
  }

  private returned(site: CallSite, name: string, row: LibraryFunction): (Moved | undefined)[] {
    const { constraints } = this;
    const [first, second] = site.arguments;
    if (allocates(row)) {
      // A block that `realloc` moves stays the same object here, so that its members keep their own pointers.
      const blocks = [this.newBlock(site), row.frees === undefined ? undefined : site.arguments[row.frees]];
      if (row.copies !== undefined)
        for (const block of blocks) constraints.solver.watch(block, (object) => this.copiedBlocks.add(object));
      return blocks;
    }
    switch (row.returns) {
      case 'first-argument':
        return [first];
      case 'inside-first-argument':
        return [somewhereIn(first)];
      case 'second-argument-or-null':
        return [second];
      case 'outside-memory':
        return [whole(constraints.solver.source)];
      case 'system-memory':
      case 'system-memory-not-null':
        return [
          ensure(this.ownMemory, name, () => {
            const kind = row.returns === 'system-memory' ? 'library' : 'thread-library';
            const object = row.isThreadUnsafe
              ? OBJECTS.libraryState
              : constraints.procedures.objects.push({ kind, name: `what ${name} returns`, isReadOnly: false }) - 1;
            const address = whole(constraints.addressOf(object));
            constraints.solver.store(address, 'whole', address);
            return address;
          }),
        ];
      default:
        return row.isPure && first ? [{ variable: first.variable, path: [{ kind: 'anywhere' }] }] : [];
    }
  }

  /** Calls `use` on each function with a body that `routine` may be. Any other is left to code outside the program. */
  private callEach(
    site: CallSite,
    routine: Moved | undefined,
    values: readonly (Moved | undefined)[],
    use: (callee: Procedure) => void,
  ): void {
    const { constraints } = this;
    constraints.watchFunctions(routine, (object, symbol) => {
      if (symbol !== undefined) {
        const callee = constraints.procedures.original(symbol);
        constraints.pass(callee, values);
        use(callee);
        // A fixed address is a mark such as `SIG_HOLD`.
      } else if (object !== OBJECTS.fixedAddress) {
        constraints.callExternal(site, object, false);
        for (const value of values) constraints.solver.flow(value, constraints.solver.sink);
        // Only a comparison or a routine of `pthread_once` has finished when the call returns.
        this.writesLater ||= !site.procedure.callees
          .get(site.index)
          ?.some(
            (callee) =>
              callee.kind === 'external' && ['sort', 'search', 'once'].includes(callee.row.action?.kind ?? ''),
          );
      }
    });
  }

  private act(site: CallSite, row: LibraryFunction, action: Action): void {
    const { solver } = this.constraints;
    const { arguments: values, result } = site;
    const run = (callee: Procedure): void => append(site.procedure.routines, site.index, callee);
    const give = (value: Moved | undefined): void => result && solver.flow(value, result);
    switch (action.kind) {
      case 'create':
        solver.flow(values[action.argument], this.handed);
        this.callEach(site, values[action.routine], [values[action.argument]], (callee) => {
          run(callee);
          solver.flow(whole(callee.result), this.results);
        });
        break;
      case 'join':
        if (action.result === 'returned') give(whole(this.results));
        else solver.store(values[action.result], this.word, whole(this.results));
        break;
      case 'exit-thread':
        if (action.result !== undefined) solver.flow(values[action.result], this.results);
        break;
      case 'once':
        this.callEach(site, values[action.routine], [], run);
        break;
      case 'sort':
      case 'search': {
        const element = somewhereIn(values[action.array], elementBytes(site.step, row.reads?.[0]));
        this.callEach(
          site,
          values[action.compare],
          [action.kind === 'sort' ? element : values[action.key], element],
          run,
        );
        give(element);
        break;
      }
      case 'create-key':
        this.callEach(site, values[action.destructor], [whole(this.specific)], (callee) =>
          this.destructors.add(callee),
        );
        break;
      case 'on-unwind':
        this.callEach(site, values[action.handler], [values[action.argument]], (callee) =>
          this.destructors.add(callee),
        );
        break;
      case 'set-specific':
        solver.flow(values[action.value], this.specific);
        break;
      case 'get-specific':
        give(whole(this.specific));
        break;
      case 'at-exit': {
        const later = values[action.handler + 1];
        this.callEach(site, values[action.handler], [later, later], (callee) => this.exitHandlers.add(callee));
        break;
      }
      case 'set-signal-handler': {
        const [handler, anything] = [new PointerVariable(), whole(solver.source)];
        if (action.previous === undefined) solver.flow(values[action.handler], handler);
        else solver.load(values[action.handler], 'rest', handler);
        solver.flow(whole(handler), this.handlers);
        if (action.previous === undefined) give(whole(this.handlers));
        else
          solver.store(
            values[action.previous],
            pointeeBytesOf(site.step, action.previous) ?? 'rest',
            whole(this.handlers),
          );
        this.callEach(site, whole(handler), [undefined, anything, anything], (callee) =>
          this.signalHandlers.add(callee),
        );
        break;
      }
      case 'allocate-into':
        solver.store(values[action.block], this.word, this.newBlock(site));
        break;
      default:
    }
  }
}
