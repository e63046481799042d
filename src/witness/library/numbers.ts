import { INT, maximumOf, minimumOf, type ScalarType } from '../../ir/scalar.js';
import { calculate } from '../evaluate.js';
import type { Routine } from '../thread.js';
import { FLOATING_POINT, halt, type Value } from '../value.js';
import { type Call, each, type Model, type Models } from './call.js';

const RAND_MAX = process.platform === 'win32' ? 0x7fffn : 0x7fffffffn;
/** An implicit declaration gives `__VERIFIER_nondet_*` the type `int`, so the name must bound the value too. */
const NAMED_RANGES: Readonly<Record<string, readonly [bigint, bigint]>> = {
  bool: [0n, 1n],
  _Bool: [0n, 1n],
  char: [-128n, 127n],
  uchar: [0n, 255n],
  short: [-32768n, 32767n],
  ushort: [0n, 65535n],
};

function resultType(call: Call): ScalarType {
  const { instruction } = call.caller.node;
  return (instruction.kind === 'call' && instruction.target?.type) || INT;
}

function choose(call: Call, low: bigint, high: bigint): Routine {
  const { body, node } = call.caller;
  return takeInput(call, call.machine.setting.inputs.results(body, node, low, high));
}

function* takeInput(call: Call, values: readonly bigint[]): Routine {
  const value = yield { kind: 'input', values };
  call.machine.record(call.thread, () => ({ kind: 'remark', action: `${call.name}() returns ${value}` }));
  return value;
}

export const nondeterministic: Model = (call) => {
  const type = resultType(call);
  if (type.kind === 'pointer' || type.kind === 'float') return call.unknown;
  const suffix = call.name.replace('__VERIFIER_nondet_', '');
  const [low, high] = NAMED_RANGES[suffix] ?? [/^(u|size_t)/.test(suffix) ? 0n : minimumOf(type), maximumOf(type)];
  return choose(call, low > minimumOf(type) ? low : minimumOf(type), high < maximumOf(type) ? high : maximumOf(type));
};

/** `name` and its `l` and `ll` variants, as a function of the argument's binary digits. */
function ofBits(name: string, count: (digits: string) => number): Models {
  const model = (call: Call, bits: number): Value => {
    const result = count(BigInt.asUintN(bits, call.integer(0)).toString(2).padStart(bits, '0'));
    return result >= 0 ? BigInt(result) : halt();
  };
  return {
    [name]: (call) => model(call, 32),
    [`${name}l`]: (call) => model(call, call.memory.pointerType.bits),
    [`${name}ll`]: (call) => model(call, 64),
  };
}

function readClock(call: Call, argument: number, words: number): Value {
  if (!call.isNull(argument))
    call.memory.fill(call.value(argument), (words * call.memory.pointerType.bits) / 8, call.unknown);
  return call.unknown;
}

export const NUMBER_MODELS: Models = {
  ...each('rand random lrand48', (call) => choose(call, 0n, RAND_MAX)),
  ...each('srand srandom srand48', () => 0n),
  ...each('abs labs llabs', (call) =>
    call.integer(0) < 0n ? calculate('-', 0n, call.integer(0), resultType(call), false) : call.integer(0),
  ),
  ...ofBits('popcount', (digits) => digits.replaceAll('0', '').length),
  ...ofBits('clz', (digits) => digits.indexOf('1')),
  ...ofBits('ctz', (digits) => [...digits].reverse().indexOf('1')),
  ...each('sqrt pow exp log log2 log10 sin cos tan fabs floor ceil round fmod', () => FLOATING_POINT),
  ...each('clock getpid getppid getuid geteuid', (call) => call.unknown),
  time: (call) => readClock(call, 0, 1),
  gettimeofday: (call) => (call.isNull(1) ? readClock(call, 0, 2) : halt()),
  clock_gettime: (call) => readClock(call, 1, 2),
  timespec_get: (call) => readClock(call, 0, 2),
};
