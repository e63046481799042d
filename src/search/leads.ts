import type { Position } from '../ir/unit.js';
import type { Image } from '../machine/image.js';
import type { Lull } from './effort.js';
import { type Incident, sitesOf } from './incident.js';
import { BUDGETS } from './limits.js';

/** The library functions of a program that can wait for ever without a cycle of locks, or use memory that is freed. */
const WAITS_OR_FREES = /wait|sleep|yield|pause|suspend|pipe|syscall|free|realloc|munmap/;

/** What says that a further search may show a further hazard. */
export class Leads {
  /** For each suspect line that has any, the sites on it at which a thread can pause. The most suspect come first. */
  readonly steering: readonly (readonly number[])[];
  /** The program may have a kind of hazard that no proof covers, and so no suspect line points to. */
  private readonly isBeyondProofs: boolean;
  private readonly unnamed: Set<number>;

  constructor(
    private readonly image: Image,
    suspects: readonly Position[],
  ) {
    const lines = new Map(suspects.map((position): [number, number[]] => [image.lineOf(position), []]));
    for (let site = 0; lines.size > 0 && site < image.nodes.length; site++) {
      const { instruction } = image.nodes[site];
      if ('access' in instruction || instruction.kind === 'call' || instruction.kind === 'copy')
        lines.get(image.lineAt(site))?.push(site);
    }
    this.steering = [...lines.values()].filter((sites) => sites.length > 0);
    this.unnamed = new Set(lines.keys());
    this.isBeyondProofs =
      image.mentions(WAITS_OR_FREES) ||
      image.nodes.some(({ instruction }) => 'access' in instruction && instruction.access.order !== 'plain');
  }

  get lull(): Lull {
    const { hazards, withoutLeads } = BUDGETS.lull;
    const bySize = Math.max(withoutLeads.steps, BUDGETS.forNode.lull * this.image.nodes.length);
    return { ...hazards, steps: Math.min(hazards.steps, bySize) };
  }

  remainAfter(incidents: readonly Incident[]): boolean {
    if (this.isBeyondProofs) return true;
    for (const site of incidents.flatMap(sitesOf)) this.unnamed.delete(this.image.lineAt(site));
    return this.unnamed.size > 0;
  }
}
