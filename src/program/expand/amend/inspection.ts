import type { Expression } from '../../../ir/expression.js';
import { append } from '../../../support/collections.js';
import { Flow } from '../../flow.js';
import { REGISTRY, SKIP, type Step } from '../../graph.js';
import { type Reach, reachOf } from '../../memory/reach.js';
import { overlaps } from '../../memory/region.js';
import type { GraphPointsTo } from '../../pointers/points-to.js';
import type { Builder } from '../builder.js';

/** A change to the graph. Those that meet at one node nest, each around what the others left there. */
export type Amendment = () => void;

export interface NodeAccess extends Reach {
  readonly node: number;
}

const NOWHERE: Reach = { targets: [], reachesWorld: false };

/** Steps that touch memory, indexed by what they touch. */
export class Touches {
  private readonly byObject = new Map<number, NodeAccess[]>();
  private readonly anywhere: NodeAccess[] = [];

  constructor(
    touches: readonly NodeAccess[],
    private readonly escaped: ReadonlySet<number>,
  ) {
    for (const touch of touches) {
      if (touch.reachesWorld) this.anywhere.push(touch);
      for (const { object } of touch.targets) append(this.byObject, object, touch);
    }
  }

  /** Those that may touch a bit of `reach`. One may come more than once. */
  *meeting({ targets, reachesWorld }: Reach): Generator<NodeAccess> {
    for (const { object, region } of targets) {
      for (const touch of this.byObject.get(object) ?? []) {
        if (touch.targets.some((other) => other.object === object && overlaps(other.region, region))) yield touch;
      }
    }
    if (reachesWorld) for (const object of this.escaped) yield* this.byObject.get(object) ?? [];
    if (reachesWorld || targets.some(({ object }) => this.escaped.has(object))) yield* this.anywhere;
  }

  meets(reach: Reach): boolean {
    return !this.meeting(reach).next().done;
  }
}

/** What the amendments ask of the finished graph, and the changes that they make to it. */
export class Inspection {
  private knownFlow: Flow | undefined;

  constructor(
    readonly builder: Builder,
    readonly pointsTo: GraphPointsTo,
  ) {}

  get flow(): Flow {
    this.knownFlow ??= new Flow(this.builder);
    return this.knownFlow;
  }

  reachOf(step: Step): Reach {
    return reachOf(step, this.builder, this.pointsTo) ?? NOWHERE;
  }

  nodesWhere(test: (step: Step, node: number) => boolean): number[] {
    const found: number[] = [];
    for (const [node, { step }] of this.builder.nodes.entries()) if (test(step, node)) found.push(node);
    return found;
  }

  touchesOf(nodes: readonly number[]): Touches {
    const touches = nodes.map((node) => ({ node, ...this.reachOf(this.builder.nodes[node].step) }));
    return new Touches(touches, this.pointsTo.escaped);
  }

  /** The threads whose handle `handle` may be. */
  threadsNamedBy(handle: Expression): number[] {
    const { builder, pointsTo } = this;
    const named = pointsTo.targetsOf(handle);
    const isAny = named.has(REGISTRY.world);
    return builder.threads.flatMap((thread, id) =>
      named.has(thread.handle) || (isAny && pointsTo.escaped.has(thread.handle)) ? id : [],
    );
  }

  /** Puts `before` and `after` around the step of `node`. */
  surround(node: number, before: readonly Step[], after: readonly Step[] = []): Amendment {
    const { builder } = this;
    return () => {
      const place = builder.nodes[node];
      const next = place.next.map((successor) => builder.chain(place, after, successor));
      builder.define(node, SKIP, [builder.chain(place, before, builder.node(place, place.step, next))]);
    };
  }

  /** Lets a run take `instead` in place of the step of `node`. */
  bypass(node: number, instead: readonly Step[] = []): Amendment {
    const { builder } = this;
    const { next } = builder.nodes[node];
    return () => {
      const place = builder.nodes[node];
      const ways = next.map((successor) => builder.chain(place, instead, successor));
      builder.define(node, SKIP, [builder.node(place, place.step, place.next), ...ways]);
    };
  }

  /** Lets the join at `node` return at once, with any result. */
  skipWaiting(node: number, { target }: Step & { kind: 'join' }): Amendment {
    const provider = { kind: 'library', name: 'a join that does not wait' } as const;
    return this.bypass(node, [{ kind: 'input', target, range: undefined, from: undefined, provider }]);
  }
}
