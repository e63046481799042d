import { lookup, update } from '../../domains/int-map.js';
import { ZERO } from '../../domains/ranges.js';
import { anyValue, joinValues, ofNumbers } from '../../domains/value.js';
import type { Step } from '../../program/graph.js';
import { equalsOf } from '../equalities.js';
import { settle } from '../locks/holds.js';
import { joinUnpublished } from '../locks/unpublished.js';
import type { AnalysisContext } from '../solver/context.js';
import { joinOrigins, type Measure, readVariable, type State, setVariable, updated } from '../state.js';
import { cellVariable, tempVariable } from '../variables.js';
import { dereferenced } from './assume.js';
import { converted, evaluate, measure } from './evaluate.js';
import type { Loads } from './loads.js';
import { cellsWritten, type Write } from './locations.js';

type Store = Step & { kind: 'store' | 'clobber' };

export function writesOf(state: State, node: number, step: Store, context: AnalysisContext): Write[] {
  const size = step.kind === 'clobber' && step.size ? evaluate(step.size, state, context) : undefined;
  return cellsWritten(
    node,
    evaluate(step.kind === 'store' ? step.access.address : step.to, state, context),
    size,
    context.model,
  );
}

/** The transfer function of stores and clobbers. Undefined if an update cannot follow the store that it read. */
export function store(
  before: State,
  node: number,
  step: Store,
  writes: readonly Write[],
  context: AnalysisContext,
  loads: Loads,
): State | undefined {
  let state =
    step.kind === 'store'
      ? completeUpdate(dereferenced(before, step.access.address, context), node, step, writes, context, loads)
      : before;
  if (!state || writes.length === 0) return state;

  const written = step.kind === 'store' ? measure(step.value, state, context) : { value: ofNumbers(ZERO) };
  for (const write of writes) {
    const { type } = context.model.memory.cells[write.cell];
    const fitted = step.kind === 'store' ? converted(written, step.value.type, type) : written;
    state = writeCell(state, node, write, write.fits ? fitted : { value: anyValue(type) }, context);
  }
  return state;
}

/** An update's store directly follows the store that its load read, which is to say that it reads that store too. */
function completeUpdate(
  state: State,
  node: number,
  step: Step & { kind: 'store' },
  writes: readonly Write[],
  context: AnalysisContext,
  loads: Loads,
): State | undefined {
  if (!step.completes || context.bound === 1) return state;
  const loaded = equalsOf(state.equalities, tempVariable(step.completes.id));
  const cell = writes.find(
    (write) => write.replaces && loaded.includes(cellVariable(context.model.memory, write.cell)),
  )?.cell;
  const origins = cell === undefined ? undefined : lookup(state.origins, cell);
  if (cell === undefined || origins?.length !== 1 || !loads.isContested(node, cell)) return state;
  const facts = context.extend(state.facts, loads.sources.readOf(node, origins[0], cell));
  return facts && updated(state, { facts });
}

function writeCell(
  state: State,
  node: number,
  { cell, replaces }: Write,
  written: Measure,
  context: AnalysisContext,
): State {
  const { memory } = context.model;
  const { type, shared, exact } = memory.cells[cell];
  const variable = cellVariable(memory, cell);
  const isStrong = replaces && exact;
  const kept = replaces ? written.value : joinValues(readVariable(state, variable, type), written.value);
  const changed = setVariable(state, variable, isStrong ? written : { value: kept }, context.pack);
  if (!shared) return changed;

  const { held, facts, releaseFence } = state;
  const guards = held.some((hold) => hold.isPassive) ? held.filter((hold) => !hold.isPassive) : held;
  const unknown = context.interferences.unknownOf(cell, { store: node, guards, publication: undefined, releaseFence });
  context.emit(node, unknown, { value: written.value, facts: context.order ? facts : [] });

  const previous = isStrong ? [] : lookup(state.origins, cell);
  const tracksOrigins = exact && previous !== undefined && (context.order !== undefined || context.bound > 1);
  const unpublished =
    replaces && state.unpublished.length > 0
      ? state.unpublished.filter((entry) => entry.cell !== cell)
      : state.unpublished;
  return updated(changed, {
    origins: update(state.origins, cell, tracksOrigins ? joinOrigins(previous, [node]) : undefined),
    held: isStrong ? settle(held, [cell]) : held,
    unpublished:
      guards.length === 0 ? unpublished : joinUnpublished(unpublished, [context.unpublished.get(node, cell, guards)]),
  });
}
