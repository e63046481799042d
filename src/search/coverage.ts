import type { Action } from '../libc/action.js';
import { rowOf } from '../libc/functions.js';
import type { Machine } from '../machine/machine.js';
import type { SynchronisationCall } from '../verdicts/hazard.js';
import type { Remark } from '../verdicts/reason.js';
import { LIMITS } from './limits.js';

const SYNCHRONISING: ReadonlySet<Action['kind'] | undefined> = new Set<Action['kind']>([
  'lock',
  'try-lock',
  'unlock',
  'wait',
  'signal',
  'once',
  'semaphore-post',
  'semaphore-wait',
  'barrier-wait',
  'create',
  'join',
]);

/** How far the runs of a search have got. */
export class SearchCoverage {
  private readonly synchronising: number[] = [];
  private readonly stopped = new Map<number, string>();

  constructor(private readonly machine: Machine) {
    const { image } = machine;
    const synchronises = image.program.symbols.map(
      (symbol) => !symbol.definition && SYNCHRONISING.has(rowOf(symbol)?.action?.kind),
    );
    for (let site = 0; site < image.nodes.length; site++) {
      const callee = image.calleeAt(site);
      if (callee !== undefined && synchronises[callee]) this.synchronising.push(site);
    }
  }

  /** Of the synchronisation calls. */
  get share(): number {
    return this.synchronising.filter((site) => this.machine.reached[site] === 1).length / this.synchronising.length;
  }

  get calls(): SynchronisationCall[] {
    const { image, reached } = this.machine;
    return this.synchronising.map((site) => ({ position: image.nodes[site].position, isReached: reached[site] === 1 }));
  }

  get stops(): Remark[] {
    return [...this.stopped].map(([site, message]) => ({ position: this.machine.image.nodes[site].position, message }));
  }

  /** Notes where the threads of the latest run could not go on. With made-up arguments, undefined behaviour says nothing. */
  noteStops(): void {
    const { threads, image } = this.machine;
    for (const { stop, site } of threads) {
      const cause = stop?.cause;
      const counts = cause?.kind === 'unsupported' || (cause?.kind === 'undefined' && image.program.main !== undefined);
      if (counts && this.stopped.size < LIMITS.stops && !this.stopped.has(site)) this.stopped.set(site, cause.why);
    }
  }
}
