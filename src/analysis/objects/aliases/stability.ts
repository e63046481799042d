import type { Parallelism } from '../../../concurrency/parallelism.js';
import { keyOfRegion } from '../../../program/memory/region.js';
import type { Dependence } from '../../../slice/dependence.js';
import { ensure } from '../../../support/collections.js';
import type { ReachedGraph } from '../reached-graph.js';
import type { Freshness } from './freshness.js';

interface Writers {
  readonly all: ReadonlySet<number>;
  readonly procedures: ReadonlySet<number>;
  /** Those that may write a block which other threads can see. */
  readonly visible: readonly number[];
}

/** Tells for how long memory keeps the value that an access found or left there. */
export class StableMemory {
  private readonly writers = new Map<string, Writers>();
  private readonly spawning: ReadonlySet<number>;
  private readonly releasing: ReadonlySet<number>;

  /** Without `freshness`, any store may be to a block that has been published. */
  constructor(
    private readonly graph: ReachedGraph,
    private readonly dependence: Dependence,
    private readonly parallelism: Parallelism,
    private readonly freshness: Freshness | undefined,
  ) {
    this.spawning = graph.proceduresWith('spawn');
    this.releasing = graph.proceduresWith('spawn', 'unlock');
  }

  /** Tells the later nodes of the thread at which the value is lost. Undefined if another thread may change it at once. */
  lifetimeAfter(access: number): ((node: number) => boolean) | undefined {
    const { graph, parallelism } = this;
    const { memory } = graph.model;
    const writers = graph.invariants.context.slice.has(access) ? this.writersAt(access) : undefined;
    if (!writers) return undefined;
    const isShared = memory.footprintOf(access).targets.some(({ object }) => memory.sharing[object].shared);
    const rivals = isShared ? parallelism.rivalsAmong(writers.visible, [access]) : [];
    if (parallelism.isExposedAt(access, rivals)) return undefined;

    const needsLock = rivals.length > 0;
    // A writer that comes after the access does so by way of a start.
    const needsOrder =
      isShared && writers.visible.some((writer) => !parallelism.isOwn(writer, graph.model.graph.nodes[access].thread));
    return (node) => {
      const step = graph.stepAt(node);
      if (step.kind === 'spawn') return needsOrder;
      if (step.kind === 'unlock') return needsLock;
      if (step.kind !== 'call') return writers.all.has(node);
      const ending = needsLock ? this.releasing : needsOrder ? this.spawning : undefined;
      return writers.procedures.has(step.procedure) || (ending?.has(step.procedure) ?? false);
    };
  }

  /** Whether what `load` reads is never written again, so that every thread finds the same value there. */
  isFinalAt(load: number): boolean {
    const { graph, freshness } = this;
    const visible = freshness && !freshness.blockAt(load) ? this.writersAt(load)?.visible : undefined;
    return visible?.every((writer) => graph.isAlone(writer) && !graph.isAlone(load)) ?? false;
  }

  private writersAt(access: number): Writers | undefined {
    const { invariants, model } = this.graph;
    const { targets, reachesWorld } = model.memory.footprintOf(access);
    if (reachesWorld || targets.length === 0 || targets.some(({ object }) => model.memory.changesUnseen(object)))
      return undefined;
    const key = targets.map(({ object, region }) => `${object} ${keyOfRegion(region)}`).join();
    return ensure(this.writers, key, () => {
      const all = new Set(
        targets.flatMap((target) => this.dependence.writes.to(target).filter((node) => invariants.mayRun(node))),
      );
      const visible = [...all].filter((node) => !this.freshness?.blockAt(node));
      return { all, procedures: invariants.proceduresAround(all), visible };
    });
  }
}
