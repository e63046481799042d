import type { Image } from '../machine/image.js';
import type { Fault } from '../machine/stop.js';

export interface RacingAccess {
  readonly thread: number;
  readonly site: number;
  readonly kind: 'read' | 'write' | 'free';
}

export interface Waiter {
  readonly thread: number;
  readonly site: number;
  readonly kind: 'lock' | 'notice' | 'poll' | 'join' | 'outside';
  /** Completes "waits". For a join, the name of the thread is still to follow. */
  readonly description: string;
  /** What it waits for, in the program's words. */
  readonly subject: string;
  readonly holders: readonly number[];
}

/** Something that one run did and no run may. Threads are numbered as in that run. */
export type Incident =
  | (Fault & { readonly site: number; readonly thread: number })
  | {
      readonly kind: 'data-race';
      readonly earlier: RacingAccess;
      readonly later: RacingAccess;
      readonly address: number;
    }
  /** The threads of one that `mayBeIdle` could be waiting on purpose, for something from outside. */
  | { readonly kind: 'deadlock'; readonly waiters: readonly Waiter[]; readonly mayBeIdle: boolean };

/** Its own site first. */
export function sitesOf(incident: Incident): number[] {
  switch (incident.kind) {
    case 'assertion':
    case 'lock-misuse':
      return [incident.site];
    case 'use-after-free':
      return [incident.site, incident.freedAt];
    case 'data-race':
      return [incident.later.site, incident.earlier.site];
    case 'deadlock':
      return incident.waiters.map(({ site }) => site);
  }
}

/** Equal for incidents that a report would not tell apart, whichever runs they come from. */
export function keyOf(image: Image, incident: Incident): string {
  if (incident.kind === 'assertion') {
    const { instruction } = image.nodes[incident.site];
    return `assertion ${image.symbolAt(incident.site).unit} ${instruction.kind === 'fail' && instruction.assertion}`;
  }
  if (incident.kind === 'data-race') {
    const [first, second] = [image.lineAt(incident.earlier.site), image.lineAt(incident.later.site)];
    return `race ${Math.min(first, second)} ${Math.max(first, second)}`;
  }
  const lines = [...new Set(sitesOf(incident).map((site) => image.lineAt(site)))].sort((a, b) => a - b);
  return `${incident.kind} ${lines} ${incident.kind === 'lock-misuse' ? incident.problem.slice(0, 20) : ''}`;
}
