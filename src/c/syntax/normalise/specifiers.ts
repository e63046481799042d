import { BASIC_TYPE_KEYWORDS, QUALIFIER_KEYWORDS, STORAGE_KEYWORDS } from '../keywords.js';
import type { Specifiers, Syntax, TaggedType } from '../tree.js';
import { attributes } from './attributes.js';
import { memberDeclaration } from './declarations.js';
import { assignmentExpression, typeOrExpression } from './expressions.js';
import type { Normaliser } from './normaliser.js';

const WITH_OPERAND: ReadonlyMap<string, 'typeof' | 'typeof-unqualified' | 'atomic' | 'bit-int'> = new Map([
  ['__typeof__', 'typeof'],
  ['__typeof_unqual__', 'typeof-unqualified'],
  ['_Atomic', 'atomic'],
  ['_BitInt', 'bit-int'],
] as const);

function enumerators(source: Normaliser): void {
  do {
    if (source.at('}')) return;
    const name = source.expectName();
    source.emit('x', name);
    attributes(source);
    if (source.copyIf('=')) assignmentExpression(source);
    source.names.declare(name.text, 'value');
  } while (source.copyIf(','));
}

function underlyingType(source: Normaliser): Syntax | undefined {
  if (!source.at(':') || !source.startsType(1)) return undefined;
  source.take();
  return source.lifted(() => {
    source.insert('_Alignof');
    source.insert('(');
    specifiers(source);
    source.insert(')');
  });
}

/** Returns whether the type has a body, and so has been emitted. */
function taggedType(source: Normaliser, note: Specifiers): boolean {
  const keyword = source.take();
  const kind = keyword.text as TaggedType['kind'];
  const own = attributes(source);
  const tag = source.peek().kind === 'name' ? source.take() : undefined;
  const underlying = kind === 'enum' ? underlyingType(source) : undefined;
  const type: TaggedType = { kind, tag, attributes: own, underlying, pack: undefined };
  note.named = type;
  if (tag !== undefined && !source.at('{')) return false;
  source.emit(kind === 'enum' ? 'enum' : 'struct', keyword, note);
  source.copy('{');
  source.nested(() => {
    if (kind === 'enum') enumerators(source);
    else while (!source.at('}')) memberDeclaration(source);
  });
  type.pack = source.peek().line.pack;
  source.copy('}');
  if (source.at('__attribute__')) attributes(source, own);
  return true;
}

/** After a type has been given, a typedef name is the name being declared. gcc's `_Float128` is really a keyword. */
function acceptsTypedef(note: Specifiers, name: string): boolean {
  const givesType = (word: string): boolean =>
    BASIC_TYPE_KEYWORDS.has(word) && !(word === '_Complex' && /^_+float/i.test(name));
  return note.named === undefined && !note.keywords.some(givesType);
}

/** Emits one word or one body for a whole list of specifiers, which may be empty, as in `main() {}`. */
export function specifiers(source: Normaliser): Specifiers {
  const note: Specifiers = { kind: 'specifiers', keywords: [], attributes: [], named: undefined };
  const first = source.peek();
  let emitted = false;
  for (;;) {
    attributes(source, note.attributes);
    const token = source.peek();
    const { text } = token;
    const kind = WITH_OPERAND.get(text);
    if (kind !== undefined && source.peek(1).text === '(') {
      source.take();
      note.named = { kind, operand: typeOrExpression(source) };
    } else if (BASIC_TYPE_KEYWORDS.has(text) || QUALIFIER_KEYWORDS.has(text) || STORAGE_KEYWORDS.has(text)) {
      note.keywords.push(source.take().text);
    } else if ((text === 'struct' || text === 'union' || text === 'enum') && note.named === undefined) {
      emitted = taggedType(source, note);
    } else if (source.isTypeName(token) && acceptsTypedef(note, text)) {
      note.named = { kind: 'typedef', name: source.take() };
    } else break;
  }
  if (!emitted) source.emit('int', first, note);
  return note;
}
