import type { World } from '../invocation.js';
import type { Machine } from '../machine.js';
import { endProgram, unsupported } from '../stop.js';
import { ControlTransfer, type Routine, TURN } from '../thread.js';
import { type ConcreteValue, fromNumber, highOf, POISON, poisoned } from '../value.js';
import { SIGNALS } from './abi.js';
import { each, type Models } from './call.js';
import { setUpEnvironment } from './environment.js';
import { setUpFiles } from './io/files.js';
import { setUpStreams } from './io/streams.js';
import { caughtSignals } from './signals.js';
import { decode } from './user-memory.js';

/** Gives the machine, which must be as it was loaded, its world and the routine of its first thread. */
export function boot(
  machine: Machine,
  world: World,
  body: (machine: Machine, world: World) => Routine<ConcreteValue>,
): void {
  function* start(): Routine<ConcreteValue> {
    machine.current.data.handle = machine.userMemory.allocate('the handle of main', 0);
    setUpFiles(machine.process, world);
    setUpStreams(machine);
    setUpEnvironment(machine);
    return yield* body(machine, world);
  }
  machine.current.stack.push({ routine: start(), site: 0 });
}

/** The same for a strict machine. The arguments of `main`, and the C library's variables, may be anything. */
export function bootInAnyWorld(machine: Machine): void {
  const { current, userMemory } = machine;
  current.data.handle = userMemory.allocate('the handle of main', 0);
  current.stack.push({ routine: enterMain(machine, new Array(3).fill(poisoned(POISON.caller))), site: 0 });
}

/** The body of a program that has a `main`. */
export function* runMain(machine: Machine, world: World): Routine<ConcreteValue> {
  const memory = machine.userMemory;
  const words = ['program', ...world.arguments].map((word) => decode(Buffer.from(word)));
  const vector = memory.allocate('argv', (words.length + 1) * memory.word);
  for (const [index, word] of words.entries()) {
    const text = memory.intern(`argv[${index}]`, word);
    memory.set(vector + index * memory.word, text);
  }
  const environment = machine.process.variables.get('environ') as number;
  return yield* enterMain(machine, [words.length, vector, environment].map(fromNumber));
}

function* enterMain(machine: Machine, values: readonly ConcreteValue[]): Routine<ConcreteValue> {
  const { image, current } = machine;
  const callee = image.program.main as number;
  yield* runAll(
    machine,
    image.functions((body) => body.runsAtStart),
  );
  // `main` goes at the bottom of the stack, since a snapshot cannot copy a routine.
  throw new ControlTransfer(() => {
    current.stack.length = 0;
    return { callee, arguments: values };
  });
}

/** The IR has no priorities, so the order of several constructors or destructors would be a guess. */
function* runAll(machine: Machine, functions: readonly number[]): Routine<void> {
  if (functions.length > 1) {
    unsupported('the order of its constructors or destructors is not known', machine.image.firstSiteOf(functions[1]));
  }
  for (const callee of functions) yield { callee, arguments: [] };
}

export function* exitProgram(machine: Machine, isSuccess: boolean): Routine {
  const { process, image, current } = machine;
  if (process.exitHandlers.length + image.destructors.length === 0) endProgram(isSuccess);
  yield TURN;
  machine.monitor.depend(process.exitHandlers, 'write');
  machine.monitor.acquire(process.exitHandlers);
  if (process.isExiting) endProgram(false);
  process.isExiting = true;
  for (let handler = process.exitHandlers.pop(); handler !== undefined; handler = process.exitHandlers.pop()) {
    yield { callee: machine.functionAt(handler | 0, highOf(handler), current.site), arguments: [] };
  }
  yield* runAll(machine, image.destructors);
  endProgram(isSuccess);
}

export const LIFECYCLE_MODELS: Models = {
  exit: (call) => exitProgram(call.machine, call.value(0).low === 0),
  ...each('_exit _Exit', (call) => endProgram(call.value(0).low === 0)),
  ...each('abort trap', (call) =>
    caughtSignals(call.machine).includes(SIGNALS.SIGABRT) ? call.unsupported('with a handler') : endProgram(false),
  ),
  atexit: (call) => {
    call.process.exitHandlers.push(call.unsigned(0));
    call.machine.monitor.release(call.process.exitHandlers);
    return 0;
  },
};
