import { type FunctionBody, type StaticObject, VARIADIC_SLOT_BYTES } from '../ir/unit.js';
import { CompiledFunction } from './compiler/compile.js';
import { WIRE } from './compiler/layout.js';
import { COSTS, LIMITS } from './limits.js';
import type { Machine } from './machine.js';
import type { Block } from './memory/block.js';
import { ENDS, WRITES } from './monitor.js';
import { unsupported } from './stop.js';
import { SystemCall } from './system/call.js';
import { type SystemFunction, systemFunction } from './system/functions.js';
import { exitProgram } from './system/lifecycle.js';
import { leaveAtomicSection } from './system/threads/atomic-sections.js';
import { Activation, type CallOutcome, type Thread } from './thread.js';
import { type ConcreteValue, fromNumber, fromReal, POISON } from './value.js';

/** The name of the block that holds a call's unnamed arguments. */
export const VARIADIC_AREA = '...';

/** Calls and returns of the running thread. */
export class CallStack {
  serials = 0;
  private readonly compiled: (CompiledFunction | undefined)[] = [];
  private readonly system = new Map<number, SystemFunction>();
  private readonly preemptible = new Set<number>();

  constructor(private readonly machine: Machine) {}

  /** Calls a function whose `count` arguments are on the wires. */
  enter(symbol: number, count: number): void {
    const code = this.compiled[symbol] ?? this.load(symbol);
    if (code) this.push(code, count);
    else this.callSystem(symbol, count);
  }

  /** Prepares the code at `sites` to pause if `Machine.preempting` says so. */
  allowPreemption(sites: readonly number[]): void {
    for (const site of sites) {
      if (!this.preemptible.has(site)) this.compiled[this.machine.image.ownerOf(site)]?.allowPreemption(site);
      this.preemptible.add(site);
    }
  }

  hasRun(symbol: number): boolean {
    return this.compiled[symbol] !== undefined;
  }

  /** Ends the top activation, whose result is on the first wire. */
  leave(activation: Activation): void {
    const { machine } = this;
    const thread = machine.current;
    const depth = thread.stack.length - 1;
    if (depth === 0) {
      // Only `main` has nothing below it. It may take any time to return, so its locals stay.
      this.accept(exitProgram(machine, machine.wires[0] !== 0 || machine.wires[1] === 0));
      return;
    }
    this.pop(thread, activation);
    if (!(thread.stack[depth - 1] instanceof Activation)) thread.result = this.onWire(0);
  }

  /** Ends the calls of `thread` until `depth` are left. */
  unwind(thread: Thread, depth: number): void {
    while (thread.stack.length > depth) {
      const top = thread.stack[thread.stack.length - 1];
      if (top instanceof Activation) this.pop(thread, top);
      else thread.stack.pop();
    }
  }

  /** Goes on with what a library function gave. */
  accept(outcome: CallOutcome): void {
    const thread = this.machine.current;
    if (typeof outcome !== 'object') this.deliver(thread, outcome);
    else if ('poison' in outcome) this.deliver(thread, outcome);
    else if ('callee' in outcome) {
      for (const [wire, value] of outcome.arguments.entries()) this.putOnWire(wire, value);
      this.enter(outcome.callee, outcome.arguments.length);
    } else thread.stack.push({ routine: outcome, site: thread.site });
  }

  /** A block that lasts until the top activation ends. */
  allocateLocal(name: string, bytes: number, alignment: number): Block {
    const { current, memory } = this.machine;
    const block = memory.allocate('stack', name, bytes, POISON.uninitialised, current.site, alignment);
    current.locals.push(block);
    this.machine.spend(COSTS.local + (bytes >> 6));
    return block;
  }

  threadLocal(symbol: number): Block {
    const { current, memory, image } = this.machine;
    const known = current.threadLocals.get(symbol);
    if (known) return known;
    const { name, definition } = image.program.symbols[symbol];
    const { bytes, alignment } = definition as StaticObject;
    const block = memory.allocate('library', name, bytes, 0, -1, alignment);
    current.threadLocals.set(symbol, block);
    image.initialise(block, symbol);
    return block;
  }

  private load(symbol: number): CompiledFunction | undefined {
    const { machine } = this;
    const { definition } = machine.image.program.symbols[symbol];
    if (definition?.kind !== 'function') return undefined;
    this.compiled[symbol] = new CompiledFunction(
      machine,
      symbol,
      [...this.preemptible].filter((site) => machine.image.ownerOf(site) === symbol),
    );
    return this.compiled[symbol];
  }

