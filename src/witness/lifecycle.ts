import type { FunctionBody, Node } from '../ir/unit.js';
import { Block } from './block.js';
import type { Machine } from './machine.js';
import { bytesOf } from './memory.js';
import { type Request, type Routine, type Thread, TURN } from './thread.js';
import { FROM_CALLER, halt, mix, Opaque, type Value } from './value.js';

const ENVIRONMENT = new Opaque('external-memory', 'the environment');
/** `PTHREAD_DESTRUCTOR_ITERATIONS`. */
const DESTRUCTOR_ROUNDS = 4;

export function call(callee: Value, ...values: Value[]): Request {
  return { kind: 'call', callee, arguments: values };
}

/** Spawns the first thread of a run. */
export function startProgram(machine: Machine): Thread {
  const { main } = machine.setting.image.program;
  if (main === undefined) return machine.spawn('main', (thread) => useLibrary(machine, thread));
  return machine.spawn('main', (thread) => runMain(machine, thread, main));
}

function* runMain(machine: Machine, thread: Thread, main: number): Routine {
  const { image, inputs } = machine.setting;
  const body = image.program.symbols[main].definition as FunctionBody;
  yield* runAll(machine, image.constructors);
  const count = yield { kind: 'input', values: inputs.argumentCounts(body) };
  const values = body.parameters.length > 0 ? [count, commandLine(machine, Number(count)), ENVIRONMENT] : [];
  if (count !== 1n) remark(machine, thread, body.nodes[0], `starts with argc = ${count}; each argument is "1"`);
  yield call(image.addressOf(main), ...values);
  return yield* exitProgram(machine);
}

/** The IR has no priorities, so the order of several constructors or destructors would be a guess. */
function* runAll(machine: Machine, functions: readonly number[]): Routine<void> {
  if (functions.length > 1) halt();
  for (const index of functions) yield call(machine.setting.image.addressOf(index));
}

function remark(machine: Machine, thread: Thread, node: Node, action: string): void {
  thread.node = node;
  machine.record(thread, () => ({ kind: 'remark', action }));
}

function commandLine({ memory }: Machine, count: number): Value {
  const width = bytesOf(memory.pointerType);
  const vector = new Block('stack', mix(4, 0), 'argv[0]', (count + 1) * width, 0);
  for (let index = 0; index < count; index++) {
    const text = Buffer.from(index === 0 ? 'program\0' : '1\0');
    const word = new Block('stack', mix(4, index + 1), `argv[${index}][0]`, text.length, 0);
    memory.write(word.start, [...text]);
    memory.store(vector.start.plus(index * width), memory.pointerType, word.start);
  }
  return vector.start;
}

/** Two threads each call one exported function, with arguments that are not known. */
function* useLibrary(machine: Machine, thread: Thread): Routine {
  machine.spawn('caller', (caller) => callExported(machine, caller));
  return yield* callExported(machine, thread);
}

function* callExported(machine: Machine, caller: Thread): Routine {
  const { image, inputs } = machine.setting;
  if (inputs.entryPoints.length === 0) halt();
  const index = Number(yield { kind: 'input', values: inputs.entryPoints });
  const { name, definition } = image.program.symbols[index];
  const { nodes, parameters } = definition as FunctionBody;
  remark(machine, caller, nodes[0], `calls ${name}`);
  return yield call(image.addressOf(index), ...parameters.map(() => FROM_CALLER));
}

/** The process can take any time to end, so the exiting thread only halts, and the others go on. */
export function* exitProgram(machine: Machine): Routine {
  const { exitHandlers, setting } = machine;
  if (exitHandlers.length + setting.image.destructors.length === 0) halt();
  yield TURN;
  if (machine.isExiting) halt();
  machine.isExiting = true;
  for (let handler = exitHandlers.pop(); handler !== undefined; handler = exitHandlers.pop()) yield call(handler);
  yield* runAll(machine, setting.image.destructors);
  return halt();
}

export function* runThread(machine: Machine, thread: Thread, routine: Value, argument: Value): Routine {
  return yield* exitThread(machine, thread, yield call(routine, argument));
}

export function* exitThread(machine: Machine, thread: Thread, result: Value): Routine {
  for (let round = 0; round < DESTRUCTOR_ROUNDS && thread.keyValues.size > 0; round++) {
    for (const [key, value] of [...thread.keyValues]) {
      const destructor = machine.keyDestructors[key] ?? 0n;
      if (value === 0n || destructor === 0n) continue;
      if (value instanceof Opaque) halt();
      thread.keyValues.delete(key);
      yield call(destructor, value);
    }
  }
  const threadLocals = [...thread.threadLocals.values()];
  if (threadLocals.some((block) => block.isShared)) yield TURN;
  for (const block of threadLocals) machine.memory.release(block);
  if (thread.isClaimed) machine.memory.release(thread.handle);
  return result;
}
