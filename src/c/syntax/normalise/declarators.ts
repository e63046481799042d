import { QUALIFIER_KEYWORDS } from '../keywords.js';
import { errorAt, quote, type Token } from '../token.js';
import type { Attribute, DeclaredName } from '../tree.js';
import { atStandardAttribute, attributes, pastAttributes } from './attributes.js';
import { assignmentExpression } from './expressions.js';
import type { NameKind, Normaliser } from './normaliser.js';
import { specifiers } from './specifiers.js';

export interface Declarator {
  name: Token | undefined;
  readonly note: DeclaredName;
  /** If the name is that of a function, the scope of its parameters. */
  parameters: Map<string, NameKind> | undefined;
  oldStyle: boolean;
  /** Whether anything but parentheses has been applied to the name yet. */
  derived: boolean;
}

/** A `parameter` may lack a name, and gets an empty one. An `abstract` declarator has none. */
type Naming = 'named' | 'parameter' | 'abstract';

export function emptyName(): DeclaredName {
  return { kind: 'name', attributes: [], assemblyName: undefined, oldStyleDeclarations: undefined };
}

/** A name before another name, or before `*` in a declaration, was meant as a type. */
export function rejectUnknownType(source: Normaliser, place: 'declaration' | 'statement' = 'declaration'): void {
  const token = source.peek();
  const next = source.peek(1);
  const declares = next.kind === 'name' || (next.text === '*' && place === 'declaration');
  if (token.kind === 'name' && declares && !source.isTypeName(token)) throw unknownType(token);
}

function unknownType(token: Token): Error {
  return errorAt(
    token,
    `unknown type name ${quote(token)}; include the header that declares it, or pass the flags that the build uses`,
  );
}

function pointer(source: Normaliser, result: Declarator): void {
  const star = source.take();
  const qualifiers: string[] = [];
  const found: Attribute[] = [];
  for (attributes(source, found); QUALIFIER_KEYWORDS.has(source.peek().text); attributes(source, found)) {
    qualifiers.push(source.take().text);
  }
  // As in `void * __attribute__((weak)) f(void)`, all but `aligned` pass on to the declaration.
  result.note.attributes.push(...found.filter(({ name }) => name !== 'aligned'));
  source.emit('*', star, { kind: 'pointer', qualifiers, attributes: found });
}

function oldStyleParameters(source: Normaliser, open: Token): void {
  const tokens: Token[] = [];
  do {
    const name = source.expectName();
    if (!source.at(',') && !source.at(')')) throw unknownType(name);
    source.names.declare(name.text, 'value');
    tokens.push(name);
  } while (source.takeIf(','));
  source.emit('(', open, { kind: 'old-style-parameters', tokens });
}

function parameterList(source: Normaliser, oldStyle: boolean): void {
  const open = source.take();
  if (oldStyle) oldStyleParameters(source, open);
  else {
    source.emit('(', open);
    while (!source.at(')') && !source.copyIf('...')) {
      if (!source.startsType() && !atStandardAttribute(source)) {
        throw source.peek().kind === 'name' ? unknownType(source.peek()) : source.unexpected('a parameter');
      }
      specifiers(source);
      const { name } = declarator(source, 'parameter');
      if (name !== undefined) source.names.declare(name.text, 'value');
      if (!source.copyIf(',')) break;
    }
  }
  source.copy(')');
}

function arrayBound(source: Normaliser): void {
  source.copy('[');
  while (source.at('static') || QUALIFIER_KEYWORDS.has(source.peek().text)) source.take();
  if (source.at('*') && source.peek(1).text === ']') source.take();
  if (!source.at(']')) assignmentExpression(source);
  source.copy(']');
}

/** Whether the parenthesis here groups a declarator. Otherwise it opens the parameters of an unnamed function. */
function opensGroup(source: Normaliser, naming: Naming): boolean {
  if (naming === 'named') return true;
  const ahead = pastAttributes(source, 1);
  const { text } = source.peek(ahead);
  return text !== ')' && text !== '...' && !source.startsType(ahead);
}

function derivation(source: Normaliser, naming: Naming, result: Declarator): void {
  attributes(source, result.note.attributes);
  const isPointer = source.at('*');
  while (source.at('*')) pointer(source, result);
  if (source.at('(') && opensGroup(source, naming)) {
    // Parentheses matter only around a pointer. Around a name, the grammar would take them for parameters.
    const needed = source.peek(pastAttributes(source, 1)).text === '*';
    const open = source.take();
    if (needed) source.emit('(', open);
    source.nested(() => derivation(source, naming, result));
    const close = source.expect(')');
    if (needed) source.emit(')', close);
  } else if (naming === 'named' || (naming === 'parameter' && source.peek().kind === 'name')) {
    result.name = source.expectName();
    source.emit('x', result.name, result.note);
  } else if (naming === 'parameter') source.insert('x', result.note);
  for (
    attributes(source, result.note.attributes);
    source.at('(') || source.at('[');
    attributes(source, result.note.attributes)
  ) {
    if (source.at('[')) arrayBound(source);
    else {
      const names = new Map<string, NameKind>();
      const oldStyle = source.peek(1).kind === 'name' && !source.startsType(1);
      source.nested(() => source.names.within(() => parameterList(source, oldStyle), names));
      if (!result.derived) Object.assign(result, { parameters: names, oldStyle });
    }
    result.derived = true;
  }
  result.derived ||= isPointer;
}

export function declarator(source: Normaliser, naming: Naming): Declarator {
  const result: Declarator = {
    name: undefined,
    note: emptyName(),
    parameters: undefined,
    oldStyle: false,
    derived: false,
  };
  derivation(source, naming, result);
  if (naming === 'named' && source.takeIf('__asm__')) {
    source.expect('(');
    result.note.assemblyName = source.expectStrings();
    source.expect(')');
    attributes(source, result.note.attributes);
  }
  return result;
}
