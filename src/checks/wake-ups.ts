import { argumentText, labelOf } from '../summaries/effects/accesses.js';
import type { Trait } from '../summaries/effects/call-graph.js';
import { LARGEST_PREDICATE } from '../summaries/limits.js';
import type { Site } from '../summaries/local/summary.js';
import type { Leaf } from '../summaries/local/terms.js';
import type { Procedure } from '../summaries/pointers/procedures.js';
import { overlap, type Region } from '../summaries/pointers/regions.js';
import type { Summaries } from '../summaries/summaries.js';
import { append, ensure } from '../support/collections.js';
import { reachableFrom } from '../support/components.js';
import { placeAt, quoted, unproved } from './listing.js';
import type { Safeguard } from './proofs.js';

/** How many calls lie between a wait or a signal and the function that names its condition or tests its predicate. */
const DEEPEST_WRAPPER = 2;

interface Point {
  readonly procedure: Procedure;
  readonly index: number;
}

/** A wait or a signal, at the call that names its condition. */
interface Mention extends Point {
  readonly text: string;
}

/** Something that a waiter tests before it waits. */
interface Tested {
  readonly region: Region;
  readonly waiter: Site;
}

/** The condition variables with one name. */
interface Condition {
  readonly text: string;
  /** By label. */
  readonly tested: Map<string, Tested[]>;
  readonly signals: Mention[];
}

function calleesAt({ procedure, index }: Point): Procedure[] {
  return (procedure.callees.get(index) ?? []).flatMap((callee) =>
    callee.kind === 'procedure' ? [callee.procedure] : [],
  );
}

/**
 * For each store that waiters test, whether a signal of their condition goes with it. This proves nothing, and reads
 * names as a person would: it is there so that the gate notices a signal that has gone.
 */
export class WakeUps {
  private readonly conditions = new Map<string, Condition>();

  constructor(private readonly summaries: Summaries) {
    for (const call of summaries.graph.callsOf('wait', 'signal')) {
      const { action } = call.callee.row;
      if (action?.kind !== 'wait' && action?.kind !== 'signal') continue;
      for (const mention of this.mentionsOf(call, action.condition, DEEPEST_WRAPPER)) {
        const condition = ensure(this.conditions, labelOf(mention.text), () => ({
          text: mention.text,
          tested: new Map(),
          signals: [],
        }));
        if (action.kind === 'signal') condition.signals.push(mention);
        else this.addTests(condition, mention, DEEPEST_WRAPPER);
      }
    }
  }

  get safeguards(): Safeguard[] {
    return [...this.conditions].flatMap(([name, condition]) => (name ? this.safeguardsOf(name, condition) : []));
  }

  private siteOf({ procedure, index }: Point): Site {
    return this.summaries.siteOf(procedure, procedure.summary.steps[index]);
  }

  private mentionsOf({ procedure, index }: Point, argument: number, depth: number): Mention[] {
    const step = procedure.summary.steps[index];
    const text = argumentText(step, argument);
    const parameter = procedure.summary.parameterNames.indexOf(text.slice(1));
    if (depth === 0 || !text.startsWith('*') || parameter < 0) return [{ procedure, index, text }];
    return this.summaries.graph.callers[procedure.id].flatMap((caller) =>
      this.mentionsOf(caller, parameter, depth - 1),
    );
  }

  /** The branches that decide whether the thread waits: those of the loop around the wait, or else those before it. */
  private addTests(condition: Condition, wait: Point, depth: number): void {
    const { procedure, index } = wait;
    const { summary, structure } = procedure;
    const members =
      structure.loopsAround(index)[0]?.members ?? reachableFrom([index], (step) => summary.predecessors[step]);
    const branches = [...members].filter((step) => summary.steps[step].instruction.kind === 'branch');
    const before = condition.tested.size;
    this.addLoads(
      condition,
      this.siteOf(wait),
      procedure,
      branches.flatMap((step) => summary.steps[step].operands[0].term.leaves),
      DEEPEST_WRAPPER,
    );
    if (depth > 0 && structure.loopsAround(index).length === 0 && condition.tested.size === before)
      for (const caller of this.summaries.graph.callers[procedure.id]) this.addTests(condition, caller, depth - 1);
  }

