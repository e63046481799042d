import { isJoinable } from '../../../libc/constants.js';
import { coerce } from '../builder.js';
import { pointerArgument } from '../library/call.js';
import type { Amendment, Inspection } from './inspection.js';

/** The threads that a call may detach, or that may be started with attributes that say so. */
function detachedThreads(inspection: Inspection): Set<number> {
  const { builder, pointsTo } = inspection;
  const isSetAnywhere = builder.libraryCalls.some(({ call, row: { action } }) => {
    if (action?.kind !== 'set-detach-state') return false;
    const state = call.arguments[action.state];
    return state?.kind !== 'constant' || !isJoinable(state.value, builder.systemEnumerators);
  });
  const threads = builder.libraryCalls.flatMap(({ call, row: { action }, nodes }) => {
    if (action?.kind === 'detach')
      return inspection.threadsNamedBy(coerce(call.arguments[action.thread], builder.wordType));
    if (!isSetAnywhere || action?.kind !== 'create' || action.attributes === undefined) return [];
    if (pointsTo.targetsOf(pointerArgument(call, action.attributes, builder)).size === 0) return [];
    return nodes.map((node) => builder.nodes[node].step).flatMap((step) => (step.kind === 'spawn' ? step.thread : []));
  });
  return new Set(threads);
}

/** A join of a detached thread fails at once, and programs seldom look at the result. */
export function weakenJoinsOfDetached(inspection: Inspection): Amendment[] {
  const detached = detachedThreads(inspection);
  if (detached.size === 0) return [];
  return inspection.builder.nodes.flatMap(({ step }, node) =>
    step.kind === 'join' && inspection.threadsNamedBy(step.handle).some((thread) => detached.has(thread))
      ? inspection.skipWaiting(node, step)
      : [],
  );
}
