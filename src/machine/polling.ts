import { COSTS, LIMITS } from './limits.js';
import type { Machine } from './machine.js';
import type { Thread } from './thread.js';
import { mix } from './value.js';

/**
 * Finds that a thread is *idle*: it has come back to exactly the same state while nothing changed that it can see.
 * Until something does, it can only go round that cycle again.
 */
export class Polling {
  /** How often it has gone round. */
  rounds = 0;
  /** The fewest activations that it has had since it was found idle. The last of those holds the loop. */
  depth = 0;
  /** The cycle has a step whose outcome depends on the schedule, such as a `trylock`. */
  isChancy = false;
  private changes = -1;
  private anchor: number | undefined;
  private readonly sites = new Set<number>();
  private readonly states = new Map<number, readonly number[]>();

  isIdle(machine: Machine): boolean {
    return this.rounds > 0 && this.changes === machine.changes;
  }

  /** To be called at each pause. */
  observe(machine: Machine, thread: Thread): void {
    if (this.changes !== machine.changes) {
      this.changes = machine.changes;
      if (this.sites.size > 0) this.reset();
      return;
    }
    if (!this.sites.has(thread.site)) {
      this.sites.add(thread.site);
      return;
    }
    const state = this.states.size < LIMITS.polledStates ? stateOf(machine, thread) : undefined;
    if (!state) return;
    const hash = state.reduce(mix, 0);
    const earlier = this.states.get(hash);
    if (earlier?.length !== state.length || earlier.some((word, index) => word !== state[index])) {
      this.states.set(hash, state);
      return;
    }
    if (this.anchor === undefined) this.depth = thread.stack.length;
    this.anchor ??= hash;
    if (this.anchor === hash) this.rounds++;
  }

  private reset(): void {
    this.rounds = 0;
    this.isChancy = false;
    this.anchor = undefined;
    this.sites.clear();
    this.states.clear();
  }
}

/** All that is the thread's own. Its locals are here because a write to one that is not shared is no change. */
export function stateOf(machine: Machine, thread: Thread): number[] | undefined {
  const words = thread.locals.reduce((sum, { size }) => sum + (size >> 1), thread.stack.length);
  if (words > LIMITS.polledWords) return undefined;
  machine.fuel -= COSTS.libraryCall + words;
  const { dataView, undefinedView } = machine.memory;
  const state = [thread.site, thread.data.held.length];
  for (const activation of thread.stack) {
    state.push(activation.site);
    if (!('pc' in activation)) continue;
    const { code, base, pc } = activation;
    for (const register of code.liveRegisters(pc)) state.push(thread.registers[base + register]);
  }
  for (const { start, end } of thread.locals) {
    for (let at = start; at < end; at += 4) state.push(dataView.getInt32(at), undefinedView.getInt32(at));
  }
  return state;
}
