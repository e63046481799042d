import type { Step } from '../../graph.js';
import type { Exit, Expansion } from '../library/call.js';
import { finishThread } from '../library/threads.js';

/** Between two of these a thread's memory, as it and others see it, does not change. */
const EFFECTS: ReadonlySet<Step['kind']> = new Set(['store', 'clobber', 'lock', 'unlock', 'spawn', 'call', 'catch']);

/**
 * Adds the ways out that no statement shows: a thread may be cancelled anywhere, and a signal handler or callback
 * that jumps or ends its thread does so in whichever thread it interrupted.
 */
export function addInterruptions(expansion: Expansion, escaped: ReadonlySet<number>): void {
  const { builder, traits } = expansion;
  const { nodes, threads, procedures } = builder;
  const handlersLeaveBy = (exit: Exit): boolean =>
    nodes.some(({ step, thread }) => {
      return step.kind === 'throw' && threads[thread].interrupts && step.relay === expansion.relay(thread, exit);
    });
  const mayJump = traits.jumps && handlersLeaveBy('jump');
  const mayFinish = traits.cancels || (traits.exitsThreads && handlersLeaveBy('finish'));
  const isCancellable = (thread: number): boolean =>
    mayFinish || (traits.hasOutsideCode && escaped.has(threads[thread].handle));
  if (!mayJump && !threads.some((_, thread) => isCancellable(thread))) return;

  const entries = new Set(threads.map((thread) => procedures[thread.procedure].entry));
  const isSetJump = (next: readonly number[]): boolean => next.some((node) => nodes[node].step.kind === 'catch');
  for (const [id, node] of [...nodes.entries()]) {
    if (!EFFECTS.has(node.step.kind) && !entries.has(id) && !isSetJump(node.next)) continue;
    const ways: number[] = [];
    if (isCancellable(node.thread)) ways.push(finishThread(node, expansion));
    if (mayJump) ways.push(builder.node(node, { kind: 'throw', relay: expansion.relay(node.thread, 'jump') }));
    if (ways.length > 0)
      node.next = node.step.kind === 'skip' ? [...node.next, ...ways] : [builder.choice(node, ...node.next, ...ways)];
  }
}
