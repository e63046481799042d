import { wrap } from '../../../src/ir/scalar.js';

const ARITHMETIC = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
  nand: (a, b) => ~(a & b),
  exchange: (_, b) => b,
};
const COMPARISONS = {
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

/** Runs one thread of IR on a flat memory. Anything that the IR leaves open is an error, so no result is a guess. */
class Machine {
  memory = new Uint8Array(1 << 22);
  free = 4096;
  shown = [];

  constructor(unit) {
    this.unit = unit;
    this.addresses = unit.symbols.map(({ definition }) => this.allocate(definition?.bytes ?? 1));
    for (const [index, { definition }] of unit.symbols.entries()) {
      for (const { offset, bit, value } of definition?.initial ?? []) {
        this.write(this.addresses[index] + BigInt(offset), { bit, type: value.type }, this.evaluate(value));
      }
    }
  }

  allocate(bytes) {
    const address = this.free;
    this.free += Math.ceil((bytes + 1) / 64) * 64;
    return BigInt(address);
  }

  window(address, { bit, type }) {
    return this.memory.subarray(Number(address), Number(address) + Math.ceil((bit + type.bits) / 8));
  }

  read(address, access) {
    const bits = this.window(address, access).reduceRight((sum, byte) => (sum << 8n) | BigInt(byte), 0n);
    return wrap(bits >> BigInt(access.bit), access.type);
  }

  write(address, access, value) {
    const bytes = this.window(address, access);
    const mask = ((1n << BigInt(access.type.bits)) - 1n) << BigInt(access.bit);
    const bits = (value << BigInt(access.bit)) & mask;
    for (let index = 0; index < bytes.length; index++) {
      const byteOf = (whole) => Number((whole >> BigInt(8 * index)) & 0xffn);
      bytes[index] = (bytes[index] & ~byteOf(mask)) | byteOf(bits);
    }
  }

  evaluate(expression, frame) {
    const { type } = expression;
    const value = (part) => this.evaluate(part, frame);
    switch (expression.kind) {
      case 'constant':
        return expression.value;
      case 'temp':
        if (frame.temps[expression.id] === undefined) throw new Error('read of a temporary without a value');
        return frame.temps[expression.id];
      case 'address':
        return (expression.space === 'symbol' ? this.addresses : frame.locals)[expression.index];
      case 'arithmetic': {
        const exact = ARITHMETIC[expression.operator](value(expression.left), value(expression.right));
        if (!expression.wraps && wrap(exact, type) !== exact) throw new Error('overflow that does not wrap');
        return wrap(exact, type);
      }
      case 'comparison':
        return BigInt(COMPARISONS[expression.operator](value(expression.left), value(expression.right)));
      case 'convert':
        return wrap(value(expression.operand), type);
      case 'offset':
        return wrap(value(expression.pointer) + value(expression.index) * BigInt(expression.scale), type);
      case 'array':
        return value(expression.pointer);
      case 'difference':
        return (value(expression.left) - value(expression.right)) / BigInt(expression.scale);
      default:
        if (expression.cause === 'uninitialised') return undefined;
        throw new Error(`unknown value: ${expression.label}`);
    }
  }

  call(address, values) {
    const { name, definition: body } = this.unit.symbols[this.addresses.indexOf(address)];
    if (name === 'alloca') return this.allocate(Number(values[0]));
    if (name === 'show') return void this.shown.push(`${values[0]}`);
    if (body === undefined) throw new Error(`call of ${name}, which has no body`);
    const frame = { temps: [], locals: body.locals.map(({ bytes }) => this.allocate(bytes)) };
    for (const [index, { id }] of body.parameters.entries()) frame.temps[id] = values[index];
    for (const [index, extra] of values.slice(body.parameters.length).entries()) {
      this.write(frame.locals[body.variadicArea] + BigInt(16 * index), { bit: 0, type: { bits: 128 } }, extra);
    }
    let node = body.nodes[0];
    while (node.instruction.kind !== 'return') node = body.nodes[node.next[this.step(node, frame) ?? 0]];
    return node.instruction.value && this.evaluate(node.instruction.value, frame);
  }

  /** Returns 1 to take the second successor. */
  step({ instruction, position }, frame) {
    const { kind, target, access } = instruction;
    const value = (part) => this.evaluate(part, frame);
    const address = access && value(access.address);
    const old = access && this.read(address, access);
    let result = old;
    let successor = 0;
    if (kind === 'assign') result = value(instruction.value);
    else if (kind === 'store') this.write(address, access, value(instruction.value));
    else if (kind === 'update')
      this.write(address, access, ARITHMETIC[instruction.operator](old, value(instruction.operand)));
    else if (kind === 'compare-exchange') {
      if (old === value(instruction.expected)) this.write(address, access, value(instruction.desired));
      else successor = 1;
    } else if (kind === 'copy') {
      const from = Number(value(instruction.from));
      this.memory.copyWithin(Number(value(instruction.to)), from, from + instruction.bytes);
    } else if (kind === 'fill') {
      const to = Number(value(instruction.to));
      this.memory.fill(instruction.with === 'zero' ? 0 : 0xa5, to, to + instruction.bytes);
    } else if (kind === 'call') result = this.call(value(instruction.callee), instruction.arguments.map(value));
    else if (kind === 'branch') successor = value(instruction.condition) === 0n ? 1 : 0;
    else if (kind === 'fail' || kind === 'stop') throw new Error(`${kind} on line ${position.line}`);
    if (target) frame.temps[target.id] = result;
    return successor;
  }
}

/** Runs the constructors and `main`, and returns the arguments of the calls of `show`. */
export function evaluate(unit) {
  const machine = new Machine(unit);
  const runAll = (wanted) =>
    unit.symbols.map((symbol, index) => wanted(symbol) && machine.call(machine.addresses[index], []));
  runAll(({ definition }) => definition?.runsAtStart);
  runAll(({ name }) => name === 'main');
  runAll(({ definition }) => definition?.runsAtExit);
  return machine.shown;
}
