import type { Action } from '../../libc/action.js';
import { append, ensure } from '../../support/collections.js';
import { OBJECTS, type SummaryStep } from '../local/summary.js';
import type { PointsTo } from '../pointers/points-to.js';
import type { External, Procedure } from '../pointers/procedures.js';
import { overlap, type Region } from '../pointers/regions.js';
import type { Accesses } from './accesses.js';

/** One call of a function without a body. */
export interface ExternalCall {
  readonly procedure: Procedure;
  readonly index: number;
  readonly step: SummaryStep;
  readonly callee: External;
}

/** Whether a procedure does something, itself or through those that it calls. */
export type Trait = (procedure: Procedure) => boolean;

const TAKES: readonly Action['kind'][] = ['lock', 'try-lock', 'semaphore-wait', 'atomic-begin'];
const UNLOCKS: readonly Action['kind'][] = ['unlock', 'semaphore-post', 'atomic-end'];
const OTHERS: readonly Action['kind'][] = ['wait', 'once', 'create', 'join', 'detach', 'barrier-wait', 'destroy-lock'];

/** The argument that is the lock of an action, or what counts as one. */
export function lockArgumentOf(action: Action | undefined): number | undefined {
  if (!action) return undefined;
  return 'lock' in action
    ? action.lock
    : 'semaphore' in action
      ? action.semaphore
      : 'flag' in action
        ? action.flag
        : undefined;
}

/** What each procedure may do through its callees. Each answer is one walk backwards from where the thing is done. */
export class CallGraph {
  readonly externalCalls: ExternalCall[] = [];
  readonly callers: { readonly procedure: Procedure; readonly index: number }[][];
  readonly anyLock: Region;
  readonly takes: Trait;
  readonly unlocks: Trait;
  readonly synchronises: Trait;
  readonly joins: Trait;
  readonly joinsInLoop: Trait;
  /** It may let another thread go on, or see what it has done. */
  readonly releases: Trait;
  /** Callers, and also those that start or register a procedure. The last entry is for code outside the program. */
  private readonly causes: number[][];
  private readonly copied: ReadonlySet<number>;
  private readonly calling: number[][];
  private readonly writers = new Map<number, Map<Region, number[]>>();
  private readonly labelled = new Map<string, number[]>();
  private readonly lockers = new Map<Region, number[]>();
  private readonly threadLabels = new Map<string, boolean>();
  private readonly answers = new Map<string, Uint8Array>();

  constructor(
    private readonly pointsTo: PointsTo,
    accesses: Accesses,
  ) {
    const { procedures, constraints } = pointsTo;
    this.copied = new Set(procedures.flatMap(({ depth, symbol }) => (depth > 0 ? [symbol] : [])));
    this.callers = procedures.map(() => []);
    this.calling = procedures.map(() => []);
    this.causes = [...procedures.map(() => []), []];
    for (const callback of constraints.callbacks) this.causes[callback.id].push(procedures.length);
    for (const destructor of constraints.library.destructors) this.causes[destructor.id].push(procedures.length + 1);
    this.causes.push([]);
    const atomics: number[] = [];
    for (const procedure of procedures) {
      for (const [index, callees] of procedure.callees) {
        for (const callee of callees) {
          if (callee.kind === 'external')
            this.addExternal({ procedure, index, step: procedure.summary.steps[index], callee });
          else {
            this.callers[callee.procedure.id].push({ procedure, index });
            for (const edges of [this.calling, this.causes]) edges[callee.procedure.id].push(procedure.id);
          }
        }
      }
      if (procedure.summary.steps.some(({ instruction }) => instruction.kind === 'fence')) atomics.push(procedure.id);
      for (const access of accesses.of(procedure).flat()) {
        if (access.role === 'use') continue;
        if (access.writes && access.order !== 'plain') atomics.push(procedure.id);
        append(this.labelled, `${access.writes} ${access.label}`, procedure.id);
        const region = access.writes
          ? accesses.regionOf(access, pointsTo.of(procedure, access.address.pointer))
          : undefined;
        for (const { object } of region?.pieces ?? [])
          append(
            ensure(this.writers, object, () => new Map()),
            region,
            procedure.id,
          );
      }
    }
    const locks = this.externalCalls.flatMap(
      ({ procedure, step, callee }) =>
        pointsTo.of(procedure, step.operands[(lockArgumentOf(callee.row.action) ?? Number.NaN) + 1]?.pointer).all,
    );
    this.anyLock = pointsTo.regions.region(pointsTo.union(locks), 1);
    this.takes = this.doing(TAKES);
    this.unlocks = this.doing(UNLOCKS);
    this.joins = this.doing(['join', 'detach']);
    this.joinsInLoop = this.leadingTo(
      this.callsOf('join').flatMap(({ procedure, index }) => (procedure.structure.repeats(index) ? [procedure] : [])),
    );
    this.synchronises = this.doing([...TAKES, ...UNLOCKS, ...OTHERS]);
    const outsiders = this.externalCalls.filter(({ callee }) => callee.outside).map(({ procedure }) => procedure.id);
    const isReleasing = this.doing([...UNLOCKS, 'wait', 'once', 'create', 'barrier-wait', 'set-signal-handler']);
    const others = this.reaching([...atomics, ...outsiders], this.calling);
    this.releases = (procedure) => isReleasing(procedure) || others[procedure.id] === 1;
  }

