import { ensure } from '../../support/collections.js';
import { MOST_FLAGS } from '../limits.js';
import { FIRST_SYMBOL } from '../local/summary.js';
import { constantOf } from '../local/terms.js';
import { bytesOf } from '../pointers/constraints.js';
import type { PointsTo } from '../pointers/points-to.js';
import type { Procedure } from '../pointers/procedures.js';
import { type Region, spansOverlap } from '../pointers/regions.js';
import type { CallGraph } from './call-graph.js';

/** How a flag was read. */
export type FlagSighting = 'plain' | 'relaxed' | 'acquire';

/** A branch on one variable that starts as zero, one of whose edges shows that something has been stored in it. */
export interface FlagTest {
  readonly flag: Region;
  readonly sighting: FlagSighting;
  /** The index in the branch's `next`. */
  readonly edge: number;
}

/** The variables that may tell one thread that another has finished with some data. */
export class Flags {
  readonly all = new Set<Region>();
  private readonly tests = new Map<Procedure, Map<number, FlagTest>>();

  constructor(
    private readonly pointsTo: PointsTo,
    graph: CallGraph,
  ) {
    const lockers = new Set(graph.callsOf('lock', 'wait').map(({ procedure }) => procedure));
    const found = pointsTo.procedures.flatMap((procedure) =>
      procedure.summary.steps.flatMap((step, index) => {
        const test =
          step.instruction.kind === 'branch' ? this.testAt(procedure, index, lockers.has(procedure)) : undefined;
        return test ? [{ procedure, index, test }] : [];
      }),
    );
    found.sort((a, b) => Number(a.test.sighting === 'plain') - Number(b.test.sighting === 'plain'));
    for (const { procedure, index, test } of found) {
      if (this.all.size < MOST_FLAGS[pointsTo.scale]) this.all.add(test.flag);
      if (this.all.has(test.flag)) ensure(this.tests, procedure, () => new Map()).set(index, test);
    }
  }

  testOf(procedure: Procedure, step: number): FlagTest | undefined {
    return this.tests.get(procedure)?.get(step);
  }

  private testAt(procedure: Procedure, index: number, mayBePlain: boolean): FlagTest | undefined {
    const { pointsTo } = this;
    const { steps, definedAt } = procedure.summary;
    const { term } = steps[index].operands[0];
    const source =
      term.leaves.length === 1 && term.leaves[0].space === 'value' ? definedAt.get(term.leaves[0].index) : undefined;
    const load = source === undefined ? undefined : steps[source];
    if (load?.instruction.kind !== 'load') return undefined;
    const { access } = load.instruction;
    if (access.location || (access.order === 'plain' && !mayBePlain)) return undefined;
    const flag = pointsTo.regions.region(pointsTo.of(procedure, load.operands[0].pointer), bytesOf(access));
    const [piece] = flag.pieces;
    if (flag.pieces.length !== 1 || piece.stride > 0 || flag.hasEscaped || !pointsTo.isSingle(piece.object))
      return undefined;
    const { definition } = pointsTo.program.symbols[piece.object - FIRST_SYMBOL] ?? {};
    const startsSet =
      definition?.kind === 'object'
        ? definition.initial.some(({ offset, bit, value }) =>
            spansOverlap(piece, {
              low: offset,
              high: offset,
              stride: 0,
              residue: offset,
              bytes: bytesOf({ bit, type: value.type }),
            }),
          )
        : pointsTo.objects[piece.object].birth === undefined;
    const whenZero = constantOf(pointsTo.terms.substitute(term, () => pointsTo.terms.zero));
    if (startsSet || whenZero === undefined || pointsTo.of(procedure, load.operands[0].pointer).all.length > 1)
      return undefined;
    const sighting = access.order === 'plain' || access.order === 'relaxed' ? access.order : 'acquire';
    return { flag, sighting, edge: whenZero === 0 ? 0 : 1 };
  }
}