  private push(code: CompiledFunction, count: number): void {
    const { machine } = this;
    const { current: thread, wires } = machine;
    if (thread.stack.length === LIMITS.callDepth) unsupported(`its calls nest more than ${LIMITS.callDepth} deep`);
    const base = thread.top;
    if (base + code.size > thread.registers.length) {
      const grown = new Int32Array(2 * (base + code.size));
      grown.set(thread.registers);
      thread.registers = grown;
    }
    const { parameters, locals } = code.body;
    for (let wire = count; wire < parameters.length; wire++) wires[wire * WIRE] = POISON.uninitialised;
    thread.stack.push(new Activation(code, base, thread.locals.length, this.serials++));
    thread.top += code.size;
    machine.fuel -= COSTS.call;
    if (locals.length > 0) this.placeLocals(code.body, base, count);
  }

  private placeLocals({ parameters, locals, variadicArea }: FunctionBody, base: number, count: number): void {
    const { current, memory } = this.machine;
    for (let index = 0; index < locals.length; index++) {
      const { name, bytes, alignment } = locals[index];
      const unnamed = index === variadicArea ? this.valuesOnWires(count).slice(parameters.length) : undefined;
      const block = unnamed
        ? this.allocateLocal(VARIADIC_AREA, unnamed.length * VARIADIC_SLOT_BYTES, 1)
        : this.allocateLocal(name, bytes, alignment);
      current.registers[base + 2 * index] = block.start;
      current.registers[base + 2 * index + 1] = block.tag;
      for (const [slot, { low, high, poison }] of unnamed?.entries() ?? []) {
        memory.store(block.start + slot * VARIADIC_SLOT_BYTES, block.tag, 8, low, high, poison, current.site);
      }
    }
  }

  private pop(thread: Thread, activation: Activation): void {
    const { machine } = this;
    const { locals, site } = thread;
    while (locals.length > activation.firstLocal) {
      const block = locals.pop() as Block;
      if (machine.isObserved && (block.owner < 0 || machine.preempting[site])) {
        machine.monitor.access(block, block.start, block.size, WRITES | ENDS, site);
      }
      machine.memory.release(block, site);
    }
    thread.top = activation.base;
    thread.stack.pop();
    if (thread.stack.length < thread.polling.depth) thread.polling.depth = thread.stack.length;
    if (activation.code.isAtomic) leaveAtomicSection(machine);
  }

  private callSystem(symbol: number, count: number): void {
    const { machine } = this;
    let found = this.system.get(symbol);
    if (!found) {
      found = systemFunction(machine.image.program.symbols[symbol], machine.guard);
      this.system.set(symbol, found);
    }
    if (found.diverges) machine.onDivergence?.();
    machine.fuel -= COSTS.libraryCall;
    const call = new SystemCall(machine, found, this.valuesOnWires(count));
    call.testCancellation();
    this.accept(found.model(call));
  }

  private deliver(thread: Thread, result: number | bigint | ConcreteValue): void {
    const top = thread.stack.at(-1);
    if (!(top instanceof Activation)) {
      thread.result = typeof result === 'object' ? result : fromNumber(result);
      return;
    }
    const { instruction } = this.machine.image.nodes[top.site];
    const type = instruction.kind === 'call' ? instruction.target?.type : undefined;
    if (typeof result === 'object') this.putOnWire(0, result);
    else this.putOnWire(0, type?.kind === 'float' ? fromReal(Number(result), type.bits) : fromNumber(result));
  }

  private valuesOnWires(count: number): ConcreteValue[] {
    const values: ConcreteValue[] = [];
    for (let wire = 0; wire < count; wire++) values.push(this.onWire(wire));
    return values;
  }

  private onWire(wire: number): ConcreteValue {
    const { wires } = this.machine;
    return { low: wires[wire * WIRE + 1], high: wires[wire * WIRE + 2], poison: wires[wire * WIRE] };
  }

  private putOnWire(wire: number, { low, high, poison }: ConcreteValue): void {
    const { wires } = this.machine;
    wires[wire * WIRE] = poison;
    wires[wire * WIRE + 1] = low;
    wires[wire * WIRE + 2] = high;
  }
}
