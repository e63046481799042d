import { decodeBytes } from '../decode.js';
import { HIDDEN_TEXT } from '../syntax/token.js';
import { noteOf, type Syntax } from '../syntax/tree.js';
import { isLvalue, type Statement, type TypedExpression } from './ast.js';
import {
  addressOf,
  directCall,
  entity,
  evaluate,
  functionType,
  hiddenVariable,
  read,
  store,
  unmodelled,
} from './build.js';
import type { TypingContext } from './context.js';
import { objectAt, rvalue } from './expressions/conversions.js';
import { typeExpression } from './expressions/expressions.js';
import { bytesOf } from './expressions/literals.js';
import { currentFunction, targetLabel } from './labels.js';
import { isScalar, VOID } from './types/types.js';

const NAME_CHARACTERS = 80;

/** Whether the operand may be passed as its place in memory. */
function inMemory(constraint: string, operand: TypedExpression): boolean {
  return isLvalue(operand) && (/[moVQ<>]/.test(constraint) || operand.type.kind === 'record');
}

/** An output's address is computed once, although the statement may both read and write it. */
function pinned(context: TypingContext, place: TypedExpression, effects: TypedExpression[]): TypedExpression {
  if (place.kind === 'member') return { ...place, record: pinned(context, place.record, effects) };
  if (place.kind !== 'dereference') return place;
  const pointer = hiddenVariable(place.pointer.type, place.token);
  effects.push(store(pointer, place.pointer));
  return { ...objectAt(context, read(pointer), place.type), span: place.span };
}

/**
 * Inline assembly is a call of a system function that is given whatever the statement can reach, after which its
 * outputs hold anything. An empty template runs no instruction, so it makes no call.
 */
export function typeAssembly(context: TypingContext, call: Syntax): Statement {
  const { token } = call.children[0];
  const { template, constraints, labels } = noteOf(call.children[0], 'assembly');
  const text = decodeBytes(bytesOf(template)).replace(/\s+/g, ' ').trim();
  const effects: TypedExpression[] = [];
  const inputs: TypedExpression[] = [];
  const outputs: TypedExpression[] = [];
  for (const [index, node] of call.children[1].children.entries()) {
    const constraint = constraints[index];
    const written = /[=+]/.test(constraint);
    const operand = written ? pinned(context, typeExpression(context, node), effects) : typeExpression(context, node);
    const byAddress = inMemory(constraint, operand) && (text !== '' || !written);
    if (written && !byAddress) outputs.push(operand);
    if (!byAddress && constraint.includes('=')) continue;
    const value = byAddress ? addressOf(context, operand) : rvalue(context, operand);
    if (!isScalar(value.type)) continue;
    const held = hiddenVariable(value.type, token);
    effects.push(store(held, value));
    inputs.push(read(held));
  }
  if (text !== '') {
    const named = [...new Set(text.match(/[A-Za-z_][\w]*/g))].flatMap(
      (word) => context.linked.get(word) ?? context.linked.get(word.replace(/^_/, '')) ?? [],
    );
    for (const global of named) context.function?.mentioned?.add(global);
    const shown = template.every((part) => part.line.quotable) ? text.slice(0, NAME_CHARACTERS) : HIDDEN_TEXT;
    const callee = context.systemFunction(`asm ${shown}`, functionType(VOID), token);
    effects.push(
      directCall(
        context,
        callee,
        VOID,
        [...inputs, ...named.map((global) => addressOf(context, entity(global, token)))],
        token,
      ),
    );
  }
  for (const output of outputs) effects.push(store(output, unmodelled(output.type, 'asm output', inputs, token)));
  const { cleanups } = currentFunction(context, token);
  const arms = labels.map((label) => ({
    condition: unmodelled(context.types.int, 'asm goto', [], token),
    body: { kind: 'goto', token, label: targetLabel(context, label), cleanups } as const,
  }));
  return {
    kind: 'block',
    token,
    statements: [...effects.map(evaluate), { kind: 'if', token, arms, otherwise: undefined }],
  };
}
