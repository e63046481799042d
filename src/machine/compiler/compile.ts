import type { Instruction } from '../../ir/instruction.js';
import { liveTemps } from '../../ir/liveness.js';
import type { FunctionBody, Node } from '../../ir/unit.js';
import type { Machine } from '../machine.js';
import type { Activation } from '../thread.js';
import { POISON } from '../value.js';
import { Emitter } from './emitter.js';
import { ExpressionCompiler } from './expressions.js';
import { InstructionCompiler } from './instructions.js';
import { RegisterLayout } from './layout.js';

/** Why compiled code hands control back. It never calls other compiled code, so a thread's stack is plain data. */
export const EXITS = { called: 0, returned: 1, preempted: 2, expired: 3 } as const;

export interface CompiledFunction {
  readonly symbol: number;
  readonly body: FunctionBody;
  /** Node `i` is site `firstSite + i`. */
  readonly firstSite: number;
  /** The number of words in its registers. */
  readonly size: number;
  /** An SV-COMP function during which no other thread runs. */
  readonly isAtomic: boolean;
  /** Goes on from `activation.pc`. The label after a call is one more than that of the call. */
  run(activation: Activation, registers: Int32Array): number;
}

/**
 * Translates a function to JavaScript. The text is made of fixed fragments and numbers only: no name, string or other
 * text of the program goes into it. In it `m` is the machine, `M` its memory, `W` its wires, `P` the sites at which to
 * preempt, `X` the runtime, `f` the activation, and `r[b + i]` a register.
 */
export function compile(machine: Machine, symbol: number): CompiledFunction {
  const { name, definition } = machine.image.program.symbols[symbol];
  const body = definition as FunctionBody;
  const isAtomic = name.startsWith('__VERIFIER_atomic_');
  const compiler = new FunctionCompiler(machine, symbol, body);
  const text = `return function(f,r){const b=f.base;let pc=f.pc;for(;;)switch(pc){${compiler.cases(isAtomic)}}}`;
  const { memory, wires, preempting, runtime } = machine;
  const run = new Function('m', 'M', 'W', 'P', 'X', text)(machine, memory, wires, preempting, runtime);
  return { symbol, body, firstSite: compiler.firstSite, size: compiler.layout.size, isAtomic, run };
}

function canPause({ kind }: Instruction): boolean {
  return ['load', 'store', 'update', 'compare-exchange', 'copy', 'fill', 'call', 'return'].includes(kind);
}

class FunctionCompiler {
  readonly firstSite: number;
  readonly layout: RegisterLayout;
  private readonly expressions: ExpressionCompiler;
  private readonly instructions: InstructionCompiler;
  private readonly labels = new Map<number, number>();
  /** The first nodes of the basic blocks. */
  private readonly leaders = new Set([0]);
  /** The entry counts as one, for the sake of recursion. */
  private readonly loopHeads = new Set([0]);

  constructor(
    { image, runtime }: Machine,
    symbol: number,
    private readonly body: FunctionBody,
  ) {
    const { unit } = image.program.symbols[symbol];
    this.firstSite = image.firstSiteOf(symbol);
    this.layout = new RegisterLayout(body);
    this.expressions = new ExpressionCompiler(image, runtime, unit, this.layout);
    this.instructions = new InstructionCompiler(image, unit, this.expressions);
    for (const [index, { next }] of body.nodes.entries()) {
      for (const successor of next) {
        if (next.length > 1 || successor !== index + 1) this.leaders.add(successor);
        if (successor <= index) this.loopHeads.add(successor);
      }
    }
    let label = 2;
    for (const [index, { instruction }] of body.nodes.entries()) {
      if (!this.leaders.has(index) && !canPause(instruction)) continue;
      this.labels.set(index, label);
      label += instruction.kind === 'call' ? 2 : 1;
    }
  }

  cases(isAtomic: boolean): string {
    const nodes = this.body.nodes.map((node, index) => this.opening(node, index) + this.statements(node, index));
    const section = isAtomic ? `if(m.mustPause()){f.pc=1;return ${EXITS.preempted}}m.enterAtomicSection();` : '';
    return `case 0:${this.prologue()}case 1:${section}${nodes.join('\n')}`;
  }

  private prologue(): string {
    const code = new Emitter(this.firstSite);
    const { parameters } = this.body;
    for (const id of liveTemps(this.body)[0]) {
      const offset = this.layout.find(id);
      if (offset !== undefined) code.add(`r[b+${offset}]=${POISON.uninitialised}`);
    }
    for (const [wire, parameter] of parameters.entries()) this.instructions.receive(code, wire, parameter);
    return String(code);
  }

  /** The label, the count of steps, and the pause that may come before a node. */
  private opening({ instruction }: Node, index: number): string {
    const label = this.labels.get(index);
    if (label === undefined) return '';
    const site = this.firstSite + index;
    const leave = (exit: number): string => `{f.pc=${label};f.site=${site};return ${exit}}`;
    let text = `case ${label}:`;
    if (this.leaders.has(index)) {
      let end = index + 1;
      while (end < this.body.nodes.length && !this.leaders.has(end)) end++;
      if (this.loopHeads.has(index)) text += `if(m.fuel<0)${leave(EXITS.expired)}`;
      text += `m.fuel-=${end - index};`;
    }
    if (!canPause(instruction)) return text;
    const isAtomic = 'access' in instruction && instruction.access.order !== 'plain';
    return `${text}if(${isAtomic ? 'm.mustPause()' : `P[${site}]&&m.preempts(${site})`})${leave(EXITS.preempted)}`;
  }

  private statements({ instruction, next }: Node, index: number): string {
    const { instructions, expressions } = this;
    const site = this.firstSite + index;
    const code = new Emitter(site);
    const jump = (target: number): string => `pc=${this.labels.get(target)};continue`;
    const onward = next[0] === index + 1 || next.length === 0 ? '' : `${jump(next[0])};`;
    switch (instruction.kind) {
      case 'skip':
        break;
      case 'assign':
        expressions.write(code, instruction.target, expressions.emit(code, instruction.value));
        break;
      case 'load':
      case 'store':
      case 'update':
        instructions.access(code, instruction);
        break;
      case 'compare-exchange':
        code.add(`if(!${instructions.access(code, instruction)}){${jump(next[1])}}`);
        break;
      case 'copy':
        instructions.copy(code, instruction.to, instruction.from, instruction.bytes);
        break;
      case 'fill':
        instructions.fill(code, instruction);
        break;
      case 'branch': {
        const condition = expressions.emit(code, instruction.condition);
        code.decide(condition);
        code.add(`if((${condition.words.join('|')})===0){${jump(next[1])}}`);
        break;
      }
      case 'call': {
        const after = (this.labels.get(index) as number) + 1;
        if (instructions.inlineCopy(code, instruction)) break;
        const callee = instructions.prepareCall(code, instruction);
        code.add(`f.pc=${after};f.site=${site};m.call(${callee},${instruction.arguments.length},${site})`);
        const resumed = new Emitter(site);
        if (instruction.target) instructions.receive(resumed, 0, instruction.target);
        return `${code}return ${EXITS.called};case ${after}:${resumed}${onward}`;
      }
      case 'return':
        if (instruction.value) instructions.send(code, 0, instruction.value);
        else code.add(`W[0]=${POISON.uninitialised}`);
        code.add(`f.site=${site};return ${EXITS.returned}`);
        break;
      case 'fence':
      case 'check':
      case 'fail':
      case 'stop':
        code.add(`m.mark(${site})`);
        break;
    }
    return `${code}${onward}`;
  }
}
