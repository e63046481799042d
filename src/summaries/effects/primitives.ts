import type { LockType } from '../../libc/action.js';
import { ENUMERATOR_FEATURES, isMutexKind } from '../../libc/constants.js';
import type { Feature } from '../../libc/row.js';
import { ensure } from '../../support/collections.js';
import { FIRST_SYMBOL } from '../local/summary.js';
import { atomOf } from '../local/terms.js';
import { constantArgument } from '../pointers/library.js';
import type { PointsTo } from '../pointers/points-to.js';
import { overlap, type Piece, type Region } from '../pointers/regions.js';
import type { CallGraph, ExternalCall, Trait } from './call-graph.js';

export type MutexKind = 'default' | 'recursive' | 'checking';

const ANY_KIND: readonly MutexKind[] = ['default', 'recursive', 'checking'];

/** How the program sets up its mutexes, semaphores, barriers and threads, wherever it does so. */
export class Primitives {
  /** Some mutex that the program sets up may let its holder take it again. */
  readonly mayNest: boolean;
  /** Some mutex may return an error to its holder. */
  readonly mayFail: boolean;
  /** Any call to lock a mutex may return an error, with or without the mutex. */
  readonly isUnreliable: boolean;
  readonly detachesItself: Trait;
  private readonly enumerators: ReadonlyMap<string, bigint>;
  private readonly features: ReadonlySet<Feature>;
  private readonly initialisations: readonly { readonly region: Region; readonly kinds: readonly MutexKind[] }[];
  private readonly settingCalls = new Map<Feature, ExternalCall[]>();
  private readonly kinds = new Map<Region, ReadonlySet<MutexKind>>();
  private readonly counts = new Map<Region, number | undefined>();

  constructor(
    private readonly pointsTo: PointsTo,
    private readonly graph: CallGraph,
  ) {
    this.enumerators = new Map(pointsTo.program.units.flatMap((unit) => [...unit.systemEnumerators]));
    this.features = new Set([
      ...[...this.enumerators.keys()].flatMap((name) => ENUMERATOR_FEATURES.get(name) ?? []),
      ...graph.externalCalls.flatMap(({ callee }) => callee.row.features ?? []),
    ]);
    this.initialisations = graph.callsOf('init-lock').flatMap((call) => {
      const { action } = call.callee.row;
      if (action?.kind !== 'init-lock' || action.type !== 'mutex') return [];
      return { region: graph.regionOf(call, action.lock), kinds: this.kindsGivenBy(call, action.attributes) };
    });
    const kinds = this.initialisations.flatMap((initialisation) => initialisation.kinds);
    this.mayNest = kinds.includes('recursive') || this.mentions('recursive-mutexes');
    this.isUnreliable = this.mentions('unreliable-mutexes');
    this.mayFail = kinds.includes('checking') || this.mentions('checking-mutexes');
    this.detachesItself = graph.leadingTo(
      graph
        .callsOf('detach')
        .filter((call) => this.isOwnHandle(call))
        .map(({ procedure }) => procedure),
    );
  }

  /** Whether code that is not the system's can reach the memory, and so write it or make it a mutex of any kind. */
  isForeign(region: Region): boolean {
    return region.hasEscaped && this.pointsTo.constraints.foreignCode !== undefined;
  }

  mentions(feature: Feature): boolean {
    return this.features.has(feature);
  }

  /** Whether the first argument of the call is plainly the result of `pthread_self`. */
  isOwnHandle({ procedure, step }: Pick<ExternalCall, 'procedure' | 'step'>): boolean {
    const handle = step.operands[1] && atomOf(step.operands[1].term);
    const source =
      handle?.kind === 'leaf' && handle.space === 'value' ? procedure.summary.definedAt.get(handle.index) : undefined;
    const callees = source === undefined ? undefined : procedure.callees.get(source);
    return callees?.every((callee) => callee.kind === 'external' && callee.row.action?.kind === 'self') === true;
  }

  /** The kinds that a lock may be of. A static one that `isInitialised` no longer has that of its initialiser. */
  kindsOf(lock: Region, type: LockType, isInitialised: boolean): ReadonlySet<MutexKind> {
    if (type !== 'mutex') return new Set([type === 'recursive' ? 'recursive' : 'default']);
    if (lock.isUnknown || this.isForeign(lock)) return new Set(ANY_KIND);
    return new Set(
      lock.pieces.flatMap((piece) => {
        const given = this.initialisations.filter(({ region }) => overlap(region, { ...lock, pieces: [piece] }));
        const isStatic = this.pointsTo.objects[piece.object].birth === undefined;
        const initial = isStatic ? (isInitialised ? [] : this.initialKinds(piece)) : given.length > 0 ? [] : ANY_KIND;
        return [...initial, ...given.flatMap(({ kinds }) => kinds)];
      }),
    );
  }

  mayBe(kind: 'recursive' | 'checking', mutex: Region): boolean {
    if (!(kind === 'recursive' ? this.mayNest : this.mayFail)) return false;
    const kinds = ensure(this.kinds, mutex, () => this.kindsOf(mutex, 'mutex', false));
    return kinds.size === 0 || kinds.has(kind);
  }

