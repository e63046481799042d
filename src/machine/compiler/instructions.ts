import type { Expression } from '../../ir/expression.js';
import type { Instruction, Temp } from '../../ir/instruction.js';
import type { Node } from '../../ir/unit.js';
import type { Image } from '../image.js';
import { isWhole } from '../memory/bit-fields.js';
import { ATOMIC } from '../monitor.js';
import { POISON } from '../value.js';
import { type Emitter, poisonOf } from './emitter.js';
import type { ExpressionCompiler } from './expressions.js';
import { isOpaque, WIRE, WIRE_WORDS, wordsIn } from './layout.js';

type Of<Kind extends Instruction['kind']> = Extract<Instruction, { readonly kind: Kind }>;
export type MemoryInstruction = Of<'load' | 'store' | 'update' | 'compare-exchange'>;

/** Compiles what the instructions of one function do, apart from where they go next. */
export class InstructionCompiler {
  constructor(
    private readonly image: Image,
    private readonly unit: number,
    private readonly expressions: ExpressionCompiler,
  ) {}

  /** Puts a value on a wire. */
  send(code: Emitter, wire: number, expression: Expression): void {
    const { type } = expression;
    const value = this.expressions.emit(code, expression);
    code.add(`W[${wire * WIRE}]=${value.words.length > WIRE_WORDS ? POISON.unmodelled : poisonOf(value)}`);
    const count = Math.min(Math.max(value.words.length, 2), WIRE_WORDS);
    const words = code.resize(value.words, type, type, count);
    for (const [index, word] of words.entries()) code.add(`W[${wire * WIRE + 1 + index}]=${word}`);
  }

  /** Takes a value off a wire. Without a prototype it may have been sent with another type. */
  receive(code: Emitter, wire: number, target: Temp): void {
    const count = wordsIn(target.type);
    const words = Array.from({ length: count }, (_, index) => `W[${wire * WIRE + 1 + index}]`);
    const poison = count > WIRE_WORDS ? String(POISON.unmodelled) : `W[${wire * WIRE}]`;
    if (this.expressions.isStrict && target.type.bits !== 64)
      code.add(`if(!${poison})A.compute(W[${wire * WIRE + 1}],W[${wire * WIRE + 2}])`);
    this.expressions.write(code, target, { words: code.trim(words, target.type), poisons: [poison] });
  }

  /** Returns the test of whether a compare-exchange stored. */
  access(code: Emitter, instruction: MemoryInstruction): string {
    const { expressions } = this;
    const { access } = instruction;
    const pointer = expressions.pointer(code, access.address);
    const bytes = access.type.bits >> 3;
    const isPlain = access.order === 'plain' && isWhole(access);
    if (isPlain && instruction.kind === 'load') {
      const low = code.bind(`M.load(${pointer},${bytes},${code.site})`);
      const words = bytes === 8 ? [low, 'M.high'] : access.type.signed ? code.trim([low], access.type) : [low];
      expressions.write(code, instruction.target, { words, poisons: ['M.poison'] });
    } else if (isPlain && instruction.kind === 'store') {
      const value = expressions.emit(code, instruction.value);
      code.add(`M.store(${pointer},${bytes},${value.words[0]},${value.words[1] ?? 0},${poisonOf(value)},${code.site})`);
    } else if (isOpaque(access.type) && instruction.kind === 'load') {
      code.add(`M.reach(${pointer},${bytes},${access.order === 'plain' ? 0 : ATOMIC},${code.site})`);
    } else {
      for (const [wire, operand] of operandsOfAccess(instruction).entries()) this.send(code, wire, operand);
      const stored = code.bind(`m.accessSlowly(${pointer},${code.site})`);
      if (instruction.kind !== 'store') this.receive(code, 0, instruction.target);
      return stored;
    }
    return '';
  }

  copy(code: Emitter, to: Expression, from: Expression, bytes: number): void {
    const { expressions } = this;
    code.add(`M.copy(${expressions.pointer(code, to)},${expressions.pointer(code, from)},${bytes},${code.site})`);
  }

  fill(code: Emitter, { to, bytes, with: content }: Of<'fill'>): void {
    const poison = content === 'zero' ? 0 : POISON.uninitialised;
    code.add(`M.set(${this.expressions.pointer(code, to)},${bytes},0,${poison},${code.site})`);
  }

  /** Programs read unaligned words with a small `memcpy` in their hottest loops, so that is done in line. */
  static isInlined({ program }: Image, unit: number, { instruction }: Node): boolean {
    if (instruction.kind !== 'call' || instruction.target || instruction.callee.kind !== 'address') return false;
    const symbol = program.symbols[program.resolution[unit][instruction.callee.index]];
    const size = instruction.arguments[2];
    return (
      symbol?.name === 'memcpy' &&
      !symbol.definition &&
      size?.kind === 'constant' &&
      size.value > 0n &&
      size.value <= 32n
    );
  }

  inlineCopy(code: Emitter, { arguments: [to, from, size] }: Of<'call'>): void {
    const [bytes] = this.expressions.emit(code, size).words;
    const [destination, source] = [to, from].map((pointer) => this.expressions.pointer(code, pointer));
    const distance = code.bind(`${destination.split(',')[0]}-${source.split(',')[0]}|0`);
    code.refuseIf(`${distance}!==0&&${distance}<${bytes}&&${distance}>-${bytes}`, 'overlap');
    code.add(`M.copy(${destination},${source},${bytes},${code.site})`);
  }

  /** Sends the arguments. Returns the callee's symbol. */
  prepareCall(code: Emitter, { callee, arguments: operands }: Of<'call'>): string {
    for (const [wire, operand] of operands.entries()) this.send(code, wire, operand);
    if (callee.kind === 'address' && callee.space === 'symbol') return String(this.symbolOf(callee));
    return code.bind(`m.functionAt(${this.expressions.pointer(code, callee)},${code.site})`);
  }

  private symbolOf({ index }: Extract<Expression, { readonly kind: 'address' }>): number {
    return this.image.program.resolution[this.unit][index];
  }
}

function operandsOfAccess(instruction: MemoryInstruction): Expression[] {
  switch (instruction.kind) {
    case 'load':
      return [];
    case 'store':
      return [instruction.value];
    case 'update':
      return [instruction.operand];
    case 'compare-exchange':
      return [instruction.desired, instruction.expected];
  }
}
