import { append, ensure } from '../../support/collections.js';
import { reachableFrom } from '../../support/components.js';
import { UnionFind } from '../../support/union-find.js';
import { successorsOf } from '../local/control.js';
import type { Pointer, SummaryStep } from '../local/summary.js';
import type { Atom } from '../local/terms.js';
import { conversionsOf } from '../pointers/formats.js';
import type { PointsTo } from '../pointers/points-to.js';
import { allocates, type Callee, type External, type Procedure } from '../pointers/procedures.js';

/**
 * What a thread knows of the object behind a pointer. It is `fresh` if no other thread can know it yet, `own` if this
 * thread made it, and `given` if it was fresh when it became this thread's argument.
 */
export type Origin = 'fresh' | 'own' | 'given' | undefined;

/** The values of one function that may carry one another's pointers. */
interface Family {
  readonly parameters: number[];
  /** The calls that its other pointers come from. */
  readonly calls: number[];
  size: number;
  hasLocal: boolean;
  /** One of its pointers is loaded, or made up, or seen as a number. */
  isOpen: boolean;
  /** The steps that use one of its pointers other than as an address, with the position of that operand. */
  readonly uses: { readonly step: number; readonly operand: number }[];
}

const SAME_OBJECT: ReadonlySet<unknown> = new Set(['first-argument', 'inside-first-argument']);

/**
 * Escape analysis. A pointer leaks when it is stored, or given to a thread or to a function that leaks it. Until then
 * all of its copies are in one family, so no other thread can have it. Each procedure's summary says which parameters
 * it leaks and whether its result is fresh.
 */
export class Privacy {
  private readonly families = new Map<Procedure, (source: Atom) => Family | undefined>();
  private readonly leaked = new Map<Procedure, Set<number>>();
  private readonly returnsShared = new Set<Procedure>();
  private readonly afterLeak = new Map<Family, ReadonlySet<number>>();

  constructor(private readonly pointsTo: PointsTo) {
    const callers = new Map<Procedure, Procedure[]>();
    for (const caller of pointsTo.procedures)
      for (const callees of caller.callees.values())
        for (const callee of callees) if (callee.kind === 'procedure') append(callers, callee.procedure, caller);
    const pending = new Set(pointsTo.procedures.toReversed());
    for (const procedure of pending) {
      pending.delete(procedure);
      if (this.summarise(procedure)) for (const caller of callers.get(procedure) ?? []) pending.add(caller);
    }
  }

  /** While `step` runs, if the parameters had `origins` on entry. `operand` is a call's own use of the pointer. */
  originOf(
    procedure: Procedure,
    step: number,
    pointer: Pointer | undefined,
    origins: readonly Origin[],
    operand?: number,
  ): Origin {
    if (pointer?.source.kind === 'object')
      return this.pointsTo.objects[pointer.source.object].kind === 'thread-local' ? 'own' : undefined;
    const family = pointer && this.familyOf(procedure, pointer.source);
    if (!family || !this.isBornHere(procedure, family)) return undefined;
    const inherited = family.parameters.map((index) => origins[index]);
    if (inherited.includes(undefined)) return undefined;
    if (inherited.includes('given'))
      return !family.hasLocal && family.calls.length === 0 && inherited.every((origin) => origin === 'given')
        ? 'given'
        : undefined;
    if (inherited.includes('own')) return 'own';
    const isCall = procedure.summary.steps[step].instruction.kind === 'call';
    const leaksMeanwhile =
      isCall &&
      family.uses.some(
        (use) => use.step === step && use.operand !== operand && this.leaksAt(procedure, step, use.operand),
      );
    return leaksMeanwhile || ensure(this.afterLeak, family, () => this.stepsAfterLeak(procedure, family)).has(step)
      ? 'own'
      : 'fresh';
  }

  /** Returns whether the summary has changed. */
  private summarise(procedure: Procedure): boolean {
    const { parameters, steps } = procedure.summary;
    const leaked = ensure(this.leaked, procedure, () => new Set<number>());
    const before = leaked.size + this.returnsShared.size;
    for (const parameter of parameters) {
      const family = this.familyOf(procedure, parameter);
      if (family?.isOpen || family?.uses.some(({ step, operand }) => this.leaksAt(procedure, step, operand)))
        leaked.add(parameter.index);
    }
    for (const [index, { instruction, operands }] of steps.entries()) {
      const pointer = instruction.kind === 'return' ? operands[0]?.pointer : undefined;
      if (!pointer || this.returnsShared.has(procedure)) continue;
      const family = this.familyOf(procedure, pointer.source);
      const isBorn = family && family.parameters.length === 0 && this.isBornHere(procedure, family);
      if (!isBorn || this.stepsAfterLeak(procedure, family).has(index)) this.returnsShared.add(procedure);
    }
    return leaked.size + this.returnsShared.size > before;
  }

