import type { Expression } from '../../ir/expression.js';
import type { Temp } from '../../ir/instruction.js';
import type { Program } from '../../ir/program.js';
import { INT } from '../../ir/scalar.js';
import { ensure } from '../../support/collections.js';
import { type Graph, type Provider, REGISTRY, read, SKIP, type Step } from '../graph.js';
import { NODE_BUDGET } from '../limits.js';
import { GraphPointsTo } from '../pointers/points-to.js';
import { type Traits, traitsOf } from '../traits.js';
import { amend } from './amend/amend.js';
import { addInterruptions } from './amend/interruptions.js';
import { Builder, type InsertionPoint } from './builder.js';
import { Calls } from './calls.js';
import { type Call, type Exit, type Expansion, keepIn, plainCall, type SystemThread } from './library/call.js';
import { maySetSpecific } from './library/specific.js';
import { OpaqueStructs } from './opaque-structs.js';
import { exposeSymbols, Outside } from './outside.js';

/** The program as one graph per thread. The graph and the points-to sets grow together: each feeds the other. */
export function expand(program: Program): { graph: Graph; pointsTo: GraphPointsTo } {
  const expander = new Expander(program);
  expander.run();
  return { graph: expander.builder, pointsTo: expander.pointsTo };
}

/** Builds a thread's code, given its parameters, the temporary for its result, and the node that ends it. */
type ThreadBody = (place: InsertionPoint, parameters: readonly Temp[], result: Temp, finish: number) => number;

/** Where a thread was started: by which thread, and through which calls. */
interface Origin {
  readonly parent: number;
  readonly path: readonly unknown[];
}

class Expander implements Expansion {
  readonly builder: Builder;
  readonly traits: Traits;
  readonly pointsTo: GraphPointsTo;
  private readonly calls: Calls;
  private readonly opaque: OpaqueStructs;
  private readonly outside: Outside;
  private readonly work: (() => void)[] = [];
  private readonly relays = new Map<string, number>();
  private readonly origins = new Map<number, Origin>();
  private readonly systemThreads = new Map<string, number>();
  private readonly finishes = new Map<number, number>();

  constructor(private readonly program: Program) {
    this.builder = new Builder(program);
    this.traits = traitsOf(program);
    this.pointsTo = new GraphPointsTo(this.builder);
    const later = (work: () => void): void => {
      this.work.push(work);
    };
    this.calls = new Calls(this, this.pointsTo, later);
    this.opaque = new OpaqueStructs(this.builder, this.pointsTo);
    this.outside = new Outside(this.builder, this.calls, this.pointsTo, this.opaque, later);
  }

  run(): void {
    this.addThread('main', false, 0, (place) => this.mainBody(place));
    this.complete();
    amend(this.builder, this.pointsTo);
    addInterruptions(this, this.pointsTo.escaped);
    this.complete();
    this.builder.finish();
  }

  call(callee: Expression, call: Call): number {
    return this.calls.call(callee, call);
  }

  relay(thread: number, exit: Exit): number {
    const { procedure } = this.builder.threads[thread];
    return ensure(this.relays, `${thread} ${exit}`, () => this.builder.node({ procedure, thread, source: undefined }));
  }

  finishOf(thread: number): number | undefined {
    return this.finishes.get(thread);
  }

  threadFor(routine: Expression, call: Call): number {
    const { builder } = this;
    const path = [...call.stack.map((caller) => caller.place.source ?? caller.symbol), call.place.source];
    const known = this.sameThread(call.place.thread, path);
    if (known !== undefined) return known;

    const isDirect = routine.kind === 'address';
    const name = isDirect ? builder.objects[routine.index].name : 'a thread';
    const thread = this.addThread(name, false, 2, (place, [callee, argument], result, finish) => {
      const keep = keepIn(REGISTRY.threadResults, [read(result)]);
      // A thread may be reused for another start, so only the parameter knows every routine.
      return this.call(
        read(callee),
        plainCall(
          { ...place, source: call.place.source },
          [read(argument)],
          builder.node(place, keep, [finish]),
          result,
        ),
      );
    });
    this.origins.set(thread, { parent: call.place.thread, path });
    this.pointsTo.watch(routine, (object) => {
      if (builder.threads[thread].name === 'a thread' && builder.objects[object].kind === 'function') {
        builder.threads[thread].name = builder.objects[object].name;
      }
    });
    return thread;
  }

  startSystemThread(place: InsertionPoint, kind: SystemThread, next: number): number {
    if (kind === 'exit handlers' && !this.traits.hasExitHandlers) return next;
    const body: ThreadBody = (inside, _parameters, _result, finish) => {
      if (kind === 'exit handlers') return this.callExitHandlers(inside, finish);
      return kind === 'callbacks' ? this.outside.callEscaped(inside, finish) : this.outside.useExports(inside, finish);
    };
    const thread = ensure(this.systemThreads, kind, () => this.addThread(kind, true, 0, body));
    const start = this.builder.node(place, { kind: 'spawn', thread, arguments: [] }, [next]);
    if (kind !== 'exit handlers') return start;
    // They may unlock what the exiting thread holds.
    return this.builder.node(place, { kind: 'unlock', address: this.builder.addressOf(REGISTRY.world) }, [start]);
  }

