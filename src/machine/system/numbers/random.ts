import { INT, maximumOf, minimumOf } from '../../../ir/scalar.js';
import { mix, POISON, poisoned } from '../../value.js';
import { each, type Model, type Models, type SystemCall } from '../call.js';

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

/** Each call at one site starts from the next candidate, so that a loop which waits for another value ends. */
function choose(call: SystemCall, low: bigint, high: bigint): bigint {
  const { machine, process, site, thread } = call;
  const values = machine.monitor.inputsFor(site, low, high);
  const key = `calls at ${site} by ${thread.key}`;
  const calls = process.variables.get(key) ?? 0;
  process.variables.set(key, calls + 1);
  machine.changes++;
  return values[(calls + machine.choose({ kind: 'input', count: values.length })) % values.length];
}

function reported(call: SystemCall, value: bigint | number): bigint | number {
  call.remark(`${call.name}() returns ${value}`);
  return value;
}

export const nondeterministic: Model = (call) => {
  const type = call.resultType ?? INT;
  if (type.kind === 'pointer' || type.kind === 'float' || type.bits > 64) return poisoned(POISON.library);
  const suffix = call.name.replace('__VERIFIER_nondet_', '');
  const [low, high] = NAMED_RANGES[suffix] ?? [/^(u|size_t)/.test(suffix) ? 0n : minimumOf(type), maximumOf(type)];
  return reported(
    call,
    choose(call, low > minimumOf(type) ? low : minimumOf(type), high < maximumOf(type) ? high : maximumOf(type)),
  );
};

/** Any sequence is possible, but one seed gives one sequence. glibc's `rand` and `random` are one generator. */
function draw(call: SystemCall, generator: string): number {
  const { variables, draws } = call.process;
  const position = variables.get(`draws of ${generator}`) ?? 0;
  const key = `${generator} ${variables.get(`seed of ${generator}`) ?? 1} ${position}`;
  const value = draws.get(key) ?? Number(choose(call, 0n, RAND_MAX));
  draws.set(key, value);
  variables.set(`draws of ${generator}`, position + 1);
  call.machine.changes++;
  return value;
}

function seed(generator: string): Model {
  return (call) => {
    // Seeds that are not known may be equal, so they count as one.
    call.process.variables.set(`seed of ${generator}`, call.value(0).poison ? 1 : call.int(0) || 1);
    call.process.variables.set(`draws of ${generator}`, 0);
    return 0;
  };
}

export const RANDOM_MODELS: Models = {
  ...each('rand random', (call) => reported(call, draw(call, 'rand'))),
  ...each('srand srandom', seed('rand')),
  rand_r: (call) => {
    const { draws } = call.process;
    const state = call.memory.int(call.unsigned(0));
    const value = draws.get(`rand_r ${state}`) ?? Number(choose(call, 0n, RAND_MAX));
    draws.set(`rand_r ${state}`, value);
    call.memory.set(call.unsigned(0), mix(state, 1), 4);
    return reported(call, value);
  },
  ...each('lrand48 drand48 mrand48', (call) => {
    const { variables } = call.process;
    // POSIX gives the formula, and glibc starts from 0.
    const state = BigInt.asUintN(48, 0x5deece66dn * BigInt(variables.get('rand48') ?? 0) + 0xbn);
    if (!variables.has('rand48') && call.name === 'lrand48') return reported(call, draw(call, 'lrand48'));
    variables.set('rand48', Number(state));
    call.machine.changes++;
    return call.name === 'drand48'
      ? Number(state) / 2 ** 48
      : call.name === 'lrand48'
        ? state >> 17n
        : BigInt.asIntN(32, state >> 16n);
  }),
  srand48: (call) => {
    call.process.variables.set('rand48', (call.int(0) >>> 0) * 2 ** 16 + 0x330e);
    return 0;
  },
};
