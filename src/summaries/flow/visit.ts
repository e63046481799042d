import type { MemoryAccess } from '../effects/accesses.js';
import { OBJECTS, type Operand, type Site, type SummaryStep } from '../local/summary.js';
import { distance, type Term } from '../local/terms.js';
import { overlap, type Region } from '../pointers/regions.js';
import type { Summaries } from '../summaries.js';
import type { LockFlow } from './flow.js';
import type { FlowEvent, Instance, Slot } from './instance.js';
import { type Content, EMPTY, type FlowState, retain, type Slots, updated, withThreads } from './state.js';

/** What a call returns. */
export type Returned = number | 'nonzero' | undefined;

/** One run of one step on one state. */
export class Visit {
  readonly instance: Instance;
  readonly index: number;
  readonly step: SummaryStep;
  readonly summaries: Summaries;

  constructor(
    readonly flow: LockFlow,
    readonly slot: Slot,
  ) {
    this.instance = slot.instance;
    this.index = slot.index;
    this.step = slot.instance.procedure.summary.steps[slot.index];
    this.summaries = flow.summaries;
  }

  get site(): Site {
    return this.summaries.siteOf(this.instance.procedure, this.step);
  }

  /** An argument that the call lacks is null. */
  argument(position: number): Operand {
    return this.step.operands[position + 1] ?? { term: this.summaries.terms.zero, pointer: undefined };
  }

  /** The address that an argument is, and its first byte. */
  locate(position: number, state: FlowState): { readonly name: Term; readonly region: Region } {
    const operand = this.argument(position);
    const name = this.instance.addressOf(operand, state);
    const source = operand.pointer?.source;
    // A pointer that was never assigned may happen to be any lock.
    if (source?.kind === 'object' && source.object === OBJECTS.escaped)
      return { name, region: this.summaries.graph.anyLock };
    return { name, region: this.summaries.pointsTo.regions.region(this.instance.targetsAt(operand.pointer, name), 1) };
  }

  record(event: FlowEvent): void {
    this.slot.events ??= [];
    this.slot.events.push(event);
  }

  proceed(state: FlowState, edge = 0): void {
    this.flow.pass(this, this.step.next[edge], state, false);
  }

  /** Goes on after a step that yields `value`. */
  yields(state: FlowState, value?: Returned): void {
    const { result } = this.step;
    const { facts } = this.flow;
    const cleared = result ? facts.forget(state, (leaf) => leaf === result) : state;
    if (!result || value === undefined) this.proceed(cleared);
    else {
      const subject = this.summaries.terms.of(result);
      this.proceed(
        facts.bounded(cleared, { subject, isAmong: value !== 'nonzero', values: [value === 'nonzero' ? 0 : value] }),
      );
    }
  }

  /** Any `setjmp` that has run may be the target of a jump, here or in a caller. */
  abandon(exit: 'jump' | 'unwind', before: FlowState): void {
    if (exit === 'jump' && (!this.summaries.setsJumps || this.flow.trust.isHopeful)) return;
    const isNamed = before.locks.length + before.threads.length > 0;
    const state = isNamed
      ? before
      : updated(before, { contents: EMPTY.contents, aliases: EMPTY.aliases, bounds: EMPTY.bounds });
    const target = this.step[exit];
    if (target !== undefined) this.flow.pass(this, target, state, true);
    if (exit === 'jump' || target === undefined) this.flow.leave(this, exit, state, undefined);
  }

  /** Drops what is known of memory that may have changed. */
  without(
    state: FlowState,
    isChanged: (fact: { readonly region: Region; readonly label: string }) => boolean,
  ): FlowState {
    return this.keeping(
      state,
      (content) => !isChanged(content),
      (slots) => !isChanged(slots),
    );
  }

  /** Another thread's write can follow a race-free access only after this thread has released something. */
  afterRelease(state: FlowState): FlowState {
    const { trust } = this.flow;
    if (!trust.isHopeful) return this.without(state, ({ label }) => trust.levelOf(label) !== 'settled');
    // A thread that sets a variable and waits for others to change it must get past its wait.
    const isAwaited = ({ value, label }: Content): boolean =>
      value.summands.length === 0 && this.summaries.graph.isWrittenByThreads(label);
    return this.keeping(
      state,
      (content) => !isAwaited(content),
      () => true,
    );
  }

  afterWrites(state: FlowState, accesses: readonly MemoryAccess[]): FlowState {
    let current = state;
    for (const access of accesses) {
      if (!access.writes || access.role === 'use' || current.contents.length + current.threads.length === 0) continue;
      const address = this.instance.addressOf(access.address, current);
      const region = this.summaries.accesses.regionOf(access, this.instance.targetsAt(access.address.pointer, address));
      const { size } = access;
      const isMissed = (first: Term, last: Term, bytes: number, fact: { region: Region; label: string }): boolean => {
        const [from, to] = access.indirections ? [] : [distance(first, address), distance(last, address)];
        if (from !== undefined && to !== undefined && size !== 'whole')
          return to + bytes <= 0 || (typeof size === 'number' && from >= size) || !overlap(region, fact.region);
        return !overlap(region, fact.region) || (this.flow.trust.isHopeful && fact.label !== access.label);
      };
      current = this.keeping(
        current,
        (content) => isMissed(content.address, content.address, content.type.bits / 8, content),
        (slots) => isMissed(slots.first, slots.last, slots.region.pieces[0]?.bytes ?? Infinity, slots),
      );
    }
    return current;
  }

  private keeping(
    state: FlowState,
    keepsContent: (content: Content) => boolean,
    keepsSlots: (slots: Slots) => boolean,
  ): FlowState {
    const contents = retain(state.contents, keepsContent);
    const kept = contents === state.contents ? state : updated(state, { contents });
    if (state.threads.every(({ slots }) => !slots || keepsSlots(slots))) return kept;
    return withThreads(
      kept,
      state.threads.map((started) =>
        started.slots && !keepsSlots(started.slots) ? { ...started, slots: undefined } : started,
      ),
    );
  }
}