  private isBornHere(procedure: Procedure, family: Family): boolean {
    const isNew = (callee: Callee): boolean =>
      callee.kind === 'procedure'
        ? !this.returnsShared.has(callee.procedure)
        : allocates(callee.row) && !callee.outside;
    return !family.isOpen && family.calls.every((step) => (procedure.callees.get(step) ?? []).every(isNew));
  }

  /** Whether the step may keep the pointer in one of its operands, or pass it on. */
  leaksAt(procedure: Procedure, index: number, operand: number): boolean {
    const step = procedure.summary.steps[index];
    if (step.instruction.kind !== 'call') return true;
    const argument = operand - 1;
    return (procedure.callees.get(index) ?? []).some((callee) =>
      callee.kind === 'procedure'
        ? argument >= callee.procedure.summary.parameters.length || this.leaked.get(callee.procedure)?.has(argument)
        : this.keeps(callee, step, argument) ||
          (argument === 0 && SAME_OBJECT.has(callee.row.returns) && !this.returnsArgument(procedure, index)),
    );
  }

  /** Whether the library may keep the pointer that it is given as `argument`, or pass it on. */
  private keeps({ row, outside }: External, call: SummaryStep, argument: number): boolean {
    const { action, format } = row;
    if (outside || row.keeps === argument || (row.storesEnd && argument === 0) || row.isPure) return true;
    if (row.returns === 'second-argument-or-null' && argument === 1) return true;
    if (action?.kind === 'create') return argument === action.argument;
    if (format?.style === 'print' && argument > format.argument)
      return conversionsOf(this.pointsTo.program, format, call)?.[argument - format.argument - 1]?.isAddress ?? true;
    return ['exit-thread', 'set-specific', 'at-exit', 'on-unwind', 'sort', 'search'].includes(action?.kind ?? '');
  }

  private stepsAfterLeak(procedure: Procedure, family: Family): ReadonlySet<number> {
    const { steps } = procedure.summary;
    const leaks = family.uses.filter(({ step, operand }) => this.leaksAt(procedure, step, operand));
    // A lone value that is allocated again no longer has the pointer that leaked.
    const renewal =
      family.size === 1 && family.parameters.length === 0 && !family.hasLocal ? family.calls[0] : undefined;
    return reachableFrom(
      leaks.flatMap(({ step }) => successorsOf(steps[step])),
      (step) => (step === renewal ? successorsOf(steps[step]).slice(1) : successorsOf(steps[step])),
    );
  }

  private returnsArgument(procedure: Procedure, step: number): boolean {
    return (
      procedure.callees
        .get(step)
        ?.every((callee) => callee.kind === 'external' && SAME_OBJECT.has(callee.row.returns)) === true
    );
  }

  private familyOf(procedure: Procedure, source: Atom): Family | undefined {
    return ensure(this.families, procedure, () => this.findFamilies(procedure))(source);
  }

  private findFamilies(procedure: Procedure): (source: Atom) => Family | undefined {
    const { steps, inflows, parameters, valueCount, localNames, exposed, forged } = procedure.summary;
    const memberOf = (source: Atom): number =>
      source.kind !== 'leaf' ? -1 : source.index + (source.space === 'local' ? valueCount : 0);
    const sets = new UnionFind();
    const open = [...forged, ...exposed.map(({ source }) => memberOf(source))];
    const flow = (member: number, { source }: Pointer): void => {
      if (source.kind === 'leaf') sets.unite(member, memberOf(source));
      else open.push(member);
    };
    for (const [value, pointers] of inflows) for (const pointer of pointers) flow(value, pointer);
    const passesOn = ({ result, operands }: SummaryStep, index: number): Pointer | undefined =>
      result && this.returnsArgument(procedure, index) ? operands[1]?.pointer : undefined;
    for (const [index, step] of steps.entries()) {
      const pointer = passesOn(step, index);
      if (pointer && step.result) flow(step.result.index, pointer);
    }

    const families = new Map<number, Family>();
    const family = (member: number): Family =>
      ensure(families, sets.find(member), () => ({
        parameters: [],
        calls: [],
        size: 0,
        hasLocal: false,
        isOpen: false,
        uses: [],
      }));
    for (const value of inflows.keys()) family(value).size++;
    for (const { index } of parameters) family(index).parameters.push(index);
    for (const index of localNames.keys()) family(valueCount + index).hasLocal = true;
    for (const member of open) family(member).isOpen = true;
    for (const [index, step] of steps.entries()) {
      const { instruction, operands, result } = step;
      if (result) family(result.index).size++;
      if (result && instruction.kind !== 'call') family(result.index).isOpen = true;
      else if (result && !passesOn(step, index)) family(result.index).calls.push(index);
      const first =
        instruction.kind === 'return'
          ? 0
          : instruction.kind === 'call' || 'access' in instruction
            ? 1
            : operands.length;
      for (let operand = first; operand < operands.length; operand++) {
        const source = operands[operand].pointer?.source;
        if (source?.kind === 'leaf') family(memberOf(source)).uses.push({ step: index, operand });
      }
    }
    return (source) => (source.kind === 'leaf' ? families.get(sets.find(memberOf(source))) : undefined);
  }
}
