import type { Instance } from '../../summaries/flow/instance.js';
import type { FlowState, Lock, Taker } from '../../summaries/flow/state.js';
import type { Site } from '../../summaries/local/summary.js';
import { lockLabel, type Situations } from './situations.js';

/** Finds the calls that took a lock which a function's callers hold. Both walks are for messages and for the gate. */
export class Takers {
  private readonly known = new Map<string, Site[]>();

  constructor(private readonly situations: Situations) {}

  of(instance: Instance, takers: readonly Taker[]): Site[] {
    const sites = takers.flatMap((taker) =>
      typeof taker === 'number'
        ? this.fromCallers(instance, `${taker}`, (caller, { passed }) => this.of(caller, passed[taker]?.takers ?? []))
        : [taker],
    );
    return [...new Set(sites)];
  }

  /** The calls that took the locks with `label` which are held in `state` or by a caller. */
  ofLabel(instance: Instance, state: FlowState, label: string): Site[] {
    const own = state.locks.filter((lock) => lockLabel(lock) === label);
    if (own.length > 0) return own.flatMap(({ takers }) => this.of(instance, takers));
    return this.fromCallers(instance, ` ${label}`, (caller, { frame }) => this.ofLabel(caller, frame, label));
  }

  private fromCallers(
    instance: Instance,
    what: string,
    find: (caller: Instance, call: { frame: FlowState; passed: readonly Lock[] }) => Site[],
  ): Site[] {
    const key = `${instance.id} ${what}`;
    const known = this.known.get(key);
    if (known) return known;
    this.known.set(key, []);
    const sites = [
      ...new Set(this.situations.callers.get(instance)?.flatMap(({ slot, event }) => find(slot.instance, event))),
    ];
    this.known.set(key, sites);
    return sites;
  }
}
