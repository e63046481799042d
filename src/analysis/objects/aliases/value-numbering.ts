import type { IntMap } from '../../../domains/int-map.js';
import { intersect, lookup, update } from '../../../domains/int-map.js';
import type { Expression } from '../../../ir/expression.js';
import type { Access } from '../../../ir/instruction.js';
import { sameType } from '../../../ir/scalar.js';
import type { Step } from '../../../program/graph.js';
import { targetOf } from '../../../program/graph.js';
import { collect, ensure, intersection } from '../../../support/collections.js';
import type { Loop } from '../../../support/loops.js';
import { MAX_AVAILABLE_LOADS } from '../../limits.js';
import type { Edge } from '../../solver/procedure-graphs.js';
import type { ReachedGraph } from '../reached-graph.js';
import type { StableMemory } from './stability.js';
import type { SymbolicValue } from './symbolic-values.js';
import { SymbolicValues } from './symbolic-values.js';

/** A value that memory is known to hold, until a node that `endsAt` it. */
interface Available {
  readonly address: SymbolicValue;
  readonly access: Access;
  readonly value: SymbolicValue;
  endsAt(node: number): boolean;
}

interface Numbers {
  readonly temps: IntMap<SymbolicValue>;
  readonly memory: readonly Available[];
}

const NO_NUMBERS: Numbers = { temps: undefined, memory: [] };

/**
 * Tells which addresses are surely equal, in one pass over each procedure. A loop's head forgets all that the loop may
 * change, so what is known at a node never mentions a value number that has been computed again since.
 */
export class ValueNumbering {
  readonly values = new SymbolicValues();
  private readonly after = new Map<number, Numbers>();
  private readonly ages = new Map<number, number>();
  private readonly addresses = new Map<number, SymbolicValue>();
  private readonly operands = new Map<number, readonly SymbolicValue[]>();
  private readonly parameters = new Map<number, readonly SymbolicValue[]>();
  private readonly phis = new Map<number, ReadonlyMap<number, SymbolicValue>>();

  constructor(
    private readonly graph: ReachedGraph,
    private readonly stability: StableMemory,
  ) {
    for (const node of graph.nodes) {
      this.ages.set(node, this.values.count);
      this.after.set(node, this.visit(node, this.arriving(node)));
    }
  }

  /** The address that `node` accesses, locks, unlocks or allocates. */
  addressAt(node: number): SymbolicValue | undefined {
    return this.addresses.get(node);
  }

  /** The arguments of a call, or the pointer that a branch compares with null. */
  operandsAt(node: number): readonly SymbolicValue[] {
    return this.operands.get(node) ?? [];
  }

  /** The values that a procedure's parameters have on entry. */
  parametersOf(procedure: number): readonly SymbolicValue[] {
    return this.parameters.get(procedure) ?? [];
  }

  /** Whether what is known of `value` still holds on arrival at `node`. It does not once a loop may compute it again. */
  isValidAt({ base }: SymbolicValue, node: number): boolean {
    return base.age < (this.ages.get(node) ?? 0);
  }

  /** Pairs of a value as control leaves `from`, and the new name that it has on arrival at `to`. */
  renamingsBetween(from: number, to: number): (readonly [SymbolicValue, SymbolicValue])[] {
    return collect([...(this.phis.get(to) ?? [])], ([temp, phi]) => {
      const value = lookup(this.after.get(from)?.temps, temp);
      return value && ([value, phi] as const);
    });
  }

  private arriving(node: number): Numbers {
    const { graph } = this;
    const loop = graph.loops.get(node);
    const edgesInto = (to: number): readonly Edge[] => graph.invariants.edgesInto(to);
    const hasSideEntry = (member: number): boolean =>
      member !== node && edgesInto(member).some(({ from }) => !loop?.members.has(from));
    if (graph.isEntry(node) || (loop && [...loop.members].some(hasSideEntry))) return this.entering(node);

    const [first = NO_NUMBERS, ...others] = collect(edgesInto(node), ({ from }) => this.after.get(from));
    if (others.length === 0 && !loop) return first;
    const phis = new Map<number, SymbolicValue>();
    const merged = others.reduce((a, b) => this.merge(a, b, phis), first);
    const numbers = loop ? this.aroundLoop(merged, loop, phis) : merged;
    this.phis.set(node, phis);
    return numbers;
  }

  private entering(node: number): Numbers {
    const { nodes, procedures } = this.graph.model.graph;
    const { entry, parameters } = procedures[nodes[node].procedure];
    if (node !== entry) return NO_NUMBERS;
    const values = parameters.map(() => this.values.unknown());
    this.parameters.set(nodes[node].procedure, values);
    let temps: IntMap<SymbolicValue>;
    for (const [index, { id }] of parameters.entries()) temps = update(temps, id, values[index]);
    return { temps, memory: [] };
  }

