import { COSTS } from './limits.js';
import type { Machine } from './machine.js';
import type { AddressSpaceSnapshot } from './memory/address-space.js';
import type { Grave } from './memory/memory.js';
import type { Process } from './system/process.js';
import { Activation, Thread } from './thread.js';

/** The state of a machine that has had one thread so far. */
export class MachineSnapshot {
  private readonly memory: AddressSpaceSnapshot;
  private readonly allocations: number;
  private readonly graves: readonly Grave[];
  private readonly serials: number;
  private readonly process: Process;
  private readonly main: Thread;

  /** A routine cannot be copied, and the call that is under way must be one that compiled code can make again. */
  static canTake({ current, exclusive }: Machine): boolean {
    return !exclusive && current.stack.every((activation) => activation instanceof Activation);
  }

  constructor(machine: Machine) {
    const { memory, current } = machine;
    this.memory = memory.snapshot();
    this.allocations = memory.allocations;
    this.graves = [...memory.graves];
    this.serials = machine.calls.serials;
    for (const file of machine.process.contents) file.isShared = true;
    this.process = copyOf(machine.process);
    this.main = copyOfThread(current);
    const top = this.main.stack.at(-1);
    if (top instanceof Activation) top.pc--;
  }

  restore(machine: Machine): void {
    const { memory } = machine;
    const copied = memory.restore(this.memory);
    memory.allocations = this.allocations;
    memory.graves = [...this.graves];
    machine.calls.serials = this.serials;
    machine.process = copyOf(this.process);
    machine.exclusive = undefined;
    machine.begin(copyOfThread(this.main));
    machine.spend(COSTS.run + Math.floor((copied + this.graves.length) / COSTS.bytesInStep));
  }
}

function copyOfThread(thread: Thread): Thread {
  const copy = new Thread(thread.id, thread.key, thread.name);
  copy.stack = thread.stack.map((activation) => (activation as Activation).copy());
  if (thread.top > copy.registers.length) copy.registers = new Int32Array(2 * thread.top);
  copy.registers.set(thread.registers.subarray(0, thread.top));
  copy.top = thread.top;
  copy.locals = [...thread.locals];
  copy.threadLocals = new Map(thread.threadLocals);
  copy.site = thread.site;
  copy.data = copyOf(thread.data);
  return copy;
}

/** Like `structuredClone`, which is many times slower, but it shares the bytes of files. */
function copyOf<Data>(data: Data, copies = new Map<unknown, unknown>()): Data {
  if (typeof data !== 'object' || data === null || data instanceof Uint8Array) return data;
  if (Array.isArray(data)) return data.map((item) => copyOf(item, copies)) as Data;
  if (data instanceof Map) {
    const map = new Map();
    for (const [key, item] of data) map.set(key, copyOf(item, copies));
    return map as Data;
  }
  if (copies.has(data)) return copies.get(data) as Data;
  const copy = { ...data };
  copies.set(data, copy);
  for (const key in copy) copy[key] = copyOf(copy[key], copies);
  return copy;
}
