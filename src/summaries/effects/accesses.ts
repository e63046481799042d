import type { MemoryOrder } from '../../ir/instruction.js';
import type { Action } from '../../libc/action.js';
import { ensure } from '../../support/collections.js';
import { extended, pointerTo } from '../local/summarise.js';
import { OBJECTS, type Operand, type SummaryStep } from '../local/summary.js';
import { bytesOf } from '../pointers/constraints.js';
import { conversionsOf, storesCount, textOf } from '../pointers/formats.js';
import { pointeeBytesOf, sizeOf } from '../pointers/library.js';
import type { PointsTo } from '../pointers/points-to.js';
import type { External, Procedure } from '../pointers/procedures.js';
import type { Region, Size, Targets } from '../pointers/regions.js';

/** One read or write of memory, by an instruction or by the library function that it calls. */
export interface MemoryAccess {
  readonly address: Operand;
  readonly size: Size;
  readonly writes: boolean;
  readonly order: MemoryOrder;
  /**
   * `lifetime` is a `free`, or the destruction of a lock. `use` is what the library does with a lock's own bytes.
   * `declaration` makes a local indeterminate, which is no access that can race.
   */
  readonly role: 'data' | 'lifetime' | 'use' | 'outside' | 'declaration';
  /** The memory as the source spells it. */
  readonly text: string;
  /** The member or variable that is named. It only steers where the analysis looks closely, and no proof rests on it. */
  readonly label: string;
  /** The library function that makes it. */
  readonly by?: External;
  /** How many pointers lie between `address` and the memory, as behind a `va_list`. */
  readonly indirections?: number;
}

const NONE: readonly MemoryAccess[] = [];

export function labelOf(text: string): string {
  const named = text.replace(/\[[^[\]]*\]/g, '');
  return /[\w$]+(?=\W*$)/.exec(named)?.[0] ?? named;
}

export function argumentText({ instruction }: SummaryStep, argument: number): string {
  return (instruction.kind === 'call' && instruction.pointeeTexts[argument]) || '';
}

/** The argument through which an action stores its own result. */
function storedBy(action: Action | undefined): number | undefined {
  switch (action?.kind) {
    case 'create':
      return action.handle === 'returned' ? undefined : action.handle;
    case 'join':
      return action.result === 'returned' ? undefined : action.result;
    case 'create-key':
      return action.key;
    case 'set-signal-handler':
      return action.previous;
    case 'allocate-into':
      return action.block;
    default:
      return undefined;
  }
}

/** The accesses of each step of each procedure. */
export class Accesses {
  private readonly known = new Map<Procedure, (readonly MemoryAccess[])[]>();
  private literalsStoreCounts: boolean | undefined;

  constructor(private readonly pointsTo: PointsTo) {}

  of(procedure: Procedure): readonly (readonly MemoryAccess[])[] {
    return ensure(this.known, procedure, () =>
      procedure.summary.steps.map((step, index) => {
        if (step.instruction.kind !== 'call') return this.ofInstruction(step);
        const externals = procedure.callees.get(index)?.filter((callee) => callee.kind === 'external') ?? [];
        return externals.length === 0 ? NONE : externals.flatMap((callee) => this.ofCall(procedure, step, callee));
      }),
    );
  }

  /** `targets` are those of the access's address. */
  regionOf(access: MemoryAccess, targets: Targets): Region {
    const { regions } = this.pointsTo;
    let reached = targets;
    for (let left = access.indirections ?? 0; left > 0; left--)
      reached = this.pointsTo.contentOf(regions.region(reached, 'rest'));
    return regions.region(reached, access.size, access.by !== undefined);
  }

