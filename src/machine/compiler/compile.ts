import { liveTemps } from '../../ir/liveness.js';
import type { FunctionBody, Node } from '../../ir/unit.js';
import { ensure } from '../../support/collections.js';
import type { Machine } from '../machine.js';
import type { Activation } from '../thread.js';
import { POISON } from '../value.js';
import { Emitter, poisonOf } from './emitter.js';
import { ExpressionCompiler } from './expressions.js';
import { InstructionCompiler } from './instructions.js';
import { Labels } from './labels.js';
import { RegisterLayout } from './layout.js';

/** Why compiled code hands control back. It never calls other compiled code, so a thread's stack is plain data. */
export const EXITS = { called: 0, returned: 1, preempted: 2, expired: 3 } as const;

type Code = (activation: Activation, registers: Int32Array) => number;

/**
 * A function as JavaScript. The text is made of fixed fragments and numbers only: no name, string or other text of the
 * program goes into it. In it `m` is the machine, `M` its memory, `W` its wires, `P` the sites at which to preempt, `X`
 * the runtime, `A` a strict machine's guard of addresses, `f` the activation, and `r[b + i]` a register.
 */
export class CompiledFunction {
  readonly body: FunctionBody;
  /** Node `i` is site `firstSite + i`. */
  readonly firstSite: number;
  /** The number of words in its registers. */
  readonly size: number;
  /** An SV-COMP function during which no other thread runs. */
  readonly isAtomic: boolean;
  /** Goes on from `activation.pc`. */
  run: Code;
  private readonly unit: number;
  private readonly labels: Labels;
  private readonly layout: RegisterLayout;
  private readonly live = new Map<number, number[]>();

  constructor(
    private readonly machine: Machine,
    symbol: number,
    preemptible: readonly number[],
  ) {
    const { name, unit, definition } = machine.image.program.symbols[symbol];
    this.body = definition as FunctionBody;
    this.firstSite = machine.image.firstSiteOf(symbol);
    this.isAtomic = name.startsWith('__VERIFIER_atomic_');
    this.unit = unit;
    this.labels = new Labels(this.body, (node) => InstructionCompiler.isInlined(machine.image, unit, node));
    this.layout = new RegisterLayout(this.body);
    this.size = this.layout.size;
    for (const site of preemptible) this.labels.allowPreemption(site - this.firstSite);
    this.run = this.compile();
  }

  /** Each place at which code can pause costs it speed, so one is added only when it is needed. Activations stay valid. */
  allowPreemption(site: number): void {
    this.run = (activation, registers) => {
      this.run = this.compile();
      return this.run(activation, registers);
    };
    this.labels.allowPreemption(site - this.firstSite);
  }

  isInLoop(site: number): boolean {
    return this.labels.isInLoop(site - this.firstSite);
  }

  /** The registers that matter to an activation which goes on from `pc`. */
  liveRegisters(pc: number): number[] {
    return ensure(this.live, pc, () => {
      const { index, overwrites } = this.labels.nodeAt(pc);
      return liveTemps(this.body)[index].flatMap((id) => (id === overwrites ? [] : this.layout.registersOf(id)));
    });
  }

  private compile(): Code {
    const { machine, body, labels, layout, firstSite } = this;
    const live = liveTemps(body);
    const lasting = new Set(labels.resumedNodes().flatMap((node) => live[node]));
    const expressions = new ExpressionCompiler(
      machine.image,
      machine.runtime,
      this.unit,
      layout,
      lasting,
      machine.guard !== undefined,
    );
    const instructions = new InstructionCompiler(machine.image, this.unit, expressions);
    const code = new Emitter(firstSite);
    for (const id of live[0]) code.add(`r[b+${layout.offsetOf(id)}]=${POISON.uninitialised}`);
    for (const [wire, parameter] of body.parameters.entries()) instructions.receive(code, wire, parameter);
    code.label(Labels.ENTERED);
    if (this.isAtomic)
      code.add(`if(m.mustPause()){f.pc=${Labels.ENTERED};return ${EXITS.preempted}}m.enterAtomicSection()`);
    for (const [index, node] of body.nodes.entries()) {
      code.site = firstSite + index;
      emitOpening(code, labels, node, index);
      emitNode(code, labels, node, index, instructions, expressions);
    }
    const text = `return function(f,r){const b=f.base;let pc=f.pc;for(;;)switch(pc){${code}}}`;
    const { memory, wires, preempting, runtime, guard } = machine;
    return new Function('m', 'M', 'W', 'P', 'X', 'A', text)(
      machine,
      memory,
      wires,
      preempting,
      runtime,
      guard?.addresses,
    );
  }
}

/** The label, the count of steps, and the pause that may come before a node. */
function emitOpening(code: Emitter, labels: Labels, { instruction }: Node, index: number): void {
  const { site } = code;
  const label = labels.of(index);
  const leave = (exit: number): string => `{f.pc=${label};f.site=${site};return ${exit}}`;
  if (label !== undefined) code.label(label);
  if (labels.isLoopHead(index)) code.add(`if(m.fuel<0)${leave(EXITS.expired)}`);
  if (labels.stepsFrom(index) > 0) code.add(`m.fuel-=${labels.stepsFrom(index)}`);
  if ('access' in instruction && instruction.access.order !== 'plain')
    code.add(`if(m.mustPause())${leave(EXITS.preempted)}`);
  else if (labels.isPreemptible(index)) code.add(`if(P[${site}]&&m.preempts(${site}))${leave(EXITS.preempted)}`);
}

function emitNode(
  code: Emitter,
  labels: Labels,
  { instruction, next }: Node,
  index: number,
  instructions: InstructionCompiler,
  expressions: ExpressionCompiler,
): void {
  const { site } = code;
  const jump = (target: number): string => `{pc=${labels.of(target)};continue}`;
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
      code.add(`if(!${instructions.access(code, instruction)})${jump(next[1])}`);
      break;
    case 'copy':
      instructions.copy(code, instruction.to, instruction.from, instruction.bytes);
      break;
    case 'fill':
      instructions.fill(code, instruction);
      break;
    case 'branch': {
      const condition = expressions.emit(code, instruction.condition);
      const isZero = `(${condition.words.join('|')})===0`;
      if (!expressions.isStrict) code.decide(condition);
      code.add(
        `if(${expressions.isStrict ? `(${poisonOf(condition)})?m.guard.guess():${isZero}` : isZero})${jump(next[1])}`,
      );
      break;
    }
    case 'call': {
      const after = labels.after(index);
      if (after === undefined) {
        instructions.inlineCopy(code, instruction);
        break;
      }
      const callee = instructions.prepareCall(code, instruction);
      code.add(
        `f.pc=${after};f.site=${site};m.call(${callee},${instruction.arguments.length},${site});return ${EXITS.called}`,
      );
      code.label(after);
      if (instruction.target) instructions.receive(code, 0, instruction.target);
      break;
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
  if (next.length > 0 && next[0] !== index + 1) code.add(jump(next[0]));
}
