import { INITIAL } from '../../concurrency/order/facts.js';
import type { Contradiction } from '../../concurrency/order/feasibility.js';
import type { Assertion, Position } from '../../ir/unit.js';
import { REGISTRY } from '../../program/graph.js';
import type { Dependence } from '../../slice/dependence.js';
import { positionsOf, type Slice, sliceOf } from '../../slice/slice.js';
import type { Explanation, Remark } from '../../verdicts/reason.js';
import type { ThreadModularFixpoint } from '../solver/fixpoint.js';
import { isVisible } from '../solver/interferences.js';
import { describeThread, distinctRemarks, readingRemark, readingsOf, sourceRemark } from './readings.js';

const CONFLICTS: Readonly<Record<Contradiction, string>> = {
  'program order': 'it comes after the load',
  overwrite: 'it is overwritten before the load',
  coherence: 'another store comes between it and the load',
  exclusion: 'the order of the critical sections rules it out',
};

function whyNot({ context, transfer }: ThreadModularFixpoint, load: number, store: number, cell: number): string {
  const states = context.arrivals[load] ?? [];
  const exposures = context.interferences.on(cell).all.filter((interference) => interference.store === store);
  const { sources } = transfer.loads;
  const read = sources.readOf(load, store, cell);
  const conflicts = states.flatMap((state) => {
    const pasts = exposures.flatMap((exposure) =>
      exposure.stored.items.map((stored) => sources.pastOf(state, load, exposure, stored, cell)),
    );
    return [state.facts, ...pasts].flatMap((past) => context.feasibility?.conflictOf(past, read) ?? []);
  });
  const conflict = sources.standingConflict(load, store, cell) ?? conflicts[0];
  if (conflict) return CONFLICTS[conflict];
  const isHidden =
    exposures.length > 0 && !exposures.some((exposure) => states.some(({ held }) => isVisible(exposure, cell, held)));
  return isHidden ? 'a lock hides it' : CONFLICTS.overwrite;
}

function explainLoad(fixpoint: ThreadModularFixpoint, load: number, position: Position): Explanation['loads'] {
  const { context } = fixpoint;
  const { graph, memory } = context.model;
  const { step, thread } = graph.nodes[load];
  const cells = memory.footprintOf(load).cells.filter((cell) => memory.cells[cell].shared);
  if (step.kind !== 'load' || cells.length === 0 || !context.arrivals[load]) return [];
  const mayRead: Remark[] = [];
  const ruledOut: Remark[] = [];
  for (const cell of cells) {
    const readings = readingsOf(fixpoint, load, cell);
    for (const [store, value] of readings) mayRead.push(...readingRemark(fixpoint, load, cell, store, value));
    if (!context.order || context.bound === 1 || !memory.cells[cell].exact) continue;
    for (const store of new Set([
      INITIAL,
      ...context.interferences.on(cell).all.map((interference) => interference.store),
    ])) {
      if (!readings.has(store))
        ruledOut.push(
          ...sourceRemark(fixpoint, store, cell, (source) => `${source}: ${whyNot(fixpoint, load, store, cell)}`),
        );
    }
  }
  const message = `${step.access.text} in ${describeThread(thread, graph)}`;
  return [{ load: { position, message }, mayRead: distinctRemarks(mayRead), ruledOut: distinctRemarks(ruledOut) }];
}

function assumptionsOf({ context }: ThreadModularFixpoint, slice: Slice): string[] {
  const { graph } = context.model;
  const assumptions = new Set(['The program has no undefined behaviour other than data races.']);
  for (const node of slice) {
    const { step } = graph.nodes[node];
    if (step.kind === 'input' && step.from !== undefined && step.from > REGISTRY.freed)
      assumptions.add('Only the library makes and writes a struct whose members its callers cannot see.');
    if ('access' in step) {
      const isWeak = step.access.order !== 'plain' && step.access.order !== 'seq_cst';
      assumptions.add(
        isWeak
          ? 'Weaker memory orders give what C11 promises.'
          : 'Plain and seq_cst accesses are sequentially consistent.',
      );
    } else if (step.kind === 'fail' && step.aborts) assumptions.add('A failed assertion ends the program.');
    else if ('provider' in step && step.provider?.kind === 'function') {
      assumptions.add('A function without a body touches only what is exported or has been handed to such a function.');
    } else if ('provider' in step && step.provider?.kind === 'library')
      assumptions.add('The C library does what the standards say.');
  }
  return [...assumptions];
}

export function explanationOf(
  fixpoint: ThreadModularFixpoint,
  dependence: Dependence,
  assertion: Assertion,
): Explanation {
  const slice = sliceOf(dependence, [assertion]);
  const loads = [...slice]
    .sort((a, b) => a - b)
    .flatMap((node) => {
      const { source } = dependence.model.graph.nodes[node];
      return source ? explainLoad(fixpoint, node, source.position) : [];
    });
  const distinct = new Map(loads.map((load) => [JSON.stringify(load), load]));
  return {
    slice: positionsOf(dependence, slice),
    loads: [...distinct.values()],
    assumptions: assumptionsOf(fixpoint, slice),
  };
}