  private ofInstruction({ instruction, operands }: SummaryStep): readonly MemoryAccess[] {
    const plain = (address: Operand, size: number, writes: boolean, text: string): MemoryAccess => {
      return { address, size, writes, order: 'plain', role: 'data', text, label: labelOf(text) };
    };
    if (instruction.kind === 'fill')
      return [
        {
          ...plain(operands[0], instruction.bytes, true, ''),
          role: instruction.with === 'zero' ? 'data' : 'declaration',
        },
      ];
    if (instruction.kind === 'copy')
      return [
        plain(operands[0], instruction.bytes, true, instruction.toText),
        plain(operands[1], instruction.bytes, false, instruction.fromText),
      ];
    if (!('access' in instruction)) return NONE;
    const { location, order, text } = instruction.access;
    const [{ term, pointer }] = operands;
    const address = location?.offset
      ? {
          term: this.pointsTo.terms.shift(term, location.offset),
          pointer: pointer && extended(pointer, { kind: 'constant', bytes: location.offset }),
        }
      : operands[0];
    return [
      { ...plain(address, location?.bytes ?? bytesOf(instruction.access), instruction.kind !== 'load', text), order },
    ];
  }

  private ofCall(procedure: Procedure, step: SummaryStep, by: External): MemoryAccess[] {
    const { terms, program } = this.pointsTo;
    const { row, name, outside } = by;
    const accesses: MemoryAccess[] = [];
    const add = (argument: number | undefined, size: Size, writes: boolean, more: Partial<MemoryAccess> = {}): void => {
      const address = argument === undefined ? undefined : step.operands[argument + 1];
      if (argument === undefined || !address?.pointer || size === 0) return;
      const text = argumentText(step, argument);
      accesses.push({ address, size, writes, order: 'plain', role: 'data', text, label: labelOf(text), by, ...more });
    };
    const addHidden = (object: number, role: MemoryAccess['role'], text: string): void => {
      const address = { term: terms.of(terms.object(object)), pointer: pointerTo(terms.object(object)) };
      accesses.push({ address, size: 'whole', writes: true, order: 'plain', role, text, label: '', by });
    };

    const stored = storedBy(row.action);
    if (stored !== undefined) add(stored, pointeeBytesOf(step, stored) ?? program.pointerBits / 8, true);
    for (const extent of row.reads ?? []) add(extent.argument, sizeOf(step, extent), false);
    for (const extent of row.writes ?? []) add(extent.argument, sizeOf(step, extent), true);
    if (row.action?.kind === 'search') add(row.action.array, 'rest', false);
    add(row.frees, 'whole', true, { role: 'lifetime' });
    add(row.storesEnd && 1, program.pointerBits / 8, true);
    for (const argument of row.manages ?? []) {
      const kind = row.action?.kind ?? 'init';
      const isPlain = ['init', 'init-lock', 'set-jump', 'save-context', 'set-detach-state'].includes(kind);
      const use: Partial<MemoryAccess> = kind.startsWith('destroy')
        ? { role: 'lifetime' }
        : { role: 'use', order: 'seq_cst' };
      add(argument, pointeeBytesOf(step, argument) ?? 1, true, isPlain ? {} : use);
    }
    if (row.format) {
      const { argument, style, list } = row.format;
      const conversions = conversionsOf(program, row.format, step);
      const writes =
        style === 'scan' ||
        (conversions?.some((one) => one.writes) ?? this.mayStoreCount(procedure, step.operands[argument + 1]));
      if (list)
        for (const indirections of [1, 2])
          add(argument + 1, 'string', writes, { indirections, text: `what ${name} is given` });
      for (let index = argument + 1; !list && index + 1 < step.operands.length; index++) {
        const conversion = conversions ? conversions[index - argument - 1] : { size: 'string' as const, writes };
        if (conversion) add(index, conversion.size, conversion.writes);
      }
    }
    if (row.isThreadUnsafe) addHidden(OBJECTS.libraryState, 'data', `the state of ${name}`);
    if (outside) addHidden(OBJECTS.escaped, 'outside', `the memory that ${name} can reach`);
    return accesses;
  }

  private mayStoreCount(procedure: Procedure, format: Operand | undefined): boolean {
    this.literalsStoreCounts ??= this.pointsTo.program.symbols.some((symbol) => storesCount(textOf(symbol) ?? ''));
    const { all } = this.pointsTo.of(procedure, format?.pointer);
    return this.literalsStoreCounts || all.some(({ object }) => object !== OBJECTS.constants);
  }
}
