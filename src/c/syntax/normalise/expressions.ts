import { BINARY_PRECEDENCE } from '../precedence.js';
import type { Syntax } from '../tree.js';
import { initialiser, typeName } from './declarations.js';
import type { Normaliser } from './normaliser.js';
import { block } from './statements.js';

const PREFIX_OPERATORS = new Set(['*', '&', '+', '-', '!', '~', '++', '--', '&&', '__real__', '__imag__']);
const SIZE_OPERATORS = new Set(['sizeof', '_Alignof', '__alignof__']);
const ASSIGNMENT_OPERATORS = new Set(['=', '*=', '/=', '%=', '+=', '-=', '<<=', '>>=', '&=', '^=', '|=']);
const TAKES_TYPES = new Set([
  '__builtin_va_arg',
  '__builtin_types_compatible_p',
  '__builtin_convertvector',
  '__builtin_bit_cast',
]);

function typeOperand(source: Normaliser): void {
  source.insert('_Alignof');
  source.insert('(');
  typeName(source);
  source.insert(')');
}

/** Lifts out the parenthesised operand of `typeof`, `_Alignas` and the like. */
export function typeOrExpression(source: Normaliser): Syntax {
  source.expect('(');
  const operand = source.nested(() =>
    source.lifted(() => (source.startsType() ? typeOperand(source) : expression(source))),
  );
  source.expect(')');
  return operand;
}

/** `_Generic(e, t: a, default: b)` becomes a call with the arguments `e, t, a, default, b`. */
function genericAssociations(source: Normaliser): void {
  assignmentExpression(source);
  while (source.copyIf(',')) {
    if (source.at('default')) source.emit('0', source.take());
    else typeOperand(source);
    source.emit(',', source.expect(':'));
    assignmentExpression(source);
  }
}

/** `offsetof(t, a.b[i])` becomes a call with the arguments `t, 0.a.b[i]`. */
function offsetOperands(source: Normaliser): void {
  typeOperand(source);
  source.copy(',');
  source.insert('0');
  source.insert('.');
  source.emit('x', source.expectName());
  postfixOperators(source);
}

function callArguments(source: Normaliser, callee: string): void {
  source.copy('(');
  if (callee === '_Generic') genericAssociations(source);
  else if (callee === '__builtin_offsetof') offsetOperands(source);
  else if (!source.at(')')) {
    do {
      if (TAKES_TYPES.has(callee) && source.startsType()) typeOperand(source);
      else assignmentExpression(source);
    } while (source.copyIf(','));
  }
  source.copy(')');
}

function postfixOperators(source: Normaliser): void {
  for (;;) {
    const { text } = source.peek();
    if (text === '(') callArguments(source, '');
    else if (text === '[') {
      // The grammar takes no comma operator between square brackets.
      source.copy('[');
      source.insert('(');
      expression(source);
      source.insert(')');
      source.copy(']');
    } else if (text === '.' || text === '->') {
      source.copy(text);
      source.emit('x', source.expectName());
    } else if (text === '++' || text === '--') {
      source.emit('.', source.take());
      source.insert('x');
    } else return;
  }
}

function primaryExpression(source: Normaliser): void {
  const token = source.peek();
  if (source.copyIf('(')) {
    if (source.at('{')) source.names.within(() => block(source));
    else expression(source);
    source.copy(')');
  } else if (token.kind === 'string') {
    const tokens = source.expectStrings();
    source.emit('0', tokens[tokens.length - 1], { kind: 'strings', tokens });
  } else if (
    token.kind === 'number' ||
    token.kind === 'character' ||
    token.text === '_Generic' ||
    (token.kind === 'name' && !source.startsType())
  ) {
    source.take();
    // The grammar refuses to assign to a number.
    source.emit(ASSIGNMENT_OPERATORS.has(source.peek().text) ? 'x' : '0', token);
    if (source.at('(')) callArguments(source, token.text);
  } else throw source.unexpected('an expression');
}

function atParenthesisedType(source: Normaliser): boolean {
  return source.at('(') && source.startsType(1);
}

function castExpression(source: Normaliser): void {
  for (;;) {
    const { text } = source.peek();
    if (PREFIX_OPERATORS.has(text)) {
      source.emit('*', source.take());
      if (text !== '&&') continue;
      source.emit('0', source.expectName());
      return;
    }
    if (SIZE_OPERATORS.has(text)) {
      source.emit('*', source.take());
      if (!atParenthesisedType(source) || source.peek(source.pastGroup(0)).text === '{') continue;
      source.take();
      source.insert('_Alignof');
      source.insert('(');
      typeName(source);
      source.copy(')');
      return;
    }
    if (atParenthesisedType(source)) {
      source.copy('(');
      typeName(source);
      source.copy(')');
      if (!source.at('{')) continue;
      initialiser(source);
      // The grammar refuses to assign to a compound literal, but not to a member, so it gets an empty one.
      if (ASSIGNMENT_OPERATORS.has(source.peek().text)) for (const word of ['.', 'x']) source.insert(word);
    } else primaryExpression(source);
    postfixOperators(source);
    return;
  }
}

/** Operands and operators in turn. Grouping them is left to the parser. */
export function assignmentExpression(source: Normaliser): void {
  source.nested(() => {
    for (;;) {
      castExpression(source);
      const { text } = source.peek();
      if (source.copyIf('?')) {
        if (!source.at(':')) expression(source);
        source.copy(':');
      } else if (BINARY_PRECEDENCE.has(text) || ASSIGNMENT_OPERATORS.has(text)) source.copy(text);
      else return;
    }
  });
}

export function expression(source: Normaliser): void {
  do assignmentExpression(source);
  while (source.copyIf(','));
}
