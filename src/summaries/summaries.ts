import type { Program } from '../ir/program.js';
import { ensure } from '../support/collections.js';
import { Accesses, type MemoryAccess } from './effects/accesses.js';
import { CallGraph } from './effects/call-graph.js';
import { Flags } from './effects/flags.js';
import { ownedAccesses } from './effects/ownership.js';
import { Primitives } from './effects/primitives.js';
import { Privacy } from './effects/privacy.js';
import { Relevance } from './effects/relevance.js';
import type { Site, SummaryStep } from './local/summary.js';
import { baseOf, type Term, type Terms } from './local/terms.js';
import { PointsTo } from './pointers/points-to.js';
import type { Procedure } from './pointers/procedures.js';

/** All that is known of a program before the flow of its locks and threads is followed. */
export class Summaries {
  readonly pointsTo: PointsTo;
  readonly terms: Terms;
  readonly accesses: Accesses;
  readonly graph: CallGraph;
  readonly privacy: Privacy;
  readonly relevance: Relevance;
  readonly primitives: Primitives;
  readonly flags: Flags;
  /** The accesses to blocks that are handed from thread to thread, by the one that has them. */
  readonly owned: ReadonlySet<MemoryAccess>;
  readonly setsJumps: boolean;
  readonly cancels: boolean;
  /** How control may be taken from a thread at any step, by a signal handler or by cancellation. */
  readonly interruptions: { readonly jumps: boolean; readonly unwinds: boolean };
  /** A callback may end its thread. */
  readonly callbacksUnwind: boolean;
  /** The lock that SV-COMP's atomic sections hold. */
  readonly atomicSection: Term;
  private readonly sites = new Map<SummaryStep, Site>();

  constructor(readonly program: Program) {
    this.pointsTo = new PointsTo(program);
    this.terms = this.pointsTo.terms;
    this.accesses = new Accesses(this.pointsTo);
    this.graph = new CallGraph(this.pointsTo, this.accesses);
    this.privacy = new Privacy(this.pointsTo);
    this.relevance = new Relevance(this.graph);
    this.primitives = new Primitives(this.pointsTo, this.graph);
    this.flags = new Flags(this.pointsTo, this.graph);
    this.atomicSection = this.terms.of(this.terms.fixed('atomic section', this.terms.pointerType));

    const { graph } = this;
    const { callbacks, library, foreignCode } = this.pointsTo.constraints;
    this.setsJumps = this.pointsTo.procedures.some(({ summary }) =>
      summary.steps.some(({ jump }) => jump !== undefined),
    );
    const cancels =
      graph.callsOf('cancel').length > 0 || (foreignCode !== undefined && this.primitives.mentions('cleanup-handlers'));
    const isAsynchronous = graph.externalCalls.some(
      ({ callee }) => callee.name === 'pthread_setcanceltype' || callee.name.endsWith('_cancel_defer'),
    );
    this.cancels = cancels;
    const [handlers, exits] = [[...library.signalHandlers], graph.doing(['exit-thread'])];
    this.interruptions = {
      jumps: this.setsJumps && handlers.some(graph.doing(['long-jump'])),
      unwinds: (cancels && isAsynchronous) || handlers.some(exits),
    };
    const isOrderly = this.pointsTo.scale === 'small' && !this.setsJumps && !cancels && !this.interruptions.unwinds;
    this.owned = isOrderly ? ownedAccesses(this) : new Set();
    this.callbacksUnwind = [...callbacks].some(exits);
  }

  siteOf({ summary }: Procedure, step: SummaryStep): Site {
    return ensure(this.sites, step, () => ({ function: summary.name, position: step.position }));
  }

  /** Whether `address` is the same in every thread, for the whole execution. */
  isFixed(address: Term): boolean {
    const base = baseOf(address);
    return address === this.atomicSection || (base?.kind === 'object' && this.pointsTo.isSingle(base.object));
  }
}