  callExported(place: InsertionPoint, next: number): number {
    return this.outside.callExported(place, next);
  }

  private complete(): void {
    do {
      for (const work of this.work) work();
      this.work.length = 0;
      this.builder.initialiseObjects();
      this.pointsTo.solve();
    } while (this.work.length > 0 || this.opaque.exposeLeaked());
  }

  /** A thread that starts its own kind is one thread, and so are all that one call starts once the graph is large. */
  private sameThread(parent: number, path: readonly unknown[]): number | undefined {
    const isSame = (a: readonly unknown[], b: readonly unknown[]): boolean =>
      a.length === b.length && a.every((step, index) => step === b[index]);
    for (let thread = parent, origin = this.origins.get(thread); origin; origin = this.origins.get(thread)) {
      if (isSame(origin.path, path)) return thread;
      thread = origin.parent;
    }
    if (this.calls.plan.isComplete && this.builder.nodes.length < NODE_BUDGET) return undefined;
    // The call of `pthread_create` and that of the wrapper around it, or at the very end only the first.
    const depth = this.builder.nodes.length < 3 * NODE_BUDGET ? 2 : 1;
    for (const [thread, origin] of this.origins)
      if (isSame(origin.path.slice(-depth), path.slice(-depth))) return thread;
    return undefined;
  }

  private addThread(name: string, interrupts: boolean, parameterCount: number, body: ThreadBody): number {
    const { builder } = this;
    const thread = builder.threads.length;
    const place = { procedure: builder.procedures.length, thread, source: undefined };
    const parameters = Array.from({ length: parameterCount }, () => builder.temp(builder.pointerType));
    const result = builder.temp(builder.pointerType);
    const entry = builder.node(place);
    const exit = builder.node(place, { kind: 'end', result });
    builder.procedures.push({ thread, entry, exit, parameters, result });
    builder.threads.push({
      name,
      procedure: place.procedure,
      handle: builder.object({ kind: 'thread', name }),
      interrupts,
    });

    this.work.push(() => {
      // The last thread to end runs the exit handlers, and that can only be so if the main thread has ended.
      const ended = thread === 0 ? this.startSystemThread(place, 'exit handlers', exit) : exit;
      // A key is cleared before its destructor runs. A callback never relies on what it has set.
      const clearing = interrupts ? [] : maySetSpecific(this);
      const finish = this.traits.hasDestructors
        ? this.outside.callRegistered(place, REGISTRY.keyDestructors, REGISTRY.threadSpecific, ended, clearing)
        : ended;
      this.finishes.set(thread, finish);
      const early = builder.node(place, { kind: 'catch', relay: this.relay(thread, 'finish'), forgets: [] }, [finish]);
      builder.define(entry, SKIP, [body(place, parameters, result, finish), early]);
    });
    return thread;
  }

  private mainBody(place: InsertionPoint): number {
    const { builder, program } = this;
    const exit = this.startSystemThread(place, 'exit handlers', builder.stop(place));
    let entry: number;
    if (program.main === undefined) {
      const thread = this.addThread('caller', false, 0, (inside, _parameters, _result, finish) =>
        this.callExported(inside, finish),
      );
      entry = builder.repeat(
        place,
        (again) => builder.node(place, { kind: 'spawn', thread, arguments: [] }, [again]),
        exit,
      );
    } else {
      const [count, strings] = [builder.temp(INT), builder.addressOf(REGISTRY.system)];
      const provider: Provider = { kind: 'library', name: 'the command line' };
      const input: Step = { kind: 'input', target: count, range: [0n, 2n ** 31n - 1n], from: undefined, provider };
      entry = builder.node(place, input, [
        this.calls.callSymbol(program.main, plainCall(place, [read(count), strings, strings], exit), Infinity),
      ]);
    }
    entry = exposeSymbols(this, place, entry);
    // Constructors run once each. With several, the order is the linker's, so any order and number is allowed.
    const constructors = this.symbolsWhere(({ runsAtStart }) => runsAtStart);
    const construct = (next: number): number =>
      builder.choice(
        place,
        ...constructors.map((symbol) => this.calls.callSymbol(symbol, plainCall(place, [], next), Infinity)),
      );
    if (constructors.length === 0) return entry;
    return construct(constructors.length === 1 ? entry : builder.repeat(place, construct, entry));
  }

  private callExitHandlers(place: InsertionPoint, finish: number): number {
    const { builder } = this;
    const destructors = this.symbolsWhere(({ runsAtExit }) => runsAtExit).map((symbol) =>
      builder.addressOf(builder.objectOfSymbol(symbol)),
    );
    const register = keepIn(REGISTRY.exitHandlers, destructors);
    return builder.node(place, register, [
      this.outside.callRegistered(place, REGISTRY.exitHandlers, REGISTRY.world, finish),
    ]);
  }

  private symbolsWhere(test: (body: { runsAtStart: boolean; runsAtExit: boolean }) => boolean): number[] {
    return this.program.symbols.flatMap(({ definition }, symbol) =>
      definition?.kind === 'function' && test(definition) ? [symbol] : [],
    );
  }
}