  /** Whether the program gives no sign of meaning the mutex to be of another kind than the default. */
  seemsDefault(mutex: Region): boolean {
    const isVaried =
      this.mentions('unusual-mutexes') || this.mentions('recursive-mutexes') || this.mentions('checking-mutexes');
    return !isVaried || [...this.kindsOf(mutex, 'mutex', false)].every((kind) => kind === 'default');
  }

  /** The count that every initialisation gives to a semaphore or a barrier, if they agree. */
  countOf(object: Region): number | undefined {
    if (!this.counts.has(object)) {
      const counts = new Set(
        this.graph.callsOf('init').flatMap((call) => {
          const { action } = call.callee.row;
          const counts =
            action?.kind === 'init' &&
            action.count !== undefined &&
            overlap(this.graph.regionOf(call, action.object), object);
          return counts ? [constantArgument(call.step, action.count as number)] : [];
        }),
      );
      this.counts.set(object, counts.size === 1 && !object.hasEscaped ? [...counts][0] : undefined);
    }
    return this.counts.get(object);
  }

  /** Whether a thread that starts with these attributes may be detached. */
  mayDetach(attributes: Region): boolean {
    const joinable = this.enumerators.get('PTHREAD_CREATE_JOINABLE');
    return (
      attributes.pieces.length > 0 &&
      (attributes.hasEscaped ||
        this.settings('failing-joins').some(
          (call) => joinable === undefined || constantArgument(call.step, 1) !== Number(joinable),
        ))
    );
  }

  /** The calls that set the attribute which brings `feature`. */
  private settings(feature: Feature): ExternalCall[] {
    return ensure(this.settingCalls, feature, () =>
      this.graph.externalCalls.filter(
        ({ callee: { row } }) => row.manages && row.action?.kind !== 'init-lock' && row.features?.includes(feature),
      ),
    );
  }

  private kindNumbered(value: number | undefined): readonly MutexKind[] {
    const names = [...this.enumerators].filter(([name, number]) => isMutexKind(name) && Number(number) === value);
    const features = names.map(([name]) => ENUMERATOR_FEATURES.get(name));
    if (features.includes('recursive-mutexes')) return ['recursive'];
    if (features.includes('checking-mutexes')) return ['checking'];
    return names.length > 0 || value === 0 ? ['default'] : ANY_KIND;
  }

  private kindsGivenBy(call: ExternalCall, position: number | undefined): readonly MutexKind[] {
    const attributes = position === undefined ? undefined : call.step.operands[position + 1];
    const { instruction } = call.step;
    if (position === undefined || !attributes || instruction.kind !== 'call') return ['default'];
    const number = constantArgument(call.step, position);
    if (number !== undefined || instruction.arguments[position].type.kind !== 'pointer')
      return this.kindNumbered(number);
    const region = this.graph.regionOf(call, position);
    if (region.hasEscaped) return ANY_KIND;
    const touches = (other: ExternalCall): boolean => overlap(this.graph.regionOf(other, 0), region);
    const setters = this.settings('unusual-mutexes').filter(touches);
    const resets = this.graph.externalCalls.filter(
      (other) => other.callee.name.endsWith('attr_init') && touches(other),
    );
    const precedes = (first: ExternalCall, second: ExternalCall): boolean =>
      first.procedure === second.procedure && first.procedure.structure.dominates(first.index, second.index);
    const isSet = setters.some(
      (setter) =>
        setter.step.operands[1].term === attributes.term &&
        precedes(setter, call) &&
        resets.every((reset) => precedes(reset, setter)),
    );
    return [
      ...(isSet ? [] : (['default'] as const)),
      ...setters.flatMap(({ step }) => this.kindNumbered(constantArgument(step, 1))),
    ];
  }

  /** An initialiser such as `PTHREAD_RECURSIVE_MUTEX_INITIALIZER_NP` stores the kind and otherwise zeros. */
  private initialKinds({ object, low, stride }: Piece): readonly MutexKind[] {
    const definition = this.pointsTo.program.symbols[object - FIRST_SYMBOL]?.definition;
    if (definition?.kind !== 'object') return ANY_KIND;
    const end = low + (this.mutexBytes ?? Infinity);
    const values = definition.initial.filter(({ offset }) => stride > 0 || (offset >= low && offset < end));
    if (values.length === 0) return ['default'];
    const [{ value }] = values;
    const isAlone = values.length === 1 && stride === 0 && end < Infinity;
    return isAlone && value.kind === 'constant' ? this.kindNumbered(Number(value.value)) : ANY_KIND;
  }

  private get mutexBytes(): number | undefined {
    const call = this.graph
      .callsOf('lock')
      .find(({ callee: { row } }) => row.action?.kind === 'lock' && row.action.type === 'mutex');
    return call?.step.instruction.kind === 'call' ? call.step.instruction.pointeeBytes[0] : undefined;
  }
}
