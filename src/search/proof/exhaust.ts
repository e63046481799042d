import type { Program } from '../../ir/program.js';
import type { Assertion } from '../../ir/unit.js';
import { Machine } from '../../machine/machine.js';
import { isWhole } from '../../machine/memory/bit-fields.js';
import { MachineSnapshot } from '../../machine/snapshot.js';
import type { StrictGuard } from '../../machine/strict/guard.js';
import { bootInAnyWorld } from '../../machine/system/lifecycle.js';
import { RaceDetector } from '../detectors/races.js';
import { assertionAt } from '../evidence/assertions.js';
import { BUDGETS, LIMITS } from '../limits.js';
import { PartialOrderSearch } from '../schedulers/partial-order.js';
import { pendingEvents } from '../schedulers/scheduler.js';
import { Trial } from './trial.js';

/** The C library and compiled code call a program's own versions of these. */
const INTERPOSED = /^(malloc|calloc|realloc|free|memalign|aligned_alloc|posix_memalign|mem(cpy|move|set|cmp))$/;

/** What all the executions of a program have in common. */
export interface Exhaustion {
  /** The targets that none breaks. */
  readonly holding: readonly Assertion[];
  /** The assertions that some may evaluate. */
  readonly reached: ReadonlySet<Assertion>;
  readonly schedules: number;
}

/**
 * Tries every schedule and every choice of a strict machine, unless something is left out or there are too many.
 *
 * Threads are preempted only at synchronisation, atomics and the accesses that race. If some execution had a race at
 * another access, its first such race would show in one of these runs, and then the search starts again with that one.
 */
export function exhaust(program: Program, targets: readonly Assertion[]): Exhaustion | undefined {
  if (!isSelfContained(program)) return undefined;
  const machine = new Machine(program, true);
  const { image, preempting } = machine;
  const guard = machine.guard as StrictGuard;
  const races = new RaceDetector(preempting, Number.POSITIVE_INFINITY);
  const loaded = new MachineSnapshot(machine);
  const holding = new Set(targets);
  const limit = BUDGETS.proof.steps;
  const isOneStep = (site: number): boolean => {
    const { instruction } = image.nodes[site];
    return 'access' in instruction && isWhole(instruction.access);
  };
  let [search, schedules, start] = [new PartialOrderSearch(false), 0, 0];
  while (search.next() > 0) {
    loaded.restore(machine);
    const trial = new Trial(machine, guard, races, search);
    bootInAnyWorld(machine);
    if (!trial.run(limit)) return undefined;
    for (const site of trial.failures) holding.delete(assertionAt(image, site));
    const racing = [...trial.racing].filter((site) => preempting[site] === 0);
    if (holding.size === 0 || !racing.every(isOneStep)) return undefined;
    if (racing.length > 0) {
      for (const site of racing) preempting[site] = 1;
      machine.calls.allowPreemption(racing);
      [search, schedules, start] = [new PartialOrderSearch(false), 0, machine.steps];
      continue;
    }
    machine.spend(search.learn(pendingEvents(machine)));
    const needed = (search.backlog * (machine.steps - start)) / ++schedules;
    if (!search.isExact || machine.steps + LIMITS.backlogGrowth * needed > limit) return undefined;
  }
  const reached = new Set([...guard.checks].map((site) => assertionAt(image, site)));
  return { holding: [...holding], reached, schedules };
}

/** Its code runs only from `main` and constructors: not from the loader, the C library, or a destructor. */
function isSelfContained({ main, pointerBits, symbols }: Program): boolean {
  let nodes = 0;
  for (const { name, linkage, exposed, definition } of symbols) {
    if (exposed) return false;
    if (definition?.kind !== 'function') continue;
    if (definition.runsAtExit || (linkage !== 'internal' && INTERPOSED.test(name))) return false;
    nodes += definition.nodes.length;
  }
  // Only a wide pointer has a tag, by which an address is told from a number.
  return main !== undefined && pointerBits === 64 && nodes <= LIMITS.exhaustedNodes;
}