  /** Whether no other procedure calls this one, or starts a thread on it. */
  isEntryOnly(id: number): boolean {
    const { procedures } = this.pointsTo;
    return (
      this.causes[id].every((cause) => cause === id || cause >= procedures.length) &&
      !this.copied.has(procedures[id].symbol)
    );
  }

  callsOf(...kinds: readonly Action['kind'][]): ExternalCall[] {
    return this.externalCalls.filter(({ callee: { row } }) => row.action && kinds.includes(row.action.kind));
  }

  doing(kinds: readonly Action['kind'][]): Trait {
    return this.leadingTo(this.callsOf(...kinds).map(({ procedure }) => procedure));
  }

  leadingTo(procedures: readonly Procedure[]): Trait {
    const reached = this.reaching(
      procedures.map(({ id }) => id),
      this.calling,
    );
    return ({ id }) => reached[id] === 1;
  }

  /** The first byte that an argument of `call` points to. */
  regionOf({ procedure, step }: ExternalCall, argument: number): Region {
    return this.pointsTo.regions.region(this.pointsTo.of(procedure, step.operands[argument + 1]?.pointer), 1);
  }

  /** The threads that it starts count too. `outside` is code outside the program, with what that calls back. */
  mayWrite(procedure: Procedure | 'outside' | 'destructors', region: Region): boolean {
    const reached = ensure(this.answers, `write ${region.id}`, () => {
      const objects = [...region.pieces.map(({ object }) => object), ...(region.hasEscaped ? [OBJECTS.escaped] : [])];
      const candidates = objects.flatMap((object) => [...(this.writers.get(object) ?? [])]);
      return this.reaching(
        candidates.flatMap(([written, writers]) => (overlap(written, region) ? writers : [])),
        this.causes,
      );
    });
    const { length } = this.pointsTo.procedures;
    return reached[procedure === 'outside' ? length : procedure === 'destructors' ? length + 1 : procedure.id] === 1;
  }

  mayUseLock(procedure: Procedure, lock: Region): boolean {
    const reached = ensure(this.answers, `lock ${lock.id}`, () =>
      this.reaching(
        [...this.lockers].flatMap(([used, users]) => (used === lock || overlap(used, lock) ? users : [])),
        this.calling,
      ),
    );
    return reached[procedure.id] === 1;
  }

  namesLabel(procedure: Procedure, label: string, writes: boolean): boolean {
    const key = `${writes} ${label}`;
    return (
      ensure(this.answers, key, () => this.reaching(this.labelled.get(key) ?? [], this.calling))[procedure.id] === 1
    );
  }

  /** Whether a thread that the program starts may write memory of this label. */
  isWrittenByThreads(label: string): boolean {
    return ensure(this.threadLabels, label, () =>
      this.callsOf('create').some(({ procedure, index }) =>
        procedure.routines.get(index)?.some((routine) => this.namesLabel(routine, label, true)),
      ),
    );
  }

  private addExternal(call: ExternalCall): void {
    const { procedure, index, callee } = call;
    const { procedures, regions, constraints } = this.pointsTo;
    const { action } = callee.row;
    this.externalCalls.push(call);
    for (const routine of procedure.routines.get(index) ?? []) {
      this.causes[routine.id].push(procedure.id);
      if (action?.kind !== 'create') this.calling[routine.id].push(procedure.id);
    }
    if (action?.kind === 'create') this.causes[procedures.length + 1].push(procedure.id);
    if (action?.kind === 'set-signal-handler')
      for (const handler of constraints.library.signalHandlers) this.causes[handler.id].push(procedure.id);
    const lock = lockArgumentOf(action);
    if (lock !== undefined) append(this.lockers, this.regionOf(call, lock), procedure.id);
    if (action?.kind === 'atomic-end') append(this.lockers, regions.region(regions.nowhere, 1), procedure.id);
    if (!callee.outside) return;
    this.causes[procedures.length].push(procedure.id);
    append(this.lockers, regions.region(regions.anywhere, 1), procedure.id);
  }

  private reaching(seeds: readonly number[], edges: readonly (readonly number[])[]): Uint8Array {
    const reached = new Uint8Array(edges.length);
    const pending = [...seeds];
    for (let id = pending.pop(); id !== undefined; id = pending.pop()) {
      if (reached[id]) continue;
      reached[id] = 1;
      for (const source of edges[id]) if (!reached[source]) pending.push(source);
    }
    return reached;
  }
}
