import type { Attribute } from '../tree.js';
import { assignmentExpression, typeOrExpression } from './expressions.js';
import type { Normaliser } from './normaliser.js';

const WITH_OPERAND = new Set([
  'aligned',
  'vector_size',
  'ext_vector_type',
  'mode',
  'cleanup',
  'alias',
  'weakref',
  'ifunc',
  'section',
  'scalar_storage_order',
]);

function attribute(source: Normaliser): Attribute {
  let token = source.take();
  if (source.takeIf(':')) {
    source.expect(':');
    token = source.take();
  }
  const name = token.text.replace(/^__(.+)__$/, '$1');
  if (!source.at('(')) return { name, token, operand: undefined };
  if (!WITH_OPERAND.has(name) || source.peek(1).text === ')') {
    source.skipParentheses();
    return { name, token, operand: undefined };
  }
  source.take();
  const isWord = name === 'mode';
  const operand = source.lifted(() => (isWord ? source.emit('0', source.take()) : assignmentExpression(source)));
  source.expect(')');
  return { name, token, operand };
}

function attributeList(source: Normaliser, open: string, close: string, into: Attribute[]): void {
  source.expect(open);
  source.expect(open);
  while (!source.at(close)) if (!source.takeIf(',')) into.push(attribute(source));
  source.expect(close);
  source.expect(close);
}

export function atStandardAttribute(source: Normaliser): boolean {
  return source.at('[') && source.peek(1).text === '[';
}

/** How far ahead the first token after any attributes at `ahead` is. */
export function pastAttributes(source: Normaliser, ahead: number): number {
  let next = ahead;
  for (;;) {
    if (source.peek(next).text === '__attribute__') next = source.pastGroup(next + 1);
    else if (source.peek(next).text === '[' && source.peek(next + 1).text === '[') next = source.pastGroup(next);
    else return next;
  }
}

/** Lifts out any attributes here, in whichever syntax. */
export function attributes(source: Normaliser, into: Attribute[] = []): Attribute[] {
  for (;;) {
    if (source.takeIf('__attribute__')) attributeList(source, '(', ')', into);
    else if (atStandardAttribute(source)) attributeList(source, '[', ']', into);
    else if (source.takeIf('__declspec')) {
      source.expect('(');
      while (!source.takeIf(')')) into.push(attribute(source));
    } else if (source.at('_Alignas'))
      into.push({ name: 'aligned', token: source.take(), operand: typeOrExpression(source) });
    else return into;
  }
}
