import type { Syntax } from '../tree.js';
import { attributes } from './attributes.js';
import { type Declarator, declarator, emptyName, rejectUnknownType } from './declarators.js';
import { assignmentExpression } from './expressions.js';
import type { Normaliser } from './normaliser.js';
import { specifiers } from './specifiers.js';
import { block } from './statements.js';

export function typeName(source: Normaliser): void {
  if (!source.startsType()) throw source.unexpected('a type');
  const note = specifiers(source);
  note.attributes.push(...declarator(source, 'abstract').note.attributes);
}

function designation(source: Normaliser): void {
  if (source.peek().kind === 'name' && source.peek(1).text === ':') {
    source.insert('.');
    source.emit('x', source.take());
    source.emit('=', source.take());
    return;
  }
  if (!source.at('.') && !source.at('[')) return;
  for (;;) {
    if (source.copyIf('.')) source.emit('x', source.expectName());
    else if (source.copyIf('[')) {
      assignmentExpression(source);
      if (source.copyIf('...')) assignmentExpression(source);
      source.copy(']');
    } else break;
  }
  if (!source.copyIf('=')) source.insert('=');
}

export function initialiser(source: Normaliser): void {
  if (!source.copyIf('{')) {
    assignmentExpression(source);
    return;
  }
  source.nested(() => {
    while (!source.at('}')) {
      designation(source);
      initialiser(source);
      if (!source.copyIf(',')) break;
    }
  });
  source.copy('}');
}

/** Skips an empty declaration or a static assertion, which is the compiler's to check. */
function skipsNonDeclaration(source: Normaliser): boolean {
  if (source.takeIf('_Static_assert')) {
    source.skipParentheses();
    source.expect(';');
    return true;
  }
  return source.takeIf(';');
}

export function memberDeclaration(source: Normaliser): void {
  if (skipsNonDeclaration(source)) return;
  rejectUnknownType(source);
  specifiers(source);
  do {
    const unnamed = source.at(':') || source.at(';');
    const note = unnamed ? emptyName() : declarator(source, 'named').note;
    if (unnamed) source.insert('x', note);
    if (source.copyIf(':')) assignmentExpression(source);
    attributes(source, note.attributes);
  } while (source.copyIf(','));
  if (source.at('}')) source.insert(';');
  else source.copy(';');
}

function functionBody(source: Normaliser, { note, parameters }: Declarator): void {
  source.names.within(() => {
    if (!source.at('{')) {
      note.oldStyleDeclarations = source.parsed(() => {
        source.insert('{');
        while (source.startsType()) declaration(source);
        source.insert('}');
      });
    }
    block(source);
  }, parameters);
}

/** A declaration or a function definition, in any scope. */
export function declaration(source: Normaliser): void {
  if (skipsNonDeclaration(source)) return;
  rejectUnknownType(source);
  const { keywords, named } = specifiers(source);
  if (named === undefined && keywords.every((word) => word === 'static' || word === 'extern' || word === 'const')) {
    rejectUnknownType(source);
  }
  if (source.at(';')) source.insert('x', emptyName());
  else {
    let first = true;
    do {
      const declared = declarator(source, 'named');
      source.names.declare(declared.name?.text ?? '', keywords.includes('typedef') ? 'type' : 'value');
      const oldStyle = declared.oldStyle && source.startsType();
      if (first && declared.parameters !== undefined && (source.at('{') || oldStyle)) {
        source.nested(() => functionBody(source, declared));
        return;
      }
      if (source.copyIf('=')) initialiser(source);
      first = false;
    } while (source.copyIf(','));
  }
  source.copy(';');
}

/** The syntax of each declaration and definition at file scope, one at a time. */
export function* externalDeclarations(source: Normaliser): Generator<Syntax> {
  while (source.peek().kind !== 'end') {
    // Whatever assembly at file scope defines has no body in C, and is treated like anything else that has none.
    if (source.takeIf('__asm__')) source.skipParentheses();
    else {
      const syntax = source.parsed(() => declaration(source));
      if (syntax !== undefined) yield syntax;
    }
  }
}