  private addLoads(
    condition: Condition,
    waiter: Site,
    procedure: Procedure,
    leaves: readonly Leaf[],
    depth: number,
  ): void {
    const { accesses, pointsTo } = this.summaries;
    const { steps, definedAt } = procedure.summary;
    const sources = new Set(leaves);
    for (const leaf of sources) {
      for (const { phis } of steps)
        for (const phi of phis)
          if (phi.leaf === leaf) for (const input of phi.inputs) for (const more of input.leaves) sources.add(more);
      const index = leaf.space === 'value' ? definedAt.get(leaf.index) : undefined;
      if (index === undefined) continue;
      const [access] = accesses.of(procedure)[index];
      if (steps[index].instruction.kind === 'load')
        append(condition.tested, access.label, {
          waiter,
          region: accesses.regionOf(access, pointsTo.of(procedure, access.address.pointer)),
        });
      for (const callee of depth > 0 ? calleesAt({ procedure, index }) : []) {
        const decisive = callee.summary.steps.filter(
          ({ instruction }) => instruction.kind === 'branch' || instruction.kind === 'return',
        );
        if (callee.summary.steps.length <= LARGEST_PREDICATE)
          this.addLoads(
            condition,
            waiter,
            callee,
            decisive.flatMap(({ operands }) => operands[0]?.term.leaves ?? []),
            depth - 1,
          );
      }
    }
  }

  private safeguardsOf(name: string, condition: Condition): Safeguard[] {
    const { accesses, pointsTo, graph } = this.summaries;
    const signals = graph.leadingTo(condition.signals.map(({ procedure }) => procedure));
    const stores = new Map<Site, Point & { readonly text: string; readonly waiter: Site; readonly depth: number }>();
    for (const procedure of pointsTo.procedures) {
      for (const [index, all] of accesses.of(procedure).entries()) {
        for (const access of all) {
          const tests = access.writes && access.role === 'data' ? condition.tested.get(access.label) : undefined;
          const tested = tests?.find(({ region }) =>
            overlap(region, accesses.regionOf(access, pointsTo.of(procedure, access.address.pointer))),
          );
          if (tested)
            stores.set(this.siteOf({ procedure, index }), {
              procedure,
              index,
              text: access.text,
              waiter: tested.waiter,
              depth: 0,
            });
        }
      }
    }
    const safeguards: Safeguard[] = [];
    for (const [site, store] of stores) {
      const { procedure, text, waiter, depth } = store;
      const place = placeAt(site, text, 'written here');
      const common = { kind: 'wake-up', key: name, place } as const;
      const { found, returns } = this.signalsAround(store, condition, signals, false);
      if (found.length > 0) {
        safeguards.push({ ...common, status: 'kept', restsOn: found.map(({ position }) => position) });
        continue;
      }
      const callers = returns ? graph.callers[procedure.id] : [];
      // A function that takes no lock stores in its caller's section, so the call is what stores.
      if (depth < DEEPEST_WRAPPER && !graph.takes(procedure))
        for (const caller of callers)
          ensure(stores, this.siteOf(caller), () => ({ ...caller, text, waiter, depth: depth + 1 }));
      if (
        callers.length > 0 &&
        callers.every((caller) => this.signalsAround(caller, condition, signals, true).found.length > 0)
      )
        continue;
      const message = `${quoted(text, 'Memory')} is written here and no signal of ${quoted(condition.text, 'the condition')} follows, so a thread that waits for it may never wake`;
      const hazard = unproved(
        'deadlock',
        place,
        [placeAt(waiter, condition.text, `waits here, and tests ${text}`)],
        'interference',
        message,
      );
      safeguards.push({ ...common, status: 'broken', hazard, breaksAt: [] });
    }
    return safeguards;
  }

  /**
   * The signals after `start`, up to where its loop takes a lock or waits again, and those before it in the same
   * section. If `isStrict`, the search ends at any call that takes a lock.
   */
  private signalsAround(
    start: Point,
    condition: Condition,
    signals: Trait,
    isStrict: boolean,
  ): { found: Site[]; returns: boolean } {
    const { procedure } = start;
    const { steps, predecessors } = procedure.summary;
    const { graph } = this.summaries;
    const takes = (index: number): boolean =>
      procedure.callees
        .get(index)
        ?.some((callee) =>
          callee.kind === 'procedure'
            ? graph.takes(callee.procedure)
            : ['lock', 'try-lock', 'wait'].includes(callee.row.action?.kind ?? ''),
        ) === true;
    const ends = (index: number): boolean =>
      takes(index) && (isStrict || procedure.structure.dominates(index, start.index));
    const after = reachableFrom([start.index], (index) => steps[index].next.filter((next) => !ends(next)));
    const before = reachableFrom([start.index], (index) => predecessors[index].filter((source) => !takes(source)));
    const found = [...new Set([...after, ...before])].flatMap((index) => {
      const point = { procedure, index };
      if (condition.signals.some((signal) => signal.procedure === procedure && signal.index === index))
        return [this.siteOf(point)];
      const callees = index === start.index ? [] : calleesAt(point).filter(signals);
      const inside = condition.signals.filter((signal) => callees.includes(signal.procedure));
      return callees.length > 0 ? [point, ...inside].map((one) => this.siteOf(one)) : [];
    });
    return { found, returns: [...after].some((index) => steps[index].instruction.kind === 'return') };
  }
}
