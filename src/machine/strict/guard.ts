import { rowOf } from '../../libc/functions.js';
import { append } from '../../support/collections.js';
import type { Machine } from '../machine.js';
import { isWhole } from '../memory/bit-fields.js';
import type { Block } from '../memory/block.js';
import { ATOMIC, WRITES } from '../monitor.js';
import { unsupported } from '../stop.js';
import type { SystemCall } from '../system/call.js';
import { highOf } from '../value.js';
import { AddressGuard } from './addresses.js';

const EITHER = { kind: 'input', count: 2 } as const;

/**
 * Makes a machine *strict*. An ordinary one does only what can really happen, and a strict one, by its choices, all that
 * can: it goes both ways where it does not know a value, and stops a thread where it cannot cover every way.
 */
export class StrictGuard {
  readonly addresses: AddressGuard;
  /** The sites at which some run has begun to evaluate an assertion. */
  readonly checks = new Set<number>();
  /** An allocation of this run has failed. */
  hasFailed = false;
  /** For each thread, the library function that it called last. */
  readonly latestCalls = new Map<number, SystemCall>();
  /** The bytes of locks and the like, which in a real run hold what the library likes. */
  private readonly managed = new Map<Block, (readonly [start: number, end: number])[]>();

  constructor(private readonly machine: Machine) {
    this.addresses = new AddressGuard(machine);
  }

  /** Starts a run. */
  reset(): void {
    this.hasFailed = false;
    this.latestCalls.clear();
    this.managed.clear();
    this.addresses.reset();
  }

  /** The way that a branch on an unknown value goes. */
  guess(): boolean {
    return this.machine.choose(EITHER) === 1;
  }

  /** A library function takes charge of an object. */
  manage(pointer: number, bytes: number, site: number): void {
    const start = pointer | 0;
    const block = this.machine.memory.reach(start, highOf(pointer), bytes, ATOMIC | WRITES, site);
    const isKnown = this.managed.get(block)?.some(([from, to]) => from === start && to === start + bytes);
    if (!isKnown) append(this.managed, block, [start, start + bytes]);
  }

  /** `block` holds a new object. */
  forget(block: Block): void {
    this.managed.delete(block);
  }

  access(block: Block, start: number, bytes: number, mode: number, site: number): void {
    const { image } = this.machine;
    const { instruction } = image.nodes[site];
    this.addresses.noteAlignment(start, bytes);
    if (instruction.kind === 'call' && (mode & ATOMIC || this.isManaging(site))) return;
    if (this.managed.get(block)?.some(([from, to]) => from < start + bytes && start < to))
      unsupported('it uses the bytes of a lock', site);
    this.addresses.access(block, start, bytes, 'access' in instruction && !isWhole(instruction.access));
  }

  private isManaging(site: number): boolean {
    const { image } = this.machine;
    const callee = image.calleeAt(site);
    return callee !== undefined && rowOf(image.program.symbols[callee])?.manages !== undefined;
  }
}