  /** Temporaries that are equal on each path stay equal. */
  private merge(a: Numbers, b: Numbers, phis: Map<number, SymbolicValue>): Numbers {
    const made = new Map<string, SymbolicValue>();
    const temps = intersect(a.temps, b.temps, (first, second, temp) => {
      const key = `${first.base.id} ${second.base.id} ${first.offset - second.offset}`;
      const phi = this.values.moved(
        ensure(made, key, () => this.values.unknown()),
        first.offset,
      );
      phis.set(temp, phi);
      return phi;
    });
    return { temps, memory: intersection(a.memory, b.memory) };
  }

  private aroundLoop(numbers: Numbers, { members }: Loop, phis: Map<number, SymbolicValue>): Numbers {
    let { temps, memory } = numbers;
    for (const member of members) {
      const target = targetOf(this.graph.stepAt(member));
      if (target) {
        const phi = target.type.kind === 'pointer' && lookup(temps, target.id) ? this.values.unknown() : undefined;
        temps = update(temps, target.id, phi);
        if (phi) phis.set(target.id, phi);
        else phis.delete(target.id);
      }
      // A jump may come back to a `catch` in the loop after any write at all.
      memory = this.graph.isEntry(member) ? [] : this.surviving(memory, member);
      if (this.graph.isEntry(member)) temps = undefined;
    }
    return { temps, memory };
  }

  private surviving(memory: readonly Available[], node: number): readonly Available[] {
    return memory.some(({ endsAt }) => endsAt(node)) ? memory.filter(({ endsAt }) => !endsAt(node)) : memory;
  }

  private visit(node: number, arriving: Numbers): Numbers {
    const { values } = this;
    const step = this.graph.stepAt(node);
    let { temps } = arriving;
    let memory = this.surviving(arriving.memory, node);
    const symbolic = (expression: Expression): SymbolicValue =>
      values.of(expression, (temp) => {
        const value = lookup(temps, temp) ?? values.unknown();
        temps = update(temps, temp, value);
        return value;
      });
    const remember = (address: SymbolicValue, access: Access, value: SymbolicValue): SymbolicValue => {
      const endsAt = this.stability.lifetimeAfter(node);
      if (endsAt) memory = [...memory, { address, access, value, endsAt }].slice(-MAX_AVAILABLE_LOADS);
      return value;
    };

    const pointer = addressIn(step);
    const address = pointer
      ? symbolic(pointer)
      : step.kind === 'allocate'
        ? values.unknown({ node, address: undefined })
        : undefined;
    if (address) this.addresses.set(node, address);
    let result: SymbolicValue | undefined;
    if (step.kind === 'assign') result = symbolic(step.value);
    else if (step.kind === 'allocate') result = address;
    else if (step.kind === 'call') this.operands.set(node, step.arguments.map(symbolic));
    else if (step.kind === 'branch') {
      const test = nullTestIn(step.condition);
      if (test) this.operands.set(node, [symbolic(test.pointer)]);
    } else if (step.kind === 'store' && address) remember(address, step.access, symbolic(step.value));
    else if (step.kind === 'load' && address) {
      const { type, bit } = step.access;
      const known = memory.find(
        ({ access, ...held }) => held.address === address && access.bit === bit && sameType(access.type, type),
      );
      result = known?.value ?? remember(address, step.access, values.unknown({ node, address }));
    }
    const target = targetOf(step);
    return { temps: target ? update(temps, target.id, result) : temps, memory };
  }
}

function addressIn(step: Step): Expression | undefined {
  if ('access' in step) return step.access.address;
  return step.kind === 'clobber' ? step.to : 'address' in step ? step.address : undefined;
}

/** The pointer that `condition` compares with null, and the edge of its branch on which it is null. */
export function nullTestIn(condition: Expression): { pointer: Expression; edge: number } | undefined {
  if (condition.type.kind === 'pointer') return { pointer: condition, edge: 1 };
  if (condition.kind !== 'comparison' || (condition.operator !== '==' && condition.operator !== '!=')) return undefined;
  const { left, right, operator } = condition;
  const [pointer, other] = left.kind === 'constant' ? [right, left] : [left, right];
  if (pointer.type.kind !== 'pointer' || other.kind !== 'constant' || other.value !== 0n) return undefined;
  return { pointer, edge: operator === '==' ? 0 : 1 };
}
