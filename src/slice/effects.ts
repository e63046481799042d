import { type Expression, splitAddress, walk } from '../ir/expression.js';
import type { Instruction } from '../ir/instruction.js';
import { expressionsOf } from '../ir/operands.js';
import type { LinkedSymbol, Program } from '../ir/program.js';
import type { FunctionBody, Position } from '../ir/unit.js';
import type { Action } from '../libc/action.js';
import { rowOf } from '../libc/functions.js';
import { loopsIn, weakTopologicalOrder } from '../support/loops.js';
import { lastNameIn } from '../verdicts/lines.js';

/** Something that a function does and that another thread could notice, or a choice on the way to it. */
export interface Effect {
  /** Its kind, operators and constants. */
  readonly shape: string;
  /** The variables and members that it is about. */
  readonly names: readonly string[];
  /** For a call of one of the program's functions. */
  readonly callee?: string;
  /** It is a library call that synchronises or frees, or an atomic operation. */
  readonly synchronises: boolean;
}

/** A function in so little detail that moving some of its statements into a helper only moves their effects. */
export interface FunctionEffects {
  readonly name: string;
  readonly start: Position;
  readonly lastLine: number;
  /** In source order. */
  readonly effects: readonly Effect[];
}

const SYNCHRONISING: ReadonlySet<Action['kind']> = new Set([
  'lock',
  'try-lock',
  'unlock',
  'init-lock',
  'destroy-lock',
  'init',
  'destroy',
  'wait',
  'signal',
  'once',
  'semaphore-post',
  'semaphore-wait',
  'barrier-wait',
  'create',
  'join',
  'detach',
  'cancel',
  'exit-thread',
]);

/** Whether the program starts threads or synchronises. Only then is it checked for hazards. */
export function isConcurrent({ symbols }: Program): boolean {
  return symbols.some((symbol) =>
    symbol.definition?.kind === 'function'
      ? symbol.definition.nodes.some(({ instruction }) => isAtomic(instruction))
      : isSynchronisation(symbol),
  );
}

export function effectsOf(program: Program): FunctionEffects[] {
  return program.symbols.flatMap(({ name, position, definition, unit }) => {
    if (definition?.kind !== 'function') return [];
    const symbolAt = (address: Expression): LinkedSymbol | undefined => {
      const { start } = splitAddress(address);
      const isSymbol = start.kind === 'address' && start.space === 'symbol';
      return isSymbol ? program.symbols[program.resolution[unit][start.index]] : undefined;
    };
    const lines = definition.nodes.map((node) => node.position.line);
    const { file } = definition.nodes[0].position;
    const first = lines.reduce((a, b) => Math.min(a, b));
    const start = { file, line: first, column: position.column };
    return { name, start, lastLine: lines.reduce((a, b) => Math.max(a, b)), effects: effectsIn(definition, symbolAt) };
  });
}

type SymbolAt = (address: Expression) => LinkedSymbol | undefined;

const LOOP: Effect = { shape: 'loop', names: [], synchronises: false };

function effectsIn({ nodes }: FunctionBody, symbolAt: SymbolAt): Effect[] {
  const heads = new Set(loopsIn(weakTopologicalOrder(0, (node) => nodes[node].next)).map(({ head }) => head));
  return [...nodes.keys()]
    .sort((a, b) => nodes[a].position.line - nodes[b].position.line)
    .flatMap((node) => [...(heads.has(node) ? [LOOP] : []), ...effectOf(nodes[node].instruction, symbolAt)]);
}

function effectOf(instruction: Instruction, symbolAt: SymbolAt): Effect[] {
  const { kind } = instruction;
  if ('access' in instruction) {
    const { address, order, text } = instruction.access;
    const { start } = splitAddress(address);
    if (start.kind === 'address' && start.space === 'local') return [];
    const object = symbolAt(address)?.definition;
    const initial = object?.kind === 'object' && object.initial.length === 1 ? [object.initial[0].value] : [];
    const shape = `${kind} ${order} ${shapeOf([...expressionsOf(instruction).slice(1), ...initial])}`;
    return [{ shape, names: [lastNameIn(text)], synchronises: isAtomic(instruction) }];
  }
  if (kind === 'branch' || kind === 'fence') {
    return [{ shape: `${kind} ${shapeOf(expressionsOf(instruction))}`, names: [], synchronises: kind === 'fence' }];
  }
  if (kind !== 'call') return [];
  const callee = symbolAt(instruction.callee);
  const constants = shapeOf(instruction.arguments.filter((argument) => argument.kind === 'constant'));
  const names = instruction.pointeeTexts.map(lastNameIn);
  if (callee?.definition) return [{ shape: `call ${constants}`, names, callee: callee.name, synchronises: false }];
  const isOrdering = callee !== undefined && (isSynchronisation(callee) || rowOf(callee)?.frees !== undefined);
  return [{ shape: `${callee?.name} ${constants}`, names, synchronises: isOrdering }];
}

function shapeOf(expressions: readonly Expression[]): string {
  const parts: unknown[] = [];
  for (const expression of expressions) {
    walk(expression, (part) => {
      if (part.kind === 'constant') parts.push(part.value);
      else if ('operator' in part) parts.push(part.operator);
    });
  }
  return parts.join();
}

/** Whether it is a function of the system's that synchronises. */
export function isSynchronisation(symbol: LinkedSymbol): boolean {
  const action = symbol.definition ? undefined : rowOf(symbol)?.action;
  return action !== undefined && SYNCHRONISING.has(action.kind);
}

function isAtomic(instruction: Instruction): boolean {
  return 'access' in instruction && instruction.access.order !== 'plain';
}
