import type { Step } from '../../graph.js';
import { pointerArgument } from '../library/call.js';
import type { Amendment, Inspection } from './inspection.js';

/**
 * The library writes the bytes of a lock at each call, and a macro that asserts a held lock reads them. The write is
 * left out where no load of the program's can find it. It also stands after each step that takes or frees the lock,
 * so that one of them is outside the critical section, as a waiting thread's write is, and after each store of the
 * model's own, whose layout is not the library's.
 */
export function writeManagedBytes(inspection: Inspection): Amendment[] {
  const { builder } = inspection;
  const calls = builder.libraryCalls.filter(({ row }) => row.manages);
  if (calls.length === 0) return [];
  // The models of semaphores and barriers keep their counts in those bytes.
  const modelled = new Set(calls.flatMap(({ nodes }) => nodes));
  const loads = inspection.touchesOf(inspection.nodesWhere(({ kind }, node) => kind === 'load' && !modelled.has(node)));

  return calls.flatMap(({ call, row, entry, nodes }) => {
    const writes = (row.manages ?? [])
      .map(
        (argument): Step => ({
          kind: 'clobber',
          to: pointerArgument(call, argument, builder),
          bytes: call.pointeeBytes[argument],
          zeroes: false,
          from: undefined,
          provider: { kind: 'library', name: call.name },
        }),
      )
      .filter((write) => loads.meets(inspection.reachOf(write)));
    if (writes.length === 0) return [];
    const handovers = nodes.filter((node) => ['lock', 'unlock', 'store'].includes(builder.nodes[node].step.kind));
    return [...handovers.map((node) => inspection.surround(node, [], writes)), inspection.surround(entry, writes)];
  });
}
