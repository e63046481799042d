import type { Access, Instruction, UpdateOperator } from '../ir/instruction.js';
import type { ScalarType } from '../ir/scalar.js';
import type { Node } from '../ir/unit.js';
import { deliver, enter } from './calls.js';
import { calculate, compare, evaluate } from './evaluate.js';
import type { Frame } from './frame.js';
import type { Machine } from './machine.js';
import { bytesOf } from './memory.js';
import { type Pause, type Thread, TURN } from './thread.js';
import { asInteger, asPointer, halt, Opaque, Pointer, show, UNINITIALISED, type Value } from './value.js';

type Of<Kind extends Instruction['kind']> = Extract<Instruction, { kind: Kind }>;

const SPURIOUS_FAILURE: Pause = { kind: 'input', values: [0n, 1n] };

/** Runs the frame's next instruction, or returns the pause that must come first. `input` answers that pause. */
export function execute(machine: Machine, thread: Thread, frame: Frame, input: bigint | undefined): Pause | undefined {
  const { node } = frame;
  const { instruction } = node;
  const { memory } = machine;
  let exit = 0;
  thread.node = node;
  switch (instruction.kind) {
    case 'skip':
    case 'fence':
      break;
    case 'assign':
      frame.temps[instruction.target.id] = evaluate(instruction.value, frame);
      break;
    case 'load':
    case 'store':
    case 'update': {
      const address = evaluate(instruction.access.address, frame);
      if (machine.isContended(address, node) && !takeTurn(thread)) return TURN;
      touch(machine, thread, frame, instruction, address);
      break;
    }
    case 'compare-exchange':
      return compareExchange(machine, thread, frame, instruction, input);
    case 'copy': {
      const to = evaluate(instruction.to, frame);
      const from = evaluate(instruction.from, frame);
      if ((machine.isContended(to, node) || machine.isContended(from, node)) && !takeTurn(thread)) return TURN;
      memory.write(to, memory.read(from, instruction.bytes));
      recordTransfer(machine, thread, 'read', from, instruction.bytes);
      recordTransfer(machine, thread, 'write', to, instruction.bytes);
      break;
    }
    case 'fill':
      memory.fill(evaluate(instruction.to, frame), instruction.bytes, instruction.with === 'zero' ? 0 : UNINITIALISED);
      break;
    case 'call': {
      const callee = evaluate(instruction.callee, frame);
      if (startsAtomicSection(callee) && !takeTurn(thread)) return TURN;
      const values = instruction.arguments.map((argument) => evaluate(argument, frame));
      enter(machine, thread, callee, values, instruction.arguments);
      return undefined;
    }
    case 'branch': {
      const condition = evaluate(instruction.condition, frame);
      if (condition instanceof Opaque) haltUndecided(machine, thread, frame, condition);
      exit = condition === 0n ? 1 : 0;
      break;
    }
    case 'check':
      machine.record(thread, () => ({ kind: 'check' }));
      break;
    case 'fail':
      fail(machine, thread, frame, instruction, undefined);
      // An abort can be put off for any time, so the other threads go on, and may fail too.
      if (instruction.aborts) halt();
      break;
    case 'stop':
      return halt();
    case 'return': {
      const result = instruction.value ? evaluate(instruction.value, frame) : UNINITIALISED;
      if (frame.blocks.some((block) => block?.isShared) && machine.threads.length > 1 && !takeTurn(thread)) return TURN;
      machine.unwind(thread, thread.stack.length - 1);
      deliver(thread, result, instruction.value?.type);
      return undefined;
    }
  }
  frame.at = node.next[exit];
  return undefined;
}

export function takeTurn(thread: Thread): boolean {
  const { hasTurn } = thread;
  thread.hasTurn = false;
  return hasTurn;
}

function startsAtomicSection(callee: Value): boolean {
  return callee instanceof Pointer && /^__VERIFIER_atomic_(?!end$)/.test(callee.block.name);
}

