import type { FunctionBody } from '../../ir/unit.js';
import type { Machine } from '../../machine/machine.js';
import { endProgram } from '../../machine/stop.js';
import { startThread } from '../../machine/system/threads/threads.js';
import { type Routine, TURN } from '../../machine/thread.js';
import { type ConcreteValue, fromNumber, numberOf, POISON, poisoned, ZERO } from '../../machine/value.js';
import type { Start } from './start.js';
import { EMPTY_WORLD } from './worlds.js';

/** The code that stands in for the users of a library. */

/** The sizes and counts that are passed. Each is small, so that a queue is soon full, and none is a special case. */
const NUMBERS = [1, 2, 8] as const;
const BUFFER_BYTES = 256;

export const CALLER = 'caller';

export interface LibraryUse {
  /** The function that makes the object which all calls share. Without one, every argument is unknown. */
  readonly maker: number | undefined;
  /** The functions to call, as symbols. */
  readonly functions: readonly number[];
  /** The number of calls that each thread makes. */
  readonly calls: readonly number[];
}

/** A function, and the number that it gets for each parameter that takes one. */
interface PlannedCall {
  readonly callee: number;
  readonly number: number;
}

class Callers {
  /** The calls of the latest run, in the order in which they began. */
  readonly made: PlannedCall[] = [];
  private object: ConcreteValue = ZERO;

  constructor(
    private readonly use: LibraryUse,
    private readonly script: readonly PlannedCall[] | undefined,
  ) {}

  *body(machine: Machine): Routine<ConcreteValue> {
    const { maker, calls } = this.use;
    this.made.length = 0;
    if (maker !== undefined) this.object = yield* this.make(machine, this.plan(machine, [maker]));
    const [own, ...others] = this.script ? [this.script.length - this.made.length] : calls;
    for (const count of others) {
      const handle = machine.userMemory.allocate('the handle of caller', 0);
      startThread(machine, CALLER, handle, () => this.makeCalls(machine, count));
    }
    return yield* this.makeCalls(machine, own);
  }

  private *make(machine: Machine, planned: PlannedCall): Routine<ConcreteValue> {
    const { recordTypes } = bodyOf(machine, planned.callee);
    const bytes = recordTypes.result ? undefined : recordTypes.parameters[0]?.bytes;
    this.object = bytes
      ? fromNumber(machine.memory.allocate('heap', 'the object', bytes, POISON.uninitialised).address)
      : ZERO;
    const result = yield* this.call(machine, planned);
    const object = bytes ? this.object : result;
    return !object.poison && machine.memory.objectAt(numberOf(object.low, object.high)) ? object : endProgram(false);
  }

  private *makeCalls(machine: Machine, count: number): Routine<ConcreteValue> {
    for (let made = 0; made < count; made++) {
      yield TURN;
      yield* this.call(machine, this.plan(machine, this.use.functions));
    }
    return ZERO;
  }

  private plan(machine: Machine, functions: readonly number[]): PlannedCall {
    let planned = this.script?.[this.made.length];
    if (!planned) {
      const callee = functions[machine.choose({ kind: 'input', count: functions.length })];
      const takesNumber =
        this.use.maker !== undefined && bodyOf(machine, callee).parameters.some(({ type }) => type.kind === 'integer');
      planned = { callee, number: NUMBERS[machine.choose({ kind: 'input', count: takesNumber ? NUMBERS.length : 1 })] };
    }
    this.made.push(planned);
    return planned;
  }

  private *call(machine: Machine, { callee, number }: PlannedCall): Routine<ConcreteValue> {
    const { parameters, recordTypes } = bodyOf(machine, callee);
    const shown: string[] = [];
    const values = parameters.map(({ type }, index) => {
      const isKnown = this.use.maker !== undefined && type.kind !== 'float';
      const isObject = index === 0 && recordTypes.parameters[0] !== undefined && this.object !== ZERO;
      if (!isKnown || (recordTypes.parameters[index] && !isObject)) {
        shown.push('?');
        return poisoned(POISON.caller);
      }
      shown.push(
        isObject ? 'object' : type.kind === 'pointer' ? 'buffer' : String(type.kind === 'boolean' ? 1 : number),
      );
      if (isObject) return this.object;
      if (type.kind === 'pointer') return fromNumber(machine.userMemory.allocate('a buffer', BUFFER_BYTES));
      return fromNumber(type.kind === 'boolean' ? 1 : number);
    });
    const { name } = machine.image.program.symbols[callee];
    const action = this.use.maker === undefined ? `calls ${name}` : `calls ${name}(${shown.join(', ')})`;
    machine.record(machine.image.firstSiteOf(callee), () => ({ kind: 'remark', action }));
    return yield { callee, arguments: values };
  }
}

function bodyOf({ image }: Machine, symbol: number): FunctionBody {
  return image.program.symbols[symbol].definition as FunctionBody;
}

/** With `isGuessed`, the calls may break rules of the library's that only its manual states. */
export function libraryStart(use: LibraryUse, isGuessed: boolean, script?: readonly PlannedCall[]): Start {
  const callers = new Callers(use, script);
  return {
    world: EMPTY_WORLD,
    body: (machine) => callers.body(machine),
    describe: () => undefined,
    serialised: isGuessed ? () => libraryStart(use, false, [...callers.made]) : undefined,
  };
}
