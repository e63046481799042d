import { ensure } from '../../support/collections.js';
import { isCycle, stronglyConnected } from '../../support/components.js';

/** The order in which one run nested its locks. A cycle is no deadlock yet, but says where to look for one. */
export class LockOrder {
  /** From a lock that was held to one that was then asked for, with the site that asked. */
  private readonly edges = new Map<number, Map<number, number>>();

  add(held: number, wanted: number, site: number): void {
    ensure(this.edges, held, () => new Map()).set(wanted, site);
  }

  sitesInCycles(): number[] {
    const successors = (lock: number): number[] => [...(this.edges.get(lock)?.keys() ?? [])];
    return stronglyConnected(this.edges.keys(), successors)
      .filter((component) => isCycle(component, successors))
      .flatMap((component) =>
        component.flatMap((lock) =>
          [...(this.edges.get(lock) ?? [])].flatMap(([to, site]) => (component.includes(to) ? site : [])),
        ),
      );
  }
}