function touch(
  machine: Machine,
  thread: Thread,
  frame: Frame,
  instruction: Of<'load' | 'store' | 'update'>,
  address: Value,
): void {
  const { access } = instruction;
  if (instruction.kind === 'store') {
    const value = evaluate(instruction.value, frame);
    machine.memory.store(address, access.type, value, access.bit);
    if (machine.trace) record(machine, thread, 'write', address, access, `writes ${access.text} = ${show(value)}`);
    return;
  }
  const old = machine.memory.load(address, access.type, access.bit);
  if (instruction.kind === 'update') {
    const value = update(instruction.operator, old, evaluate(instruction.operand, frame), access.type);
    replace(machine, thread, address, access, old, value);
  } else if (machine.trace) {
    record(machine, thread, 'read', address, access, `reads ${access.text}: ${show(old)}`);
  }
  frame.temps[instruction.target.id] = old;
}

function update(operator: UpdateOperator, old: Value, operand: Value, type: ScalarType): Value {
  if (operator === 'exchange') return operand;
  if (operator === 'nand') return calculate('^', calculate('&', old, operand, type, true), -1n, type, true);
  return calculate(operator, old, operand, type, true);
}

function compareExchange(
  machine: Machine,
  thread: Thread,
  frame: Frame,
  instruction: Of<'compare-exchange'>,
  input: bigint | undefined,
): Pause | undefined {
  const { access } = instruction;
  const address = evaluate(access.address, frame);
  if (input === undefined && machine.isContended(address, frame.node) && !takeTurn(thread)) return TURN;
  const old = machine.memory.load(address, access.type, access.bit);
  const matches = asInteger(compare('==', old, evaluate(instruction.expected, frame), frame)) === 1n;
  if (matches && instruction.weak && input === undefined) return SPURIOUS_FAILURE;
  const stores = matches && input !== 1n;
  if (stores) {
    replace(machine, thread, address, access, old, evaluate(instruction.desired, frame));
  } else if (machine.trace) {
    record(machine, thread, 'read', address, access, `reads ${access.text}: ${show(old)}`);
    if (matches) machine.record(thread, () => ({ kind: 'remark', action: 'the weak exchange fails spuriously' }));
  }
  frame.temps[instruction.target.id] = old;
  frame.at = frame.node.next[stores ? 0 : 1];
  return undefined;
}

function replace(machine: Machine, thread: Thread, address: Value, access: Access, old: Value, value: Value): void {
  machine.memory.store(address, access.type, value, access.bit);
  if (!machine.trace) return;
  record(
    machine,
    thread,
    'update',
    address,
    access,
    old === value ? `reads ${access.text}: ${show(old)}` : `changes ${access.text} from ${show(old)} to ${show(value)}`,
  );
}

function record(
  machine: Machine,
  thread: Thread,
  kind: 'read' | 'write' | 'update',
  address: Value,
  access: Access,
  action: string,
): void {
  machine.record(thread, () => ({ kind, at: asPointer(address), bytes: bytesOf(access.type, access.bit), action }));
}

function recordTransfer(machine: Machine, thread: Thread, kind: 'read' | 'write', address: Value, bytes: number): void {
  const at = asPointer(address);
  machine.record(thread, () => ({
    kind,
    at,
    bytes,
    action: `copies ${kind === 'read' ? 'from' : 'to'} ${at.block.name}`,
  }));
}

function fail(
  machine: Machine,
  thread: Thread,
  frame: Frame,
  instruction: Of<'fail'>,
  restsOn: Opaque | undefined,
): void {
  const assertion = machine.setting.image.program.units[frame.symbol.unit].assertions[instruction.assertion];
  machine.failures.push({ assertion, thread: thread.id, restsOn, time: machine.trace?.length ?? 0 });
}

/** Halts at a branch on `condition`, after noting an assertion that one of its sides would fail at once. */
function haltUndecided(machine: Machine, thread: Thread, frame: Frame, condition: Opaque): never {
  const { nodes } = frame.body;
  for (const side of frame.node.next) {
    const skipped = new Set<Node>();
    let node = nodes[side];
    for (; node.instruction.kind === 'skip' && !skipped.has(node); node = nodes[node.next[0]]) skipped.add(node);
    if (node.instruction.kind === 'fail') fail(machine, thread, frame, node.instruction, condition);
  }
  return halt();
}
