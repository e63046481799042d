import type { FunctionBody } from '../../ir/unit.js';
import type { Machine } from '../../machine/machine.js';
import { spellingOf } from '../../machine/spelling.js';
import { Activation, type Thread } from '../../machine/thread.js';
import { isCycle, reachableFrom, stronglyConnected } from '../../support/components.js';
import type { Incident, Waiter } from '../incident.js';

export type Deadlock = Extract<Incident, { readonly kind: 'deadlock' }>;

const CANCELS = /^pthread_cancel$/;
const RANKS = ['lock', 'notice', 'poll', 'join', 'outside'];

function subjectAt({ image }: Machine, thread: Thread, site: number): string {
  const { instruction, position } = image.nodes[site];
  if (instruction.kind === 'call') return spellingOf(image, thread, site, 0).text || image.symbolAt(site).name;
  const tested = (image.symbolAt(site).definition as FunctionBody).nodes.find(
    (node) => 'access' in node.instruction && node.position.line === position.line,
  );
  return tested && 'access' in tested.instruction ? tested.instruction.access.text : image.symbolAt(site).name;
}

function blockedWaiter(machine: Machine, thread: Thread): Waiter | undefined {
  const { id, site } = thread;
  const { wait } = thread.pause;
  return (
    wait && {
      thread: id,
      site,
      kind: wait.kind,
      description: wait.describe(),
      subject: subjectAt(machine, thread, site),
      holders: wait.holders?.() ?? [],
    }
  );
}

function deadlockOf(waiters: readonly Waiter[]): Deadlock {
  const sorted = waiters.toSorted((a, b) => RANKS.indexOf(a.kind) - RANKS.indexOf(b.kind) || a.site - b.site);
  return { kind: 'deadlock', waiters: sorted, mayBeIdle: false };
}

/**
 * Threads that wait for one another's locks or ends in a cycle, and those that wait for them. Whatever the other threads
 * do, none of these goes on.
 */
export function cycleIn(machine: Machine): Deadlock | undefined {
  const mayBeCancelled = machine.image.mentions(CANCELS);
  const waiters = new Map<number, Waiter>();
  for (const thread of machine.threads) {
    const { isReady, deadline, wait } = thread.pause;
    if (thread.status !== 'running' || !wait?.holders || deadline !== undefined || isReady?.()) continue;
    if (!mayBeCancelled || (wait.kind === 'lock' && !thread.data.cancelsAtOnce))
      waiters.set(thread.id, blockedWaiter(machine, thread) as Waiter);
  }
  const awaited = (thread: number): number[] =>
    waiters.get(thread)?.holders.filter((holder) => waiters.has(holder)) ?? [];
  const cycle = stronglyConnected(waiters.keys(), awaited).find((component) => isCycle(component, awaited));
  if (!cycle) return undefined;
  const stuck = [...waiters.values()].filter(({ thread }) => reachableFrom([thread], awaited).has(cycle[0]));
  return deadlockOf(stuck);
}

/**
 * The site of the test that a thread keeps making, unless its loop is meant to go on for ever: it has no way out that
 * leads to a return, or it looks at nothing.
 */
function polledAt(thread: Thread): number | undefined {
  const holder = thread.stack.slice(0, thread.polling.depth).findLast((activation) => activation instanceof Activation);
  if (!holder) return undefined;
  const { body, firstSite } = holder.code;
  const exit = exitOfLoop(body, holder.site - firstSite);
  return exit === undefined ? undefined : firstSite + exit;
}

function exitOfLoop({ nodes }: FunctionBody, node: number): number | undefined {
  const successors = (index: number): readonly number[] => nodes[index].next;
  const [loop] = stronglyConnected([node], successors);
  const returns = (index: number): boolean =>
    !loop.includes(index) &&
    [...reachableFrom([index], successors)].some((later) => nodes[later].instruction.kind === 'return');
  const looks = loop.some((index) => 'access' in nodes[index].instruction || nodes[index].instruction.kind === 'call');
  if (!looks || !loop.some((index) => successors(index).some(returns))) return undefined;
  // Of nested loops, the one that the thread goes round is most likely the innermost.
  const paths = new Map(successors(node).map((next) => [next, [node]]));
  for (const [index, path] of paths) {
    for (const next of successors(index)) if (!paths.has(next)) paths.set(next, [...path, index]);
  }
  return paths
    .get(node)
    ?.toSorted((a, b) => a - b)
    .find((index) => successors(index).length > 1);
}

/** For a run in which every thread that has not ended is blocked, or is one of `pollers` and can only go round. */
export function standstillIn(machine: Machine, pollers: ReadonlySet<Thread>): Deadlock | undefined {
  const { threads, exclusive, image } = machine;
  // A thread that has stopped may yet do anything, and a library's callers may make any further call.
  if (exclusive || image.program.main === undefined || threads.some(({ status }) => status === 'stopped'))
    return undefined;
  const waiters: Waiter[] = [];
  for (const thread of threads.filter(({ status }) => status === 'running')) {
    const site = pollers.has(thread) && !thread.polling.isChancy ? polledAt(thread) : undefined;
    const description = 'in a loop that nothing can end';
    const waiter = pollers.has(thread)
      ? site !== undefined &&
        ({
          thread: thread.id,
          site,
          kind: 'poll',
          description,
          subject: subjectAt(machine, thread, site),
          holders: [],
        } as const)
      : blockedWaiter(machine, thread);
    if (!waiter) return undefined;
    waiters.push(waiter);
  }
  if (waiters.every(({ kind }) => kind === 'outside' || kind === 'join')) return undefined;
  return deadlockOf(waiters);
}
