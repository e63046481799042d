import type { Expression } from '../../ir/expression.js';
import type { FunctionBody } from '../../ir/unit.js';
import { isSystemFunction } from '../../libc/functions.js';
import { ensure } from '../../support/collections.js';
import { REGISTRY, read, SKIP, type Step, UNKNOWN_CALLEE } from '../graph.js';
import { MAX_INDIRECT_DEPTH, NODE_BUDGET, SMALL_GRAPH, TINY_FUNCTION } from '../limits.js';
import type { GraphPointsTo } from '../pointers/points-to.js';
import { type Builder, coerce, type InsertionPoint } from './builder.js';
import { type InliningPlan, planInlining } from './inlining.js';
import { createInstance, expandInstance, type InlinedBody, parametersOf, passUnnamed } from './instance.js';
import { type Call, type Expansion, returning } from './library/call.js';
import { libraryCall, opaqueCall } from './library/index.js';
import { ENTER_ATOMIC_SECTION, LEAVE_ATOMIC_SECTION } from './library/locks.js';

/** Turns calls into nodes: a copy of the callee while the budget lasts, and else a call of one shared procedure. */
export class Calls {
  private readonly builder: Builder;
  readonly plan: InliningPlan;
  private readonly indirect = new Set<InsertionPoint['source']>();
  private readonly shared = new Map<string, InlinedBody>();

  constructor(
    private readonly expansion: Expansion,
    private readonly pointsTo: GraphPointsTo,
    /** Takes the work that must wait until the current piece of the graph is whole. */
    private readonly later: (work: () => void) => void,
  ) {
    this.builder = expansion.builder;
    this.plan = planInlining(this.builder.program);
  }

  call(callee: Expression, call: Call): number {
    const direct = callee.kind === 'address' ? this.builder.functionSymbols.get(callee.index) : undefined;
    if (direct !== undefined) return this.callSymbol(direct, call, this.roomBelow(4 * NODE_BUDGET));

    this.indirect.add(call.place.source);
    const targets: number[] = [];
    const next: number[] = [];
    this.pointsTo.watch(callee, (object) =>
      this.later(() => {
        const entry = targets.includes(object) ? undefined : this.callObject(object, call);
        if (entry === undefined) return;
        targets.push(object);
        next.push(entry);
      }),
    );
    return this.builder.node(call.place, { kind: 'dispatch', callee, targets }, next);
  }

  /** The size of the largest function to inline, if the graph should stay below `budget`. */
  roomBelow(budget: number): number {
    return this.builder.nodes.length < budget ? Infinity : TINY_FUNCTION;
  }

  callSymbol(symbol: number, call: Call, room: number): number {
    const { builder, plan } = this;
    const { name } = builder.program.symbols[symbol];
    const body = plan.bodyOf(symbol);
    if (!body) {
      const place = { ...call.place, operands: call.arguments };
      return libraryCall({ ...call, place, name }, isSystemFunction(builder.program.symbols[symbol]), this.expansion);
    }

    const isActive = call.stack.some((caller) => caller.symbol === symbol);
    const inlines = !isActive && plan.inlines(symbol) && plan.sizeOf(symbol) <= room;
    const enter = (site: Call): number => (inlines ? this.inline(symbol, body, site) : this.share(symbol, body, site));
    if (!name.startsWith('__VERIFIER_atomic_')) return enter(call);
    const next = builder.node(call.place, LEAVE_ATOMIC_SECTION, [call.next]);
    return builder.node(call.place, ENTER_ATOMIC_SECTION, [enter({ ...call, next })]);
  }

  private callObject(object: number, call: Call): number | undefined {
    const symbol = this.builder.functionSymbols.get(object);
    // The plan knows only direct calls, and functions that call each other through a table multiply at each level.
    const depth = call.stack.filter(({ place }) => this.indirect.has(place.source)).length;
    const isTooDeep = depth >= MAX_INDIRECT_DEPTH && this.builder.nodes.length > SMALL_GRAPH;
    if (symbol !== undefined) return this.callSymbol(symbol, call, isTooDeep ? 0 : this.roomBelow(NODE_BUDGET));
    const isUnknown = object === REGISTRY.world || object === REGISTRY.system;
    // A pointer from outside is the system's, unless there is other code for it to come from.
    const isSystem = object === REGISTRY.world && !this.expansion.traits.mayPointToOutsideCode;
    return isUnknown ? opaqueCall({ ...call, name: UNKNOWN_CALLEE }, isSystem, this.expansion) : undefined;
  }

  private inline(symbol: number, body: FunctionBody, call: Call): number {
    const { builder } = this;
    const { place, target, next } = call;
    const instance = createInstance(builder, body, builder.program.symbols[symbol].unit, place);
    const stack = [...call.stack, { symbol, place, lastCalls: new Map() }];
    this.later(() => expandInstance(instance, { target, next, stack }, this.expansion));
    const named = parametersOf(instance).map(
      (parameter, index): Step => ({
        kind: 'assign',
        target: parameter,
        value: coerce(call.arguments[index], parameter.type),
      }),
    );
    return builder.chain(place, [...named, ...passUnnamed(builder, instance, call.arguments)], instance.entry);
  }

  private share(symbol: number, body: FunctionBody, call: Call): number {
    const { builder } = this;
    const instance = ensure(this.shared, `${call.place.thread} ${symbol}`, () =>
      this.procedureFor(symbol, body, call.place),
    );
    const { procedure } = instance.place;
    const { parameters, result } = builder.procedures[procedure];
    const values = parameters.map((parameter, index) => coerce(call.arguments[index], parameter.type));
    const target = call.target && result && builder.temp(result.type);
    const steps: Step[] = [
      ...passUnnamed(builder, instance, call.arguments),
      { kind: 'call', procedure, arguments: values, target },
      ...(call.target ? returning(call, coerce(target && read(target), call.target.type)) : []),
    ];
    return builder.chain(call.place, steps, call.next);
  }

  private procedureFor(symbol: number, body: FunctionBody, { thread }: InsertionPoint): InlinedBody {
    const { builder } = this;
    const place = { procedure: builder.procedures.length, thread, source: undefined };
    const instance = createInstance(builder, body, builder.program.symbols[symbol].unit, place);
    const [type] = body.nodes.flatMap(
      ({ instruction }) => (instruction.kind === 'return' && instruction.value?.type) || [],
    );
    const result = type && builder.temp(type);
    const exit = builder.node(place, { kind: 'end', result });
    const entry = builder.node(place, SKIP, [instance.entry]);
    builder.procedures.push({ thread, entry, exit, parameters: parametersOf(instance), result });
    this.later(() =>
      expandInstance(
        instance,
        { target: result, next: exit, stack: [{ symbol, place, lastCalls: new Map() }] },
        this.expansion,
      ),
    );
    return instance;
  }
}
