import type { Token } from '../token.js';
import type { Assembly, CaseLabel } from '../tree.js';
import { attributes, pastAttributes } from './attributes.js';
import { declaration } from './declarations.js';
import { rejectUnknownType } from './declarators.js';
import { assignmentExpression, expression } from './expressions.js';
import type { Normaliser } from './normaliser.js';

function condition(source: Normaliser): void {
  source.copy('(');
  expression(source);
  source.copy(')');
}

function names(source: Normaliser): Token[] {
  const tokens = [source.expectName()];
  while (source.takeIf(',')) tokens.push(source.expectName());
  return tokens;
}

function atLabel(source: Normaliser): boolean {
  return source.at('case') || source.at('default') || (source.peek().kind === 'name' && source.peek(1).text === ':');
}

/** A label becomes an item of its block, so it may stand before a declaration or a closing brace. */
function label(source: Normaliser): void {
  if (source.at('case')) {
    const keyword = source.take();
    const note: CaseLabel = { kind: 'case', high: undefined };
    source.emit('case', keyword, note);
    assignmentExpression(source);
    if (source.takeIf('...')) note.high = source.lifted(() => assignmentExpression(source));
    source.copy(':');
  } else if (source.copyIf('default')) source.copy(':');
  else {
    source.emit('x', source.take());
    source.copy(':');
    source.insert(';');
  }
}

/** An `asm` statement becomes a call whose arguments are its operands. */
function assembly(source: Normaliser): void {
  const keyword = source.take();
  while (source.at('volatile') || source.at('__inline__') || source.at('goto')) source.take();
  const open = source.expect('(');
  const note: Assembly = { kind: 'assembly', template: source.expectStrings(), constraints: [], labels: [] };
  source.emit('0', keyword, note);
  source.emit('(', open);
  for (let section = 0; source.takeIf(':'); section++) {
    if (source.at(':') || source.at(')')) continue;
    if (section === 3) note.labels.push(...names(source));
    else {
      do {
        if (source.takeIf('[')) {
          source.take();
          source.expect(']');
        }
        const constraint = source.expectStrings().map((token) => token.text.slice(1, -1));
        if (section === 2) continue;
        if (note.constraints.length > 0) source.insert(',');
        note.constraints.push(constraint.join(''));
        condition(source);
      } while (source.takeIf(','));
    }
  }
  source.copy(')');
  source.copy(';');
}

/** The first clause moves out in front of the loop, and the other two are always present. */
function forStatement(source: Normaliser): void {
  const keyword = source.take();
  const open = source.expect('(');
  source.insert('{');
  blockItem(source);
  source.emit('for', keyword);
  source.emit('(', open);
  source.insert(';');
  for (const end of [';', ')']) {
    if (source.at(end)) source.insert('0');
    else expression(source);
    source.copy(end);
  }
  substatement(source);
  source.insert('}');
}

function ifStatement(source: Normaliser): void {
  do {
    source.copy('if');
    condition(source);
    substatement(source);
    if (!source.copyIf('else')) return;
  } while (source.at('if'));
  substatement(source);
}

function gotoStatement(source: Normaliser): void {
  const keyword = source.take();
  // A computed goto has the shape of a return.
  if (source.takeIf('*')) {
    source.emit('return', keyword);
    expression(source);
  } else {
    source.emit('goto', keyword);
    source.emit('x', source.expectName());
  }
}

function statement(source: Normaliser): void {
  const { text } = source.peek();
  switch (text) {
    case '{':
      source.names.within(() => block(source));
      return;
    case 'if':
      source.names.within(() => ifStatement(source));
      return;
    case 'for':
      source.names.within(() => forStatement(source));
      return;
    case 'while':
    case 'switch':
      source.names.within(() => {
        source.copy(text);
        condition(source);
        substatement(source, text === 'switch');
      });
      return;
    case '__asm__':
      assembly(source);
      return;
    case 'do':
      source.copy('do');
      substatement(source);
      source.copy('while');
      source.names.within(() => condition(source));
      break;
    case 'goto':
      gotoStatement(source);
      break;
    case 'break':
    case 'continue':
      source.copy(text);
      break;
    default:
      source.copyIf('return');
      rejectUnknownType(source, 'statement');
      if (!source.at(';')) expression(source);
  }
  source.copy(';');
}

/** The body of a branch or loop. Labels are items of a block, so a labelled body gets braces. */
function substatement(source: Normaliser, needsBraces = false): void {
  attributes(source);
  if (source.at('{')) {
    statement(source);
    return;
  }
  const braced = needsBraces || atLabel(source);
  if (braced) source.insert('{');
  for (; atLabel(source); attributes(source)) label(source);
  source.nested(() => source.names.within(() => statement(source)));
  if (braced) source.insert('}');
}

function blockItem(source: Normaliser): void {
  if (atLabel(source)) label(source);
  else if (source.at('__label__')) {
    source.emit(';', source.take(), { kind: 'local-labels', tokens: names(source) });
    source.expect(';');
  } else if (source.at('_Static_assert') || source.startsType(pastAttributes(source, 0))) declaration(source);
  else if (pastAttributes(source, 0) > 0) attributes(source);
  else statement(source);
}

/** The caller opens the scope, which a function's body shares with its parameters. */
export function block(source: Normaliser): void {
  source.copy('{');
  source.nested(() => {
    while (!source.at('}') && source.peek().kind !== 'end') blockItem(source);
  });
  source.copy('}');
}
