import { libraryFunction } from '../../libc/functions.js';
import { ensure } from '../../support/collections.js';
import { type Provider, REGISTRY, read, SKIP, type Step } from '../graph.js';
import { NODE_BUDGET, UNNAMED_ARGUMENTS } from '../limits.js';
import type { GraphPointsTo } from '../pointers/points-to.js';
import type { Builder, InsertionPoint } from './builder.js';
import type { Calls } from './calls.js';
import { type Expansion, keepIn, plainCall } from './library/call.js';
import type { OpaqueStructs } from './opaque-structs.js';
import { rename } from './rename.js';

const CALLER: Provider = { kind: 'caller', name: 'a function' };

/** No model of a library function looks at more. */
const MODELLED_ARGUMENTS = 6;

/**
 * Hands the system what it reaches by name. That is the `exposed` symbols; the program's own allocator and, for another
 * library to call, its other stand-ins for the C library; and the first values of the system's variables, such as hooks.
 */
export function exposeSymbols(expansion: Expansion, place: InsertionPoint, next: number): number {
  const { builder, traits } = expansion;
  const { symbols } = builder.program;
  const hooks = symbols.flatMap(({ system, linkage, definition, unit }) =>
    system && linkage !== 'internal' && definition?.kind === 'object'
      ? definition.initial.flatMap(({ value }) =>
          value.kind === 'constant' ? [] : rename(value, { unit, firstTemp: 0, firstLocal: 0 }, builder),
        )
      : [],
  );
  const entry = builder.chain(place, hooks.length > 0 ? [keepIn(REGISTRY.world, hooks)] : [], next);
  const values = symbols.flatMap(({ name, linkage, system, definition, exposed }, symbol) => {
    const row = linkage !== 'internal' && definition?.kind === 'function' ? libraryFunction(name) : undefined;
    const isInterposed = row && (row.isInterposed || (system && linkage !== 'inline' && traits.hasUnknownCalls));
    return definition && (exposed || isInterposed) ? builder.addressOf(builder.objectOfSymbol(symbol)) : [];
  });
  if (values.length === 0) return entry;
  return builder.node(place, keepIn(REGISTRY.world, values, true), [
    expansion.startSystemThread(place, 'callbacks', entry),
  ]);
}

/** The code that calls into the program: a library's callers, functions without a body, and the C library. */
export class Outside {
  private readonly procedures = new Map<number, number>();

  constructor(
    private readonly builder: Builder,
    private readonly calls: Calls,
    private readonly pointsTo: GraphPointsTo,
    private readonly opaque: OpaqueStructs,
    private readonly later: (work: () => void) => void,
  ) {}

  /** Runs `useExports` on the thread of `place`. */
  callExported(place: InsertionPoint, next: number): number {
    const { builder } = this;
    const procedure = ensure(this.procedures, place.thread, () => {
      const inside = { procedure: builder.procedures.length, thread: place.thread, source: undefined };
      const exit = builder.node(inside, { kind: 'end', result: undefined });
      const entry = builder.node(inside);
      builder.procedures.push({ thread: place.thread, entry, exit, parameters: [], result: undefined });
      this.later(() => builder.define(entry, SKIP, [this.useExports(inside, exit)]));
      return inside.procedure;
    });
    return builder.node(place, { kind: 'call', procedure, arguments: [], target: undefined }, [next]);
  }

  /** Calls the escaped functions and `others` in any order, with any arguments. Each call goes on to `again`. */
  callEscaped(place: InsertionPoint, exit: number, others: readonly number[] = [], again?: number): number {
    const { builder } = this;
    const alternatives = [exit];
    const head = builder.node(place, SKIP, alternatives);
    const called = new Set<number>();
    const add = (symbol: number): void => {
      if (!called.has(symbol)) alternatives.push(this.callWithAnything(place, symbol, again ?? head));
      called.add(symbol);
    };
    others.forEach(add);
    this.pointsTo.onEscape((object) => {
      const symbol = builder.functionSymbols.get(object);
      if (symbol !== undefined) this.later(() => add(symbol));
    });
    return head;
  }

  /** Calls the functions kept in `registry` any number of times, on pointers from the registry `from`, each time after `before`. */
  callRegistered(
    place: InsertionPoint,
    registry: number,
    from: number,
    next: number,
    before: readonly Step[] = [],
  ): number {
    const { builder } = this;
    const [callee, argument] = [builder.temp(builder.pointerType), builder.temp(builder.pointerType)];
    const inputs: Step[] = [
      { kind: 'input', target: callee, range: undefined, from: registry, provider: CALLER },
      { kind: 'input', target: argument, range: undefined, from, provider: CALLER },
    ];
    const call = (again: number): number =>
      this.calls.call(read(callee), plainCall(place, [read(argument), read(argument)], again));
    return builder.repeat(place, (again) => builder.chain(place, [...before, ...inputs], call(again)), next);
  }

  /** Writes the exported and escaped objects, and calls such functions, any number of times. */
  useExports(place: InsertionPoint, exit: number): number {
    const { builder } = this;
    const exported: number[] = [];
    for (const [symbol, { linkage, definition }] of builder.program.symbols.entries()) {
      if (linkage === 'internal' || !definition || symbol === builder.program.main) continue;
      if (definition.kind === 'function') exported.push(symbol);
      else this.pointsTo.escape(builder.objectOfSymbol(symbol));
    }
    const again = builder.node(place);
    const to = builder.addressOf(REGISTRY.world);
    const provider: Provider = builder.isLibrary ? CALLER : { kind: 'function', name: 'a function without a body' };
    const write: Step = { kind: 'clobber', to, bytes: undefined, zeroes: false, from: undefined, provider };
    const head = this.callEscaped(place, exit, exported, again);
    builder.define(again, SKIP, [builder.chain(place, [{ kind: 'unlock', address: to }, write], head)]);
    // Such code shares the program's keys.
    const specific = builder.temp(builder.pointerType);
    const steps: Step[] = [
      { kind: 'input', target: specific, range: undefined, from: REGISTRY.threadSpecific, provider },
      keepIn(REGISTRY.world, [read(specific)]),
      keepIn(REGISTRY.threadSpecific, [to]),
    ];
    return builder.chain(place, steps, again);
  }

  private callWithAnything(place: InsertionPoint, symbol: number, next: number): number {
    const { builder } = this;
    const { definition, name } = builder.program.symbols[symbol];
    const body = definition?.kind === 'function' ? definition : undefined;
    const types = body?.parameters.map(({ type }) => type) ?? Array(MODELLED_ARGUMENTS).fill(builder.pointerType);
    if (body?.variadicArea !== undefined) types.push(...Array(UNNAMED_ARGUMENTS).fill(builder.pointerType));
    const values = types.map((type) => builder.temp(type));
    const inside = { ...place, source: body?.nodes[0] };
    const result = builder.temp(builder.pointerType);
    const keep = keepIn(this.opaque.registryOf(body?.recordTypes.result), [read(result)]);
    const call = plainCall(inside, values.map(read), builder.node(place, keep, [next]), result);
    const provider: Provider = { ...CALLER, name };
    const inputs = values.map(
      (target, index): Step => ({
        kind: 'input',
        target,
        range: undefined,
        from: this.opaque.registryOf(body?.recordTypes.parameters[index]),
        provider,
      }),
    );
    return builder.chain(inside, inputs, this.calls.callSymbol(symbol, call, this.calls.roomBelow(NODE_BUDGET / 4)));
  }
}
