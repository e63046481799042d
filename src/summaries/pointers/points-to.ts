import type { Program } from '../../ir/program.js';
import { ANYWHERE, joinOffsets, type Offsets } from '../../program/pointers/offsets.js';
import { append, ensure } from '../../support/collections.js';
import { reachableFrom } from '../../support/components.js';
import { FIRST_SYMBOL, type Pointer } from '../local/summary.js';
import type { Atom, Terms } from '../local/terms.js';
import { Constraints } from './constraints.js';
import type { AbstractObject, Procedure } from './procedures.js';
import { type Region, Regions, spanOf, type Target, type Targets } from './regions.js';
import type { PointerVariable } from './solver.js';

const EVERY_BYTE = spanOf(ANYWHERE, 'whole', true);

/** Where the pointers of a program may point, whoever calls the function that holds them. */
export class PointsTo {
  readonly constraints: Constraints;
  readonly terms: Terms;
  readonly regions: Regions;
  readonly procedures: readonly Procedure[];
  readonly objects: readonly AbstractObject[];
  readonly scale: 'small' | 'large';
  /** The objects that more than one thread may come to know. */
  readonly shared: ReadonlySet<number>;
  private readonly solved = new Map<PointerVariable, Targets>();
  private readonly contents = new Map<Region, Targets>();
  private readonly sites = new Map<Procedure, { readonly caller: Procedure; readonly step: number }[]>();
  private readonly once = new Map<Procedure, boolean>();

  constructor(readonly program: Program) {
    this.constraints = new Constraints(program);
    const { procedures, solver, library, exposed, callbacks } = this.constraints;
    this.terms = procedures.terms;
    this.procedures = procedures.all;
    this.objects = procedures.objects;
    this.scale = procedures.scale;
    this.regions = new Regions(solver.escaped);
    const published = [library.handed, library.results, library.sent, exposed].flatMap(({ targets }) => targets);
    this.shared = this.reachedFrom([
      ...solver.escaped,
      ...published.map(({ object }) => object),
      ...[...this.objects.keys()].filter(
        (object) => !['local', 'heap', 'thread-library'].includes(this.objects[object].kind),
      ),
    ]);

    for (const caller of this.procedures) {
      for (const [step, callees] of caller.callees) {
        for (const callee of callees)
          if (callee.kind === 'procedure') append(this.sites, callee.procedure, { caller, step });
        const startsThread = callees.every(
          (callee) => callee.kind === 'external' && callee.row.action?.kind === 'create',
        );
        for (const routine of caller.routines.get(step) ?? []) {
          append(this.sites, routine, { caller, step });
          if (!startsThread) this.once.set(routine, false);
        }
      }
    }
    for (const group of [callbacks, library.signalHandlers, library.exitHandlers, library.destructors])
      for (const procedure of group) this.once.set(procedure, false);
  }

  ofSource(procedure: Procedure, source: Atom): Targets {
    const variable = this.constraints.variableOf(procedure, source);
    if (variable.entries.size === 0) return this.regions.nowhere;
    return ensure(this.solved, variable, () => this.regions.targets(variable.targets));
  }

  of(procedure: Procedure, pointer: Pointer | undefined): Targets {
    return pointer ? this.regions.moved(this.ofSource(procedure, pointer.source), pointer) : this.regions.nowhere;
  }

  /** The pointers that `region` may hold. */
  contentOf(region: Region): Targets {
    return ensure(this.contents, region, () =>
      this.union(region.pieces.flatMap((piece) => this.constraints.solver.contentOf(piece.object, piece))),
    );
  }

  union(targets: readonly Target[]): Targets {
    const joined = new Map<number, Offsets>();
    for (const { object, offsets } of targets)
      joined.set(object, joinOffsets(joined.get(object) ?? offsets, offsets, 0));
    return this.regions.targets([...joined].map(([object, offsets]) => ({ object, offsets })));
  }

  /** `objects`, and all that pointers lead to from them. */
  reachedFrom(objects: Iterable<number>): Set<number> {
    return reachableFrom(objects, (from) =>
      this.constraints.solver.contentOf(from, EVERY_BYTE).map(({ object }) => object),
    );
  }

  /** Whether the procedure is entered at most once in an execution. */
  runsOnce(procedure: Procedure): boolean {
    const chain: Procedure[] = [];
    let [current, answer] = [procedure, this.once.get(procedure)];
    while (answer === undefined) {
      chain.push(current);
      this.once.set(current, false);
      const sites = this.sites.get(current) ?? [];
      if (this.constraints.starts.includes(current)) answer = sites.length === 0;
      else if (sites.length !== 1 || sites[0].caller.structure.repeats(sites[0].step)) answer = false;
      else {
        current = sites[0].caller;
        answer = this.once.get(current);
      }
    }
    for (const member of chain) this.once.set(member, answer);
    return answer;
  }

  /** Whether `object` stands for at most one object of an execution. */
  isSingle(object: number): boolean {
    const { kind, birth } = this.objects[object];
    if (!birth) return kind === 'static' || (kind === 'external' && object >= FIRST_SYMBOL);
    if (this.constraints.library.copiedBlocks.has(object) || !this.runsOnce(birth.procedure)) return false;
    return birth.step === undefined || !birth.procedure.structure.repeats(birth.step);
  }
}
